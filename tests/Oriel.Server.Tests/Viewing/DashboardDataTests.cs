using Oriel.Server.Tests.Support;
using static Oriel.Server.Tests.Viewing.DashboardCalls;

namespace Oriel.Server.Tests.Viewing;

public sealed class DashboardDataTests(TestServer server)
{
    private HttpClient Admin => server.Admin;

    [Fact]
    public async Task Each_chart_gets_a_line_and_one_that_fails_leaves_the_others_whole()
    {
        var (database, towns) = await Towns.AddAsync(server);
        var good = await server.AddCountAsync(towns);
        var unknownColumn = await server.AddChartAsync(towns, "pie", new { groupby = new[] { "planet" }, metric = "count" });
        var badJson = await server.AddChartAsync(towns, "pie", "{not json");
        var badRange = await server.AddChartAsync(
            towns, "big_number_total", new { metric = "count", granularity_sqla = "founded", time_range = "whenever" });
        var noTable = await server.AddCountAsync(await server.AddDatasetAsync(database, "gone", "city TEXT"));
        var down = await server.AddCountAsync(
            await server.AddDatasetAsync(await server.AddDatabaseAsync("postgresql://app:hunter2@127.0.0.1:1/x"), "t", "city TEXT"));
        var dashboard = await server.AddDashboardAsync(
            [good, unknownColumn, badJson, badRange, noTable, down], Filters(Filter(towns, "city")));

        var lines = await Admin.LinesAsync(dashboard, new { filters = new { city = new[] { "York" } } });

        Assert.Equal(2, lines[good.Id].Count());
        Assert.Contains("planet", lines[unknownColumn.Id].Text("error.message"));
        Assert.Contains("params cannot be read", lines[badJson.Id].Text("error.message"));
        Assert.Contains("whenever", lines[badRange.Id].Text("error.message"));
        Assert.Contains("no such table", lines[noTable.Id].Text("error.message"));
        Assert.Contains("'York'", lines[noTable.Id].Text("error.query"));
        Assert.Equal(["city applied"], lines[noTable.Id].Indicators());
        Assert.Contains("connect", lines[down.Id].Text("error.message"), StringComparison.OrdinalIgnoreCase);
        Assert.DoesNotContain("hunter2", lines[down.Id].ToJsonString());
    }

    [Theory]
    [InlineData("""{"filters": {"town": ["York"]}}""", "no filter 'town'")]
    [InlineData("""{"filters": [1]}""", "filters")]
    [InlineData("""{"time_zone": "../../Mars"}""", "IANA")]
    [InlineData("""{"cross_filters": {"999999": {"city": ["York"]}}}""", "does not filter other charts")]
    [InlineData("{", "JSON")]
    public async Task A_request_that_cannot_be_understood_is_refused_whole(string body, string words)
    {
        var dashboard = await server.AddDashboardAsync([]);

        Assert.Contains(words, (await Admin.AskAsync(dashboard, "data", body, 400)).Text("message"));
    }

    [Fact]
    public async Task Only_the_named_charts_are_answered_and_force_passes_the_cache()
    {
        var (_, towns) = await Towns.AddAsync(server);
        var (first, second, foreign) =
            (await server.AddCountAsync(towns), await server.AddCountAsync(towns), await server.AddCountAsync(towns));
        var dashboard = await server.AddDashboardAsync([first, second]);
        async Task<string> IsCachedAsync(bool force) =>
            Assert.Single(await Admin.LinesAsync(dashboard, new { charts = new[] { second.Id }, force })).Value.Text("result.0.is_cached");

        Assert.Equal(["false", "true", "false"], [await IsCachedAsync(false), await IsCachedAsync(false), await IsCachedAsync(true)]);
        var refused = await Admin.LinesAsync(dashboard, new { charts = new[] { foreign.Id } });
        Assert.Equal($"This dashboard has no chart {foreign.Id}.", refused[foreign.Id].Text("error.message"));
    }

    [Fact]
    public async Task F2_a_filter_that_only_a_template_reads_is_applied_on_a_miss_and_a_hit_and_in_a_drill()
    {
        var (database, towns) = await Towns.AddAsync(server);
        var inner = await server.AddDatasetAsync(database, "inner", "city TEXT, people BIGINT", """
            SELECT city, people FROM towns {% if filter_values('country') %}WHERE country IN {{ filter_values('country')|where_in }}{% endif %}
            """);
        var table = await server.AddChartAsync(inner, "table", new { groupby = new[] { "people" }, metrics = new[] { "count" } });
        var dashboard = await server.AddDashboardAsync([table], Filters(Filter(towns, "country"), Filter(towns, "founded")));
        var filters = new { country = new[] { "USA", "UK" } };

        var (miss, hit) = ((await Admin.LinesAsync(dashboard, new { filters }))[table.Id], (await Admin.LinesAsync(dashboard, new { filters }))[table.Id]);
        var rows = await Admin.AskAsync(
            dashboard, $"charts/{table.Id}/drill", new { filters, path = new[] { new { point = new { people = 7 } } } });

        Assert.Equal(["false", "true"], [miss.Text("result.0.is_cached"), hit.Text("result.0.is_cached")]);
        Assert.All([miss, hit], line => Assert.Equal(["country applied", "founded incompatible no_column"], line.Indicators()));
        Assert.Equal(1, miss.At("result.0.data")!.AsArray().Single(row => row!.Int("people") == 7)!.Int("count"));
        Assert.Equal(["Boston"], rows.Pluck("result.0.data", "city"));
        Assert.Equal(1, rows.Int("result.1.data.0.rowcount"));
        Assert.Equal("country not_filtered", (await Admin.LinesAsync(dashboard))[table.Id].Indicators()[0]);
    }

