using Oriel.Jinja;

namespace Oriel.Sql;

/// <summary>SQL in which no outside text can change the structure.</summary>
/// <param name="KeyText">The SQL with <c>_</c> for each value that is left out of the cache key. If none is, the same instance.</param>
internal sealed record SafeSql(string Sql, string KeyText, Landing[] Landings)
{
    public SafeSql(string sql)
        : this(sql, sql, [])
    {
    }
}

/// <summary>Where one outside value ended up. <paramref name="Start"/> and <paramref name="Length"/> are in the final SQL.</summary>
internal readonly record struct Landing(Origin Origin, SourceLocation? PrintedAt, LandingPlace Place, int Start, int Length)
{
    /// <summary>The viewer chose a column, a table or a function.</summary>
    public bool IsName => Place is LandingPlace.Name or LandingPlace.QuotedName;
}

internal enum LandingPlace
{
    Literal,
    QuotedName,
    Comment,
    Number,

    /// <summary><c>true</c>, <c>false</c> or <c>null</c>.</summary>
    Constant,
    Name,

    /// <summary>A query that was itself made safe, such as that of <c>dataset()</c>.</summary>
    Statement,
}
