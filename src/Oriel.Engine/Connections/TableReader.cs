using Oriel.Engine.Drivers;
using Oriel.Queries.Model;
using Oriel.Queries.Results;
using Oriel.Sql;

namespace Oriel.Engine.Connections;

/// <summary>Gathers rows in memory, up to a bound.</summary>
internal static class TableReader
{
    private const long MaxBytes = 512L << 20;

    /// <param name="drains">Reads on after the last row that is kept, so that the statement runs to its end.</param>
    public static async Task<ScriptResult> ReadAsync(Rows rows, int maxRows, bool drains)
    {
        var (kept, bytes, isCut) = (new List<object?[]>(), 0L, false);
        while ((drains || !isCut) && await rows.ReadAsync() is { } row)
        {
            isCut = kept.Count == maxRows;
            if (!isCut)
            {
                kept.Add(row);
                bytes += SizeOf(row);
            }

            if (bytes > MaxBytes)
            {
                throw TooLarge($"{MaxBytes >> 20} MB");
            }
        }

        return new ScriptResult(
            new ResultTable([.. rows.Columns.Select((column, at) => Typed(column, kept, at))], kept), isCut, rows.Affected);
    }

    /// <summary>About how much memory a row takes.</summary>
    public static long SizeOf(IReadOnlyList<object?> row)
    {
        var bytes = 32L;
        for (var at = 0; at < row.Count; at++)
        {
            bytes += 32 + (row[at] is string text ? 2L * text.Length
                : row[at] is ValueType or null ? 0 : SizeOf(row[at] as IReadOnlyList<object?> ?? []));
        }

        return bytes;
    }

    public static QueryException TooLarge(string limit) =>
        new($"The result is larger than {limit}.", "Ask for fewer rows or columns, or download it.");

    // In SQLite an expression has no type but that of its values.
    private static ResultColumn Typed(ResultColumn column, List<object?[]> rows, int at)
    {
        if (column.Type is not null)
        {
            return column;
        }

        var cells = rows.Select(row => row[at]).Where(cell => cell is not null);
        var type = !cells.Any() ? "NULL" : cells.All(cell => cell is long) ? "INTEGER" : cells.All(cell =>
            cell is long or double) ? "REAL" : "TEXT";
        return column with { Type = type, Kind = TypeFamilies.Of(type).Kind() };
    }
}
