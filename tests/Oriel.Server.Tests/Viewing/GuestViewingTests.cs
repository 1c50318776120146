using Oriel.Server.Store;
using Oriel.Server.Tests.Support;
using static Oriel.Server.Tests.Viewing.DashboardCalls;

namespace Oriel.Server.Tests.Viewing;

public sealed class GuestViewingTests(TestServer server)
{
    private HttpClient GuestOf(DashboardEntity dashboard, params GuestRowRule[] rules) =>
        server.Guest(new($"{dashboard.Id}") { RowRules = rules });

    [Fact]
    public async Task A_guests_rules_hold_for_charts_options_drills_and_downloads()
    {
        var (_, towns) = await Towns.AddAsync(server);
        var count = await server.AddCountAsync(towns);
        var dashboard = await server.AddDashboardAsync([count], Filters(Filter(towns, "city"), Filter(towns, "country")));
        var (uk, usa) = (GuestOf(dashboard, new GuestRowRule("country = 'UK'")), GuestOf(dashboard, new GuestRowRule("country = 'USA'")));
        const string Rows = """{"path": [{}]}""";

        using var file = await uk.PostAsync($"dashboard/{dashboard.Id}/charts/{count.Id}/download", JsonCalls.Body(Rows));

        Assert.Equal(2, (await uk.LinesAsync(dashboard))[count.Id].Count());
        Assert.Equal(3, (await usa.LinesAsync(dashboard))[count.Id].Count());
        Assert.Equal("""["York"]""", await uk.OptionsAsync(dashboard, new { filter = "city", search = "york" }));
        Assert.Equal("""["New York","York"]""", await usa.OptionsAsync(dashboard, new { filter = "city", search = "york" }));
        Assert.Equal(["UK", "UK"], (await uk.AskAsync(dashboard, $"charts/{count.Id}/drill", Rows)).Pluck("result.0.data", "country"));
        Assert.Equal(["UK", "UK"], (await file.Content.ReadAsStringAsync()).Trim().Split('\n')[1..].Select(row => row.Split(',')[0]));
        await uk.AskAsync(await server.AddDashboardAsync([count]), "data", "{}", 403);
    }

    [Fact]
    public async Task A_guest_drills_only_to_the_columns_that_the_dashboard_shows_unless_its_author_allows_all()
    {
        var (_, towns) = await Towns.AddAsync(server);
        var people = new { expressionType = "SIMPLE", aggregate = "SUM", column = new { column_name = "people" }, label = "sum" };
        var century = new { expressionType = "SQL", sqlExpression = "substr(founded, 1, 2)", label = "founded" };
        var pie = await server.AddChartAsync(towns, "pie", new { groupby = new object[] { "country", century }, metric = people });
        var count = await server.AddCountAsync(towns);
        var usual = await server.AddDashboardAsync([pie], Filters(Filter(towns, "city")));
        var wide = await server.AddDashboardAsync([pie], new { drill_all_columns = true });
        var bare = await server.AddDashboardAsync([count]);
        const string Rows = """{"path": [{}]}""";
        string[] all = ["country", "city", "people", "founded", "visited"];
        async Task<IEnumerable<string?>> ColumnsAsync(HttpClient client, DashboardEntity dashboard) =>
            (await client.AskAsync(dashboard, $"charts/{pie.Id}/drill", Rows))["result"]![0]!["colnames"]!.AsArray().GetValues<string>();

        using var file = await GuestOf(usual).PostAsync($"dashboard/{usual.Id}/charts/{pie.Id}/download", JsonCalls.Body(Rows));
        var view = await GuestOf(usual).GetJsonAsync($"dashboard/{usual.Id}/view");

        Assert.Equal(["country", "city"], await ColumnsAsync(GuestOf(usual), usual));
        Assert.Equal(["country", "city"], view.Pluck($"drill_columns.{towns.Id}", "name"));
        Assert.Equal("country,city", (await file.Content.ReadAsStringAsync()).Split('\n')[0].Trim());
        Assert.Equal(all, await ColumnsAsync(GuestOf(wide), wide));
        Assert.Equal(all, await ColumnsAsync(server.Admin, usual));
        await GuestOf(usual).AskAsync(usual, $"charts/{pie.Id}/drill", """{"path": [{"by": "people"}]}""", 403);
        await GuestOf(bare).AskAsync(bare, $"charts/{count.Id}/drill", Rows, 403);
    }

