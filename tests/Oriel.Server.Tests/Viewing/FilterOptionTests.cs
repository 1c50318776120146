using System.Text.Json.Nodes;
using Microsoft.Extensions.DependencyInjection;
using Oriel.Server.Tests.Support;
using static Oriel.Server.Tests.Viewing.DashboardCalls;

namespace Oriel.Server.Tests.Viewing;

public sealed class FilterOptionTests(TestServer server)
{
    private HttpClient Admin => server.Admin;

    [Fact]
    public async Task F1_null_empty_text_and_the_word_for_null_are_options_that_each_select_one_row()
    {
        var database = await server.AddSqliteAsync(
            "CREATE TABLE t (v TEXT, n INT); INSERT INTO t VALUES (NULL, 1), ('', 2), ('<NULL>', 3), ('foo', 4)");
        var dataset = await server.AddDatasetAsync(database, "t", "v TEXT, n INT");
        var table = await server.AddChartAsync(dataset, "table", new { query_mode = "raw", all_columns = new[] { "n" } });
        var dashboard = await server.AddDashboardAsync([table], Filters(Filter(dataset, "v")));

        var selected = new List<string>();
        foreach (var option in JsonNode.Parse(await Admin.OptionsAsync(dashboard, new { filter = "v" }))!.AsArray())
        {
            var lines = await Admin.LinesAsync(dashboard, new { filters = new { v = new[] { option } } });
            selected.Add(Assert.Single(lines[table.Id].Pluck("result.0.data", "n")));
        }

        Assert.Equal(["1", "2", "3", "4"], selected.Order());
    }

    [Fact]
    public async Task F5_a_change_above_drops_the_values_that_are_no_longer_on_offer()
    {
        var (_, towns) = await Towns.AddAsync(server);
        var dashboard = await server.AddDashboardAsync(
            [], Filters(Filter(towns, "country"), Filter(towns, "city", new { cascadeParentIds = new[] { "country" } })));
        async Task<string> SettleAsync(string country, string[] city, params string[] changed) =>
            (await Admin.AskAsync(dashboard, "settle", new { filters = new { country, city }, changed }))["filters"]!.ToJsonString();

        Assert.Equal(
            """["London","York"]""", await Admin.OptionsAsync(dashboard, new { filter = "city", filters = new { country = "UK" } }));
        Assert.Equal("""{"city":null}""", await SettleAsync("UK", ["New York"], "country"));
        Assert.Equal("""{"city":["York"]}""", await SettleAsync("UK", ["New York", "York"], "country"));
        Assert.Equal("{}", await SettleAsync("USA", ["New York"], "country"));
        Assert.Equal("{}", await SettleAsync("UK", ["New York"]));
    }

    [Fact]
    public async Task First_values_follow_their_parents_and_hold_for_callers_that_send_none()
    {
        var (_, towns) = await Towns.AddAsync(server);
        var controlValues = new { defaultToFirstItem = true, sortAscending = false };
        var table = await server.AddChartAsync(towns, "table", new { query_mode = "raw", all_columns = new[] { "people" } });
        var dashboard = await server.AddDashboardAsync([table], Filters(
            Filter(towns, "city", new { controlValues, cascadeParentIds = new[] { "country" } }),
            Filter(towns, "country", new { controlValues })));

        var opened = await Admin.AskAsync(dashboard, "settle", "{}");
        var changed = await Admin.AskAsync(
            dashboard, "settle", new { filters = new { country = "Norway", city = "York" }, changed = new[] { "country" } });

        Assert.Equal("""{"country":["USA"],"city":["York"]}""", opened["filters"]!.ToJsonString());
        Assert.Equal("""{"city":["Oslo"]}""", changed["filters"]!.ToJsonString());
        Assert.Equal(["1"], (await Admin.LinesAsync(dashboard))[table.Id].Pluck("result.0.data", "people"));
    }

