using Oriel.Sql.Tokens;

namespace Oriel.Sql.Statements;

/// <summary>One statement, without its semicolon.</summary>
internal sealed class SqlStatement
{
    private SqlStatement(string sql, SqlDialect dialect, int offset)
    {
        Tokens = new TokenList(sql, dialect);
        Offset = offset;
    }

    public TokenList Tokens { get; }

    public string Text => Tokens.Sql;

    /// <summary>Where it starts in the script that it was split from.</summary>
    public int Offset { get; }

    /// <summary>It only reads, and can stand in a FROM clause.</summary>
    public bool IsQuery => StartsQuery(0) && !Writes();

    /// <summary>A query, or a statement that describes something. Functions can still write: run it in a read-only transaction.</summary>
    public bool IsReadOnly
    {
        get
        {
            if (!Tokens.Is(0, "EXPLAIN", "DESCRIBE", "DESC", "SUMMARIZE"))
            {
                return (StartsQuery(0) || Tokens.Is(0, "SHOW")) && !Writes();
            }

            // With ANALYZE, these run the statement that they are given.
            return !Writes() && !Enumerable.Range(1, Tokens.Count).Any(index => Tokens.Is(
                index, "INSERT", "UPDATE", "DELETE", "MERGE", "CREATE", "EXECUTE", "DECLARE", "REFRESH", "COPY", "DROP", "ALTER", "CALL"))
                && (Tokens.Count < 3 || !Tokens.Is(1, "ANALYZE", "ANALYSE") || Tokens.Is(2, "VERBOSE") || StartsQuery(2));
        }
    }

    /// <summary>The statements of a script, without the empty ones. Refuses a script whose quotes or comments cannot be followed.</summary>
    public static IReadOnlyList<SqlStatement> Split(string script, SqlDialect dialect)
    {
        var whole = new SqlStatement(script, dialect, 0);
        var tokens = whole.Tokens;
        tokens.RequireReadable();
        var statements = new List<SqlStatement>();
        var (start, first) = (0, 0);
        for (var index = 0; index <= tokens.Count; index++)
        {
            if (index < tokens.Count && !tokens.Is(index, ';'))
            {
                continue;
            }

            var end = index < tokens.Count ? tokens[index].Start : script.Length;
            if (index > first)
            {
                var text = script.AsSpan(start..end).TrimStart(" \t\r\n");
                var trimmed = text.TrimEnd(" \t\r\n");
                statements.Add(trimmed.Length == script.Length ? whole : new SqlStatement(trimmed.ToString(), dialect, end - text.Length));
            }

            (start, first) = (end + 1, index + 1);
        }

        return statements;
    }

    public static SqlStatement Single(string sql, SqlDialect dialect) => Split(sql, dialect) switch
    {
        [var only] => only,
        [] => throw new SqlTextException("The SQL is empty.", "Write one SELECT statement."),
        var many => throw new SqlTextException($"The SQL has {many.Count} statements.", "Keep only one."),
    };

    /// <summary>The statement, which must be a query.</summary>
    public SqlStatement RequireQuery()
    {
        Tokens.RequireWellFormed();
        return IsQuery
            ? this
            : throw new SqlTextException($"The SQL must be a query that only reads ({Tokens.Place(0)}).", "Write a SELECT.");
    }

    /// <summary>What the statement reads, for access checks. Refuses a statement for which that cannot be told.</summary>
    public IReadOnlyList<TableName> Tables() => TableReads.Of(RequireQuery().Tokens).RequireComplete().Tables();

    public bool StartsQuery(int index)
    {
        while (Tokens.Is(index, '(') || Tokens.Kind(index) == TokenKind.ActiveComment)
        {
            index++;
        }

        return Tokens.Is(index, "SELECT", "WITH", "VALUES", "TABLE")
            || (Tokens.Dialect.Grammar.FriendlyQueries && Tokens.Is(index, "FROM", "PIVOT", "UNPIVOT", "PIVOT_WIDER", "PIVOT_LONGER"));
    }

    private bool Writes()
    {
        var starters = Tokens.Dialect.Grammar.StatementStarters;
        for (var index = 0; index < Tokens.Count; index++)
        {
            var writes = Tokens[index].Kind switch
            {
                TokenKind.ActiveComment => true,
                TokenKind.Odd => starters is not null,
                TokenKind.Word when starters is not null && starters.Contains(Tokens.Text(index)) => !Tokens.Is(index - 1, '@'),
                TokenKind.Word => IsWritingWord(index),
                _ => false,
            };
            if (writes)
            {
                return true;
            }
        }

        return false;
    }

    private bool IsWritingWord(int index)
    {
        if (Tokens.Is(index, "INTO"))
        {
            // DuckDB's UNPIVOT ... INTO NAME only names its columns.
            return !Tokens.Is(index - 1, "AS") && !(Tokens.Dialect.Grammar.FriendlyQueries && Tokens.Is(index + 1, "NAME"));
        }

        var canStartStatement = Tokens.Is(index - 1, '(') || Tokens.Is(index - 1, ')');
        return Tokens.Is(index, "UPDATE", "DELETE")
            && (Tokens.Is(index - 1, "FOR", "KEY") || (canStartStatement && Tokens.IsName(index + 1)));
    }
}
