using System.Text.Json.Serialization;
using System.Text.RegularExpressions;
using Oriel.Server.Bundles.Format;

namespace Oriel.Server.Bundles.Checking;

internal enum CheckStatus
{
    Works,

    /// <summary>It works, with differences from Superset that are named.</summary>
    Differs,
    Fails,
}

/// <param name="Problems">What fails comes first. Each names the cause and, where there is one, the fix.</param>
internal sealed record CheckedItem(string Name, string File, CheckStatus Status, IReadOnlyList<string> Problems)
{
    public bool Ok => Status != CheckStatus.Fails;

    [JsonIgnore]
    public AssetKind Kind { get; init; }

    public Guid Uuid { get; init; }
}

/// <param name="Errors">Files that cannot be used at all. An import would refuse the bundle.</param>
/// <param name="Notes">About the files that are no chart, dataset or dashboard.</param>
internal sealed partial record CheckReport(
    IReadOnlyList<CheckedItem> Charts,
    IReadOnlyList<CheckedItem> Datasets,
    IReadOnlyList<CheckedItem> Dashboards,
    IReadOnlyList<BundleNote> Errors,
    IReadOnlyList<BundleNote> Notes)
{
    public bool Ok => Errors.Count == 0 && All.All(item => item.Ok);

    [JsonIgnore]
    public IEnumerable<CheckedItem> All => [.. Datasets, .. Charts, .. Dashboards];

    /// <summary>The macros that templates call and no file defines: most often, the one cause of many failures.</summary>
    public IReadOnlyList<string> MissingMacros =>
    [
        .. All.SelectMany(item => item.Problems).Concat(Notes.Select(note => note.Message))
            .SelectMany(problem => MissingMacro().Matches(problem), (_, match) => match.Groups[1].Value)
            .Distinct()
            .Order(StringComparer.Ordinal),
    ];

    [GeneratedRegex(@"No macro is named '(\w+)'")]
    private static partial Regex MissingMacro();
}

/// <summary>What has been found out about one asset so far.</summary>
internal sealed class Findings
{
    public List<string> Failures { get; } = [];

    public List<string> Differences { get; } = [];

    public bool Mention(string text) => Failures.Concat(Differences).Any(problem => problem.Contains(text, StringComparison.Ordinal));

    public CheckedItem About(BundleAsset asset)
    {
        var status = Failures.Count > 0 ? CheckStatus.Fails : Differences.Count > 0 ? CheckStatus.Differs : CheckStatus.Works;
        return new CheckedItem(asset.Name, asset.Path, status, [.. Failures.Union(Differences)]) { Kind = asset.Kind, Uuid = asset.Uuid };
    }
}
