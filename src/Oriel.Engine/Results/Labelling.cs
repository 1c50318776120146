using System.Globalization;
using Oriel.Engine.Drivers;
using Oriel.Jinja.Dates;
using Oriel.Queries.Compiling;
using Oriel.Queries.Results;
using Oriel.Sql;

namespace Oriel.Engine.Results;

/// <summary>Gives a database's result the query's labels, and reads the times and booleans that it stores as text or numbers.</summary>
internal sealed class Labelling
{
    private readonly List<(int At, Func<object, object?> Convert)> conversions = [];

    public Labelling(IReadOnlyList<ResultColumn> found, CompiledQuery query)
    {
        Columns = query.Columns.Count == found.Count ? [.. found.Select((column, at) => Label(column, query.Columns[at], at))] : found;
    }

    public IReadOnlyList<ResultColumn> Columns { get; }

    public static ResultTable Apply(ResultTable raw, CompiledQuery query)
    {
        var labelling = new Labelling(raw.Columns, query);
        return new ResultTable(labelling.Columns, labelling.conversions.Count == 0 ? raw.Rows : [.. raw.Rows.Select(labelling.Apply)]);
    }

    public async Task CopyAsync(Rows rows, BodyWriter body)
    {
        if (conversions.Count == 0)
        {
            await rows.CopyAsync(body);
            return;
        }

        while (await rows.ReadAsync() is { } row)
        {
            body.Add(Apply(row));
        }
    }

    public object?[] Apply(object?[] raw)
    {
        var row = conversions.Count == 0 ? raw : [.. raw];
        foreach (var (at, convert) in conversions)
        {
            row[at] = row[at] is { } cell ? convert(cell) : null;
        }

        return row;
    }

    private ResultColumn Label(ResultColumn found, OutputColumn wanted, int at)
    {
        // The database knows best, unless it cannot express the kind.
        var kind = wanted.Kind is ColumnKind.Time or ColumnKind.Boolean || found.Type is null or "NULL"
            ? wanted.Kind ?? found.Kind
            : found.Kind;
        if (kind == ColumnKind.Time && (found.Kind != kind || wanted.HourOffset != 0 || wanted.DateFormat is not null))
        {
            conversions.Add((at, cell => ReadTime(cell, wanted.DateFormat) is { } time ? Shift(time, wanted.HourOffset) : cell));
        }
        else if (kind == ColumnKind.Boolean && found.Kind != kind)
        {
            conversions.Add((at, cell => cell is 0L or 1L ? CellValues.Of(cell is 1L) : cell));
        }

        return new ResultColumn(wanted.Label, kind) { Type = found.Type };
    }

    private static DateTime? Shift(DateTime time, int hours) =>
        CellValues.SinceEpoch((Int128)(time - DateTime.UnixEpoch).Ticks + (hours * TimeSpan.TicksPerHour));

    /// <summary>Null for a value that is no time, which is then kept as it is.</summary>
    private static DateTime? ReadTime(object cell, string? format)
    {
        if (cell is DateTime known)
        {
            return known;
        }

        var text = CellText.Of(cell);
        if (format is "epoch_s" or "epoch_ms" && decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var units))
        {
            var ticksPerUnit = format == "epoch_s" ? TimeSpan.TicksPerSecond : TimeSpan.TicksPerMillisecond;
            return Math.Abs(units) < 1e16m ? CellValues.SinceEpoch((Int128)(units * ticksPerUnit)) : null;
        }

        return format is [_, ..] and not ("epoch_s" or "epoch_ms") && Strptime.TryParse(text, format, out var time)
            ? time
            : CellValues.Time(text);
    }
}
