using System.Text.Json;
using Oriel.Dashboards.Filtering;
using Oriel.Queries.Charts;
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
    public const int MaxCharts = 1000;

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
        var plans = Plan(visit, request);
        var started = data.Start(open.Viewer, [.. plans.SelectMany(plan => plan.Requests)], visit.Options, ct);
        var lines = new List<Task<ChartLine>>(plans.Count);
        var taken = 0;
        foreach (var plan in plans)
        {
            lines.Add(AnswerAsync(visit, plan, [.. started.Skip(taken).Take(plan.Requests.Count)], ct));
            taken += plan.Requests.Count;
        }

        // A request whose answers were all cached is one that comes again and again.
        if (key is not null && !visit.HasAskedForOptions && lines.TrueForAll(line => line is { IsCompletedSuccessfully: true, Result.Error: null }))
        {
            KnownLine[] kept = [.. lines.Select(line => new KnownLine(line.Result with { Result = null }, [.. line.Result.Result!.Select(result => result.Repeat)]))];
            repeats.Keep(key, kept, [.. kept.SelectMany(line => line.Queries)]);
        }

        return new ChartLines(lines);
    }

    public async Task<IReadOnlyList<DataRequest>> ForAsync(Viewer viewer, DashboardEntity dashboard, int? chartId, CancellationToken ct)
    {
        var request = new DashboardRequest { Charts = chartId is { } id ? [id] : null };
        return Requests(await Visit.BeginAsync(data, new OpenDashboard(viewer, dashboard), request, ct), request);
    }

    /// <summary>The queries of those of the charts that have any.</summary>
    public static List<DataRequest> Requests(Visit visit, DashboardRequest request) => [.. Plan(visit, request).SelectMany(plan => plan.Requests)];

    private static List<ChartPlan> Plan(Visit visit, DashboardRequest request) => request.Charts?.Count > MaxCharts
        ? throw ApiException.InvalidField("charts", $"At most {MaxCharts} charts in one request.")
        : [.. (request.Charts?.Distinct() ?? visit.Open.Model.Charts.Select(chart => chart.Id)).Select(id => Plan(visit, id, request.TableOf(id)))];

    private static ChartPlan Plan(Visit visit, int chartId, TableState? table)
    {
        try
        {
            var chart = visit.Open.Model.FindChart(chartId) ?? throw QueryException.ForAnyone($"This dashboard has no chart {chartId}.");
            var filters = visit.FiltersOf(chart);
            var queries = chart.Saved.BuildQueries(chart.Dataset!, table is null ? filters.Input : filters.Input with { Table = table });
            return new ChartPlan(chartId, filters, [.. queries.Select(query => visit.Request(chart.Dataset!.Id, query, chartId))]);
        }
        catch (QueryException problem)
        {
            return new ChartPlan(chartId, null, [], problem);
        }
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

    private async Task<ChartLine> AnswerAsync(Visit visit, ChartPlan plan, Task<QueryResult>[] answers, CancellationToken ct)
    {
        try
        {
            var results = plan.Problem is null ? await Task.WhenAll(answers) : throw plan.Problem;
            return new ChartLine(plan.ChartId, results, plan.Filters!.Indicators([.. results.Select(result => result.Compiled)]));
        }
        catch (QueryException problem)
        {
            // What the failed query was, and which filters were in it, is what its author needs to mend it.
            var viewer = visit.Open.Viewer;
            if (DataErrors.Text(problem, viewer) != problem.MessageWithHint)
            {
                LogHiddenCause(log, plan.ChartId, visit.Open.Entity.Id, problem.MessageWithHint.ReplaceLineEndings(" "));
            }

            var compiled = await TryCompileAsync(visit, plan, ct);
            var indicators = plan.Filters?.Indicators(compiled).FindAll(each => compiled.Count > 0 || each.Reason == IndicatorReason.Required);
            var sql = viewer.SeesSql && compiled.Count > 0 ? string.Concat(compiled.Select(QueryResult.SqlOf)) : null;
            return new ChartLine(plan.ChartId, Filters: indicators, Error: new ChartError(DataErrors.Text(problem, viewer), DataErrors.Status(problem), sql));
        }
    }

    private async Task<List<CompiledQuery>> TryCompileAsync(Visit visit, ChartPlan plan, CancellationToken ct)
    {
        try
        {
            return [.. await Task.WhenAll(plan.Requests.Select(async request => await data.CompileAsync(visit.Open.Viewer, request, visit.Options, ct)))];
        }
        catch (QueryException)
        {
            return [];
        }
    }

    [LoggerMessage(LogLevel.Warning, "Chart {ChartId} of dashboard {DashboardId} failed for a guest, who was not told why: {Cause}")]
    private static partial void LogHiddenCause(ILogger log, int chartId, int dashboardId, string cause);

    private sealed record KnownLine(ChartLine Line, Repeat[] Queries);

    private sealed record ChartPlan(int ChartId, ChartFilters? Filters, IReadOnlyList<DataRequest> Requests, QueryException? Problem = null);
}
