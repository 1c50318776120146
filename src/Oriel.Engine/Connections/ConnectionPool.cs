using Oriel.Engine.Drivers;

namespace Oriel.Engine.Connections;

/// <summary>
/// All open connections, and the queue for them. There is one pool for every database and tenant, so that the total is bounded: a
/// database that needs a connection closes an unused one of the database that has the most.
/// </summary>
internal sealed class ConnectionPool : IAsyncDisposable
{
    // About what it takes to open a connection.
    private static readonly TimeSpan Patience = TimeSpan.FromMilliseconds(50);

    private readonly DatabaseOptions options;
    private readonly TimeProvider clock;
    private readonly ITimer sweeper;
    private readonly ITimer admitter;
    private readonly Lock gate = new();
    private readonly Dictionary<string, Load> loads = [];
    private readonly LinkedList<Waiter> waiting = [];
    private readonly List<(string Key, Session Session, long Since)> idle = [];
    private int busy;
    private bool willAdmitAgain;
    private bool isDisposed;

    public ConnectionPool(DatabaseOptions options, TimeProvider clock)
    {
        (this.options, this.clock) = (options, clock);
        var period = TimeSpan.FromTicks(Math.Min(options.IdleTimeout.Ticks, TimeSpan.TicksPerMinute) / 4);
        sweeper = clock.CreateTimer(_ => _ = CloseIdleAsync(options.IdleTimeout), null, period, period);
        admitter = clock.CreateTimer(_ => AdmitAgain(), null, Timeout.InfiniteTimeSpan, Timeout.InfiniteTimeSpan);
    }

    public (int Busy, int Idle, int Waiting) Counts
    {
        get
        {
            lock (gate)
            {
                return (busy, idle.Count, waiting.Count);
            }
        }
    }

    private bool IsFull => busy + idle.Count >= options.MaxConnections;

    /// <summary>Waits for a turn, which must be given back with <see cref="ReturnAsync"/>.</summary>
    /// <param name="isLong">A download or a script. Those get at most half of a database's connections, so that charts still load.</param>
    /// <returns>An open session if there is one. Otherwise the caller may open one.</returns>
    public async ValueTask<Session?> TakeAsync(string key, bool isLong, CancellationToken ct)
    {
        var waiter = new Waiter(key, isLong);
        lock (gate)
        {
            var load = loads.GetValueOrDefault(key) ?? new Load { GrewAt = clock.GetTimestamp() };
            if (!MayStart(load, isLong))
            {
                RequireRoom(load);
            }

            (loads[key], load.Waiting) = (load, load.Waiting + 1);
            waiting.AddLast(waiter);
            Admit();
        }

        var (session, surplus) = await WaitAsync(waiter, ct);
        await CloseAsync(surplus);
        return session;
    }

    /// <param name="session">Null if it was closed.</param>
    public async ValueTask ReturnAsync(string key, bool isLong, Session? session)
    {
        lock (gate)
        {
            busy--;
            loads[key].Count(-1, isLong);
            if (session is not null && !isDisposed)
            {
                idle.Add((key, session, clock.GetTimestamp()));
                session = null;
            }

            Forget(key);
            Admit();
        }

        await CloseAsync(session);
    }

    public static async ValueTask CloseAsync(Session? session)
    {
        try
        {
            await (session?.DisposeAsync() ?? ValueTask.CompletedTask);
        }
        catch (Exception fault) when (fault is System.Data.Common.DbException or IOException or InvalidOperationException)
        {
            // It was broken already.
        }
    }

    public async ValueTask DisposeAsync()
    {
        await sweeper.DisposeAsync();
        await admitter.DisposeAsync();
        lock (gate)
        {
            isDisposed = true;
        }

        await CloseIdleAsync(TimeSpan.Zero);
    }

    // The last quarter is kept for databases with nothing running, so that slow ones cannot take every connection.
    private bool MayStart(Load load, bool isLong) =>
        load.Running < options.MaxConnectionsEach
        && (!isLong || load.Long < (options.MaxConnectionsEach + 1) / 2)
        && busy < options.MaxConnections - (load.Running == 0 ? 0 : options.MaxConnections / 4);

