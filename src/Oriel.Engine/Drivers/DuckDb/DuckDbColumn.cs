using System.Globalization;
using System.Numerics;
using System.Text;
using DuckDB.NET.Native;
using Oriel.Engine.Results;
using Oriel.Queries.Model;
using static DuckDB.NET.Native.NativeMethods;

namespace Oriel.Engine.Drivers.DuckDb;

/// <summary>One of DuckDB's types: its name, and how its vectors are read.</summary>
/// <param name="Open">Given a vector, returns what reads its cell in a row.</param>
internal sealed unsafe record DuckDbColumn(string Type, Func<nint, Func<long, object?>> Open)
{
    /// <summary>
    /// Given a vector, returns what writes a cell that is not NULL, for the types that are common enough to need no object.
    /// </summary>
    private Func<nint, CellCopier>? OpenDirectly { get; init; }

    /// <summary>Takes the handle over.</summary>
    public static DuckDbColumn Of(DuckDBLogicalType type)
    {
        using var owned = type;
        return LogicalType.DuckDBGetTypeId(type) switch
        {
            DuckDBType.Boolean => Flat<byte>("BOOLEAN", value => CellValues.Of(value != 0)),
            DuckDBType.TinyInt => Whole<sbyte>("TINYINT"),
            DuckDBType.SmallInt => Whole<short>("SMALLINT"),
            DuckDBType.Integer or DuckDBType.SqlNull => Whole<int>("INTEGER"),
            DuckDBType.BigInt => Whole<long>("BIGINT"),
            DuckDBType.HugeInt => Flat<Int128>("HUGEINT", CellValues.Integer),
            DuckDBType.UnsignedTinyInt => Whole<byte>("UTINYINT"),
            DuckDBType.UnsignedSmallInt => Whole<ushort>("USMALLINT"),
            DuckDBType.UnsignedInteger => Whole<uint>("UINTEGER"),
            DuckDBType.UnsignedBigInt => Flat<ulong>("UBIGINT", CellValues.Integer),
            DuckDBType.UnsignedHugeInt => Flat<UInt128>("UHUGEINT", CellValues.Integer),
            DuckDBType.Float => Flat<float>("FLOAT", CellValues.Of),
            DuckDBType.Double => Flat<double>("DOUBLE", value => value),
            DuckDBType.Decimal => Decimal(LogicalType.DuckDBDecimalWidth(type), LogicalType.DuckDBDecimalScale(type)),
            DuckDBType.Date => Moment<int>("DATE", TimeSpan.TicksPerDay),
            DuckDBType.Timestamp => Moment<long>("TIMESTAMP", TimeSpan.TicksPerMicrosecond),
            DuckDBType.TimestampTz => Moment<long>("TIMESTAMP WITH TIME ZONE", TimeSpan.TicksPerMicrosecond),
            DuckDBType.TimestampS => Moment<long>("TIMESTAMP_S", TimeSpan.TicksPerSecond),
            DuckDBType.TimestampMs => Moment<long>("TIMESTAMP_MS", TimeSpan.TicksPerMillisecond),
            DuckDBType.TimestampNs =>
                Flat<long>("TIMESTAMP_NS", nanos => Math.Abs(nanos) == long.MaxValue ? null : CellValues.SinceEpoch(nanos / 100)),
            DuckDBType.Time => Flat<long>("TIME", Clock),
            DuckDBType.TimeTz => Flat<long>("TIME WITH TIME ZONE", ZonedClock),
            DuckDBType.Interval => Flat<Int128>("INTERVAL", bits => Interval((int)bits, (int)(bits >> 32), (long)(bits >> 64))),
            DuckDBType.Uuid => Flat<UInt128>("UUID", bits => Guid.Parse($"{bits ^ (UInt128.One << 127):x32}").ToString()),
            DuckDBType.Varchar => Text("VARCHAR", Encoding.UTF8.GetString) with { OpenDirectly = TextCopier },
            DuckDBType.Blob => Text("BLOB", CellValues.Bytes),
            DuckDBType.Bit => Text("BIT", bytes => string.Concat(bytes[1..].ToArray().Select(bits => $"{bits:b8}"))[bytes[0]..]),
            DuckDBType.VarInt => Text("BIGNUM", BigNumber),
            DuckDBType.Enum => Enum(type),
            DuckDBType.List => List(Of(LogicalType.DuckDBListTypeChildType(type))),
            DuckDBType.Array => Array(Of(LogicalType.DuckDBArrayTypeChildType(type)), LogicalType.DuckDBArrayVectorGetSize(type)),
            DuckDBType.Map => Map(Of(LogicalType.DuckDBMapTypeKeyType(type)), Of(LogicalType.DuckDBMapTypeValueType(type))),
            DuckDBType.Struct => Struct("STRUCT", type, CellJson.ObjectText),
            DuckDBType.Union =>
                Struct("UNION", type, members => members.Skip(1).Select(member => member.Value).FirstOrDefault(value => value is not null)),
            _ =>
                Flat<byte>(
                    "UNKNOWN", _ => throw new QueryException("The result has a type that Oriel cannot read.", "Cast it to VARCHAR.")),
        };
    }

