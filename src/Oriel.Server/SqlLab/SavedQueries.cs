using Microsoft.AspNetCore.Http.HttpResults;
using Oriel.Server.Access;
using Oriel.Server.Hosting;
using Oriel.Server.Lists;
using Oriel.Server.Rest;
using Oriel.Server.Routing;
using Oriel.Server.Store;

namespace Oriel.Server.SqlLab;

/// <summary>A query belongs to whoever saved it. Admins reach all.</summary>
internal sealed class SavedQueries : IFeature
{
    private const int MaxPerUser = 1_000;

    private static Listing<SavedQueryEntity> Listing() => Listings.OfRows<SavedQueryEntity>("Saved Query")
        .Text("label", query => query.Label)
        .Text("description", query => query.Description)
        .Text("schema", query => query.Schema)
        .Column("database.database_name", ListColumnKind.Text, (query, catalog) => catalog.Databases.Find(query.DatabaseId)?.Name)
        .Text("sql", query => query.Sql)
        .Number("db_id", query => query.DatabaseId)
        .ToOne("database", query => query.DatabaseId)
        .Search("label", "all_text", (query, _) => [query.Label, query.Description, query.Sql]);

    public void MapRoutes(RouteTable routes)
    {
        var saved = routes.Group("/api/v1/saved_query", Allow.With(Permission.SqlLab));
        var reads = new ResourceReads<SavedQueryEntity>(saved, "saved queries", Listing, (viewer, query) => IsOwn(query, viewer));
        reads.MapList(Show).Summary("Lists the caller's saved queries; for an admin, everyone's.");
        reads.MapInfo<SavedQueryRequest>(toWrite: null, "db_id", "label", "sql");
        reads.MapItem(Show).Summary("A saved query.");
        saved.MapPost("", CreateAsync).Summary("Saves a query.");
        saved.MapPut("/{id:int}", UpdateAsync).Summary("Changes the given fields of a saved query.");
        saved.MapDeletes("saved query", "saved queries", (ids, viewer, db) => db.DeleteAsync<SavedQueryEntity>(viewer, ids, RequireOwn))
            .Summary("Deletes a saved query.");
    }

    public static bool IsOwn(SavedQueryEntity query, Viewer viewer) => viewer.IsAdmin || query.CreatedById == viewer.User!.Id;

    private static void RequireOwn(SavedQueryEntity? query, Viewer viewer) =>
        _ = query is not null && IsOwn(query, viewer) ? query : throw ApiException.NotFound();

    private static SavedQueryRow Show(SavedQueryEntity query, Viewer viewer) => new(query, viewer.Catalog);

    private static async Task<Created<Saved<SavedQueryRequest>>> CreateAsync(SavedQueryRequest request, Viewer viewer, OrielDb db) =>
        Writes.Created((await db.CreateAsync(viewer, current =>
        {
            var query = new SavedQueryEntity
            {
                DatabaseId = Field.Required(request.DbId, "db_id"),
                Label = Field.Name(request.Label, "label"),
                Sql = Field.Required(request.Sql, "sql"),
            };
            request.Apply(query, current);
            return current.Catalog.Table<SavedQueryEntity>().Count(each => each.CreatedById == current.User!.Id) < MaxPerUser
                ? query
                : throw ApiException.Unprocessable($"You have {MaxPerUser:N0} saved queries. Delete some first.");
        })).Echo(request));

    private static async Task<Saved<SavedQueryRequest>> UpdateAsync(int id, SavedQueryRequest request, Viewer viewer, OrielDb db) =>
        (await db.UpdateAsync<SavedQueryEntity>(viewer, id, (query, current) =>
        {
            RequireOwn(query, current);
            request.Apply(query, current);
        })).Echo(request);
}
