using Oriel.Queries.Model;

namespace Oriel.Queries.PostProcessing;

/// <summary>Puts a time series on an even grid of times.</summary>
internal static class Resampling
{
    private const int MaxRows = 500_000;

    public static Frame Resample(Frame frame, ResampleStep step)
    {
        if (frame.Index is not [var axis] || !axis.Cells.All(cell => cell is null or DateTime))
        {
            throw new QueryException("Resampling needs a result that is pivoted on one time column.", "Put a time column on the X axis.");
        }

        var rule = ResampleRule.Parse(step.Rule);
        var dated = Enumerable.Range(0, frame.RowCount).Where(row => axis.Cells[row] is not null);
        frame = frame.WithRows([.. dated.OrderBy(row => (DateTime)axis.Cells[row]!)]);
        if (frame.RowCount == 0)
        {
            return frame;
        }

        DateTime[] times = [.. frame.Index[0].Cells.Cast<DateTime>()];
        var (labels, bins) = Grid(times, rule, frame.Columns.Count);
        Func<object?[], object?[]> fill = step.Method switch
        {
            "asfreq" => Pick(labels, times, _ => -1),
            "ffill" => Carried(Pick(labels, times, later => later - 1), forwards: true),
            "bfill" => Carried(Pick(labels, times, later => later), forwards: false),
            "linear" => Interpolated(Pick(labels, times, _ => -1)),
            "median" or "mean" or "sum" => Reduced(bins, labels.Length, Statistics.Find(step.Method)),
            _ => throw new QueryException(
                $"There is no resampling method named '{step.Method}'.", "Use asfreq, bfill, ffill, linear, median, mean or sum."),
        };
        var resampled = frame with
        {
            Index = [axis with { Cells = [.. labels.Cast<object?>()] }],
            Columns = [.. frame.Columns.Select(column => column with { Cells = fill(column.Cells) })],
            RowCount = labels.Length,
        };
        return step.Method == "asfreq" ? Pivoting.Fill(resampled, Arithmetic.ToCell(step.FillValue)) : resampled;
    }

    // The time of each bin, and the rows in each.
    private static (DateTime[] Labels, ILookup<long, int> Bins) Grid(DateTime[] times, ResampleRule rule, int columns)
    {
        var origin = rule.UnitOf(rule.StartsAtMidnight ? times[0].Date : times[0]);
        long BinOf(DateTime time) => (rule.UnitOf(time) - origin + (rule.LabelsEnd ? rule.Count - 1 : 0)) / rule.Count;

        var first = BinOf(times[0]);
        var length = BinOf(times[^1]) - first + 1;
        const string Hint = "Use a coarser resampling rule or a shorter time range.";
        if (length > MaxRows)
        {
            throw QueryException.ForAnyone($"Resampling would give {length} rows; the limit is {MaxRows}.", Hint);
        }

        Frame.CheckSize(length, columns, Hint);
        try
        {
            DateTime[] labels = [.. Enumerable.Range(0, (int)length).Select(bin => rule.LabelOf(origin + ((first + bin) * rule.Count)))];
            return (labels, Enumerable.Range(0, times.Length).ToLookup(row => BinOf(times[row]) - first));
        }
        catch (ArgumentOutOfRangeException error)
        {
            throw new QueryException("Resampling would go past the year 9999.", "Filter out the last dates.", error);
        }
    }

    // Takes the row at each label. Where there is none, "otherwise" chooses one, given the first later row.
    private static Func<object?[], object?[]> Pick(DateTime[] labels, DateTime[] times, Func<int, int> otherwise)
    {
        int[] rows = [.. labels.Select(label => Array.BinarySearch(times, label)).Select(found => found >= 0 ? found : otherwise(~found))];
        return cells => [.. rows.Select(row => cells.ElementAtOrDefault(row))];
    }

    private static Func<object?[], object?[]> Reduced(ILookup<long, int> bins, int length, Func<List<object>, object?> function) =>
        cells => [.. Enumerable.Range(0, length).Select(bin => function(Statistics.Present(cells, bins[bin])))];

    // A row that is there can still lack a series' value.
    private static Func<object?[], object?[]> Carried(Func<object?[], object?[]> pick, bool forwards) => source =>
    {
        var cells = pick(source);
        var rows = Enumerable.Range(0, cells.Length);
        object? known = null;
        foreach (var row in forwards ? rows : rows.Reverse())
        {
            cells[row] = known = Cells.IsMissing(cells[row]) ? known : cells[row];
        }

        return cells;
    };

    private static Func<object?[], object?[]> Interpolated(Func<object?[], object?[]> pick) => source =>
    {
        var cells = pick(source);
        var known = Enumerable.Range(0, cells.Length).Where(row => !Cells.IsMissing(cells[row])).ToList();
        foreach (var (from, to) in known.Zip(known.Skip(1)))
        {
            var (low, high) = (Arithmetic.ToDouble(cells[from]!), Arithmetic.ToDouble(cells[to]!));
            for (var row = from + 1; row < to; row++)
            {
                cells[row] = low + ((high - low) * (row - from) / (to - from));
            }
        }

        if (known is [.., var last])
        {
            cells.AsSpan(last).Fill(cells[last]);
        }

        return cells;
    };
}
