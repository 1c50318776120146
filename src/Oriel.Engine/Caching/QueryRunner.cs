using Oriel.Engine.Results;
using Oriel.Engine.Scans;
using Oriel.Queries.Planning;
using Oriel.Queries.PostProcessing;

namespace Oriel.Engine.Caching;

/// <summary>Answers a batch of queries on one connection: from the cache, from an equal query in flight, or else together.</summary>
internal sealed class QueryRunner
{
    private readonly Flights flights = new();
    private readonly ResultCache cache;
    private readonly Lazy<FastPaths> paths;
    private readonly TimeProvider clock;
    private readonly ISharedResults? shared;

    public QueryRunner(ResultCache cache, Lazy<FastPaths> paths, TimeProvider clock, ISharedResults? shared = null)
    {
        (this.cache, this.paths, this.clock, this.shared) = (cache, paths, clock, shared);
        shared?.Refreshed += refresh =>
        {
            paths.Value.Catalog.Forget(refresh.Connection, refresh.DatasetId);
            cache.Drop(refresh.Key);
        };
    }

    /// <summary>The cached result, if it is within its lifetime.</summary>
    public Served? FindFresh(string key, QueryJob job) =>
        !job.IsForced && cache.Find(key) is { } hit && IsYounger(hit, job.Lifetime) ? new Served(key, hit, IsCached: true) : null;

    public IReadOnlyList<Task<Served>> Run(ScanTarget target, IReadOnlyList<QueryJob> jobs, CancellationToken ct)
    {
        var started = new List<(QueryJob Job, Flight Flight)>();
        var answers = jobs.Select(job => ServeAsync(job.KeyOn(target.Key), job, started, ct)).ToList();
        if (started.Count > 0)
        {
            var fetching = StartAsync(target, started);
            for (var at = 0; at < started.Count; at++)
            {
                _ = flights.LandAsync(started[at].Flight, ItemAsync(fetching, at));
            }
        }

        return answers;
    }

    public Task PrepareRollupsAsync(ScanTarget target, IEnumerable<QueryJob> jobs, string filterId, bool isUrgent) =>
        paths.Value.Builder.PrepareAsync(target, jobs.SelectMany(job => job.Misses(CancellationToken.None)), filterId, isUrgent);

    /// <summary>One of the tasks that a batch gives once it has started.</summary>
    public static async Task<T> ItemAsync<T>(Task<Task<T>[]> batch, int at) => await (await batch)[at];

    private bool IsYounger(CachedResult result, TimeSpan age) => age > TimeSpan.Zero && clock.GetUtcNow() - result.ReadAt < age;

    private async Task<Served> ServeAsync(string key, QueryJob job, List<(QueryJob, Flight)> started, CancellationToken ct)
    {
        if (FindFresh(key, job) is { } hit)
        {
            return hit;
        }

        // A refresh must see what changed before it was asked for, so it joins nothing.
        var flight = flights.Join(key, job.IsForced, out var isNew);
        if (isNew)
        {
            started.Add((job, flight));
        }

        // This caller never leaves the flight, so it is fetched to the end.
        if (!job.IsForced && job.Lifetime > TimeSpan.Zero && cache.Find(key) is { } old && IsYounger(old, job.Lifetime + job.StaleFor))
        {
            return new Served(key, old, IsCached: true, IsStale: !IsYounger(old, job.Lifetime));
        }

        var result = await flights.WaitAsync(flight, ct);
        return new Served(key, result, IsCached: result.IsShared);
    }

    private async Task<Task<CachedResult>[]> StartAsync(ScanTarget target, List<(QueryJob Job, Flight Flight)> started)
    {
        var start = clock.GetTimestamp();
        var found = await FindAgainAsync(started);
        var misses = started.Select((item, at) =>
            found[at] is null && !IsDirect(target, item.Job) ? item.Job.Misses(item.Flight.Cancel).ToList() : []).ToList();
        var answers = new Queue<Task<Answer>>(paths.Value.Dispatcher.Run(target, [.. misses.SelectMany(statements => statements)]));
        return
        [
            .. started.Select((item, at) => found[at] is { } result
                ? Task.FromResult(result)
                : misses[at].Count == 0 ? FetchDirectlyAsync(target, item.Job, item.Flight)
                : FinishAsync(target, item.Job, item.Flight.Key, misses[at].ConvertAll(_ => answers.Dequeue()), start)),
        ];
    }

