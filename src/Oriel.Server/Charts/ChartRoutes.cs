using Microsoft.AspNetCore.Http.HttpResults;
using Oriel.Server.Access;
using Oriel.Server.Dashboards;
using Oriel.Server.Hosting;
using Oriel.Server.Lists;
using Oriel.Server.Marks;
using Oriel.Server.Rest;
using Oriel.Server.Routing;
using Oriel.Server.Store;

namespace Oriel.Server.Charts;

internal sealed class ChartRoutes : IFeature
{
    private static Listing<ChartEntity> Listing() => Listings.OfAssets<ChartEntity>("Slice")
        .NewestFirst()
        .ByCreator("chart")
        .Text("slice_name", chart => chart.Name)
        .Text("description", chart => chart.Description)
        .Text("viz_type", chart => chart.VizType)
        .Text("datasource_type", _ => "table")
        .Number("datasource_id", chart => chart.DatasetId)
        .Time("last_saved_at", chart => chart.ChangedOn)
        .ToOne("last_saved_by", chart => chart.ChangedById)
        .Column("datasource_name", ListColumnKind.Text, (chart, catalog) => catalog.Datasets.Find(chart.DatasetId)?.Name)
        .Column("dashboards", ListColumnKind.ToMany, (chart, catalog) => catalog.DashboardsOf(chart).Select(dashboard => dashboard.Id))
        .Search("slice_name", "chart_all_text", (chart, catalog) =>
            [chart.Name, chart.Description, chart.VizType, catalog.Datasets.Find(chart.DatasetId)?.Name])
        .Switch("id", "chart_is_favorite", caller => MarkEntity.IsFavorite(caller, ItemKind.Chart))
        .Switch("id", "chart_owned_created_favored_by_me", caller =>
        {
            var (isFavorite, me) = (MarkEntity.IsFavorite(caller, ItemKind.Chart), caller.Viewer.User!.Id);
            return chart => chart.OwnerIds.Contains(me) || chart.CreatedById == me || chart.ChangedById == me || isFavorite(chart);
        })
        .Switch("id", "chart_is_certified", _ => chart => chart.CertifiedBy is not null);

    public void MapRoutes(RouteTable routes)
    {
        var read = routes.Group("/api/v1/chart", Allow.With(Permission.ReadCharts));
        var charts = new ResourceReads<ChartEntity>(read, "charts", Listing, (viewer, chart) => viewer.CanOpen(chart));
        charts.MapList(Show).Summary("Lists the charts that the caller may open.");
        charts.MapInfo<SaveChartRequest>(Permission.WriteCharts, "slice_name", "datasource_id");
        charts.MapRelated("owners", "dashboards");
        charts.MapItem(Show).Summary("A chart.");
        charts.MapItemByUuid(Show).Summary("A chart, by its uuid.");

        var write = routes.Group("/api/v1/chart", Allow.With(Permission.WriteCharts));
        write.MapPost("", CreateAsync).Summary("Saves a new chart.");
        write.MapPut("/{id:int}", UpdateAsync).Summary("Changes the given fields of a chart.");
        write.MapDeletes("chart", "charts", RemoveAsync).Summary("Deletes a chart, and takes it off its dashboards.");
    }

    private static ChartRow Show(ChartEntity chart, Viewer viewer) => new(chart, viewer);

    private static Task<Created<Saved<SaveChartRequest>>> CreateAsync(SaveChartRequest request, Viewer viewer, OrielDb db) =>
        db.ChangeAsync(viewer, async current =>
        {
            var chart = db.Add(request.Create(current)).Entity;
            await db.SaveChangesAsync();
            await DashboardCharts.SetDashboardsAsync(db, current, chart, request.Dashboards);
            return Writes.Created(chart.Echo(request));
        });

    private static async Task<Saved<SaveChartRequest>> UpdateAsync(int id, SaveChartRequest request, Viewer viewer, OrielDb db) =>
        (await db.ChangeAsync(viewer, async current =>
        {
            var chart = await db.EditAsync<ChartEntity>(id);
            current.RequireOwner(chart);
            request.Apply(chart, current);
            await DashboardCharts.SetDashboardsAsync(db, current, chart, request.Dashboards);
            return chart;
        })).Echo(request);

    private static Task<MessageResponse> RemoveAsync(int[] ids, Viewer viewer, OrielDb db) => db.ChangeAsync(viewer, async current =>
    {
        var answer = await db.DeleteOwnedAsync<ChartEntity>(current, ids);
        foreach (var dashboard in current.Catalog.Dashboards.Where(dashboard => dashboard.ChartIds.Exists(ids.Contains)))
        {
            DashboardCharts.Remove(await db.EditAsync<DashboardEntity>(dashboard.Id), ids);
        }

        return answer;
    });
}
