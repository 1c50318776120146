using Oriel.Engine.Caching;
using Oriel.Queries.Compiling;
using Oriel.Queries.Model;
using Oriel.Queries.Results;
using Oriel.Server.Access;

namespace Oriel.Server.Data;

/// <summary>The one way to a dataset's rows: access, tenant, templates, row rules, cache, and only then the database.</summary>
internal sealed class DataService(Sources sources, QueryTelemetry telemetry)
{
    /// <summary>Starts a batch, whose queries can share scans. Each task ends when its own result is ready, and fails alone.</summary>
    public IReadOnlyList<Task<QueryResult>> Start(
        Viewer viewer, IReadOnlyList<DataRequest> requests, DataOptions options, CancellationToken ct)
    {
        var results = new Task<QueryResult>[requests.Count];
        foreach (var group in requests.Index().GroupBy(each => each.Item.Dataset.DatabaseId))
        {
            var batch = StartAsync(viewer, [.. group.Select(each => each.Item)], options, ct);
            foreach (var (place, each) in group.Index())
            {
                results[each.Index] = QueryRunner.ItemAsync(batch, place);
            }
        }

        return results;
    }

    public Task<QueryResult> RunAsync(Viewer viewer, DataRequest request, DataOptions options, CancellationToken ct) =>
        QueryRunner.ItemAsync(StartAsync(viewer, [request], options, ct), 0);

    /// <summary>The result as values, which are cached and shared: never change them.</summary>
    public async Task<ResultTable> TableAsync(Viewer viewer, DataRequest request, DataOptions options, CancellationToken ct)
    {
        var source = await OpenAsync(viewer, request, ct);
        var job = await source.PlanAsync(request, options, ct);
        return (await sources.Runner.Run(source.Target, [job with { KeepsTable = true }], ct)[0]).Result.Table!;
    }

    public async Task<CompiledQuery> CompileAsync(Viewer viewer, DataRequest request, DataOptions options, CancellationToken ct) =>
        (await (await OpenAsync(viewer, request, ct)).PlanAsync(request, options, ct)).Query;

    /// <summary>
    /// Builds the summaries that let one filter take any value. It ends when they are built, and skips queries that fail.
    /// </summary>
    /// <param name="requests">Queries in which the filter has some value, whichever.</param>
    /// <param name="isUrgent">A viewer is about to use the filter.</param>
    public Task PrepareRollupsAsync(
        Viewer viewer, IReadOnlyList<DataRequest> requests, DataOptions options, string filterId, bool isUrgent) =>
        Task.WhenAll(requests.GroupBy(request => request.Dataset.DatabaseId).Select(async group =>
        {
            try
            {
                var source = await OpenAsync(viewer, group.First(), CancellationToken.None);
                var plans = group.Select(request => source.PlanAsync(request, options, CancellationToken.None).AsTask()).ToList();
                await ((Task)Task.WhenAll(plans)).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
                var jobs = plans.Where(plan => plan.IsCompletedSuccessfully).Select(plan => plan.Result);
                await sources.Runner.PrepareRollupsAsync(source.Target, jobs, filterId, isUrgent);
            }
            catch (QueryException)
            {
                // The charts themselves will tell the viewer.
            }
        }));

    private ValueTask<Source> OpenAsync(Viewer viewer, DataRequest request, CancellationToken ct) =>
        sources.OpenAsync(viewer, viewer.Catalog.Databases[request.Dataset.DatabaseId], ct);

    private async Task<Task<QueryResult>[]> StartAsync(
        Viewer viewer, IReadOnlyList<DataRequest> requests, DataOptions options, CancellationToken ct)
    {
        var start = sources.Clock.GetTimestamp();
        var source = await OpenAsync(viewer, requests[0], ct);
        var plans = requests.Select(PlanAsync).ToList();

        // A query that waits for a look-up runs alone, rather than hold the others up.
        var ready = plans.FindAll(plan => plan.IsCompletedSuccessfully);
        var answers = ready.Zip(sources.Runner.Run(source.Target, ready.ConvertAll(plan => plan.Result.Job), ct)).ToDictionary();
        return [.. plans.Select(FinishAsync)];

        async Task<(QueryJob Job, TimeSpan Took)> PlanAsync(DataRequest request)
        {
            var planning = sources.Clock.GetTimestamp();
            return (await source.PlanAsync(request, options, ct), sources.Clock.GetElapsedTime(planning));
        }

        async Task<QueryResult> FinishAsync(Task<(QueryJob Job, TimeSpan Took)> plan)
        {
            var (job, took) = await plan;
            try
            {
                var served = await (answers.GetValueOrDefault(plan) ?? sources.Runner.Run(source.Target, [job], ct)[0]);
                var total = sources.Clock.GetElapsedTime(start);
                var result = new QueryResult(job, served, viewer.SeesSql, took, total);
                telemetry.Answered(result.Source, total);
                return result;
            }
            catch (QueryException fault) when (fault.GetType() == typeof(QueryException) && job.Query.Warnings.Count > 0)
            {
                // What the template did may be why the database refused it.
                var hint = string.Join(' ', job.Query.Warnings.Prepend(fault.Hint).OfType<string>());
                throw new QueryException(fault.Message, hint, fault) { GuestMessage = fault.GuestMessage };
            }
        }
    }
}
