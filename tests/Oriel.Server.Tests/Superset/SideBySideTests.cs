using System.Globalization;
using System.Text.Json.Nodes;
using Oriel.Server.Tests.Bundles;
using Oriel.Server.Tests.Support;

namespace Oriel.Server.Tests.Superset;

public sealed class SideBySideTests(BothServers both) : IClassFixture<BothServers>
{
    private const string Sum = """{"expressionType": "SIMPLE", "aggregate": "SUM", "column": {"column_name": "amount"}, "label": "m"}""";

    private static readonly JsonNode Cases =
        JsonNode.Parse(File.ReadAllText(Repository.PathOf("tests", "Oriel.Server.Tests", "Superset", "cases.json")))!;

    public static TheoryData<string> CasesOf(string kind) =>
        [.. Cases[kind]!.AsArray().Select(item => item is JsonValue ? item.ToString() : item!.ToJsonString())];

    [Theory, MemberData(nameof(CasesOf), "queries")]
    public Task A_query_gives_the_same_rows(string query) => CompareAsync(query);

    [Theory, MemberData(nameof(CasesOf), "filters")]
    public Task A_filter_keeps_the_same_rows(string filter) => CompareAsync($$"""{"metrics": ["$sum"], "filters": [{{filter}}]}""");

    [Theory, MemberData(nameof(CasesOf), "grains")]
    public Task A_grain_cuts_alike(string grain) => CompareAsync($$"""{"columns": [{{Axis(grain)}}], "metrics": ["$sum"]}""");

    [Theory, MemberData(nameof(CasesOf), "ranges")]
    public Task A_time_range_has_the_same_ends(string range) =>
        CompareAsync($$"""{"metrics": ["count"], "granularity": "ts", "time_range": {{JsonValue.Create(range).ToJsonString()}}}""");

    [Theory, MemberData(nameof(CasesOf), "steps")]
    public Task A_step_after_a_pivot_gives_the_same_series(string step) => CompareAsync($$$"""
        {"columns": [{{{Axis("P1W")}}}, "region"], "metrics": ["$sum"], "filters": [{"col": "qty", "op": ">", "val": 3}],
            "post_processing": [
            {"operation": "pivot", "options": {"index": ["ts"], "columns": ["region"], "aggregates": {"m": {"operator": "mean"} } } },
            {{{step}}}, {"operation": "flatten"}]}
        """);

    [Theory]
    [InlineData("P1D", "1 year ago")]
    [InlineData("P1D", "1 month ago")]
    [InlineData("P1W", "28 days ago")]
    [InlineData("P1M", "1 year ago")]
    [InlineData("P1M", "1 month ago")]
    [InlineData("P3M", "1 year ago")]
    public Task A_time_comparison_joins_the_same_periods(string grain, string offset) => CompareAsync($$"""
        {"columns": [{{Axis(grain)}}], "metrics": ["$sum"], "time_offsets": ["{{offset}}"], "extras": {"time_grain_sqla": "{{grain}}"},
            "filters": [{"col": "ts", "op": "TEMPORAL_RANGE", "val": "2024-02-01 : 2024-10-01"}]}
        """);

    [Theory, MemberData(nameof(CasesOf), "templates")]
    public async Task A_templated_dataset_gives_the_same_rows(string sql)
    {
        var table_name = TestServer.Unique("templated");
        async Task<List<string>> RowsAsync(BothServers.Side side)
        {
            var body = new { database = side.Database, schema = "public", table_name, sql };
            var dataset = await side.Client.PostJsonAsync("dataset/", body, 201);
            return await AnswerAsync(side.Client, dataset.Int("id"), """
                {"columns": ["product", "region"], "metrics": ["count"], "row_limit": 50, "url_params": {"p": "x"},
                    "extras": {"time_grain_sqla": "P1D"}, "filters": [{"col": "product", "op": "IN", "val": ["tea"]},
                    {"col": "ts", "op": "TEMPORAL_RANGE", "val": "2023-03-01 : 2023-09-01"}]}
                """);
        }

        Assert.Equal(await RowsAsync(both.Superset), await RowsAsync(both.Oriel));
    }

    [Theory]
    [InlineData("flights")]
    [InlineData("gallery")]
    public async Task An_export_opens_in_Superset_and_comes_back_whole(string example)
    {
        await both.Oriel.Client.ImportAsync("assets/import/", BundleCalls.ZipFolder(Repository.PathOf("examples", example)));
        var dashboard = both.Server.Catalog.Dashboards.Single(each => each.Slug == example);

        await both.Superset.Client.ImportAsync("dashboard/import/", await both.Server.ExportAsync(dashboard.Uuid), 200, "overwrite=true");
        var id = (await both.Superset.Client.GetJsonAsync($"dashboard/{example}")).Int("result.id");
        var back = await both.Superset.Client.GetByteArrayAsync($"dashboard/export/?q=!({id})");

        var report = await both.Server.CheckAsync(back);
        Assert.True(report.Ok);
        Assert.Equal(
            both.Server.Catalog.Charts.FindAll(dashboard.ChartIds).Select(chart => chart.Name).Order(),
            report.Charts.Select(chart => chart.Name).Order());
    }

    private static string Axis(string grain) =>
        $$"""{"expressionType": "SQL", "sqlExpression": "ts", "label": "ts", "columnType": "BASE_AXIS", "timeGrain": "{{grain}}"}""";

    private async Task CompareAsync(string query) => Assert.Equal(
        await AnswerAsync(both.Superset.Client, both.Superset.Orders, query),
        await AnswerAsync(both.Oriel.Client, both.Oriel.Orders, query));

    /// <summary>The time range, the columns by name with their types, and the rows, sorted unless the query orders them.</summary>
    private static async Task<List<string>> AnswerAsync(HttpClient client, int dataset, string query)
    {
        var body = $$"""{"datasource": {"id": {{dataset}}, "type": "table"}, "queries": [{{query.Replace("\"$sum\"", Sum)}}]}""";
        var result = (await client.PostJsonAsync("chart/data", body)).At("result.0")!;
        var columns = result["colnames"]!.AsArray().Zip(result["coltypes"]!.AsArray(), (name, type) => (Name: $"{name}", Type: $"{type}"))
            .Order().ToList();
        var rows = result["data"]!.AsArray().Select(row => string.Join(" | ", columns.Select(column => Rounded(row![column.Name]))));
        Assert.NotEmpty(rows);
        return
        [
            $"{Rounded(result["from_dttm"])} to {Rounded(result["to_dttm"])}", string.Join(" | ", columns),
            .. query.Contains("orderby", StringComparison.Ordinal) ? rows : rows.Order(StringComparer.Ordinal),
        ];
    }

    private static string Rounded(JsonNode? cell) => cell is JsonArray list ? string.Join(", ", list.Select(Rounded).Order())
        : double.TryParse($"{cell}", CultureInfo.InvariantCulture, out var number) ? number.ToString("G10", CultureInfo.InvariantCulture)
        : cell?.ToString() ?? "NULL";
}
