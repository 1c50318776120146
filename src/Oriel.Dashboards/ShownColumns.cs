using Oriel.Queries.Datasets;
using Oriel.Queries.Model;

namespace Oriel.Dashboards;

/// <summary>
/// The columns whose values a dashboard shows: those that its charts group by or list, and those that its filters offer.
/// A column that is only summed or averaged is not among them.
/// </summary>
internal static class ShownColumns
{
    /// <summary>By dataset id.</summary>
    public static ILookup<int, string> Of(DashboardModel dashboard)
    {
        var inCharts = dashboard.Charts.SelectMany(chart => NamesIn(chart).Select(name => (chart.Dataset, Name: name)));
        var inFilters = dashboard.Filters.Where(filter => filter.HasColumn).Select(filter => (dashboard.DatasetOf(filter), filter.Column));
        return inCharts.Concat<(Dataset? Dataset, string? Name)>(inFilters)
            .Where(column => column.Dataset?.FindColumn(column.Name) is not null)
            .ToLookup(column => column.Dataset!.Id, column => column.Name!);
    }

    private static List<string?> NamesIn(DashboardChart chart)
    {
        try
        {
            return chart.Dataset is null ? [] : [.. chart.Saved.BuildQueries(chart.Dataset).SelectMany(NamesIn)];
        }
        catch (QueryException)
        {
            return [];
        }
    }

    // Custom SQL counts only where it is just a column's name: LEFT(card, 4) does not show the card.
    private static IEnumerable<string?> NamesIn(Query query) => query.Columns
        .Select(column => column is SqlColumn custom ? custom.Sql : column.Label)
        .Append(query.IsTimeseries ? query.TimeColumn : null);
}
