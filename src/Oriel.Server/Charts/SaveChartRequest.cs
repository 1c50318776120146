using Oriel.Server.Access;
using Oriel.Server.Rest;
using Oriel.Server.Store;

namespace Oriel.Server.Charts;

internal sealed record SaveChartRequest : AssetRequest
{
    public string? SliceName { get; init; }

    public int? DatasourceId { get; init; }

    public string? DatasourceType { get; init; }

    /// <summary>Accepted from Superset's clients. The id decides.</summary>
    public string? DatasourceName { get; init; }

    public string? VizType { get; init; }

    public Clearable<string> Params { get; init; }

    public Clearable<string> QueryContext { get; init; }

    public bool? QueryContextGeneration { get; init; }

    public Clearable<string> Description { get; init; }

    public Clearable<int?> CacheTimeout { get; init; }

    /// <summary>All the dashboards that it belongs to, among those that the caller may see.</summary>
    public List<int>? Dashboards { get; init; }

    public Clearable<string> CertifiedBy { get; init; }

    public Clearable<string> CertificationDetails { get; init; }

    public List<int>? Tags { get; init; }

    public ChartEntity Create(Viewer viewer)
    {
        var chart = new ChartEntity
        {
            Name = Field.Name(SliceName, "slice_name"),
            DatasetId = Field.Required(DatasourceId, "datasource_id"),
        };
        Apply(chart, viewer);
        return chart;
    }

    public void Apply(ChartEntity chart, Viewer viewer)
    {
        if (DatasourceType is not (null or "table"))
        {
            throw ApiException.InvalidField("datasource_type", "Must be 'table'. Save a query as a dataset to chart it.");
        }

        Field.Unused(Tags is [_, ..], "tags", "tags");
        ApplyCommon(chart, viewer);
        chart.Name = Field.Name(SliceName ?? chart.Name, "slice_name");
        chart.Description = Field.NullIfBlank(Description.Or(chart.Description));
        chart.CacheTimeout = Field.CacheTimeout(CacheTimeout.Or(chart.CacheTimeout));
        chart.CertifiedBy = Field.NullIfBlank(CertifiedBy.Or(chart.CertifiedBy));
        chart.CertificationDetails = Field.NullIfBlank(CertificationDetails.Or(chart.CertificationDetails));
        if (DatasourceId is not null || VizType is not null || Params.IsGiven || QueryContext.IsGiven)
        {
            ApplyQuery(chart, viewer);
        }

        chart.QueryContext = Field.JsonText(QueryContext, chart.QueryContext, "query_context");
    }

    // A dashboard can grant a chart's data to others, so owning the chart is not enough to change what it asks for.
    private void ApplyQuery(ChartEntity chart, Viewer viewer)
    {
        chart.DatasetId = viewer.Catalog.Datasets.Find(DatasourceId ?? chart.DatasetId) is { } dataset && viewer.CanRead(dataset)
            ? dataset.Id
            : throw ApiException.BrokenRule("datasource_id", "The dataset does not exist, or you may not read it.");
        var named = Field.JsonObject(Params.Value, "params")?["viz_type"]?.ToString();
        chart.VizType = Field.Name(VizType ?? named ?? chart.VizType, "viz_type");
        var settings = Field.NullIfBlank(Params.Or(chart.Params)) ?? "{}";

        // An export must not carry queries that no longer match the settings.
        chart.QueryContext = settings == chart.Params ? chart.QueryContext : null;
        chart.Params = settings;
    }
}