    /// <summary>What writes a vector's cells as JSON.</summary>
    public CellCopier Copier(nint vector)
    {
        if (OpenDirectly is null)
        {
            var read = Open(vector);
            return (json, row) => json.Cell(read(row));
        }

        var copy = OpenDirectly(vector);
        var valid = Vectors.DuckDBVectorGetValidity(vector);
        return valid == null ? copy : (json, row) => (IsNull(valid, row) ? CopyNull : copy)(json, row);
    }

    private static void CopyNull(JsonBuffer json, long row) => json.Cell(null);

    private static bool IsNull(ulong* valid, long row) => (valid[row >> 6] >> (int)(row & 63) & 1) == 0;

    private static DuckDbColumn WithNulls(string type, Func<nint, Func<long, object?>> open) => new(type, vector =>
    {
        var read = open(vector);
        var valid = Vectors.DuckDBVectorGetValidity(vector);
        return valid == null ? read : row => IsNull(valid, row) ? null : read(row);
    });

    private static DuckDbColumn Flat<T>(string type, Func<T, object?> cell)
        where T : unmanaged => WithNulls(type, vector =>
    {
        var data = (T*)Vectors.DuckDBVectorGetData(vector);
        return row => cell(System.Runtime.CompilerServices.Unsafe.ReadUnaligned<T>(data + row));
    });

    /// <summary>A type that is stored as an integer of at most 64 bits.</summary>
    private static DuckDbColumn Counted<T>(string type, Func<long, object?> cell, Action<JsonBuffer, long> write)
        where T : unmanaged, IBinaryInteger<T> => Flat<T>(type, units => cell(long.CreateTruncating(units))) with
        {
            OpenDirectly = vector =>
            {
                var data = (T*)Vectors.DuckDBVectorGetData(vector);
                return (json, row) => write(json, long.CreateTruncating(data[row]));
            },
        };

    private static DuckDbColumn Whole<T>(string type)
        where T : unmanaged, IBinaryInteger<T> => Counted<T>(type, value => value, (json, value) => json.Whole(value));

    private static DuckDbColumn Moment<T>(string type, long ticksPerUnit)
        where T : unmanaged, IBinaryInteger<T> => Counted<T>(
            type,
            units => CellValues.SinceEpoch(Math.BigMul(units, ticksPerUnit)),
            (json, units) => json.Time(CellValues.SinceEpoch(Math.BigMul(units, ticksPerUnit))));

    private static DuckDbColumn Decimal(byte width, byte scale) => (width, $"DECIMAL({width},{scale})") switch
    {
        ( <= 4, var type) => ShortDecimal<short>(type, scale),
        ( <= 9, var type) => ShortDecimal<int>(type, scale),
        ( <= 18, var type) => ShortDecimal<long>(type, scale),
        var (_, type) => Flat<Int128>(type, units => CellValues.Decimal(units, scale)),
    };

    private static DuckDbColumn ShortDecimal<T>(string type, byte scale)
        where T : unmanaged, IBinaryInteger<T> =>
        Counted<T>(type, units => CellValues.Decimal(units, scale), (json, units) => json.Decimal(units, scale));

    private static DuckDbColumn Text(string type, Func<ReadOnlySpan<byte>, object?> cell) => WithNulls(type, vector =>
    {
        var data = (byte*)Vectors.DuckDBVectorGetData(vector);
        return row => cell(Bytes(data, row));
    });

    private static CellCopier TextCopier(nint vector)
    {
        var data = (byte*)Vectors.DuckDBVectorGetData(vector);
        return (json, row) => json.Text(Bytes(data, row));
    }

    // Up to twelve bytes lie in the entry itself.
    private static ReadOnlySpan<byte> Bytes(byte* data, long row)
    {
        var entry = data + (row * 16);
        var length = *(int*)entry;
        return new ReadOnlySpan<byte>(length <= 12 ? entry + 4 : *(byte**)(entry + 8), length);
    }

