namespace Oriel.Queries.PostProcessing;

/// <summary>One item of a query's <c>post_processing</c>. <see cref="PostStepJson"/> reads and writes them.</summary>
internal abstract record PostStep;

/// <summary>An output column <paramref name="Name"/> that holds <paramref name="Operator"/> over <paramref name="Column"/>.</summary>
/// <param name="Quantile">For <c>percentile</c>: the fraction, from 0 to 1.</param>
internal sealed record Aggregation(string Name, string Operator = "mean", string? Column = null, double? Quantile = null);

/// <summary>A step reads <paramref name="Source"/> and writes <paramref name="Target"/>, which may be the same column.</summary>
internal sealed record ColumnMapping(string Source, string? Target);

/// <summary>One row per value of <paramref name="Index"/>, one column per aggregate and value of <paramref name="Columns"/>.</summary>
internal sealed record PivotStep(IReadOnlyList<string> Index, IReadOnlyList<string> Columns, IReadOnlyList<Aggregation> Aggregates)
    : PostStep
{
    public bool DropMissingColumns { get; init; } = true;

    public double? MetricFillValue { get; init; }

    public string ColumnFillValue { get; init; } = "<NULL>";

    public bool CombineValueWithMetric { get; init; }

    public bool MarginalDistributions { get; init; }

    public string MarginalDistributionName { get; init; } = "All";
}

/// <summary>Joins the parts of a pivot's column names with <c>", "</c>.</summary>
internal sealed record FlattenStep : PostStep
{
    public bool ResetIndex { get; init; } = true;

    public IReadOnlyList<int> DropLevels { get; init; } = [];
}

/// <summary>A null target removes that part from a pivot's column names.</summary>
internal sealed record RenameStep(IReadOnlyList<ColumnMapping> Columns, int? Level = null) : PostStep;

internal sealed record RollingStep(string RollingType, int Window, IReadOnlyList<ColumnMapping> Columns) : PostStep
{
    /// <summary>Absent, a window needs to be full. The first <c>MinPeriods - 1</c> rows are dropped.</summary>
    public int? MinPeriods { get; init; }

    public bool Center { get; init; }

    public double? Quantile { get; init; }
}

/// <param name="Operator"><c>sum</c>, <c>prod</c>, <c>min</c> or <c>max</c>.</param>
internal sealed record CumulativeStep(string Operator, IReadOnlyList<ColumnMapping> Columns) : PostStep;

internal sealed record DiffStep(IReadOnlyList<ColumnMapping> Columns, int Periods = 1, bool AcrossColumns = false) : PostStep;

/// <param name="CompareType"><c>difference</c>, <c>percentage</c> or <c>ratio</c>.</param>
internal sealed record CompareStep(IReadOnlyList<string> SourceColumns, IReadOnlyList<string> CompareColumns, string CompareType) : PostStep
{
    public bool DropOriginalColumns { get; init; }

    public int Precision { get; init; } = 4;
}

/// <summary>Each value as a fraction of its column's total, or of its row's.</summary>
internal sealed record ContributionStep(bool ByRow = false) : PostStep
{
    /// <summary>Empty means every numeric column.</summary>
    public IReadOnlyList<string> Columns { get; init; } = [];

    public IReadOnlyList<string> RenameColumns { get; init; } = [];

    public IReadOnlyList<string> TimeShifts { get; init; } = [];
}

/// <param name="Rule">A pandas frequency such as <c>1D</c> or <c>1MS</c>.</param>
/// <param name="Method"><c>asfreq</c>, <c>bfill</c>, <c>ffill</c>, <c>linear</c>, <c>median</c>, <c>mean</c> or <c>sum</c>.</param>
internal sealed record ResampleStep(string Rule, string Method, double? FillValue = null) : PostStep;

/// <param name="By">Empty sorts by the pivot's index.</param>
/// <param name="Ascending">One flag for all columns, or one for each.</param>
internal sealed record SortStep(IReadOnlyList<string> By, IReadOnlyList<bool> Ascending) : PostStep;

/// <summary>Adds the column <c>rank</c>.</summary>
internal sealed record RankStep(string Metric, string? GroupBy = null) : PostStep;

internal sealed record HistogramStep(string Column, IReadOnlyList<string> GroupBy, int Bins = 5) : PostStep
{
    public bool Cumulative { get; init; }

    public bool Normalize { get; init; }

    /// <summary>Lets the compiler ask for counts of all rows, where Superset's step takes the rows within the limit.</summary>
    public bool CountsInDatabase { get; init; }
}

/// <param name="WhiskerType"><c>tukey</c>, <c>min/max</c> or <c>percentile</c>.</param>
internal sealed record BoxPlotStep(IReadOnlyList<string> GroupBy, IReadOnlyList<string> Metrics, string WhiskerType = "tukey") : PostStep
{
    /// <summary>For <c>percentile</c>: the low and the high one, from 0 to 100.</summary>
    public IReadOnlyList<double> Percentiles { get; init; } = [];
}

internal sealed record AggregateStep(IReadOnlyList<string> GroupBy, IReadOnlyList<Aggregation> Aggregates) : PostStep;

/// <param name="Columns">Empty keeps all.</param>
internal sealed record SelectStep(IReadOnlyList<string> Columns, IReadOnlyList<string> Exclude, IReadOnlyList<ColumnMapping> Rename)
    : PostStep;
