using System.Buffers;
using System.Text.Json;
using Oriel.Engine.Results;
using Oriel.Queries.Results;

namespace Oriel.Server.Viewing;

/// <summary>Cells as a JSON list, exactly as the browser gets them and sends them back.</summary>
internal static class CellList
{
    /// <summary>The start of a result's first column.</summary>
    public static JsonElement Of(ResultTable table, int most) => Of(table.Rows.Take(most).Select(row => row[0]));

    public static JsonElement Of(IEnumerable<object?> cells)
    {
        var buffer = new ArrayBufferWriter<byte>();
        using (var writer = new Utf8JsonWriter(buffer))
        {
            writer.WriteStartArray();
            foreach (var cell in cells)
            {
                CellJson.Write(writer, cell);
            }

            writer.WriteEndArray();
        }

        return JsonElement.Parse(buffer.WrittenSpan);
    }
}
