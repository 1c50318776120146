using Microsoft.AspNetCore.Http.HttpResults;
using Oriel.Server.Access;
using Oriel.Server.Auth;
using Oriel.Server.Charts;
using Oriel.Server.Datasets;
using Oriel.Server.Hosting;
using Oriel.Server.Lists;
using Oriel.Server.Marks;
using Oriel.Server.Rest;
using Oriel.Server.Routing;
using Oriel.Server.Store;

namespace Oriel.Server.Dashboards;

internal sealed class DashboardRoutes : IFeature
{
    private static Listing<DashboardEntity> Listing() => Listings.OfAssets<DashboardEntity>("Dashboard")
        .NewestFirst()
        .ByCreator("dashboard")
        .Text("dashboard_title", dashboard => dashboard.Title)
        .Text("slug", dashboard => dashboard.Slug)
        .Flag("published", dashboard => dashboard.Published)
        .ToMany("roles", dashboard => dashboard.RoleIds)
        .Search("dashboard_title", "title_or_slug", (dashboard, _) => [dashboard.Title, dashboard.Slug])
        .Switch("id", "dashboard_is_favorite", caller => MarkEntity.IsFavorite(caller, ItemKind.Dashboard))
        .Switch("id", "dashboard_is_editable", caller => caller.Viewer.CanEdit)
        .Switch("id", "dashboard_is_certified", _ => dashboard => dashboard.CertifiedBy is not null);

    public void MapRoutes(RouteTable routes)
    {
        // These hold saved SQL, so guests and visitors get a dashboard only through its view.
        var read = routes.Group("/api/v1/dashboard", Allow.With(Permission.ReadDashboards));
        var dashboards = new ResourceReads<DashboardEntity>(read, "dashboards", Listing, (viewer, row) => viewer.IsListed(row));
        dashboards.MapList((row, viewer) => new DashboardRow(row, viewer))
            .Summary("Lists the published dashboards that the caller may open, and their own drafts.");
        dashboards.MapInfo<SaveDashboardRequest>(Permission.WriteDashboards);
        dashboards.MapRelated("owners", "roles");
        read.MapGet("/{idOrSlug}", (string idOrSlug, ListCaller caller) =>
        {
            var dashboard = caller.Viewer.OpenDashboard(idOrSlug);
            return dashboards.Item(dashboard, new DashboardDetail(dashboard, caller.Viewer), caller);
        }).Summary("A dashboard as it is stored.");
        read.MapGet("/{idOrSlug}/charts", ChartsOf).Summary("Those of a dashboard's charts that the caller may open.");
        read.MapGet("/{idOrSlug}/datasets", DatasetsOf).Summary("Those of a dashboard's datasets that the caller may read.");
        read.MapGet("/{idOrSlug}/tabs", (string idOrSlug, Viewer viewer) => new ResultOf<DashboardTabs>(
            DashboardTabs.Of(viewer.OpenDashboard(idOrSlug))))
            .Summary("A dashboard's tabs, as a list and as a tree.");

        var write = routes.Group("/api/v1/dashboard", Allow.With(Permission.WriteDashboards));
        write.MapPost("", CreateAsync).Summary("Saves a new dashboard.");
        write.MapPut("/{id:int}", UpdateAsync).Summary("Changes the given fields. With an outdated version, the answer is 409.");
        write.MapPost("/{idOrSlug}/copy", CopyAsync).Summary("Saves a copy as the caller's draft.");
        write.MapDeletes("dashboard", "dashboards", (ids, viewer, db) => db.DeleteOwnedAsync<DashboardEntity>(viewer, ids))
            .Summary("Deletes a dashboard. Its charts stay.");
    }

    private static ResultOf<List<ChartRow>> ChartsOf(string idOrSlug, Viewer viewer) => new(
        [.. viewer.Catalog.Charts.FindAll(viewer.OpenDashboard(idOrSlug).ChartIds).Where(viewer.CanOpen).Select(
            chart => new ChartRow(chart, viewer))]);

    private static ResultOf<List<DatasetDetail>> DatasetsOf(string idOrSlug, Viewer viewer)
    {
        var ids = DashboardSharing.UsesOf(viewer.OpenDashboard(idOrSlug), viewer.Catalog).Select(use => use.DatasetId).Distinct();
        return new([.. viewer.Catalog.Datasets.FindAll(ids).Where(viewer.CanRead).Select(dataset => new DatasetDetail(dataset, viewer))]);
    }

    private static async Task<Created<Saved<SaveDashboardRequest>>> CreateAsync(SaveDashboardRequest request, Viewer viewer, OrielDb db) =>
        Writes.Created((await db.CreateAsync(viewer, request.Create)).Echo(request));

    private static async Task<Saved<SaveDashboardRequest>> UpdateAsync(int id, SaveDashboardRequest request, Viewer viewer, OrielDb db) =>
        (await db.UpdateAsync<DashboardEntity>(viewer, id, (dashboard, current) =>
        {
            current.RequireOwner(dashboard);
            request.Apply(dashboard, current);
        })).Echo(request);

    private static async Task<ResultOf<CopiedDashboard>> CopyAsync(string idOrSlug, DashboardCopy request, Viewer viewer, OrielDb db)
    {
        var copy = await db.ChangeAsync(viewer, current => request.SaveAsync(current.OpenDashboard(idOrSlug), current, db));
        return new(new(copy.Id, Jwt.Seconds(copy.ChangedOn)));
    }
}
