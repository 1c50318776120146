using Oriel.Sql.Statements;

namespace Oriel.Sql.Tests;

public class TableGuardTests
{
    [Theory]
    [InlineData("postgresql", "SELECT * FROM sales", "SELECT * FROM (SELECT * FROM sales WHERE R) AS sales")]
    [InlineData("postgresql", "SELECT * FROM public.SALES s WHERE a", "SELECT * FROM (SELECT * FROM public.SALES WHERE R) AS s WHERE a")]
    [InlineData("postgresql", "SELECT * FROM t, ONLY \"sales\" AS s", "SELECT * FROM t, (SELECT * FROM ONLY \"sales\" WHERE R) AS s")]
    [InlineData(
        "postgresql", "SELECT * FROM t LEFT JOIN sales ON a", "SELECT * FROM t LEFT JOIN (SELECT * FROM sales WHERE R) AS sales ON a")]
    [InlineData("postgresql", "SELECT sales, 'FROM sales' FROM old.sales", "SELECT sales, 'FROM sales' FROM old.sales")]
    [InlineData("duckdb", "FROM s: sales", "FROM s: (SELECT * FROM sales WHERE R)")]
    [InlineData("clickhouse", "SELECT 1 FROM sales s FINAL", "SELECT 1 FROM (SELECT * FROM sales FINAL WHERE R) AS s")]
    [InlineData("clickhouse", "WITH [1] AS a, f(x) AS b SELECT 1 IN a, 2 IN b", "WITH [1] AS a, f(x) AS b SELECT 1 IN a, 2 IN b")]
    [InlineData("mssql", "SELECT 1 FROM sales WITH (NOLOCK)", "SELECT 1 FROM (SELECT * FROM sales WITH (NOLOCK) WHERE R) AS sales")]
    public void A_guarded_table_becomes_its_visible_rows(string dialect, string sql, string expected) =>
        Assert.Equal(expected.Replace(" R)", " org IN (SELECT id FROM orgs))", StringComparison.Ordinal), Guard(dialect, sql));

    [Theory]
    [InlineData("postgresql", "TABLE sales", "where it stands")]
    [InlineData("postgresql", "SELECT query_to_xml('SELECT * FROM sales', true, true, '')", "query_to_xml")]
    [InlineData("postgresql", "SELECT * FROM pg_stats", "system table")]
    [InlineData("postgresql", "SELECT * FROM all_sales()", "table function")]
    [InlineData("postgresql", "SELECT * FROM U&\"s!0061les\" UESCAPE '!'", "escapes")]
    [InlineData("postgresql", "WITH orgs AS (SELECT 2 AS id) SELECT * FROM sales", "hides")]
    [InlineData("duckdb", "SELECT * FROM 'sales.parquet'", "file")]
    [InlineData("duckdb", "SELECT * FROM query_table('sales')", "table function")]
    [InlineData("duckdb", "SELECT * FROM (SUMMARIZE sales)", "describes")]
    [InlineData("duckdb", "SELECT * FROM ONLY 'sales'", "string")]
    [InlineData("duckdb", "SELECT * FROM s: ONLY 'sales'", "string")]
    [InlineData("postgresql", "SELECT * FROM a JOIN b ON settings >= 1, pg_stats", "system table")]
    [InlineData("clickhouse", "SELECT * FROM a AS select, system.query_log", "system table")]
    [InlineData("sqlite", "SELECT 1 WHERE (1, 2) IN sales", "where it stands")]
    [InlineData("clickhouse", "WITH 1 AS org SELECT * FROM sales", "hides")]
    [InlineData("clickhouse", "SELECT dictGet('sales', 'a', 1)", "dictGet")]
    [InlineData("clickhouse", "SELECT 1 IN +sales", "where it stands")]
    [InlineData("clickhouse", "WITH sales AS s SELECT 1 IN s", "alias after IN")]
    [InlineData("clickhouse", "WITH (sales) AS with SELECT 1 IN (with)", "alias after IN")]
    [InlineData("clickhouse", "SELECT `in`(1, sales)", "IN as a function")]
    [InlineData("clickhouse", "SELECT in()(1, sales)", "IN as a function")]
    [InlineData("mysql", "SELECT amount, @a. FROM sales", "in different ways")]
    public void What_cannot_be_guarded_is_refused(string dialect, string sql, string cause) =>
        Assert.Contains(cause, Assert.Throws<SqlTextException>(() => Guard(dialect, sql)).Message, StringComparison.Ordinal);

    private static string Guard(string dialect, string sql) => TableGuards.Apply(
        SqlStatement.Single(sql, SqlDialect.Get(dialect)).Tokens,
        [new TableGuard(new TableName("sales", "public"), () => "org IN (SELECT id FROM orgs)")],
        fenced: false);
}
