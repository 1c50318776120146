using Oriel.Sql.Tokens;

namespace Oriel.Sql.Statements;

/// <summary>The places where ClickHouse, which reserves almost no word, reads a table that looks like a column.</summary>
internal static class ClickHouseForms
{
    /// <summary>An ordinary JOIN can follow something that is named <c>array</c>. It has a condition, which ARRAY JOIN has not.</summary>
    public static bool IsArrayJoin(TokenList tokens, int join) =>
        tokens.Is(join, "JOIN") && tokens.Is(join - 1, "ARRAY") && !tokens.Outermost(join + 1, tokens.Count)
            .TakeWhile(at => !tokens.Closes(at) && !(at > join + 1 && tokens.Is(at, "JOIN") && !tokens.Is(at - 1, "AS")))
            .Any(at => tokens.Is(at, "ON", "USING"));

    /// <summary>The name in <c>x IN t</c>, <c>x IN (t)</c> or <c>in(x, t)</c>. It can be an array, but must count as a table.</summary>
    public static int? SetAfter(TokenList tokens, int keyword)
    {
        var (at, isEnclosed) = (keyword + 1, false);
        for (; tokens.Is(at, '(') || tokens.Is(at, '+'); at++)
        {
            if (tokens.Is(at, '('))
            {
                var commas = tokens.Outermost(at + 1, tokens.Closer(at)).Where(inner => tokens.Is(inner, ',')).Take(2).ToList();
                at = commas is [var only] ? only : at;
                isEnclosed = true;
            }
        }

        var isName = tokens.IsName(at) && !tokens.Is(at + 1, '(') && !tokens.Is(at, "NULL", "TRUE", "FALSE");
        return isName && (!isEnclosed || FillsBrackets(tokens, at)) ? at : null;
    }

    /// <summary>Why the table that an IN may read cannot be named.</summary>
    public static string? Obstacle(TokenList tokens)
    {
        HashSet<string>? aliases = null;
        for (var at = 0; at < tokens.Count; at++)
        {
            if (!tokens.IsName(at) || tokens.Text(at).Trim("`\"") is not ['i' or 'I', 'n' or 'N'])
            {
                continue;
            }

            if (tokens.Is(at + 1, '(') && (!tokens.Is(at, "IN") || tokens.Is(tokens.Closer(at + 1) + 1, '(')))
            {
                return $"IN as a function ({tokens.Place(at)})";
            }

            if (SetAfter(tokens, at) is { } set && (aliases ??= AliasesOfNames(tokens)).Contains(tokens.Name(set)))
            {
                return $"an alias after IN that may stand for a table ({tokens.Place(set)})";
            }
        }

        return null;
    }

    private static bool FillsBrackets(TokenList tokens, int name)
    {
        var next = name + 1;
        while (tokens.Is(next, '.') && tokens.IsName(next + 1))
        {
            next += 2;
        }

        var aliasLength = tokens.Is(next, "AS") ? 2 : tokens.IsName(next) && !tokens.Is(name, "SELECT") ? 1 : 0;
        return tokens.Is(next + aliasLength, ')');
    }

    // All but those of arrays, calls and subqueries, which are values for certain.
    private static HashSet<string> AliasesOfNames(TokenList tokens)
    {
        var positions = Enumerable.Range(0, tokens.Count);
        var valueEnds = positions.Where(at => tokens.Is(at, '[') || (tokens.Is(at, '(') && OpensValue(tokens, at)))
            .Select(tokens.Closer)
            .ToHashSet();
        return [.. positions.Where(at => tokens.Is(at - 1, "AS") && tokens.IsName(at) && !valueEnds.Contains(at - 2)).Select(tokens.Name)];
    }

    private static bool OpensValue(TokenList tokens, int open) => tokens.Is(open + 1, "SELECT")
        ? !FillsBrackets(tokens, open + 1)
        : tokens.IsName(open - 1) && !tokens.IsKeyword(open - 1) && (tokens.Is(open - 2, ',') || tokens.Is(open - 2, "WITH"));
}
