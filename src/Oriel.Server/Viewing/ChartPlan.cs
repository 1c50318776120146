using Oriel.Dashboards.Filtering;
using Oriel.Queries.Charts;
using Oriel.Queries.Model;
using Oriel.Server.Data;
using Oriel.Server.Rest;

namespace Oriel.Server.Viewing;

/// <summary>The queries of one chart under a visit's filters, or why it has none.</summary>
internal sealed record ChartPlan(int ChartId, ChartFilters? Filters, IReadOnlyList<DataRequest> Requests, QueryException? Problem = null)
{
    public const int MaxCharts = 1000;

    /// <summary>One for each chart that the request names.</summary>
    public static List<ChartPlan> AllOf(Visit visit, DashboardRequest request)
    {
        if (request.Charts?.Count > MaxCharts)
        {
            throw ApiException.InvalidField("charts", $"At most {MaxCharts} charts in one request.");
        }

        var ids = request.Charts?.Distinct() ?? visit.Open.Model.Charts.Select(chart => chart.Id);
        return [.. ids.Select(id => Of(visit, id, request.TableOf(id)))];
    }

    public static List<DataRequest> RequestsOf(Visit visit, DashboardRequest request) =>
        [.. AllOf(visit, request).SelectMany(plan => plan.Requests)];

    private static ChartPlan Of(Visit visit, int chartId, TableState? table)
    {
        try
        {
            var chart = visit.Open.Model.FindChart(chartId) ?? throw QueryException.ForAnyone($"This dashboard has no chart {chartId}.");
            var filters = visit.FiltersOf(chart);
            var queries = chart.Saved.BuildQueries(chart.Dataset!, table is null ? filters.Input : filters.Input with { Table = table });
            return new ChartPlan(chartId, filters, visit.Requests(chart, queries));
        }
        catch (QueryException problem)
        {
            return new ChartPlan(chartId, null, [], problem);
        }
    }
}
