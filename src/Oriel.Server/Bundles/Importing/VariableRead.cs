using Oriel.Server.Bundles.Format;
using Oriel.Server.Databases;
using Oriel.Server.Tenants;

namespace Oriel.Server.Bundles.Importing;

/// <summary>
/// An address that an import adds, and an environment variable that it reads. A bundle from elsewhere could have one of the
/// server's secrets sent to a host of its own choosing, so whoever imports must allow each variable by name.
/// </summary>
/// <param name="Address">Without passwords.</param>
internal sealed record VariableRead(string Name, string File, string Address)
{
    public static IEnumerable<VariableRead> In(BundleAsset asset, IEnumerable<string> uris) =>
        uris.SelectMany(uri =>
            TenantRouter.VariablesReadBy(uri).Distinct().Select(name => new VariableRead(name, asset.Path, DatabaseMask.Hide(uri))));

    /// <summary>One for each file and variable that is not among <paramref name="allowed"/>.</summary>
    public static IEnumerable<BundleNote> Objections(IEnumerable<VariableRead> reads, IReadOnlyCollection<string> allowed) =>
        reads.Where(read => !allowed.Contains(read.Name)).GroupBy(read => (read.File, read.Name)).Select(same => new BundleNote(
            same.Key.File,
            $"The server's environment variable {same.Key.Name} would be sent to {string.Join(" and ", same.Select(read => read.Address).Distinct())}. "
            + $"If you trust that host, allow it with --allow-variable {same.Key.Name}, or the form field allow_variables."));
}