    [Fact]
    public async Task F6_a_filter_can_be_mapped_to_a_column_of_another_name()
    {
        var (database, towns) = await Towns.AddAsync(server);
        var renamed = await server.AddDatasetAsync(
            database, "renamed", "town TEXT, land TEXT", "SELECT city AS town, country AS land FROM towns");
        var (byDataset, byChart, plain) =
            (await server.AddCountAsync(renamed), await server.AddCountAsync(renamed), await server.AddCountAsync(towns));
        var filter = Filter(towns, "city", new
        {
            targets = new[]
            {
                new { datasetId = towns.Id, column = new { name = "city" } },
                new { datasetId = renamed.Id, column = new { name = "town" } },
            },
            columnByChart = new Dictionary<string, string> { [$"CHART-{byChart.Id}"] = "land" },
        });
        var dashboard = await server.AddDashboardAsync([byDataset, byChart, plain], Filters(filter));

        var lines = await Admin.LinesAsync(dashboard, new { filters = new { city = new[] { "York", "USA" } } });

        Assert.Equal([2, 3, 2], [lines[byDataset.Id].Count(), lines[byChart.Id].Count(), lines[plain.Id].Count()]);
        Assert.All(lines.Values, line => Assert.Equal(["city applied"], line.Indicators()));
    }

    [Fact]
    public async Task The_time_filters_replace_a_charts_range_grain_and_column_and_say_where_they_cannot()
    {
        var (database, towns) = await Towns.AddAsync(server);
        var line = await server.AddChartAsync(towns, "echarts_timeseries_line", new
        {
            x_axis = "founded",
            time_grain_sqla = "P1D",
            metrics = new[] { "count" },
            adhoc_filters = new[]
            {
                new
                {
                    expressionType = "SIMPLE",
                    clause = "WHERE",
                    subject = "founded",
                    @operator = "TEMPORAL_RANGE",
                    comparator = "No filter",
                },
            },
        });
        var timeless = await server.AddCountAsync(await server.AddDatasetAsync(database, "names", "city TEXT", "SELECT city FROM towns"));
        var dashboard = await server.AddDashboardAsync(
            [line, timeless],
            Filters(
                Filter(towns, "range", type: "time"),
                Filter(towns, "grain", type: "timegrain"),
                Filter(towns, "column", type: "timecolumn")));

        var lines = await Admin.LinesAsync(
            dashboard, new { filters = new { range = "2023-01-01 : 2024-01-01", grain = new[] { "P1M" }, column = new[] { "visited" } } });

        Assert.Equal(["2", "2"], lines[line.Id].Pluck("result.0.data", "count"));
        Assert.Equal(["range applied", "grain applied", "column applied"], lines[line.Id].Indicators());
        Assert.Equal(6, lines[timeless.Id].Count());
        Assert.Equal(
            ["range incompatible no_time", "grain incompatible no_time", "column incompatible no_time"], lines[timeless.Id].Indicators());
    }

    [Fact]
    public async Task A_click_filters_the_other_charts_and_url_parameters_reach_templates()
    {
        var (database, towns) = await Towns.AddAsync(server);
        var pie = await server.AddChartAsync(towns, "pie", new { groupby = new[] { "country" }, metric = "count" });
        var count = await server.AddCountAsync(
            await server.AddDatasetAsync(
                database, "big", Towns.Columns, "SELECT * FROM towns WHERE people >= {{ url_param('least', 0) }}"));
        var dashboard = await server.AddDashboardAsync([pie, count]);

        var lines = await Admin.LinesAsync(
            dashboard, $$$"""{"cross_filters": {"{{{pie.Id}}}": {"country": ["USA"]}}, "url_params": {"least": "5"}}""");

        Assert.Equal(3, lines[pie.Id].Int("result.0.rowcount"));
        Assert.Empty(lines[pie.Id].Indicators());
        Assert.Equal(2, lines[count.Id].Count());
        Assert.Equal([$"{pie.Id} applied"], lines[count.Id].Indicators());
    }

    [Fact]
    public async Task Drilling_by_a_column_and_then_to_rows_keeps_every_filter_and_can_be_turned_off()
    {
        var (_, towns) = await Towns.AddAsync(server);
        var pie = await server.AddChartAsync(towns, "pie", new { groupby = new[] { "country" }, metric = "count" });
        var dashboard = await server.AddDashboardAsync([pie], Filters(Filter(towns, "people", type: "range")));
        var filters = new { people = new int?[] { null, 10 } };
        object first = new { point = new { country = "USA" }, by = "city" };
        var deeper = new { filters, path = new[] { first, new { point = new { city = "York" } } } };

        var byCity = await Admin.AskAsync(dashboard, $"charts/{pie.Id}/drill", new { filters, path = new[] { first } });
        using var file = await Admin.PostAsync($"dashboard/{dashboard.Id}/charts/{pie.Id}/download", JsonCalls.Body(deeper));

        Assert.Equal(["Boston", "York"], byCity.Pluck("result.0.data", "city").Order());
        Assert.Equal("city", byCity.Text("view.selectable.0"));
        Assert.StartsWith("USA,York,1,", Assert.Single((await file.Content.ReadAsStringAsync()).Trim().Split('\n')[1..]));
        await Admin.AskAsync(
            await server.AddDashboardAsync([pie], new { drill_enabled = false }),
            $"charts/{pie.Id}/drill",
            new { path = new[] { first } },
            403);
    }
}
