using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using Oriel.Dashboards.Filters;
using Oriel.Queries.Charts;
using Oriel.Queries.Model;
using Oriel.Queries.Time;
using Oriel.Sql;

namespace Oriel.Dashboards.Filtering;

/// <summary>A chart's settings with a dashboard's filters written into them, so that it shows the same on its own.</summary>
/// <param name="LeftOut">The ids of the filters that a chart's settings cannot express.</param>
internal sealed record FilteredSettings(JsonObject Params, IReadOnlyList<string> LeftOut)
{
    // In milliseconds. Further from 1970, a period's ends may not be dates.
    private const long Millennia = 60_000_000_000_000;

    private static readonly string RangeCode = FilterOperator.TemporalRange.Code();

    /// <param name="applied">The ids of the filters that the chart's query used.</param>
    public static FilteredSettings Of(SavedChart chart, ChartInput input, IReadOnlySet<string> applied)
    {
        var settings = JsonSerializer.SerializeToNode(chart.Params)!.AsObject();
        string[] lists = settings.ContainsKey("metrics_b") ? ["adhoc_filters", "adhoc_filters_b"] : ["adhoc_filters"];
        var filters = lists.Select(key => settings[key] as JsonArray ?? (JsonArray)(settings[key] = new JsonArray())).ToList();
        bool IsApplied(string? id) => id is not null && applied.Contains(id);

        if (IsApplied(input.TimeSources.Range))
        {
            SetRange(settings, filters, input.TimeRange);
        }

        if (IsApplied(input.TimeSources.Grain))
        {
            settings["time_grain_sqla"] = input.TimeGrain?.Code();
        }

        if (IsApplied(input.TimeSources.Column))
        {
            settings["granularity_sqla"] = input.TimeColumn;
        }

        var leftOut = new List<string>();
        foreach (var source in input.Filters.Where(condition => IsApplied(condition.SourceId)).GroupBy(condition => condition.SourceId!))
        {
            var written = source.Select(Write).ToList();
            if (written.Exists(simple => simple.Length == 0))
            {
                leftOut.Add(source.Key);
                continue;
            }

            foreach (var filter in written.SelectMany(simple => simple))
            {
                filters.ForEach(list => list.Add(filter.DeepClone()));
            }
        }

        return new FilteredSettings(settings, leftOut);
    }

    /// <summary>The range goes into the chart's own time filters, where it can be seen. Older charts have a key for it.</summary>
    private static void SetRange(JsonObject settings, List<JsonArray> filters, string? range)
    {
        var own = filters.SelectMany(list => list.OfType<JsonObject>()).Where(each => each["operator"]?.ToString() == RangeCode).ToList();
        own.ForEach(filter => filter["comparator"] = range);
        if (own.Count == 0 || settings["time_range"] is not null || settings["granularity_sqla"] is not null)
        {
            settings["time_range"] = range;
        }
    }

    /// <summary>Empty for a chart's own SQL and for several periods, which no simple filter can say.</summary>
    private static JsonObject[] Write(QueryFilter condition) => condition switch
    {
        { Column: not NamedColumn } => [],
        { Grain: null } or { Values: [null] } => [Simple(condition.Column, condition.Operator, condition.Value)],
        { Grain: { } grain, Values: [long milliseconds and > -Millennia and < Millennia] } => Period(condition.Column, grain, milliseconds),
        _ => [],
    };

    private static JsonObject[] Period(QueryColumn column, TimeGrain grain, long milliseconds)
    {
        var label = DateTime.UnixEpoch.AddMilliseconds(milliseconds);
        var start = grain is TimeGrain.WeekEndingSaturday or TimeGrain.WeekEndingSunday ? label.AddDays(-6) : label;
        JsonObject Bound(FilterOperator op, DateTime time) => Simple(column, op, time.ToString("s", CultureInfo.InvariantCulture));
        return [Bound(FilterOperator.GreaterOrEqual, start), Bound(FilterOperator.Less, TimeStep.Of(1, grain).From(start))];
    }

    private static JsonObject Simple(QueryColumn column, FilterOperator op, object? value) => new()
    {
        ["expressionType"] = "SIMPLE",
        ["clause"] = "WHERE",
        ["subject"] = column.Label,
        ["operator"] = op.Code(),
        ["comparator"] = FilterValueReader.Write(value),
    };
}
