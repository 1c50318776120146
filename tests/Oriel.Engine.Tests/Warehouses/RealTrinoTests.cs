using Oriel.Engine.Drivers;
using Oriel.Engine.Results;
using Oriel.Engine.Tests.Drivers;
using Oriel.Engine.Tests.Queries;
using Oriel.Queries.Datasets;
using Oriel.Queries.Model;

namespace Oriel.Engine.Tests.Warehouses;

public sealed class RealTrinoTests(RealTrino trino) : IClassFixture<RealTrino>
{
    private const string Endless = "UNNEST(SEQUENCE(1, 9999)) a(x), UNNEST(SEQUENCE(1, 9999)) b(y), UNNEST(SEQUENCE(1, 9999)) c(z)";

    [Theory]
    [InlineData("DECIMAL '1234567890123456789012345678.0123456789'", "\"1234567890123456789012345678.0123456789\"")]
    [InlineData("-3297260625658750778", "\"-3297260625658750778\"")]
    [InlineData("ARRAY[0.5e0, nan(), -infinity(), NULL]", "[0.5,null,null,null]")]
    [InlineData("REAL '0.1'", "0.1")]
    [InlineData("ARRAY[ARRAY[DATE '2023-07-24']]", "[[1690156800000]]")]
    [InlineData("TIMESTAMP '2023-07-24 00:00:00.500000000000'", "1690156800500")]
    [InlineData("TIMESTAMP '2023-07-24 02:00:00 Europe/Paris'", "1690156800000")]
    [InlineData("TIMESTAMP '2023-07-23 20:30:00 -03:30'", "1690156800000")]
    [InlineData("CAST(TIMESTAMP '2023-07-24 00:00:00' AS TIMESTAMP WITH TIME ZONE)", "1690156800000")]
    [InlineData("DATE '-0001-01-01'", "null")]
    [InlineData("TIME '13:45:00'", "\"13:45:00\"")]
    [InlineData("INTERVAL '2' DAY", "\"2 00:00:00.000\"")]
    [InlineData("X'00ff'", """ "\\x00ff" """)]
    [InlineData("ROW(1, NULL)", "\"[1,null]\"")]
    [InlineData("IPADDRESS '192.0.2.1'", "\"192.0.2.1\"")]
    [InlineData("NULL", "null")]
    public async Task A_value_keeps_every_digit(string sql, string json) =>
        Assert.Equal(json.Trim(), CellJson.ToElement((await trino.RunAsync($"SELECT {sql}")).Rows[0][0]).GetRawText());

    [Fact]
    public async Task Many_pages_are_read_whole_and_rows_beyond_the_limit_never()
    {
        var rows = (await trino.RunAsync("SELECT x * y FROM UNNEST(SEQUENCE(1, 1000)) a(x), UNNEST(SEQUENCE(1, 300)) b(y)")).Rows;
        Assert.Equal((300_000, 500_500L * 45_150), (rows.Count, rows.Sum(row => (long)row[0]!)));

        var cut = await trino.RunAsync($"SELECT x FROM {Endless}", new RunOptions { MaxRows = 3 });
        Assert.Equal((3, true), (cut.Table.Rows.Count, cut.IsCut));
    }

    [Fact]
    public async Task Cancelling_ends_the_statement_in_the_database()
    {
        var slow = $"SELECT SUM(x * y + z) AS {trino.Schema} FROM {Endless}";
        async Task<bool> Is(string state) => Show.Rows(
            await trino.RunAsync($"SELECT state FROM system.runtime.queries WHERE query = '{slow}'")) == state;
        using var caller = new CancellationTokenSource();
        var running = trino.Connection.QueryAsync(slow, caller.Token);
        await Engines.UntilAsync(() => Is("RUNNING"));
        await caller.CancelAsync();
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => running);
        await Engines.UntilAsync(() => Is("FAILED"));
    }

    [Theory]
    [InlineData("INSERT INTO sales (id) VALUES (9)")]
    [InlineData("EXPLAIN ANALYZE INSERT INTO sales (id) VALUES (9)")]
    [InlineData("EXECUTE IMMEDIATE 'INSERT INTO sales (id) VALUES (9)'")]
    [InlineData("DROP TABLE sales")]
    public async Task Nothing_is_written_unless_writing_is_asked_for(string sql)
    {
        await Assert.ThrowsAsync<QueryException>(() => trino.RunAsync(sql, RunOptions.Default));
        Assert.Equal("8", Show.Rows(await trino.RunAsync("SELECT COUNT(*) FROM sales")));
    }

    [Fact]
    public async Task Catalogs_schemas_and_tables_are_listed_and_SQL_is_validated()
    {
        var driver = trino.Connection.Driver;
        Assert.Equal("hive; memory; system", Show.Rows(await trino.RunAsync(driver.CatalogsSql!)));
        Assert.Contains(trino.Schema, Show.Rows(await trino.RunAsync(driver.SchemasSql(trino.Dialect, null))), StringComparison.Ordinal);
        Assert.Equal("sales BASE TABLE", Show.Rows(await trino.RunAsync(driver.TablesSql(trino.Dialect, "memory", trino.Schema))));

        await trino.RunAsync(trino.Dialect.Validation("SELECT id FROM sales"), RunOptions.Default);
        var fault = await Assert.ThrowsAsync<QueryException>(() =>
            trino.RunAsync(trino.Dialect.Validation("SELECT nope FROM sales"), RunOptions.Default));
        Assert.Contains("nope", fault.Message, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_template_finds_the_latest_partition()
    {
        var logs = $"hive.{trino.Schema}.logs";
        await trino.ExecuteAsync($"""
            CREATE SCHEMA hive.{trino.Schema};
            CREATE TABLE {logs} WITH (partitioned_by = ARRAY['ds']) AS SELECT * FROM (VALUES (1, '2024-05-14'), (2, '2024-05-15')) t(n, ds)
            """);
        var latest = new Dataset(1, "latest")
        {
            Columns = [new("n", "INTEGER")],
            Sql = $$$"""SELECT n FROM {{{logs}}} WHERE ds = '{{ trino.latest_partition('{{{logs}}}') }}'""",
        };

        Assert.Equal("2", Show.Rows(await trino.QueryAsync(latest, new Query { Columns = ["n"] })));
    }

    public sealed class SharedQueries(RealTrino trino) : QueryCaseTests(trino), IClassFixture<RealTrino>;

    public sealed class SharedReadBack(RealTrino trino) : ReadBackTests(trino), IClassFixture<RealTrino>;

    public sealed class SharedRowRules(RealTrino trino) : RowRuleCaseTests(trino), IClassFixture<RealTrino>;
}
