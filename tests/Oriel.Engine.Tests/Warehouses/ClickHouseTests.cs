using Oriel.Engine.Drivers;
using Oriel.Engine.Drivers.ClickHouse;
using Oriel.Engine.Results;
using Oriel.Engine.Tests.Queries;
using Oriel.Queries.Model;
using Oriel.Sql;

namespace Oriel.Engine.Tests.Warehouses;

public sealed class ClickHouseTests(ClickHouseServer server) : IClassFixture<ClickHouseServer>
{
    [Theory]
    [InlineData("toDecimal128('1234567890123456789012345678.0123456789', 10)", "\"1234567890123456789012345678.0123456789\"")]
    [InlineData("toDecimal64('-0.5', 2)", "-0.50")]
    [InlineData("toUInt64(18446744073709551615)", "\"18446744073709551615\"")]
    [InlineData("toInt256('-123456789012345678901234567890')", "\"-123456789012345678901234567890\"")]
    [InlineData("toDate('2023-07-24')", "1690156800000")]
    [InlineData("toDateTime('2023-07-24 00:00:00')", "1690156800000")]
    [InlineData("toDateTime('2023-07-24 09:00:00', 'Asia/Tokyo')", "1690156800000")]
    [InlineData("toNullable(toDateTime64('2023-07-24 02:00:00.5', 3, 'Europe/Paris'))", "1690156800500")]
    [InlineData("[toFloat32(0.1), NULL]", "[0.1,null]")]
    [InlineData("[toUInt8(1), 2]", "[1,2]")]
    [InlineData("(1, 'a', true)", """[1,"a",true]""")]
    [InlineData("toLowCardinality('x')", "\"x\"")]
    [InlineData("CAST('b', 'Enum8(\\'a\\' = 1, \\'b\\' = 2)')", "\"b\"")]
    [InlineData("toIPv4('192.0.2.1')", "\"192.0.2.1\"")]
    [InlineData("'{a:String} @b'", "\"{a:String} @b\"")]
    [InlineData("NULL", "null")]
    public async Task A_value_keeps_every_digit(string sql, string json) =>
        Assert.Equal(json, CellJson.ToElement((await server.RunAsync($"SELECT {sql}")).Rows[0][0]).GetRawText());

    [Fact]
    public async Task A_type_with_a_zone_is_named_as_ClickHouse_names_it()
    {
        var table = await server.RunAsync("SELECT now('Asia/Tokyo'), now64(3, 'UTC'), CAST(0 AS DateTime) WHERE 0");
        Assert.Equal(
            [TypeFamily.ZonedTimestamp, TypeFamily.ZonedTimestamp, TypeFamily.Timestamp],
            table.Columns.Select(column => server.Dialect.FamilyOf(column.Type)));
    }

    [Fact]
    public async Task A_query_asks_to_be_read_only_and_limited_and_one_that_did_not_end_well_is_killed()
    {
        var fault = await Assert.ThrowsAsync<QueryException>(() => server.RunAsync("SELECT nope FROM sales"));
        Assert.Contains("nope", fault.Message, StringComparison.Ordinal);

        var (query, kill) = await server.RequestsAsync() is [.., var first, var second] ? (first, second) : default;
        Assert.Equal(("2", "65", "UTC"), ($"{query["readonly"]}", $"{query["max_execution_time"]}", $"{query["session_timezone"]}"));
        Assert.Equal($"KILL QUERY WHERE query_id = '{query["query_id"]}' ASYNC", $"{kill["sql"]}");
    }

    [Fact]
    public async Task Another_format_is_refused_rather_than_misread() =>
        Assert.Contains(
            "FORMAT",
            (await Assert.ThrowsAsync<QueryException>(() => server.RunAsync("SELECT 1 FORMAT CSV"))).MessageWithHint,
            StringComparison.Ordinal);

    [Fact]
    public async Task Schemas_and_tables_are_listed()
    {
        var driver = new ClickHouseDriver();
        Assert.Contains("default", Show.Rows(await server.RunAsync(driver.SchemasSql(server.Dialect, null))), StringComparison.Ordinal);
        Assert.Equal("default", (await server.RunAsync(driver.DefaultSchemaSql(DatabaseUri.Parse("clickhouse://")))).Rows[0][0]);
        Assert.Equal(["sales", "MergeTree"], (await server.RunAsync(driver.TablesSql(server.Dialect, null, "default"))).Rows.Single());
    }

    public sealed class SharedQueries(ClickHouseServer server) : QueryCaseTests(server), IClassFixture<ClickHouseServer>;

    public sealed class SharedReadBack(ClickHouseServer server) : ReadBackTests(server, "$t${{ v }}$t$"), IClassFixture<ClickHouseServer>;

    public sealed class SharedRowRules(ClickHouseServer server) : RowRuleCaseTests(server), IClassFixture<ClickHouseServer>;
}
