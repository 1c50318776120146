using System.Data.Common;
using System.Globalization;
using System.Text.Json.Nodes;
using Microsoft.Extensions.DependencyInjection;
using Oriel.Bench.Harness;
using Oriel.Server.Store;
using Oriel.Testing;

namespace Oriel.Bench.Serving;

/// <summary>What Oriel adds to a database's own time, from the HTTP request to the answer's last byte.</summary>
internal sealed class UncachedCharts : IBenchmark
{
    private const string Grouped = """
        {"groupby": ["region", "product"], "metrics": ["count", {"expressionType": "SQL", "sqlExpression": "SUM(amount)", "label": "total"}]}
        """;

    private const string Raw = """
        {"query_mode": "raw", "row_limit": 100000, "all_columns": ["id", "day", "org", "region", "product", "quantity", "amount"]}
        """;

    public string Name => "uncached";

    public string Summary => "a grouped chart, and 100,000 rows as JSON, beside the driver alone";

    public async Task RunAsync(BenchRun bench)
    {
        var rows = bench.Scaled(1_000_000, least: 100_000);
        await using var postgres = await ScratchDatabase.PostgresAsync();
        await postgres.ExecuteAsync(Sales.Create(rows));
        await postgres.ExecuteAsync("VACUUM ANALYZE sales");
        await using var server = await BenchServer.StartAsync();
        await using var connection = await postgres.OpenAsync();
        var database = await server.AddDatabaseAsync(postgres.Uri);
        var sales = await server.AddDatasetAsync(database, "sales");

        var (chart, driver) = await CompareAsync(server, sales, Grouped, connection, bench);
        bench.Report.AtMost(1.1, $"An uncached chart on PostgreSQL, {rows:N0} rows", chart, "The same SQL through Npgsql", driver);

        // A table of just these rows: which rows a bare LIMIT picks from a larger one differs from scan to scan.
        await postgres.ExecuteAsync("CREATE TABLE some_sales AS SELECT * FROM sales LIMIT 100000");
        await postgres.ExecuteAsync("VACUUM ANALYZE some_sales");
        (chart, driver) = await CompareAsync(server, await server.AddDatasetAsync(database, "some_sales"), Raw, connection, bench);
        bench.Report.AtMost(2, "100,000 rows of 7 columns as JSON, PostgreSQL", chart, "Reading them through Npgsql", driver);

        var embedded = await server.AddDuckDbAsync(Sales.Create(100_000));
        var files = server.Services.GetRequiredService<Engine.Drivers.DatabaseFiles>();
        await using var duck = Engine.Drivers.DuckDb.DuckDbDriver.Open(files.Locate(Engine.Drivers.DatabaseUri.Parse(embedded.Uri)), files);
        (chart, driver) = await CompareAsync(server, await server.AddDatasetAsync(embedded, "sales"), Raw, duck, bench);
        bench.Report.AtMost(2, "100,000 rows of 7 columns as JSON, DuckDB", chart, "Reading them through DuckDB.NET", driver);
    }

    private static async Task<(Timing, Timing)> CompareAsync(
        BenchServer server, DatasetEntity dataset, string settings, DbConnection direct, BenchRun bench)
    {
        var chart = await server.AddAsync(
            new ChartEntity { Name = "Uncached", DatasetId = dataset.Id, Params = settings, CacheTimeout = -1 });
        var path = $"chart/{chart.Id}/data/";
        var result = JsonNode.Parse(await server.Admin.GetStringAsync(path))!["result"]![0]!;
        var sql = (string)result["query"]!;

        // The last column is a decimal in both charts.
        var total = result["data"]!.AsArray()
            .Sum(row => decimal.Parse(row!.AsObject().Last().Value!.ToString(), CultureInfo.InvariantCulture));
        return await BenchRun.CompareAsync(
            async _ =>
            {
                await using var answer = await server.Admin.GetStreamAsync(path);
                await answer.CopyToAsync(Stream.Null);
            },
            async _ => BenchRun.RequireEqual(total, await ReadAsync(direct, sql), "The sum of the last column"),
            rounds: bench.Scaled(40, least: 10),
            warmUps: 10);
    }

    private static async Task<decimal> ReadAsync(DbConnection connection, string sql)
    {
        await using var command = connection.CreateCommand();
        command.CommandText = sql;
        await using var reader = await command.ExecuteReaderAsync();
        var (cells, total) = (new object[reader.FieldCount], 0m);
        while (await reader.ReadAsync())
        {
            reader.GetValues(cells);
            total += (decimal)cells[^1];
        }

        return total;
    }
}
