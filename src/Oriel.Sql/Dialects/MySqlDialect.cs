using System.Buffers;
using Oriel.Sql.Numbers;
using Oriel.Sql.Statements;
using Oriel.Sql.Tokens;

namespace Oriel.Sql.Dialects;

/// <summary>Assumes utf8mb4, and a <c>sql_mode</c> without <c>ANSI_QUOTES</c> and <c>NO_BACKSLASH_ESCAPES</c>.</summary>
internal class MySqlDialect : SqlDialect
{
    public override string Name => "mysql";

    public override IReadOnlyList<string> Aliases => ["mariadb"];

    public override SqlSyntax Syntax { get; } = new()
    {
        Openers = SearchValues.Create("'\"`#-/"),
        BackslashInStrings = true,
        DoubleQuotedStrings = true,
        ExecutableComments = true,
        DashCommentsNeedSpace = true,
        HashComments = HashComments.Always,
        NamesStartWithDigits = true,
        DottedVariables = true,
    };

    public override SqlGrammar Grammar { get; } = new()
    {
        Keywords = new("""
            binary distinctrow div dual dumpfile explain force high_priority ignore index key lock match minus mod outfile procedure regexp
            rename replace rlike rollup separator show sounds sql_* straight_join unlock use utc_date utc_time utc_timestamp xor
            """),
        PureTableFunctions = new("json_table unnest"),
        ReadingFunctions = new("load_file"),
        SystemNames = new("mysql sys performance_schema information_schema _statistics_"),
        FoldsNames = false,
    };

    public override SqlArithmetic? Arithmetic { get; } = new MySqlArithmetic();

    public override DayOfWeek WeekStart => DayOfWeek.Sunday;

    public override string Fence => "LIMIT 9223372036854775807";

    public override string QuoteName(string name) => Enclose(name, '`', backslashes: false);

    public override string? TimeLiteral(DateTime time, string? type) => FamilyOf(type) switch
    {
        TypeFamily.Date => $"STR_TO_DATE('{Day(time)}', '%Y-%m-%d')",
        TypeFamily.Timestamp or TypeFamily.ZonedTimestamp => $"STR_TO_DATE('{Microseconds(time)}', '%Y-%m-%d %H:%i:%s.%f')",
        _ => null,
    };

    // No type here names its zone: TIMESTAMP is shown in the session's.
    public override TypeFamily FamilyOf(string? type) =>
        base.FamilyOf(type) is var family && family == TypeFamily.ZonedTimestamp ? TypeFamily.Timestamp : family;

    // StarRocks has no TIMESTAMP '...'.
    public override string TimestampLiteral(DateTime time) =>
        time.Ticks % TimeSpan.TicksPerSecond == 0 ? $"CAST('{Seconds(time)}' AS DATETIME)" : TimeFromText($"'{Microseconds(time)}'");

    public override string TimeFromText(string text) => $"CAST({text} AS DATETIME(6))";

    // A missing day or month would be read as zero.
    public override string TimeFromText(string text, string pattern)
    {
        var hasDay = pattern.Contains("%d", StringComparison.Ordinal) || pattern.Contains("%j", StringComparison.Ordinal);
        var hasMonth = hasDay || pattern.Contains("%m", StringComparison.Ordinal)
            || pattern.Contains("%b", StringComparison.OrdinalIgnoreCase);
        var (value, fields) = hasDay ? ("", "") : hasMonth ? (" 1", " %d") : (" 1 1", " %m %d");
        var whole = hasDay ? text : Concat([text, $"'{value}'"]);
        return TimeFromText($"STR_TO_DATE({whole}, {StringLiteral(TimePatterns.ToMySql(pattern + fields))})");
    }

    public override string TimeFromEpoch(string number, bool milliseconds) =>
        $"DATE_ADD(CAST('1970-01-01' AS DATETIME), INTERVAL {(milliseconds ? $"{number} * 1000 MICROSECOND" : $"{number} SECOND")})";

    public override string CastToText(string value) => $"CAST({value} AS CHAR)";

    public override string Concat(IEnumerable<string> texts) => $"CONCAT({string.Join(", ", texts)})";

    public override string SameValue(string left, string right) => $"{left} <=> {right}";

    public override string OrderNullsLast(string key, string isNull, bool ascending) =>
        ascending ? $"{isNull}, {key} ASC" : $"{key} DESC";

    // ONLY_FULL_GROUP_BY, which MySQL has on by default, finds a computed key only where it stands alone.
    public override string IsNullGroup(string key) =>
        key.All(c => char.IsLetterOrDigit(c) || c is '_' or '`') ? base.IsNullGroup(key) : $"COUNT({key}) = 0";

    protected override string StartOf(string time, string unit) => unit switch
    {
        "day" => $"DATE({time})",
        "month" => $"DATE_SUB(DATE({time}), INTERVAL DAYOFMONTH({time}) - 1 DAY)",
        "quarter" => $"DATE_ADD({StartOf(time, "year")}, INTERVAL 3 * (QUARTER({time}) - 1) MONTH)",
        "year" => $"DATE_SUB(DATE({time}), INTERVAL DAYOFYEAR({time}) - 1 DAY)",
        _ => StartOfMultiple(time, 1, unit, ""),
    };

    protected override string StartOfMultiple(string time, int count, string unit, string larger)
    {
        var sinceMidnight = unit switch
        {
            "hour" => $"HOUR({time})",
            "minute" => $"(HOUR({time}) * 60 + MINUTE({time}))",
            _ => $"(HOUR({time}) * 3600 + MINUTE({time}) * 60 + SECOND({time}))",
        };
        var whole = count == 1 ? sinceMidnight : $"{sinceMidnight} DIV {count} * {count}";
        return $"DATE_ADD(DATE({time}), INTERVAL {whole} {unit.ToUpperInvariant()})";
    }

    protected override string StartOfWeek(string time, DayOfWeek first) =>
        $"DATE_SUB(DATE({time}), INTERVAL {(first == DayOfWeek.Sunday ? $"DAYOFWEEK({time}) - 1" : $"(DAYOFWEEK({time}) + 5) % 7")} DAY)";

    protected override string AddDays(string time, int days) => $"DATE_ADD({time}, INTERVAL {days} DAY)";
}
