using System.Buffers;
using Oriel.Sql.Numbers;
using Oriel.Sql.Statements;
using Oriel.Sql.Tokens;

namespace Oriel.Sql.Dialects;

/// <summary>Assumes <c>standard_conforming_strings = on</c> and the session time zone UTC.</summary>
internal class PostgreSqlDialect : SqlDialect
{
    public override string Name => "postgresql";

    public override IReadOnlyList<string> Aliases => ["postgres", "timescaledb"];

    public override SqlSyntax Syntax { get; } = new()
    {
        Openers = SearchValues.Create("'\"$-/"),
        EscapeStrings = true,
        UnicodeStrings = true,
        DollarStrings = true,
        NestedComments = true,
        CarriageReturnEndsComments = true,
        CustomOperators = true,
    };

    public override SqlGrammar Grammar { get; } = new()
    {
        Keywords = new("""
            analyse analyze asymmetric authorization binary collation concurrently deferrable do freeze initially isnull notnull overlaps
            placing similar symmetric user variadic verbose
            """),
        PureTableFunctions = new("""
            unnest generate_series generate_subscripts regexp_matches regexp_split_to_table string_to_table json_table
            json_array_elements* jsonb_array_elements* json_each* jsonb_each* json_object_keys jsonb_object_keys json_to_record*
            jsonb_to_record* jsonb_path_query
            """),
        ReadingFunctions = new("""
            query_to_xml* table_to_xml* cursor_to_xml* schema_to_xml* database_to_xml* ts_stat ts_rewrite dblink* crosstab* connectby
            xpath_table set_config lo_* loread pg_read_* pg_ls_* pg_stat_* pg_logical_* get_raw_page bt_page_items
            """),
        SystemNames = new("pg_* information_schema crdb_internal _timescaledb* stl_* stv_* svl_* svv_*"),
        MaxNameBytes = 63,
    };

    public override SqlArithmetic? Arithmetic { get; } = new PostgreSqlArithmetic();

    public override string? TimeLiteral(DateTime time, string? type) => FamilyOf(type) switch
    {
        TypeFamily.Date => $"TO_DATE('{Day(time)}', 'YYYY-MM-DD')",
        TypeFamily.Timestamp or TypeFamily.ZonedTimestamp => $"TO_TIMESTAMP('{Microseconds(time)}', 'YYYY-MM-DD HH24:MI:SS.US')",
        _ => null,
    };

    // Untyped, it takes the column's type: a REAL holding 0.1 does not equal the NUMERIC 0.1.
    public override string FloatLiteral(string digits) => $"'{digits}'";

    public override string TimeFromDate(string date) => $"CAST({date} AS TIMESTAMP)";

    public override string TimeFromEpoch(string number, bool milliseconds) =>
        $"(TIMESTAMP '1970-01-01' + {number} * INTERVAL '1 {(milliseconds ? "millisecond" : "second")}')";

    public override string TimeFromText(string text, string pattern)
    {
        var format = TimePatterns.Translate(pattern, PatternField, c => char.IsLetterOrDigit(c) ? $"\"{c}\"" : $"{c}");
        return $"CAST(TO_TIMESTAMP({text}, {StringLiteral(format)}) AS TIMESTAMP)";
    }

    public override string LikeIgnoringCase(string text, string pattern) => $"{text} ILIKE {pattern}";

    // IS NOT DISTINCT FROM forces a nested loop. Arrays hold NULLs equal too, and can be hashed.
    public override string SameValue(string left, string right) => $"ARRAY[{left}] = ARRAY[{right}]";

    public override string OrderNullsLast(string key, string isNull, bool ascending) =>
        ascending ? $"{key} ASC" : $"{key} DESC NULLS LAST";

    protected override string StartOfMultiple(string time, int count, string unit, string larger) =>
        $"({StartOf(time, larger)} + CAST(FLOOR(EXTRACT({unit} FROM {time}) / {count}) AS INTEGER) * INTERVAL '{count} {unit}')";

    protected override string AddDays(string time, int days) => $"({time} + INTERVAL '{days} day')";

    private static string? PatternField(char letter) => letter switch
    {
        'Y' => "YYYY",
        'y' => "YY",
        'm' => "MM",
        'd' => "DD",
        'j' => "DDD",
        'H' => "HH24",
        'I' => "HH12",
        'p' => "AM",
        'M' => "MI",
        'S' => "SS",
        'f' => "US",
        'b' => "Mon",
        'B' => "Month",
        _ => null,
    };
}
