using System.Collections.Concurrent;
using Oriel.Server.Tests.Bundles;
using Oriel.Server.Tests.Support;

namespace Oriel.Server.Tests.Faults;

/// <summary>Saves, imports and uploads that go on side by side through whatever befalls the server.</summary>
internal sealed class Writers : IAsyncDisposable
{
    public const int Rows = 5_000;

    private static readonly string Csv = $"id,noise\n{string.Join('\n', Enumerable.Range(1, Rows).Select(id => $"{id},{Guid.NewGuid()}"))}";

    private readonly HttpClient admin;
    private readonly ConcurrentDictionary<int, SmallBundle> bundles = [];

    public Writers(HttpClient admin)
    {
        this.admin = admin;
        Saves = new(number => admin.PostAsync("dashboard/", JsonCalls.Body(new { dashboard_title = $"Saved {number}" })));
        Imports = new(number => PostAsync("assets/import/", "bundle", "export.zip", new ByteArrayContent((bundles[number] = new()).Zip())));
        Uploads = new(number => PostAsync("upload", "file", $"rows_{number}.csv", new StringContent(Csv)));
    }

    public Traffic Saves { get; }

    public Traffic Imports { get; }

    public Traffic Uploads { get; }

    public Traffic[] All => [Saves, Imports, Uploads];

    public static async Task<HttpClient> SignInAsync(int port)
    {
        var client = new HttpClient { BaseAddress = new Uri($"http://127.0.0.1:{port}/api/v1/") };
        var login = await client.PostJsonAsync(
            "security/login", new { username = "admin", password = TestServer.AdminPassword, provider = "db" });
        client.DefaultRequestHeaders.Authorization = new("Bearer", login.Text("access_token"));
        return client;
    }

    public Task SucceedAsync(int more) => Task.WhenAll(All.Select(traffic => traffic.SucceedsAsync(more)));

    /// <summary>Stops, and asserts that all that was acknowledged is there, and that whatever else is there is whole.</summary>
    public async Task AssertNothingLostAsync()
    {
        await DisposeAsync();
        var stored = string.Concat(SmallBundle.Unzip(await admin.GetByteArrayAsync("assets/export/")).Values);
        bool Has(string line) => stored.Contains($"\n{line}\n", StringComparison.Ordinal);

        Assert.All(Saves.Acknowledged.Keys, number => Assert.True(Has($"dashboard_title: Saved {number}")));
        Assert.All(Uploads.Acknowledged.Keys, number => Assert.True(Has($"table_name: rows_{number}")));
        foreach (var (number, bundle) in bundles)
        {
            var parts = new[] { bundle.Database, bundle.Dataset, bundle.Query, bundle.A, bundle.B, bundle.Dashboard }.Count(uuid => Has($"uuid: {uuid}"));
            Assert.True(
                parts == 6 || (parts == 0 && !Imports.Acknowledged.ContainsKey(number)), $"An import left {parts} of its 6 assets.");
        }

        const string Page = "dataset/?q=(filters:!((col:table_name,opr:sw,value:rows)),page_size:100,page:{0})";
        for (var page = 0; (await admin.GetJsonAsync(Page.Replace("{0}", $"{page}", StringComparison.Ordinal))).Pluck("result", "id") is [_, ..] ids; page++)
        {
            foreach (var id in ids)
            {
                var query = $$"""{"datasource": {"id": {{id}}, "type": "table"}, "queries": [{"metrics": ["count"]}]}""";
                Assert.Equal(Rows, (await admin.PostJsonAsync("chart/data", query)).Int("result.0.data.0.count"));
            }
        }
    }

    public async ValueTask DisposeAsync() => await Task.WhenAll(All.Select(traffic => traffic.DisposeAsync().AsTask()));

    private async Task<HttpResponseMessage> PostAsync(string route, string field, string name, HttpContent file)
    {
        using var form = new MultipartFormDataContent { { file, field, name } };
        return await admin.PostAsync(route, form);
    }
}
