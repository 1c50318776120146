using System.Buffers;
using Oriel.Sql.Statements;
using Oriel.Sql.Tokens;

namespace Oriel.Sql.Dialects;

internal sealed class TrinoDialect : SqlDialect
{
    public override string Name => "trino";

    public override IReadOnlyList<string> Aliases => ["presto"];

    public override SqlSyntax Syntax { get; } = new()
    {
        Openers = SearchValues.Create("'\"`-/"),
        UnicodeStrings = true,
        CarriageReturnEndsComments = true,
    };

    public override SqlGrammar Grammar { get; } = new()
    {
        Keywords = new("""
            cube current_path deallocate extract grouping json_array json_exists json_object json_query json_table json_value listagg
            match_recognize normalize prepare rollup skip trim uescape unnest
            """),
        PureTableFunctions = new("unnest json_table"),
        SystemNames = new("system jmx information_schema"),
    };

    public override bool AliasesHideColumns => true;

    public override string Fence => "LIMIT 9223372036854775807";

    public override string InstantLiteral(DateTime utc) => $"TIMESTAMP '{Shortest(utc)} UTC'";

    public override string InZone(string instant, TimeZoneInfo zone) => $"CAST({base.InZone(instant, zone)} AS TIMESTAMP)";

    public override string TimeFromText(string text) => $"CAST(REPLACE({text}, 'T', ' ') AS TIMESTAMP)";

    public override string TimeFromText(string text, string pattern) =>
        $"DATE_PARSE({text}, {StringLiteral(TimePatterns.ToMySql(pattern))})";

    public override string TimeFromDate(string date) => $"CAST({date} AS TIMESTAMP)";

    // DATE_ADD takes only 32 bits.
    public override string TimeFromEpoch(string number, bool milliseconds) =>
        $"CAST(FROM_UNIXTIME(CAST({number} AS DOUBLE){(milliseconds ? " / 1000" : "")}, 'UTC') AS TIMESTAMP)";

    public override string IsBoolean(string value, bool expected) => $"{value} = {BooleanLiteral(expected)}";

    public override (string Head, string Tail) Limit(int limit, int offset, bool isOrdered) =>
        ("", offset > 0 ? $"OFFSET {offset} LIMIT {limit}" : $"LIMIT {limit}");

    public override string Validation(string query) => $"EXPLAIN (TYPE VALIDATE) {query}";

    public override string? PartitionsOf(TableName table) =>
        $"SELECT * FROM {QuoteTable(table with { Name = $"{table.Name}$partitions" })}";

    protected override string StartOfMultiple(string time, int count, string unit, string larger) =>
        $"DATE_ADD('{unit}', -({unit.ToUpperInvariant()}({time}) % {count}), {StartOf(time, unit)})";
}
