using Oriel.Sql.Tokens;

namespace Oriel.Sql.Statements;

/// <summary>Checks the SQL of a column, a metric or a condition, so that it cannot reach beyond its place in a statement.</summary>
internal static class SqlExpression
{
    /// <summary>The tokens of one expression, without a final semicolon or final comments.</summary>
    public static TokenList Read(string sql, SqlDialect dialect)
    {
        var tokens = new TokenList(sql, dialect);
        tokens.RequireWellFormed();
        var last = tokens.Is(tokens.Count - 1, ';') ? tokens.Count - 2 : tokens.Count - 1;
        if (last < 0)
        {
            throw new SqlTextException("The SQL is empty.", "Write an expression, or remove it.");
        }

        for (var index = 0; index <= last; index++)
        {
            if (tokens.Is(index, ';') || tokens[index].Kind == TokenKind.ActiveComment)
            {
                throw NotOneExpression(tokens, index);
            }
        }

        foreach (var index in tokens.Outermost(0, last + 1))
        {
            var startsClause = tokens.Is(index, "SELECT", "UNION", "INTERSECT", "EXCEPT", "WHERE", "HAVING", "INTO")
                || (tokens.Is(index, "FROM") && !tokens.IsDistinctFrom(index))
                || tokens.Is(index, "BY") && tokens.Is(index - 1, "GROUP", "ORDER");
            if (startsClause || tokens.Is(index, ','))
            {
                throw NotOneExpression(tokens, index);
            }
        }

        var bare = tokens.Text(0, last);
        return bare.Length == sql.Length ? tokens : new TokenList(bare, dialect);
    }

    /// <summary>Whether it can stand beside any operator without parentheses: a name, a literal or one call.</summary>
    public static bool IsAtomic(TokenList tokens) =>
        tokens.Count == 1
        || (tokens.Is(0, '(') && tokens.Closer(0) == tokens.Count - 1)
        || (tokens.IsName(0) && !tokens.Is(0, "NOT") && tokens.Is(1, '(') && tokens.Closer(1) == tokens.Count - 1);

    /// <summary>Whether it is one literal, with any sign and parentheses.</summary>
    public static bool IsConstant(TokenList tokens)
    {
        var (first, last) = (0, tokens.Count - 1);
        while (tokens.Is(first, '(') || tokens.Is(first, '-') || tokens.Is(first, '+'))
        {
            last -= tokens.Is(first++, '(') ? 1 : 0;
        }

        return first == last && (tokens.Kind(first) is TokenKind.String or TokenKind.Number || tokens.Is(first, "NULL", "TRUE", "FALSE"));
    }

    /// <summary>The positions of the opening parenthesis of each <c>IN ()</c>.</summary>
    public static IEnumerable<int> EmptyLists(TokenList tokens) =>
        Enumerable.Range(1, Math.Max(tokens.Count - 1, 0))
            .Where(at => tokens.Is(at, '(') && tokens.Is(at + 1, ')') && tokens.Is(at - 1, "IN"));

    private static SqlTextException NotOneExpression(TokenList tokens, int index) =>
        new($"The SQL must be one expression ({tokens.Place(index)}).", "Put a subquery in parentheses, and leave out other clauses.");
}
