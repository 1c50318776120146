using Microsoft.EntityFrameworkCore;
using Oriel.Server.Access;
using Oriel.Server.Hosting;
using Oriel.Server.Lists;
using Oriel.Server.Rest;
using Oriel.Server.Routing;
using Oriel.Server.Store;

namespace Oriel.Server.Marks;

/// <summary>How people find things again: favourites, recent items and search.</summary>
internal sealed class MarkRoutes : IFeature
{
    private const int MaxRecent = 20;
    private const int MaxFound = 50;

    public void MapRoutes(RouteTable routes)
    {
        var api = routes.Group("/api/v1", Allow.Users);
        api.MapGet("/search", Search).Summary("The dashboards, charts, datasets and databases that hold every word, best first.");
        api.MapGet("/me/favorites", FavoritesAsync).Summary("What the caller has starred, by title.");
        api.MapGet("/me/recent", RecentAsync).Summary("What the caller opened last.");
        api.MapPost("/me/recent", ViewedAsync).Summary("Notes that the caller has opened something.");
        foreach (var (name, kind) in new[] { ("dashboard", ItemKind.Dashboard), ("chart", ItemKind.Chart) })
        {
            api.MapPost($"/{name}/{{id:int}}/favorites", (int id, Viewer viewer, OrielDb db) => StarAsync(db, viewer, new(kind, id), true))
                .Summary($"Stars a {name}.");
            api.MapDelete(
                $"/{name}/{{id:int}}/favorites", (int id, Viewer viewer, OrielDb db) => StarAsync(db, viewer, new(kind, id), false))
                .Summary($"Takes the star off a {name}.");
            api.MapGet(
                $"/{name}/favorite_status", (RisonQuery<int[]> ids, Viewer viewer, OrielDb db) => StatusAsync(db, viewer, kind, ids.Value))
                .Summary($"Which of these {name}s the caller has starred.");
        }
    }

    private static CountOf<Item> Search(string text, Viewer viewer)
    {
        var words = new SearchWords(text);
        var found = Item.All(viewer)
            .Where(item => words.AllIn(item.Title, item.Description, item.Source))
            .OrderByDescending(item => (words.Start(item.Title), words.AllIn(item.Title)))
            .ThenBy(item => item.Kind)
            .ThenByDescending(item => item.ChangedOn)
            .ToList();
        return new(found.Count, [.. found.Take(MaxFound)]);
    }

    private static async Task<ResultOf<List<Item>>> FavoritesAsync(Viewer viewer, OrielDb db) => new(
        [.. (await MarkedAsync(db, viewer)).Where(item => item.IsFavorite).OrderBy(
            item => item.Title, StringComparer.InvariantCultureIgnoreCase)]);

    private static async Task<ResultOf<List<Item>>> RecentAsync(Viewer viewer, OrielDb db) =>
        new([.. (await MarkedAsync(db, viewer)).Where(item => item.ViewedOn is not null)
            .OrderByDescending(item => item.ViewedOn).Take(MaxRecent)]);

    private static async Task<ResultOf<List<FavoriteStatus>>> StatusAsync(OrielDb db, Viewer viewer, ItemKind kind, int[] ids)
    {
        var starred = (await MarkedAsync(db, viewer)).Where(item => item.IsFavorite && item.Kind == kind).Select(item => item.Id)
            .ToHashSet();
        return new([.. ids.Select(id => new FavoriteStatus(id, starred.Contains(id)))]);
    }

    private static Task<ResultOf<string>> ViewedAsync(ItemReference item, Viewer viewer, OrielDb db, TimeProvider time) =>
        MarkAsync(db, viewer, item, mark => mark.ViewedOn = time.GetUtcNow().UtcDateTime);

    private static Task<ResultOf<string>> StarAsync(OrielDb db, Viewer viewer, ItemReference item, bool isFavorite) =>
        MarkAsync(db, viewer, item, mark => mark.Favorite = isFavorite);

    private static Task<ResultOf<string>> MarkAsync(OrielDb db, Viewer viewer, ItemReference item, Action<MarkEntity> change) =>
        db.ChangeAsync(viewer, async current =>
        {
            var (userId, id) = (current.User!.Id, Item.Find(current, item.Kind, item.Id)?.Id ?? throw ApiException.NotFound());
            change(await db.FindAsync<MarkEntity>(userId, item.Kind, id)
                ?? db.Add(new MarkEntity { UserId = userId, Kind = item.Kind, ItemId = id }).Entity);
            return new ResultOf<string>("OK");
        });

    private static async Task<IEnumerable<Item>> MarkedAsync(OrielDb db, Viewer viewer)
    {
        var userId = viewer.User!.Id;
        var marks = await db.Set<MarkEntity>().AsNoTracking().Where(mark => mark.UserId == userId).ToListAsync();
        return
            from mark in marks
            let item = Item.Find(viewer, mark.Kind, mark.ItemId)
            where item is not null
            select item with { IsFavorite = mark.Favorite, ViewedOn = mark.ViewedOn };
    }
}

internal sealed record ItemReference(ItemKind Kind, int Id);

internal sealed record FavoriteStatus(int Id, bool Value);
