using Oriel.Server.Bundles.Files;
using Oriel.Server.Bundles.Format;
using Oriel.Server.Store;

namespace Oriel.Server.Bundles.Importing;

/// <summary>The one way into the store for a bundle: all of it is imported, or none.</summary>
internal sealed class BundleImporter(OrielStore store, DataImport data)
{
    /// <summary>Imports the assets, then the data files that they name.</summary>
    public async Task<ImportResult> ImportAsync(BundleSource source, Bundle bundle, ImportOptions options, CancellationToken ct)
    {
        await using var db = store.Connect();
        var result = await ImportAssetsAsync(db, bundle, options, ct);
        var files = DataImport.Plan(source, result, options, out var notes);
        notes.AddRange(options.DryRun ? [] : await data.LoadAsync(files, ct));
        return result with { Notes = [.. result.Notes, .. notes] };
    }

    /// <summary>Joins the transaction that <paramref name="db"/> is in, if any.</summary>
    public static Task<ImportResult> ImportAssetsAsync(OrielDb db, Bundle bundle, ImportOptions options, CancellationToken ct)
    {
        (db.UserId, db.Address) = (options.Viewer?.User?.Id, options.ClientAddress);
        return db.AtomicallyAsync(
            () => ImportRun.RunAsync(bundle, new StoreTarget(db, ct), options with { Viewer = options.Viewer?.In(db.Store.Catalog) }),
            options.DryRun,
            ct);
    }
}
