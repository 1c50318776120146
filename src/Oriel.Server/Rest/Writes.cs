using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.EntityFrameworkCore;
using Oriel.Server.Access;
using Oriel.Server.Store;

namespace Oriel.Server.Rest;

/// <summary>The steps that every resource's POST, PUT and DELETE share.</summary>
internal static class Writes
{
    /// <summary>The row to change, tracked by <paramref name="db"/>.</summary>
    public static async Task<T> EditAsync<T>(this OrielDb db, int id)
        where T : class => await db.FindAsync<T>(id) ?? throw ApiException.NotFound();

    /// <summary>
    /// Makes a change and saves it in one transaction. The viewer that it is given sees the latest catalog,
    /// which no other request can change meanwhile, so checks such as "is this name free" hold.
    /// </summary>
    public static Task<T> ChangeAsync<T>(this OrielDb db, Viewer viewer, Func<Viewer, Task<T>> change) => db.AtomicallyAsync(async () =>
    {
        var result = await change(viewer.In(db.Store.Catalog));
        await db.SaveChangesAsync();
        return result;
    });

    public static Task<T> CreateAsync<T>(this OrielDb db, Viewer viewer, Func<Viewer, T> create)
        where T : class => db.ChangeAsync(viewer, current => Task.FromResult(db.Add(create(current)).Entity));

    public static Task<T> UpdateAsync<T>(this OrielDb db, Viewer viewer, int id, Action<T, Viewer> change)
        where T : class => db.ChangeAsync(viewer, async current =>
        {
            var entity = await db.EditAsync<T>(id);
            change(entity, current);
            return entity;
        });

    /// <summary>Deletes all of the rows or, if one is missing or <paramref name="check"/> throws, none.</summary>
    public static Task<MessageResponse> DeleteAsync<T>(this OrielDb db, Viewer viewer, int[] ids, Action<T, Viewer>? check = null)
        where T : CatalogEntity => db.ChangeAsync(viewer, async current =>
        {
            var rows = await db.Set<T>().Where(row => ids.Contains(row.Id)).ToListAsync();
            if (rows.Count != ids.Distinct().Count())
            {
                throw ApiException.NotFound();
            }

            rows.ForEach(row => check?.Invoke(row, current));
            db.RemoveRange(rows);
            return MessageResponse.Ok;
        });

    public static Task<MessageResponse> DeleteOwnedAsync<T>(this OrielDb db, Viewer viewer, int[] ids)
        where T : AssetEntity => db.DeleteAsync<T>(viewer, ids, (asset, current) => current.RequireOwner(asset));

    public static Saved<TRequest> Echo<TRequest>(this CatalogEntity saved, TRequest request) =>
        new(saved.Id, saved.Uuid, request, saved.Version);

    public static Created<T> Created<T>(T body) => TypedResults.Created((string?)null, body);
}
