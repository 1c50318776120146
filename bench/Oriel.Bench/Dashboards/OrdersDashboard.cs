using System.Globalization;
using System.Text.Json.Nodes;
using Oriel.Bench.Harness;
using Oriel.Server.Store;

namespace Oriel.Bench.Dashboards;

/// <summary>Twelve charts and three filters over a year of orders: totals, trends, breakdowns and a top ten.</summary>
internal sealed class OrdersDashboard(BenchServer server, int id)
{
    public const int Charts = 12;
    public const int Countries = 40;

    /// <summary>The same rows in DuckDB and in PostgreSQL. Only a product's category follows from another column.</summary>
    public static string CreateTable(long rows) => $"""
        CREATE TABLE orders AS SELECT
            TIMESTAMP '2023-01-01' + CAST(FLOOR((n - 1) * 31536000.0 / {rows}) AS INTEGER) * INTERVAL '1 second' AS ordered_at,
            'country ' || {Sales.Draw(48_271, Countries)} AS country,
            'channel ' || {Sales.Draw(69_621, 4)} AS channel,
            'segment ' || {Sales.Draw(45_991, 5)} AS segment,
            'product ' || {Sales.Draw(39_373, 300)} AS product,
            'category ' || {Sales.Draw(39_373, 12)} AS category,
            CAST({Sales.Draw(40_692, 10)} + 1 AS INTEGER) AS quantity,
            CAST({Sales.Draw(16_807, 50_000)} * 0.01 AS DECIMAL(10, 2)) AS amount
        FROM generate_series(CAST(1 AS BIGINT), {rows}) AS numbers(n)
        """;

    public static async Task<OrdersDashboard> CreateAsync(BenchServer server, DatabaseEntity database)
    {
        static object Metric(string sql) => new { expressionType = "SQL", sqlExpression = sql, label = sql };
        static object Trend(string grain, object metric, params string[] groupby) =>
            new { x_axis = "ordered_at", time_grain_sqla = grain, metrics = new[] { metric }, groupby };
        static object Table(object[] metrics, int rows, params string[] groupby) =>
            new { query_mode = "aggregate", metrics, groupby, row_limit = rows };

        var (revenue, average, units) = (Metric("SUM(amount)"), Metric("AVG(amount)"), Metric("SUM(quantity)"));
        (string Type, object Settings)[] definitions =
        [
            ("big_number_total", new { metric = "count" }),
            ("big_number_total", new { metric = revenue }),
            ("big_number_total", new { metric = average }),
            ("echarts_timeseries_line", Trend("P1D", revenue)),
            ("echarts_area", Trend("P1W", "count", "segment")),
            ("echarts_timeseries_bar", Trend("P1M", revenue, "channel")),
            ("echarts_timeseries_bar", new { x_axis = "country", metrics = new[] { revenue } }),
            ("pie", new { metric = revenue, groupby = "category" }),
            ("pie", new { metric = "count", groupby = "segment" }),
            ("heatmap_v2", new { x_axis = "category", groupby = "channel", metric = average }),
            ("table", Table([units, Metric("MAX(amount)")], 1_000, "country", "segment")),
            ("table", Table([revenue, Metric("SUM(amount) / SUM(quantity)")], 10, "product")),
        ];
        var dataset = await server.AddDatasetAsync(database, "orders");
        var charts = new List<ChartEntity>();
        foreach (var (type, settings) in definitions)
        {
            charts.Add(await server.AddChartAsync(dataset, type, settings));
        }

        return new OrdersDashboard(server, (await server.AddDashboardAsync(charts, "country", "channel", "category")).Id);
    }

    public static Dictionary<string, string[]> Filter(string column, params int[] values) =>
        new() { [$"NATIVE_FILTER-{column}"] = [.. values.Select(value => $"{column} {value}")] };

    public Task<string> LoadAsync(Dictionary<string, string[]> filters, bool force = false) =>
        server.PostAsync($"dashboard/{id}/data", new { filters, force });

    /// <param name="column">The filter in focus. Null is for a dashboard that has just opened.</param>
    public Task PrepareAsync(string? column) =>
        server.PostAsync($"dashboard/{id}/prepare", new { filter = column is null ? null : $"NATIVE_FILTER-{column}", wait = true });

    /// <summary>Requires the plain answer, and that so many charts took the path.</summary>
    public static void Check(string plain, string fast, string path, int charts = Charts)
    {
        BenchRun.RequireEqual(Rows(plain), Rows(fast), "The dashboard's data");
        foreach (var (text, source, count) in new[] { (plain, "database", Charts), (fast, path, charts) })
        {
            BenchRun.RequireEqual(
                count, Results(text).Count(result => $"{result["source"]}" == source), $"The number of charts from {source}");
        }
    }

    private static IEnumerable<JsonNode> Results(string answer) => answer.Split('\n', StringSplitOptions.RemoveEmptyEntries)
        .Select(line => JsonNode.Parse(line)!)
        .OrderBy(line => (int)line["chart_id"]!)
        .Select(line => line["result"]?[0] ?? throw new InvalidOperationException($"A chart failed: {line}"));

    // Rows that tie can come in any order, and doubles can differ in their last digit.
    private static string Rows(string answer) => string.Join('\n', Results(answer).SelectMany(result => result["data"]!.AsArray()
        .Select(row => string.Join(' ', row!.AsObject().Select(cell => Cell($"{cell.Value}"))))
        .Order(StringComparer.Ordinal)));

    private static string Cell(string text) =>
        double.TryParse(text, CultureInfo.InvariantCulture, out var number) ? number.ToString("G13", CultureInfo.InvariantCulture) : text;
}
