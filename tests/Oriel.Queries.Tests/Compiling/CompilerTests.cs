using System.Text.Json;
using Oriel.Queries.Compiling;
using Oriel.Queries.Datasets;
using Oriel.Queries.Model;
using Oriel.Queries.Results;
using Oriel.Queries.Time;
using Oriel.Sql;

namespace Oriel.Queries.Tests.Compiling;

/// <summary>
/// What a compiled query says about itself. That its SQL gives the right rows is tested on real databases, with the engine.
/// </summary>
public class CompilerTests
{
    internal static readonly Dataset Sales = new(1, "sales")
    {
        Columns =
            [new("region", "TEXT"), new("qty", "INTEGER"), new("ts", "TIMESTAMP"), new("shipped", "DATE"), new("seen", "TIMESTAMPTZ")],
        Metrics = [new("count", "COUNT(*)")],
        MainTimeColumn = "ts",
    };

    internal static readonly QueryContext Context = new(SqlDialect.Get("postgresql"), new DateTimeOffset(2024, 5, 15, 13, 45, 0, default));

    private static readonly Query Count = new() { Metrics = ["count"] };

    [Fact]
    public void The_SQL_reads_as_if_written_by_hand() => Assert.Equal(
        """
        SELECT DATE_TRUNC('month', "ts") AS "ts", "region", COUNT(*) AS "count"
        FROM "sales"
        WHERE "ts" >= TIMESTAMP '2024-05-08 00:00:00.000000'
          AND "ts" < TIMESTAMP '2024-05-15 00:00:00.000000'
          AND "qty" IN (1, 2)
        GROUP BY DATE_TRUNC('month', "ts"), "region"
        ORDER BY "count" DESC NULLS LAST
        LIMIT 50000
        """,
        Compile("""
            {"columns": ["ts", "region"], "metrics": ["count"], "granularity": "ts", "time_range": "Last week",
             "extras": {"time_grain_sqla": "P1M"}, "filters": [{"col": "qty", "op": "IN", "val": ["1", 2]}], "orderby": [["count", false]]}
            """).Sql);

