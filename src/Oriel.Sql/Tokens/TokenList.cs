namespace Oriel.Sql.Tokens;

/// <summary>The tokens of some SQL without its comments. Asking about a position outside the list gives "no".</summary>
internal sealed class TokenList
{
    public const int MaxDepth = 200;

    private readonly List<Token> tokens;
    private int[]? closers;
    private int unpaired = -1;

    public TokenList(string sql, SqlDialect dialect)
    {
        Sql = sql;
        Dialect = dialect;
        tokens = Tokenizer.Read(sql, dialect.Syntax);
        LastComment = tokens.Count > 0 && tokens[^1].IsComment ? tokens[^1].Kind : null;
        tokens.RemoveAll(token => token.IsComment || (token.Kind == TokenKind.ActiveComment && sql[token.ContentStart] == '+'));
    }

    public string Sql { get; }

    public SqlDialect Dialect { get; }

    public int Count => tokens.Count;

    /// <summary>The kind of the comment that the text ends with, if it does.</summary>
    public TokenKind? LastComment { get; }

    public Token this[int index] => tokens[index];

    public TokenKind? Kind(int index) => (uint)index < (uint)tokens.Count ? tokens[index].Kind : null;

    public ReadOnlySpan<char> Text(int index) => Sql.AsSpan(tokens[index].Start..tokens[index].End);

    /// <summary>The SQL from one token to another, both included.</summary>
    public string Text(int first, int last) => Sql[tokens[first].Start..tokens[last].End];

    public bool Is(int index, char symbol) => Kind(index) == TokenKind.Symbol && Sql[tokens[index].Start] == symbol;

    /// <summary>Whether this is one of the keywords. After a dot, any word is a name.</summary>
    public bool Is(int index, params ReadOnlySpan<string> keywords)
    {
        if (Kind(index) != TokenKind.Word)
        {
            return false;
        }

        var word = Text(index);
        foreach (var keyword in keywords)
        {
            if (word.Equals(keyword, StringComparison.OrdinalIgnoreCase))
            {
                return !Is(index - 1, '.');
            }
        }

        return false;
    }

    public bool IsName(int index) => Kind(index) is TokenKind.Word or TokenKind.QuotedName;

    public bool IsKeyword(int index) => Kind(index) == TokenKind.Word && Dialect.IsKeyword(Text(index));

    /// <summary>Whether the FROM here is part of <c>IS [NOT] DISTINCT FROM</c>.</summary>
    public bool IsDistinctFrom(int index) =>
        Is(index - 1, "DISTINCT") && (Is(index - 2, "IS") || (Is(index - 2, "NOT") && Is(index - 3, "IS")));

    public bool Opens(int index) => Is(index, '(') || Is(index, '[') || Is(index, '{');

    public bool Closes(int index) => Is(index, ')') || Is(index, ']') || Is(index, '}');

    /// <summary>A word, or the content of a quoted name or a string with doubled quotes undone.</summary>
    public string Name(int index)
    {
        var token = tokens[index];
        var content = Sql[token.ContentStart..token.ContentEnd];
        return token.Escaping is Escaping.Doubling or Escaping.Backslash
            ? content.Replace(new string(Sql[token.ContentEnd], 2), Sql[token.ContentEnd].ToString(), StringComparison.Ordinal)
            : content;
    }

    /// <summary>The bracket that closes the one at <paramref name="open"/>, or <see cref="Count"/>.</summary>
    public int Closer(int open) => (closers ??= MatchBrackets())[open];

    /// <summary>The positions from one up to another that lie in no bracket between them. Opening brackets are among them.</summary>
    public IEnumerable<int> Outermost(int start, int end)
    {
        for (var at = start; at < end; at = Opens(at) ? Closer(at) + 1 : at + 1)
        {
            yield return at;
        }
    }

    /// <summary>Where a token is, for messages: <c>line 3, near 'FROM x'</c>.</summary>
    public string Place(int index)
    {
        var start = index < tokens.Count ? tokens[index].Start : Sql.Length;
        var rest = Sql.AsSpan(start, Math.Min(30, Sql.Length - start));
        var lineEnd = rest.IndexOfAny('\n', '\r', '\0');
        return $"line {Sql.AsSpan(0, start).Count('\n') + 1}, near \"{(lineEnd < 0 ? rest : rest[..lineEnd])}\"";
    }

    /// <summary>Refuses text that has a quote or a comment of uncertain end.</summary>
    public void RequireReadable()
    {
        if (Kind(Count - 1) == TokenKind.Broken)
        {
            throw new SqlTextException(
                $"The SQL has a quote or a comment that is not closed, or that cannot be read with certainty ({Place(Count - 1)}).",
                "Close it, and put a space between a number and what follows it.");
        }
    }

    /// <summary>Refuses text that is not readable, or whose brackets do not pair up.</summary>
    public void RequireWellFormed()
    {
        RequireReadable();
        closers ??= MatchBrackets();
        if (unpaired >= 0)
        {
            throw new SqlTextException($"The SQL has a bracket without a partner ({Place(unpaired)}).", "Add or remove a bracket.");
        }
    }

    private SqlTextException TooDeep(int index) =>
        new($"The SQL nests brackets more than {MaxDepth} deep ({Place(index)}).", "Move inner parts to CTEs or to a view.");

    private int[] MatchBrackets()
    {
        var result = new int[Count];
        var open = new Stack<int>();
        for (var index = 0; index < Count; index++)
        {
            result[index] = Count;
            if (Opens(index))
            {
                open.Push(open.Count < MaxDepth ? index : throw TooDeep(index));
            }
            else if (Closes(index) && open.TryPeek(out var start)
                && (Text(start)[0], Text(index)[0]) is ('(', ')') or ('[', ']') or ('{', '}'))
            {
                result[open.Pop()] = index;
            }
            else if (Closes(index) && unpaired < 0)
            {
                unpaired = index;
            }
        }

        unpaired = unpaired < 0 && open.Count > 0 ? open.Peek() : unpaired;
        return result;
    }
}
