using Oriel.Queries.Datasets;
using Oriel.Queries.Model;
using Oriel.Sql;
using Oriel.Sql.Statements;
using Oriel.Sql.Tokens;

namespace Oriel.Queries.Compiling;

/// <summary>Builds one query's <see cref="Select"/>. The source is rendered first, so that its templates can take filters over.</summary>
internal sealed class Compilation
{
    private readonly Query query;
    private readonly Source source;
    private readonly Terms terms;
    private readonly Filtering filtering;
    private readonly Selection selection;
    private readonly Dictionary<string, TypeFamily> probed;

    /// <param name="main">For another period: the query whose series this one must keep.</param>
    /// <param name="keyOf">The same query's first compilation, if this one is to give the text of its cache key.</param>
    public Compilation(Dataset dataset, Query asked, QueryContext context, Select? main = null, Compilation? keyOf = null)
    {
        probed = keyOf?.probed ?? [];
        (Dataset, Context) = (dataset, context);
        Times = new QueryTimes(dataset, asked, context);
        query = Times.Query;
        Fragments = new Fragments(dataset, query, context, Times.Bounds) { IsForKey = keyOf is not null };
        source = Fragments.Source();
        terms = new Terms(dataset, context, Fragments, FamilyOf);
        filtering = new Filtering(dataset, context, Times, terms, Fragments.Templates);
        selection = new Selection(dataset, Times, terms);
        Select = Build(main);
    }

    public Dataset Dataset { get; }

    public QueryContext Context { get; }

    public QueryTimes Times { get; }

    public Fragments Fragments { get; }

    public Select Select { get; }

    public (string? Label, TimeGrain? Grain) TimeAxis => selection.TimeAxis;

    public CompiledQuery Result(string sql, string keyText)
    {
        var (outcomes, timeKeys) = filtering.Report(selection.TakesGrain);
        return new CompiledQuery(sql, keyText)
        {
            Select = Select,
            KeyValues = Fragments.KeyValues,
            Columns = Select.IsCounted
                ? [new OutputColumn(SelectWriter.CountLabel, ColumnKind.Number, IsMetric: true)]
                : selection.Outputs(),
            AppliedFilters = outcomes.FindAll(outcome => outcome.Reason is null),
            RejectedFilters = outcomes.FindAll(outcome => outcome.Reason is not null),
            TemplateFilters = [.. Fragments.Templates.ColumnsFound],
            ChosenNames = Fragments.ChosenNames,
            TemplateColumns = [.. Fragments.Templates.ColumnsAsked],
            TemplateSources = filtering.TemplateSources(),
            TimeKeysUsed = timeKeys,
            Bounds = Times.Bounds,
            RowLimit = Select.IsCounted ? 1 : Select.Limit ?? 0,
            Warnings = [.. Fragments.Templates.Warnings],
        };
    }

    private Select Build(Select? main)
    {
        var predicate = query.ApplyFetchValuesPredicate ? Dataset.FetchValuesPredicate : null;
        string?[] written =
        [
            Fragments.Condition(predicate, "the dataset's condition for options", isAdhoc: false),
            Fragments.Condition(query.Where, "the custom WHERE condition", isAdhoc: true),
        ];
        var having = Fragments.Condition(query.Having, "the custom HAVING condition", isAdhoc: true);
        var series = selection.Series();
        var filters = filtering.Conditions();
        var mayFail = filters.Exists(filter => filter.MayFail) || HasWrittenConditions([.. written, having]);
        var rows = Rows(isFenced: mayFail && !Context.User.IsGuest);
        var limit = Math.Min(query.RowLimit is > 0 and var asked ? asked : Context.Limits.DefaultRows, Context.Limits.MaxRows);
        var select = rows with
        {
            Conditions = [.. rows.Conditions, .. filters, .. written.OfType<string>().Select(sql => new Condition(sql))],
            Columns = selection.Columns,
            Metrics = selection.Metrics ?? (having is null ? null : []),
            Aliases = NameColumns(),
            Having = having,
            OrderBy = query.IsRowCount ? [] : selection.OrderBy,
            Limit = query.IsRowCount && query.RowLimit is not > 0 ? null : limit,
            Offset = query.IsRowCount ? 0 : query.RowOffset,
            IsCounted = query.IsRowCount,
        };
        var ranked = main?.Top is { } top && main.Source.With == select.Source.With ? top.Ranking : select;
        return series is var (columns, metric) ? select with { Top = TopOf(ranked, columns, metric) } : select;
    }

