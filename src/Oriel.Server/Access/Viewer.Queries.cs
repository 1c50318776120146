using Oriel.Queries.Model;
using Oriel.Queries.RowRules;
using Oriel.Server.Store;
using Oriel.Sql;

namespace Oriel.Server.Access;

// What the query compiler is told about a viewer.
internal sealed partial class Viewer
{
    public QueryUser QueryUser => field ??= new QueryUser
    {
        Id = User?.Id,
        Username = Guest?.Username ?? User?.Username,
        FirstName = Guest?.FirstName ?? User?.FirstName,
        LastName = Guest?.LastName ?? User?.LastName,
        Email = User?.Email is { Length: > 0 } email ? email : null,
        Roles = [.. Roles.Select(role => role.Name).Order(StringComparer.Ordinal)],
        Attributes = Attributes,
        IsGuest = IsGuest,
    };

    /// <summary>The stored rules that hold for this viewer's roles, then the guest token's.</summary>
    public IReadOnlyList<RowRule> RowRules => field ??=
        Guest is { Rules.Count: > 0 } ? [.. StoredRules, .. Guest.Rules.Select(Define)] : StoredRules;

    private List<RowRule> StoredRules => Catalog.Derived(rights, static (catalog, rights) => catalog.RowRules
        .Where(rule => rights.HasAnyRole(rule.RoleIds) == (rule.FilterType == RowRuleType.Regular))
        .Select(rule => Define(catalog, rule))
        .ToList());

    public bool HasRowRulesOn(DatabaseEntity database) =>
        RowRules.Any(rule => rule.Datasets?.Any(dataset => !dataset.IsVirtual && dataset.DatabaseId == database.Id) ?? true);

    /// <summary>The tables of the database's physical datasets that this viewer may read.</summary>
    public IEnumerable<TableName> ReadableTables(DatabaseEntity database) => Catalog.Datasets
        .Where(dataset => dataset.DatabaseId == database.Id && !dataset.IsVirtual && CanRead(dataset))
        .Select(dataset => dataset.Definition().Table);

    private static RowRule Define(Catalog catalog, RowRuleEntity rule) => new(
        rule.FilterType == RowRuleType.Base ? RowRuleKind.Base : RowRuleKind.Regular,
        rule.Clause,
        [.. catalog.Datasets.FindAll(rule.DatasetIds).Select(dataset => dataset.Definition())])
    {
        Name = rule.Name,
        Roles = [.. catalog.Roles.FindAll(rule.RoleIds).Select(role => role.Name)],
        GroupKey = string.IsNullOrEmpty(rule.GroupKey) ? null : rule.GroupKey,
    };

    private RowRule Define(GuestRowRule rule) => new(
        RowRuleKind.Guest,
        rule.Clause,
        rule.Dataset is { } id ? [.. Catalog.Datasets.FindAll([id]).Select(dataset => dataset.Definition())] : null);
}
