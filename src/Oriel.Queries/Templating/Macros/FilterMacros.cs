using Oriel.Jinja;
using Oriel.Jinja.Dates;
using Oriel.Jinja.Texts;
using Oriel.Jinja.Values;
using Oriel.Queries.Compiling;
using Oriel.Queries.Model;
using Oriel.Queries.Time;
using Oriel.Sql;

namespace Oriel.Queries.Templating.Macros;

/// <summary>The macros that bring a chart's and a dashboard's filters into a template.</summary>
internal static class FilterMacros
{
    private static readonly Origin FromTimeRange = new("the time range");

    public static Functions All { get; } = new()
    {
        { "filter_values(column, default?, remove_filter?)", Values },
        { "get_filters(column, remove_filter?)", Filters },
        { "get_time_filter(column?, default?, target_type?, strftime?, remove_filter?)", TimeFilter },
    };

    /// <summary>A filter as <c>{op, col, val}</c>.</summary>
    public static Dict Describe(QueryFilter filter, object? column, QueryTemplates templates)
    {
        Add(templates.ColumnsAsked, filter.Column.Label);
        var value = filter.Operator is FilterOperator.In or FilterOperator.NotIn ? filter.Values : filter.Value;
        return new Dict { ["op"] = new Text(filter.Operator.Code()), ["col"] = column, ["val"] = Import(value, OriginOf(filter)) };
    }

    /// <summary>A filter's value or a result's cell, as outside text.</summary>
    public static object? Import(object? value, Origin origin) => value switch
    {
        ExactNumber number => Number.Exact(number.Digits).From(origin),
        IReadOnlyList<object?> items => Value.ToList(items.Select(item => Import(item, origin))),
        _ => HostValues.Import(value, origin),
    };

    private static Origin OriginOf(QueryFilter filter) => new($"the filter on '{filter.Column.Label}'") { Source = filter };

    private static List<object?> Values(Arguments a)
    {
        var (templates, column, removes) = (QueryTemplates.Current, a.Text(0).Plain, a.Flag(2));
        List<object?> values;
        if (templates.FilterMemo.Find(column) is { } known && !(removes && known.IsFound))
        {
            Rendering.AllocateItems(known.Values.Length);
            values = [.. known.Values.AsSpan()];
        }
        else
        {
            var filters = Find(column, removes);
            templates.FilterMemo.Keep(column, filters.Length > 0, values = Import(filters));
        }

        return values.Count == 0 && a.Flag(1) ? [a[1]] : values;
    }

    private static List<object?> Import(QueryFilter[] filters)
    {
        List<object?> values = [];
        foreach (var filter in filters)
        {
            var (origin, given) = (OriginOf(filter), filter.Value is null ? [] : filter.Values);
            Rendering.AllocateItems(given.Count * 4);
            for (var index = 0; index < given.Count; index++)
            {
                values.Add(Import(given[index], origin));
            }
        }

        return values;
    }

    private static List<object?> Filters(Arguments a) => Value.ToList(Find(a.Text(0).Plain, a.Flag(1)).Select(filter =>
    {
        var described = Describe(filter, a[0], QueryTemplates.Current);
        described.Set(new Text("escaped_val"), described.Find(new Text("val")));
        return described;
    }));

    private static QueryFilter[] Find(string column, bool removes)
    {
        var templates = QueryTemplates.Current;
        var (all, found) = (templates.Query?.Filters ?? [], Array.Empty<QueryFilter>());
        Rendering.Spend(all.Count + templates.ColumnsAsked.Count);
        for (var index = 0; index < all.Count; index++)
        {
            var filter = all[index];
            if (QueryTimes.NameOf(filter.Column) == column && IsSet(filter))
            {
                found = [.. found, filter];
            }
        }

        Add(templates.ColumnsAsked, column);
        if (found.Length > 0)
        {
            MarkFound(templates, column, removes);
        }

        return found;
    }

    private static bool IsSet(QueryFilter filter) =>
        filter.Value is not (null or IReadOnlyList<object?> { Count: 0 }) || filter.Operator is FilterOperator.IsNull or FilterOperator.IsNotNull;

    private static ChosenTime TimeFilter(Arguments a)
    {
        var (templates, column) = (QueryTemplates.Current, a.TextOrNone(0)?.Plain);
        var (query, context) = (templates.Query, templates.Context);
        var filter = query?.Filters.FirstOrDefault(filter => QueryTimes.IsRange(filter) && QueryTimes.NameOf(filter.Column) == column);
        var chosen = (filter?.Values is [string own] ? own : null) ?? query?.TimeRange;
        var range = !TimeRange.IsNone(chosen) ? new Text(chosen!, FromTimeRange) : a.Flag(1) ? a.Text(1) : TimeRange.None;
        Rendering.Spend(100);
        if (filter is not null)
        {
            Add(templates.ColumnsAsked, column!);
            MarkFound(templates, column!, a.Flag(4));
        }

        var type = a.TextOrNone(2)?.Plain ?? (filter is null ? null : templates.Dataset.FindColumn(column)?.Type);
        var (start, end) = TimeRange.Parse(range.Plain, context.LocalNow, query?.StartsFromNow is true, query?.EndsAtNow is true);
        var canWrite = Write(DateTime.UnixEpoch) is not null;
        templates.TimeKeysRead |= canWrite ? TimeKeys.Range : 0;
        if (!canWrite && (start ?? end) is not null && templates.Purpose != Purpose.Discovery)
        {
            templates.Note(
                "get_time_filter() has a range but no type to write it in, so its bounds are None. Pass target_type='TIMESTAMP'.");
        }

        return new ChosenTime(templates, new() { ["from_expr"] = Write(start), ["to_expr"] = Write(end), ["time_range"] = range });

        object? Write(DateTime? bound) => bound is not { } time ? null
            : a.Flag(3) ? a.Text(3).Derive(Strftime.Format(time, a.Text(3).Plain))
            : HostValues.Import(context.Dialect.TimeLiteral(time, type));
    }

    private static void MarkFound(QueryTemplates templates, string column, bool removes)
    {
        Add(templates.ColumnsFound, column);
        if (removes)
        {
            Add(templates.ColumnsRemoved, column);
        }
    }

    private static void Add(List<string> columns, string column)
    {
        if (!columns.Contains(column))
        {
            columns.Add(column);
        }
    }

    // Even with no type for its bounds, the range reaches the SQL if its text is read.
    private sealed class ChosenTime(QueryTemplates templates, Dictionary<string, object?> attributes) : Record("TimeFilter", attributes)
    {
        public override object? Get(string name)
        {
            templates.TimeKeysRead |= name == "time_range" ? TimeKeys.Range : 0;
            return base.Get(name);
        }
    }
}
