using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Oriel.Server.Store;

internal sealed class ChartEntity : AssetEntity, IHoldsSql
{
    /// <summary>Superset's <c>slice_name</c>.</summary>
    public required string Name { get; set; }

    /// <summary>A chart outlives its dataset, so that it can be pointed at another.</summary>
    public int DatasetId { get; set; }

    public string VizType { get; set; } = "table";

    /// <summary>A JSON object: Superset's form data.</summary>
    public string Params { get; set; } = "{}";

    /// <summary>Kept for export. Queries are built from <see cref="Params"/>.</summary>
    public string? QueryContext { get; set; }

    public string? Description { get; set; }

    /// <summary>Seconds.</summary>
    public int? CacheTimeout { get; set; }

    public string? CertifiedBy { get; set; }

    public string? CertificationDetails { get; set; }

    public Dictionary<string, int> SqlAuthors { get; set; } = [];

    public string?[] Settings() => [Params, QueryContext];

    private sealed class Configuration() : CatalogConfiguration<ChartEntity>("charts")
    {
        protected override void Customize(EntityTypeBuilder<ChartEntity> builder) => builder.Property(chart => chart.SqlAuthors).AsJson();
    }
}
