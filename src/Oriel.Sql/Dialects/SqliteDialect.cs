using System.Buffers;
using System.Globalization;
using Oriel.Sql.Statements;
using Oriel.Sql.Tokens;

namespace Oriel.Sql.Dialects;

/// <summary>Every time that this dialect computes is text in one spelling, <c>2024-05-08 00:00:00</c>, so that it compares.</summary>
internal sealed class SqliteDialect : SqlDialect
{
    private const string WithFraction = "'%Y-%m-%d %H:%M:%f'";

    public override string Name => "sqlite";

    public override SqlSyntax Syntax { get; } = new() { Openers = SearchValues.Create("'\"`[-/$@:#"), ParametersWithSuffix = true };

    public override SqlGrammar Grammar { get; } = new()
    {
        Keywords = new("attach detach glob index indexed isnull match notnull pragma raise regexp replace vacuum"),
        PureTableFunctions = new("json_each json_tree jsonb_each jsonb_tree generate_series"),
        ReadingFunctions = new("load_extension readfile eval"),
        SystemNames = new("sqlite_* pragma_* dbstat"),
        InReadsTables = true,
        StringsAsNames = true,
        ImplicitRecursion = true,
    };

    public override DayOfWeek WeekStart => DayOfWeek.Sunday;

    public override bool StoresTimesAsText => true;

    public override string Fence => "LIMIT -1 OFFSET 0";

    // A name in double quotes that matches no column would silently become a string.
    public override string QuoteName(string name) => Enclose(name, '`', backslashes: false);

    public override TypeFamily FamilyOf(string? type) =>
        base.FamilyOf(type) is var family && family == TypeFamily.ZonedTimestamp ? TypeFamily.Timestamp : family;

    public override string BooleanLiteral(bool value) => value ? "1" : "0";

    public override string? TimeLiteral(DateTime time, string? type) => FamilyOf(type) switch
    {
        TypeFamily.Date => DateLiteral(time),
        TypeFamily.Timestamp or TypeFamily.Text => $"'{Seconds(time)}'",
        _ => null,
    };

    public override string DateLiteral(DateTime time) => $"'{Day(time)}'";

    public override string TimestampLiteral(DateTime time) =>
        $"'{(time.Millisecond == 0 ? Seconds(time) : time.ToString("yyyy-MM-dd HH:mm:ss.fff", CultureInfo.InvariantCulture))}'";

    public override string TimeFromText(string text) => $"REPLACE(STRFTIME({WithFraction}, {text}), '.000', '')";

    public override string TimeFromEpoch(string number, bool milliseconds) =>
        TimeFromText($"{number}{(milliseconds ? " / 1000.0" : "")}, 'unixepoch'");

    public override string CastToText(string value) => $"CAST({value} AS TEXT)";

    public override string SameValue(string left, string right) => $"{left} IS {right}";

    public override string OrderNullsLast(string key, string isNull, bool ascending) =>
        ascending ? $"{key} ASC NULLS LAST" : $"{key} DESC";

    protected override string StartOf(string time, string unit) => unit switch
    {
        "second" => $"DATETIME({time})",
        "minute" => $"STRFTIME('%Y-%m-%d %H:%M:00', {time})",
        "hour" => $"STRFTIME('%Y-%m-%d %H:00:00', {time})",
        "quarter" => $"DATETIME({time}, 'start of month', '-' || ((STRFTIME('%m', {time}) - 1) % 3) || ' months')",
        _ => $"DATETIME({time}, 'start of {unit}')",
    };

    protected override string StartOfMultiple(string time, int count, string unit, string larger) =>
        $"DATETIME({StartOf(time, unit)}, '-' || (STRFTIME('%{char.ToUpperInvariant(unit[0])}', {time}) % {count}) || ' {unit}s')";

    // "weekday" only moves forward.
    protected override string StartOfWeek(string time, DayOfWeek first) =>
        $"DATETIME({time}, 'start of day', '-6 days', 'weekday {(int)first}')";

    protected override string AddDays(string time, int days) => $"DATETIME({time}, '{days} days')";
}
