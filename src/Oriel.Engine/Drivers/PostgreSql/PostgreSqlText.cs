using System.Globalization;
using System.Text;
using Oriel.Engine.Results;
using Oriel.Sql;

namespace Oriel.Engine.Drivers.PostgreSql;

/// <summary>Reads values as PostgreSQL prints them.</summary>
internal static class PostgreSqlText
{
    public static Func<string, object?> ParserFor(string type)
    {
        if (type.EndsWith("[]", StringComparison.Ordinal))
        {
            var item = ParserFor(type[..^2]);
            return text =>
            {
                var at = text.IndexOf('{', StringComparison.Ordinal);
                return at < 0 ? text : ReadArray(text, ref at, item);
            };
        }

        return TypeFamilies.Of(type) switch
        {
            TypeFamily.Boolean => text => CellValues.Of(text is "t" or "true"),
            TypeFamily.Integer => text => long.Parse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture),
            TypeFamily.Float => text => double.Parse(text, NumberStyles.Float, CultureInfo.InvariantCulture),
            TypeFamily.Decimal when type == "MONEY" => ReadMoney,
            TypeFamily.Decimal => ReadDecimal,
            TypeFamily.Date or TypeFamily.Timestamp or TypeFamily.ZonedTimestamp => text => ReadTime(text),
            _ => text => text,
        };
    }

    /// <summary>What writes a value straight from its bytes, or says that it must be parsed. Null if all of the type must.</summary>
    public static Func<ReadOnlySpan<byte>, JsonBuffer, bool>? CopierFor(string type) => TypeFamilies.Of(type) switch
    {
        _ when type == "MONEY" || type.EndsWith("[]", StringComparison.Ordinal) => null,
        TypeFamily.Integer or TypeFamily.Decimal => CopyDigits,
        TypeFamily.Date or TypeFamily.Timestamp or TypeFamily.ZonedTimestamp => CopyTime,
        TypeFamily.Text => CopyText,
        _ => null,
    };

    // A double holds any fifteen digits.
    private static bool CopyDigits(ReadOnlySpan<byte> text, JsonBuffer json)
    {
        var isPlain = text.Length <= 15 && !text.ContainsAnyExceptInRange((byte)'-', (byte)'9');
        json.Raw(isPlain ? text : []);
        return isPlain;
    }

    private static bool CopyTime(ReadOnlySpan<byte> text, JsonBuffer json)
    {
        Span<char> chars = stackalloc char[text.Length];
        json.Time(ReadTime(chars[..Encoding.UTF8.GetChars(text, chars)]));
        return true;
    }

    private static bool CopyText(ReadOnlySpan<byte> text, JsonBuffer json)
    {
        json.Text(text);
        return true;
    }

    // By hand, since this runs for every cell. The session's zone is UTC, so an offset is +00.
    private static DateTime? ReadTime(ReadOnlySpan<char> text)
    {
        if (text.Length < 10 || text[4] != '-' || text[^1] == 'C')
        {
            return null;
        }

        var date = new DateTime(Digits(text[..4]), Digits(text[5..7]), Digits(text[8..10]));
        if (text.Length == 10)
        {
            return date;
        }

        var ticks = new TimeSpan(Digits(text[11..13]), Digits(text[14..16]), Digits(text[17..19])).Ticks;
        var at = 19;
        if (at < text.Length && text[at] == '.')
        {
            for (var unit = TimeSpan.TicksPerSecond / 10; ++at < text.Length && char.IsAsciiDigit(text[at]); unit /= 10)
            {
                ticks += (text[at] - '0') * unit;
            }
        }

        return text[at..] is "" or "+00" ? date.AddTicks(ticks) : CellValues.Time(text.ToString());
    }

    private static int Digits(ReadOnlySpan<char> text) => (int)Units(text);

    /// <summary>The digits as one number, whatever sign or point is among them. There are at most 18.</summary>
    private static long Units(ReadOnlySpan<char> text)
    {
        var units = 0L;
        foreach (var digit in text)
        {
            units = char.IsAsciiDigit(digit) ? (units * 10) + (digit - '0') : units;
        }

        return units;
    }

    // The general parser takes five times as long, and this runs for every cell.
    private static object ReadDecimal(string text)
    {
        if (text.Length > 18 || text.AsSpan().ContainsAnyExceptInRange('-', '9'))
        {
            return CellValues.Number(text);
        }

        var (units, point) = (Units(text), text.IndexOf('.', StringComparison.Ordinal));
        return new decimal((int)units, (int)(units >> 32), 0, text[0] == '-', (byte)(point < 0 ? 0 : text.Length - point - 1));
    }

    // It is printed by the server's locale: $1,234.50, -1.234,50 €, (¥1,234). Three digits after a mark are a group.
    private static object ReadMoney(string text)
    {
        var mark = text.AsSpan(0, text.AsSpan().LastIndexOfAnyInRange('0', '9')).LastIndexOfAny('.', ',');
        var scale = mark < 0 ? 0 : text[mark..].Count(char.IsAsciiDigit) % 3;
        var units = Int128.Parse(string.Concat(text.Where(char.IsAsciiDigit)), CultureInfo.InvariantCulture);
        return CellValues.Decimal(text.AsSpan().ContainsAny('-', '(') ? -units : units, (byte)scale);
    }

    private static List<object?> ReadArray(string text, ref int at, Func<string, object?> parse)
    {
        var items = new List<object?>();
        for (at++; text[at] != '}'; at += text[at] == ',' ? 1 : 0)
        {
            if (text[at] == '{')
            {
                items.Add(ReadArray(text, ref at, parse));
            }
            else if (text[at] == '"')
            {
                var item = new StringBuilder();
                for (at++; text[at] != '"'; at++)
                {
                    item.Append(text[at] == '\\' ? text[++at] : text[at]);
                }

                at++;
                items.Add(parse(item.ToString()));
            }
            else
            {
                var item = text.Substring(at, text.AsSpan(at).IndexOfAny(',', '}'));
                at += item.Length;
                items.Add(item == "NULL" ? null : parse(item));
            }
        }

        at++;
        return items;
    }
}
