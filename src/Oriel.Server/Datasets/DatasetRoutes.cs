using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Mvc;
using Oriel.Server.Access;
using Oriel.Server.Hosting;
using Oriel.Server.Lists;
using Oriel.Server.Rest;
using Oriel.Server.Routing;
using Oriel.Server.Store;

namespace Oriel.Server.Datasets;

internal sealed class DatasetRoutes : IFeature
{
    private static Listing<DatasetEntity> Listing() => Listings.OfAssets<DatasetEntity>("Dataset")
        .Text("table_name", dataset => dataset.Name)
        .Text("schema", dataset => dataset.Schema)
        .Text("catalog", dataset => dataset.Catalog)
        .Text("sql", dataset => dataset.Sql)
        .ToOne("database", dataset => dataset.DatabaseId)
        .Column("database.database_name", ListColumnKind.Text, (dataset, catalog) => catalog.Databases[dataset.DatabaseId].Name)
        .Switch("sql", "dataset_is_null_or_empty", _ => dataset => !dataset.IsVirtual);

    public void AddServices(IServiceCollection services) => services.AddSingleton<DatasetWriter>();

    public void MapRoutes(RouteTable routes)
    {
        var read = routes.Group("/api/v1/dataset", Allow.With(Permission.ReadDatasets));
        var datasets = new ResourceReads<DatasetEntity>(read, "datasets", Listing, (viewer, dataset) => viewer.CanRead(dataset));
        datasets.MapList((dataset, viewer) => new DatasetRow(dataset, viewer)).Summary("Lists the datasets that the caller may read.");
        datasets.MapInfo<DatasetRequest>(Permission.WriteDatasets, "database", "table_name");
        datasets.MapRelated("owners", "database");
        datasets.MapItem(Detail).Summary("A dataset with its columns and metrics.");
        datasets.MapItemByUuid(Detail).Summary("A dataset, by its uuid.");
        read.MapGet("/{id:int}/related_objects", Uses).Summary("The charts and dashboards that use a dataset.");

        var write = routes.Group("/api/v1/dataset", Allow.With(Permission.WriteDatasets));
        write.MapPost("", CreateAsync).Summary("Saves a new dataset, and finds its columns.");
        write.MapPost("/get_or_create", GetOrCreateAsync).Summary("The id of a table's dataset, which is made if there is none.");
        write.MapPost("/duplicate", DuplicateAsync).Summary("Copies a virtual dataset.");
        write.MapPut("/{id:int}", UpdateAsync)
            .Summary("Changes the given fields. With override_columns, or a new source and no columns, it finds them again.");
        write.MapPut("/{id:int}/refresh", (int id, Viewer viewer, OrielDb db, DatasetWriter writer, CancellationToken ct) =>
            writer.RefreshAsync(id, viewer, db, ct)).Summary("Reads a dataset's columns from its database again.");
        write.MapDeletes("dataset", "datasets", (ids, viewer, db) => db.DeleteAsync<DatasetEntity>(viewer, ids, MayDelete))
            .Summary("Deletes a dataset. Its charts stay, and can be pointed at another.");
        write.MapDelete("/{id:int}/column/{memberId:int}", (int id, int memberId, Viewer viewer, OrielDb db) =>
            RemoveAsync(id, viewer, db, dataset => dataset.Columns.RemoveAll(column => column.Id == memberId))).Summary("Removes a column.");
        write.MapDelete("/{id:int}/metric/{memberId:int}", (int id, int memberId, Viewer viewer, OrielDb db) =>
            RemoveAsync(id, viewer, db, dataset => dataset.Metrics.RemoveAll(metric => metric.Id == memberId))).Summary("Removes a metric.");
    }

    private static DatasetDetail Detail(DatasetEntity dataset, Viewer viewer) => new(dataset, viewer);

    private static RelatedObjects Uses(int id, Viewer viewer) => RelatedObjects.Of(viewer, viewer.OpenDataset(id).Equals);

    private static async Task<Created<Saved<DatasetRequest>>> CreateAsync(
        DatasetRequest request, Viewer viewer, OrielDb db, DatasetWriter writer, CancellationToken ct) =>
        Writes.Created((await writer.CreateAsync(request, viewer, db, ct)).Echo(request));

    private static async Task<ResultOf<TableDataset>> GetOrCreateAsync(
        DatasetRequest request, Viewer viewer, OrielDb db, DatasetWriter writer, CancellationToken ct)
    {
        var wanted = new DatasetEntity
        {
            DatabaseId = Field.Required(request.DatabaseId, "database_id"),
            Name = Field.Name(request.TableName, "table_name"),
            Schema = request.Schema.Value,
            Catalog = request.Catalog.Value,
        };

        // As in Superset, a script that names no schema finds the table's dataset in any, if there is just one.
        var namesakes = viewer.Catalog.Datasets
            .Where(other => !request.Schema.IsGiven && (other.DatabaseId, other.Name) == (wanted.DatabaseId, wanted.Name))
            .Where(viewer.CanRead);
        var known = DatasetSource.Twin(wanted, viewer.Catalog) ?? (namesakes.ToList() is [var only] ? only : null);
        return new(new((known is not null && viewer.CanRead(known) ? known : await writer.CreateAsync(request, viewer, db, ct)).Id));
    }

    private static async Task<Created<Saved<DuplicateRequest>>> DuplicateAsync(DuplicateRequest request, Viewer viewer, OrielDb db) =>
        Writes.Created((await db.CreateAsync(viewer, request.Create)).Echo(request));

    private static Task<Saved<DatasetRequest>> UpdateAsync(
        int id, DatasetRequest request, Viewer viewer, OrielDb db, DatasetWriter writer, CancellationToken ct,
        [FromQuery(Name = "override_columns")] bool overrideColumns = false) =>
        writer.UpdateAsync(id, request, overrideColumns, viewer, db, ct);

    private static void MayDelete(DatasetEntity dataset, Viewer viewer)
    {
        viewer.RequireOwner(dataset);
        DatasetSource.RequireUnguarded(dataset, viewer);
    }

    private static Task<MessageResponse> RemoveAsync(int id, Viewer viewer, OrielDb db, Func<DatasetEntity, int> remove) =>
        db.ChangeAsync(viewer, async current =>
        {
            var dataset = await db.EditAsync<DatasetEntity>(id);
            current.RequireOwner(dataset);
            return remove(dataset) > 0 ? MessageResponse.Ok : throw ApiException.NotFound();
        });
}

internal sealed record TableDataset(int TableId);
