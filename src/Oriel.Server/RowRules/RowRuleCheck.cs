using System.Text.RegularExpressions;
using Oriel.Queries.Compiling;
using Oriel.Queries.Model;
using Oriel.Queries.Templating;
using Oriel.Server.Access;
using Oriel.Server.Data;
using Oriel.Server.Rest;
using Oriel.Server.Store;
using Oriel.Server.Tenants;
using Oriel.Sql;
using Oriel.Sql.Statements;
using Sources = Oriel.Server.Data.Sources;

namespace Oriel.Server.RowRules;

/// <summary>
/// Refuses a clause that would fail for everyone it holds for. Where that is not certain, as when the database is down,
/// the rule is saved: one that fails shows no rows, and one that is missing shows them all.
/// </summary>
internal sealed partial class RowRuleCheck(Sources sources, TenantRouter router)
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(5);

    public async Task RunAsync(string clause, IEnumerable<DatasetEntity> datasets, Viewer viewer, CancellationToken ct)
    {
        using var patience = CancellationTokenSource.CreateLinkedTokenSource(ct);
        patience.CancelAfter(Patience);
        var engine = sources.Templates.For(viewer.Catalog);
        foreach (var dataset in datasets)
        {
            var database = viewer.Catalog.Databases[dataset.DatabaseId];
            if (SqlDialect.Find(database.Backend) is not { } dialect || engine.Processors.ContainsKey(dialect.Name))
            {
                continue;
            }

            if (TemplateLint.Faults(clause, engine, DatasetDefinitions.ObjectIn(dataset.TemplateParams)) is [var fault, ..])
            {
                throw Refusal($"{fault.Message} {fault.Hint}");
            }

            // Tenants' databases can have tables that the database's own lacks.
            if (PlainSqlOf(clause, dialect) is { } condition && database.Routes is null && !router.HasResolver
                && await FailureAsync(condition, dataset, viewer, patience.Token) is { } failure)
            {
                throw Refusal($"It does not work on '{dataset.Name}': {failure}");
            }
        }
    }

    private static ApiException Refusal(string message) => ApiException.BrokenRule("clause", message.TrimEnd());

    // NULL stands in for a value that a column is compared with. What any other template gives depends on who asks.
    private static string? PlainSqlOf(string clause, SqlDialect dialect)
    {
        try
        {
            var sql = ComparedValue().Replace(clause, " NULL");
            return TemplateMark().IsMatch(sql) ? null : SqlExpression.Read(sql, dialect).Sql;
        }
        catch (SqlTextException fault)
        {
            throw Refusal($"{fault.Message} {fault.Hint}");
        }
    }

    [GeneratedRegex(@"(?<=[\s\w](=|<>|!=|<=?|>=?))\s*('\{\{[^{}]*\}\}'|\{\{[^{}]*\}\})(?=\s*(\)|$|(and|or)\b))", RegexOptions.IgnoreCase)]
    private static partial Regex ComparedValue();

    [GeneratedRegex(@"\{[{%#]")]
    private static partial Regex TemplateMark();

    /// <summary>The database's error, if the dataset can be read without the condition and not with it.</summary>
    private async Task<string?> FailureAsync(string condition, DatasetEntity dataset, Viewer viewer, CancellationToken ct)
    {
        async Task<QueryException?> TryAsync(string tried)
        {
            try
            {
                var source = await sources.OpenAsync(viewer, viewer.Catalog.Databases[dataset.DatabaseId], ct);
                var sql = await source.CompileAsync(
                    context => QueryCompiler.Trial(dataset.Definition(), tried, context with { RowRules = [] }), DataOptions.Default, ct);
                await source.QueryAsync(sql, ct);
                return null;
            }
            catch (QueryException fault)
            {
                return fault;
            }
        }

        try
        {
            return await TryAsync(condition) is { } fault && await TryAsync("1 = 1") is null ? fault.MessageWithHint : null;
        }
        catch (OperationCanceledException)
        {
            return null;
        }
    }
}
