using System.Globalization;
using System.Numerics;
using Oriel.Sql.Numbers;
using Oriel.Sql.Statements;
using Oriel.Sql.Tokens;

namespace Oriel.Sql;

/// <summary>How one family of databases spells SQL. The base is standard SQL; a dialect states only what differs.</summary>
internal abstract partial class SqlDialect
{
    private static readonly Lazy<SqlDialect[]> Known = new(() =>
    [
        .. typeof(SqlDialect).Assembly.GetTypes()
            .Where(type => type.IsSubclassOf(typeof(SqlDialect)) && !type.IsAbstract)
            .Select(type => (SqlDialect)Activator.CreateInstance(type)!)
            .OrderBy(dialect => dialect.Name, StringComparer.Ordinal),
    ]);

    /// <summary>The dialects, without the variants that derive from them.</summary>
    public static IReadOnlyList<SqlDialect> All => [.. Known.Value.Where(dialect => !dialect.IsVariant)];

    /// <summary><c>postgresql</c>, <c>mysql</c>, <c>sqlite</c>, <c>duckdb</c>, <c>clickhouse</c>, <c>trino</c> or <c>mssql</c>.</summary>
    public abstract string Name { get; }

    /// <summary>Other URI schemes that speak this dialect.</summary>
    public virtual IReadOnlyList<string> Aliases => [];

    public abstract SqlSyntax Syntax { get; }

    public abstract SqlGrammar Grammar { get; }

    /// <summary>Null where the database's rules are not known exactly. Its queries then share no scans, and have no rollups.</summary>
    public virtual SqlArithmetic? Arithmetic => null;

    private bool IsVariant => GetType().BaseType != typeof(SqlDialect);

    /// <summary>By name, or by a URI's scheme with or without its driver: <c>mariadb</c>, <c>postgresql+psycopg2</c>.</summary>
    public static SqlDialect? Find(string nameOrScheme)
    {
        var name = nameOrScheme.Split('+')[0].Trim().ToLowerInvariant();
        return Array.Find(Known.Value, dialect => (dialect.Name == name && !dialect.IsVariant) || dialect.Aliases.Contains(name));
    }

    public static SqlDialect Get(string nameOrScheme) => Find(nameOrScheme) ?? throw new SqlTextException(
        $"No SQL dialect is named '{nameOrScheme}'.", $"Use one of: {string.Join(", ", All.Select(dialect => dialect.Name))}.");

    public bool IsKeyword(ReadOnlySpan<char> word) => SqlGrammar.CommonKeywords.Contains(word) || Grammar.Keywords.Contains(word);

    public virtual TypeFamily FamilyOf(string? type) => TypeFamilies.Of(type);

    public ColumnKind KindOf(string? type) => FamilyOf(type).Kind();

    public virtual string QuoteName(string name) => Enclose(name, '"', Syntax.BackslashInNames);

    public string QuoteTable(TableName table) =>
        string.Join('.', new[] { table.Catalog, table.Schema, table.Name }.Where(part => part is { Length: > 0 }).Select(QuoteName!));

    /// <summary>The literal for <paramref name="text"/>, with its quotes.</summary>
    public virtual string StringLiteral(string text) => Enclose(text, '\'', Syntax.BackslashInStrings);

    public virtual string BooleanLiteral(bool value) => value ? "true" : "false";

    /// <summary>A number to compare with a floating-point column of any width.</summary>
    public virtual string FloatLiteral(string digits) => digits;

    /// <summary>The literal for null, text, a boolean, any number, a <see cref="DateOnly"/> or a <see cref="DateTime"/>.</summary>
    public string Literal(object? value) => value switch
    {
        null => "NULL",
        string text => StringLiteral(text),
        bool flag => BooleanLiteral(flag),
        ExactNumber number => number.Digits,
        double number when !double.IsFinite(number) => throw new SqlTextException("SQL has no literal for infinity or NaN."),
        int or long or double or decimal or BigInteger => ((IFormattable)value).ToString(null, CultureInfo.InvariantCulture),
        DateOnly date => DateLiteral(date.ToDateTime(default)),
        DateTime time => TimestampLiteral(time),
        _ => throw new SqlTextException("Only text, numbers, booleans, times and null can be written as SQL literals."),
    };

    /// <summary>Text as it is written before <paramref name="closer"/>, without the quotes.</summary>
    public string Escape(ReadOnlySpan<char> text, char closer, bool backslashes)
    {
        // Several databases and drivers end a statement at the first NUL.
        if (text.Contains('\0'))
        {
            throw new SqlTextException("Text with a NUL character cannot be written in SQL.", "Remove that character from the value.");
        }

        if (!backslashes && Syntax.LineContinuation && closer == '\'')
        {
            // One more backslash and line break are there to be removed.
            text = text.ToString()
                .Replace("\\\n", "\\\\\n\n", StringComparison.Ordinal).Replace("\\\r\n", "\\\\\r\n\r\n", StringComparison.Ordinal);
        }

        var escaped = text.Length <= 128 ? stackalloc char[text.Length * 2] : new char[text.Length * 2];
        var length = 0;
        foreach (var c in text)
        {
            escaped[length++] = c;
            if (c == closer || (backslashes && c == '\\'))
            {
                escaped[length++] = c;
            }
        }

        return new string(escaped[..length]);
    }

    protected string Enclose(string text, char quote, bool backslashes) => $"{quote}{Escape(text, quote, backslashes)}{quote}";
}
