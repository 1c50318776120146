using Oriel.Server.Bundles.Format;
using Oriel.Server.Store;

namespace Oriel.Server.Bundles.Importing;

internal enum ImportAction
{
    Created,
    Updated,
    Unchanged,

    /// <summary>It differs from the bundle's, and was not to be replaced.</summary>
    Kept,
}

/// <param name="Row">As it is after the import.</param>
/// <param name="ChangedKeys">The keys in which the file differs from what was here.</param>
internal sealed record ImportedAsset(BundleAsset Asset, CatalogEntity Row, ImportAction Action, IReadOnlyList<string> ChangedKeys);

/// <summary>Where the datasets of one of the bundle's databases went.</summary>
/// <param name="Address">The URI in its file, without secrets. Null if the bundle names the database without holding it.</param>
/// <param name="Connection">The name of the connection that they use.</param>
internal sealed record ImportedDatabase(
    Guid Uuid, string Name, string? Address, string Connection, bool IsNew, bool IsConnected, bool NeedsPassword);

internal sealed record ImportResult(
    IReadOnlyList<ImportedAsset> Assets, IReadOnlyList<ImportedDatabase> Databases, IReadOnlyList<BundleNote> Notes)
{
    /// <summary>What was here before.</summary>
    public required Catalog Catalog { get; init; }

    /// <summary>Everything that the import made or looked at, including connections and roles that have no file.</summary>
    public required IReadOnlyList<CatalogEntity> Rows { get; init; }

    /// <summary>What its new addresses read. A dry run lists them whether or not they are allowed.</summary>
    public required IReadOnlyList<VariableRead> Variables { get; init; }

    /// <summary>A row as it is after the import, even one that was only a dry run.</summary>
    public T? Find<T>(int id)
        where T : CatalogEntity => (T?)ById[(typeof(T), id)].FirstOrDefault() ?? Catalog.Table<T>().Find(id);

    private ILookup<(Type, int), CatalogEntity> ById => field ??= Rows.ToLookup(row => (row.GetType(), row.Id));
}
