using System.Text.Json.Nodes;
using Oriel.Server.Store;
using Oriel.Server.Tests.Support;

namespace Oriel.Server.Tests.Data;

public sealed class ChartDataTests(TestServer server)
{
    private const string ByCity = """{"columns": ["city"], "metrics": ["count"], "orderby": [["city", true]]}""";

    [Fact]
    public async Task A_result_has_Supersets_members()
    {
        var result = await server.Admin.QueryAsync(await SalesAsync(), """
            {"columns": ["day", {"sqlExpression": "upper(city)", "label": "place"}], "metrics": ["count"],
             "filters": [{"col": "day", "op": "TEMPORAL_RANGE", "val": "2023-07-24 : 2023-07-25"}, {"col": "other", "op": "==", "val": 1}]}
            """);

        Assert.StartsWith("SELECT", result.Text("query"), StringComparison.Ordinal);
        var expected = JsonNode.Parse("""
            {"data": [{"day": 1690156800000, "place": "OSLO", "count": 2}], "colnames": ["day", "place", "count"], "coltypes": [2, 1, 0],
             "indexnames": [0], "rowcount": 1, "sql_rowcount": 1, "status": "success", "is_cached": false, "cached_dttm": null,
             "cache_timeout": 86400, "from_dttm": 1690156800000, "to_dttm": 1690243200000, "source": "database",
             "applied_filters": [{"column": "day"}], "rejected_filters": [{"column": "other", "reason": "not_in_datasource"}],
             "label_map": {"day": ["day"], "place": ["upper(city)"], "count": ["count"]}}
            """)!.AsObject();
        Assert.All(expected, member => Assert.Equal(member.Value?.ToJsonString(), result[member.Key]?.ToJsonString()));
    }

    [Fact]
    public async Task Each_result_type_gives_its_own_shape()
    {
        var sales = await SalesAsync();
        Task<JsonNode> As(string type, string query = ByCity, string form = "{}") =>
            server.Admin.QueryAsync(sales, query, $""", "result_type": "{type}", "form_data": {form}""");

        Assert.Equal(
            ["data", "colnames", "coltypes", "rowcount", "sql_rowcount"], (await As("results")).AsObject().Select(member => member.Key));
        Assert.EndsWith(";\n\n", (await As("query")).Text("query"), StringComparison.Ordinal);
        Assert.Contains("nope", (await As("query", """{"columns": ["nope"]}""")).Text("error"), StringComparison.Ordinal);
        Assert.Equal(3, (await As("samples")).Int("rowcount"));
        Assert.Equal(["id", "city", "day"], (await As("columns")).Pluck("data", "column_name"));
        Assert.Contains("P1D", (await As("timegrains")).Pluck("data", "duration"));
        var pivot = await As(
            "post_processed",
            """{"columns": ["day", "city"], "metrics": ["count"]}""",
            """{"viz_type": "pivot_table_v2", "groupbyRows": ["day"], "groupbyColumns": ["city"]}""");
        Assert.Equal("""["day","count, Lima","count, Oslo"]""", pivot["colnames"]!.ToJsonString());
    }

    [Fact]
    public async Task Other_periods_are_joined_before_post_processing()
    {
        var result = await server.Admin.QueryAsync(await SalesAsync(), """
            {"columns": [{"columnType": "BASE_AXIS", "sqlExpression": "day", "label": "day", "timeGrain": "P1D"}], "metrics": ["count"],
             "filters": [{"col": "day", "op": "TEMPORAL_RANGE", "val": "2023-07-25 : 2023-07-26"}], "time_offsets": ["1 day ago"],
             "post_processing": [{"operation": "rename", "options": {"columns": {"count__1 day ago": "before"}}}]}
            """);

        Assert.Equal("""[{"day":1690243200000,"count":1,"before":2}]""", result["data"]!.ToJsonString());
    }

    [Fact]
    public async Task A_large_result_arrives_whole_and_within_the_row_limit()
    {
        var dataset = await server.AddDatasetAsync(
            await server.AddDatabaseAsync("duckdb:///:memory:"), "many", "n BIGINT", "SELECT range AS n FROM range(200000)");

        var result = await server.Admin.QueryAsync(dataset, """{"columns": ["n"], "row_limit": 200000}""");

        Assert.Equal((100_000, 99_999), (result.Int("rowcount"), result.Int("data.99999.n")));
    }

    [Fact]
    public async Task A_64_bit_id_is_exact_in_the_result_and_as_a_filter()
    {
        var result = await server.Admin.QueryAsync(
            await SalesAsync(), """{"columns": ["id"], "filters": [{"col": "id", "op": "IN", "val": ["-3297260625658750778"]}]}""");

        Assert.Equal("""[{"id":"-3297260625658750778"}]""", result["data"]!.ToJsonString());
    }

