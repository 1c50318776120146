using Oriel.Sql.Tokens;

namespace Oriel.Sql.Statements;

/// <summary>A name that a WITH clause may define, by its token, and the tokens in which it surely means that definition.</summary>
internal sealed record Cte(int NameToken, int ScopeStart, int ScopeEnd)
{
    /// <summary>Everything of the shape <c>name [(...)] AS (</c>. What is not surely in a WITH clause has an empty scope.</summary>
    public static List<Cte> FindAll(TokenList tokens)
    {
        var found = new List<Cte>();
        var levelEnds = new Stack<int>([tokens.Count]);
        var nextInList = new Dictionary<int, (bool IsRecursive, int End)>();
        for (var index = 0; index < tokens.Count; index++)
        {
            if (tokens.Opens(index))
            {
                levelEnds.Push(tokens.Closer(index));
            }
            else if (tokens.Closes(index))
            {
                levelEnds.Pop();
            }
            else if (tokens.Is(index, "WITH") && (index == 0 || tokens.Is(index - 1, '(')))
            {
                var isRecursive = tokens.Is(index + 1, "RECURSIVE");
                nextInList[index + (isRecursive ? 2 : 1)] =
                    (isRecursive || tokens.Dialect.Grammar.ImplicitRecursion, StatementEnd(tokens, index, levelEnds.Peek()));
            }
            else if (BodyOf(tokens, index) is { } body)
            {
                var end = tokens.Closer(body);
                var isInList = nextInList.TryGetValue(index, out var list);
                found.Add(isInList ? new Cte(index, list.IsRecursive ? UnionIn(tokens, body) : end, list.End) : new Cte(index, 0, 0));
                if (isInList && tokens.Is(end + 1, ','))
                {
                    nextInList[end + 2] = list;
                }
            }
        }

        return found;
    }

    public bool Hides(TableRead read, TokenList tokens)
    {
        if (read.First != read.Last || read.First <= ScopeStart || read.First >= ScopeEnd)
        {
            return false;
        }

        var bothBare = tokens.Kind(NameToken) == TokenKind.Word && tokens.Kind(read.First) == TokenKind.Word;
        var (defined, used) = (tokens.Name(NameToken), read.Table.Name);
        if (bothBare && tokens.Dialect.Grammar.FoldsNames)
        {
            return System.Text.Ascii.EqualsIgnoreCase(defined, used) || defined == used;
        }

        // Where unquoted names fold to lower case, "Sales" and Sales are different names.
        return defined == used && (tokens.Kind(NameToken) == tokens.Kind(read.First) || !used.Any(char.IsUpper));
    }

    // The parenthesis that opens the definition of the name at this position.
    private static int? BodyOf(TokenList tokens, int name)
    {
        if (!(tokens.IsName(name) || tokens.Kind(name) == TokenKind.String)
            || !(tokens.Is(name - 1, ',') || tokens.Is(name - 1, "WITH", "RECURSIVE")))
        {
            return null;
        }

        var at = tokens.Is(name + 1, '(') ? tokens.Closer(name + 1) + 1 : name + 1;
        if (tokens.Is(at, "USING") && tokens.Is(at + 2, '('))
        {
            at = tokens.Closer(at + 2) + 1;
        }

        if (!tokens.Is(at++, "AS"))
        {
            return null;
        }

        while (tokens.Is(at, "NOT", "MATERIALIZED"))
        {
            at++;
        }

        return tokens.Is(at, '(') ? at : null;
    }

    // Before its UNION, a recursive CTE's own name can still mean a table.
    private static int UnionIn(TokenList tokens, int body) =>
        tokens.Outermost(body + 1, tokens.Closer(body)).FirstOrDefault(at => tokens.Is(at, "UNION"), tokens.Closer(body));

    // Where statements need no semicolon, a second query can follow, and there the names mean tables again.
    private static int StatementEnd(TokenList tokens, int with, int levelEnd)
    {
        var inQuery = false;
        foreach (var at in tokens.Dialect.Grammar.StatementStarters is null ? [] : tokens.Outermost(with, levelEnd))
        {
            var first = at;
            while (tokens.Is(first, '('))
            {
                first++;
            }

            if (tokens.Is(first, "SELECT") && !tokens.Is(at - 1, "AS"))
            {
                if (inQuery && !NeedsOperand(tokens, at - 1))
                {
                    return at;
                }

                inQuery = true;
            }
        }

        return levelEnd;
    }

    private static bool NeedsOperand(TokenList tokens, int at) => (tokens.Kind(at) == TokenKind.Symbol && !tokens.Closes(at)) || tokens.Is(
        at, "SELECT", "DISTINCT", "TOP", "FROM", "JOIN", "APPLY", "ON", "WHERE", "BY", "HAVING", "UNION", "EXCEPT", "INTERSECT",
        "ALL", "ANY", "SOME", "IN", "EXISTS", "AND", "OR", "NOT", "BETWEEN", "LIKE", "CASE", "WHEN", "THEN", "ELSE");
}
