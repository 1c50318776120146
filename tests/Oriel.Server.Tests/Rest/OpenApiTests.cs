using System.Text.Json.Nodes;
using Oriel.Server.Hosting;
using Oriel.Server.Tests.Support;

namespace Oriel.Server.Tests.Rest;

public sealed class OpenApiTests(TestServer server)
{
    [Fact]
    public async Task The_recorded_document_is_the_one_that_is_served() => Assert.True(
        JsonNode.DeepEquals(
            JsonNode.Parse(await File.ReadAllTextAsync(Repository.PathOf("docs/openapi.json"))),
            await server.Anonymous.GetJsonAsync("_openapi")),
        "docs/openapi.json is out of date. Run scripts/api-types.");

    [Fact]
    public async Task The_web_apps_types_are_those_of_the_recorded_document()
    {
        using var check = new RunningProgram("node", [Repository.PathOf("web/build/api-types.mjs"), "--check"]);

        Assert.True(await check.ExitCodeAsync() == 0, check.Output);
    }

    [Fact]
    public void Every_route_of_the_api_says_what_it_does() => Assert.Empty(
        Features.Routes().All.Where(route => route.Pattern.StartsWith("/api/v1/", StringComparison.Ordinal) && route.SummaryText is null)
            .Select(route => route.Pattern));
}
