using System.Text.Json;
using System.Text.Json.Nodes;
using Oriel.Queries.Model;
using Oriel.Queries.PostProcessing;
using Oriel.Sql;

namespace Oriel.Engine.Tests.Queries;

/// <summary>One table of cases, with the same rows expected of every database. Another database is one more subclass.</summary>
public abstract class QueryCaseTests(TestDatabase database)
{
    private static readonly Dictionary<string, JsonNode> Table = JsonNode
        .Parse(File.ReadAllText(Repository.PathOf("tests", "Oriel.Engine.Tests", "Queries", "cases.json")))!.AsArray()
        .ToDictionary(entry => (string)entry!["name"]!, entry => entry!);

    public static TheoryData<string> Names => [.. Table.Keys];

    public static TheoryData<string> TimeColumns => ["ts", "sold_on", "epoch", "ymd", "dmy", "iso"];

    /// <summary>A case is a whole query with its rows, or one filter with the ids that it keeps.</summary>
    internal static (Oriel.Queries.Datasets.Dataset Dataset, Query Query, string Rows) Case(string name)
    {
        var entry = Table[name];
        var query = entry["query"]?.ToJsonString()
            ?? $$"""{"columns": ["id"], "orderby": [["id", true]], "filters": [{{entry["where"]}}]}""";
        return (
            SampleSales.Dataset with { Sql = (string?)entry["sql"] },
            QueryJson.Read(JsonElement.Parse(query)),
            (string?)entry["rows"] ?? string.Join("; ", entry["ids"]!.AsArray()));
    }

    [Theory, MemberData(nameof(Names))]
    public async Task A_query_gives_its_rows(string name)
    {
        var (dataset, query, rows) = Case(name);
        Assert.Equal(rows, Show.Rows(await database.QueryAsync(dataset, query)));
    }

    [Theory, MemberData(nameof(TimeColumns))]
    public async Task Every_grain_cuts_as_the_calendar_does(string column)
    {
        var grains = TimeGrains.All;
        var query = new Query
        {
            Columns = ["id", .. grains.Select(grain => new NamedColumn(column) { Label = grain.ToString(), Grain = grain })],
            OrderBy = [new QueryOrder(new NamedColumn("id"), Ascending: true)],
        };
        var times = SampleSales.Times.Select(time => column is "ts" or "epoch" or "iso" ? time : time?.Date);
        Assert.Equal(
            times.Select(time =>
                Show.Row(grains.Select(grain => time is null ? null : (object)grain.Truncate(time.Value, database.Dialect.WeekStart)))),
            (await database.QueryAsync(SampleSales.Dataset, query)).Rows.Select(row => Show.Row(row.Skip(1))));
    }

    [Theory]
    [InlineData("amount", 4, false)]
    [InlineData("ratio", 7, true)]
    [InlineData("next_qty", 7, false)]
    [InlineData("epoch + 0", 3, true)]
    [InlineData("qty - qty", 1, false)]
    public async Task A_histogram_counts_every_row_whatever_the_row_limit(string sql, int bins, bool isRunningShare)
    {
        var step = new HistogramStep("x", ["region"], bins) { Cumulative = isRunningShare, Normalize = isRunningShare };
        async Task<string[]> DrawAsync(HistogramStep how, int? limit)
        {
            var query = new Query { Columns = ["region", new SqlColumn(sql, "x")], RowLimit = limit, PostProcessing = [how] };
            var table = PostProcessor.Apply(await database.QueryAsync(SampleSales.Dataset, query), [how]);
            return [.. table.Columns.Select(column => column.Name), .. table.Rows.Select(Show.Row).Order()];
        }

        Assert.Equal(await DrawAsync(step, limit: null), await DrawAsync(step with { CountsInDatabase = true }, limit: 2));
    }

    [Fact]
    public async Task F1_null_empty_text_and_the_word_for_null_each_select_their_own_row()
    {
        foreach (var (value, id) in new[] { (null, "1"), ("", "2"), ("<NULL>", "3"), ("foo", "4") })
        {
            var query = new Query { Columns = ["id"], Filters = [new QueryFilter("note", FilterOperator.In, value)] };
            Assert.Equal(id, Show.Rows(await database.QueryAsync(SampleSales.Dataset, query)));
        }
    }

    [Theory]
    [InlineData("%", "7")]
    [InlineData("\\", "6")]
    [InlineData("dR'", "5")]
    [InlineData("_", "")]
    [InlineData("0779", "2")]
    public async Task A_search_has_no_wildcards_and_no_letter_case(string text, string ids) => Assert.Equal(
        ids, Show.Rows(
            await database.QueryAsync(SampleSales.Dataset, new Query { Columns = ["id"], Search = new(["note", "big"], text) })));

    public sealed class OnDuckDb(TestDatabase.DuckDb database) : QueryCaseTests(database), IClassFixture<TestDatabase.DuckDb>;

    public sealed class OnSqlite(TestDatabase.Sqlite database) : QueryCaseTests(database), IClassFixture<TestDatabase.Sqlite>;

    public sealed class OnPostgres(TestDatabase.Postgres database) : QueryCaseTests(database), IClassFixture<TestDatabase.Postgres>;

    public sealed class OnMariaDb(TestDatabase.MariaDb database) : QueryCaseTests(database), IClassFixture<TestDatabase.MariaDb>;
}