    // MariaDB takes either form, so the usual databases cannot show this.
    [Theory]
    [InlineData("ts", "ORDER BY COUNT(DATE(`ts`)) = 0, `ts` ASC")]
    [InlineData("region", "ORDER BY `region` IS NULL, `region` ASC")]
    public void MySQL_gets_no_computed_group_key_inside_another_expression(string column, string order)
    {
        var key = new NamedColumn(column) { Grain = column == "ts" ? TimeGrain.Day : null };
        var query = Count with { Columns = [key], OrderBy = [new QueryOrder(key, Ascending: true)] };
        var sql = QueryCompiler.Compile(Sales, query, new QueryContext(SqlDialect.Get("mysql"), DateTimeOffset.UnixEpoch)).Sql;
        Assert.Contains(order, sql, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("{}", "Empty query?")]
    [InlineData("""{"columns": ["Region"]}""", "no column 'Region'. Did you mean 'region'?")]
    [InlineData("""{"metrics": ["sum"]}""", "no metric 'sum'")]
    [InlineData("""{"columns": ["qty"], "orderby": [["size", true]]}""", "sort by named 'size'")]
    [InlineData("""{"columns": ["qty"], "metrics": [{"sqlExpression": "SUM(qty)", "label": "qty"}]}""", "both labelled 'qty'")]
    [InlineData("""{"columns": ["qty"], "filters": [{"col": "qty", "op": "IN", "val": []}]}""", "'qty IN' needs a value")]
    [InlineData("""{"columns": ["qty"], "filters": [{"col": "qty", "op": ">", "val": null}]}""", "'qty >' needs a value")]
    [InlineData("""{"columns": ["qty"], "filters": [{"col": "qty", "op": "==", "val": "1 OR 1"}]}""", "needs a number")]
    [InlineData("""{"columns": ["qty"], "filters": [{"col": "ts", "op": "==", "val": 1e300}]}""", "needs a date")]
    [InlineData("""{"columns": ["qty"], "filters": [{"col": "region", "op": "==", "val": "a\u0000"}]}""", "NUL")]
    [InlineData("""{"columns": ["qty"], "extras": {"where": "1 = 1) OR (1 = 1"}}""", "In the custom WHERE condition")]
    [InlineData("""{"metrics": ["count"], "time_offsets": ["1 year ago"]}""", "both a start and an end")]
    public void A_bad_query_is_explained(string query, string cause) =>
        Assert.Contains(cause, Assert.Throws<QueryException>(() => Compile(query)).MessageWithHint, StringComparison.Ordinal);

    [Theory]
    [InlineData("""{"columns": ["qty"], "row_limit": 0}""", 50_000)]
    [InlineData("""{"columns": ["qty"], "row_limit": 9999999999}""", 100_000)]
    [InlineData("""{"result_type": "samples"}""", 1_000)]
    public void Rows_are_always_limited(string query, int limit) =>
        Assert.EndsWith($"LIMIT {limit}", Compile(query).Sql, StringComparison.Ordinal);

    [Theory]
    [InlineData("samples", false)]
    [InlineData("drill_detail", true)]
    public void Only_a_drill_keeps_the_time_bounds(string type, bool keeps)
    {
        var compiled = Compile($$"""{"result_type": "{{type}}", "metrics": ["count"], "granularity": "ts", "time_range": "Last week"}""");
        Assert.Equal(Sales.Columns.Select(column => column.Name), compiled.Columns.Select(column => column.Label));
        Assert.Equal(keeps, compiled.Sql.Contains("2024-05-08", StringComparison.Ordinal));
    }

    [Fact]
    public void F2_a_filter_that_only_a_template_knows_is_applied()
    {
        var dataset = Sales with { Sql = "SELECT * FROM sales WHERE company IN {{ filter_values('company')|where_in }}" };
        var compiled =
            QueryCompiler.Compile(dataset, Count with { Filters = [Is("company", "a"), Is("region", "EU"), Is("planet", "b")] }, Context);
        Assert.Equal([new("company", "company-filter"), new("region", "region-filter")], compiled.AppliedFilters);
        Assert.Equal([new("planet", "planet-filter", "not_in_datasource")], compiled.RejectedFilters);
        Assert.Equal(["company"], compiled.TemplateFilters);
    }

    [Fact]
    public void T2_an_empty_list_names_the_filter_and_T3_does_not_hinder_discovery()
    {
        var dataset = Sales with { Sql = "SELECT * FROM sales WHERE region IN {{ filter_values('region')|where_in }}" };
        var fault = Assert.Throws<QueryException>(() => QueryCompiler.Compile(dataset, Count, Context));
        Assert.Equal("The filter on 'region' needs a value.", fault.GuestMessage);
        Assert.Contains("{% if", fault.Hint, StringComparison.Ordinal);
        Assert.Contains("IN (NULL)", QueryCompiler.Describe(dataset, Context).Sql, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("DELETE FROM sales")]
    [InlineData("SELECT 1; SELECT 2")]
    [InlineData("SELECT 1) AS a, (SELECT 2")]
    public void A_virtual_dataset_is_one_query(string sql) =>
        Assert.StartsWith("In the dataset's SQL", Assert.Throws<QueryException>(
            () => QueryCompiler.Compile(Sales with { Sql = sql }, Count, Context)).Message, StringComparison.Ordinal);

    [Fact]
    public void A_dashboard_range_is_rejected_by_a_query_without_a_time_column()
    {
        var query = Count with { TimeRange = "Last week", TimeSources = new(Range: "when") };
        Assert.Equal([new("__time_range", "when", "no_temporal_column")], QueryCompiler.Compile(Sales, query, Context).RejectedFilters);
        Assert.Equal([new("__time_range", "when")], QueryCompiler.Compile(Sales, query with { TimeColumn = "ts" }, Context).AppliedFilters);
    }

    [Fact]
    public void A_time_column_takes_the_place_of_the_axis_and_its_range()
    {
        var compiled = Compile("""
            {"columns": [{"sqlExpression": "ts", "label": "ts", "columnType": "BASE_AXIS", "timeGrain": "P1D"}], "metrics": ["count"],
             "granularity": "shipped", "filters": [{"col": "ts", "op": "TEMPORAL_RANGE", "val": "Last day"}]}
            """);
        Assert.StartsWith("""
            SELECT "shipped" AS "ts", COUNT(*) AS "count"
            FROM "sales"
            WHERE "shipped" >= DATE '2024-05-14'
              AND "shipped" < DATE '2024-05-15'
            GROUP
            """, compiled.Sql, StringComparison.Ordinal);
    }

    [Fact]
    public void V2_today_is_the_viewers_and_only_instants_move_with_the_zone()
    {
        var chicago =
            Context with { Now = new(2025, 10, 2, 1, 0, 0, default), TimeZone = TimeZoneInfo.FindSystemTimeZoneById("America/Chicago") };
        string Today(string column) =>
            QueryCompiler.Compile(Sales, Count with { TimeColumn = column, TimeRange = "Current day" }, chicago).Sql;
        Assert.Contains("\"shipped\" >= DATE '2025-10-01'", Today("shipped"), StringComparison.Ordinal);
        Assert.Contains("\"seen\" >= TIMESTAMP WITH TIME ZONE '2025-10-01 05:00:00+00:00'", Today("seen"), StringComparison.Ordinal);
    }

    [Fact]
    public void A_dataset_can_move_its_hours_and_always_filter_its_main_time()
    {
        var dataset = Sales with { HourOffset = 2, AlwaysFilterMainTime = true };
        var sql = QueryCompiler.Compile(dataset, Count with { TimeColumn = "shipped", TimeRange = "today : " }, Context).Sql;
        Assert.Contains("\"ts\" >= TIMESTAMP '2024-05-14 22:00:00.000000'", sql, StringComparison.Ordinal);
    }

    [Fact]
    public void Another_period_keeps_the_main_series_and_joins_week_to_week()
    {
        var offset = Compile("""
            {"columns": [{"sqlExpression": "ts", "label": "ts", "columnType": "BASE_AXIS", "timeGrain": "P1W"}, "region"], "metrics": ["count"],
             "filters": [{"col": "ts", "op": "TEMPORAL_RANGE", "val": "Current year"}], "time_offsets": ["1 year ago"],
             "series_columns": ["region"], "series_limit": 3}
            """).Offsets.Single();
        Assert.Equal(new TimeBounds(new(2023, 1, 1), new(2024, 1, 1)), offset.Query.Bounds);
        Assert.Contains("2025-01-01", offset.Query.Select!.Top!.Ranking.Conditions[1].Sql, StringComparison.Ordinal);
        Assert.Equal(new DateTime(2023, 1, 9), offset.AxisValueFor(new DateTime(2024, 1, 8)));
    }

    [Fact]
    public void The_database_is_asked_once_what_an_axis_in_SQL_holds()
    {
        var query = Count with { Columns = [new SqlColumn("ts + INTERVAL '1 hour'", "later") { IsAxis = true, Grain = TimeGrain.Day }] };
        var needed = Assert.Throws<LookupNeededException>(() => QueryCompiler.Compile(Sales, query, Context));
        var answers = new Dictionary<string, ResultTable> { [needed.Sql] = new([new("a", ColumnKind.Time) { Type = "timestamp" }], []) };
        Assert.Contains("DATE_TRUNC('day', (ts +", QueryCompiler.Compile(Sales, query, Context with { Lookups = answers }).Sql,
            StringComparison.Ordinal);
    }

    [Fact]
    public void A_value_can_be_left_out_of_the_cache_key()
    {
        var dataset = Sales with { Sql = "SELECT * FROM sales /* {{ current_username(add_to_cache_keys=False) }} */" };
        CompiledQuery For(string name) => QueryCompiler.Compile(dataset, Count, Context with { User = new() { Username = name } });
        Assert.NotEqual(For("ann").Sql, For("bo").Sql);
        Assert.Equal(For("ann").KeyText, For("bo").KeyText);
    }

    private static QueryFilter Is(string column, string value) => new(column, FilterOperator.In, value) { SourceId = $"{column}-filter" };

    private static CompiledQuery Compile(string query) =>
        QueryCompiler.Compile(Sales, QueryJson.Read(JsonElement.Parse(query), xAxis: "ts"), Context);
}
