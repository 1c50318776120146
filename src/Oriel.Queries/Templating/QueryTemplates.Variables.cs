using System.Text.Json;
using Oriel.Jinja;
using Oriel.Jinja.Dates;
using Oriel.Jinja.Texts;
using Oriel.Jinja.Values;
using Oriel.Queries.Compiling;
using Oriel.Queries.Model;
using Oriel.Queries.Templating.Macros;
using Oriel.Sql;

namespace Oriel.Queries.Templating;

// The variables that a template sees. Each is made when it is first read, which also tells what the SQL depends on.
internal sealed partial class QueryTemplates : ITemplateHost
{
    private static readonly Origin FromQuery = new("the chart's settings");

    private Dictionary<string, object?>? variables;

    /// <summary>For a macro: those whose template is being rendered.</summary>
    public static QueryTemplates Current => (QueryTemplates)Rendering.Current.Host;

    bool ITemplateHost.TryGetVariable(string name, out object? value)
    {
        // Template parameters override the variables.
        if (!(variables ??= []).TryGetValue(name, out value))
        {
            variables[name] = value = dataset.TemplateParameters is { ValueKind: JsonValueKind.Object } given
                && given.TryGetProperty(name, out var json)
                ? HostValues.Import(json)
                : Variable(name);
        }

        return value != Arguments.Absent;
    }

    bool ITemplateHost.TryQuote(Text text, TextBuilder output)
    {
        SqlFilters.WriteString(text, context.Dialect, output);
        return true;
    }

    object? ITemplateHost.InPlaceOf(Undefined? missing, SourceLocation location)
    {
        if (Purpose == Purpose.Script && missing?.Name is { } name)
        {
            throw new TemplateException(
                "undefined", $"The parameter '{name}' is not defined.", $"Add it to the template parameters, as in {{\"{name}\": 1}}.");
        }

        if (missing is not null && Purpose != Purpose.Discovery)
        {
            Note($"{missing.Fault().Message}, so the tag is printed as it stands.", location);
        }

        return Purpose == Purpose.Discovery ? StandIns.Null : missing;
    }

    private object? Variable(string name) => name switch
    {
        "trino" or "presto" when context.Dialect.PartitionsOf(dataset.Table) is not null =>
            new Record(name, PartitionMacros.All.ToDictionary(each => each.Key, object? (each) => each.Value)),
        _ when Query is null => Arguments.Absent,
        "from_dttm" or "to_dttm" when Purpose != Purpose.Script || Query.TimeRange is not null => Bound(isStart: name == "from_dttm"),
        _ when Purpose == Purpose.Script => Arguments.Absent,
        "columns" or "groupby" => Value.ToList(Query.Columns.Select(Item)),
        "metrics" => Query.Metrics is null ? null : Value.ToList(Query.Metrics.Select(Item)),
        "filter" => Value.ToList(Query.Filters.Select(filter => FilterMacros.Describe(filter, Item(filter.Column), this))),
        "row_limit" => Number.Of(
            Math.Min(Query.RowLimit is > 0 and var limit ? limit : context.Limits.DefaultRows, context.Limits.MaxRows)),
        "row_offset" => Number.Of(Query.RowOffset),
        "time_column" => Reading(TimeKeys.Column, Query.TimeColumn is { } column ? Item(new NamedColumn(column)) : null),
        "time_grain" => Reading(TimeKeys.Grain, HostValues.Import(Query.TimeGrain?.Code())),
        "table_columns" => HostValues.Import(dataset.Columns.Select(column => column.Name)),
        _ => Arguments.Absent,
    };

    private object? Bound(bool isStart)
    {
        var (start, end) = Purpose == Purpose.Discovery ? StandIns.Bounds : bounds;
        return Reading(TimeKeys.Range, (isStart ? start : end) is { } time ? new Text(DateText.Iso(time)) : null);
    }

    // The dataset's own names are its author's text. Custom SQL and labels are written by whoever asks.
    private object? Item(QueryItem item) => HostValues.Import(
        QueryItemJson.Write(item),
        item is NamedColumn or SavedMetric && (dataset.FindColumn(item.Label) is not null || dataset.FindMetric(item.Label) is not null)
            ? null
            : FromQuery);

    private object? Reading(TimeKeys key, object? value)
    {
        TimeKeysRead |= key;
        return value;
    }
}
