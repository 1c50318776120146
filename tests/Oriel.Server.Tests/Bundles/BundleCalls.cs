using System.IO.Compression;
using System.Text.Json.Nodes;
using Microsoft.Extensions.DependencyInjection;
using Oriel.Server.Bundles.Checking;
using Oriel.Server.Bundles.Files;
using Oriel.Server.Templates;
using Oriel.Server.Tests.Support;

namespace Oriel.Server.Tests.Bundles;

internal static class BundleCalls
{
    public const string Report = "assets/import/report";

    public static byte[] ZipFolder(string folder)
    {
        using var zip = new MemoryStream();
        ZipFile.CreateFromDirectory(folder, zip, CompressionLevel.NoCompression, includeBaseDirectory: true);
        return zip.ToArray();
    }

    /// <param name="fields">Such as <c>overwrite=true</c>.</param>
    public static async Task<JsonNode> ImportAsync(
        this HttpClient client, string route, byte[] file, int status = 200, params string[] fields)
    {
        using var form = new MultipartFormDataContent();
        form.Add(new ByteArrayContent(file), route.StartsWith("assets", StringComparison.Ordinal) ? "bundle" : "formData", "export.zip");
        foreach (var field in fields.Select(field => field.Split('=', 2)))
        {
            form.Add(new StringContent(field[1]), field[0]);
        }

        using var response = await client.PostAsync(route, form);
        var text = await response.Content.ReadAsStringAsync();
        Assert.True(status == (int)response.StatusCode, $"{route} gave {(int)response.StatusCode}, not {status}: {text}");
        return JsonNode.Parse(text)!;
    }

    public static Task<byte[]> ExportAsync(this TestServer server, Guid dashboard) =>
        server.Admin.GetByteArrayAsync($"dashboard/export/?q=!({server.Catalog.Dashboards.Find(dashboard)!.Id})");

    public static Task<CheckReport> CheckAsync(this TestServer server, Func<BundleSource> open) =>
        BundleCheck.RunAsync(open, server.Services.GetRequiredService<TemplateEngines>(), default);

    public static Task<CheckReport> CheckAsync(this TestServer server, byte[] zip) =>
        server.CheckAsync(() => BundleSource.Open(new MemoryStream(zip), "export.zip"));

    /// <summary>Runs the program to its end, and gives what it printed.</summary>
    public static async Task<string> OrielAsync(int exitCode, params string[] arguments)
    {
        using var program = new RunningProgram(RunningProgram.OrielPath, arguments);
        Assert.True(await program.ExitCodeAsync() == exitCode, program.Output);
        return program.Output;
    }
}
