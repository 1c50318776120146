using Oriel.Jinja;
using Oriel.Jinja.Texts;
using Oriel.Sql.Tokens;

namespace Oriel.Sql.Safety;

/// <summary>Judges an outside value that landed outside all quotes, together with the letters and values that it touches.</summary>
internal static class BareValue
{
    private const string Operators = "+-*/<>=~!@#%^&|`?";

    /// <returns>Where the word ends in the outline, and what it is.</returns>
    public static (int End, LandingPlace Place) Judge(
        TextView text, int index, ReadOnlySpan<char> outline, ReadOnlySpan<int> marks, SqlDialect dialect)
    {
        var span = text.Spans[index];
        var (start, end) = (marks[index], marks[index] + 1);
        while (start > 0 && SqlSyntax.IsWordPart(outline[start - 1]))
        {
            start--;
        }

        while (end < outline.Length && SqlSyntax.IsWordPart(outline[end]))
        {
            end++;
        }

        if (span.Kind == SpanKind.Statement && end - start == 1)
        {
            return (end, LandingPlace.Statement);
        }

        var last = index;
        for (var part = index; part < marks.Length && marks[part] < end; part++)
        {
            last = part;
            if (text.Spans[part].Length == 0)
            {
                throw Refusal.Of(text.Spans[part], "is empty, and stands outside quotes");
            }
        }

        var word = text.Plain[(span.Start - (marks[index] - start))..(text.Spans[last].End + (end - marks[last] - 1))];
        var place = Classify(word, span, dialect);
        if (Fuses(outline[..start], word, outline[end..], dialect.Syntax))
        {
            throw Refusal.Of(span, "would fuse with the text beside it", "Put spaces or parentheses around it.");
        }

        return (end, place);
    }

    private static LandingPlace Classify(ReadOnlySpan<char> word, OutsideSpan span, SqlDialect dialect)
    {
        if (IsNumber(word))
        {
            return LandingPlace.Number;
        }

        if (!IsPlainName(word))
        {
            throw Refusal.Of(span, "stands outside quotes, and is not one number, true, false, null or plain name");
        }

        if (word.Equals("true", StringComparison.OrdinalIgnoreCase)
            || word.Equals("false", StringComparison.OrdinalIgnoreCase)
            || word.Equals("null", StringComparison.OrdinalIgnoreCase))
        {
            return LandingPlace.Constant;
        }

        return dialect.IsKeyword(word) ? throw Refusal.Of(span, "stands outside quotes, and is an SQL keyword") : LandingPlace.Name;
    }

    private static bool Fuses(ReadOnlySpan<char> before, ReadOnlySpan<char> word, ReadOnlySpan<char> after, SqlSyntax syntax)
    {
        // It would be a string's prefix, or a variable's or a parameter's name.
        if (after is ['\'', ..] or ['&', '\'' or '"', ..] || before is [.., '@' or '#' or '?' or '\\']
            || before is [.., not ':', ':'] && syntax.ParametersWithSuffix)
        {
            return true;
        }

        var symbols = before[before.TrimEnd(Operators).Length..];
        return word[0] is '-' or '+'
            && ((word[0] == '-' && symbols is [.., '-']) || (syntax.CustomOperators && symbols.ContainsAny(Operators.AsSpan(7))));
    }

    private static bool IsNumber(ReadOnlySpan<char> word)
    {
        var rest = word is ['-' or '+', .. var unsigned] ? unsigned : word;
        var hasDigits = SkipDigits(ref rest);
        if (rest is ['.', .. var fraction])
        {
            rest = fraction;
            hasDigits = SkipDigits(ref rest);
        }

        if (hasDigits && rest is ['e' or 'E', .. var exponent])
        {
            rest = exponent is ['-' or '+', .. var digits] ? digits : exponent;
            hasDigits = SkipDigits(ref rest);
        }

        return hasDigits && rest.IsEmpty;
    }

    private static bool SkipDigits(ref ReadOnlySpan<char> text)
    {
        var length = text.IndexOfAnyExceptInRange('0', '9') is >= 0 and var other ? other : text.Length;
        text = text[length..];
        return length > 0;
    }

    private static bool IsPlainName(ReadOnlySpan<char> word)
    {
        foreach (var c in word)
        {
            // SQL Server can read full-width and modifier letters as the ASCII that they resemble.
            if (c == '$' || !SqlSyntax.IsWordPart(c) || c is (>= '\u02b0' and <= '\u02ff') or (>= '\uff00' and <= '\uff5f'))
            {
                return false;
            }
        }

        return (char.IsLetter(word[0]) || word[0] == '_') && Tokenizer.HasOnlyLetters(word);
    }
}
