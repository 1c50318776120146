using System.Text;
using System.Text.Json;
using Oriel.Engine.Results;
using Oriel.Queries.Compiling;
using Oriel.Queries.Results;
using Oriel.Sql;

namespace Oriel.Engine.Tests.Caching;

public sealed class BodyWriterTests
{
    [Fact]
    public void Its_short_cuts_write_every_cell_as_the_plain_writer_does()
    {
        var random = new Random(1);
        string[] pieces = ["a", " ", "\"", "\\", "\n", "<", "é", "北", "🙂", "\u007f", new('x', 900)];
        Func<object?>[] kinds =
        [
            () => null,
            () => random.Next(2) == 0,
            () => random.NextInt64(long.MinValue, long.MaxValue) >> random.Next(64),
            () =>
                new decimal(
                    random.Next(),
                    random.Next() >> random.Next(32),
                    random.Next(4) == 0 ? random.Next() : 0,
                    random.Next(2) == 0,
                    (byte)random.Next(29)),
            () => BitConverter.Int64BitsToDouble(random.NextInt64()),
            () => new DateTime(random.NextInt64(DateTime.MaxValue.Ticks / 10_000) * 10_000 + (random.Next(2) * 10)),
            () => string.Concat(Enumerable.Range(0, random.Next(4)).Select(_ => random.Pick(pieces))),
            () => new object?[] { 1L, null },
        ];
        var rows = Enumerable.Range(0, 5_000).Select(_ => new[] { random.Pick(kinds)(), random.Pick(kinds)() }).ToList();

        var body = BodyWriter.Write(
            new ResultTable([new("\"a\"", ColumnKind.Text), new("é", ColumnKind.Text)], rows), 0, new CompiledQuery("", ""));

        var json = JsonElement.Parse($"{{{string.Join(',', new[] { [.. body.Rows.SelectMany(piece => piece)], body.Index, body.Labels }.Select(Encoding.UTF8.GetString))}}}");
        Assert.Equal(
            rows.SelectMany(row => row)
                .Select(cell => CellJson.ToElement(cell) is var plain ? (plain.ValueKind, plain.ToString()) : default),
            json.GetProperty("data")
                .EnumerateArray()
                .SelectMany(row => row.EnumerateObject())
                .Select(cell => (cell.Value.ValueKind, cell.Value.ToString())));
        Assert.Equal(rows.Count, json.GetProperty("indexnames").GetArrayLength());
    }
}
