using System.Globalization;
using System.Text.Json;
using Oriel.Queries.Model;
using Oriel.Sql;

namespace Oriel.Engine.Drivers.Trino;

/// <summary>Reads values as Trino puts them in JSON.</summary>
internal static class TrinoValues
{
    /// <param name="type">In upper case.</param>
    public static Func<JsonElement, object?> ReaderFor(string type)
    {
        var read = type.StartsWith("ARRAY(", StringComparison.Ordinal) ? ListOf(ReaderFor(type[6..^1]))
            : type.StartsWith("MAP(", StringComparison.Ordinal) || type.StartsWith("ROW(", StringComparison.Ordinal) ? cell => cell.ToString()
            : ScalarOf(type);
        return cell => cell.ValueKind == JsonValueKind.Null ? null : read(cell);
    }

    // Presto sends a list as JSON text.
    private static Func<JsonElement, object?> ListOf(Func<JsonElement, object?> item) => cell =>
        (cell.ValueKind == JsonValueKind.Array ? cell : JsonElement.Parse(cell.ToString())).EnumerateArray().Select(item).ToList();

    private static Func<JsonElement, object?> ScalarOf(string type) => TypeFamilies.Of(type) switch
    {
        TypeFamily.Boolean => cell => CellValues.Of(cell.GetBoolean()),
        TypeFamily.Integer => cell => cell.GetInt64(),
        TypeFamily.Float => cell => double.Parse(cell.ToString(), CultureInfo.InvariantCulture),
        TypeFamily.Decimal => cell => CellValues.Number(cell.ToString()),
        TypeFamily.Date or TypeFamily.Timestamp => cell => CellValues.Time(cell.ToString()),
        TypeFamily.ZonedTimestamp => cell => Instant(cell.ToString()),
        _ when type == "VARBINARY" => cell => CellValues.Bytes(cell.GetBytesFromBase64()),
        _ => cell => cell.ToString(),
    };

    // 2024-05-15 13:45:30.000 Europe/Paris, or with an offset in place of the name.
    private static DateTime? Instant(string text)
    {
        var split = text.LastIndexOf(' ');
        var (clock, zone) = (text[..split], text[(split + 1)..]);
        if (zone[0] is '+' or '-')
        {
            return CellValues.Time(clock + zone);
        }

        return CellValues.Time(clock) is not { } local ? null
            : TimeZoneInfo.TryFindSystemTimeZoneById(zone, out var known) ? local - known.GetUtcOffset(local)
            : throw new QueryException(
                $"The result has a time in {zone}, a zone that this machine does not know.", "Select it AT TIME ZONE 'UTC'.");
    }
}
