using System.Globalization;
using Oriel.Queries.Model;
using Oriel.Queries.PostProcessing;
using Oriel.Sql;

namespace Oriel.Queries.Compiling;

/// <summary>Has the database count a histogram's bins, so that they cover all rows and not just those within the row limit.</summary>
/// <param name="At">The place of the measured column among the query's.</param>
internal sealed record Binning(int At, double Low, double High, int Bins, QueryContext Context)
{
    /// <summary>Looks up the column's extremes. Null where the rows must be fetched after all, as for numbers kept as text.</summary>
    public static Binning? For(Query query, Select rows, QueryContext context)
    {
        if (query is not { PostProcessing: [HistogramStep { CountsInDatabase: true, Bins: >= 1 and <= Distributions.MaxBins } step, ..] }
            || query.ResultType is ResultType.Samples or ResultType.DrillDetail
            || rows is not { Metrics: null, IsCounted: false }
            || step.GroupBy.Contains(step.Column))
        {
            return null;
        }

        var at = query.Columns.Select(column => column.Label).ToList().IndexOf(step.Column);
        if (rows.Columns[at] is not { Kind: null or ColumnKind.Number, IsConstant: false } value)
        {
            return null;
        }

        var extremes = new Select(rows.Source, rows.Conditions)
        {
            Metrics = [new Term($"MIN({value.Sql})"), new Term($"MAX({value.Sql})")],
            Aliases = [Distributions.LowLabel, Distributions.HighLabel],
        };
        return context.LookUp(SelectWriter.Write(extremes, context.Dialect)).Rows is [[var least, var most]]
            && Finite(least) is { } low && Finite(most) is { } high
                ? new Binning(at, low, high, step.Bins, context)
                : null;
    }

    /// <summary>A row for each group and bin. The bins are told by the comparisons that a click on one filters by.</summary>
    public Select Apply(Select rows)
    {
        var (value, dialect) = (rows.Columns[At].Sql, Context.Dialect);
        var tests = Distributions.Edges(Low, High, Bins)[1..^1].Select((edge, bin) =>
            string.Create(CultureInfo.InvariantCulture, $"\n         WHEN {value} < {dialect.Literal(edge)} THEN {bin}"));
        var last = string.Create(CultureInfo.InvariantCulture, $"\n         WHEN {value} IS NOT NULL THEN {Bins - 1}");
        return rows with
        {
            Columns = [.. rows.Columns.Select((term, at) => at == At ? new Term($"CASE{string.Concat(tests)}{last} END") : term)],
            Metrics = [new Term("COUNT(*)"), new Term(dialect.Literal(Low)), new Term(dialect.Literal(High))],
            Aliases = [.. rows.Aliases.Select((alias, at) => at == At ? "bin__" : alias), .. Distributions.BinFigures],
            Limit = Context.Limits.MaxRows,
        };
    }

    // The edges move with every filter, so there is nothing for shared scans and rollups to plan on.
    public CompiledQuery Describe(CompiledQuery rows) => rows with
    {
        Select = null,
        RowLimit = Context.Limits.MaxRows,
        Columns =
            [.. rows.Columns, .. Distributions.BinFigures.Select(label => new OutputColumn(label, ColumnKind.Number, IsMetric: true))],
    };

    private static double? Finite(object? cell) =>
        cell is long or double or decimal or ExactNumber && Arithmetic.ToDouble(cell) is var number && double.IsFinite(number)
            ? number
            : null;
}