    [Fact]
    public async Task Times_stored_as_numbers_or_text_are_read_by_their_format_and_moved_by_the_offset()
    {
        var dataset = await server.AddDatasetAsync(
            await server.AddSqliteAsync("CREATE TABLE t AS SELECT 1690156800 AS a, '24/07/2023' AS b"), "t", "a INTEGER, b TEXT");
        await server.ChangeAsync(dataset, row => (row.Offset, row.Columns) =
            (1, [new("a", "INTEGER", IsDttm: true, PythonDateFormat: "epoch_s"), new("b", "TEXT", IsDttm: true, PythonDateFormat: "%d/%m/%Y")]));

        var result = await server.Admin.QueryAsync(dataset, """{"columns": ["a", "b"]}""");

        Assert.Equal("""[{"a":1690160400000,"b":1690160400000}]""", result["data"]!.ToJsonString());
    }

    [Fact]
    public async Task Bad_requests_are_refused_with_their_cause()
    {
        var sales = await SalesAsync();
        async Task<string> Refusal(string body, int status, HttpClient? client = null) =>
            (await (client ?? server.Admin).PostJsonAsync("chart/data", body, status)).Text("message");

        Assert.Equal("Request is not JSON", await Refusal("{", 400));
        Assert.StartsWith("Request is incorrect", await Refusal("[]", 400), StringComparison.Ordinal);
        Assert.Contains("'queries'", await Refusal(DataCalls.Context(sales, ""), 400), StringComparison.Ordinal);
        Assert.Contains(
            "no such function",
            await Refusal(DataCalls.Context(sales, """{"columns": ["id"], "where": "nope()"}"""), 400),
            StringComparison.Ordinal);
        await Refusal("""{"datasource": {"id": 999999}, "queries": [{}]}""", 404);
        await Refusal(DataCalls.Context(sales, ByCity), 403, server.ClientFor(await server.AddUserAsync("Gamma")));
    }

    [Fact]
    public async Task A_guest_gets_a_saved_chart_of_their_dashboard_without_its_sql_and_nothing_else()
    {
        var sales = await SalesAsync();
        object Settings(string sql) => new { metric = new { expressionType = "SQL", sqlExpression = sql, label = "m" } };
        var (chart, broken) = (await server.AddChartAsync(sales, "big_number_total", Settings("MAX(city)")), await server.AddChartAsync(sales, "big_number_total", Settings("hidden()")));
        var guest = server.Guest(new($"{(await server.AddDashboardAsync([chart, broken])).Id}"));

        await server.Admin.ChartAsync(chart);
        var result = await guest.ChartAsync(chart);
        Assert.Equal(("Oslo", "cache"), (result.Column("m"), result.Text("source")));
        Assert.DoesNotContain("MAX", result.ToJsonString(), StringComparison.Ordinal);
        Assert.Equal("This chart could not be loaded.", (await guest.GetJsonAsync($"chart/{broken.Id}/data/", 400)).Text("message"));
        await guest.GetJsonAsync($"chart/{chart.Id}/data/?type=samples", 403);
        await guest.GetJsonAsync($"chart/{(await server.AddRowsChartAsync(sales, "id")).Id}/data/", 403);
        await guest.PostJsonAsync("chart/data", DataCalls.Context(sales, ByCity), 403);
    }

    [Fact]
    public async Task Values_samples_and_downloads_hold_only_the_rows_that_each_users_rule_leaves()
    {
        var sales = await SalesAsync();
        foreach (var (city, count) in new[] { ("Oslo", 2), ("Lima", 1), ("Oslo", 2) })
        {
            var role = await server.AddRoleAsync(sales);
            await server.AddAsync(
                new RowRuleEntity { Name = role.Name, Clause = $"city = '{city}'", DatasetIds = [sales.Id], RoleIds = [role.Id] });
            var user = server.ClientFor(await server.AddUserAsync("Gamma", role.Name));
            var values = $"datasource/table/{sales.Id}/column/city/values/";

            Assert.Equal($"""["{city}"]""", (await user.GetJsonAsync(values))["result"]!.ToJsonString());
            Assert.Equal(city == "Lima" ? 1 : 0, (await user.GetJsonAsync($"{values}?search=LIM"))["result"]!.AsArray().Count);
            var samples = await user.PostJsonAsync($"/datasource/samples?datasource_type=table&datasource_id={sales.Id}&per_page=1", "{}");
            Assert.Equal((city, count), (samples["result"]!.Column("city"), samples.Int("result.total_count")));
            using var file = await user.PostAsync(
                "chart/data", JsonCalls.Body(DataCalls.Context(sales, ByCity, """, "result_format": "csv" """)));
            Assert.Equal($"city,count\r\n{city},{count}\r\n", await file.Content.ReadAsStringAsync());
        }
    }

    private async Task<DatasetEntity> SalesAsync() => await server.AddDatasetAsync(
        await server.AddSqliteAsync("""
            CREATE TABLE sales (id BIGINT, city TEXT, day DATE);
            INSERT INTO sales VALUES (-3297260625658750778, 'Oslo', '2023-07-24'), (-3297260625658750777, 'Oslo', '2023-07-24'), (3, 'Lima', '2023-07-25')
            """),
        "sales",
        "id BIGINT, city TEXT, day DATE");
}
