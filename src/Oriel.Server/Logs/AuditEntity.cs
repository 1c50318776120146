using System.Text.Json;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;
using Oriel.Server.Store;

namespace Oriel.Server.Logs;

/// <summary>What the two logs have in common. Names are copied, so that an entry outlives what it speaks of.</summary>
internal abstract class LogEntity
{
    public long Id { get; set; }

    public DateTime Time { get; set; }

    /// <summary>A user's name, a guest's after <c>guest:</c>, or null for the server and its commands.</summary>
    public string? Actor { get; set; }
}

/// <summary>Who did what. It names the fields that changed and never holds their values, so it holds no secret.</summary>
internal sealed class AuditEntity : LogEntity
{
    public required string Action { get; set; }

    /// <summary>Such as <c>dashboard</c>.</summary>
    public string? Kind { get; set; }

    public int? ItemId { get; set; }

    public string? Name { get; set; }

    public string? Details { get; set; }

    public string? Address { get; set; }

    /// <summary>Null for a change that is the server's own bookkeeping.</summary>
    public static AuditEntity? Of(CatalogChange change, OrielDb db)
    {
        var catalog = db.Store.Catalog;
        (string Kind, string? Name)? subject = change.Row switch
        {
            DatabaseEntity database => ("database", database.Name),
            DatasetEntity dataset => ("dataset", dataset.Name),
            ChartEntity chart => ("chart", chart.Name),
            DashboardEntity dashboard => ("dashboard", dashboard.Title),
            UserEntity when change.Fields is [nameof(UserEntity.EndedSessions)] => null,
            UserEntity user => ("user", user.Username),
            GroupEntity group => ("group", group.Name),
            RoleEntity role => ("role", role.Name),
            RowRuleEntity rule => ("row rule", rule.Name),
            ApiKeyEntity key => ("API key", key.Name),
            EmbedEntity embed => ("embed", catalog.Dashboards.Find(embed.DashboardId)?.Title),
            RevocationEntity revocation => ("revocation", catalog.Dashboards.Find(revocation.DashboardId)?.Title),
            _ => null,
        };
        return subject is not var (kind, name) ? null : new()
        {
            Time = change.Row.ChangedOn,
            Actor = catalog.Users.Find(db.UserId)?.Username,
            Action = change.State switch { EntityState.Added => "created", EntityState.Deleted => "deleted", _ => "changed" },
            Kind = kind,
            ItemId = change.Row.Id,
            Name = name,
            Details = change.Fields.Count == 0
                ? null
                : string.Join(", ", change.Fields.Where(field => field != nameof(UserEntity.Stamp)).Select(InWords)),
            Address = db.Address,
        };
    }

    /// <summary>A stored property's name as people know it.</summary>
    public static string InWords(string property) => JsonNamingPolicy.SnakeCaseLower.ConvertName(property) switch
    {
        "password_hash" => "password",
        "secrets" => "connection or tenant routes",
        "position_json" => "layout",
        "json_metadata" => "filters or settings",
        "params" => "settings",
        "viz_type" => "chart type",
        "main_dttm_col" => "main time column",
        "sql" => "SQL",
        "css" => "CSS",
        "slug" => "address",
        var name => name.Replace("_ids", "s", StringComparison.Ordinal).Replace("_id", "", StringComparison.Ordinal).Replace('_', ' '),
    };

    private sealed class Configuration : IEntityTypeConfiguration<AuditEntity>
    {
        public void Configure(EntityTypeBuilder<AuditEntity> builder) => builder.ToTable("audit_log").HasIndex(entry => entry.Time);
    }
}