    // Ties are broken by the series themselves, so that the same ones are kept every time.
    private TopSeries TopOf(Select ranked, IReadOnlyList<Term> columns, Term metric)
    {
        var ranking = new Select(ranked.Source, ranked.Conditions)
        {
            Columns = columns,
            Metrics = [metric],
            Aliases = [.. columns.Select((_, at) => $"series_{at + 1}__"), "rank__"],
            OrderBy = [new Ordering(metric, !query.OrderDescending), .. columns.Select(column => new Ordering(column, Ascending: true))],
            Limit = query.SeriesLimit,
        };
        return new TopSeries(ranking, query.GroupOthers);
    }

    // The database may try these on hidden rows first, and an error could quote what it found.
    private bool HasWrittenConditions(IEnumerable<string?> written) =>
        written.Any(sql => sql is not (null or "(1 = 0)"))
        || query.Filters.Select(filter => filter.Column)
            .Concat(query.Search?.Columns ?? [])
            .Concat(query.SeriesLimit > 0 ? query.Columns : [])
            .Any(column => terms.Find(column)?.IsCalculated ?? column is SqlColumn);

    /// <summary>The rows that the user may see.</summary>
    private Select Rows(bool isFenced)
    {
        var rules = Fragments.Guards.OfQueried();
        if (rules.Count == 0 || !isFenced)
        {
            return new Select(source, [.. rules.Select(rule => new Condition(rule) { IsRowRule = true })]);
        }

        var visible = $"SELECT * FROM {source.Sql} WHERE {string.Join(" AND ", rules)} {Context.Dialect.Fence}";
        var alias = Dataset.IsVirtual ? Sources.VirtualTable : Context.Dialect.QuoteName(Dataset.Name);
        return new Select(source with { Sql = $"({visible}) AS {alias}" }, []);
    }

    private List<string> NameColumns()
    {
        var dialect = Context.Dialect;
        var rules = new TokenList(string.Join(' ', Fragments.Guards.OfQueried()), dialect);
        var needed = Enumerable.Range(0, rules.Count).Where(rules.IsName).Select(rules.Name)
            .Concat(dialect.AliasesHideColumns ? Dataset.Columns.Where(column => !column.IsCalculated).Select(column => column.Name) : [])
            .ToList();
        Term[] all = [.. selection.Columns, .. selection.Metrics ?? []];
        return Aliases.For(selection.Labels, (alias, at) =>
            needed.Exists(name => TableGuards.MayBeSame(name, alias)) && (all[at].Sql != dialect.QuoteName(alias) || query.GroupOthers));
    }

    private TypeFamily FamilyOf(string name, string expression) =>
        probed.TryGetValue(name, out var family) ? family : probed[name] = Probe(expression);

    private TypeFamily Probe(string expression)
    {
        var dialect = Context.Dialect;
        var rows = Rows(isFenced: true);

        // Where only values have types, one is needed.
        var wanted = new Condition(dialect.StoresTimesAsText ? $"{expression} IS NOT NULL" : "1 = 0");
        var select = rows with { Columns = [new Term(expression)], Aliases = ["value__"], Conditions = [wanted], Limit = 1 };
        if (Context.LookUp(SelectWriter.Write(select, dialect)) is not { Columns: [var column] } answer)
        {
            return TypeFamily.Other;
        }

        return (dialect.FamilyOf(column.Type), answer.Rows is [[var value], ..] ? value : null) switch
        {
            (_, string text) => text is [_, _, _, _, '-', _, _, '-', ..] && Time.TimePhrase.Absolute(text) is not null
                ? TypeFamily.Timestamp
                : TypeFamily.Text,
            (TypeFamily.Other, long or double) => TypeFamily.Decimal,
            var (family, _) => family,
        };
    }
}
