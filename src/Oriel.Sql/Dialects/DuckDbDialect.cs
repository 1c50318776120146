using System.Buffers;
using Oriel.Sql.Numbers;
using Oriel.Sql.Statements;
using Oriel.Sql.Tokens;

namespace Oriel.Sql.Dialects;

internal sealed class DuckDbDialect : SqlDialect
{
    public override string Name => "duckdb";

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
            analyse analyze anti asof asymmetric at authorization binary collation concurrently deferrable do freeze glob initially isnull
            lambda notnull overlaps pivot pivot_longer pivot_wider placing positional semi show similar summarize symmetric try_cast unpack
            unpivot user variadic verbose
            """),
        PureTableFunctions = new("unnest generate_series range json_each json_tree repeat"),
        ReadingFunctions = new("query query_table json_execute_serialized_sql json_serialize_plan stats read_* *_scan duckdb_* pragma_*"),
        SystemNames = new("duckdb_* pragma_* pg_* sqlite_* information_schema"),
        FileExtensions = new("csv tsv txt parquet json jsonl ndjson xlsx gz zst db duckdb ddb arrow avro"),
        QualifierMayBeCatalog = true,
        FriendlyQueries = true,
    };

    public override SqlArithmetic Arithmetic { get; } = new DuckDbArithmetic();

    public override bool PrefersGroupingSets => true;

    // DuckDB packs a bare column's short texts row by row. Behind a function they stay in their dictionary, which saves a third.
    public override string AsOneKeyOfMany(string text) => $"GREATEST({text})";

    public override string? TimeLiteral(DateTime time, string? type) => FamilyOf(type) switch
    {
        TypeFamily.Date => DateLiteral(time),
        TypeFamily.Timestamp or TypeFamily.ZonedTimestamp or TypeFamily.Text => $"'{Microseconds(time)}'",
        _ => null,
    };

    public override string TimeFromDate(string date) => $"CAST({date} AS TIMESTAMP)";

    public override string TimeFromEpoch(string number, bool milliseconds) =>
        $"EPOCH_MS(CAST({(milliseconds ? number : $"CAST({number} AS DOUBLE) * 1000")} AS BIGINT))";

    public override string TimeFromText(string text, string pattern) => $"STRPTIME({text}, {StringLiteral(pattern)})";

    public override string LikeIgnoringCase(string text, string pattern) => $"{text} ILIKE {pattern}";

    public override string SameValue(string left, string right) => $"{left} IS NOT DISTINCT FROM {right}";

    // An offset of 0 alone is optimised away.
    public override string Fence => "LIMIT 4611686018427387903";

    // A third quicker to group by than DATE_TRUNC.
    protected override string StartOf(string time, string unit) => unit == "day" ? $"CAST({time} AS DATE)" : base.StartOf(time, unit);

    protected override string StartOfMultiple(string time, int count, string unit, string larger) =>
        $"TIME_BUCKET(INTERVAL '{count} {unit}', {time})";
}
