using System.Globalization;
using System.Text.Json;
using Oriel.Server.Access;
using Oriel.Server.Rest;
using Oriel.Server.Store;

namespace Oriel.Server.Lists;

/// <summary>How one resource's rows are filtered, ordered and paged in memory, in Superset's way.</summary>
internal sealed class Listing<T>(string title, Func<T, long> idOf)
{
    private readonly Dictionary<string, ListColumn<T>> columns = new() { ["id"] = new("id", ListColumnKind.Number, (row, _) => idOf(row)) };
    private readonly Dictionary<(string Column, string Operator), NamedFilter> namedFilters = [];
    private bool isNewestFirst;

    /// <summary>Makes the test of one of Superset's own operators, such as <c>title_or_slug</c>, from the filter's value.</summary>
    internal delegate Func<T, bool> NamedFilter(JsonElement value, ListCaller caller);

    public Listing<T> Column(string name, ListColumnKind kind, Func<T, Catalog, object?> valueOf)
    {
        columns[name] = new(name, kind, valueOf);
        return this;
    }

    public Listing<T> Text(string name, Func<T, string?> valueOf) => Column(name, ListColumnKind.Text, (row, _) => valueOf(row));

    public Listing<T> Number(string name, Func<T, long?> valueOf) => Column(name, ListColumnKind.Number, (row, _) => valueOf(row));

    public Listing<T> Flag(string name, Func<T, bool> valueOf) => Column(name, ListColumnKind.Flag, (row, _) => valueOf(row));

    public Listing<T> Time(string name, Func<T, DateTime?> valueOf) => Column(name, ListColumnKind.Time, (row, _) => valueOf(row));

    public Listing<T> ToOne(string name, Func<T, long?> idOf) => Column(name, ListColumnKind.ToOne, (row, _) => idOf(row));

    public Listing<T> ToMany(string name, Func<T, IEnumerable<int>> idsOf) => Column(name, ListColumnKind.ToMany, (row, _) => idsOf(row));

    /// <summary>Makes the last change the order of a list that asks for none. Otherwise that is the id.</summary>
    public Listing<T> NewestFirst()
    {
        isNewestFirst = true;
        return this;
    }

    public Listing<T> Filter(string column, string opr, NamedFilter filter)
    {
        namedFilters[(column, opr)] = filter;
        return this;
    }

    /// <summary>An operator whose value is true or false.</summary>
    public Listing<T> Switch(string column, string opr, Func<ListCaller, Func<T, bool>> testFor) => Filter(column, opr, (value, caller) =>
    {
        var test = testFor(caller);
        return row => test(row) == (value.ValueKind != JsonValueKind.False);
    });

    /// <summary>An operator that finds the rows in whose texts every word of its value occurs.</summary>
    public Listing<T> Search(string column, string opr, Func<T, Catalog, IEnumerable<string?>> textsOf) =>
        Filter(column, opr, (value, caller) =>
        {
            var words = new SearchWords(value.ToString());
            return row => words.AllIn(textsOf(row, caller.Viewer.Catalog));
        });

    public Selected<ListPage<TRow>> List<TRow>(IEnumerable<T> visible, ListCaller caller, Func<T, TRow> show)
    {
        var query = caller.Query;
        var tests = (query.Filters ?? []).Select(filter => TestOf(filter, caller)).ToList();
        var matches = visible.Where(row => tests.TrueForAll(test => test(row))).ToList();
        var page = query.PageOf(Ordered(matches, caller));
        var names = NamesOf<TRow>();
        return new(
            new(matches.Count, [.. page.Select(idOf)], page.ConvertAll(row => show(row)))
            {
                ListTitle = $"List {title}",
                ListColumns = names,
                OrderColumns = [.. columns.Values.Where(column => column.Kind != ListColumnKind.ToMany).Select(column => column.Name)],
                LabelColumns = names.ToDictionary(name => name, LabelOf),
            },
            query);
    }

    public Selected<ItemPage<TRow>> Item<TRow>(int id, TRow row, ListCaller caller)
    {
        var names = NamesOf<TRow>();
        return new(
            new(id, row) { ShowTitle = $"Show {title}", ShowColumns = names, LabelColumns = names.ToDictionary(name => name, LabelOf) },
            caller.Query);
    }

