using Oriel.Queries.Datasets;
using Oriel.Queries.Model;
using Oriel.Queries.RowRules;
using Oriel.Queries.Templating;
using Oriel.Sql;
using Oriel.Sql.Statements;

namespace Oriel.Queries.Compiling;

/// <summary>Writes all the SQL that is sent to a database on a user's behalf. Every fault is a <see cref="QueryException"/>.</summary>
internal static class QueryCompiler
{
    public static CompiledQuery Compile(Dataset dataset, Query query, QueryContext context) => Checked(() =>
    {
        var (main, compiled) = One(dataset, ForResultType(dataset, query, context), context, null);
        return compiled with { Offsets = TimeOffsets.Compile(main, (shifted, select) => One(dataset, shifted, context, select).Compiled) };
    });

    /// <summary>What <c>dataset()</c> stands for: every row that the user may see, with none of the chart's filters.</summary>
    /// <param name="columns">Null for all.</param>
    /// <param name="outer">The query whose time range and URL parameters the dataset's templates see.</param>
    public static CompiledQuery SelectDataset(
        Dataset dataset, IReadOnlyList<string>? columns, bool includeMetrics, Query? outer, QueryContext context) =>
        Checked(() =>
        {
            var query = new Query
            {
                Columns = [.. (columns ?? dataset.Columns.Select(column => column.Name)).Select(name => new NamedColumn(name))],
                Metrics = includeMetrics ? [.. dataset.Metrics.Select(metric => new SavedMetric(metric.Name))] : null,
                TimeRange = outer is null ? null : Time.TimeRange.Write(new QueryTimes(dataset, outer, context).Bounds),
                UrlParameters = outer?.UrlParameters ?? context.UrlParameters,
            };
            var inner = new Compilation(dataset, query, context);
            var sql = SelectWriter.Write(inner.Select with { Limit = null }, context.Dialect);
            return inner.Result(sql, sql) with { Select = null };
        });

    /// <summary>A statement whose result has the columns of the dataset's table or query. It needs no filter, and no rows.</summary>
    public static CompiledQuery Describe(Dataset dataset, QueryContext context) => Checked(() =>
    {
        var fragments = new Fragments(dataset, query: null, context, default);

        // Where only values have types, those of expressions show in rows alone.
        var select = context.Dialect.StoresTimesAsText
            ? new Select(fragments.Source(), [.. fragments.Guards.OfQueried().Select(rule => new Condition(rule))]) { Limit = 100 }
            : new Select(fragments.Source(), [new Condition("1 = 0")]);
        var sql = SelectWriter.Write(select, context.Dialect);
        return new CompiledQuery(sql, sql) { RowLimit = select.Limit ?? 0, Warnings = [.. fragments.Templates.Warnings] };
    });

    /// <summary>A statement that gives no rows, and fails if the database cannot apply the condition to the dataset.</summary>
    public static string Trial(Dataset dataset, string condition, QueryContext context) => Checked(() =>
    {
        var source = new Fragments(dataset, query: null, context, default).Source();
        return SelectWriter.Write(new Select(source, [new("1 = 0"), new($"({condition})")]), context.Dialect);
    });

    /// <summary>
    /// The statements of a rendered script, with row rules. A user who has any here, or limited access, can only run queries.
    /// </summary>
    public static IReadOnlyList<SqlStatement> Script(string sql, int databaseId, QueryContext context) =>
        Checked<IReadOnlyList<SqlStatement>>(() =>
    {
        var dialect = context.Dialect;
        var guards = new RowGuards(
            databaseId, queried: null, context,
            (dataset, rule) => Fragments.Rule(new QueryTemplates(dataset, null, context, default), rule, dialect));
        var statements = SqlStatement.Split(sql, dialect);
        return !guards.GuardsTables && context.MayRead is null ? statements : [.. statements.Select(Guard)];

        SqlStatement Guard(SqlStatement statement)
        {
            if (!statement.IsQuery)
            {
                throw RowGuards.Forbidden(
                    $"You may see only part of this database, so you can only run queries on it ({statement.Tokens.Place(0)}).",
                    "Write a SELECT.");
            }

            Fragments.RequireReadable(statement.Tokens, context);
            return SqlStatement.Single(guards.Apply(statement.Tokens), dialect);
        }
    });

    private static (Compilation Parts, CompiledQuery Compiled) One(Dataset dataset, Query query, QueryContext context, Select? main)
    {
        var parts = new Compilation(dataset, query, context, main);
        var bins = Binning.For(query, parts.Select, context);
        var sql = Write(parts.Select);
        var keyText = parts.Fragments.KeyDiffers ? Write(new Compilation(dataset, query, context, main, parts).Select) : sql;
        var compiled = parts.Result(sql, keyText);
        return (parts, bins?.Describe(compiled) ?? compiled);

        string Write(Select select) => SelectWriter.Write(bins?.Apply(select) ?? select, context.Dialect);
    }

    private static Query ForResultType(Dataset dataset, Query query, QueryContext context)
    {
        if (query.ResultType is not (ResultType.Samples or ResultType.DrillDetail))
        {
            return query;
        }

        var isDrill = query.ResultType == ResultType.DrillDetail;
        return query with
        {
            Columns = [.. dataset.Columns.Select(column => new NamedColumn(column.Name))],
            Metrics = null,
            Having = null,
            IsTimeseries = false,
            XAxis = null,
            TimeOffsets = [],
            TimeColumn = isDrill ? query.TimeColumn : null,
            OrderBy = isDrill ? [.. dataset.Columns.Take(1)
                .Select(column => new QueryOrder(new SqlColumn(column.Name, column.Name), Ascending: true))] : [],
            RowLimit = query.RowLimit is > 0 || query.IsRowCount ? query.RowLimit : context.Limits.SampleRows,
        };
    }

    private static T Checked<T>(Func<T> compile)
    {
        try
        {
            return compile();
        }
        catch (SqlTextException fault)
        {
            throw new QueryException(fault.Message, fault.Hint, fault);
        }
    }
}
