using System.Text.Json;
using Oriel.Dashboards.Filtering;
using Oriel.Queries.Compiling;
using Oriel.Queries.Model;
using Oriel.Server.Access;
using Oriel.Server.Data;
using Oriel.Server.Rest;
using Oriel.Server.Store;

namespace Oriel.Server.Viewing;

/// <summary>A dashboard's charts as one batch of queries, so that the engine can share scans among them.</summary>
internal sealed partial class DashboardData(DataService data, Repeats repeats, ILogger<DashboardData> log) : IDashboardQueries
{
    public async Task<IResult> StreamAsync(OpenDashboard open, DashboardRequest request, CancellationToken ct)
    {
        var key = open.Through is null || request.Force
            ? null
            : repeats.KeyOf(open.Viewer, $"{open.Through.Id}{JsonSerializer.Serialize(request, ApiJson.Options)}");
        if (key is not null && repeats.Find<KnownLine[]>(key) is { } known && AnswerAgain(open.Viewer, known) is { } again)
        {
            return new ChartLines(again);
        }

        var visit = await Visit.BeginAsync(data, open, request, ct);
        var plans = ChartPlan.AllOf(visit, request);
        var started = data.Start(open.Viewer, [.. plans.SelectMany(plan => plan.Requests)], visit.Options, ct);
        var lines = new List<Task<ChartLine>>(plans.Count);
        var taken = 0;
        foreach (var plan in plans)
        {
            lines.Add(AnswerAsync(visit, plan, [.. started.Skip(taken).Take(plan.Requests.Count)]));
            taken += plan.Requests.Count;
        }

        // A request whose answers were all cached is one that comes again and again.
        if (key is not null && !visit.HasAskedForOptions
            && lines.TrueForAll(line => line is { IsCompletedSuccessfully: true, Result.Error: null }))
        {
            KnownLine[] kept = [.. lines.Select(line => KnownLine.Of(line.Result))];
            repeats.Keep(key, kept, [.. kept.SelectMany(line => line.Queries)]);
        }

        return new ChartLines(lines);
    }

    public async Task<IReadOnlyList<DataRequest>> ForAsync(Viewer viewer, DashboardEntity dashboard, int? chartId, CancellationToken ct)
    {
        var request = new DashboardRequest { Charts = chartId is { } id ? [id] : null };
        return ChartPlan.RequestsOf(await Visit.BeginAsync(data, new OpenDashboard(viewer, dashboard), request, ct), request);
    }

    private List<Task<ChartLine>>? AnswerAgain(Viewer viewer, KnownLine[] known)
    {
        var lines = new List<Task<ChartLine>>(known.Length);
        foreach (var (line, queries) in known)
        {
            if (repeats.Answer(viewer, queries) is not { } results)
            {
                return null;
            }

            lines.Add(Task.FromResult(line with { Result = results }));
        }

        return lines;
    }

    private async Task<ChartLine> AnswerAsync(Visit visit, ChartPlan plan, Task<QueryResult>[] answers)
    {
        try
        {
            var results = plan.Problem is null ? await Task.WhenAll(answers) : throw plan.Problem;
            return new ChartLine(plan.ChartId, results, plan.Filters!.Indicators([.. results.Select(result => result.Compiled)]));
        }
        catch (QueryException problem)
        {
            return await ExplainAsync(visit, plan, problem);
        }
    }

    /// <summary>What the failed query was, and which filters were in it, is what its author needs to mend it.</summary>
    private async Task<ChartLine> ExplainAsync(Visit visit, ChartPlan plan, QueryException problem)
    {
        var viewer = visit.Open.Viewer;
        var message = DataErrors.Text(problem, viewer);
        if (message != problem.MessageWithHint)
        {
            LogHiddenCause(log, plan.ChartId, visit.Open.Entity.Id, problem.MessageWithHint.ReplaceLineEndings(" "));
        }

        var compiled = await TryCompileAsync(visit, plan);
        var known = plan.Filters?.Indicators(compiled).FindAll(each => compiled.Count > 0 || each.Reason == IndicatorReason.Required);
        var sql = viewer.SeesSql && compiled.Count > 0 ? string.Concat(compiled.Select(QueryResult.SqlOf)) : null;
        return new ChartLine(plan.ChartId, Filters: known, Error: new ChartError(message, DataErrors.Status(problem), sql));
    }

    private static async Task<IReadOnlyList<CompiledQuery>> TryCompileAsync(Visit visit, ChartPlan plan)
    {
        try
        {
            return await visit.CompileAsync(plan.Requests);
        }
        catch (QueryException)
        {
            return [];
        }
    }

    [LoggerMessage(LogLevel.Warning, "Chart {ChartId} of dashboard {DashboardId} failed for a guest, who was not told why: {Cause}")]
    private static partial void LogHiddenCause(ILogger log, int chartId, int dashboardId, string cause);

    private sealed record KnownLine(ChartLine Line, Repeat[] Queries)
    {
        public static KnownLine Of(ChartLine line) => new(line with { Result = null }, [.. line.Result!.Select(result => result.Repeat)]);
    }
}
