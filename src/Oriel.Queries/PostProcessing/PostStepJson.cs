using System.Text.Json;
using System.Text.Json.Nodes;
using Oriel.Queries.Model;

namespace Oriel.Queries.PostProcessing;

/// <summary>Superset's <c>[{operation, options}]</c>.</summary>
internal static class PostStepJson
{
    private const int MaxSteps = 50;

    /// <summary>Null, and null or empty items, which Superset's pages send for steps that are off, give no steps.</summary>
    public static IReadOnlyList<PostStep> Read(JsonElement steps)
    {
        if (steps.ValueKind is JsonValueKind.Undefined or JsonValueKind.Null)
        {
            return [];
        }

        if (steps.ValueKind != JsonValueKind.Array || steps.GetArrayLength() > MaxSteps)
        {
            throw new QueryException($"'post_processing' must be a list of at most {MaxSteps} steps.");
        }

        return [.. steps.EnumerateArray().Where(step => !IsBlank(step)).Select(ReadStep)];
    }

    public static IReadOnlyList<PostStep> Read(JsonNode? steps) => steps is null ? [] : Read(JsonSerializer.SerializeToElement(steps));

    /// <summary>Equal steps give equal text, so it can be part of a cache key.</summary>
    public static JsonArray Write(IEnumerable<PostStep> steps) => [.. steps.Select(PostStepWriter.Write)];

    private static bool IsBlank(JsonElement step) =>
        step.ValueKind == JsonValueKind.Null || (step.ValueKind == JsonValueKind.Object && step.GetPropertyCount() == 0);

    private static PostStep ReadStep(JsonElement step)
    {
        var item = new StepOptions("post_processing", step);
        var operation = item.RequiredText("operation");
        var options = new StepOptions(operation, step.TryGetProperty("options", out var given) ? given : default);
        return operation switch
        {
            "pivot" => ReadPivot(options),
            "flatten" => new FlattenStep { ResetIndex = options.Flag("reset_index") ?? true, DropLevels = options.Integers("drop_levels") },
            "rename" => new RenameStep(options.Mappings("columns"), options.Integer("level")),
            "rolling" => ReadRolling(options),
            "cum" => new CumulativeStep(options.RequiredText("operator"), options.Mappings("columns")),
            "diff" => new DiffStep(options.Mappings("columns"), options.Integer("periods") ?? 1, options.Integer("axis") == 1),
            "compare" => ReadCompare(options),
            "contribution" => ReadContribution(options),
            "resample" => new ResampleStep(options.RequiredText("rule"), options.RequiredText("method"), options.Number("fill_value")),
            "sort" => ReadSort(options),
            "rank" => new RankStep(options.RequiredText("metric"), options.Text("group_by")),
            "histogram" => ReadHistogram(options),
            "boxplot" => new BoxPlotStep(options.Texts("groupby"), options.Texts("metrics"), options.Text("whisker_type") ?? "tukey")
            {
                Percentiles = options.Numbers("percentiles"),
            },
            "aggregate" => new AggregateStep(options.Texts("groupby"), ReadAggregates(options)),
            "select" => new SelectStep(options.Texts("columns"), options.Texts("exclude"), options.Mappings("rename")),
            "prophet" => throw new QueryException("Oriel does not forecast.", "Remove the 'prophet' step."),
            "geohash_decode" or "geohash_encode" or "geodetic_parse" =>
                throw new QueryException($"Oriel does not have the step '{operation}'.", "Convert the positions in the dataset's SQL."),
            _ => throw new QueryException($"There is no post-processing step named '{operation}'."),
        };
    }

    private static PivotStep ReadPivot(StepOptions options) =>
        new(options.Texts("index"), options.Texts("columns"), ReadAggregates(options))
    {
        DropMissingColumns = options.Flag("drop_missing_columns") ?? true,
        MetricFillValue = options.Number("metric_fill_value"),
        ColumnFillValue = options.Text("column_fill_value") ?? "<NULL>",
        CombineValueWithMetric = options.Flag("combine_value_with_metric") ?? false,
        MarginalDistributions = options.Flag("marginal_distributions") ?? false,
        MarginalDistributionName = options.Text("marginal_distribution_name") ?? "All",
    };

    private static List<Aggregation> ReadAggregates(StepOptions options) =>
    [
        .. options.Keys("aggregates").Select(name =>
        {
            var item = options.Nested("aggregates").Nested(name);
            return new Aggregation(name, item.RequiredText("operator"), item.Text("column"), item.Nested("options").Number("q") / 100);
        }),
    ];

    private static RollingStep ReadRolling(StepOptions options)
    {
        var extra = options.Nested("rolling_type_options");
        return new(options.RequiredText("rolling_type"), options.Integer("window") ?? 0, options.Mappings("columns"))
        {
            MinPeriods = options.Integer("min_periods"),
            Center = options.Flag("center") ?? false,
            Quantile = extra.Number("quantile") ?? extra.Number("q"),
        };
    }

    private static CompareStep ReadCompare(StepOptions options) =>
        new(options.Texts("source_columns"), options.Texts("compare_columns"), options.RequiredText("compare_type"))
        {
            DropOriginalColumns = options.Flag("drop_original_columns") ?? false,
            Precision = options.Integer("precision") ?? 4,
        };

    private static ContributionStep ReadContribution(StepOptions options) => new(options.Text("orientation") == "row")
    {
        Columns = options.Texts("columns"),
        RenameColumns = options.Texts("rename_columns"),
        TimeShifts = options.Texts("time_shifts"),
    };

    private static SortStep ReadSort(StepOptions options)
    {
        // Before 2.1 the step was {"columns": {"name": ascending}}.
        if (options.Keys("columns") is { Count: > 0 } old)
        {
            return new SortStep(old, [.. old.Select(name => options.Nested("columns").Flag(name) ?? true)]);
        }

        var ascending = options.Flags("ascending") is { Count: > 0 } flags ? flags : [true];
        return new SortStep(options.Flag("is_sort_index") == true ? [] : options.Texts("by"), ascending);
    }

    private static HistogramStep ReadHistogram(StepOptions options) =>
        new(options.RequiredText("column"), options.Texts("groupby"), options.Integer("bins") ?? 5)
        {
            Cumulative = options.Flag("cumulative") ?? false,
            Normalize = options.Flag("normalize") ?? false,
        };
}
