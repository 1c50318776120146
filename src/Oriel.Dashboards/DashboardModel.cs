using System.Text.Json;
using Oriel.Dashboards.Filters;
using Oriel.Dashboards.Layouts;
using Oriel.Queries.Charts;
using Oriel.Queries.Datasets;
using Oriel.Sql;

namespace Oriel.Dashboards;

/// <summary>
/// A dashboard's <c>position</c> and <c>metadata</c>, read once, with every scope resolved. It is immutable and is never
/// written back, so the stored JSON keeps its unknown keys. Reading never throws: see <see cref="Problems"/>.
/// </summary>
internal sealed class DashboardModel
{
    public const int MaxFilters = 500;

    private readonly Dictionary<int, DashboardChart> chartsById;
    private readonly Dictionary<string, DashboardFilter> filtersById;
    private readonly Dictionary<string, HashSet<int>> chartsByFilter;
    private readonly ILookup<int, DashboardFilter> filtersByChart;
    private readonly Dictionary<int, CrossFilter> crossFilters;
    private readonly Func<int, Dataset?> findDataset;
    private readonly Lazy<ILookup<int, string>> shownColumns;
    private readonly List<FilterDivider> dividers = [];
    private readonly List<string> problems = [];

    /// <param name="charts">The charts that belong to the dashboard. A place that names any other stays empty.</param>
    /// <param name="findDataset">For the datasets that filters take their options from.</param>
    public DashboardModel(JsonElement position, JsonElement metadata, IEnumerable<DashboardChart> charts, Func<int, Dataset?> findDataset)
    {
        this.findDataset = findDataset;
        var stored = new ChartParams(metadata);
        var all = charts.DistinctBy(chart => chart.Id).ToDictionary(chart => chart.Id);
        var boxes = all.Values.Where(chart => chart.IsFilterBox).Select(box => box.Id).ToHashSet();
        Layout = LayoutReader.Read(position, all.Keys, boxes, problems);
        Settings = new DashboardSettings(stored);
        Charts =
        [
            .. Layout.Nodes.Where(node => node.Kind == NodeKind.Chart)
                .Select(node => all.GetValueOrDefault(node.ChartId ?? 0))
                .OfType<DashboardChart>()
                .DistinctBy(chart => chart.Id),
        ];
        chartsById = Charts.ToDictionary(chart => chart.Id);

        var fields = new LegacyFilterBoxes(stored, Layout, problems).Read(all);
        var read = Usable([.. fields, .. NativeFilters.Read(stored, Layout, dividers, problems)]);
        var colors = new FilterColors(read.Select(filter => filter.Color).OfType<int>());
        Filters = [.. read.Select(filter => filter with { Color = filter.Color ?? colors.Next() })];
        filtersById = Filters.ToDictionary(filter => filter.Id);
        chartsByFilter = Filters.ToDictionary(filter => filter.Id, filter => filter.Scope.ChartsIn(Layout));
        filtersByChart = Filters
            .SelectMany(filter => chartsByFilter[filter.Id].Select(chartId => (chartId, filter)))
            .ToLookup(pair => pair.chartId, pair => pair.filter);
        Cascade = new Cascade(Filters);
        shownColumns = new(() => ShownColumns.Of(this));
        crossFilters = CrossFilter.Read(stored, Layout, chartsById.Keys, new FilterColors(Filters.Select(filter => filter.Color!.Value)));
    }

    public Layout Layout { get; }

    public DashboardSettings Settings { get; }

    /// <summary>In reading order, without filter boxes.</summary>
    public IReadOnlyList<DashboardChart> Charts { get; }

    public IReadOnlyList<DashboardFilter> Filters { get; }

    public IReadOnlyList<FilterDivider> Dividers => dividers;

    public Cascade Cascade { get; }

    /// <summary>A sentence for each stored part that cannot be used.</summary>
    public IReadOnlyList<string> Problems => problems;

    public DashboardChart? FindChart(int id) => chartsById.GetValueOrDefault(id);

    public DashboardFilter? FindFilter(string id) => filtersById.GetValueOrDefault(id);

    public CrossFilter? FindCrossFilter(int chartId) => crossFilters.GetValueOrDefault(chartId);

    /// <summary>The filters whose scope holds the chart, in the dashboard's order.</summary>
    public IEnumerable<DashboardFilter> FiltersOver(int chartId) => filtersByChart[chartId];

    public IReadOnlySet<int> ChartsUnder(DashboardFilter filter) => chartsByFilter[filter.Id];

    public bool Shows(int datasetId, string column) => shownColumns.Value[datasetId].Contains(column);

    /// <summary>Where the filter's options come from. Exports can lose the dataset; a chart's that has the column stands in.</summary>
    public Dataset? DatasetOf(DashboardFilter filter) =>
        (filter.DatasetId is { } id ? findDataset(id) : null)
        ?? Charts.Where(chart => ChartsUnder(filter).Contains(chart.Id))
            .Select(chart => chart.Dataset)
            .FirstOrDefault(dataset => filter.HasColumn
                ? dataset?.FindColumn(filter.Column) is not null
                : dataset?.Columns.Any(column => column.Kind == ColumnKind.Time) == true);

    private List<DashboardFilter> Usable(List<DashboardFilter> filters)
    {
        foreach (var twins in filters.GroupBy(filter => filter.Id).Where(twins => twins.Count() > 1))
        {
            problems.Add($"Several filters have the id '{twins.Key}'. Only the first, '{twins.First().Name}', is used.");
        }

        if (filters.Count > MaxFilters)
        {
            problems.Add($"A dashboard can have {MaxFilters} filters. The other {filters.Count - MaxFilters} are left out.");
        }

        return [.. filters.DistinctBy(filter => filter.Id).Take(MaxFilters)];
    }
}
