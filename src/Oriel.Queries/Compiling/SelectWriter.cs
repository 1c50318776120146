using System.Globalization;
using System.Text;
using Oriel.Sql;

namespace Oriel.Queries.Compiling;

internal static class SelectWriter
{
    public const string CountLabel = "rowcount";

    private const string Kept = "kept__";

    public static string Write(Select select, SqlDialect dialect) => select.Source.With + (select.IsCounted
        ? $"SELECT COUNT(*) AS {dialect.QuoteName(CountLabel)}\nFROM (\n{Body(select, dialect)}\n) AS rowcount_qry"
        : Body(select, dialect));

    private static string Body(Select select, SqlDialect dialect)
    {
        Term[] asked = [.. select.Columns, .. select.Metrics ?? []];
        var shown = Array.ConvertAll(asked, term => Shown(term, select.Top, dialect));
        var aliases = select.Aliases.Select(dialect.QuoteName).ToList();
        var (head, tail) = select.Limit is { } limit ? dialect.Limit(limit, select.Offset, select.OrderBy.Count > 0) : ("", "");
        var sql = new StringBuilder(head == "" ? "SELECT " : $"SELECT {head} ", 512);
        sql.AppendJoin(
            asked.Length > 3 ? ",\n       " : ", ", shown.Zip(aliases, (term, alias) => term == alias ? term : $"{term} AS {alias}"));
        sql.Append(asked.Length == 0 ? "*\nFROM " : "\nFROM ").Append(select.Source.Sql);
        if (select.Top is { } top)
        {
            sql.Append(Join(top, dialect));
        }

        Clause(sql, "WHERE", "\n  AND ", select.Conditions.Select(condition => condition.Sql));
        if (select.GroupingSets is { } sets)
        {
            sql.Append("\nGROUP BY GROUPING SETS ((").AppendJoin("), (", sets).Append("))");
        }
        else if (select.Metrics is not null)
        {
            // A number here is a position, and some databases take no other constant.
            Clause(sql, "GROUP BY", ", ", select.Columns.Index()
                .Where(column => !column.Item.IsConstant || dialect.GroupsByPosition)
                .Select(column =>
                    column.Item.IsConstant ? (column.Index + 1).ToString(CultureInfo.InvariantCulture) : shown[column.Index]));
        }

        Clause(sql, "HAVING", "", select.Having is null ? [] : [select.Having]);
        Clause(sql, "ORDER BY", ", ", select.OrderBy.Select(order => Array.IndexOf(asked, order.Term) is >= 0 and var at
            ? dialect.OrderNullsLast(aliases[at], IsNull(at), order.Ascending)
            : dialect.OrderNullsLast(order.Term.Sql, $"{order.Term.Sql} IS NULL", order.Ascending)));
        return (tail == "" ? sql : sql.Append('\n').Append(tail)).ToString();

        string IsNull(int at) =>
            select.Metrics is not null && at < select.Columns.Count ? dialect.IsNullGroup(shown[at]) : $"{shown[at]} IS NULL";
    }

    private static string Shown(Term term, TopSeries? top, SqlDialect dialect)
    {
        if (top is not { GroupsOthers: true } || !top.Ranking.Columns.Contains(term))
        {
            return term.Sql;
        }

        var text = term.Kind == ColumnKind.Text ? term.Sql : dialect.CastToText(term.Sql);
        return $"CASE WHEN series_limit.{dialect.QuoteName(Kept)} = 1 THEN {text} ELSE 'Others' END";
    }

    private static string Join(TopSeries top, SqlDialect dialect)
    {
        var ranking = top.GroupsOthers
            ? top.Ranking with { Metrics = [.. top.Ranking.Metrics!, new Term("1")], Aliases = [.. top.Ranking.Aliases, Kept] }
            : top.Ranking;
        var same =
            ranking.Columns.Zip(ranking.Aliases, (term, alias) => dialect.SameValue(term.Sql, $"series_limit.{dialect.QuoteName(alias)}"));
        return $"\n{(top.GroupsOthers ? "LEFT " : "")}JOIN (\n{Body(ranking, dialect)}\n) AS series_limit ON {string.Join(" AND ", same)}";
    }

    private static void Clause(StringBuilder sql, string keyword, string separator, IEnumerable<string> items)
    {
        var before = $"\n{keyword} ";
        foreach (var item in items)
        {
            sql.Append(before).Append(item);
            before = separator;
        }
    }
}
