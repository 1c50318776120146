namespace Oriel.Sql.Tokens;

/// <summary>Finds strings, quoted names and comments, and jumps over the bare SQL between them.</summary>
internal ref struct QuoteScanner(ReadOnlySpan<char> text, SqlSyntax syntax)
{
    private readonly ReadOnlySpan<char> sql = text;

    // Where the last token ended.
    private int floor;

    // Where a string would be the next part of an E string, or 0.
    private int continuesAt;

    public bool Next(out Token token)
    {
        var at = floor;
        while (at < sql.Length && sql[at..].IndexOfAny(syntax.Openers) is var offset and >= 0)
        {
            at += offset;
            if (sql[at] == '\'' && !syntax.EscapeStrings && at > floor && sql[at - 1] is ' ' or '(' or '[')
            {
                // By far the commonest: a string that can have no prefix and continues no other.
                token = Quoted(TokenKind.String, at, at, '\'', syntax.BackslashInStrings ? Escaping.Backslash : Escaping.Doubling);
                floor = token.End;
                return true;
            }

            if (Open(ref at) is { } found)
            {
                floor = found.End;
                token = found;
                return true;
            }
        }

        floor = sql.Length;
        token = default;
        return false;
    }

    // Gives the token that opens here, or moves on.
    private Token? Open(ref int at)
    {
        var next = Peek(at + 1);
        switch (sql[at])
        {
            case '\'':
                return SingleQuoted(at);
            case '"' when syntax.DoubleQuotedStrings:
                return Quoted(TokenKind.String, at, at, '"', syntax.BackslashInStrings ? Escaping.Backslash : Escaping.Doubling);
            case '"' when HasUnicodePrefix(at):
                return Prefixed(TokenKind.QuotedName, at - 2, at, Escaping.Unknown);
            case '"' or '`':
                return Quoted(TokenKind.QuotedName, at, at, sql[at], syntax.BackslashInNames ? Escaping.Backslash : Escaping.Doubling);
            case '[':
                return Quoted(TokenKind.QuotedName, at, at, ']', syntax.DoubledBrackets ? Escaping.Doubling : Escaping.None);
            case '-' when next == '-' && (!syntax.DashCommentsNeedSpace || Peek(at + 2) is <= ' ' or '\x7f'):
            case '/' when next == '/' && syntax.SlashComments:
            case '#' when syntax.HashComments == HashComments.BeforeSpaceOrBang && next is ' ' or '!':
                return LineComment(at, at + 2);
            case '#' when syntax.HashComments == HashComments.Always:
                return LineComment(at, at + 1);
            case '/' when next == '*':
                return BlockComment(at);
            case '$' when syntax.DollarStrings:
                return DollarQuoted(ref at);
            case '$' or '@' or ':' or '#' when syntax.ParametersWithSuffix:
                return ParameterWithSuffix(ref at);
            case '\u2018' or '\u201c':
                return Broken(at);
            default:
                at++;
                return null;
        }
    }

    private Token SingleQuoted(int quote)
    {
        if (HasUnicodePrefix(quote))
        {
            return Prefixed(TokenKind.String, quote - 2, quote, Escaping.Unknown);
        }

        var plain = syntax.BackslashInStrings ? Escaping.Backslash : Escaping.Doubling;
        var prefix = quote > floor ? char.ToUpperInvariant(sql[quote - 1]) : ' ';
        var isEscaped = prefix == 'E' && syntax.EscapeStrings;
        var token = prefix switch
        {
            _ when continuesAt > 0 && quote == continuesAt => Quoted(TokenKind.String, quote, quote, '\'', Escaping.Backslash),
            _ when isEscaped => Prefixed(TokenKind.String, quote - 1, quote, Escaping.Backslash),
            'X' or 'B' => Prefixed(TokenKind.String, quote - 1, quote, Escaping.Digits),
            _ => Quoted(TokenKind.String, quote, quote, '\'', plain),
        };
        continuesAt = syntax.EscapeStrings && token.Escaping == Escaping.Backslash ? NextLineStart(token.End) : 0;
        return token;
    }

    // The letters before a quote are its prefix only where they are a word of their own: LIKE'a' has none.
    private readonly Token Prefixed(TokenKind kind, int prefix, int quote, Escaping escaping)
    {
        var word = WordStart(prefix);
        if (word < prefix)
        {
            var plain = syntax.BackslashInStrings && kind == TokenKind.String ? Escaping.Backslash : Escaping.Doubling;
            return IsPlainWord(sql[word..prefix]) ? Quoted(kind, quote, quote, sql[quote], plain) : Broken(word);
        }

        var token = Quoted(kind, prefix, quote, sql[quote], escaping);
        return escaping == Escaping.Digits && sql[token.ContentStart..token.ContentEnd].ContainsAny('\\', '\'') ? Broken(prefix) : token;
    }

    private readonly Token Quoted(TokenKind kind, int start, int quote, char closer, Escaping escaping)
    {
        var at = quote + 1;
        while (at < sql.Length)
        {
            // A string is often no more than an outside value's placeholder, which is too short for a vector search to pay.
            at += SqlSyntax.IsWordPart(sql[at]) ? 1 : 0;
            var offset = Peek(at) == closer ? 0
                : escaping == Escaping.Backslash ? sql[at..].IndexOfAny(closer, '\\')
                : sql[at..].IndexOf(closer);
            if (offset < 0)
            {
                break;
            }

            at += offset;
            if (sql[at] == closer && (escaping == Escaping.None || Peek(at + 1) != closer))
            {
                return new Token(kind, start, quote + 1, at, at + 1, escaping);
            }

            at += 2;
        }

        return Broken(start);
    }

    private readonly Token? DollarQuoted(ref int at)
    {
        var start = at;
        var word = WordStart(start);
        var tagEnd = start + 1;
        while (Peek(tagEnd) is var c && c != '$' && SqlSyntax.IsWordPart(c))
        {
            tagEnd++;
        }

        if (word < start)
        {
            // Inside a name it is a letter. After a number or a parameter, versions disagree.
            while (SqlSyntax.IsWordPart(Peek(at)))
            {
                at++;
            }

            return IsPlainWord(sql[word..start]) && !syntax.LooseDollarTags ? null : Broken(word);
        }

        if (Peek(tagEnd) != '$' || (char.IsAsciiDigit(Peek(start + 1)) && !syntax.LooseDollarTags))
        {
            at = tagEnd;
            return syntax.LooseDollarTags ? Broken(start) : null;
        }

        var tag = sql[start..(tagEnd + 1)];
        var length = sql[(tagEnd + 1)..].IndexOf(tag);
        var contentEnd = tagEnd + 1 + length;
        return length < 0 || !Tokenizer.HasOnlyLetters(tag)
            ? Broken(start)
            : new Token(TokenKind.String, start, tagEnd + 1, contentEnd, contentEnd + tag.Length, Escaping.None);
    }

    private readonly Token? ParameterWithSuffix(ref int at)
    {
        var start = at++;
        while (SqlSyntax.IsWordPart(Peek(at)) || Peek(at) == ':')
        {
            at++;
        }

        return Peek(at) == '(' ? Broken(start) : null;
    }

    private readonly Token LineComment(int start, int contentStart)
    {
        var end = LineEnd(contentStart);
        return new Token(TokenKind.LineComment, start, contentStart, end, end, Escaping.None);
    }

    private readonly Token BlockComment(int start)
    {
        var depth = 1;
        var at = start + 2;
        while (depth > 0)
        {
            var offset = at < sql.Length ? sql[at..].IndexOfAny('*', '/') : -1;
            if (offset < 0)
            {
                return Broken(start);
            }

            at += offset;
            var change = (sql[at], Peek(at + 1)) switch
            {
                ('*', '/') => -1,
                ('/', '*') when syntax.NestedComments => 1,
                _ => 0,
            };
            depth += change;
            at += change == 0 ? 1 : 2;
        }

        var content = sql[(start + 2)..(at - 2)];
        var isActive = content.StartsWith('+') || (syntax.ExecutableComments && (content.StartsWith('!') || content.StartsWith("M!")));
        // Whether such a comment is read as code depends on the server's version, and then so does where it ends.
        var isUncertain = isActive && syntax.ExecutableComments
            && (content.ContainsAny("'\"`#;") || content.IndexOf("--") >= 0 || sql[(start + 2)..at].IndexOf("/*") >= 0);
        return isUncertain
            ? Broken(start)
            : new Token(isActive ? TokenKind.ActiveComment : TokenKind.BlockComment, start, start + 2, at - 2, at, Escaping.None);
    }

    // The first character after white space and line comments, if they include a line break; else 0.
    private readonly int NextLineStart(int at)
    {
        var sawLineBreak = false;
        while (SqlSyntax.IsSpace(Peek(at)) || (Peek(at) == '-' && Peek(at + 1) == '-'))
        {
            sawLineBreak |= sql[at] is '\n' or '\r';
            at = sql[at] == '-' ? LineEnd(at) : at + 1;
        }

        return sawLineBreak ? at : 0;
    }

    private readonly int LineEnd(int from)
    {
        var offset = syntax.CarriageReturnEndsComments ? sql[from..].IndexOfAny('\n', '\r') : sql[from..].IndexOf('\n');
        return offset < 0 ? sql.Length : from + offset;
    }

    private readonly bool HasUnicodePrefix(int quote) =>
        syntax.UnicodeStrings && quote - 2 >= floor && sql[quote - 1] == '&' && sql[quote - 2] is 'U' or 'u';

    private readonly int WordStart(int at)
    {
        while (at > floor && SqlSyntax.IsWordPart(sql[at - 1]))
        {
            at--;
        }

        return at;
    }

    private static bool IsPlainWord(ReadOnlySpan<char> word) =>
        word[0] is not ('$' or (>= '0' and <= '9')) && Tokenizer.HasOnlyLetters(word);

    private readonly char Peek(int at) => at < sql.Length ? sql[at] : '\0';

    private readonly Token Broken(int start) => new(TokenKind.Broken, start, sql.Length);
}
