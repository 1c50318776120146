using System.Security.Cryptography;
using System.Text;
using System.Text.Json.Nodes;

namespace Oriel.Server.Bundles.Format;

/// <summary>In the order in which they are imported. The last four are Oriel's own.</summary>
internal enum AssetKind
{
    Database,
    Dataset,
    Chart,
    Dashboard,
    SavedQuery,
    Macros,
    RowRule,
    Routes,
    Embed,
}

/// <summary>One file of a bundle, read and found well formed. The ids in it are still those of the server that it came from.</summary>
internal sealed record BundleAsset(AssetKind Kind, string Path, Guid Uuid, string Name, JsonObject Content)
{
    /// <summary>Its id on the server that it came from, where the file tells.</summary>
    public int? SourceId { get; init; }

    /// <summary>For a legacy dataset: what its database is called.</summary>
    public string? DatabaseName { get; init; }

    /// <summary>For a legacy dashboard: all its charts, placed or not.</summary>
    public IReadOnlyList<Guid> Charts { get; init; } = [];
}

/// <param name="Type">From <c>metadata.yaml</c>: the kind of export.</param>
internal sealed record Bundle(IReadOnlyList<BundleAsset> Assets, IReadOnlyList<BundleNote> Notes, string? Type = null)
{
    public IEnumerable<BundleAsset> Of(AssetKind kind) => Assets.Where(asset => asset.Kind == kind);

    /// <summary>For things that come without a uuid: the same words always give the same one, so a second import finds them.</summary>
    public static Guid UuidFor(params ReadOnlySpan<string?> words) =>
        new(SHA256.HashData(Encoding.UTF8.GetBytes(string.Join('\0', words))).AsSpan(0, 16));
}

internal static class AssetKinds
{
    // In the order of the enum. Superset reads no folder but its own, so it ignores oriel/.
    private static readonly (string Folder, string Noun)[] Table =
    [
        ("databases/", "database"),
        ("datasets/", "dataset"),
        ("charts/", "chart"),
        ("dashboards/", "dashboard"),
        ("queries/", "saved query"),
        ("oriel/macros/", "macro file"),
        ("oriel/row_rules/", "row rule"),
        ("oriel/routes/", "route table"),
        ("oriel/embeds/", "embed"),
    ];

    public static IReadOnlySet<AssetKind> All { get; } = Enum.GetValues<AssetKind>().ToHashSet();

    public static IReadOnlySet<AssetKind> None { get; } = new HashSet<AssetKind>();

    /// <summary>Connections differ between servers, so they are replaced only on request.</summary>
    public static IReadOnlySet<AssetKind> AllButConnections { get; } = All.Except([AssetKind.Database, AssetKind.Routes]).ToHashSet();

    public static string Folder(this AssetKind kind) => Table[(int)kind].Folder;

    public static string Noun(this AssetKind kind) => Table[(int)kind].Noun;

    public static AssetKind? OfPath(string path) =>
        Array.FindIndex(Table, row => path.StartsWith(row.Folder, StringComparison.OrdinalIgnoreCase)) is >= 0 and var at
            ? (AssetKind)at
            : null;
}
