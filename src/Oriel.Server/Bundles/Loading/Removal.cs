using Oriel.Server.Bundles.Format;
using Oriel.Server.Bundles.Importing;
using Oriel.Server.SqlLab;
using Oriel.Server.Store;

namespace Oriel.Server.Bundles.Loading;

/// <summary>Deletes the assets whose files have left a served folder, except those that something made in the browser still uses.</summary>
internal sealed class Removal(OrielDb db, Catalog catalog, List<(AssetKind Kind, Guid Uuid)> gone)
{
    private readonly HashSet<CatalogEntity> removed = [];

    public HashSet<CatalogEntity> Rows { get; } = [.. gone.Select(key => Find(catalog, key.Kind, key.Uuid)).OfType<CatalogEntity>()];

    /// <summary>What nothing else depends on goes before the import, which frees its slug or its place.</summary>
    public async Task RemoveLeavesAsync(CancellationToken ct)
    {
        foreach (var row in Rows.Where(row => row is DashboardEntity or EmbedEntity or MacroFileEntity or SavedQueryEntity)
            .OrderBy(row => row is DashboardEntity))
        {
            await RemoveAsync(row, ct);
        }
    }

    /// <summary>Gives a note for each asset that stays.</summary>
    public async Task<List<BundleNote>> RemoveTheRestAsync(ImportResult result, CancellationToken ct)
    {
        var notes = new List<BundleNote>();
        IEnumerable<T> Staying<T>()
            where T : CatalogEntity => catalog.Table<T>().Except(removed).Select(row => result.Find<T>(row.Id)!);

        async Task RemoveUnusedAsync<T>(Func<T, string> name, Func<T, string?> user)
            where T : CatalogEntity
        {
            foreach (var row in Rows.OfType<T>())
            {
                if (user(row) is { } by)
                {
                    notes.Add(new BundleNote("", $"The file of '{name(row)}' is gone, but it stays here, since '{by}' uses it."));
                }
                else
                {
                    await RemoveAsync(row, ct);
                }
            }
        }

        await RemoveUnusedAsync<ChartEntity>(
            chart => chart.Name, chart => Staying<DashboardEntity>().FirstOrDefault(other => other.ChartIds.Contains(chart.Id))?.Title);
        await RemoveUnusedAsync<DatasetEntity>(
            dataset => dataset.Name,
            dataset => Staying<ChartEntity>().FirstOrDefault(other => other.DatasetId == dataset.Id)?.Name);

        // A dataset that stays without its file must not lose its guard with it.
        await RemoveUnusedAsync<RowRuleEntity>(
            rule => rule.Name,
            rule => Rows.Except(removed).OfType<DatasetEntity>().FirstOrDefault(other => rule.DatasetIds.Contains(other.Id))?.Name);
        await RemoveUnusedAsync<DatabaseEntity>(
            database => database.Name,
            database => Staying<DatasetEntity>().Concat(result.Rows.OfType<DatasetEntity>())
                .FirstOrDefault(other => other.DatabaseId == database.Id)?.Name);

        // Without its routes, every tenant would get the database's own connection.
        foreach (var (_, uuid) in gone.Where(key => key.Kind == AssetKind.Routes))
        {
            if (catalog.Databases.Find(uuid) is { Routes: not null } database && !removed.Contains(database))
            {
                notes.Add(
                    new BundleNote(
                        "", $"The file of the tenant routes of '{database.Name}' is gone, but they stay until an admin removes them."));
            }
        }

        return notes;
    }

    private static CatalogEntity? Find(Catalog catalog, AssetKind kind, Guid uuid) => kind switch
    {
        AssetKind.Database => catalog.Databases.Find(uuid),
        AssetKind.Dataset => catalog.Datasets.Find(uuid),
        AssetKind.Chart => catalog.Charts.Find(uuid),
        AssetKind.Dashboard => catalog.Dashboards.Find(uuid),
        AssetKind.SavedQuery => catalog.Table<SavedQueryEntity>().Find(uuid),
        AssetKind.Macros => catalog.Table<MacroFileEntity>().Find(uuid),
        AssetKind.RowRule => catalog.RowRules.Find(uuid),
        AssetKind.Embed => catalog.Embeds.Find(uuid),
        _ => null,
    };

    private async Task RemoveAsync(CatalogEntity row, CancellationToken ct)
    {
        removed.Add(row);
        if (await db.FindAsync(row.GetType(), [row.Id], ct) is { } stored)
        {
            db.Remove(stored);
            await db.SaveChangesAsync(ct);
        }
    }
}
