using Oriel.Engine.Drivers;
using Oriel.Sql;

namespace Oriel.Engine.Tests.Drivers;

public sealed class ValueTests(Engines engines) : IClassFixture<Engines>
{
    private const string Wide = "1234567890123456789012345678.0123456789";

    [Theory, MemberData(nameof(Engines.Names), MemberType = typeof(Engines))]
    public async Task Integers_text_and_null_arrive_as_stored(string name)
    {
        Assert.Equal("\"-3297260625658750778\"", await engines.ValueAsync(name, "SELECT -3297260625658750778"));
        Assert.Equal("9007199254740991", await engines.ValueAsync(name, "SELECT 9007199254740991"));
        Assert.Equal("null", await engines.ValueAsync(name, "SELECT NULL"));
        foreach (var text in new[] { "", "short", "Dr's \\ 北京 🙂 \"a\"; -- @x $1 ?" })
        {
            Assert.Equal(text, (await engines[name].QueryAsync($"SELECT {engines[name].Dialect.StringLiteral(text)}", default)).Rows[0][0]);
        }
    }

    [Theory]
    [InlineData("duckdb", $"CAST('{Wide}' AS DECIMAL(38, 10))", $"\"{Wide}\"")]
    [InlineData("duckdb", "CAST(-0.5 AS DECIMAL(38, 30))", "-0.500000000000000000000000000000")]
    [InlineData("duckdb", "[CAST(-1.5 AS DECIMAL(4, 2)), NULL]", "[-1.50,null]")]
    [InlineData("duckdb", "SUM(9223372036854775807) FROM range(2)", "\"18446744073709551614\"")]
    [InlineData("duckdb", "340282366920938463463374607431768211455::UHUGEINT", "\"340282366920938463463374607431768211455\"")]
    [InlineData("duckdb", "'-123456789012345678901234567890'::BIGNUM", "\"-123456789012345678901234567890\"")]
    [InlineData("duckdb", "[0.1::FLOAT, 'nan'::FLOAT]", "[0.1,null]")]
    [InlineData("duckdb", "[DATE '2023-07-24', DATE 'infinity']", "[1690156800000,null]")]
    [InlineData("duckdb", "TIMESTAMPTZ '2023-07-24 02:00:00.000001+02'", "1690156800000.001")]
    [InlineData("duckdb", "TIMESTAMP_NS '1969-12-31 23:59:59.5'", "-500")]
    [InlineData("duckdb", "TIMETZ '12:30:00.25-03:30'", "\"12:30:00.25-03:30\"")]
    [InlineData("duckdb", "INTERVAL '14 months 1 day 26 hours'", "\"1 year 2 months 1 day 26:00:00\"")]
    [InlineData("duckdb", "UUID 'f0e1d2c3-b4a5-4697-8899-aabbccddeeff'", "\"f0e1d2c3-b4a5-4697-8899-aabbccddeeff\"")]
    [InlineData("duckdb", "'b'::ENUM('a', 'b')", "\"b\"")]
    [InlineData("duckdb", "'10110'::BIT", "\"10110\"")]
    [InlineData("duckdb", "{a: [1, 2]::INT[2], b: MAP {7: true}}", """ "{\"a\":[1,2],\"b\":\"{\\\"7\\\":true}\"}" """)]
    [InlineData("duckdb", "2::UNION(t VARCHAR, n INT)", "2")]
    [InlineData("postgresql", $"CAST('{Wide}' AS NUMERIC(38, 10))", $"\"{Wide}\"")]
    [InlineData("postgresql", "ARRAY[1.50, -0.05, 0, 123456789012.345, 'NaN', NULL]::NUMERIC[]", "[1.50,-0.05,0,123456789012.345,null,null]")]
    [InlineData("postgresql", """ARRAY[['a,"b', 'NULL'], ['', NULL]]""", """[["a,\"b","NULL"],["",null]]""")]
    [InlineData("postgresql", "ARRAY[DATE '2023-07-24', 'infinity', '0044-03-15 BC']", "[1690156800000,null,null]")]
    [InlineData("postgresql", "TIMESTAMPTZ '2023-07-24 02:00:00.000001+02'", "1690156800000.001")]
    [InlineData("postgresql", "ARRAY[0.1::REAL, '-Infinity']", "[0.1,null]")]
    [InlineData("postgresql", "(-1234.5)::MONEY", "-1234.50")]
    [InlineData("postgresql", "int4range(1, 5)", "\"[1,5)\"")]
    [InlineData("postgresql", "false", "false")]
    [InlineData("mysql", $"CAST('{Wide}' AS DECIMAL(38, 10))", $"\"{Wide}\"")]
    [InlineData("mysql", "CAST(18446744073709551615 AS UNSIGNED)", "\"18446744073709551615\"")]
    [InlineData("mysql", "DATE '2023-07-24'", "1690156800000")]
    [InlineData("mysql", "FROM_UNIXTIME(0)", "0")]
    [InlineData("mysql", "TIME '-26:03:04'", "\"-26:03:04\"")]
    [InlineData("sqlite", "x'00ff'", """ "\\x00ff" """)]
    public async Task A_value_keeps_every_digit(string name, string sql, string json)
    {
        Assert.Equal(json.Trim(), await engines.ValueAsync(name, $"SELECT {sql}"));
        await engines.AssertCopiedAsReadAsync(name, $"SELECT {sql}");
    }

