using Oriel.Server.Bundles.Checking;
using Oriel.Server.Bundles.Format;

namespace Oriel.Server.Bundles.Importing;

/// <param name="Notes">What the import had to say about files that are not among <paramref name="Items"/>.</param>
internal sealed record ImportReport(
    IReadOnlyList<ImportedDatabase> Databases,
    IReadOnlyList<VariableRead> Variables,
    IReadOnlyList<ImportReportItem> Items,
    IReadOnlyList<string> MissingMacros,
    IReadOnlyList<BundleNote> Notes)
{
    public static ImportReport Of(ImportResult result, CheckReport check, bool isSaved)
    {
        var verdicts = check.All.ToDictionary(item => (item.Kind, item.Uuid));
        var items = result.Assets.Select(item =>
        {
            var (asset, verdict) = (item.Asset, verdicts.GetValueOrDefault((item.Asset.Kind, item.Asset.Uuid)));
            var id = isSaved ? item.Row.Id : (int?)null;
            return new ImportReportItem(
                asset.Kind, asset.Name, asset.Path, id, item.Action, item.ChangedKeys, verdict?.Status, verdict?.Problems ?? []);
        });
        return new ImportReport(result.Databases, result.Variables, [.. items], check.MissingMacros, check.Notes);
    }
}

/// <param name="Status">Null for the kinds that are not checked.</param>
internal sealed record ImportReportItem(
    AssetKind Kind,
    string Name,
    string File,
    int? Id,
    ImportAction Action,
    IReadOnlyList<string> ChangedKeys,
    CheckStatus? Status,
    IReadOnlyList<string> Problems);
