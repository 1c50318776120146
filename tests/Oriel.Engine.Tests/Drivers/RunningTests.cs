using Oriel.Engine.Connections;
using Oriel.Engine.Drivers;
using Oriel.Queries.Model;

namespace Oriel.Engine.Tests.Drivers;

public sealed class RunningTests(Engines engines) : IClassFixture<Engines>
{
    private static readonly RunOptions Writing = new() { Writes = true };

    [Theory, MemberData(nameof(Engines.Names), MemberType = typeof(Engines))]
    public async Task Nothing_is_written_unless_writing_is_asked_for(string name)
    {
        foreach (var sql in new[] { "INSERT INTO t VALUES (2)", "DROP TABLE t", "COMMIT; INSERT INTO t VALUES (2)" })
        {
            await Assert.ThrowsAsync<QueryException>(() => engines[name].QueryAsync(sql, default));
            await Assert.ThrowsAsync<QueryException>(() => engines.RunAsync(name, sql));
        }

        Assert.Equal("1", await engines.ValueAsync(name, "SELECT COUNT(*) FROM t"));
    }

    [Theory, MemberData(nameof(Engines.Names), MemberType = typeof(Engines))]
    public async Task A_script_is_committed_whole_or_not_at_all(string name)
    {
        await engines.RunAsync(name, "CREATE TABLE w (n INTEGER)", Writing);
        Assert.Equal(2, (await engines.RunAsync(name, "INSERT INTO w VALUES (1), (2)", Writing)).RowsAffected);
        var fault = await Assert.ThrowsAsync<QueryException>(() => engines.RunAsync(name, "DELETE FROM w; SELECT nope FROM w", Writing));
        Assert.Contains("nope", fault.Message, StringComparison.Ordinal);
        Assert.Equal("2", await engines.ValueAsync(name, "SELECT COUNT(*) FROM w"));
    }

    [Theory]
    [InlineData("duckdb", "SELECT * FROM range(100000000000)")]
    [InlineData("sqlite", "WITH RECURSIVE c(n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM c) SELECT n FROM c")]
    [InlineData("postgresql", "SELECT generate_series(1, 100000000000)")]
    [InlineData("mysql", "WITH RECURSIVE c(n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM c WHERE n < 999) SELECT x.n FROM c x, c y, c z")]
    public async Task Rows_beyond_the_limit_are_never_read(string name, string endless)
    {
        var result = await engines.RunAsync(name, endless, new RunOptions { MaxRows = 3 });
        Assert.Equal((3, true), (result.Table.Rows.Count, result.IsCut));
    }

    [Theory]
    [InlineData("duckdb", "SELECT SUM(hash(range)) FROM range(1000000000000)")]
    [InlineData("sqlite", "WITH RECURSIVE c(n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM c) SELECT MAX(n) FROM c")]
    [InlineData("postgresql", "SELECT pg_sleep(1000)")]
    [InlineData("mysql", "SELECT SLEEP(1000)")]
    public async Task A_slow_query_is_stopped_at_its_time_limit(string name, string slow)
    {
        var fault = await Assert.ThrowsAsync<QueryException>(() =>
            engines.RunAsync(name, slow, new RunOptions { Timeout = TimeSpan.FromSeconds(0.2) }));
        Assert.StartsWith("The query was stopped after 0.2 s.", fault.Message, StringComparison.Ordinal);
        Assert.Equal("1", await engines.ValueAsync(name, "SELECT n FROM t"));
    }

