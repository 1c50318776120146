using Oriel.Queries.Model;
using Oriel.Sql;

namespace Oriel.Queries.PostProcessing;

/// <summary>Histograms and box plots.</summary>
internal static class Distributions
{
    public const int MaxBins = 1_000;
    public const string LowLabel = "low__";
    public const string HighLabel = "high__";

    private const string RowsLabel = "rows__";

    /// <summary>The last columns of rows that the database has counted. The measured column then holds the number of a bin.</summary>
    public static readonly string[] BinFigures = [RowsLabel, LowLabel, HighLabel];

    private static readonly string[] BoxFigures = ["mean", "median", "max", "min", "q1", "q3", "count", "outliers"];

    public static Frame Histogram(Frame frame, HistogramStep step)
    {
        if (step.Bins is < 1 or > MaxBins)
        {
            throw new QueryException($"A histogram has from 1 to {MaxBins} bins, not {step.Bins}.");
        }

        var all = frame.Column(step.Column).Cells;
        var finite = Enumerable.Range(0, frame.RowCount).Where(row => all[row] is { } cell && double.IsFinite(Arithmetic.ToDouble(cell)));
        frame = frame.WithRows([.. finite]);
        List<FrameColumn> keys = [.. step.GroupBy.Select(frame.Column)];
        if (frame.RowCount == 0)
        {
            return new Frame([], keys, 0);
        }

        double[] values = [.. frame.Column(step.Column).Cells.Select(cell => Arithmetic.ToDouble(cell!))];
        var isCounted = step.CountsInDatabase && frame.Columns[^1].Name == HighLabel;
        double Figure(string label, int row) => Arithmetic.ToDouble(frame.Column(label).Cells[row]!);
        var edges = isCounted ? Edges(Figure(LowLabel, 0), Figure(HighLabel, 0), step.Bins) : Edges(values.Min(), values.Max(), step.Bins);
        (int Bin, long Rows)[] places =
            [.. values.Select((value, row) => isCounted ? ((int)value, (long)Figure(RowsLabel, row)) : (BinOf(value, edges), 1L))];
        var total = places.Sum(place => place.Rows);
        var groups = frame.GroupBy(keys);
        Frame.CheckSize(groups.Count, step.Bins, "Use fewer bins or fewer groups.");
        var counts = groups.ConvertAll(group => Count(group.Rows.Select(row => places[row]), step));
        var bins = Enumerable.Range(0, step.Bins).Select(bin => new FrameColumn(
            $"{Cells.Name(edges[bin])} - {Cells.Name(edges[bin + 1])}",
            ColumnKind.Number,
            [.. counts.Select(count => step.Normalize ? (object)((double)count[bin] / total) : count[bin])]));
        return new Frame([], [.. Frame.KeysOf(keys, groups), .. bins], groups.Count);
    }

    public static Frame BoxPlot(Frame frame, BoxPlotStep step)
    {
        var valid = step.WhiskerType is "tukey" or "min/max"
            || (step is { WhiskerType: "percentile", Percentiles: [>= 0 and var low, <= 100 and var high] } && low < high);
        if (!valid)
        {
            throw new QueryException("A box plot's whiskers are tukey, min/max, or percentile with two rising percentiles from 0 to 100.");
        }

        List<FrameColumn> keys = [.. step.GroupBy.Select(frame.Column)];
        var groups = frame.GroupBy(keys);
        Frame.CheckSize(groups.Count, step.Metrics.Count * BoxFigures.Length, "Use fewer groups.");
        var boxes = step.Metrics.Select(frame.Column)
            .Select(metric => (metric.Name, Rows: groups.ConvertAll(group => Box(Statistics.Present(metric.Cells, group.Rows), step))))
            .ToList();
        var columns = BoxFigures.SelectMany((figure, at) => boxes.Select(metric => new FrameColumn(
            $"{metric.Name}__{figure}",
            figure == "outliers" ? ColumnKind.Text : ColumnKind.Number,
            [.. metric.Rows.Select(box => box[at])])));
        return new Frame([], [.. Frame.KeysOf(keys, groups), .. columns], groups.Count);
    }

    public static double[] Edges(double low, double high, int bins)
    {
        if (low == high)
        {
            (low, high) = (low - 0.5, high + 0.5);
        }

        var width = (high - low) / bins;
        return [.. Enumerable.Range(0, bins).Select(bin => low + (bin * width)), high];
    }

    // A bin holds its lower edge; the last one holds its upper edge too.
    private static int BinOf(double value, double[] edges) =>
        Math.Clamp(Array.BinarySearch(edges, value) is var found && found >= 0 ? found : ~found - 1, 0, edges.Length - 2);

    private static long[] Count(IEnumerable<(int Bin, long Rows)> places, HistogramStep step)
    {
        var counts = new long[step.Bins];
        foreach (var (bin, rows) in places)
        {
            counts[bin] += rows;
        }

        for (var bin = 1; step.Cumulative && bin < counts.Length; bin++)
        {
            counts[bin] += counts[bin - 1];
        }

        return counts;
    }

    // In the order of BoxFigures.
    private static object?[] Box(List<object> values, BoxPlotStep step)
    {
        var sorted = Statistics.Sorted(values);
        if (sorted.Count == 0)
        {
            return [null, null, null, null, null, null, 0L, Array.Empty<object?>()];
        }

        var (first, third) = (Statistics.Quantile(sorted, 0.25, midpoint: true)!, Statistics.Quantile(sorted, 0.75, midpoint: true)!);
        var reach = 1.5 * (Arithmetic.ToDouble(third) - Arithmetic.ToDouble(first));
        var (low, high) = step.WhiskerType switch
        {
            "tukey" => (
                sorted.Find(value => Arithmetic.ToDouble(value) >= Arithmetic.ToDouble(first) - reach),
                sorted.FindLast(value => Arithmetic.ToDouble(value) <= Arithmetic.ToDouble(third) + reach)),
            "percentile" =>
                (Statistics.Quantile(sorted, step.Percentiles[0] / 100), Statistics.Quantile(sorted, step.Percentiles[1] / 100)),
            _ => (sorted[0], sorted[^1]),
        };
        object?[] outliers = [.. sorted.Where(value => Cells.Compare(value, low) < 0 || Cells.Compare(value, high) > 0)];
        return [Statistics.Mean(sorted), Statistics.Quantile(sorted, 0.5), high, low, first, third, (long)sorted.Count, outliers];
    }
}
