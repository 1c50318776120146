using Oriel.Queries.Datasets;
using Oriel.Queries.Model;
using Oriel.Queries.RowRules;
using Oriel.Queries.Templating;
using Oriel.Queries.Time;
using Oriel.Sql;
using Oriel.Sql.Statements;
using Oriel.Sql.Tokens;

namespace Oriel.Queries.Compiling;

/// <summary>The one way for written SQL into a statement: it is rendered, checked to stay in its place, and given its row rules.</summary>
internal sealed class Fragments
{
    private readonly Dataset dataset;
    private readonly Query? query;
    private readonly QueryContext context;
    private readonly TimeBounds bounds;
    private readonly List<QueryTemplates> ofRules = [];

    /// <param name="query">Null while a dataset's columns are being discovered.</param>
    public Fragments(Dataset dataset, Query? query, QueryContext context, TimeBounds bounds)
    {
        (this.dataset, this.query, this.context, this.bounds) = (dataset, query, context, bounds);
        Templates = new QueryTemplates(dataset, query, context, bounds) { Purpose = query is null ? Purpose.Discovery : Purpose.Query };
        Guards = new RowGuards(dataset.DatabaseId, dataset, context, Rule);
    }

    public QueryTemplates Templates { get; }

    public RowGuards Guards { get; }

    /// <summary>Writes the text of the cache key in place of the SQL.</summary>
    public bool IsForKey { get; init; }

    /// <summary>A template left a value out of the cache key.</summary>
    public bool KeyDiffers { get; private set; }

    public IReadOnlyList<string> KeyValues => [.. Templates.KeyValues, .. ofRules.SelectMany(templates => templates.KeyValues)];

    public IReadOnlyList<string?> ChosenNames => [.. ofRules.Prepend(Templates).SelectMany(templates => templates.ChosenNames).Distinct()];

    public static T Explain<T>(string what, Func<T> write)
    {
        try
        {
            return write();
        }
        catch (SqlTextException fault)
        {
            throw new QueryException($"In {what}: {fault.Message}", fault.Hint, fault);
        }
    }

    /// <summary>A rule's clause. It stays whole in the cache key, whatever the template asks.</summary>
    public static string Rule(QueryTemplates templates, RowRule rule, SqlDialect dialect)
    {
        var what = rule.Name is null ? "a row rule" : $"the row rule '{rule.Name}'";
        return Explain(what, () => RequireLists(SqlExpression.Read(templates.Render(rule.Clause, what).Sql, dialect), templates).Sql);
    }

    /// <summary>Refuses SQL that reads a table which the user may not.</summary>
    public static void RequireReadable(TokenList sql, QueryContext context, TableName? own = null)
    {
        var reads = context.MayRead is null ? null : TableReads.Of(sql);
        if (reads?.Obstacle is { } obstacle)
        {
            throw RowGuards.Forbidden(
                $"Oriel cannot tell which tables this SQL reads: it has {obstacle}.", "Read tables by their plain names.");
        }

        if (reads?.Tables().FirstOrDefault(table => table != own && !context.MayRead!(table)) is { } refused)
        {
            throw RowGuards.Forbidden($"You have no access to the table '{refused}'.", "Ask an admin for access to it, or to its schema.");
        }
    }

    public Source Source()
    {
        const string What = "the dataset's SQL";
        return !dataset.IsVirtual ? new Source(context.Dialect.QuoteTable(dataset.Table)) : Explain(What, () =>
        {
            var tokens = SqlStatement.Single(Render(dataset.Sql!, What), context.Dialect).RequireQuery().Tokens;
            tokens = query is null ? WithoutEmptyLists(tokens) : RequireLists(tokens, Templates);
            var source = Sources.OfQuery(Guards.Apply(tokens), context.Dialect);
            if (source.With != "")
            {
                Guards.RequireClear(() => Shadows.In(TableReads.Of(tokens)));
            }

            return source;
        });
    }

    /// <summary>One expression, in parentheses if it needs them.</summary>
    /// <param name="isAdhoc">It came with the query, not with the dataset.</param>
    public Term Expression(string template, string what, bool isAdhoc) =>
        Explain(what, () => Check(Render(template, what, isAdhoc), isAdhoc));

    /// <summary>Null if the template gives no text.</summary>
    public string? Condition(string? template, string what, bool isAdhoc) => string.IsNullOrWhiteSpace(template)
        ? null
        : Explain(
            what,
            () => Render(template, what, isAdhoc) is var sql && sql.AsSpan().Trim("() \t\r\n").IsEmpty ? null : Check(sql, isAdhoc).Sql);

    private Term Check(string rendered, bool isAdhoc)
    {
        var tokens = RequireLists(SqlExpression.Read(rendered, context.Dialect), Templates);
        if (isAdhoc)
        {
            RequireReadable(tokens, context, dataset.IsVirtual ? null : dataset.Table);
        }

        Guards.RequireClear(() => Shadows.Beside(tokens));
        var sql = Guards.Apply(tokens);
        return new Term(SqlExpression.IsAtomic(tokens) ? sql : $"({sql})") { IsConstant = SqlExpression.IsConstant(tokens) };
    }

    private string Render(string template, string what, bool isAdhoc = false)
    {
        var safe = Templates.Render(template, what, isAdhoc);

        // Custom SQL stays whole in the key, or anyone could put rows of their choosing under the key of another's query.
        var keyText = isAdhoc ? safe.Sql : safe.KeyText;
        KeyDiffers |= !ReferenceEquals(safe.Sql, keyText);
        return IsForKey ? keyText : safe.Sql;
    }

    private string Rule(Dataset guarded, RowRule rule)
    {
        ofRules.Add(new QueryTemplates(guarded, query, context, bounds));
        return Rule(ofRules[^1], rule, context.Dialect);
    }

    public static TokenList RequireLists(TokenList tokens, QueryTemplates templates)
    {
        if (SqlExpression.EmptyLists(tokens).FirstOrDefault() is not (> 0 and var at))
        {
            return tokens;
        }

        var unset = templates.ColumnsAsked.Except(templates.ColumnsFound).Select(column => $"'{column}'").ToList();
        var message = unset.Count == 0 ? "A filter needs a value." : $"The filter on {string.Join(" or ", unset)} needs a value.";
        throw new QueryException(
            $"{message} Without one the SQL has an empty IN () ({tokens.Place(at - 1)}).",
            "Choose a value, or put the condition between {% if filter_values(...) %} and {% endif %}.")
        {
            GuestMessage = message,
        };
    }

    // No filter is set during discovery, and no row is wanted.
    private static TokenList WithoutEmptyLists(TokenList tokens) => new(
        SqlExpression.EmptyLists(tokens).Reverse().Aggregate(tokens.Sql, (sql, at) => sql.Insert(tokens[at].End, "NULL")), tokens.Dialect);
}
