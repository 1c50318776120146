using Oriel.Engine.Connections;
using Oriel.Engine.Drivers;
using Oriel.Engine.Tests.Drivers;

namespace Oriel.Engine.Tests.Connections;

public sealed class ConnectionPoolTests(Engines engines) : IClassFixture<Engines>
{
    [Fact]
    public async Task Slow_tenants_leave_room_for_one_that_has_nothing_running()
    {
        await using var pool = new ConnectionPool(new DatabaseOptions { MaxConnections = 8, MaxConnectionsEach = 4 }, TimeProvider.System);
        using var leaving = new CancellationTokenSource();
        var slow = Enumerable.Range(0, 20).Select(at => pool.TakeAsync($"slow {at % 2}", false, leaving.Token).AsTask()).ToList();
        Assert.Equal((6, 0, 14), pool.Counts);
        Assert.True(pool.TakeAsync("quick", false, default).AsTask().IsCompletedSuccessfully);

        await leaving.CancelAsync();
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => Task.WhenAll(slow));
        Assert.Equal((7, 0, 0), pool.Counts);
    }

    [Fact]
    public async Task Downloads_leave_half_of_a_databases_connections_to_charts()
    {
        await using var pool = new ConnectionPool(new DatabaseOptions(), TimeProvider.System);
        var downloads = Enumerable.Range(0, 5).Select(_ => pool.TakeAsync("a", isLong: true, default).AsTask()).ToList();
        await pool.TakeAsync("a", isLong: false, default);
        Assert.Equal((5, 0, 1), pool.Counts);

        await pool.ReturnAsync("a", isLong: true, null);
        await Task.WhenAll(downloads);
    }

    [Fact]
    public async Task In_a_full_pool_quick_queries_take_turns_and_slow_ones_gain_a_connection_at_a_time()
    {
        var clock = new ManualClock();
        await using var pool = new ConnectionPool(new DatabaseOptions { MaxConnections = 8 }, clock);
        foreach (var tenant in "abcdefgh")
        {
            await pool.TakeAsync($"{tenant}", false, default);
            await pool.ReturnAsync($"{tenant}", false, new UnusedSession());
        }

        var queries = Enumerable.Range(0, 4).Select(_ => pool.TakeAsync("a", false, default).AsTask()).ToList();
        Assert.Equal((1, 7, 3), pool.Counts);
        await pool.ReturnAsync("a", false, await queries[0]);
        Assert.Same(await queries[0], await queries[1]);
        Assert.Equal((1, 7, 2), pool.Counts);

        clock.Advance(TimeSpan.FromSeconds(1));
        Assert.Null(await queries[2]);
        Assert.Equal((2, 6, 1), pool.Counts);
        clock.Advance(TimeSpan.FromSeconds(1));
        Assert.Null(await queries[3]);
    }

    [Fact]
    public async Task A_full_queue_or_a_long_wait_is_refused()
    {
        var options = new DatabaseOptions { MaxConnections = 1, MaxWaitingEach = 1, MaxWaiting = 2 };
        await using var pool = new ConnectionPool(options, TimeProvider.System);
        await pool.TakeAsync("a", false, default);
        var (second, other) = (pool.TakeAsync("a", false, default).AsTask(), pool.TakeAsync("b", false, default).AsTask());
        Assert.True((await Assert.ThrowsAsync<OverloadException>(() => pool.TakeAsync("a", false, default).AsTask())).IsOneDatabase);
        Assert.False((await Assert.ThrowsAsync<OverloadException>(() => pool.TakeAsync("c", false, default).AsTask())).IsOneDatabase);

        await pool.ReturnAsync("a", false, null);
        await second;
        await pool.ReturnAsync("a", false, null);
        await other;
        options.WaitTimeout = TimeSpan.FromMilliseconds(1);
        await Assert.ThrowsAsync<OverloadException>(() => pool.TakeAsync("a", false, default).AsTask());
        Assert.Equal((1, 0, 0), pool.Counts);
    }

    [Fact]
    public async Task Open_connections_stay_within_the_total_and_close_when_idle()
    {
        var options = new DatabaseOptions { MaxConnections = 4, IdleTimeout = TimeSpan.FromSeconds(1) };
        await using var connector = engines.NewConnector(options);
        await Parallel.ForAsync(0, 60, new ParallelOptions { MaxDegreeOfParallelism = 12 }, async (at, ct) =>
        {
            var table = await connector.For($"{engines.Postgres.Uri}?application_name=tenant{at % 10}")
                .QueryAsync("SHOW application_name", ct);
            Assert.Equal($"tenant{at % 10}", table.Rows[0][0]);
            Assert.InRange(connector.Pool.Counts is var counts ? counts.Busy + counts.Idle : 0, 0, 4);
        });

        const string Open = "SELECT COUNT(*) FROM pg_stat_activity WHERE datname = current_database() AND application_name LIKE 'tenant%'";
        await Engines.UntilAsync(async () => await engines.ValueAsync("postgresql", Open) == "0");
    }

    private sealed class UnusedSession : Session
    {
        public override Task BeginAsync(RunOptions options, CancellationToken ct) => throw new NotSupportedException();

        public override Task<Rows> QueryAsync(string sql, CancellationToken ct) => throw new NotSupportedException();

        public override Task EndAsync(bool commit, CancellationToken ct) => throw new NotSupportedException();

        public override ValueTask DisposeAsync() => ValueTask.CompletedTask;
    }
}