    [Theory, InlineData("duckdb"), InlineData("postgresql")]
    public async Task Rows_copied_from_the_drivers_bytes_equal_those_that_are_read(string name)
    {
        var random = new Random(1);
        string Digits(int most) => string.Concat(Enumerable.Range(0, random.Next(1, most + 1)).Select(_ => random.Next(10)));
        string Signed(string digits) => random.Pick(["", "-"]) + digits;
        string Time() =>
            random.Next(20) == 0
                ? Signed("infinity")
                : $"{new DateTime(random.NextInt64(DateTime.MaxValue.Ticks)):yyyy-MM-dd HH:mm:ss}.{Digits(6)}";
        (string Type, Func<string> Value)[] columns =
        [
            ("SMALLINT", () => Signed(Digits(4))), ("INTEGER", () => Signed(Digits(9))), ("BIGINT", () => Signed(Digits(18))),
            ("DECIMAL(4, 0)", () => Signed(Digits(4))), ("DECIMAL(9, 3)", () => Signed($"{Digits(6)}.{Digits(3)}")),
            ("DECIMAL(18, 2)", () => Signed($"{Digits(16)}.{Digits(2)}")), ("DECIMAL(18, 18)", () => Signed($"0.0000{Digits(14)}")),
            ("DECIMAL(38, 4)", () => Signed($"{Digits(30)}.{Digits(4)}")), ("FLOAT8", () => Signed($"{Digits(9)}e{Signed(Digits(2))}")),
            ("DATE", () => Time().Split(' ')[0]),
            ("TIMESTAMP", Time),
            ("TIMESTAMPTZ", Time),
            ("BOOLEAN", () => random.Pick(["true", "false"])),
            ("VARCHAR", () => string.Concat(Enumerable.Range(0, random.Next(4)).Select(_ => random.Pick(["a", "\"", "<", "\n", "北", new('x', 128)])))),
        ];
        var rows = Enumerable.Range(0, 400).Select(_ => string.Join(", ", columns.Select(column =>
            $"CAST({(random.Next(9) == 0 ? "NULL" : engines[name].Dialect.StringLiteral(column.Value()))} AS {column.Type})")));

        // More rows than one of DuckDB's chunks holds.
        await engines.AssertCopiedAsReadAsync(
            name, $"SELECT * FROM (VALUES ({string.Join("), (", rows)})) AS cells, generate_series(1, 6) AS n ORDER BY 15, 3, 8, 9, 2, 5");
    }

    [Theory, MemberData(nameof(Engines.Names), MemberType = typeof(Engines))]
    public async Task A_result_without_rows_has_its_types(string name)
    {
        await engines.RunAsync(
            name, "CREATE TABLE typed (a BIGINT, b DECIMAL(12, 2), c VARCHAR(9), d DATE, e TIMESTAMP)", new RunOptions { Writes = true });
        var table = await engines[name].QueryAsync("SELECT * FROM typed", default);
        Assert.Equal(
            [TypeFamily.Integer, TypeFamily.Decimal, TypeFamily.Text, TypeFamily.Date],
            table.Columns.Take(4).Select(column => TypeFamilies.Of(column.Type)));
        Assert.Equal(ColumnKind.Time, table.Columns[4].Kind);
    }

    [Fact]
    public async Task Types_that_a_database_defines_itself_arrive_as_text()
    {
        await engines.Postgres.ExecuteAsync("CREATE TYPE mood AS ENUM ('ok')");
        Assert.Equal("\"ok\"", await engines.ValueAsync("postgresql", "SELECT 'ok'::mood"));
    }

    [Fact]
    public async Task A_zero_date_is_null()
    {
        await engines.RunAsync(
            "mysql", "CREATE TABLE zero (d DATE); INSERT IGNORE INTO zero VALUES ('0000-00-00')", new RunOptions { Writes = true });
        Assert.Equal("null", await engines.ValueAsync("mysql", "SELECT d FROM zero"));
    }
}
