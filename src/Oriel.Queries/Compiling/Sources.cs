using Oriel.Sql;
using Oriel.Sql.Statements;
using Oriel.Sql.Tokens;

namespace Oriel.Queries.Compiling;

/// <summary>Puts a virtual dataset's query in a FROM clause.</summary>
internal static class Sources
{
    public const string VirtualTable = "virtual_table";

    public static Source OfQuery(string sql, SqlDialect dialect)
    {
        var tokens = dialect.NestsWith ? null : new TokenList(sql, dialect);
        if (tokens is null || !tokens.Is(0, "WITH") || LastOutermost(tokens) is not { } last)
        {
            // The line break ends a last comment.
            return new Source($"(\n{sql}\n) AS {VirtualTable}");
        }

        var body = tokens.Is(last.NameToken + 1, '(') ? tokens.Closer(last.NameToken + 1) + 2 : last.NameToken + 2;
        var end = tokens[tokens.Closer(body)].End;
        return new Source(VirtualTable, $"{sql[..end]},\n{VirtualTable} AS (\n{sql[end..].TrimStart()}\n)\n");
    }

    private static Cte? LastOutermost(TokenList tokens)
    {
        var outermost = tokens.Outermost(0, tokens.Count).ToHashSet();
        return Cte.FindAll(tokens).FindLast(cte => cte.ScopeEnd > 0 && outermost.Contains(cte.NameToken));
    }
}
