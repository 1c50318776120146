using Oriel.Queries.Compiling;
using Oriel.Queries.Model;
using Oriel.Server.Access;
using Oriel.Server.Rest;
using Oriel.Server.Store;
using Oriel.Sql;
using Oriel.Sql.Statements;

namespace Oriel.Server.Datasets;

/// <summary>
/// A dataset's columns, metrics and predicate run as trusted SQL, so they are judged by their author's rights when saved.
/// </summary>
internal static class DatasetExpressions
{
    private static readonly string[] TemplateMarks = ["{{", "{%", "{#"];

    /// <summary>Refuses SQL that the stored dataset does not have yet, if it could read a table that the viewer may not.</summary>
    public static void RequireReadable(DatasetEntity dataset, DatabaseEntity database, Viewer viewer)
    {
        if (viewer.CanReadAllOf(database))
        {
            return;
        }

        // In another database, or with other parameters, the same text reads something else.
        var known = viewer.Catalog.Datasets.Find(dataset.Id) is { } stored && stored.DatabaseId == dataset.DatabaseId
            && Field.NullIfBlank(stored.TemplateParams) == Field.NullIfBlank(dataset.TemplateParams)
                ? TextsOf(stored).Select(text => text.Sql).ToHashSet()
                : [];
        var tables = viewer.ReadableTables(database).ToHashSet();
        if (!dataset.IsVirtual)
        {
            tables.Add(DatasetDefinitions.Read(dataset).Table);
        }

        bool MayRead(TableName table) => tables.Contains(table) || (table.Catalog is null && viewer.CanReadSchema(database, table.Schema));
        foreach (var (what, sql) in TextsOf(dataset).Where(text => !string.IsNullOrWhiteSpace(text.Sql) && !known.Contains(text.Sql)))
        {
            if (FaultIn(sql!, database, MayRead) is { } fault)
            {
                throw ApiException.Forbidden($"In {what}: {fault}");
            }
        }
    }

    private static IEnumerable<(string What, string? Sql)> TextsOf(DatasetEntity dataset) =>
    [
        .. dataset.Columns.Select(column => ($"the column '{column.ColumnName}'", column.Expression)),
        .. dataset.Metrics.Select(metric => ($"the metric '{metric.MetricName}'", (string?)metric.Expression)),
        ("fetch_values_predicate", dataset.FetchValuesPredicate),
    ];

    private static string? FaultIn(string sql, DatabaseEntity database, Func<TableName, bool> mayRead)
    {
        if (TemplateMarks.Any(mark => sql.Contains(mark, StringComparison.Ordinal)))
        {
            return $"A template could read any table, so it needs a grant on all of '{database.Name}'. Write plain SQL, or ask an admin.";
        }

        try
        {
            var dialect = SqlDialect.Get(database.Backend);
            Fragments.RequireReadable(SqlExpression.Read(sql, dialect), new QueryContext(dialect, default) { MayRead = mayRead });
            return null;
        }
        catch (SqlTextException fault)
        {
            return $"{fault.Message} {fault.Hint}".TrimEnd();
        }
        catch (QueryException fault)
        {
            return fault.MessageWithHint;
        }
    }
}
