using Microsoft.AspNetCore.Http.HttpResults;
using Oriel.Server.Access;
using Oriel.Server.Data;
using Oriel.Server.Datasets;
using Oriel.Server.Hosting;
using Oriel.Server.Lists;
using Oriel.Server.Rest;
using Oriel.Server.Routing;
using Oriel.Server.Store;

namespace Oriel.Server.Databases;

internal sealed class DatabaseRoutes : IFeature
{
    private static Listing<DatabaseEntity> Listing() => Listings.OfAssets<DatabaseEntity>("Database")
        .Text("database_name", database => database.Name)
        .Text("backend", database => database.Backend)
        .Flag("expose_in_sqllab", database => database.ExposeInSqlLab)
        .Flag("allow_dml", database => database.AllowDml)
        .Flag("allow_run_async", database => database.AllowRunAsync)
        .Flag("allow_file_upload", database => database.AllowFileUpload);

    public void MapRoutes(RouteTable routes)
    {
        var read = routes.Group("/api/v1/database", Allow.With(Permission.ReadDatabases));
        var databases = new ResourceReads<DatabaseEntity>(read, "databases", Listing, (viewer, database) => viewer.CanSee(database));
        databases.MapList(Show).Summary("Lists the databases whose data the caller may read.");
        databases.MapInfo<DatabaseRequest>(Permission.WriteDatabases, "database_name");
        databases.MapRelated();
        databases.MapItem(Show).Summary("A database, without its address.");
        read.MapGet("/{id:int}/related_objects", Uses).Summary("The charts and dashboards that use a database.");

        var write = routes.Group("/api/v1/database", Allow.With(Permission.WriteDatabases));
        write.MapGet("/{id:int}/connection", Connection).Summary("A database with its URI and settings. Secrets are masked.");
        write.MapPost("", CreateAsync).Summary("Adds a database.");
        write.MapPut("/{id:int}", UpdateAsync).Summary("Changes a database. A masked password keeps the stored one.");
        write.MapDelete("/{id:int}", DeleteAsync).Summary("Removes a database that no dataset uses.");
    }

    private static DatabaseRow Show(DatabaseEntity database, Viewer viewer) => new(database, viewer);

    private static RelatedObjects Uses(int id, Viewer viewer)
    {
        var database = viewer.OpenDatabase(id);
        return RelatedObjects.Of(viewer, dataset => dataset.DatabaseId == database.Id);
    }

    private static ItemOf<DatabaseConnection> Connection(int id, Viewer viewer) => new(id, new(viewer.OpenDatabase(id), viewer));

    private static async Task<Created<Saved<DatabaseRequest>>> CreateAsync(
        DatabaseRequest request, Viewer viewer, OrielDb db, Sources sources) =>
        Writes.Created(request.Answer(await db.CreateAsync(viewer, current => request.Create(current, sources))));

    private static async Task<Saved<DatabaseRequest>> UpdateAsync(
        int id, DatabaseRequest request, Viewer viewer, OrielDb db, Sources sources) =>
        request.Answer(await db.UpdateAsync<DatabaseEntity>(viewer, id, (database, current) => request.Apply(database, current, sources)));

    private static Task<MessageResponse> DeleteAsync(
        int id, Viewer viewer, OrielDb db) => db.DeleteAsync<DatabaseEntity>(viewer, [id], (_, current) =>
    {
        if (current.Catalog.Datasets.FirstOrDefault(dataset => dataset.DatabaseId == id) is { } dataset)
        {
            throw ApiException.Unprocessable(
                $"Datasets such as '{dataset.Name}' use this database. Delete them, or move them to another, first.");
        }
    });
}
