using System.IO.Compression;
using System.Text.Json.Nodes;
using Oriel.Server.Tests.Support;

namespace Oriel.Server.Tests.Bundles;

/// <summary>Fixtures/version-1 was exported by Oriel's first version. Every later one must open it, so never write it again.</summary>
public sealed class FormatPromiseTests
{
    [Fact]
    public async Task A_bundle_of_the_first_version_opens_with_its_data_macros_rules_routes_and_embed()
    {
        using var zip = new MemoryStream();
        await ZipFile.CreateFromDirectoryAsync(Repository.PathOf("tests/Oriel.Server.Tests/Bundles/Fixtures/version-1"), zip);
        await using var server = await TestServer.StartAsync();
        var report = await server.Admin.ImportAsync(BundleCalls.Report, zip.ToArray());
        Assert.Empty(report["notes"]!.AsArray());
        Assert.All(report["items"]!.AsArray(), item => Assert.Empty(item!["problems"]!.AsArray()));

        var cities = server.Catalog.Charts.Single(chart => chart.Name == "Cities").Id;
        async Task<string> AskAsync(HttpClient client, string filters, string path = "result.0.data")
        {
            using var response = await client.PostAsync(
                "dashboard/shop/data", JsonCalls.Body($$"""{"charts": [{{cities}}], "filters": {{filters}}}"""));
            return JsonNode.Parse(await response.Content.ReadAsStringAsync())!.At(path)!.ToJsonString();
        }

        var embed = server.Catalog.Embeds.Single();
        var guest = server.Guest(new($"{embed.Uuid}") { Attributes = new Dictionary<string, object?> { ["shop"] = "north" } });
        Assert.Equal("""[{"city":"Z\u00FCrich","total":60}]""", await AskAsync(server.Admin, """{"NATIVE_FILTER-city": ["Zürich"]}"""));
        Assert.Equal("""[{"city":"Oslo","total":60}]""", await AskAsync(guest, "{}"));
        Assert.Equal(["https://app.example.com"], embed.AllowedDomains);
        Assert.Equal("attributes.shop", server.Catalog.Databases.Single().Routes!.Key);
    }
}