    [Theory]
    [InlineData("postgresql", "SELECT pg_sleep(999)", "pg_stat_activity WHERE datname = current_database() AND state = 'active' AND query")]
    [InlineData("mysql", "SELECT SLEEP(999)", "information_schema.processlist WHERE db = DATABASE() AND info")]
    public async Task Cancelling_ends_the_statement_in_the_database(string name, string slow, string activity)
    {
        async Task<bool> IsRunning() => await engines.ValueAsync(name, $"SELECT COUNT(*) FROM {activity} = '{slow}'") == "1";
        using var caller = new CancellationTokenSource();
        var running = engines[name].QueryAsync(slow, caller.Token);
        await Engines.UntilAsync(IsRunning);
        await caller.CancelAsync();
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => running);
        await Engines.UntilAsync(async () => !await IsRunning());
    }

    [Theory]
    [InlineData("duckdb", "SELECT CASE WHEN range < 900000 THEN range ELSE error('late') END FROM range(900001)")]
    [InlineData("postgresql", "SELECT CAST(CASE WHEN n < 9000 THEN '1' ELSE 'late' || n END AS INT) FROM generate_series(1, 9000) n")]
    public async Task A_fault_after_many_rows_is_not_taken_for_their_end(string name, string sql)
    {
        // Which of DuckDB's threads meets the fault differs from run to run.
        for (var round = 0; round < (name == "duckdb" ? 8 : 1); round++)
        {
            var fault = await Assert.ThrowsAsync<QueryException>(() => engines.RunAsync(name, sql));
            Assert.Contains("late", fault.Message, StringComparison.Ordinal);
        }
    }

    [Fact]
    public async Task Strings_and_times_are_read_as_the_tokenizer_assumes_whatever_the_server_is_set_to()
    {
        await using var hostile = await ScratchDatabase.PostgresAsync();
        foreach (var setting in new[] { "standard_conforming_strings = off", "TimeZone = 'Asia/Tokyo'", "DateStyle = 'German'" })
        {
            await hostile.ExecuteAsync($"ALTER DATABASE {hostile.Name} SET {setting}");
        }

        var row = (await engines.Connector.For(hostile.Uri).QueryAsync(@"SELECT 'a\', TIMESTAMPTZ '2024-02-03 04:00'", default)).Rows[0];
        Assert.Equal([@"a\", new DateTime(2024, 2, 3, 4, 0, 0)], row);

        var script = await engines.RunAsync("postgresql", @"SELECT set_config('standard_conforming_strings', 'off', false); SELECT 'a\\'");
        Assert.Equal(@"a\\", script.Table.Rows[0][0]);
        script = await engines.RunAsync("mysql", """SET sql_mode = 'ANSI,NO_BACKSLASH_ESCAPES'; SELECT "a\\" """, Writing);
        Assert.Equal(@"a\", script.Table.Rows[0][0]);
    }

    [Theory]
    [InlineData("postgresql", "SELECT set_config('app.left', 'behind', false)", "SELECT NULLIF(current_setting('app.left', true), '')")]
    [InlineData("mysql", "SELECT @left := 'behind'", "SELECT @left")]
    public async Task A_query_leaves_nothing_for_the_next_on_its_connection(string name, string leave, string look)
    {
        await engines.ValueAsync(name, leave);
        Assert.Equal("null", await engines.ValueAsync(name, look));
    }

    [Fact]
    public async Task A_connection_that_the_server_dropped_is_replaced()
    {
        var backend = await engines.ValueAsync("postgresql", "SELECT pg_backend_pid()");
        await engines.Postgres.ExecuteAsync($"SELECT pg_terminate_backend({backend}, 30000)");
        Assert.NotEqual(backend, await engines.ValueAsync("postgresql", "SELECT pg_backend_pid()"));
    }

    [Theory]
    [InlineData("duckdb")]
    [InlineData("postgresql")]
    public async Task Bare_names_are_found_in_the_chosen_schema_for_that_script_only(string name)
    {
        await engines.RunAsync(name, "CREATE SCHEMA other; CREATE TABLE other.t AS SELECT 7 AS n", Writing);
        Assert.Equal(7L, (await engines.RunAsync(name, "SELECT n FROM t", new RunOptions { Schema = "other" })).Table.Rows[0][0]);
        Assert.Equal("1", await engines.ValueAsync(name, "SELECT n FROM t"));
    }

    [Fact]
    public async Task DuckDb_pivots_in_a_read_only_transaction() =>
        Assert.Equal("1", await engines.ValueAsync("duckdb", "PIVOT t ON n USING COUNT(*)"));

    [Theory]
    [InlineData("postgresql")]
    [InlineData("mysql")]
    public async Task A_database_that_is_missing_is_named_without_the_password(string name)
    {
        var fault = await Assert.ThrowsAsync<NoConnectionException>(() =>
            engines.Connector.For($"{engines.UriOf(name)}_gone").TestAsync(default));
        Assert.Contains("_gone", fault.Message, StringComparison.Ordinal);
        Assert.DoesNotContain("oriel-test", fault.MessageWithHint, StringComparison.Ordinal);
    }
}
