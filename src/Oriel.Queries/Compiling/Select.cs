using Oriel.Queries.Model;
using Oriel.Sql;

namespace Oriel.Queries.Compiling;

/// <summary>A query's parts as finished SQL, templates rendered and row rules added. Shared scans and rollups are planned on it.</summary>
internal sealed record Select(Source Source, IReadOnlyList<Condition> Conditions)
{
    public IReadOnlyList<Term> Columns { get; init; } = [];

    /// <summary>Null for raw rows.</summary>
    public IReadOnlyList<Term>? Metrics { get; init; }

    /// <summary>One for each column, and then each metric.</summary>
    public IReadOnlyList<string> Aliases { get; init; } = [];

    /// <summary>Lists of columns to group by, each in turn, in place of all at once.</summary>
    public IReadOnlyList<string>? GroupingSets { get; init; }

    public string? Having { get; init; }

    public IReadOnlyList<Ordering> OrderBy { get; init; } = [];

    public TopSeries? Top { get; init; }

    public int? Limit { get; init; }

    public int Offset { get; init; }

    /// <summary>The answer is the number of rows.</summary>
    public bool IsCounted { get; init; }
}

/// <param name="Sql">What follows FROM.</param>
/// <param name="With">What starts the statement, where a WITH clause may not stand in a subquery.</param>
internal sealed record Source(string Sql, string With = "");

/// <summary>An expression that can stand beside any operator.</summary>
/// <param name="Kind">Null where only the database can tell.</param>
internal sealed record Term(string Sql, ColumnKind? Kind = null)
{
    /// <summary>What its times are cut to. For dates that is at least a day.</summary>
    public TimeGrain? Grain { get; init; }

    /// <summary>For times cut to a week or longer: the same times cut to the day.</summary>
    public Term? Days { get; init; }

    /// <summary>It is declared to hold integers.</summary>
    public bool IsWhole { get; init; }

    /// <summary>For times that arrive as text or numbers.</summary>
    public string? DateFormat { get; init; }

    public bool IsConstant { get; init; }
}

/// <param name="Sql">It can stand beside AND.</param>
internal sealed record Condition(string Sql)
{
    /// <summary>The id of the dashboard filter that it came from.</summary>
    public string? SourceId { get; init; }

    public bool IsRowRule { get; init; }

    /// <summary>The database converts the column to test it, and its error for a value that does not convert quotes that value.</summary>
    public bool MayFail { get; init; }

    /// <summary>The same condition in a form that can be tested without the database, if there is one.</summary>
    public Restriction? Restriction { get; init; }
}

/// <param name="Operator"><c>IN</c>, <c>NOT IN</c> or an inequality. A null among the values of the first two stands for NULL.</param>
/// <param name="Values">Null, text, booleans, <see cref="ExactNumber"/> or <see cref="DateTime"/>.</param>
internal sealed record Restriction(Term Key, FilterOperator Operator, IReadOnlyList<object?> Values);

internal sealed record Ordering(Term Term, bool Ascending);

/// <summary>Keeps the rows of the first combinations of some columns.</summary>
/// <param name="Ranking">Selects those combinations.</param>
/// <param name="GroupsOthers">The other rows are kept too, as one series.</param>
internal sealed record TopSeries(Select Ranking, bool GroupsOthers);
