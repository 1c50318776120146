using System.IO.Compression;
using System.Security.Cryptography;
using System.Text.Json.Nodes;
using Oriel.Server;

namespace Embedding;

/// <summary>An Oriel in a scratch folder, set up through its API with the steps of docs/embedding.md.</summary>
internal sealed class Analytics : IAsyncDisposable
{
    public const string EmbedId = "6b1c0f0e-3d57-4c0b-9a53-1f4f3f6d2a10";

    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("oriel-embedding-");
    private readonly WebApplication app;

    private Analytics(string address)
    {
        var builder = WebApplication.CreateSlimBuilder();
        builder.Logging.SetMinimumLevel(LogLevel.Warning);
        builder.Services.AddOriel(options =>
        {
            options.DataFolder = Path.Combine(folder.FullName, "oriel");
            options.AdminPassword = AdminPassword;
            options.GuestTokens.Secret = Secret;
        });
        app = builder.Build();
        app.MapOriel("/analytics");
        app.Urls.Add(address);
        Url = $"{address}/analytics";
    }

    public string Url { get; }

    public string AdminPassword { get; } = RandomNumberGenerator.GetHexString(20, lowercase: true);

    public string Secret { get; } = RandomNumberGenerator.GetHexString(64);

    public static async Task<Analytics> StartAsync(string address, string siteUrl)
    {
        var analytics = new Analytics(address);
        await analytics.app.StartAsync();
        await analytics.SetUpAsync(siteUrl);
        return analytics;
    }

    public async ValueTask DisposeAsync()
    {
        await app.StopAsync();
        await app.DisposeAsync();
        folder.Delete(recursive: true);
    }

    private static async Task<JsonNode> ReadAsync(Task<HttpResponseMessage> call)
    {
        using var response = await call;
        var text = await response.Content.ReadAsStringAsync();
        return response.IsSuccessStatusCode ? JsonNode.Parse(text)! : throw new HttpRequestException(text);
    }

    private async Task SetUpAsync(string siteUrl)
    {
        using var api = new HttpClient { BaseAddress = new Uri($"{Url}/api/v1/") };
        var admin = new { username = "admin", password = AdminPassword, provider = "db" };
        var login = await ReadAsync(api.PostAsJsonAsync("security/login", admin));
        api.DefaultRequestHeaders.Authorization = new("Bearer", (string?)login["access_token"]);

        using var zip = new MemoryStream();
        await ZipFile.CreateFromDirectoryAsync(Path.Combine(AppContext.BaseDirectory, "bundle"), zip, CompressionLevel.Fastest, true);
        using var upload = new MultipartFormDataContent { { new ByteArrayContent(zip.ToArray()), "bundle", "bundle.zip" } };
        await ReadAsync(api.PostAsync("assets/import/", upload));

        var database = (await ReadAsync(api.GetAsync("database/?q=(filters:!((col:database_name,opr:eq,value:Shops)))")))["ids"]![0];
        var routes = ShopDatabases.Create(folder.FullName);
        await ReadAsync(api.PutAsJsonAsync($"database/{database}", new { sqlalchemy_uri = routes.Values.First() }));
        await ReadAsync(api.PutAsJsonAsync($"database/{database}/routes", new { key = "attributes.tenant", routes, unmatched = "deny" }));
        await ReadAsync(api.PutAsJsonAsync("dashboard/shop/embedded", new { uuid = EmbedId, allowed_domains = (string[])[siteUrl] }));
    }
}
