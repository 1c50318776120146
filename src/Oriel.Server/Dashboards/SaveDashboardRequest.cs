using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Oriel.Server.Access;
using Oriel.Server.Rest;
using Oriel.Server.Store;

namespace Oriel.Server.Dashboards;

internal sealed partial record SaveDashboardRequest : AssetRequest
{
    public const string Untitled = "Untitled dashboard";

    public string? DashboardTitle { get; init; }

    public Clearable<string> Slug { get; init; }

    public Clearable<string> Description { get; init; }

    /// <summary>The charts that a layout places become the dashboard's charts.</summary>
    public Clearable<string> PositionJson { get; init; }

    /// <summary>It may hold the layout, as <c>positions</c>.</summary>
    public Clearable<string> JsonMetadata { get; init; }

    public Clearable<string> Css { get; init; }

    public bool? Published { get; init; }

    public List<int>? Roles { get; init; }

    public Clearable<string> CertifiedBy { get; init; }

    public Clearable<string> CertificationDetails { get; init; }

    public List<int>? Tags { get; init; }

    public int? ThemeId { get; init; }

    public DashboardEntity Create(Viewer viewer)
    {
        var dashboard = new DashboardEntity { Title = Untitled };
        Apply(dashboard, viewer);
        return dashboard;
    }

    public void Apply(DashboardEntity dashboard, Viewer viewer)
    {
        var catalog = viewer.Catalog;
        Field.Unused(Tags is [_, ..], "tags", "tags");
        Field.Unused(ThemeId is not null, "theme_id", "themes");
        ApplyCommon(dashboard, viewer);
        dashboard.Title = DashboardTitle is null ? dashboard.Title : Field.Name(DashboardTitle, "dashboard_title");
        dashboard.Slug = Slug.IsGiven && Slug.Value != dashboard.Slug ? FreeSlug(dashboard, catalog) : dashboard.Slug;
        dashboard.Description = Field.NullIfBlank(Description.Or(dashboard.Description));
        dashboard.Css = Field.NullIfBlank(Css.Or(dashboard.Css));
        dashboard.CertifiedBy = Field.NullIfBlank(CertifiedBy.Or(dashboard.CertifiedBy));
        dashboard.CertificationDetails = Field.NullIfBlank(CertificationDetails.Or(dashboard.CertificationDetails));

        var before = DashboardSharing.UsesOf(dashboard, catalog);
        ApplyContent(dashboard, catalog);
        var after = DashboardSharing.UsesOf(dashboard, catalog);
        DashboardSharing.RequireMayAdd(viewer, [.. after.Except(before)], "json_metadata");

        var shared = dashboard.Published ? dashboard.RoleIds : [];
        dashboard.Published = Published ?? dashboard.Published;
        dashboard.RoleIds = Roles is null ? dashboard.RoleIds : Field.Ids(Roles, catalog.Roles, "roles");
        if (dashboard.Published && dashboard.RoleIds.Except(shared).Any())
        {
            DashboardSharing.RequireReadable(viewer, after.Select(use => use.DatasetId), "roles");
        }
    }

    [GeneratedRegex(@"[^\w-]")]
    private static partial Regex NotInSlug();

    private string? FreeSlug(DashboardEntity dashboard, Catalog catalog) =>
        NotInSlug().Replace(Field.Line(Slug.Value ?? "", "slug", 255).Replace(' ', '-'), "") switch
        {
            "" => null,
            var slug when slug.All(char.IsAsciiDigit) =>
                throw ApiException.BrokenRule("slug", "Add a letter: a number would be read as an id."),
            var slug when slug.ToUpperInvariant()
                is "LIST" or "NEW" or "EXPORT" or "IMPORT" or "RELATED" or "PERMALINK" or "_INFO" or "FAVORITE_STATUS" =>
                throw ApiException.BrokenRule("slug", $"Oriel uses the address '{slug}' itself. Choose another."),
            var slug when catalog.FindDashboard(slug) is { } other && other.Id != dashboard.Id =>
                throw ApiException.BrokenRule("slug", "Must be unique"),
            var slug => slug,
        };

    private void ApplyContent(DashboardEntity dashboard, Catalog catalog)
    {
        var position = PositionJson.IsGiven && PositionJson.Value != dashboard.PositionJson
            ? Field.JsonObject(PositionJson.Value, "position_json") ?? []
            : null;
        if (JsonMetadata.IsGiven)
        {
            var metadata = Field.JsonObject(JsonMetadata.Value, "json_metadata") ?? [];
            position = metadata.Remove("positions", out var inside) && inside is JsonObject given ? given : position;
            dashboard.JsonMetadata = metadata.ToJsonString();
        }

        if (position is not null)
        {
            dashboard.PositionJson = position.ToJsonString();
            dashboard.ChartIds = position.Count == 0
                ? dashboard.ChartIds
                : [.. catalog.Charts.FindAll(DashboardCharts.PlacedIn(position)).Select(chart => chart.Id)];
        }
    }
}
