using System.Text.Json.Nodes;
using Microsoft.EntityFrameworkCore;
using Oriel.Server.Access;
using Oriel.Server.Hosting;
using Oriel.Server.Logs;
using Oriel.Server.Rest;
using Oriel.Server.Routing;
using Oriel.Server.Store;

namespace Oriel.Server.Versions;

internal sealed class VersionRoutes : IFeature
{
    private static readonly string[] Bookkeeping =
        ["version", "changed_on", "changed_by_id", "query_context", "sql_authors", "is_virtual", "qualified_name"];

    public void MapRoutes(RouteTable routes)
    {
        Map<DashboardEntity>(routes, "dashboard", Permission.WriteDashboards, Restoring.Dashboard);
        Map<ChartEntity>(routes, "chart", Permission.WriteCharts, Restoring.Chart);
        Map<DatasetEntity>(routes, "dataset", Permission.WriteDatasets, Restoring.Dataset);
    }

    private static void Map<T>(RouteTable routes, string name, Permission permission, Action<T, T, Viewer> restore)
        where T : AssetEntity
    {
        var versions = routes.Group($"/api/v1/{name}/{{id:int}}/versions", Allow.With(permission));
        versions.MapGet("", ListAsync<T>).Summary($"The saved versions of a {name} that the caller owns, newest first.");
        versions.MapPost(
            "/{version:int}/restore", (int id, int version, Viewer viewer, OrielDb db) => RestoreAsync(id, version, viewer, db, restore))
            .Summary("Saves an old version's content as a new version.");
    }

    private static IQueryable<VersionEntity> VersionsOf(AssetEntity asset, Viewer viewer, OrielDb db)
    {
        viewer.RequireOwner(asset);
        var kind = VersionEntity.KindOf(asset);
        return db.Set<VersionEntity>().AsNoTracking().Where(row => row.Kind == kind && row.ItemId == asset.Id);
    }

    private static async Task<ResultOf<List<VersionRow>>> ListAsync<T>(int id, Viewer viewer, OrielDb db)
        where T : AssetEntity
    {
        var asset = viewer.Catalog.Table<T>().Find(id) ?? throw ApiException.NotFound();
        var stored = await VersionsOf(asset, viewer, db).OrderByDescending(row => row.Version).Take(VersionEntity.Kept).ToListAsync();
        var contents = stored.ConvertAll(Comparable);
        return new([.. contents.Select((content, index) => new VersionRow(
            stored[index].Version,
            content["changed_on"]!.GetValue<DateTime>(),
            Person.Of(viewer.Catalog.Users.Find((int?)content["changed_by_id"])),
            $"{content["title"] ?? content["name"]}",
            Differences(content, contents.ElementAtOrDefault(index + 1))))]);
    }

    private static JsonObject Comparable(VersionEntity version)
    {
        var content = JsonNode.Parse(version.Content)!.AsObject();
        if ((string?)content["position_json"] is { } stored && JsonNode.Parse(stored) is JsonObject layout)
        {
            // Superset's layout repeats the title, and a new title is no new layout.
            layout.Remove("HEADER_ID");
            content["position_json"] = layout;
        }

        return content;
    }

    private static List<string> Differences(JsonObject content, JsonObject? before) =>
    [
        .. content.Where(
            field => before is not null && !Bookkeeping.Contains(field.Key) && !JsonNode.DeepEquals(field.Value, before[field.Key]))
            .Select(field => AuditEntity.InWords(field.Key)),
    ];

    private static Task<MessageResponse> RestoreAsync<T>(int id, int version, Viewer viewer, OrielDb db, Action<T, T, Viewer> restore)
        where T : AssetEntity => db.ChangeAsync(viewer, async current =>
        {
            var asset = await db.EditAsync<T>(id);
            var old = await VersionsOf(asset, current, db).FirstOrDefaultAsync(row => row.Version == version)
                ?? throw ApiException.NotFound();
            var content = JsonColumns.Read<T>(old.Content);
            restore(content, asset, current);
            if (asset is IHoldsSql restored)
            {
                // Bringing SQL back is not writing it.
                restored.SqlAuthors = ((IHoldsSql)content).SqlAuthors;
            }

            return MessageResponse.Ok;
        });
}

/// <param name="Changes">What differs from the version before.</param>
internal sealed record VersionRow(int Version, DateTime ChangedOn, Person? ChangedBy, string Name, IReadOnlyList<string> Changes);
