using System.Text.Json.Nodes;
using Oriel.Server.Store;
using Oriel.Server.Tests.Data;
using Oriel.Server.Tests.Support;

namespace Oriel.Server.Tests.Editing;

public sealed class DraftTests(TestServer server)
{
    [Fact]
    public async Task One_request_answers_the_named_charts_under_unsaved_defaults()
    {
        var dataset = await CitiesAsync();
        ChartEntity[] charts = [await ChartAsync(dataset), await ChartAsync(dataset), await ChartAsync(dataset)];
        var dashboard = await server.AddDashboardAsync(charts);
        var filter = new
        {
            id = "city",
            filterType = "filter_select",
            targets = new[] { new { datasetId = dataset.Id, column = new { name = "city" } } },
            defaultDataMask = JsonNode.Parse("""{"filterState": {"value": ["Rome"]}}"""),
            scope = JsonNode.Parse($$"""{"rootPath": ["ROOT_ID"], "excluded": [{{charts[1].Id}}]}"""),
        };

        var lines = await LinesAsync(server.Admin, dashboard.Id, new
        {
            position = JsonNode.Parse(dashboard.PositionJson),
            metadata = new { native_filter_configuration = new[] { filter } },
            charts = new[] { charts[0].Id, charts[1].Id },
        });

        Assert.Equal([charts[0].Id, charts[1].Id], lines.Keys.Order());
        Assert.Equal(["Rome"], lines[charts[0].Id].Pluck("result.0.data", "city"));
        Assert.Equal(["Oslo", "Rome"], lines[charts[1].Id].Pluck("result.0.data", "city").Order());
        Assert.Equal(dashboard.JsonMetadata, server.Catalog.Dashboards[dashboard.Id].JsonMetadata);
    }

    [Fact]
    public async Task A_draft_shows_no_chart_that_its_author_cannot_open()
    {
        var (open, closed) = (await CitiesAsync(), await CitiesAsync());
        var (mine, hidden) = (await ChartAsync(open), await ChartAsync(closed));
        var theirs = await server.AddDashboardAsync([mine, hidden]);
        var author = server.ClientFor(await server.AddUserAsync("Gamma", (await server.AddRoleAsync(open)).Name));
        var id = (await author.PostJsonAsync("dashboard", "{}", 201)).Int("id");
        var draft = new { position = JsonNode.Parse(theirs.PositionJson), charts = new[] { mine.Id, hidden.Id } };

        var lines = await LinesAsync(author, id, draft);

        Assert.Equal([mine.Name], (await author.PostJsonAsync($"dashboard/{id}/draft/view", draft)).Pluck("charts", "name"));
        Assert.Equal(2, lines[mine.Id].Pluck("result.0.data", "city").Count);
        Assert.Equal($"This dashboard has no chart {hidden.Id}.", lines[hidden.Id].Text("error.message"));
        await author.PostJsonAsync($"dashboard/{theirs.Id}/draft/data", draft, 403);
    }

    [Fact]
    public async Task A_new_title_is_not_listed_as_a_new_layout()
    {
        static object Titled(string title) => new
        {
            dashboard_title = title,
            position_json = $$$"""{"HEADER_ID": {"id": "HEADER_ID", "type": "HEADER", "meta": {"text": "{{{title}}}"} } }""",
        };
        var id = (await server.Admin.PostJsonAsync("dashboard", Titled("Old"), 201)).Int("id");

        await server.Admin.PutJsonAsync($"dashboard/{id}", Titled("New"));

        var versions = await server.Admin.GetJsonAsync($"dashboard/{id}/versions");
        Assert.Equal("""["title"]""", versions.At("result.0.changes")!.ToJsonString());
    }

    private static async Task<Dictionary<int, JsonNode>> LinesAsync(HttpClient client, int dashboardId, object draft)
    {
        using var response = await client.PostAsync($"dashboard/{dashboardId}/draft/data", JsonCalls.Body(draft));
        var text = await response.EnsureSuccessStatusCode().Content.ReadAsStringAsync();
        return text.TrimEnd().Split('\n').Select(line => JsonNode.Parse(line)!).ToDictionary(line => line.Int("chart_id"));
    }

    private async Task<DatasetEntity> CitiesAsync() => await server.AddDatasetAsync(
        await server.AddSqliteAsync("CREATE TABLE cities (city TEXT); INSERT INTO cities VALUES ('Oslo'), ('Rome')"),
        "cities",
        "city TEXT");

    private Task<ChartEntity> ChartAsync(DatasetEntity dataset) => server.AddRowsChartAsync(dataset, "city");
}