    /// <summary>The answer to <c>_info</c>, from which clients learn which fields and filters this server has.</summary>
    public Selected<ResourceInfo> Info<TRequest>(ListCaller caller, bool canWrite, params string[] required)
    {
        var operators = columns.Values.SelectMany(column => column.Operators, (column, opr) => (Column: column.Name, Operator: opr));
        var filters = operators.Concat(namedFilters.Keys)
            .GroupBy(filter => filter.Column, filter => new FilterInfo(LabelOf(filter.Operator), filter.Operator))
            .ToDictionary(column => column.Key, column => column.ToList());
        var fields = NamesOf<TRequest>();
        var info = new ResourceInfo(
            canWrite ? ["can_read", "can_write"] : ["can_read"],
            filters,
            fields.ConvertAll(name => new WritableField(name, LabelOf(name), required.Contains(name))),
            fields.ConvertAll(name => new WritableField(name, LabelOf(name), Required: false)));
        return new(info, new ListQuery { Keys = caller.Query.Keys });
    }

    private static List<string> NamesOf<TShape>() =>
        [.. ApiJson.Options.GetTypeInfo(typeof(TShape)).Properties
            .Where(property => !property.IsExtensionData).Select(property => property.Name)];

    private static string LabelOf(string name) => CultureInfo.InvariantCulture.TextInfo.ToTitleCase(name.Replace('_', ' '));

    private Func<T, bool> TestOf(ListFilter? filter, ListCaller caller)
    {
        if (filter is null)
        {
            throw ApiException.BadRequest("Each filter needs col, opr and value.");
        }

        if (namedFilters.TryGetValue((filter.Col, filter.Opr), out var named))
        {
            return named(filter.Value, caller);
        }

        var column = columns.GetValueOrDefault(filter.Col)
            ?? throw ApiException.BadRequest(
                $"Filter column: {filter.Col} not allowed to filter. Use one of {string.Join(", ", columns.Keys)}.");
        if (!column.Operators.Contains(filter.Opr))
        {
            throw ApiException.BadRequest(
                $"Filter operation: {filter.Opr} not allowed on column: {filter.Col}. Use one of {string.Join(", ", column.Operators)}.");
        }

        var test = column.Test(filter.Opr, filter.Value);
        return row => test(column.ValueOf(row, caller.Viewer.Catalog));
    }

    // Ties go by id, so that no row is skipped or repeated from one page to the next.
    private IEnumerable<T> Ordered(List<T> rows, ListCaller caller)
    {
        var (name, direction) = caller.Query.OrderColumn switch
        {
            null or "" when isNewestFirst => ("changed_on", OrderDirection.Desc),
            null or "" => ("id", caller.Query.OrderDirection),
            var asked => (asked, caller.Query.OrderDirection),
        };
        if (columns.GetValueOrDefault(name) is not { Kind: not ListColumnKind.ToMany } column)
        {
            throw ApiException.BadRequest($"Invalid order by column: {name}");
        }

        var ordered = rows.OrderBy(row => column.ValueOf(row, caller.Viewer.Catalog), Comparer<object?>.Create(ListColumn<T>.Compare))
            .ThenBy(idOf);
        return direction == OrderDirection.Desc ? ordered.Reverse() : ordered;
    }
}

/// <summary>A handler parameter: who asks for a list, and their <c>q</c>.</summary>
internal sealed record ListCaller(Viewer Viewer, ListQuery Query, IServiceProvider Services)
{
    public static async ValueTask<ListCaller?> BindAsync(HttpContext context) =>
        new((await Viewer.BindAsync(context))!, (await RisonQuery<ListQuery>.BindAsync(context))!.Value, context.RequestServices);
}

internal sealed record ResourceInfo(
    IReadOnlyList<string> Permissions,
    Dictionary<string, List<FilterInfo>> Filters,
    IReadOnlyList<WritableField> AddColumns,
    IReadOnlyList<WritableField> EditColumns);

internal sealed record FilterInfo(string Name, string Operator);

internal sealed record WritableField(string Name, string Label, bool Required);
