using Oriel.Queries.Compiling;
using Oriel.Queries.Datasets;
using Oriel.Queries.Model;
using Oriel.Queries.RowRules;

namespace Oriel.Engine.Tests.Queries;

/// <summary>R1: a rule leaves a user 3 of 125 rows, however they ask.</summary>
public abstract class RowRuleCaseTests(TestDatabase database) : IAsyncLifetime
{
    private static readonly Dataset Orders = new(7, "orders")
    {
        Columns = [new("id", "INTEGER"), new("owner", "VARCHAR(20)")],
        Metrics = [new("count", "COUNT(*)")],
    };

    private static readonly Query Count = new() { Metrics = ["count"] };

    public static TheoryData<string> Reads =>
    [
        "SELECT * FROM orders",
        "SELECT orders.id FROM /* FROM sales */ orders WHERE id > 0 OR 1 = 1",
        "WITH mine AS (SELECT * FROM orders) SELECT * FROM mine",
        "SELECT b.id FROM orders a JOIN orders AS b ON a.id = b.id",
        "SELECT o.id FROM sales s RIGHT JOIN orders o ON s.id = o.id",
        "SELECT o.id FROM (SELECT 1 AS one) x, orders o",
        "SELECT id FROM sales WHERE id IN (SELECT id FROM orders)",
        "SELECT id FROM sales WHERE id <= (SELECT COUNT(*) FROM orders)",
        "SELECT id FROM sales WHERE 1 = 0 UNION ALL SELECT id FROM (SELECT * FROM orders) inner_orders",
    ];

    private QueryContext Ann => database.Context with
    {
        User = new QueryUser { Username = "ann", Roles = ["Sales"] },
        RowRules = [new RowRule(RowRuleKind.Regular, "owner = '{{ current_username() }}'", [Orders]) { Roles = ["Sales"] }],
        FindDataset = id => id == Orders.Id ? Orders : null,
    };

    public async ValueTask InitializeAsync() =>
        await database.CreateOnceAsync(
            Orders, Enumerable.Range(1, 125).Select(id => new object?[] { id, id is 2 or 4 or 6 ? "ann" : "bo" }));

    public ValueTask DisposeAsync()
    {
        GC.SuppressFinalize(this);
        return default;
    }

    [Fact]
    public async Task Charts_samples_and_options_have_three_rows()
    {
        Query[] queries =
        [
            new() { Columns = ["id"], Metrics = [] },
            new() { ResultType = ResultType.Samples },
            new() { ResultType = ResultType.DrillDetail, Where = "1 = 1 OR 2 = 2" },
            new() { Columns = ["id"], Metrics = ["count"], SeriesColumns = ["id"], SeriesLimit = 3 },
            new() { Columns = ["id", new SqlColumn("'ann'", "owner")], Metrics = ["count"], Having = "COUNT(*) > 0" },
        ];
        foreach (var query in queries)
        {
            Assert.Equal([2L, 4L, 6L], (await database.QueryAsync(Orders, query, Ann)).Rows.Select(row => row[0]).Order());
        }

        Assert.Equal("125", Show.Rows(await database.QueryAsync(Orders, Count, Ann with { User = new QueryUser() })));
    }

    [Theory, MemberData(nameof(Reads))]
    public async Task A_virtual_dataset_a_subquery_and_a_script_have_three_rows(string sql)
    {
        var inMetric = new Query { Metrics = [new SqlMetric($"MAX((SELECT COUNT(*) FROM ({sql}) counted))", "rows")] };
        Assert.Equal("3", Show.Rows(await database.QueryAsync(Orders with { Id = 8, Sql = sql }, Count, Ann)));
        Assert.Equal("3", Show.Rows(await database.QueryAsync(SampleSales.Dataset, inMetric, Ann)));
        Assert.Equal(3, (await database.RunAsync(QueryCompiler.Script(sql, Orders.DatabaseId, Ann).Single().Text)).Rows.Count);
    }

    [Fact]
    public async Task The_dataset_macro_has_three_rows() =>
        Assert.Equal("3", Show.Rows(await database.QueryAsync(Orders with { Id = 8, Sql = "SELECT * FROM {{ dataset(7) }}" }, Count, Ann)));

    // The subquery fails for any row but Ann's, and the error would tell that such a row exists.
    [Fact]
    public async Task A_custom_condition_is_never_tried_on_a_hidden_row()
    {
        var query = Count with { Where = "(SELECT s.id FROM sales s WHERE s.id = 1 OR orders.owner <> 'ann') = 1" };
        Assert.Equal("3", Show.Rows(await database.QueryAsync(Orders, query, Ann)));
    }

    // PostgreSQL tries the cheaper condition first, and would quote the first text that is no time.
    [Fact]
    public async Task A_filter_that_converts_its_column_is_never_tried_on_a_hidden_row()
    {
        var nobody = Ann with { RowRules = [new(RowRuleKind.Base, "ABS(ABS(ABS(ABS(ABS(id))))) < 0", [Orders])] };
        var query = Count with { Filters = [new("owner", FilterOperator.TemporalRange) { Value = "2020-01-01T01:00:00 : " }] };
        Assert.Equal("0", Show.Rows(await database.QueryAsync(Orders, query, nobody)));
    }

    [Fact]
    public async Task Random_SQL_sees_what_it_would_see_if_the_table_had_only_those_rows()
    {
        await database.CreateOnceAsync(Orders with { Name = "visible" }, [[2, "ann"], [4, "ann"], [6, "ann"]]);
        var (random, compared) = (new Random(1), 0);
        for (var round = 0; round < 80; round++)
        {
            var sql = $"SELECT COUNT(*), SUM(id) FROM ({RandomReads.Query(random, depth: 3)}) total";
            var guarded = await TryAsync(() => QueryCompiler.Script(RandomReads.Of(sql, "orders"), Orders.DatabaseId, Ann).Single().Text);
            if (guarded is not null)
            {
                var expected = await TryAsync(() => RandomReads.Of(sql, "visible"));
                Assert.True(expected is null || expected == guarded, $"Got {guarded} and not {expected} from: {sql}");
                compared += expected is null ? 0 : 1;
            }
        }

        Assert.InRange(compared, 15, 80);
    }

    // Null if Oriel refuses the SQL, or it is not of this database's dialect.
    private async Task<string?> TryAsync(Func<string> sql)
    {
        try
        {
            return Show.Rows(await database.RunAsync(sql()));
        }
        catch (QueryException)
        {
            return null;
        }
    }

    public sealed class OnDuckDb(TestDatabase.DuckDb database) : RowRuleCaseTests(database), IClassFixture<TestDatabase.DuckDb>;

    public sealed class OnSqlite(TestDatabase.Sqlite database) : RowRuleCaseTests(database), IClassFixture<TestDatabase.Sqlite>;

    public sealed class OnPostgres(TestDatabase.Postgres database) : RowRuleCaseTests(database), IClassFixture<TestDatabase.Postgres>;

    public sealed class OnMariaDb(TestDatabase.MariaDb database) : RowRuleCaseTests(database), IClassFixture<TestDatabase.MariaDb>;
}
