using Oriel.Queries.Datasets;
using Oriel.Queries.Model;
using Oriel.Sql;
using Oriel.Sql.Statements;
using Oriel.Sql.Tokens;

namespace Oriel.Queries.RowRules;

/// <summary>The row rules that hold for one user on one database, as SQL.</summary>
internal sealed class RowGuards
{
    private readonly List<RowRule> rules;
    private readonly List<Dataset> tables;
    private readonly Dataset? queried;
    private readonly QueryContext context;
    private readonly Func<Dataset, RowRule, string> render;
    private readonly Dictionary<int, IReadOnlyList<string>> conditions = [];

    /// <param name="queried">Null for a script.</param>
    /// <param name="render">Gives a rule's clause as checked SQL, with the template parameters of the dataset that it guards.</param>
    public RowGuards(int databaseId, Dataset? queried, QueryContext context, Func<Dataset, RowRule, string> render)
    {
        (this.queried, this.context, this.render) = (queried, context, render);
        rules = [.. context.RowRules.Where(rule => rule.AppliesTo(context.User))];
        tables =
        [
            .. rules.SelectMany(
                rule => rule.Datasets ?? [queried ?? throw Forbidden("A rule for every dataset cannot be applied to a script.")])
                .Where(dataset => !dataset.IsVirtual && dataset.DatabaseId == databaseId)
                .DistinctBy(dataset => dataset.Id),
        ];
    }

    public bool GuardsTables => tables.Count > 0;

    public static QueryException Forbidden(string message, string? hint = null) => new(message, hint) { IsForbidden = true };

    /// <summary>The rules as written, sorted. A guest is told only the token's.</summary>
    public static IReadOnlyList<string> Clauses(Dataset dataset, QueryContext context) =>
    [
        .. context.RowRules
            .Where(rule =>
                rule.AppliesTo(context.User) && rule.Guards(dataset) && (!context.User.IsGuest || rule.Kind == RowRuleKind.Guest))
            .Select(rule => rule.Clause)
            .Order(StringComparer.Ordinal),
    ];

    /// <summary>What the queried dataset's rows must meet: its own rules, and those of other datasets on its table.</summary>
    public IReadOnlyList<string> OfQueried() => rules.Count == 0 || queried is null
        ? []
        : [.. tables.Where(IsOnQueriedTable).Prepend(queried).SelectMany(Of).Distinct()];

    /// <summary>The SQL with each guarded table narrowed to its visible rows.</summary>
    public string Apply(TokenList sql)
    {
        try
        {
            // Guests never see the database's errors, so nothing can be read from those.
            return TableGuards.Apply(
                sql, tables.ConvertAll(table => new TableGuard(AsWritten(table), () => string.Join(" AND ", Of(table)))),
                fenced: !context.User.IsGuest);
        }
        catch (SqlTextException fault)
        {
            throw Forbidden(fault.Message, fault.Hint);
        }
    }

    /// <summary>Refuses SQL that defines a name which the queried dataset's rules use.</summary>
    public void RequireClear(Func<Shadows> shadows)
    {
        try
        {
            if (OfQueried() is { Count: > 0 } own)
            {
                shadows().RequireClear(string.Join(" AND ", own));
            }
        }
        catch (SqlTextException fault)
        {
            throw Forbidden(fault.Message, fault.Hint);
        }
    }

    // With no schema, the catalog is written in the schema's place.
    private static TableName AsWritten(Dataset dataset) =>
        dataset.Table is { Schema: null or "", Catalog: { Length: > 0 } catalog } ? new(dataset.Name, catalog) : dataset.Table;

    private bool IsOnQueriedTable(Dataset table) =>
        !queried!.IsVirtual && TableGuards.MayBe(AsWritten(queried), AsWritten(table), context.Dialect.Grammar);

    private IReadOnlyList<string> Of(Dataset dataset)
    {
        if (conditions.TryGetValue(dataset.Id, out var known))
        {
            return known;
        }

        var groups = rules.Where(rule => rule.Guards(dataset) && (rule.Datasets is not null || dataset.Id == queried?.Id))
            .Select(rule => (Key: rule.Kind == RowRuleKind.Guest ? null : rule.GroupKey, Sql: $"({render(dataset, rule)})"))
            .ToLookup(rule => rule.Key ?? "", rule => rule.Sql);
        var all = groups.SelectMany(group => group.Key == "" || group.Count() == 1
            ? group.AsEnumerable()
            : [$"({string.Join(" OR ", group.Order(StringComparer.Ordinal))})"]);

        // In one order, so that users with the same rules share results.
        return conditions[dataset.Id] = [.. all.Distinct().Order(StringComparer.Ordinal)];
    }
}
