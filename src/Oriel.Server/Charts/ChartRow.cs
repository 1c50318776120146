using System.Text.Json.Nodes;
using Oriel.Server.Access;
using Oriel.Server.Rest;
using Oriel.Server.Store;

namespace Oriel.Server.Charts;

internal sealed record DashboardReference(int Id, string DashboardTitle, string? Slug);

internal sealed class ChartRow(ChartEntity chart, Viewer viewer) : AssetView(chart, viewer)
{
    public string SliceName => chart.Name;

    public string VizType => chart.VizType;

    public string? Description => chart.Description;

    public string Params => chart.Params;

    /// <summary>The settings as an object, with the chart's own id, type and dataset.</summary>
    public JsonObject FormData
    {
        get
        {
            var settings = JsonNode.Parse(chart.Params) as JsonObject ?? [];
            (settings["slice_id"], settings["viz_type"], settings["datasource"]) = (Id, VizType, $"{DatasourceId}__table");
            return settings;
        }
    }

    public string? QueryContext => chart.QueryContext;

    public int? CacheTimeout => chart.CacheTimeout;

    public string? CertifiedBy => chart.CertifiedBy;

    public string? CertificationDetails => chart.CertificationDetails;

    public int DatasourceId => chart.DatasetId;

    public string DatasourceType { get; } = "table";

    /// <summary>Null once the dataset has been deleted.</summary>
    public string? DatasourceNameText => Viewer.Catalog.Datasets.Find(chart.DatasetId)?.QualifiedName;

    public IReadOnlyList<DashboardReference> Dashboards =>
        [.. Viewer.Catalog.DashboardsOf(chart).Where(Viewer.IsListed).Select(row => new DashboardReference(row.Id, row.Title, row.Slug))];

    public DateTime LastSavedAt => ChangedOn;

    public Person? LastSavedBy => ChangedBy;

    public IReadOnlyList<string> Tags { get; } = [];

    public string Url => $"/explore/?slice_id={Id}";

    public string SliceUrl => Url;

    public bool CanEdit => Viewer.CanEdit(chart);
}
