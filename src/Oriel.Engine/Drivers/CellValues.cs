using System.Globalization;
using System.Numerics;
using Oriel.Sql;

namespace Oriel.Engine.Drivers;

/// <summary>Turns what drivers read into cells, with no loss of digits.</summary>
internal static class CellValues
{
    private const int DecimalDigits = 28;

    private static readonly object True = true;
    private static readonly object False = false;

    public static object Of(bool value) => value ? True : False;

    /// <summary>By its shortest digits, so that 0.1 does not become 0.10000000149.</summary>
    public static object Of(float value)
    {
        Span<char> digits = stackalloc char[32];
        return float.IsFinite(value) && value.TryFormat(digits, out var length, provider: CultureInfo.InvariantCulture)
            ? double.Parse(digits[..length], CultureInfo.InvariantCulture)
            : (double)value;
    }

    public static object Integer<T>(T value)
        where T : IBinaryInteger<T> => long.CreateSaturating(value) is var whole && T.CreateChecked(whole) == value
        ? whole
        : Number(value.ToString(null, CultureInfo.InvariantCulture));

    /// <summary>A decimal's digits, which keep their scale. NaN and the infinities become doubles.</summary>
    public static object Number(string text)
    {
        var digits = text.AsSpan().TrimStart('-').TrimStart('0');
        return digits.Length - (digits.Contains('.') ? 1 : 0) <= DecimalDigits
            && decimal.TryParse(
                text, NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var number)
            ? number
            : ExactNumber.TryParse(text) ?? (object)double.Parse(text, CultureInfo.InvariantCulture);
    }

    public static object Decimal(Int128 units, byte scale)
    {
        var size = (UInt128)Int128.Abs(units);
        if (size >> 96 == 0 && scale <= DecimalDigits)
        {
            return new decimal((int)(uint)size, (int)(uint)(size >> 32), (int)(uint)(size >> 64), units < 0, scale);
        }

        var digits = size.ToString(CultureInfo.InvariantCulture).PadLeft(scale + 1, '0');
        return ExactNumber.Parse($"{(units < 0 ? "-" : "")}{digits[..^scale]}.{digits[^scale..]}");
    }

    /// <summary>Null for infinity, and for years outside 1 to 9999.</summary>
    public static DateTime? SinceEpoch(Int128 ticks) =>
        ticks + DateTime.UnixEpoch.Ticks is var total && total >= 0 && total <= DateTime.MaxValue.Ticks ? new DateTime((long)total) : null;

    /// <summary>An ISO date or time, in UTC if it has an offset. Null for anything else.</summary>
    public static DateTime? Time(string text) =>
        text is [_, _, _, _, '-', _, _, '-', _, _, ..]
        && DateTime.TryParse(
            text, CultureInfo.InvariantCulture, DateTimeStyles.AdjustToUniversal | DateTimeStyles.AssumeUniversal, out var time)
            ? DateTime.SpecifyKind(time, DateTimeKind.Unspecified)
            : null;

    /// <summary>A time of day or a duration: <c>-26:03:04.5</c>.</summary>
    public static string Clock(TimeSpan time)
    {
        var size = time.Duration();
        var fraction = size.ToString(@"\.fffffff", CultureInfo.InvariantCulture).TrimEnd('0').TrimEnd('.');
        return FormattableString.Invariant($"{(time < TimeSpan.Zero ? "-" : "")}{(long)size.TotalHours:00}:{size:mm\\:ss}{fraction}");
    }

    public static string Bytes(ReadOnlySpan<byte> bytes) => $"\\x{Convert.ToHexStringLower(bytes)}";

    /// <summary>Whatever an ADO.NET driver returns.</summary>
    public static object? From(object? value) => value switch
    {
        null or DBNull => null,
        string or long or double or decimal or bool => value,
        int or short or sbyte or byte or ushort or uint => Convert.ToInt64(value, CultureInfo.InvariantCulture),
        ulong whole => Integer(whole),
        BigInteger whole => Integer(whole),
        float number => Of(number),
        DateTime time => time.Kind == DateTimeKind.Unspecified ? value : DateTime.SpecifyKind(time, DateTimeKind.Unspecified),
        DateTimeOffset time => DateTime.SpecifyKind(time.UtcDateTime, DateTimeKind.Unspecified),
        DateOnly date => date.ToDateTime(default),
        TimeSpan time => Clock(time),
        byte[] bytes => Bytes(bytes),
        _ => Convert.ToString(value, CultureInfo.InvariantCulture),
    };
}
