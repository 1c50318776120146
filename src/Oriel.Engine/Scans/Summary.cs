using System.Numerics;
using DuckDB.NET.Data;
using Oriel.Queries.Planning;
using Oriel.Queries.Results;
using Oriel.Sql;
using Oriel.Sql.Numbers;

namespace Oriel.Engine.Scans;

/// <summary>
/// One table of the <see cref="SummaryStore"/>: a column of codes for each dimension, and one of numbers for each measure.
/// </summary>
internal sealed class Summary : IDisposable
{
    private readonly SummaryStore store;
    private readonly SummaryTable table;

    public Summary(SummaryStore store, SummaryShape shape, SummaryRows rows, SqlDialect source)
    {
        this.store = store;
        table = new SummaryTable(store.NewTableName(), shape, [.. rows.Dimensions.Select(column => column.Values)],
            [.. rows.Measures.Select(column => column.Type)], source);
        Rows = rows.Count;
        Bytes = table.Bytes(rows.Count);
        store.Execute(table.Create());
        try
        {
            store.Use(connection => Append(connection, rows));
        }
        catch (DuckDBException)
        {
            Dispose();
            throw;
        }
    }

    public SummaryShape Shape => table.Shape;

    public int Rows { get; }

    public long Bytes { get; }

    /// <summary>See <see cref="SqlArithmetic.KeepsQuotients"/>.</summary>
    public required bool KeepsQuotients { get; init; }

    /// <exception cref="DetourException">Only the source can answer after all.</exception>
    public ResultTable Answer(SummaryPlan plan)
    {
        try
        {
            return plan.ReusesQuotient && !KeepsQuotients ? throw new DetourException(Detour.RoundedQuotient) : plan.Answer(Merge);
        }
        catch (DuckDBException)
        {
            // It was dropped meanwhile, or the store is out of room.
            throw new DetourException(Detour.NotBuilt);
        }
    }

    public void Dispose()
    {
        try
        {
            store.Execute($"DROP TABLE IF EXISTS {table.Name}");
        }
        catch (Exception fault) when (fault is ObjectDisposedException or DuckDBException)
        {
            // It goes with the store.
        }
    }

    private int Append(DuckDBConnection connection, SummaryRows rows)
    {
        var codes = rows.Dimensions.Select(column => column.Codes).ToArray();
        var measures = rows.Measures.Where(column => column.Type is not null).ToArray();
        using var appender = connection.CreateAppender(table.Name);
        for (var index = 0; index < rows.Count; index++)
        {
            var row = appender.CreateRow();
            foreach (var column in codes)
            {
                row.AppendValue(column[index]);
            }

            foreach (var (type, values) in measures)
            {
                var value = values[index];
                _ = value.IsNull ? row.AppendNullValue()
                    : type!.Kind == NumberKind.Float ? row.AppendValue(value.Real)
                    : type.IsWide ? row.AppendValue(value.DigitsAt(type.Scale))
                    : row.AppendValue((long)value.DigitsAt(type.Scale));
                _ = type!.HasMixedScales ? row.AppendValue(value.Scale) : row;
            }

            row.EndRow();
        }

        return rows.Count;
    }

    private List<Group> Merge(SummaryPlan plan)
    {
        var (sql, dimensions, measures) = table.Merge(plan);
        return store.Use(connection =>
        {
            using var command = connection.CreateCommand();
            command.CommandText = sql;
            using var reader = command.ExecuteReader();
            var groups = new List<Group>();
            while (reader.Read())
            {
                var group = new Group(new object?[dimensions.Length], new int[dimensions.Length], new SqlNumber[measures.Length]);
                var field = 0;
                for (; field < dimensions.Length; field++)
                {
                    var code = reader.GetInt32(field);
                    (group.Cells[field], group.Ranks[field]) = (dimensions[field].Cells[code], dimensions[field].Ranks[code]);
                }

                for (var at = 0; at < measures.Length; field += measures[at++].HasMixedScales ? 2 : 1)
                {
                    group.Measures[at] = Read(reader, field, measures[at]);
                }

                groups.Add(group);
            }

            return groups;
        });
    }

    private static SqlNumber Read(DuckDBDataReader reader, int field, MeasureColumn type)
    {
        if (reader.IsDBNull(field) || type.Kind == NumberKind.Float)
        {
            return reader.IsDBNull(field) ? SqlNumber.Null(type.Kind, type.Scale) : SqlNumber.Float(reader.GetDouble(field));
        }

        var value = new SqlNumber(type.Kind, reader.GetFieldValue<BigInteger>(field), type.Scale);
        return type.HasMixedScales ? value.Rounded(reader.GetInt32(field + 1)) : value;
    }
}
