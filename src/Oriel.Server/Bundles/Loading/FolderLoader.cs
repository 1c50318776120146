using System.Globalization;
using Oriel.Server.Bundles.Files;
using Oriel.Server.Bundles.Format;
using Oriel.Server.Bundles.Importing;
using Oriel.Server.Store;

namespace Oriel.Server.Bundles.Loading;

/// <summary>
/// Brings the store into line with a served folder. Only what changed in the folder since the last load is applied, so an edit made
/// in the browser stays until that asset's own file changes.
/// </summary>
internal sealed class FolderLoader(OrielStore store, DataImport data)
{
    public static string SourceName(string folder) => $"folder:{Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder))}";

    /// <summary>Throws <see cref="BundleException"/>, and then has changed nothing.</summary>
    /// <param name="variables">The environment variables that its addresses may read.</param>
    public async Task<ImportResult> LoadAsync(string folder, string[] variables, CancellationToken ct)
    {
        using var source = BundleSource.Open(folder);
        var bundle = BundleReader.Read(source);
        await using var db = store.Connect();
        var (result, record) = await db.AtomicallyAsync(() => ApplyAsync(db, bundle, SourceName(folder), variables, ct), ct: ct);

        var files = DataImport.Plan(source, result, new ImportOptions(), out var notes)
            .ToLookup(file => record.DataStamps.Contains(Stamp(file)));
        var failures = await data.LoadAsync(files[false], ct);
        var loaded = files[false].Where(file => !failures.Exists(failure => failure.File == file.File.Path));
        record.DataStamps = [.. files[true].Concat(loaded).Select(Stamp).Order(StringComparer.Ordinal)];
        await db.SaveChangesAsync(ct);
        return result with { Notes = [.. result.Notes, .. notes, .. failures] };
    }

    private static async Task<(ImportResult, LoadedBundleEntity)> ApplyAsync(
        OrielDb db, Bundle bundle, string name, string[] variables, CancellationToken ct)
    {
        var catalog = db.Store.Catalog;
        var known = catalog.Table<LoadedBundleEntity>().FirstOrDefault(loaded => loaded.Source == name);
        var record = await db.FindAsync<LoadedBundleEntity>([known?.Id ?? 0], ct)
            ?? db.Add(new LoadedBundleEntity { Source = name }).Entity;
        var before = record.Assets.Select(AssetStamp.Parse).ToHashSet();
        var now = bundle.Assets.Select(AssetStamp.Of).ToList();
        var gone = before.Select(stamp => stamp.Key).Except(now.Select(stamp => stamp.Key)).ToList();
        var removal = new Removal(db, catalog, gone);

        await removal.RemoveLeavesAsync(ct);
        var options = new ImportOptions
        {
            RequireLinks = true,
            AllowedVariables = variables,
            Keep = now.Where(before.Contains).Select(stamp => stamp.Key).ToHashSet(),
            Leaving = removal.Rows,
        };
        var result = await BundleImporter.ImportAssetsAsync(db, bundle, options, ct);
        var notes = await removal.RemoveTheRestAsync(result, ct);
        record.Assets = [.. now.Select(stamp => stamp.ToString()).Order(StringComparer.Ordinal)];
        await db.SaveChangesAsync(ct);
        return (result with { Notes = [.. result.Notes, .. notes] }, record);
    }

    private static string Stamp(DataFile data) => string.Create(
        CultureInfo.InvariantCulture, $"{data.File.Stamp} {data.Database.Uuid} {data.Database.Version} {data.Dataset.QualifiedName}");

    private sealed record AssetStamp((AssetKind Kind, Guid Uuid) Key, Guid Hash)
    {
        public static AssetStamp Of(BundleAsset asset) => new((asset.Kind, asset.Uuid), Bundle.UuidFor(asset.Content.Sorted()!.ToText()));

        public static AssetStamp Parse(string text)
        {
            var words = text.Split(' ');
            return new((Enum.Parse<AssetKind>(words[0]), Guid.Parse(words[1])), Guid.Parse(words[2]));
        }

        public override string ToString() => $"{Key.Kind} {Key.Uuid} {Hash}";
    }
}
