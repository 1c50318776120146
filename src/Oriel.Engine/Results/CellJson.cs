using System.Buffers;
using System.Globalization;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Unicode;
using Oriel.Sql;

namespace Oriel.Engine.Results;

/// <summary>Writes cells as JSON. A number that a double cannot hold goes as text, and a time as milliseconds since 1970.</summary>
internal static class CellJson
{
    private const long MaxSafeInteger = (1L << 53) - 1;
    private const int SafeDigits = 15;

    public static JsonWriterOptions Options { get; } = new()
    {
        Encoder = JavaScriptEncoder.Create(UnicodeRanges.All),
        SkipValidation = true,
    };

    public static void Write(Utf8JsonWriter json, object? cell)
    {
        switch (cell)
        {
            case string text:
                json.WriteStringValue(text);
                break;
            case long whole when FitsDouble(whole):
                json.WriteNumberValue(whole);
                break;
            case double number when double.IsFinite(number):
                json.WriteNumberValue(number);
                break;
            case null or double:
                json.WriteNullValue();
                break;
            case DateTime time:
                WriteTime(json, time);
                break;
            case decimal number when FitsDouble(number):
                json.WriteNumberValue(number);
                break;
            case bool flag:
                json.WriteBooleanValue(flag);
                break;
            case ExactNumber number when FitsDouble(number.Digits):
                json.WriteRawValue(number.Digits, skipInputValidation: true);
                break;
            case IReadOnlyList<object?> items:
                json.WriteStartArray();
                foreach (var item in items)
                {
                    Write(json, item);
                }

                json.WriteEndArray();
                break;
            default:
                json.WriteStringValue(CellText.Of(cell));
                break;
        }
    }

    private static void WriteTime(Utf8JsonWriter json, DateTime time)
    {
        var (milliseconds, rest) = Math.DivRem(time.Ticks - DateTime.UnixEpoch.Ticks, TimeSpan.TicksPerMillisecond);
        if (rest == 0)
        {
            json.WriteNumberValue(milliseconds);
        }
        else
        {
            json.WriteNumberValue(milliseconds + ((decimal)rest / TimeSpan.TicksPerMillisecond));
        }
    }

    /// <summary>Whether these digits come back from a double unchanged, but for zeros at either end.</summary>
    private static bool FitsDouble(string digits) =>
        Significant(digits).Length <= SafeDigits
        || Significant(
            double.Parse(digits, CultureInfo.InvariantCulture).ToString("R", CultureInfo.InvariantCulture)) == Significant(digits);

    /// <summary>A struct or a map, as the text that a cell shows.</summary>
    public static string ObjectText(IEnumerable<(string Name, object? Value)> members) => Text(json =>
    {
        json.WriteStartObject();
        foreach (var (name, value) in members)
        {
            json.WritePropertyName(name);
            Write(json, value is DateTime ? CellText.Of(value) : value);
        }

        json.WriteEndObject();
    });

    public static JsonElement ToElement(object? cell) => JsonElement.Parse(Text(json => Write(json, cell)));

    public static string ListText(IReadOnlyList<object?> items) =>
        Text(json => Write(json, items.Select(item => item is DateTime ? CellText.Of(item) : item).ToList()));

    public static bool FitsDouble(long whole) => whole is >= -MaxSafeInteger and <= MaxSafeInteger;

    public static bool FitsDouble(decimal number)
    {
        Span<int> bits = stackalloc int[4];
        decimal.GetBits(number, bits);
        return (bits[2] == 0 && (uint)bits[1] < 200_000) || FitsDouble(number.ToString(CultureInfo.InvariantCulture));
    }

    private static string Significant(string digits) =>
        string.Concat(digits.TakeWhile(digit => digit is not ('e' or 'E')).Where(char.IsAsciiDigit)).Trim('0');

    private static string Text(Action<Utf8JsonWriter> write)
    {
        var buffer = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(buffer, Options with { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping }))
        {
            write(json);
        }

        return Encoding.UTF8.GetString(buffer.WrittenSpan);
    }
}
