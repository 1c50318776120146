using System.Text;
using System.Text.Json;
using Oriel.Queries.Compiling;
using Oriel.Queries.Results;

namespace Oriel.Engine.Results;

/// <summary>Writes one column's cell of a row that a driver holds.</summary>
internal delegate void CellCopier(JsonBuffer json, long row);

/// <summary>Makes a <see cref="ResultBody"/> row by row, so that rows need not be kept.</summary>
internal sealed class BodyWriter : IDisposable
{
    // Small enough to stay out of the large object heap, where each big result would cost a full collection.
    private const int PieceBytes = 60_000;

    private readonly IReadOnlyList<ResultColumn> columns;
    private readonly byte[][] prefixes;
    private readonly JsonBuffer json = new();
    private readonly List<byte[]> pieces = [];
    private long inPieces;
    private int rows;

    public BodyWriter(IReadOnlyList<ResultColumn> columns)
    {
        this.columns = columns;
        prefixes = [.. columns.Select((column, at) =>
            Encoding.UTF8.GetBytes($"{(at == 0 ? "" : ",")}\"{JsonEncodedText.Encode(column.Name, CellJson.Options.Encoder)}\":"))];
        json.Raw("\"data\":["u8);
    }

    public static ResultBody Write(ResultTable table, int sqlRowCount, CompiledQuery query)
    {
        using var writer = new BodyWriter(table.Columns);
        foreach (var row in table.Rows)
        {
            writer.Add(row);
        }

        return writer.Finish(query, sqlRowCount);
    }

    public void Add(object?[] row)
    {
        StartRow();
        for (var at = 0; at < prefixes.Length; at++)
        {
            json.Raw(prefixes[at]);
            json.Cell(row[at]);
        }

        EndRow();
    }

    public void Add(CellCopier[] cells, long row)
    {
        StartRow();
        for (var at = 0; at < prefixes.Length; at++)
        {
            json.Raw(prefixes[at]);
            cells[at](json, row);
        }

        EndRow();
    }

    /// <param name="sqlRowCount">The rows before post-processing, if there was any.</param>
    public ResultBody Finish(CompiledQuery query, int? sqlRowCount = null)
    {
        Member("],\"colnames\":"u8, columns.Select(column => column.Name).ToList());
        Member(",\"coltypes\":"u8, columns.Select(column => (object)(long)column.Kind).ToList());
        Member(",\"rowcount\":"u8, (long)rows);
        Member(",\"sql_rowcount\":"u8, (long)(sqlRowCount ?? rows));
        return new ResultBody(rows, [.. pieces, json.Take()], Index(), Labels([]), Labels(query.Columns));
    }

    public void Dispose() => json.Dispose();

    private void StartRow() => json.Raw(rows++ == 0 ? "{"u8 : ",{"u8);

    private void EndRow()
    {
        json.Raw("}"u8);
        if (json.Length >= PieceBytes)
        {
            inPieces += inPieces + json.Length <= JsonBuffer.MaxBytes ? json.Length : throw JsonBuffer.TooLarge();
            pieces.Add(json.Take());
        }
    }

    private void Member(ReadOnlySpan<byte> name, object value)
    {
        json.Raw(name);
        json.Cell(value);
    }

    private byte[] Index()
    {
        json.Raw("\"indexnames\":["u8);
        for (var row = 0L; row < rows; row++)
        {
            json.Raw(row == 0 ? [] : ","u8);
            json.Whole(row);
        }

        json.Raw("]"u8);
        return json.Take();
    }

    private byte[] Labels(IReadOnlyList<OutputColumn> withSql)
    {
        json.Raw("\"label_map\":{"u8);
        foreach (var (at, column) in columns.Index())
        {
            Member(prefixes[at], column.Parts ?? [withSql.FirstOrDefault(output => output.Label == column.Name)?.AdhocSql ?? column.Name]);
        }

        json.Raw("}"u8);
        return json.Take();
    }
}
