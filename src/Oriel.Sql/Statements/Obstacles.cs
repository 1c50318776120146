using System.Text;
using Oriel.Sql.Tokens;

namespace Oriel.Sql.Statements;

/// <summary>Names, in words, what keeps SQL from being analysed.</summary>
internal static class Obstacles
{
    private static readonly WordSet HarmlessSettings = new("max_* join_* final optimize_* do_not_merge_across_partitions_select_final");

    /// <summary>The first obstacle that shows in single tokens, wherever they stand.</summary>
    public static string? InTokens(TokenList tokens)
    {
        var grammar = tokens.Dialect.Grammar;
        for (var index = 0; index < tokens.Count; index++)
        {
            var token = tokens[index];
            var obstacle = token.Kind switch
            {
                TokenKind.Odd => "text that databases read in different ways, such as a no-break space or a number joined to a word",
                TokenKind.ActiveComment => "a comment that the database runs",
                TokenKind.QuotedName when token.Escaping == Escaping.Unknown
                    || (token.Escaping == Escaping.Backslash && tokens.Text(index).Contains('\\')) => "a name that is written with escapes",
                TokenKind.Word or TokenKind.QuotedName when tokens.Is(index + 1, '(')
                    && grammar.ReadingFunctions.Contains(tokens.Name(index)) =>
                    $"the function {tokens.Name(index)}, which reads data that it is given by name",
                TokenKind.Word when grammar.GlobalAliases && tokens.Is(index, "SETTINGS") && tokens.Is(index + 2, '=')
                    && !IsHarmless(tokens, index) =>
                    "a SETTINGS clause that can change which rows are read",
                _ => null,
            };
            if (obstacle is not null)
            {
                return $"{obstacle} ({tokens.Place(index)})";
            }
        }

        return grammar.GlobalAliases ? ClickHouseForms.Obstacle(tokens) : null;
    }

    /// <summary>Why a name in a FROM clause may not be that of an ordinary table.</summary>
    public static string? InTableName(IReadOnlyList<string> parts, SqlGrammar grammar)
    {
        var name = parts[^1];
        if (parts.Count > 3)
        {
            return "a table on another server";
        }

        var mayBeFile = grammar.FileExtensions != WordSet.Empty && parts.Any(part => part.Contains('.', StringComparison.Ordinal));
        if (mayBeFile || (parts.Count > 1 && grammar.FileExtensions.Contains(name)) || name.AsSpan().ContainsAny("/\\*"))
        {
            return "a file in place of a table";
        }

        if (parts.Any(part => grammar.SystemNames.Contains(part.TrimEnd())))
        {
            return "a system table";
        }

        // Each of these can name a table's files, history or former spelling, or is cut to another name.
        var isOdd = parts.Any(part => part.AsSpan().ContainsAny("$@#") || Encoding.UTF8.GetByteCount(part) > grammar.MaxNameBytes);
        return isOdd ? "a table name that may stand for another table" : null;
    }

    // Settings that only spend resources are common in virtual datasets. Others can add filters or change how names resolve.
    private static bool IsHarmless(TokenList tokens, int settings)
    {
        var at = settings + 1;
        while (tokens.Kind(at) == TokenKind.Word && HarmlessSettings.Contains(tokens.Text(at)) && tokens.Is(at + 1, '='))
        {
            if (!tokens.Is(at + 3, ','))
            {
                return at + 3 >= tokens.Count || tokens.Is(at + 3, ')');
            }

            at += 4;
        }

        return false;
    }
}
