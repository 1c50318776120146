using Oriel.Queries.Model;

namespace Oriel.Queries.PostProcessing;

/// <summary>The steps that compute a row from its neighbours.</summary>
internal static class Windows
{
    private const long MaxWindowValues = 50_000_000;

    public static Frame Rolling(Frame frame, RollingStep step)
    {
        if (step.Window < 1 || step.MinPeriods < 0 || step.MinPeriods > step.Window)
        {
            throw new QueryException("A rolling window needs at least one period, and no fewer than its minimum number of periods.");
        }

        var series = step.Columns.Sum(mapping => (long)frame.Series(mapping.Source).Count);
        if (series * frame.RowCount * Math.Min(step.Window, frame.RowCount) > MaxWindowValues)
        {
            throw QueryException.ForAnyone(
                $"The rolling windows would read more than {MaxWindowValues} values.", "Use a coarser time grain or fewer series.");
        }

        var function = Statistics.Find(step.RollingType, step.Quantile);
        var rolled = frame.Map(step.Columns, column => [.. Enumerable.Range(0, frame.RowCount).Select(row => Roll(column, row))]);
        return step.MinPeriods > 1 ? rolled.WithRows([.. Enumerable.Range(0, frame.RowCount).Skip(step.MinPeriods.Value - 1)]) : rolled;

        object? Roll(FrameColumn column, int row)
        {
            var end = row + 1L + (step.Center ? (step.Window - 1) / 2 : 0);
            var start = (int)Math.Max(0, end - step.Window);
            var length = (int)Math.Min(end, frame.RowCount) - start;
            var values = Statistics.Present(column.Cells, Enumerable.Range(start, length));
            return (step.RollingType == "count" ? length : values.Count) >= (step.MinPeriods ?? step.Window) ? function(values) : null;
        }
    }

    /// <summary>A missing value leaves the running figure as it was.</summary>
    public static Frame Cumulative(Frame frame, CumulativeStep step)
    {
        Func<object, object, object> next = step.Operator switch
        {
            "sum" => Arithmetic.Add,
            "prod" => Arithmetic.Multiply,
            "min" => (sofar, value) => Arithmetic.Compare(value, sofar) < 0 ? value : sofar,
            "max" => (sofar, value) => Arithmetic.Compare(value, sofar) > 0 ? value : sofar,
            _ => throw new QueryException($"There is no cumulative operator named '{step.Operator}'.", "Use sum, prod, min or max."),
        };
        return frame.Map(step.Columns, column =>
        {
            var cells = new object?[frame.RowCount];
            object? running = step.Operator == "sum" ? 0L : null;
            for (var row = 0; row < cells.Length; row++)
            {
                if (column.Cells[row] is { } value && !Cells.IsMissing(value))
                {
                    running = running is null ? Arithmetic.AsNumber(value) : next(running, value);
                }

                cells[row] = running;
            }

            return cells;
        });
    }

    public static Frame Diff(Frame frame, DiffStep step)
    {
        var chosen = step.Columns.SelectMany(mapping => frame.Series(mapping.Source)).ToList();
        return frame.Map(step.Columns, column =>
        {
            var neighbour = step.AcrossColumns ? At(chosen, (long)chosen.IndexOf(column) - step.Periods) : null;
            return [.. column.Cells.Select((cell, row) => Difference(cell, Earlier(column, neighbour, row)))];
        });

        object? Earlier(FrameColumn column, FrameColumn? neighbour, int row) =>
            step.AcrossColumns ? neighbour?.Cells[row] : At(column.Cells, (long)row - step.Periods);
    }

    public static object? Difference(object? left, object? right) =>
        Cells.IsMissing(left) || Cells.IsMissing(right) ? null : Arithmetic.Subtract(left!, right!);

    private static T? At<T>(IReadOnlyList<T> items, long position) =>
        position >= 0 && position < items.Count ? items[(int)position] : default;
}
