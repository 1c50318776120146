using Oriel.Sql.Statements;

namespace Oriel.Sql.Tests;

public class StatementTests
{
    private static readonly SqlDialect Postgres = SqlDialect.Get("postgresql");

    [Fact]
    public void A_script_splits_at_semicolons_outside_quotes_and_comments() => Assert.Equal(
        ["SELECT ';'", "-- a;\nSELECT $$;$$"],
        SqlStatement.Split("SELECT ';';; -- a;\nSELECT $$;$$; /* end */", Postgres).Select(statement => statement.Text));

    [Theory]
    [InlineData("postgresql", "(SELECT 1) UNION SELECT 2", true)]
    [InlineData("postgresql", "SELECT update, t.delete FROM t", true)]
    [InlineData("postgresql", "EXPLAIN ANALYZE SELECT 1", true)]
    [InlineData("duckdb", "FROM t", true)]
    [InlineData("postgresql", "WITH d AS (DELETE FROM t RETURNING *) SELECT * FROM d", false)]
    [InlineData("postgresql", "WITH a AS (SELECT 1) INSERT INTO t SELECT * FROM a", false)]
    [InlineData("postgresql", "SELECT * INTO u FROM t", false)]
    [InlineData("postgresql", "SELECT * FROM t FOR UPDATE", false)]
    [InlineData("postgresql", "EXPLAIN ANALYZE UPDATE t SET a = 1", false)]
    [InlineData("mysql", "SELECT 1 /*! INTO @a */", false)]
    [InlineData("mssql", "SELECT 1 DROP TABLE t", false)]
    [InlineData("duckdb", "COPY t TO 'a.csv'", false)]
    public void Reading_is_told_from_writing(string dialect, string sql, bool isReadOnly) =>
        Assert.Equal(isReadOnly, SqlStatement.Single(sql, SqlDialect.Get(dialect)).IsReadOnly);

    [Theory]
    [InlineData("postgresql", "SELECT a, b FROM s.t x, u JOIN (v CROSS JOIN w) ON 1 = 1, y ORDER BY a, b", "s.t u v w y")]
    [InlineData("postgresql", "SELECT EXTRACT(day FROM d), a IS DISTINCT FROM b, (SELECT 1 FROM u) FROM t", "u t")]
    [InlineData("postgresql", "WITH t AS (SELECT * FROM t), c AS (SELECT * FROM u) SELECT * FROM c", "t u")]
    [InlineData("postgresql", "WITH RECURSIVE c AS (SELECT 1 FROM t UNION SELECT 1 FROM c) SELECT * FROM c", "t")]
    [InlineData("postgresql", "SELECT * FROM (WITH c AS (SELECT 1) SELECT * FROM c) x, c", "c")]
    [InlineData("postgresql", "SELECT * FROM generate_series(1, (SELECT 2 FROM t)) UNION TABLE u", "t u")]
    [InlineData("sqlite", "SELECT 1 WHERE 1 IN t", "t")]
    [InlineData("mssql", "SELECT * FROM d..t CROSS APPLY (SELECT * FROM [u]) x", "d.t u")]
    [InlineData("postgresql", "WITH RECURSIVE c(n) AS (SELECT 1 UNION SELECT n FROM c) SEARCH DEPTH FIRST BY n SET o TABLE t", "t")]
    [InlineData("postgresql", "SELECT 1 AS table FROM t", "t")]
    [InlineData("mssql", "WITH c AS (SELECT 1 a), d AS (SELECT * FROM c) SELECT (SELECT a FROM c) FROM d UNION ALL (SELECT a FROM c)", "")]
    [InlineData("mssql", "WITH t AS (SELECT 1 a) SELECT * FROM t SELECT * FROM t", "t")]
    [InlineData("mssql", "WITH t AS (SELECT 1 a) (SELECT * FROM t) ((SELECT * FROM t))", "t")]
    [InlineData("clickhouse", "SELECT 1 IN t, 1 IN ((u)), 1 IN +v, in(1, w), 1 NOT IN (d.x AS y), in(select + 1, z)", "t u v w d.x z")]
    [InlineData("clickhouse", "SELECT a IN (1, NULL), a IN (f(b)), a IN (SELECT b, c AS d FROM t), a IN (SELECT b), a IN [b]", "t")]
    [InlineData("clickhouse", "WITH c AS (SELECT 1) SELECT table x FROM t WHERE 1 IN c", "t")]
    [InlineData("clickhouse", "SELECT * FROM t AS array JOIN u x ON 1", "t u")]
    [InlineData("clickhouse", "SELECT * FROM t JOIN u ON a AT TIME ZONE array JOIN v USING a", "t u v")]
    [InlineData("clickhouse", "SELECT * FROM t LEFT ARRAY JOIN a AS b, c JOIN u ON 1", "t u")]
    public void Every_table_is_found(string dialect, string sql, string expected) =>
        Assert.Equal(expected, string.Join(' ', SqlStatement.Single(sql, SqlDialect.Get(dialect)).Tables()));

    [Theory]
    [InlineData("1) OR (1 = 1")]
    [InlineData("1; SELECT 2")]
    [InlineData("a, b")]
    [InlineData("a FROM t")]
    [InlineData("1 = 1 UNION SELECT 2")]
    [InlineData("a /* open")]
    [InlineData("-- nothing")]
    public void An_expression_cannot_leave_its_place(string sql) =>
        Assert.Throws<SqlTextException>(() => SqlExpression.Read(sql, Postgres));

    [Fact]
    public void An_expression_loses_a_last_comment() => Assert.Equal("a = 1", SqlExpression.Read("a = 1; -- why", Postgres).Sql);

    [Fact]
    public void Deep_brackets_are_refused() => Assert.Contains(
        "200 deep",
        Assert.Throws<SqlTextException>(() => SqlExpression.Read($"{new string('(', 50_000)}1{new string(')', 50_000)}", Postgres)).Message,
        StringComparison.Ordinal);
}
