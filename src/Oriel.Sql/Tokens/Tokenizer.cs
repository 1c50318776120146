using System.Buffers;
using System.Globalization;
using System.Text;

namespace Oriel.Sql.Tokens;

/// <summary>Splits SQL into tokens. White space is left out, and no text is an error.</summary>
internal static class Tokenizer
{
    private static readonly SearchValues<char> HexDigits = SearchValues.Create("0123456789abcdefABCDEF");

    public static List<Token> Read(string sql, SqlSyntax syntax)
    {
        var tokens = new List<Token>(Math.Min(sql.Length / 4, 1024) + 4);
        var nul = sql.IndexOf('\0', StringComparison.Ordinal);
        var text = nul < 0 ? sql.AsSpan() : sql.AsSpan(0, nul);
        var scanner = new QuoteScanner(text, syntax);
        var at = 0;
        while (scanner.Next(out var quoted))
        {
            ReadBare(text[..quoted.Start], at, syntax, tokens);
            tokens.Add(quoted);
            at = quoted.End;
        }

        ReadBare(text, at, syntax, tokens);
        if (nul >= 0)
        {
            tokens.Add(new Token(TokenKind.Broken, nul, sql.Length));
        }

        return tokens;
    }

    /// <summary>False for a word with a space or an invisible mark beyond ASCII: some databases take those for white space.</summary>
    public static bool HasOnlyLetters(ReadOnlySpan<char> word)
    {
        if (Ascii.IsValid(word))
        {
            return true;
        }

        foreach (var c in word)
        {
            var category = char.GetUnicodeCategory(c);
            var isLetter = char.IsLetterOrDigit(c) || category is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark;
            if (c >= 0x80 && !isLetter)
            {
                return false;
            }
        }

        return true;
    }

    private static void ReadBare(ReadOnlySpan<char> sql, int at, SqlSyntax syntax, List<Token> tokens)
    {
        while (at < sql.Length)
        {
            var c = sql[at];
            if (SqlSyntax.IsSpace(c))
            {
                at++;
                continue;
            }

            var followsName = at > 0 && tokens.Count > 0 && tokens[^1].End == at
                && tokens[^1].Kind is TokenKind.Word or TokenKind.QuotedName;
            var token = c switch
            {
                >= '0' and <= '9' => Number(sql, at, syntax),
                '.' when !followsName && at + 1 < sql.Length && char.IsAsciiDigit(sql[at + 1]) => Number(sql, at, syntax),
                '@' when syntax.DottedVariables && VariableEnd(sql, at) is var end && sql[end - 1] == '.' =>
                    new Token(TokenKind.Odd, at, end),
                _ when SqlSyntax.IsWordPart(c) => Word(sql, at),
                < ' ' or '\\' or '\x7f' => new Token(TokenKind.Odd, at, at + 1),
                _ => new Token(TokenKind.Symbol, at, at + 1),
            };
            tokens.Add(token);
            at = token.End;
        }
    }

    private static Token Word(ReadOnlySpan<char> sql, int start)
    {
        var end = WordEnd(sql, start);
        return new Token(sql[start] != '$' && HasOnlyLetters(sql[start..end]) ? TokenKind.Word : TokenKind.Odd, start, end);
    }

    private static Token Number(ReadOnlySpan<char> sql, int start, SqlSyntax syntax)
    {
        var wordEnd = WordEnd(sql, start);
        if (sql[start..wordEnd] is ['0', 'x' or 'X', _, ..] hex && !hex[2..].ContainsAnyExcept(HexDigits))
        {
            return new Token(TokenKind.Number, start, wordEnd);
        }

        var wholeEnd = DigitsEnd(sql, start);
        var at = wholeEnd < sql.Length && sql[wholeEnd] == '.' ? DigitsEnd(sql, wholeEnd + 1) : wholeEnd;
        if (sql[at..] is ['e' or 'E', >= '0' and <= '9', ..] or ['e' or 'E', '+' or '-', >= '0' and <= '9', ..])
        {
            at = DigitsEnd(sql, at + 2);
        }

        var end = WordEnd(sql, at);
        if (end == at)
        {
            return new Token(TokenKind.Number, start, end);
        }

        var isName = syntax.NamesStartWithDigits && at == wholeEnd && HasOnlyLetters(sql[start..end]);
        return new Token(isName ? TokenKind.Word : TokenKind.Odd, start, end);
    }

    private static int DigitsEnd(ReadOnlySpan<char> sql, int at)
    {
        while (sql[at..] is [>= '0' and <= '9', ..] or ['_', >= '0' and <= '9', ..])
        {
            at++;
        }

        return at;
    }

    private static int VariableEnd(ReadOnlySpan<char> sql, int at)
    {
        do
        {
            at = WordEnd(sql, at + 1);
        }
        while (sql[at..] is ['.', ..]);

        return at;
    }

    private static int WordEnd(ReadOnlySpan<char> sql, int at)
    {
        while (at < sql.Length && SqlSyntax.IsWordPart(sql[at]))
        {
            at++;
        }

        return at;
    }
}
