using System.Buffers;
using System.Buffers.Text;
using System.Runtime.CompilerServices;
using System.Text;
using System.Text.Json;
using Oriel.Engine.Connections;
using Oriel.Engine.Drivers;

namespace Oriel.Engine.Results;

/// <summary>
/// JSON in the making. The commonest cells are written directly, also from a driver's own bytes with no object between. They come out
/// as <see cref="CellJson"/> would write them.
/// </summary>
internal sealed class JsonBuffer : IBufferWriter<byte>, IDisposable
{
    public const int MaxBytes = 256 << 20;

    private const int LongestNumber = 32;
    private const long SafeUnits = 999_999_999_999_999;

    private static readonly string PlainText = string.Concat(Enumerable.Range(' ', 95).Select(code => (char)code).Except("\"\\<>&'+`"));
    private static readonly SearchValues<char> PlainChars = SearchValues.Create(PlainText);
    private static readonly SearchValues<byte> PlainBytes = SearchValues.Create(Encoding.ASCII.GetBytes(PlainText));

    private readonly Utf8JsonWriter json;
    private byte[] bytes = ArrayPool<byte>.Shared.Rent(16_384);

    public JsonBuffer() => json = new Utf8JsonWriter(this, CellJson.Options);

    public int Length { get; private set; }

    public static Exception TooLarge() => TableReader.TooLarge($"{MaxBytes >> 20} MB of JSON");

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Raw(ReadOnlySpan<byte> text)
    {
        text.CopyTo(GetSpan(text.Length));
        Length += text.Length;
    }

    public void Cell(object? cell)
    {
        switch (cell)
        {
            case null:
                Raw("null"u8);
                break;
            case long whole:
                Whole(whole);
                break;
            case string text when !text.AsSpan().ContainsAnyExcept(PlainChars):
                Ascii.FromUtf16(text, Quoted(text.Length), out _);
                break;
            case DateTime time:
                Time(time);
                break;
            case decimal number when CellJson.FitsDouble(number):
                Utf8Formatter.TryFormat(number, GetSpan(LongestNumber), out var written);
                Length += written;
                break;
            default:
                Other(cell);
                break;
        }
    }

    public void Whole(long number)
    {
        if (CellJson.FitsDouble(number))
        {
            Utf8Formatter.TryFormat(number, GetSpan(LongestNumber), out var written);
            Length += written;
        }
        else
        {
            Other(number);
        }
    }

    /// <param name="units">Of its last decimal place.</param>
    public void Decimal(long units, byte scale)
    {
        if (units is < -SafeUnits or > SafeUnits)
        {
            Cell(CellValues.Decimal(units, scale));
            return;
        }

        // From the last digit backwards, since their number is not known before.
        Span<byte> digits = stackalloc byte[LongestNumber];
        var (rest, at) = ((ulong)Math.Abs(units), digits.Length);
        for (var place = 0; rest > 0 || place <= scale; place++, rest /= 10)
        {
            if (place == scale && place > 0)
            {
                digits[--at] = (byte)'.';
            }

            digits[--at] = (byte)('0' + (rest % 10));
        }

        if (units < 0)
        {
            digits[--at] = (byte)'-';
        }

        Raw(digits[at..]);
    }

    public void Time(DateTime? time)
    {
        if (time is { Ticks: var ticks } && ticks % TimeSpan.TicksPerMillisecond == 0)
        {
            Whole((ticks - DateTime.UnixEpoch.Ticks) / TimeSpan.TicksPerMillisecond);
        }
        else
        {
            Other(time);
        }
    }

    public void Text(ReadOnlySpan<byte> utf8)
    {
        if (utf8.ContainsAnyExcept(PlainBytes))
        {
            Other(Encoding.UTF8.GetString(utf8));
        }
        else
        {
            utf8.CopyTo(Quoted(utf8.Length));
        }
    }

    /// <summary>What was written since the last call.</summary>
    public byte[] Take()
    {
        var taken = GC.AllocateUninitializedArray<byte>(Length);
        bytes.AsSpan(0, Length).CopyTo(taken);
        Length = 0;
        return taken;
    }

    public void Advance(int count) => Length += count;

    public Span<byte> GetSpan(int sizeHint = 0) => Room(sizeHint).AsSpan(Length);

    public Memory<byte> GetMemory(int sizeHint = 0) => Room(sizeHint).AsMemory(Length);

    public void Dispose()
    {
        json.Dispose();
        ArrayPool<byte>.Shared.Return(bytes);
    }

    private void Other(object? cell)
    {
        CellJson.Write(json, cell);
        json.Flush();
        json.Reset();
    }

    // The room between two quotes.
    private Span<byte> Quoted(int size)
    {
        var room = GetSpan(size + 2);
        room[0] = room[size + 1] = (byte)'"';
        Length += size + 2;
        return room.Slice(1, size);
    }

    private byte[] Room(int size) => bytes.Length - Length > size ? bytes : Grow((long)Length + size + 1);

    private byte[] Grow(long needed)
    {
        var larger = ArrayPool<byte>.Shared.Rent(needed <= MaxBytes ? (int)needed : throw TooLarge());
        bytes.AsSpan(0, Length).CopyTo(larger);
        ArrayPool<byte>.Shared.Return(bytes);
        return bytes = larger;
    }
}
