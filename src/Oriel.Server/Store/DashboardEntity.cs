using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Oriel.Server.Store;

internal sealed class DashboardEntity : AssetEntity, IHoldsSql
{
    public required string Title { get; set; }

    public string? Slug { get; set; }

    public string? Description { get; set; }

    /// <summary>A JSON object: Superset's <c>position</c>.</summary>
    public string PositionJson { get; set; } = "{}";

    /// <summary>A JSON object: Superset's <c>metadata</c>.</summary>
    public string JsonMetadata { get; set; } = "{}";

    public string? Css { get; set; }

    public bool Published { get; set; }

    public string? CertifiedBy { get; set; }

    public string? CertificationDetails { get; set; }

    /// <summary>The charts that belong to it, whether or not the layout places them. Access goes by this list, not by the layout.</summary>
    public List<int> ChartIds { get; set; } = [];

    /// <summary>If any, only these roles open it once it is published, and they get its charts' data with it.</summary>
    public List<int> RoleIds { get; set; } = [];

    public Dictionary<string, int> SqlAuthors { get; set; } = [];

    public string?[] Settings() => [JsonMetadata];

    private sealed class Configuration() : CatalogConfiguration<DashboardEntity>("dashboards")
    {
        protected override void Customize(EntityTypeBuilder<DashboardEntity> builder)
        {
            builder.HasIndex(dashboard => dashboard.Slug).IsUnique();
            builder.Property(dashboard => dashboard.SqlAuthors).AsJson();
        }
    }
}
