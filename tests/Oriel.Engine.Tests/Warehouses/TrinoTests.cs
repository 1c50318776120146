using Oriel.Engine.Connections;
using Oriel.Engine.Drivers;
using Oriel.Engine.Results;
using Oriel.Engine.Tests.Drivers;
using Oriel.Queries.Model;
using Oriel.Sql.Statements;

namespace Oriel.Engine.Tests.Warehouses;

public sealed class TrinoTests : IAsyncLifetime
{
    private const string OneColumn = """, "columns": [{"name": "n", "type": "bigint"}]""";

    private readonly Connector connector = new(new DatabaseOptions(), new DatabaseFiles(".", _ => true, []), TimeProvider.System);
    private TrinoMock mock = null!;

    private Database Trino => connector.For($"trino://ann@{mock.Authority}/hive/sales");

    private List<string> Lines =>
        [.. mock.Requests.Select(request => request.Line.Replace("/v1/statement/executing/q/", "", StringComparison.Ordinal))];

    public async ValueTask InitializeAsync() => mock = await TrinoMock.StartAsync();

    public async ValueTask DisposeAsync()
    {
        await connector.DisposeAsync();
        await mock.DisposeAsync();
    }

    [Fact]
    public async Task Pages_are_followed_to_the_end_through_empty_ones_and_passing_faults()
    {
        mock.Status(503).Page("", 1).Page(OneColumn, 2).Status(502).Status(429).Page($"""{OneColumn}, "data": [[1], [2]]""", 3)
            .Then(context => Task.Run(context.Abort)).Page("", 4).Page(""", "data": [[3]]""", null);

        var table = await Trino.QueryAsync("SELECT n FROM t", default);

        Assert.Equal([1L, 2L, 3L], table.Rows.Select(row => row[0]));
        Assert.Equal(["POST /v1/statement", "POST /v1/statement", "GET 1", "GET 2", "GET 2", "GET 2", "GET 3", "GET 3", "GET 4"], Lines);
    }

    [Fact]
    public async Task Presto_is_asked_for_OFFSET_only_where_a_query_has_it()
    {
        var presto = connector.For($"presto://ann@{mock.Authority}/hive/sales?session_properties={{\"a\":1}}");
        mock.Page(OneColumn, null).Page(OneColumn, null);

        await presto.QueryAsync($"SELECT n FROM t\n{presto.Dialect.Limit(5, 10, isOrdered: false).Tail}", default);
        await presto.QueryAsync("SELECT n FROM t", default);

        Assert.Equal(["a=1,offset_clause_enabled=true", "a=1"], mock.Requests.Select(request => request.Headers["X-Presto-Session"]));
    }

    [Theory]
    [InlineData("trino", "X-Trino-")]
    [InlineData("presto", "X-Presto-")]
    public async Task The_session_travels_in_headers_and_lasts_for_one_script(string scheme, string prefix)
    {
        var database = connector.For(
            $$"""{{scheme}}://ann:secret@{{mock.Authority}}/hive/sales?http_scheme=http&session_properties={"a":"1,2"}""");
        mock.Page("", null, ($"{prefix}Set-Session", "b=2"), ($"{prefix}Set-Schema", "other"))
            .Page(""", "updateCount": 7""", null)
            .Page(OneColumn, null);

        var result = await database.RunScriptAsync(
            SqlStatement.Split("USE other; DELETE FROM t", database.Dialect), new RunOptions { Writes = true }, default);
        await database.QueryAsync("SELECT '北京'", default);

        string Sent(TrinoMock.Seen request) =>
            string.Join(' ', "User Catalog Schema Session Time-Zone".Split(' ').Select(name => request.Headers[prefix + name]));
        Assert.Equal(
            ["ann hive sales a=1%2C2 UTC", "ann hive other a=1%2C2,b=2 UTC", "ann hive sales a=1%2C2 UTC"], mock.Requests.Select(Sent));
        Assert.Equal(
            (7, "Basic YW5uOnNlY3JldA==", "SELECT '北京'"),
            (result.RowsAffected, mock.Requests.Last().Headers["Authorization"], mock.Requests.Last().Body));
    }

