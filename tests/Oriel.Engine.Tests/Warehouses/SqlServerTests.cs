using System.Globalization;
using System.Numerics;
using Microsoft.SqlServer.TransactSql.ScriptDom;
using Oriel.Engine.Connections;
using Oriel.Engine.Drivers;
using Oriel.Engine.Drivers.SqlServer;
using Oriel.Engine.Results;
using Oriel.Engine.Tests.Drivers;
using Oriel.Engine.Tests.Queries;
using Oriel.Queries.Compiling;
using Oriel.Queries.Model;
using Oriel.Queries.Results;
using Oriel.Sql;

namespace Oriel.Engine.Tests.Warehouses;

public sealed class SqlServerTests : IDisposable
{
    private static readonly SqlDialect Dialect = SqlDialect.Get("mssql");

    private readonly Connector connector = new(new DatabaseOptions(), new DatabaseFiles(".", _ => true, []), TimeProvider.System);

    public void Dispose() => connector.Dispose();

    [Theory, MemberData(nameof(QueryCaseTests.Names), MemberType = typeof(QueryCaseTests))]
    public void Each_shared_case_parses(string name)
    {
        var (dataset, query, _) = QueryCaseTests.Case(name);
        var compiled = Compile(dataset, query, new QueryContext(Dialect, new DateTimeOffset(2024, 5, 15, 13, 45, 0, default)));
        Assert.All(compiled.Offsets.Select(offset => offset.Query).Append(compiled), each => AssertParses(each.Sql));
    }

    [Theory, MemberData(nameof(QueryCaseTests.TimeColumns), MemberType = typeof(QueryCaseTests))]
    public void Every_grain_parses(string column) => AssertParses(Compile(
        SampleSales.Dataset,
        new Query
        {
            Columns = [.. TimeGrains.All.Select(grain => new NamedColumn(column) { Label = $"{grain}", Grain = grain })],
            Metrics = ["count"],
        },
        new QueryContext(Dialect, default)).Sql);

    [Fact]
    public async Task A_query_is_rolled_back_and_its_values_keep_every_digit()
    {
        var wide = Convert.ToHexString(
            BigInteger.Parse("12345678901234567890123456780123456789", CultureInfo.InvariantCulture).ToByteArray()).PadRight(32, '0');
        using var server = new TdsMock(sql => sql != "SELECT v" ? [] : TdsMock.Row(
            ("6A11260A", $"1101{wide}"),
            ("2608", "08FFFFFFFFFFFFFF7F"),
            ("6801", "0101"),
            ("28", "03A4450B"),
            ("2B00", "08000000A4450B7800"),
            ("2604", "00")));

        var table = await connector.For(server.Uri).QueryAsync("SELECT v", default);

        Assert.Equal(
            """["1234567890123456789012345678.0123456789","9223372036854775807",true,1690156800000,1690156800000,null]""",
            CellJson.ToElement(table.Rows[0]).GetRawText());
        Assert.Equal(["DECIMAL", "BIGINT", "BIT", "DATE", "DATETIMEOFFSET", "INT"], table.Columns.Select(column => column.Type));
        Assert.EndsWith(
            "BEGIN TRANSACTION|SELECT v|IF @@TRANCOUNT > 0 ROLLBACK", string.Join('|', server.Received), StringComparison.Ordinal);
        var driver = new SqlServerDriver();
        Assert.All([.. server.Received, driver.SchemasSql(Dialect, null), driver.TablesSql(Dialect, null, "it's")], AssertParses);
    }

    [Fact]
    public async Task Cancelling_reaches_the_server()
    {
        using var server = new TdsMock(sql => sql == "SELECT slow" ? null : []);
        using var caller = new CancellationTokenSource();
        var running = connector.For(server.Uri).QueryAsync("SELECT slow", caller.Token);
        await Engines.UntilAsync(() => Task.FromResult(running.IsCompleted || server.Received.Contains("SELECT slow")));
        await caller.CancelAsync();

        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => running);
        Assert.Contains("ATTENTION", server.Received);
    }

    private static CompiledQuery Compile(Oriel.Queries.Datasets.Dataset dataset, Query query, QueryContext context)
    {
        try
        {
            return QueryCompiler.Compile(dataset, query, context);
        }
        catch (LookupNeededException needed)
        {
            // The cases look up only the type of a time axis.
            AssertParses(needed.Sql);
            var answer = new ResultTable([new ResultColumn("axis", ColumnKind.Time) { Type = "DATETIME2" }], []);
            return Compile(
                dataset, query, context with { Lookups = new Dictionary<string, ResultTable>(context.Lookups) { [needed.Sql] = answer } });
        }
    }

    private static void AssertParses(string sql)
    {
        new TSql130Parser(initialQuotedIdentifiers: true).Parse(new StringReader(sql), out var errors);
        Assert.True(errors.Count == 0, $"{errors.FirstOrDefault()?.Message}\n{sql}");
    }
}