    private static DuckDbColumn Enum(DuckDBLogicalType type)
    {
        var names = Enumerable.Range(0, (int)LogicalType.DuckDBEnumDictionarySize(type))
            .Select(at => LogicalType.DuckDBEnumDictionaryValue(type, at))
            .ToArray();
        return LogicalType.DuckDBEnumInternalType(type) switch
        {
            DuckDBType.UnsignedTinyInt => Flat<byte>("ENUM", at => names[at]),
            DuckDBType.UnsignedSmallInt => Flat<ushort>("ENUM", at => names[at]),
            _ => Flat<uint>("ENUM", at => names[at]),
        };
    }

    private static DuckDbColumn List(DuckDbColumn item) => WithNulls($"{item.Type}[]", vector =>
    {
        var read = item.Open(Vectors.DuckDBListVectorGetChild(vector));
        var entries = (long*)Vectors.DuckDBVectorGetData(vector);
        return row => Items(read, entries[row * 2], entries[(row * 2) + 1]);
    });

    private static DuckDbColumn Array(DuckDbColumn item, long size) => WithNulls($"{item.Type}[{size}]", vector =>
    {
        var read = item.Open(Vectors.DuckDBArrayVectorGetChild(vector));
        return row => Items(read, row * size, size);
    });

    private static DuckDbColumn Map(DuckDbColumn key, DuckDbColumn value) => WithNulls($"MAP({key.Type}, {value.Type})", vector =>
    {
        var pairs = Vectors.DuckDBListVectorGetChild(vector);
        var (keys, values) =
            (key.Open(Vectors.DuckDBStructVectorGetChild(pairs, 0)), value.Open(Vectors.DuckDBStructVectorGetChild(pairs, 1)));
        var entries = (long*)Vectors.DuckDBVectorGetData(vector);
        return row => CellJson.ObjectText(Items(keys, entries[row * 2], entries[(row * 2) + 1])
            .Zip(Items(values, entries[row * 2], entries[(row * 2) + 1]), (name, cell) => (CellText.Of(name), cell)));
    });

    private static DuckDbColumn Struct(string name, DuckDBLogicalType type, Func<IEnumerable<(string Name, object? Value)>, object?> cell)
    {
        var members = Enumerable.Range(0, (int)LogicalType.DuckDBStructTypeChildCount(type))
            .Select(at =>
                (Name: LogicalType.DuckDBStructTypeChildName(type, at), Column: Of(LogicalType.DuckDBStructTypeChildType(type, at))))
            .ToList();
        return WithNulls(name, vector =>
        {
            var readers = members.Select((member, at) =>
                (member.Name, Read: member.Column.Open(Vectors.DuckDBStructVectorGetChild(vector, at)))).ToList();
            return row => cell(readers.Select(member => (member.Name, member.Read(row))));
        });
    }

    private static object?[] Items(Func<long, object?> read, long start, long count) =>
        [.. Enumerable.Range(0, (int)count).Select(at => read(start + at))];

    private static string Clock(long micros) => CellValues.Clock(TimeSpan.FromMicroseconds(micros));

    // The low 24 bits count seconds down from +15:59:59.
    private static string ZonedClock(long bits)
    {
        var offset = TimeSpan.FromSeconds(57_599 - (bits & 0xFFFFFF));
        return $"{Clock(bits >> 24)}{(offset < TimeSpan.Zero ? '-' : '+')}{offset.ToString(@"hh\:mm", CultureInfo.InvariantCulture)}";
    }

    private static string Interval(int months, int days, long micros)
    {
        static string? Part(int count, string unit) =>
            count == 0 ? null : FormattableString.Invariant($"{count} {unit}{(Math.Abs(count) == 1 ? "" : "s")}");
        string?[] parts =
            [Part(months / 12, "year"), Part(months % 12, "month"), Part(days, "day"), micros != 0 || (months | days) == 0 ? Clock(micros) : null];
        return string.Join(' ', parts.OfType<string>());
    }

    // Three bytes of header, whose top bit is the sign; a negative number has all its bits inverted.
    private static object BigNumber(ReadOnlySpan<byte> bytes)
    {
        var isNegative = bytes[0] < 0x80;
        var size = new BigInteger(
            [.. bytes[3..].ToArray().Select(part => isNegative ? (byte)~part : part)], isUnsigned: true, isBigEndian: true);
        return CellValues.Integer(isNegative ? -size : size);
    }
}