    [Fact]
    public async Task A_chart_is_not_drawn_without_a_first_value_that_could_not_be_loaded()
    {
        var (database, towns) = await Towns.AddAsync(server);
        var (inside, outside) = (await server.AddCountAsync(towns), await server.AddCountAsync(towns));
        var scope = new { rootPath = new[] { "ROOT_ID" }, excluded = new[] { outside.Id } };
        var filter = Filter(
            await server.AddDatasetAsync(database, "gone", "city TEXT"),
            "city",
            new { scope, controlValues = new { defaultToFirstItem = true } });

        var lines = await Admin.LinesAsync(await server.AddDashboardAsync([inside, outside], Filters(filter)));

        Assert.Contains("first value of the filter 'city'", lines[inside.Id].Text("error.message"));
        Assert.Equal(6, lines[outside.Id].Count());
    }

    [Fact]
    public async Task A_long_list_is_cut_and_searched_on_the_server_where_wildcards_are_plain_text()
    {
        var database = await server.AddSqliteAsync("""
            CREATE TABLE t AS WITH RECURSIVE c(n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM c WHERE n < 1500) SELECT 'Item ' || n AS v, n FROM c;
            INSERT INTO t VALUES ('Zed 100%', -5);
            """);
        var dataset = await server.AddDatasetAsync(database, "t", "v TEXT, n INT");
        var dashboard = await server.AddDashboardAsync([], Filters(Filter(dataset, "v"), Filter(dataset, "n", type: "range")));

        var all = await Admin.AskAsync(dashboard, "options", new { filter = "v" });

        Assert.Equal((1000, "true"), (all["values"]!.AsArray().Count, all.Text("has_more")));
        Assert.Equal("""["Item 999"]""", await Admin.OptionsAsync(dashboard, new { filter = "v", search = "ITEM 999" }));
        Assert.Equal("""["Zed 100%"]""", await Admin.OptionsAsync(dashboard, new { filter = "v", search = "0%" }));
        Assert.Equal("[-5,1500]", await Admin.OptionsAsync(dashboard, new { filter = "n" }));
    }

    [Fact]
    public async Task V2_today_is_the_viewers_and_a_date_is_the_same_in_every_zone()
    {
        var clock = new ManualClock(new DateTime(2025, 10, 2, 1, 0, 0));
        await using var own = await TestServer.StartAsync(services: services => services.AddSingleton<TimeProvider>(clock));
        var (_, towns) = await Towns.AddAsync(own);
        var table = await own.AddChartAsync(
            towns, "table", new { query_mode = "raw", all_columns = new[] { "visited" }, granularity_sqla = "visited" });
        var dashboard = await own.AddDashboardAsync([table], Filters(Filter(towns, "when", type: "time")));
        async Task<List<string>> DatesAsync(string when, string time_zone) =>
            (await own.Admin.LinesAsync(dashboard, new { filters = new { when }, time_zone }))[table.Id].Pluck("result.0.data", "visited");
        static string Midnight(int year, int month, int day) =>
            $"{new DateTimeOffset(year, month, day, 0, 0, 0, default).ToUnixTimeMilliseconds()}";

        Assert.Equal([Midnight(2025, 10, 1)], await DatesAsync("Current day", "America/Chicago"));
        Assert.Empty(await DatesAsync("Current day", "UTC"));
        Assert.Equal(
            "2025-10-01T00:00:00",
            (await own.Admin.GetJsonAsync("time_range/?q='Current day'&time_zone=America/Chicago")).Text("result.0.since"));
        var unnamed = await own.Admin.GetJsonAsync("time_range/?q='Current day'&time_zone=Etc/Unknown&utc_offset=-300");
        Assert.Equal("2025-10-01T00:00:00", unnamed.Text("result.0.since"));
        foreach (var zone in new[] { "America/Chicago", "Pacific/Kiritimati", "Asia/Calcutta" })
        {
            Assert.Equal([Midnight(2023, 7, 24)], await DatesAsync("2023-07-24 : 2023-07-25", zone));
        }
    }
}