    [Fact]
    public async Task A_guest_sees_no_sql_and_no_database_error()
    {
        var (database, _) = await Towns.AddAsync(server);
        var secret = await server.AddDatasetAsync(database, "v", Towns.Columns, "SELECT * FROM towns WHERE 'secret' <> ''");
        var broken = await server.AddDatasetAsync(database, "w", "city TEXT", "SELECT * FROM secret_table");
        var metric = new { expressionType = "SQL", sqlExpression = "COUNT('secret')", label = "n" };
        var good = await server.AddChartAsync(secret, "pie", new { groupby = new[] { "city" }, metric });
        var bad = await server.AddCountAsync(broken);
        var adhoc_filters = new[] { new { expressionType = "SQL", clause = "WHERE", sqlExpression = "city <> 'secret'" } };
        var dashboard = await server.AddDashboardAsync([good, bad], Filters(Filter(broken, "city", new { adhoc_filters })));
        var guest = GuestOf(dashboard);

        var lines = await guest.LinesAsync(dashboard);
        var view = await guest.GetJsonAsync($"dashboard/{dashboard.Id}/view");
        var options = await guest.AskAsync(dashboard, "options", new { filter = "city" }, 400);
        var drilled = await guest.AskAsync(dashboard, $"charts/{good.Id}/drill", """{"path": [{"by": "city"}]}""");
        var failed = await guest.AskAsync(dashboard, $"charts/{bad.Id}/download", "{}", 400);

        Assert.Equal(5, lines[good.Id].Int("result.0.rowcount"));
        Assert.Equal("false", view.Text("can.see_sql"));
        Assert.All([.. lines.Values, view, options, drilled, failed], answer => Assert.DoesNotContain("secret", answer.ToJsonString()));
        Assert.Contains("secret_table", (await server.Admin.LinesAsync(dashboard))[bad.Id].Text("error.message"));
    }

    [Fact]
    public async Task A_guest_sorts_and_pages_a_table_but_only_by_what_is_saved()
    {
        var (_, towns) = await Towns.AddAsync(server);
        var table = await server.AddChartAsync(
            towns,
            "table",
            new { groupby = new[] { "city" }, metrics = new[] { "count" }, server_pagination = true, server_page_length = 2 });
        var other = await server.AddCountAsync(towns);
        var dashboard = await server.AddDashboardAsync([table, other]);
        var guest = GuestOf(dashboard);
        object Sorted(string key) =>
            new { tables = new Dictionary<int, object> { [table.Id] = new { sort = new { key, descending = true }, page = 1 } } };

        Assert.Equal(["New York", "London"], (await guest.LinesAsync(dashboard, Sorted("city")))[table.Id].Pluck("result.0.data", "city"));
        Assert.Equal(403, (await guest.LinesAsync(dashboard, Sorted("SUM(people)")))[table.Id].Int("error.status"));
        await guest.AskAsync(dashboard, "data", $$$$"""{"cross_filters": {"{{{{table.Id}}}}": {"people": [7]}}}""", 403);
        await guest.AskAsync(dashboard, $"charts/{table.Id}/drill", """{"path": [{"by": "(SELECT 1)"}]}""", 403);
    }

    [Fact]
    public async Task A_name_from_a_guest_must_be_one_of_the_filters_options()
    {
        var (database, _) = await Towns.AddAsync(server);
        var names = await server.AddDatasetAsync(database, "names", "pick TEXT", "SELECT 'city' AS pick UNION ALL SELECT 'country'");
        var chosen = await server.AddDatasetAsync(
            database, "chosen", "v TEXT", "SELECT {{ filter_values('pick')|first|default(url_param('pick', 'city')) }} AS v FROM towns");
        var pie = await server.AddChartAsync(chosen, "pie", new { groupby = new[] { "v" }, metric = "count" });
        var dashboard = await server.AddDashboardAsync(
            [pie], Filters(Filter(names, "pick"), Filter(chosen, "v", new { cascadeParentIds = new[] { "pick" } })));
        var guest = GuestOf(dashboard);
        var hidden = new { filter = "v", filters = new { pick = "people" } };

        Assert.Equal(5, (await server.Admin.LinesAsync(dashboard, hidden))[pie.Id].Int("result.0.rowcount"));
        Assert.Equal(3, (await guest.LinesAsync(dashboard, new { filters = new { pick = "country" } }))[pie.Id].Int("result.0.rowcount"));
        Assert.Equal(403, (await guest.LinesAsync(dashboard, hidden))[pie.Id].Int("error.status"));
        Assert.Equal(403, (await guest.LinesAsync(dashboard, new { url_params = new { pick = "people" } }))[pie.Id].Int("error.status"));
        foreach (var route in new[] { "options", $"charts/{pie.Id}/drill", $"charts/{pie.Id}/download" })
        {
            await guest.AskAsync(dashboard, route, hidden, 403);
        }
    }
}
