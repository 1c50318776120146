using Oriel.Queries.Compiling;
using Oriel.Queries.Model;
using Oriel.Queries.Results;
using Oriel.Server.Access;
using Oriel.Server.Store;
using Oriel.Sql;

namespace Oriel.Server.Data;

/// <summary>Asks a database for the columns of a dataset's table or query.</summary>
internal sealed class ColumnDiscovery(Sources sources)
{
    /// <summary>Keeps what authors wrote about columns that still exist, and all calculated columns.</summary>
    public static List<StoredColumn> Merge(IReadOnlyList<StoredColumn> existing, IReadOnlyList<StoredColumn> found)
    {
        var known = existing.DistinctBy(column => column.ColumnName).ToDictionary(column => column.ColumnName);
        var names = found.Select(column => column.ColumnName).ToHashSet();
        return
        [
            .. found.Select(column => known.GetValueOrDefault(column.ColumnName) switch
            {
                null => column,
                var old when IsCalculated(old) => old,
                var old =>
                    old with
                    {
                        Type = column.Type ?? old.Type,
                        IsDttm = old.Type == column.Type ? old.IsDttm : column.IsDttm || IsMarked(old),
                    },
            }),
            .. existing.Where(column => IsCalculated(column) && !names.Contains(column.ColumnName)),
        ];
    }

    /// <param name="dataset">Saved or not.</param>
    public async Task<List<StoredColumn>> DiscoverAsync(Viewer viewer, DatasetEntity dataset, CancellationToken ct)
    {
        var source = await sources.OpenAsync(viewer, viewer.Catalog.Databases[dataset.DatabaseId], ct);
        var definition = DatasetDefinitions.Read(dataset);
        var query = await source.CompileAsync(Describe, DataOptions.Default, ct);
        var table = await source.QueryAsync(query.Sql, ct);
        if (table.Columns.CountBy(column => column.Name).FirstOrDefault(name => name.Value > 1).Key is { } repeated)
        {
            throw new QueryException($"The query has two columns named '{repeated}'.", "Rename one with AS.");
        }

        return [.. table.Columns.Select((column, at) => Stored(column, table, at, source.Dialect))];

        CompiledQuery Describe(QueryContext context)
        {
            var described = QueryCompiler.Describe(definition, context);
            if (context.MayRead is not null)
            {
                // Whoever owns a dataset can read it, so a user must not define one over tables that are closed to them.
                QueryCompiler.Script(described.Sql, dataset.DatabaseId, context with { RowRules = [] });
            }

            return described;
        }
    }

    private static bool IsCalculated(StoredColumn column) => !string.IsNullOrWhiteSpace(column.Expression);

    private static bool IsMarked(StoredColumn column) => column.IsDttm && TypeFamilies.Of(column.Type).Kind() != ColumnKind.Time;

    private static StoredColumn Stored(ResultColumn column, ResultTable table, int at, SqlDialect dialect)
    {
        var cells = table.Rows.Select(row => row[at]).OfType<object>().ToList();
        var holdsTimes = dialect.StoresTimesAsText && cells.Count > 0
            && cells.TrueForAll(cell => cell is string text && Engine.Drivers.CellValues.Time(text) is not null);
        return new StoredColumn(
            column.Name, column.Type == "NULL" ? null : column.Type, IsDttm: column.Kind == ColumnKind.Time || holdsTimes);
    }
}
