using System.Buffers;
using System.Globalization;
using System.Text;
using Oriel.Jinja;
using Oriel.Sql.Tokens;

namespace Oriel.Sql.Safety;

/// <summary>Writes an outside value that landed in a string, a quoted name or a comment.</summary>
internal static class EnclosedValue
{
    private static readonly SearchValues<char> HexDigits = SearchValues.Create("0123456789abcdefABCDEF");

    /// <returns>The place, and the value's spelling there if that differs from the value.</returns>
    public static (LandingPlace Place, string? Written) Write(
        ReadOnlySpan<char> value, in OutsideSpan span, ReadOnlySpan<char> outline, int mark, in Token token, SqlDialect dialect)
    {
        if (token.Kind == TokenKind.Broken)
        {
            throw Refusal.Of(span, "follows a quote or a comment that is not closed, or that cannot be read with certainty", "Close it.");
        }

        if (token.Kind == TokenKind.ActiveComment || mark < token.ContentStart || mark >= token.ContentEnd)
        {
            throw Refusal.Of(
                span, token.Kind == TokenKind.ActiveComment ? "is in a comment that the database runs" : "is in a quote's tag");
        }

        return token.IsComment
            ? (LandingPlace.Comment, ForComment(value, token, mark))
            : (token.Kind == TokenKind.String ? LandingPlace.Literal : LandingPlace.QuotedName,
                ForQuotes(value, span, outline, mark, token, dialect));
    }

    private static string? ForQuotes(
        ReadOnlySpan<char> value, in OutsideSpan span, ReadOnlySpan<char> outline, int mark, in Token token, SqlDialect dialect)
    {
        var closer = outline[token.ContentEnd];
        var hasSpecial = value.ContainsAny(closer, '\\', '\0');
        if (hasSpecial && value.Contains('\0'))
        {
            throw Refusal.Of(span, "holds a NUL character, which SQL cannot carry", "Remove that character from the value.");
        }

        switch (token.Escaping)
        {
            case Escaping.Unknown:
                throw Refusal.Of(span, "is in U& quotes, whose escapes cannot be known", "Use plain quotes.");
            case Escaping.Digits when value.ContainsAnyExcept(HexDigits):
                throw Refusal.Of(span, "is in a binary literal, and is not made of digits", "Use a plain string.");
            case Escaping.None when closer == ']' && value.Contains(']'):
                throw Refusal.Of(span, "holds a ], which cannot be written between brackets here", "Use double quotes.");
            case Escaping.Backslash when mark > token.ContentStart && EndsInOpenEscape(outline[token.ContentStart..mark]):
                throw Refusal.Of(span, "follows a backslash, which would escape its first character", "Double the backslash.");
            case Escaping.Doubling or Escaping.Backslash when hasSpecial:
                return dialect.Escape(value, closer, token.Escaping == Escaping.Backslash);
            default:
                return null;
        }
    }

    // ClickHouse's \x takes the next two characters whatever they are, and other escapes take digits.
    private static bool EndsInOpenEscape(ReadOnlySpan<char> before)
    {
        var escape = before is [.., 'x'] ? before[..^1] : before is [.., 'x', _] ? before[..^2] : before;
        return EndsInOddBackslashes(before) || EndsInOddBackslashes(escape);
    }

    private static bool EndsInOddBackslashes(ReadOnlySpan<char> text) => (text.Length - text.TrimEnd('\\').Length) % 2 == 1;

    // Percent-encoding keeps different values different, for authors who print one in a comment to tell cache entries apart.
    private static string? ForComment(ReadOnlySpan<char> value, Token token, int mark)
    {
        if (value.IsEmpty)
        {
            // The author's characters on either side must not meet.
            return " ";
        }

        var result = new StringBuilder(value.Length);
        var isAtStart = token.Kind == TokenKind.BlockComment && mark - token.ContentStart < 2;
        foreach (var c in value)
        {
            var isUnsafe = char.IsControl(c) || c is '%' or '*' or '/' or '\u2028' or '\u2029' || (isAtStart && c is '!' or '+');
            _ = isUnsafe ? result.Append('%').Append(((int)c).ToString("X2", CultureInfo.InvariantCulture)) : result.Append(c);
        }

        return result.Length == value.Length ? null : result.ToString();
    }
}
