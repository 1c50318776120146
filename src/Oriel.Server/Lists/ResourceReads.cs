using Oriel.Server.Access;
using Oriel.Server.Rest;
using Oriel.Server.Routing;
using Oriel.Server.Store;

namespace Oriel.Server.Lists;

/// <summary>Maps the GET routes that Superset gives every resource. A row that is not visible looks like a missing one.</summary>
/// <param name="plural">For the API reference, such as "row rules".</param>
/// <param name="createListing">Called at the first request, which keeps it out of the start-up.</param>
/// <param name="isVisible">Null if the group's policy is enough.</param>
internal sealed class ResourceReads<T>(
    RouteGroup group, string plural, Func<Listing<T>> createListing, Func<Viewer, T, bool>? isVisible = null)
    where T : CatalogEntity
{
    private Listing<T> Listing => field ??= createListing();

    public ApiRoute MapList<TRow>(Func<T, Viewer, TRow> show, string pattern = "", int? pageSize = null) =>
        group.MapGet(pattern, (ListCaller caller) => Listing.List(
            caller.Viewer.Catalog.Table<T>().Where(row => IsVisible(caller.Viewer, row)),
            caller with { Query = caller.Query with { PageSize = caller.Query.PageSize ?? pageSize } },
            row => show(row, caller.Viewer)));

    public ApiRoute MapItem<TRow>(Func<T, Viewer, TRow> show) =>
        group.MapGet("/{id:int}", (int id, ListCaller caller) => Show(caller.Viewer.Catalog.Table<T>().Find(id), caller, show));

    public ApiRoute MapItemByUuid<TRow>(Func<T, Viewer, TRow> show) =>
        group.MapGet("/{uuid:guid}", (Guid uuid, ListCaller caller) => Show(caller.Viewer.Catalog.Table<T>().Find(uuid), caller, show));

    /// <param name="toWrite">Null if whoever may read may also write.</param>
    /// <param name="required">The fields that a POST must give.</param>
    public void MapInfo<TRequest>(Permission? toWrite, params string[] required) => group
        .MapGet(
            "/_info", (ListCaller caller) => Listing.Info<TRequest>(caller, toWrite is not { } right || caller.Viewer.Can(right), required))
        .Summary($"The fields and filters of {plural}.");

    /// <param name="relations">Those besides who made and changed a row.</param>
    public void MapRelated(params string[] relations) => group
        .MapGet(
            "/related/{field}",
            (string field, ListCaller caller) => Listings.Related(field, caller, [.. relations, "created_by", "changed_by"]))
        .Summary("The choices for a relation.");

    public Selected<ItemPage<TRow>> Item<TRow>(T row, TRow shown, ListCaller caller) => Listing.Item(row.Id, shown, caller);

    private bool IsVisible(Viewer viewer, T row) => isVisible?.Invoke(viewer, row) != false;

    private Selected<ItemPage<TRow>> Show<TRow>(T? row, ListCaller caller, Func<T, Viewer, TRow> show) =>
        row is not null && IsVisible(caller.Viewer, row) ? Item(row, show(row, caller.Viewer), caller) : throw ApiException.NotFound();
}
