using Oriel.Dashboards.Filters;
using Oriel.Engine.Scans;
using Oriel.Queries.Model;
using Oriel.Server.Access;
using Oriel.Server.Data;
using Oriel.Server.Hosting;
using Oriel.Server.Routing;

namespace Oriel.Server.Viewing;

internal sealed record PrepareRequest : DashboardRequest
{
    /// <summary>The id of the filter that the viewer is about to use. Left out, the cross-filters in use are meant, or else all.</summary>
    public string? Filter { get; init; }

    /// <summary>Answers only when the summaries are built.</summary>
    public bool Wait { get; init; }
}

/// <summary>Lets a dashboard's page say what the viewer may do next, so that rollups are ready by then.</summary>
internal sealed partial class RollupRoutes : IFeature
{
    // Later ones get their summaries when they get the focus.
    private const int MaxFilters = 8;

    public void MapRoutes(RouteTable routes) => routes.Group("/api/v1/dashboard/{dashboard}", Allow.Viewers)
        .MapPost("/prepare", PrepareAsync)
        .WithoutCsrfCheck()
        .WithBodyLimit(ViewerRequest.MaxBytes)
        .Summary("Starts to build the rollups that answer new values of a dashboard's filters, if its sources are slow.");

    private static async Task<IResult> PrepareAsync(
        string dashboard, PrepareRequest request, Viewer viewer, DataService data, FastPaths paths, ILogger<RollupRoutes> log)
    {
        var open = OpenDashboard.Of(viewer, dashboard);
        var charts = open.Model.Charts
            .Where(chart =>
                chart.Dataset is { } dataset && paths.Builder.MayWant(dataset.Id) && request.Charts?.Contains(chart.Id) != false)
            .Select(chart => chart.Id)
            .ToList();
        if (charts.Count > 0)
        {
            request = request with { Charts = charts, Force = false };
            var visit = await Visit.BeginAsync(data, open, request, CancellationToken.None);
            var building = Task.Run(() => BuildAsync(data, visit, request, log));
            await (request.Wait ? building : Task.CompletedTask);
        }

        return TypedResults.Accepted(uri: (string?)null);
    }

    private static async Task BuildAsync(DataService data, Visit visit, PrepareRequest request, ILogger log)
    {
        try
        {
            foreach (var id in FiltersToPrepare(visit, request))
            {
                var isUrgent = request.Filter is not null || visit.State.Selections.Count > 0;
                await data.PrepareRollupsAsync(visit.Open.Viewer, RequestsFor(id, visit, request), visit.Options, id, isUrgent);
            }
        }
        catch (Exception fault) when (fault is not (QueryException or ObjectDisposedException))
        {
            Failed(log, fault);
        }
    }

    // After a click on a chart, another click is likelier than any filter.
    private static IEnumerable<string> FiltersToPrepare(Visit visit, PrepareRequest request) =>
        request.Filter is { } id ? [id]
        : visit.State.Selections.Count > 0 ? visit.State.Selections.Select(selection => selection.Source.Id).Take(MaxFilters)
        : visit.Open.Model.Filters.Where(filter => AnyValueOf(filter) is not null).Select(filter => filter.Id).Take(MaxFilters);

    // Only a filter with a value shows in the queries. A cross-filter has one already.
    private static List<DataRequest> RequestsFor(string id, Visit visit, PrepareRequest request)
    {
        if (visit.Open.Model.FindFilter(id) is not { } filter || AnyValueOf(filter) is not { } any)
        {
            return ChartPlan.RequestsOf(visit, request);
        }

        var actual = visit.State.ValueOf(filter);
        visit.State.Set(filter, any);
        var requests = ChartPlan.RequestsOf(visit, request);
        visit.State.Set(filter, actual);
        return requests;
    }

    private static object? AnyValueOf(DashboardFilter filter) => filter.Kind switch
    {
        FilterKind.Select => new object?[] { null },
        FilterKind.Range => new object?[] { 0L, 1L },
        FilterKind.Time => "2000-01-01 : 2000-01-02",
        _ => null,
    };

    [LoggerMessage(LogLevel.Error, "Rollups could not be built.")]
    private static partial void Failed(ILogger log, Exception fault);
}
