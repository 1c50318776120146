using Oriel.Queries.Model;
using Oriel.Sql;

namespace Oriel.Queries.PostProcessing;

/// <summary>The steps that set a value against another one, or against a total.</summary>
internal static class Ratios
{
    public static Frame Compare(Frame frame, CompareStep step)
    {
        if (step.SourceColumns.Count != step.CompareColumns.Count || step.Precision is < 0 or > 15)
        {
            throw new QueryException("The step 'compare' needs as many source columns as compare columns, and a precision from 0 to 15.");
        }

        object? Rounded(double? number) => number is null ? null : Math.Round(number.Value, step.Precision);
        Func<object?, object?, object?> compare = step.CompareType switch
        {
            "difference" => Windows.Difference,
            "percentage" => (source, other) => Rounded(Arithmetic.Divide(Windows.Difference(source, other), other)),
            "ratio" => (source, other) => Rounded(Arithmetic.Divide(source, other)),
            _ => throw new QueryException($"There is no comparison named '{step.CompareType}'.", "Use difference, percentage or ratio."),
        };
        var result = frame;
        foreach (var (source, other) in step.SourceColumns.Zip(step.CompareColumns))
        {
            var name = $"{step.CompareType}__{source}__{other}";
            var others = frame.Series(other).ToLookup(column => Frame.KeyOf(frame.Renamed(column, name)), Cells.RowEquality);
            result = result.With(frame.Series(source).Select(column => frame.Renamed(column, name)).Select(column =>
            {
                var partner = others[Frame.KeyOf(column)].FirstOrDefault();
                return column.WithNumbers([.. column.Cells.Select((cell, row) => compare(cell, partner?.Cells[row]))]);
            }));
        }

        var dropped = step.DropOriginalColumns ? step.SourceColumns.Concat(step.CompareColumns).ToHashSet<string?>() : [];
        return result with { Columns = [.. result.Columns.Where(column => !dropped.Contains(result.MetricOf(column)))] };
    }

    public static Frame Contribution(Frame frame, ContributionStep step)
    {
        if (step.RenameColumns.Count > 0 && step.RenameColumns.Count != step.Columns.Count)
        {
            throw new QueryException("The step 'contribution' needs one item in 'rename_columns' for each of 'columns'.");
        }

        var sources = step.Columns.Count == 0
            ? frame.Columns.Where(column => column.Kind == ColumnKind.Number)
            : step.Columns.SelectMany((name, at) =>
                frame.Series(name)
                    .Select(column => step.RenameColumns.Count == 0 ? column : frame.Renamed(column, step.RenameColumns[at])));
        var originals = step.Columns.Count == 0 ? sources : step.Columns.SelectMany(frame.Series);
        var rows = Enumerable.Range(0, frame.RowCount);
        if (!step.ByRow)
        {
            return frame.With(sources.Select(column =>
            {
                var total = Statistics.Sum(Statistics.Present(column.Cells, rows));
                return Shares(column, _ => total);
            }));
        }

        var periods = sources.Zip(originals).GroupBy(pair => ShiftOf(frame.MetricOf(pair.Second), step), pair => pair.First);
        return frame.With(periods.SelectMany(period =>
        {
            var totals = rows.Select(row => Statistics.Sum(period.Select(column => ZeroIfMissing(column.Cells[row])))).ToList();
            return period.Select(column => Shares(column, row => totals[row]));
        }));
    }

    public static Frame Rank(Frame frame, RankStep step)
    {
        var metric = frame.Column(step.Metric).Cells;
        var ranks = new object?[frame.RowCount];
        foreach (var (_, group) in frame.GroupBy(step.GroupBy is null ? [] : [frame.Column(step.GroupBy)]))
        {
            var rows = group.Where(row => !Cells.IsMissing(metric[row])).OrderBy(row => metric[row], Cells.Order).ToList();
            for (int first = 0, end = 0; first < rows.Count; first = end)
            {
                while (end < rows.Count && Cells.Compare(metric[rows[first]], metric[rows[end]]) == 0)
                {
                    end++;
                }

                object shared = (first + 1 + end) / 2.0 / rows.Count;
                rows[first..end].ForEach(row => ranks[row] = shared);
            }
        }

        return Reshaping.Flatten(frame, new FlattenStep()).With([new FrameColumn("rank", ColumnKind.Number, ranks)]);
    }

    private static string? ShiftOf(string? metric, ContributionStep step) =>
        step.TimeShifts.FirstOrDefault(shift => metric?.EndsWith($"__{shift}", StringComparison.Ordinal) == true);

    private static object ZeroIfMissing(object? cell) => Cells.IsMissing(cell) ? 0L : cell!;

    private static FrameColumn Shares(FrameColumn column, Func<int, object> total) =>
        column.WithNumbers([.. column.Cells.Select((cell, row) => Arithmetic.Divide(ZeroIfMissing(cell), total(row)))]);
}
