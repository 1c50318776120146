using Oriel.Sql.Tokens;

namespace Oriel.Sql.Statements;

/// <summary>
/// Finds the places where a table can stand. It is no full parser, so it errs one way only: a FROM clause is taken to go on until words
/// that can mean nothing else end it, and what it cannot place is doubtful or an obstacle.
/// </summary>
internal sealed class TableFinder(TokenList tokens)
{
    private readonly SqlGrammar grammar = tokens.Dialect.Grammar;

    // What a comma leads to.
    private enum Clause
    {
        Expressions,
        Tables,
        Unsure,
    }

    public List<TableRead> Reads { get; } = [];

    public string? Obstacle { get; private set; }

    public void Run() => Level(0, tokens.Count, Clause.Expressions);

    // Walks the tokens between one pair of brackets.
    private void Level(int start, int end, Clause clause)
    {
        var fromIsSyntax = tokens.Is(start - 2, "EXTRACT", "SUBSTRING", "SUBSTR", "TRIM", "OVERLAY", "MID") && tokens.Is(start - 1, '(');
        var at = clause == Clause.Expressions ? start : Item(start, clause);
        while (at < end)
        {
            fromIsSyntax &= !tokens.Is(at, "SELECT");
            if (tokens.Opens(at))
            {
                Level(at + 1, tokens.Closer(at), Clause.Expressions);
                at = tokens.Closer(at) + 1;
            }
            else if (tokens.Is(at, ',') && clause != Clause.Expressions)
            {
                at = Item(at + 1, clause);
            }
            else if (tokens.Kind(at) != TokenKind.Word || (tokens.Is(at, "FROM") && (fromIsSyntax || tokens.IsDistinctFrom(at))))
            {
                at++;
            }
            else
            {
                at = Word(at, start, ref clause);
            }
        }
    }

    private int Word(int at, int levelStart, ref Clause clause)
    {
        var followsSetOperator = tokens.Is(at - 1, "UNION", "INTERSECT", "EXCEPT", "ALL", "DISTINCT")
            || (tokens.Is(at - 1, "NAME") && tokens.Is(at - 2, "BY"));
        if (grammar.GlobalAliases && ClickHouseForms.IsArrayJoin(tokens, at))
        {
            clause = Clause.Unsure;
            return Item(at + 1, clause);
        }

        if (tokens.Is(at, "FROM", "JOIN")
            || (tokens.Is(at, "APPLY") && tokens.Is(at - 1, "CROSS", "OUTER"))
            || (tokens.Is(at, "STRAIGHT_JOIN") && clause != Clause.Expressions))
        {
            clause = Clause.Tables;
            return Item(at + 1, clause);
        }

        if (grammar.FriendlyQueries && IsPivot(at) && (clause == Clause.Expressions || followsSetOperator))
        {
            clause = Clause.Unsure;
            return Item(at + 1, Clause.Tables);
        }

        if (tokens.Is(at, "TABLE") && (at == levelStart || followsSetOperator || tokens.Is(at - 1, ')') || IsTableCommand(at)))
        {
            return Named(tokens.Is(at + 1, "ONLY") ? at + 2 : at + 1, ReadForm.Other);
        }

        if (tokens.Is(at, "IN") && grammar.InReadsTables)
        {
            AfterIn(at);
        }
        else if (grammar.FriendlyQueries && (tokens.Is(at, "SUMMARIZE", "DESCRIBE", "SHOW") || (at == levelStart && tokens.Is(at, "DESC"))))
        {
            Block("a statement that describes a table", at);
        }
        else if (tokens.Is(at, "BY") && tokens.Is(at - 1, "GROUP", "ORDER") && !tokens.Is(at - 2, "FOR"))
        {
            clause = Clause.Expressions;
        }
        else if (tokens.Is(at, "SELECT") && followsSetOperator && !tokens.Is(at + 1, ','))
        {
            clause = Clause.Expressions;
        }
        else if (clause == Clause.Tables && MayEndTables(at))
        {
            clause = Clause.Unsure;
        }

        return at + 1;
    }

    // A name can come before it too, as after a recursive CTE's SEARCH clause. In ClickHouse the word is free for columns.
    private bool IsTableCommand(int at) =>
        !grammar.GlobalAliases && tokens.IsName(at + 1) && !tokens.Is(at + 1, "FROM") && !tokens.Is(at - 1, "AS");

    // Each of these starts a list that holds no tables, unless the word is only being used as a name.
    private bool MayEndTables(int at) =>
        (tokens.Is(at, "SELECT") && grammar.FriendlyQueries)
        || (tokens.Is(at, "WINDOW") && tokens.IsName(at + 1) && tokens.Is(at + 2, "AS"))
        || (tokens.Is(at, "SETTINGS") && grammar.GlobalAliases && tokens.Kind(at + 1) == TokenKind.Word && !tokens.IsKeyword(at + 1)
            && tokens.Is(at + 2, '='))
        || (tokens.Is(at, "LIMIT") && tokens.Kind(at + 1) == TokenKind.Number);

