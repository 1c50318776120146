using System.Text.Json;
using Oriel.Dashboards.Filters;
using Oriel.Queries.Model;
using Oriel.Sql;

namespace Oriel.Dashboards.Filtering;

/// <summary>What one viewer has set on a dashboard: filter values, and the marks selected in charts.</summary>
internal sealed class FilterState(DashboardModel dashboard)
{
    private readonly Dictionary<string, object?> values = [];
    private readonly List<Selection> selections = [];

    public DashboardModel Dashboard => dashboard;

    public IReadOnlyList<Selection> Selections => selections;

    /// <summary>A name that the dashboard does not know is refused: ignoring it would show more rows than were asked for.</summary>
    /// <param name="filters">Superset's <c>filterState.value</c> by filter id. Null clears; one left out has its default.</param>
    /// <param name="crossFilters">By chart id, the selected values of each of the chart's fields.</param>
    public static FilterState Read(
        DashboardModel dashboard,
        IReadOnlyDictionary<string, JsonElement>? filters,
        IReadOnlyDictionary<int, Dictionary<string, JsonElement>?>? crossFilters = null)
    {
        var state = new FilterState(dashboard);
        foreach (var (id, json) in filters ?? Enumerable.Empty<KeyValuePair<string, JsonElement>>())
        {
            var filter = dashboard.FindFilter(id) ?? throw QueryException.ForAnyone(
                $"This dashboard has no filter '{id}'.", "If it was just edited, reload the page.");
            state.Set(filter, FilterValueReader.Read(filter, json));
        }

        foreach (var (chartId, fields) in crossFilters?.OrderBy(pair => pair.Key).ToList() ?? [])
        {
            if (fields is { Count: > 0 })
            {
                state.Select(chartId, ReadFields(fields));
            }
        }

        return state;
    }

    /// <summary>Reads a click's values by field. One that is not a list is the only value.</summary>
    public static Dictionary<string, IReadOnlyList<object?>> ReadFields(IReadOnlyDictionary<string, JsonElement>? fields) =>
        fields?.ToDictionary(field => field.Key, field => FilterValues.Read(field.Value) switch
        {
            IReadOnlyList<object?> list => list,
            var one => [one],
        }) ?? [];

    /// <summary>In the shape that <see cref="FilterValueReader"/> gives.</summary>
    public object? ValueOf(DashboardFilter filter) => values.TryGetValue(filter.Id, out var value) ? value : filter.Default;

    /// <summary>Its default is its first option, which the caller has yet to look up and <see cref="Set"/>.</summary>
    public bool AwaitsFirstOption(DashboardFilter filter) =>
        filter is { DefaultsToFirst: true, Default: null } && !values.ContainsKey(filter.Id);

    public void Set(DashboardFilter filter, object? value)
    {
        if (filter.Kind == FilterKind.TimeColumn && value is IReadOnlyList<object?> and [string name]
            && dashboard.DatasetOf(filter)?.FindColumn(name)?.Kind != ColumnKind.Time)
        {
            throw QueryException.ForAnyone($"'{name}' is not one of the time columns of the filter '{filter.Name}'.");
        }

        values[filter.Id] = value;
    }

    public void Select(int chartId, IReadOnlyDictionary<string, IReadOnlyList<object?>> fields)
    {
        if (dashboard.FindCrossFilter(chartId) is not { } source || dashboard.FindChart(chartId) is not { Dataset: { } dataset } chart)
        {
            throw QueryException.ForAnyone($"The chart {chartId} does not filter other charts on this dashboard.");
        }

        // The grain and time column that the chart was drawn with decide what a click on its axis means.
        var drawn = ChartFilters.Of(this, chart).Input;
        var conditions = fields
            .SelectMany(field => chart.Saved.FiltersAt(dataset, drawn, field.Key, field.Value))
            .Select(condition => condition with { SourceId = source.Id });
        selections.Add(new Selection(source, dataset.Id, [.. conditions]));
    }
}

/// <summary>The marks selected in one chart, as conditions for the others.</summary>
internal sealed record Selection(CrossFilter Source, int DatasetId, IReadOnlyList<QueryFilter> Conditions);
