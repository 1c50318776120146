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
        templates.FiltersRead.Ask(filter.Column.Label);
        var value = filter.Operator is FilterOperator.In or FilterOperator.NotIn ? filter.Values : filter.Value;
        return new Dict { ["op"] = new Text(filter.Operator.Code()), ["col"] = column, ["val"] = Import(value, OriginOf(filter)) };
    }

    /// <summary>A filter's value or a result's cell, as outside text.</summary>
    public static object? Import(object? value, Origin origin) => value switch
    {
        string plain => new Text(plain, origin),
        ExactNumber number => Number.Exact(number.Digits).From(origin),
        IReadOnlyList<object?> items => Value.ToList(items.Select(item => Import(item, origin))),
        _ => HostValues.Import(value, origin),
    };

    private static Origin OriginOf(QueryFilter filter) => new($"the filter on '{filter.Column.Label}'") { Source = filter };

    private static List<object?> Values(Arguments a)
    {
        var templates = QueryTemplates.Current;
        var read = templates.FiltersRead.Ask(a.Text(0).Plain);
        var values = read.Values ?? Import(Find(read, templates.Query), read);
        read.IsRemoved |= read.IsFound && a.Flag(2);
        return values.Count == 0 && a.Flag(1) ? [a[1]] : values;
    }

    private static FilterList Import(QueryFilter[] filters, FilterRead read)
    {
        var (values, hasList) = (new FilterList(), false);
        foreach (var filter in filters)
        {
            var (origin, given) = (OriginOf(filter), filter.Value is null ? [] : filter.Values);
            Rendering.AllocateItems(given.Count * 4);
            for (var index = 0; index < given.Count; index++)
            {
                values.Add(Import(given[index], origin));
                hasList |= values[^1] is List<object?>;
            }
        }

        // The template could change an inner list.
        read.Values = hasList ? null : values;
        return values;
    }

    private static List<object?> Filters(Arguments a)
    {
        var templates = QueryTemplates.Current;
        var read = templates.FiltersRead.Ask(a.Text(0).Plain);
        var filters = Find(read, templates.Query);
        read.IsRemoved |= read.IsFound && a.Flag(1);
        return Value.ToList(filters.Select(filter =>
        {
            var described = Describe(filter, a[0], templates);
            described.Set(new Text("escaped_val"), described.Find(new Text("val")));
            return described;
        }));
    }

    private static QueryFilter[] Find(FilterRead read, Query? query)
    {
        var (all, found) = (query?.Filters ?? [], Array.Empty<QueryFilter>());
        Rendering.Spend(all.Count);
        for (var index = 0; index < all.Count; index++)
        {
            if (all[index] is var filter && QueryTimes.NameOf(filter.Column) == read.Column && IsSet(filter))
            {
                found = [.. found, filter];
            }
        }

        read.IsFound |= found.Length > 0;
        return found;
    }

    private static bool IsSet(QueryFilter filter) =>
        filter.Value is not (null or IReadOnlyList<object?> { Count: 0 })
        || filter.Operator is FilterOperator.IsNull or FilterOperator.IsNotNull;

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
            var read = templates.FiltersRead.Ask(column!);
            read.IsFound = true;
            read.IsRemoved |= a.Flag(4);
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
