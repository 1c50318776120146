using System.Collections.ObjectModel;
using Oriel.Server.Access;
using Oriel.Server.Bundles.Format;
using Oriel.Server.Store;

namespace Oriel.Server.Bundles.Importing;

internal sealed record ImportOptions
{
    /// <summary>Null for whoever runs the program, who may do everything.</summary>
    public Viewer? Viewer { get; init; }

    /// <summary>Where the request came from, for the audit log.</summary>
    public string? ClientAddress { get; init; }

    /// <summary>The kinds of which an asset that is already here is replaced. Others are kept as they are.</summary>
    public IReadOnlySet<AssetKind> Replace { get; init; } = AssetKinds.All;

    /// <summary>The kinds of which an asset that is already here is an error.</summary>
    public IReadOnlyList<AssetKind> MustBeNew { get; init; } = [];

    /// <summary>Both are keyed by a database's file, name or uuid.</summary>
    public IReadOnlyDictionary<string, string> Passwords { get; init; } = ReadOnlyDictionary<string, string>.Empty;

    /// <summary>The names of connections that are already here, to use in place of the bundle's databases.</summary>
    public IReadOnlyDictionary<string, string> Connections { get; init; } = ReadOnlyDictionary<string, string>.Empty;

    /// <summary>The environment variables that a new address may read. Any other is an error.</summary>
    public IReadOnlyCollection<string> AllowedVariables { get; init; } = [];

    /// <summary>Otherwise a database is imported without its password, to be given one later.</summary>
    public bool RequirePasswords { get; init; }

    /// <summary>Makes an error of a reference to something that is neither in the bundle nor here.</summary>
    public bool RequireLinks { get; init; }

    /// <summary>Assets that stay as they are here, whatever their kind.</summary>
    public IReadOnlySet<(AssetKind, Guid)> Keep { get; init; } = ReadOnlySet<(AssetKind, Guid)>.Empty;

    /// <summary>Rows that are about to be deleted, which nothing may link to.</summary>
    public IReadOnlySet<CatalogEntity> Leaving { get; init; } = ReadOnlySet<CatalogEntity>.Empty;

    public bool DryRun { get; init; }

    public bool Replaces(BundleAsset asset) => Replace.Contains(asset.Kind) && !Keep.Contains((asset.Kind, asset.Uuid));
}
