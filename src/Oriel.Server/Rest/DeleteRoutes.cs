using Oriel.Server.Access;
using Oriel.Server.Routing;
using Oriel.Server.Store;

namespace Oriel.Server.Rest;

internal static class DeleteRoutes
{
    /// <summary>Maps the deletion of one row, which it returns, and of several.</summary>
    /// <param name="delete">Deletes all of the rows or none.</param>
    public static ApiRoute MapDeletes(
        this RouteGroup group, string singular, string plural, Func<int[], Viewer, OrielDb, Task<MessageResponse>> delete)
    {
        var one = group.MapDelete("/{id:int}", (int id, Viewer viewer, OrielDb db) => delete([id], viewer, db));
        group.MapDelete("", async (RisonQuery<int[]> ids, Viewer viewer, OrielDb db) =>
        {
            await delete(ids.Value, viewer, db);
            var count = ids.Value.Distinct().Count();
            return new MessageResponse($"Deleted {count} {(count == 1 ? singular : plural)}");
        }).Summary($"Deletes several {plural}, or none if one cannot be.");
        return one;
    }
}
