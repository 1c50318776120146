namespace Oriel.Sql;

internal abstract partial class SqlDialect
{
    /// <summary>In some clause an alias comes before a column of the same name, even inside an expression.</summary>
    public virtual bool AliasesHideColumns => false;

    /// <summary>A number in GROUP BY names a selected column.</summary>
    public virtual bool GroupsByPosition => true;

    /// <summary>One statement with GROUPING SETS is quicker than one for each set.</summary>
    public virtual bool PrefersGroupingSets => false;

    /// <summary>The same text with the same collation, in the form that is quickest as one of several keys of a grouping.</summary>
    public virtual string AsOneKeyOfMany(string text) => text;

    /// <summary>A subquery can start with WITH.</summary>
    public virtual bool NestsWith => true;

    /// <summary>What ends a subquery so that no outer condition is tried on its rows before its own conditions are.</summary>
    public virtual string Fence => "OFFSET 0";

    public virtual string CastToText(string value) => $"CAST({value} AS VARCHAR)";

    public virtual string Concat(IEnumerable<string> texts) => $"({string.Join(" || ", texts)})";

    public virtual string Substring(string text, int start, int length) => $"SUBSTR({text}, {start}, {length})";

    public virtual string Average(string value) => $"AVG({value})";

    public virtual string IsBoolean(string value, bool expected) => $"{value} IS {(expected ? "TRUE" : "FALSE")}";

    public virtual string LikeIgnoringCase(string text, string pattern) => $"LOWER({text}) LIKE LOWER({pattern})";

    /// <summary>Whether <paramref name="text"/> holds <paramref name="part"/> in any letter case. The part has no wildcards.</summary>
    public virtual string Contains(string text, string part)
    {
        var escaped = string.Concat(part.Select(c => LikeWildcards.Contains(c, StringComparison.Ordinal) ? $"!{c}" : $"{c}"));
        return $"{LikeIgnoringCase(text, StringLiteral($"%{escaped}%"))} ESCAPE '!'";
    }

    /// <summary>A join condition under which NULL equals NULL.</summary>
    public virtual string SameValue(string left, string right) => EqualOrBothNull(left, right);

    /// <summary>ORDER BY items that put NULL last in either direction.</summary>
    /// <param name="key">The alias to sort by, or else the expression.</param>
    /// <param name="isNull">The condition under which the key is NULL.</param>
    public virtual string OrderNullsLast(string key, string isNull, bool ascending) => $"{key} {(ascending ? "ASC" : "DESC")}";

    /// <summary>A condition, for after GROUP BY, that one of its keys is NULL.</summary>
    public virtual string IsNullGroup(string key) => $"{key} IS NULL";

    /// <summary>What follows SELECT, and what ends the statement, to give a page of rows. Either may be empty.</summary>
    public virtual (string Head, string Tail) Limit(int limit, int offset, bool isOrdered) =>
        ("", offset > 0 ? $"LIMIT {limit} OFFSET {offset}" : $"LIMIT {limit}");

    /// <summary>A query for a table's partitions, one column for each partition field. Null where tables have none to ask for.</summary>
    public virtual string? PartitionsOf(TableName table) => null;

    /// <summary>
    /// A statement that checks a query without running it. It fails if the query would, unless <see cref="ValidationListsErrors"/>.
    /// </summary>
    public virtual string Validation(string query) => $"EXPLAIN {query}";

    /// <summary><see cref="Validation"/> gives a row of text for each error.</summary>
    public virtual bool ValidationListsErrors => false;

    protected virtual string LikeWildcards => "!%_";

    protected static string EqualOrBothNull(string left, string right) => $"({left} = {right} OR ({left} IS NULL AND {right} IS NULL))";
}