    private void RequireRoom(Load load)
    {
        if (load.Waiting >= options.MaxWaitingEach)
        {
            throw new OverloadException($"{load.Waiting} queries are already waiting for this database.", isOneDatabase: true);
        }

        if (waiting.Count >= options.MaxWaiting)
        {
            throw new OverloadException($"{waiting.Count} queries are already waiting on this server.", isOneDatabase: false);
        }
    }

    // The database with the fewest queries running goes first; within one, the query that came first.
    private void Admit()
    {
        while (waiting.Count > 0 && waiting.Where(IsDue).MinBy(waiter => loads[waiter.Key].Running) is { } next)
        {
            var load = loads[next.Key];
            waiting.Remove(next);
            var own = idle.FindLastIndex(entry => entry.Key == next.Key);
            next.SetResult(own >= 0 ? (TakeIdle(own), null) : (null, IsFull ? TakeIdle(LeastMissed()) : null));
            (load.Waiting, load.GrewAt, busy) = (load.Waiting - 1, own >= 0 ? load.GrewAt : clock.GetTimestamp(), busy + 1);
            load.Count(1, next.IsLong);
        }

        if (waiting.Count > 0 && IsFull && !willAdmitAgain)
        {
            willAdmitAgain = admitter.Change(Patience, Timeout.InfiniteTimeSpan);
        }
    }

    // In a full pool a new connection closes another database's, which must then open it again. So a database gains one at a time,
    // and its quick queries take turns on those that it has.
    private bool IsDue(Waiter waiter) =>
        loads[waiter.Key] is var load && MayStart(load, waiter.IsLong)
        && (!IsFull || load.Running == load.Long || clock.GetElapsedTime(load.GrewAt) >= Patience
            || idle.Exists(entry => entry.Key == waiter.Key));

    private void AdmitAgain()
    {
        lock (gate)
        {
            willAdmitAgain = false;
            Admit();
        }
    }

    // By age alone, tenants that take turns would each find all of their connections closed.
    private int LeastMissed()
    {
        var richest = idle.CountBy(entry => entry.Key).MaxBy(count => count.Value).Key;
        return idle.FindIndex(entry => entry.Key == richest);
    }

    private async ValueTask<(Session? Own, Session? Surplus)> WaitAsync(Waiter waiter, CancellationToken ct)
    {
        try
        {
            return await waiter.Task.WaitAsync(options.WaitTimeout, clock, ct);
        }
        catch (Exception fault) when (fault is TimeoutException or OperationCanceledException)
        {
            lock (gate)
            {
                if (!waiting.Remove(waiter))
                {
                    return waiter.Task.Result;
                }

                loads[waiter.Key].Waiting--;
                Forget(waiter.Key);
            }

            ct.ThrowIfCancellationRequested();
            throw new OverloadException(
                $"No connection to the database came free in {options.WaitTimeout.TotalSeconds:0.#} s.", isOneDatabase: false);
        }
    }

    private void Forget(string key)
    {
        if (loads[key] is { Running: 0, Waiting: 0 })
        {
            loads.Remove(key);
        }
    }

    private Session TakeIdle(int index)
    {
        var session = idle[index].Session;
        idle.RemoveAt(index);
        return session;
    }

    private async Task CloseIdleAsync(TimeSpan age)
    {
        var old = new List<Session>();
        lock (gate)
        {
            while (idle.Count > 0 && clock.GetElapsedTime(idle[0].Since) >= age)
            {
                old.Add(TakeIdle(0));
            }
        }

        await Task.WhenAll(old.Select(session => CloseAsync(session).AsTask()));
    }

    private sealed class Load
    {
        public int Running { get; private set; }

        public int Long { get; private set; }

        public int Waiting { get; set; }

        /// <summary>When it last opened a connection, or else when its work began.</summary>
        public long GrewAt { get; set; }

        public void Count(int change, bool isLong) => (Running, Long) = (Running + change, isLong ? Long + change : Long);
    }

    private sealed class Waiter(string key, bool isLong)
        : TaskCompletionSource<(Session? Own, Session? Surplus)>(TaskCreationOptions.RunContinuationsAsynchronously)
    {
        public string Key => key;

        public bool IsLong => isLong;
    }
}
