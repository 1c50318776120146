using System.Buffers;
using System.Globalization;
using System.Text;
using Oriel.Sql.Statements;
using Oriel.Sql.Tokens;

namespace Oriel.Sql.Dialects;

/// <summary>Assumes <c>QUOTED_IDENTIFIER ON</c>, and SQL Server 2016 or later. Nothing depends on the language or on DATEFIRST.</summary>
internal sealed class SqlServerDialect : SqlDialect
{
    private const string Statements = """
        add alter backup begin break bulk checkpoint close commit continue create dbcc deallocate declare delete deny disable drop dump
        enable exec execute goto grant if insert kill lineno merge open print raiserror readtext receive reconfigure restore return revert
        revoke rollback save send set setuser shutdown throw truncate update updatetext use waitfor while writetext
        """;

    // A Monday, and the first of a year.
    private const string Origin = "CAST('19000101' AS DATETIME2)";

    public override string Name => "mssql";

    public override SqlSyntax Syntax { get; } = new()
    {
        Openers = SearchValues.Create("'\"[-/"),
        DoubledBrackets = true,
        LineContinuation = true,
        NestedComments = true,
        CarriageReturnEndsComments = true,
    };

    public override SqlGrammar Grammar { get; } = new()
    {
        Keywords = new($"{Statements} apply go holdlock option percent pivot top unpivot user"),
        PureTableFunctions = new("string_split openjson generate_series"),
        ReadingFunctions = new("openquery openrowset opendatasource openxml fn_*"),
        SystemNames = new("sys syscacheobjects sysprocesses sysindexes information_schema cdc"),
        StatementStarters = new(Statements),
        MaxNameBytes = 128,
        FoldsNames = false,
        ImplicitRecursion = true,
    };

    public override bool GroupsByPosition => false;

    public override bool NestsWith => false;

    public override string Fence => "ORDER BY (SELECT NULL) OFFSET 0 ROWS FETCH NEXT 9223372036854775807 ROWS ONLY";

    protected override string LikeWildcards => "!%_[";

    // TIMESTAMP is a row version here, but datasets made elsewhere use the word for times, so it is left alone.
    public override TypeFamily FamilyOf(string? type) =>
        "bit".Equals(type?.Trim(), StringComparison.OrdinalIgnoreCase) ? TypeFamily.Boolean : base.FamilyOf(type);

    public override string QuoteName(string name) => $"[{Escape(name, ']', backslashes: false)}]";

    // Without the prefix, characters outside the database's code page are lost. With it, an index on VARCHAR goes unused.
    public override string StringLiteral(string text) => (Ascii.IsValid(text) ? "" : "N") + base.StringLiteral(text);

    public override bool ValidationListsErrors => true;

    public override string Validation(string query) =>
        $"SELECT error_message FROM sys.dm_exec_describe_first_result_set(N{base.StringLiteral(query)}, NULL, 0) WHERE error_number IS NOT NULL";

    public override string BooleanLiteral(bool value) => value ? "1" : "0";

    public override string DateLiteral(DateTime time) => $"CAST('{Day(time)}' AS DATE)";

    public override string TimestampLiteral(DateTime time) => $"CAST('{Iso(time)}' AS DATETIME2)";

    public override string InstantLiteral(DateTime utc) => $"CAST('{Iso(utc)}+00:00' AS DATETIMEOFFSET)";

    public override string InZone(string instant, TimeZoneInfo zone)
    {
        var name = TimeZoneInfo.TryConvertIanaIdToWindowsId(zone.Id, out var id) ? id : zone.Id;
        return $"CAST({instant} AT TIME ZONE {StringLiteral(name)} AS DATETIME2)";
    }

    public override string TimeFromText(string text) => $"CAST({text} AS DATETIME2)";

    public override string TimeFromDate(string date) => TimeFromText(date);

    // DATEADD takes 32 bits, so days and the rest are added apart.
    public override string TimeFromEpoch(string number, bool milliseconds)
    {
        var (unit, perDay) = milliseconds ? ("millisecond", 86_400_000) : ("second", 86_400);
        var whole = $"CAST({number} AS BIGINT)";
        return $"DATEADD({unit}, {whole} % {perDay}, DATEADD(day, {whole} / {perDay}, CAST('19700101' AS DATETIME2)))";
    }

    public override string CastToText(string value) => $"CAST({value} AS NVARCHAR(MAX))";

    public override string Concat(IEnumerable<string> texts) => $"({string.Join(" + ", texts)})";

    public override string Substring(string text, int start, int length) => $"SUBSTRING({text}, {start}, {length})";

    // The average of integers is an integer here.
    public override string Average(string value) => $"AVG({value} * 1.0)";

    public override string IsBoolean(string value, bool expected) => $"{value} = {BooleanLiteral(expected)}";

    public override string OrderNullsLast(string key, string isNull, bool ascending) =>
        ascending ? $"CASE WHEN {isNull} THEN 1 ELSE 0 END, {key} ASC" : $"{key} DESC";

    public override (string Head, string Tail) Limit(int limit, int offset, bool isOrdered) => offset == 0
        ? ($"TOP {limit}", "")
        : ("", $"{(isOrdered ? "" : "ORDER BY (SELECT NULL) ")}OFFSET {offset} ROWS FETCH NEXT {limit} ROWS ONLY");

    protected override string StartOf(string time, string unit) =>
        unit is "second" or "minute" or "hour"
            ? StartOfMultiple(time, 1, unit, "")
            : $"DATEADD({unit}, DATEDIFF({unit}, {Origin}, {time}), {Origin})";

    protected override string StartOfMultiple(string time, int count, string unit, string larger)
    {
        var midnight = $"CAST(CAST({time} AS DATE) AS DATETIME2)";
        return $"DATEADD({unit}, DATEDIFF({unit}, {midnight}, {time}){(count == 1 ? "" : $" / {count} * {count}")}, {midnight})";
    }

    protected override string StartOfWeek(string time, DayOfWeek first) =>
        $"DATEADD(day, -((DATEDIFF(day, {Origin}, {time}) % 7 + {(first == DayOfWeek.Monday ? 7 : 8)}) % 7), {StartOf(time, "day")})";

    protected override string AddDays(string time, int days) => $"DATEADD(day, {days}, {time})";

    private static string Iso(DateTime time) => time.ToString("yyyy-MM-ddTHH:mm:ss.FFFFFFF", CultureInfo.InvariantCulture);
}