    // An equal flight can have landed since the first look, here or on another replica.
    private async ValueTask<CachedResult?[]> FindAgainAsync(List<(QueryJob Job, Flight Flight)> started)
    {
        var found = started.Select(item => FindFresh(item.Flight.Key, item.Job)?.Result).ToArray();
        var wanted = started.Index()
            .Where(each => found[each.Index] is null && !each.Item.Job.IsForced && IsShareable(each.Item.Job))
            .ToList();
        if (shared is not null && wanted.Count > 0)
        {
            foreach (var ((at, (job, flight)), result) in wanted.Zip(await shared.FindAsync(wanted.ConvertAll(each => each.Item.Flight.Key))))
            {
                if (result is not null && IsYounger(result, job.Lifetime))
                {
                    cache.Keep(flight.Key, found[at] = result, result.ReadAt + job.Lifetime + job.StaleFor);
                }
            }
        }

        return found;
    }

    private static bool IsShareable(QueryJob job) => job.Lifetime > TimeSpan.Zero && !job.KeepsTable;

    // Raw rows are the large results, and keeping them as objects would cost more than reading them. SQLite's types show only in all rows.
    private static bool IsDirect(ScanTarget target, QueryJob job) =>
        job is { IsUngrouped: true, KeepsTable: false, Steps.Count: 0, Query.Offsets.Count: 0 }
            && target is { RunToJson: not null, Dialect.StoresTimesAsText: false };

    private async Task<CachedResult> FetchDirectlyAsync(ScanTarget target, QueryJob job, Flight flight)
    {
        var (readAt, start) = (clock.GetUtcNow(), clock.GetTimestamp());
        if (job.IsForced)
        {
            paths.Value.Catalog.Forget(target.Key, job.DatasetId);
        }

        var body = await target.RunToJson!(job.Query, flight.Cancel);
        var note = SummaryPlan.Of(job.Query.Select, target.Dialect, out var reason) is null ? reason : Detour.NotBuilt;
        return Keep(
            target,
            job,
            flight.Key,
            new CachedResult(body, null, readAt, AnswerPath.Database, note.Explain()) { QueryTime = clock.GetElapsedTime(start) });
    }

    private async Task<CachedResult> FinishAsync(ScanTarget target, QueryJob job, string key, List<Task<Answer>> statements, long start)
    {
        var answers = await Task.WhenAll(statements);
        var answered = clock.GetTimestamp();
        var table = Labelling.Apply(answers[0].Table, job.Query);
        foreach (var (offset, answer) in job.Query.Offsets.Zip(answers.Skip(1)))
        {
            table = TimeComparison.Join(table, offset, Labelling.Apply(answer.Table, offset.Query));
        }

        var final = PostProcessor.Apply(table, job.Steps);
        var body = job.KeepsTable ? null : BodyWriter.Write(final, table.Rows.Count, job.Query);
        var slowest = answers.MinBy(answer => answer.Path)!;
        var readAt = answers.Min(answer => answer.ReadAt);
        return Keep(target, job, key, new CachedResult(body, job.KeepsTable ? final : null, readAt, slowest.Path, slowest.Detour?.Explain())
        {
            QueryTime = clock.GetElapsedTime(start, answered),
            ProcessTime = clock.GetElapsedTime(answered),
        });
    }

    private CachedResult Keep(ScanTarget target, QueryJob job, string key, CachedResult result)
    {
        if (job.Lifetime > TimeSpan.Zero)
        {
            cache.Keep(key, result, result.ReadAt + job.Lifetime + job.StaleFor);
            shared?.Share(key, result, job.Lifetime, job.IsForced ? new Refresh(key, target.Key, job.DatasetId) : null);
        }

        return result;
    }
}