    // Reads one item of a FROM clause, and gives the position after what it read.
    private int Item(int at, Clause clause)
    {
        at = SkipPrefixes(at);
        if (tokens.Is(at, '('))
        {
            Level(at + 1, tokens.Closer(at), StartsQuery(at + 1) ? Clause.Expressions : clause);
            return tokens.Closer(at) + 1;
        }

        if (clause == Clause.Tables)
        {
            return Named(at, ReadForm.FromItem);
        }

        return tokens.IsName(at) && !StartsClause(at) ? Named(at, ReadForm.Doubtful) : at;
    }

    private int SkipPrefixes(int at)
    {
        while (true)
        {
            var isAlias = grammar.FriendlyQueries && MayName(at) && tokens.Is(at + 1, ':') && !tokens.Is(at + 2, ':');
            if (!isAlias && !(tokens.Is(at, "LATERAL", "ONLY") && (MayName(at + 1) || tokens.Is(at + 1, '('))))
            {
                return at;
            }

            // Where LATERAL and ONLY are not keywords, they can name a table.
            Reads.AddRange(isAlias ? [] : [new TableRead(new TableName(tokens.Name(at)), at, at, ReadForm.Doubtful)]);
            at += isAlias ? 2 : 1;
        }
    }

    private int Named(int first, ReadForm form)
    {
        if (!tokens.IsName(first) || (StartsClause(first) && !tokens.Is(first + 1, '(')))
        {
            Block(tokens.Kind(first) == TokenKind.String ? "a file or a string in place of a table" : "something other than a table's name",
                first);
            return first;
        }

        var parts = new List<string> { tokens.Name(first) };
        var last = first;
        while (tokens.Is(last + 1, '.') && (tokens.IsName(last + 2) || (tokens.Is(last + 2, '.') && tokens.IsName(last + 3))))
        {
            // SQL Server's db..table leaves out the schema.
            parts.AddRange(tokens.IsName(last + 2) ? [tokens.Name(last + 2)] : ["", tokens.Name(last + 3)]);
            last += tokens.IsName(last + 2) ? 2 : 3;
        }

        if (form != ReadForm.Doubtful && tokens.Is(last + 1, '('))
        {
            if (parts.Count > 1 || !grammar.PureTableFunctions.Contains(parts[0]))
            {
                Block($"the table function {string.Join('.', parts)}", first);
            }

            return last + 1;
        }

        if (form != ReadForm.Doubtful
            && (tokens.Is(last + 1, '.') ? "a table name that cannot be read" : Obstacles.InTableName(parts, grammar)) is { } why)
        {
            Block(why, first);
        }

        var table = new TableName(
            parts[^1], parts is [.., { Length: > 0 } schema, _] ? schema : null, parts is [.., var catalog, _, _] ? catalog : null);
        Reads.Add(new TableRead(table, first, last, form));
        return last + 1;
    }

    private void AfterIn(int at)
    {
        if (grammar.StringsAsNames && !tokens.Is(at + 1, '('))
        {
            Named(at + 1, ReadForm.Other);
        }
        else if (grammar.GlobalAliases && ClickHouseForms.SetAfter(tokens, at) is { } set)
        {
            Named(set, ReadForm.Other);
        }
    }

    // DuckDB and SQLite take a string for a name.
    private bool MayName(int at) => tokens.IsName(at) || tokens.Kind(at) == TokenKind.String;

    private bool IsPivot(int at) => tokens.Is(at, "PIVOT", "UNPIVOT", "PIVOT_WIDER", "PIVOT_LONGER");

    private bool StartsQuery(int at) =>
        tokens.Is(at, "SELECT", "FROM", "TABLE")
        || (tokens.Is(at, "VALUES")
            && (tokens.Is(at + 1, '(') || tokens.Is(at + 1, "ROW") || tokens.Kind(at + 1) is TokenKind.Number or TokenKind.String))
        || (tokens.Is(at, "WITH") && !tokens.Is(at + 1, ',') && !tokens.Is(at + 1, "AS", "JOIN"))
        || (grammar.FriendlyQueries && (IsPivot(at) || tokens.Is(at, "SUMMARIZE", "DESCRIBE", "DESC", "SHOW")));

    // Taken for a table's name, one of these would hide the table that follows it.
    private bool StartsClause(int at) => tokens.Is(at, "SELECT", "FROM", "JOIN", "STRAIGHT_JOIN", "TABLE", "IN", "CROSS", "OUTER", "APPLY");

    private void Block(string obstacle, int at) => Obstacle ??= $"{obstacle} ({tokens.Place(at)})";
}
