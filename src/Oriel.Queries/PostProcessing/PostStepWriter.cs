using System.Diagnostics;
using System.Text.Json.Nodes;

namespace Oriel.Queries.PostProcessing;

/// <summary>Writes one step as Superset reads it.</summary>
internal static class PostStepWriter
{
    public static JsonNode Write(PostStep step) => step switch
    {
        PivotStep s => Step(
            "pivot",
            ("index", List(s.Index)),
            ("columns", List(s.Columns)),
            ("aggregates", Aggregates(s.Aggregates)),
            ("drop_missing_columns", s.DropMissingColumns),
            ("metric_fill_value", s.MetricFillValue),
            ("column_fill_value", s.ColumnFillValue),
            ("combine_value_with_metric", s.CombineValueWithMetric),
            ("marginal_distributions", s.MarginalDistributions),
            ("marginal_distribution_name", s.MarginalDistributions ? s.MarginalDistributionName : null)),
        FlattenStep s => Step("flatten", ("reset_index", s.ResetIndex), ("drop_levels", List(s.DropLevels))),
        RenameStep s => Step("rename", ("columns", Map(s.Columns)), ("level", s.Level), ("inplace", true)),
        RollingStep s => Step(
            "rolling",
            ("rolling_type", s.RollingType),
            ("window", s.Window),
            ("columns", Map(s.Columns)),
            ("min_periods", s.MinPeriods),
            ("center", s.Center),
            ("rolling_type_options", s.Quantile is null ? null : new JsonObject { ["q"] = s.Quantile })),
        CumulativeStep s => Step("cum", ("operator", s.Operator), ("columns", Map(s.Columns))),
        DiffStep s => Step("diff", ("columns", Map(s.Columns)), ("periods", s.Periods), ("axis", s.AcrossColumns ? 1 : 0)),
        CompareStep s => Step(
            "compare",
            ("source_columns", List(s.SourceColumns)),
            ("compare_columns", List(s.CompareColumns)),
            ("compare_type", s.CompareType),
            ("drop_original_columns", s.DropOriginalColumns),
            ("precision", s.Precision)),
        ContributionStep s => Step(
            "contribution",
            ("orientation", s.ByRow ? "row" : "column"),
            ("columns", List(s.Columns)),
            ("rename_columns", List(s.RenameColumns)),
            ("time_shifts", List(s.TimeShifts))),
        ResampleStep s => Step("resample", ("rule", s.Rule), ("method", s.Method), ("fill_value", s.FillValue)),
        SortStep s => Step(
            "sort",
            s.By.Count == 0 ? ("is_sort_index", true) : ("by", List(s.By)),
            ("ascending", s.Ascending.Count == 1 ? s.Ascending[0] : List(s.Ascending))),
        RankStep s => Step("rank", ("metric", s.Metric), ("group_by", s.GroupBy)),
        HistogramStep s => Step(
            "histogram",
            ("column", s.Column),
            ("groupby", List(s.GroupBy)),
            ("bins", s.Bins),
            ("cumulative", s.Cumulative),
            ("normalize", s.Normalize)),
        BoxPlotStep s => Step(
            "boxplot",
            ("groupby", List(s.GroupBy)),
            ("metrics", List(s.Metrics)),
            ("whisker_type", s.WhiskerType),
            ("percentiles", s.Percentiles.Count == 0 ? null : List(s.Percentiles))),
        AggregateStep s => Step("aggregate", ("groupby", List(s.GroupBy)), ("aggregates", Aggregates(s.Aggregates))),
        SelectStep s => Step("select", ("columns", List(s.Columns)), ("exclude", List(s.Exclude)), ("rename", Map(s.Rename))),
        _ => throw new UnreachableException(),
    };

    private static JsonObject Step(string operation, params (string Name, JsonNode? Value)[] options) => new()
    {
        ["operation"] = operation,
        ["options"] = Object(options.Where(option => option.Value is not null)),
    };

    private static JsonArray List<T>(IEnumerable<T> items) => [.. items.Select(item => JsonValue.Create(item))];

    private static JsonObject Map(IEnumerable<ColumnMapping> columns) =>
        Object(columns.Select(item => (item.Source, (JsonNode?)item.Target)));

    private static JsonObject Aggregates(IEnumerable<Aggregation> aggregates) =>
        Object(aggregates.Select(item => (item.Name, (JsonNode?)Aggregate(item))));

    private static JsonObject Aggregate(Aggregation aggregation)
    {
        var json = new JsonObject { ["operator"] = aggregation.Operator };
        if (aggregation.Column is not null)
        {
            json["column"] = aggregation.Column;
        }

        if (aggregation.Quantile is not null)
        {
            json["options"] = new JsonObject { ["q"] = aggregation.Quantile * 100 };
        }

        return json;
    }

    private static JsonObject Object(IEnumerable<(string Name, JsonNode? Value)> members)
    {
        var json = new JsonObject();
        foreach (var (name, value) in members)
        {
            json[name] = value;
        }

        return json;
    }
}
