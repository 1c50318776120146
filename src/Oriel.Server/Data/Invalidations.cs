using Microsoft.EntityFrameworkCore;
using Oriel.Server.Store;

namespace Oriel.Server.Data;

/// <summary>
/// Ends the use of cached results and rollups by changing what their keys are made of. The change is a row of the store, so it reaches
/// every replica and outlives a restart, with or without Redis.
/// </summary>
internal sealed class Invalidations(OrielStore store)
{
    /// <summary>Differs after each save and each invalidation of a dataset or database.</summary>
    public static string VersionOf(Catalog catalog, AssetEntity asset)
    {
        var latest = catalog.Derived("assets", static (catalog, _) => catalog.Table<InvalidationEntity>().ToLookup(row => row.Asset));
        return $"{asset.Uuid:N}.{asset.Version}.{latest[asset.Uuid].LastOrDefault()?.Uuid:N}";
    }

    public Task OfDatasetsAsync(IEnumerable<int> ids, CancellationToken ct) =>
        InvalidateAsync([.. store.Catalog.Datasets.FindAll(ids)], ct);

    public Task OfDatabaseAsync(int id, CancellationToken ct) => InvalidateAsync([.. store.Catalog.Databases.FindAll([id])], ct);

    private async Task InvalidateAsync(List<AssetEntity> assets, CancellationToken ct)
    {
        var uuids = assets.Select(asset => asset.Uuid).Distinct().ToList();
        if (uuids.Count == 0)
        {
            return;
        }

        await using var db = store.Connect();
        await db.AtomicallyAsync(
            async () =>
            {
                await db.Set<InvalidationEntity>().Where(row => uuids.Contains(row.Asset)).ExecuteDeleteAsync(ct);
                db.AddRange(uuids.Select(uuid => new InvalidationEntity { Asset = uuid }));
                return await db.SaveChangesAsync(ct);
            },
            ct: ct);
    }
}

/// <summary>The latest invalidation of a dataset's or a database's results.</summary>
internal sealed class InvalidationEntity : CatalogEntity
{
    public Guid Asset { get; set; }

    private sealed class Configuration() : CatalogConfiguration<InvalidationEntity>("invalidations");
}
