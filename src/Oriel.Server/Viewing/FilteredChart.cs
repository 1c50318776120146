using System.Text.Json.Nodes;
using Oriel.Dashboards.Filtering;
using Oriel.Server.Access;
using Oriel.Server.Data;

namespace Oriel.Server.Viewing;

/// <summary>A dashboard's chart as Explore takes it, with the filters that apply to it among its own.</summary>
/// <param name="LeftOut">The ids of the applied filters that a chart's settings cannot express.</param>
internal sealed record FilteredChart(int DatasetId, JsonObject Params, IReadOnlyList<string> LeftOut)
{
    public static async Task<FilteredChart> OfAsync(
        string dashboard, int chart, ViewerRequest request, Viewer viewer, DataService data, CancellationToken ct)
    {
        // Settings hold SQL, so being able to see the dashboard is not enough.
        var open = OpenDashboard.Of(viewer, dashboard);
        var placed = open.Chart(viewer.OpenChart(chart).Id);
        var visit = await Visit.BeginAsync(data, open, request, ct);
        var filters = visit.FiltersOf(placed);
        var compiled = await visit.CompileAsync(visit.Requests(placed, placed.Saved.BuildQueries(placed.Dataset!, filters.Input)));
        var applied = filters.Indicators(compiled).Where(each => each.State == IndicatorState.Applied).Select(each => each.Id);
        var (settings, leftOut) = FilteredSettings.Of(placed.Saved, filters.Input, applied.ToHashSet());
        return new FilteredChart(placed.Dataset!.Id, settings, leftOut);
    }
}
