using Oriel.Dashboards;
using Oriel.Queries.Charts;
using Oriel.Queries.Model;
using Oriel.Server.Access;
using Oriel.Server.Data;
using Oriel.Server.Rest;
using Oriel.Server.Store;

namespace Oriel.Server.Viewing;

/// <summary>A dashboard in the hands of one viewer. One that is not stored, such as an editor's draft, grants no data.</summary>
internal sealed class OpenDashboard
{
    public OpenDashboard(Viewer viewer, DashboardEntity entity)
    {
        Viewer = viewer;
        Entity = entity;
        Through = ReferenceEquals(viewer.Catalog.Dashboards.Find(entity.Id), entity) ? entity : null;
        Model = Through is null ? Read(viewer.Catalog, entity) : viewer.Catalog.Derived(entity, Read);
    }

    public Viewer Viewer { get; }

    public DashboardEntity Entity { get; }

    public DashboardModel Model { get; }

    /// <summary>The stored dashboard, whose roles or guest token may grant its data.</summary>
    public DashboardEntity? Through { get; }

    public static OpenDashboard Of(Viewer viewer, string idOrSlug) => new(viewer, viewer.OpenDashboard(idOrSlug));

    public DashboardChart Chart(int id) => Model.FindChart(id) ?? throw ApiException.NotFound($"This dashboard has no chart {id}.");

    /// <summary>What a drill may show. Who has a dataset only through this dashboard gets no column that it does not show.</summary>
    public List<StoredColumn> DrillColumns(DatasetEntity dataset) =>
        !Model.Settings.AllowsDrill || !Viewer.CanRead(dataset, Through) ? []
        : Model.Settings.DrillsToAllColumns || Viewer.CanRead(dataset) ? [.. dataset.Columns]
        : [.. dataset.Columns.Where(column => Model.Shows(dataset.Id, column.ColumnName))];

    /// <param name="query">Built from what the dashboard has saved, never from a viewer's SQL.</param>
    public DataRequest Request(int datasetId, Query query, int? chartId = null) =>
        new(Viewer.Catalog.Datasets[datasetId], query) { Chart = Viewer.Catalog.Charts.Find(chartId), Through = Through };

    public static DashboardModel Read(Catalog catalog, DashboardEntity dashboard) => new(
        StoredJson.Parse(dashboard.PositionJson),
        StoredJson.Parse(dashboard.JsonMetadata),
        catalog.Charts.FindAll(dashboard.ChartIds).Select(chart => catalog.Derived(chart, Read)),
        id => catalog.Datasets.Find(id)?.Definition());

    public static DashboardChart Read(Catalog catalog, ChartEntity chart) =>
        new(chart.Id, chart.Name, SavedChart.Read(chart.VizType, chart.Params), catalog.Datasets.Find(chart.DatasetId)?.Definition());
}