    [Fact]
    public async Task An_error_on_any_page_fails_the_query_and_a_write_is_not_sent_twice()
    {
        async Task<string> Fault(Task call) => (await Assert.ThrowsAsync<QueryException>(() => call)).Message;
        mock.Page($"""{OneColumn}, "data": [[1]]""", 1)
            .Page(""", "error": {"message": "Division by zero", "errorCode": 8}""", null)
            .Status(401)
            .Status(504);

        Assert.Equal("Division by zero", await Fault(Trino.QueryAsync("SELECT 1 / n FROM t", default)));
        Assert.Contains("401 Unauthorized", await Fault(Trino.QueryAsync("SELECT 1", default)), StringComparison.Ordinal);
        Assert.Contains(
            "504",
            await Fault(Trino.RunScriptAsync(SqlStatement.Split("DELETE FROM t", Trino.Dialect), new() { Writes = true }, default)),
            StringComparison.Ordinal);
        Assert.Equal(4, mock.Requests.Count);
    }

    [Fact]
    public async Task A_query_that_is_cancelled_or_cut_short_is_deleted()
    {
        using var caller = new CancellationTokenSource();
        mock.Page("", 1)
            .Then(context => Task.Delay(Timeout.Infinite, context.RequestAborted))
            .Page($"""{OneColumn}, "data": [[1], [2]]""", 9);
        var running = Trino.QueryAsync("SELECT 1", caller.Token);
        await Engines.UntilAsync(() => Task.FromResult(mock.Requests.Count == 2));
        await caller.CancelAsync();
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => running);
        await Trino.RunScriptAsync(SqlStatement.Split("SELECT 1", Trino.Dialect), new RunOptions { MaxRows = 1 }, default);

        Assert.Equal(["POST /v1/statement", "GET 1", "DELETE 1", "POST /v1/statement", "DELETE 9"], Lines);
    }

    [Theory]
    [InlineData("bigint", "-3297260625658750778", "\"-3297260625658750778\"")]
    [InlineData("decimal(38,10)", "\"1234567890123456789012345678.0123456789\"", "\"1234567890123456789012345678.0123456789\"")]
    [InlineData("array(double)", """[0.5, "NaN", "-Infinity", null]""", "[0.5,null,null,null]")]
    [InlineData("array(array(date))", """[["2023-07-24"]]""", "[[1690156800000]]")]
    [InlineData("array(array(date))", """ "[ \"[ \\\"2023-07-24\\\" ]\" ]" """, "[[1690156800000]]")] // As Presto sends it.
    [InlineData("timestamp(12)", "\"2023-07-24 00:00:00.500000000000\"", "1690156800500")]
    [InlineData("timestamp(3) with time zone", "\"2023-07-24 02:00:00.000 Europe/Paris\"", "1690156800000")]
    [InlineData("timestamp with time zone", "\"2023-07-23 20:30:00.000 -03:30\"", "1690156800000")]
    [InlineData("varbinary", "\"AP8=\"", """ "\\x00ff" """)]
    [InlineData("row(a integer, b timestamp(3) with time zone)", "[1,null]", "\"[1,null]\"")]
    [InlineData("boolean", "false", "false")]
    public async Task A_value_keeps_every_digit(string type, string sent, string json)
    {
        mock.Page($$""", "columns": [{"name": "v", "type": "{{type}}"}], "data": [[{{sent}}]]""", null);

        Assert.Equal(json.Trim(), CellJson.ToElement((await Trino.QueryAsync("SELECT v", default)).Rows[0][0]).GetRawText());
    }

    [Fact]
    public async Task Partitions_and_validation_are_asked_for_as_statements_that_only_read()
    {
        string[] asked =
            [Trino.Dialect.PartitionsOf(new("events", "logs"))!, Trino.Dialect.Validation("SELECT 1"), Trino.Driver.CatalogsSql!];
        foreach (var sql in asked)
        {
            mock.Page(OneColumn, null);
            await Trino.RunScriptAsync(SqlStatement.Split(sql, Trino.Dialect), RunOptions.Default, default);
        }

        Assert.Equal(
            ["SELECT * FROM \"logs\".\"events$partitions\"", "EXPLAIN (TYPE VALIDATE) SELECT 1", "SHOW CATALOGS"],
            mock.Requests.Select(request => request.Body));
    }
}
