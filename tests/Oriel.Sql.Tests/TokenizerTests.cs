using Oriel.Sql.Statements;
using Oriel.Sql.Tokens;

namespace Oriel.Sql.Tests;

public class TokenizerTests
{
    /// <summary>Whatever opens or closes something in some dialect.</summary>
    internal static readonly string[] Tricky =
    [
        "'", "\"", "`", "[", "]", "\\", "--", "-", "/*", "*/", "/*!", "#", "//", "$$", "$a$", "$", "\n", "\r", " ", "E", "U&", "x", "1",
        ".",
        ";", "(", ")", ",", "%", "_", "é", "\u00a0", "\u2019", "😀", " FROM ", " WITH ", " IN ", " AS ", " SELECT ", " JOIN ", " sales ",
    ];

    public static TheoryData<string> Dialects => [.. SqlDialect.All.Select(dialect => dialect.Name), "redshift"];

    [Theory]
    [InlineData("postgresql", @"'a\' b", @"String:'a\' Word:b")]
    [InlineData("postgresql", @"E'a\'b' c", @"String:E'a\'b' Word:c")]
    [InlineData("postgresql", "E'a'\n'b\\'c' d", "String:E'a' String:'b\\'c' Word:d")]
    [InlineData("postgresql", @"LIKE'a\' b", @"Word:LIKE String:'a\' Word:b")]
    [InlineData("postgresql", "$t$ ' $$ $t$ a$$b", "String:$t$ ' $$ $t$ Word:a$$b")]
    [InlineData("postgresql", "/* a /* b */ ' */ c", "BlockComment:/* a /* b */ ' */ Word:c")]
    [InlineData("postgresql", "-- a\rb", "LineComment:-- a Word:b")]
    [InlineData("postgresql", "\"a\"\"b\".c", "QuotedName:\"a\"\"b\" Symbol:. Word:c")]
    [InlineData("postgresql", "1from 1.5e-3 a\u00a0b", "Odd:1from Number:1.5e-3 Odd:a\u00a0b")]
    [InlineData("postgresql", "a 'b", "Word:a Broken:'b")]
    [InlineData("redshift", @"'a\'b' c", @"String:'a\'b' Word:c")]
    [InlineData("duckdb", "[1] $$'$$", "Symbol:[ Number:1 Symbol:] String:$$'$$")]
    [InlineData("mysql", "'a\\'b' \"c\" `d``e`", "String:'a\\'b' String:\"c\" QuotedName:`d``e`")]
    [InlineData("mysql", "1--2 # c", "Number:1 Symbol:- Symbol:- Number:2 LineComment:# c")]
    [InlineData("mysql", "/* /* */ a /*! b */", "BlockComment:/* /* */ Word:a ActiveComment:/*! b */")]
    [InlineData("mysql", "-- a\rb\n2nd", "LineComment:-- a\rb Word:2nd")]
    [InlineData("sqlite", "[a'] x'00' $p(')", "QuotedName:[a'] String:x'00' Broken:$p(')")]
    [InlineData("clickhouse", "`a\\`b` // c", "QuotedName:`a\\`b` LineComment:// c")]
    [InlineData("trino", "U&'a' /* /* */ b", "String:U&'a' BlockComment:/* /* */ Word:b")]
    [InlineData("mssql", "[a]]b] /* /* */ */ c", "QuotedName:[a]]b] BlockComment:/* /* */ */ Word:c")]
    public void Text_splits_as_the_database_splits_it(string dialect, string sql, string expected) => Assert.Equal(
        expected, string.Join(
            ' ', Tokenizer.Read(sql, SqlDialect.Get(dialect).Syntax).Select(token => $"{token.Kind}:{sql[token.Start..token.End]}")));

    [Theory, MemberData(nameof(Dialects))]
    public void Tokens_cover_any_text_in_order(string name) => Seeded.ForTexts(Tricky, 3_000, sql =>
    {
        var at = 0;
        foreach (var token in Tokenizer.Read(sql, SqlDialect.Get(name).Syntax))
        {
            Assert.True(token.End > token.Start && sql[at..token.Start].All(SqlSyntax.IsSpace));
            at = token.End;
        }

        Assert.True(sql[at..].All(SqlSyntax.IsSpace));
    });

    [Theory, MemberData(nameof(Dialects))]
    public void Any_text_is_one_literal_or_one_name(string name) => Seeded.ForTexts(Tricky, 3_000, text =>
    {
        var dialect = SqlDialect.Get(name);
        var tokens = new TokenList($"{dialect.QuoteName(text)} = {dialect.StringLiteral(text)} AND z", dialect);
        Assert.Equal(
            [TokenKind.QuotedName, TokenKind.Symbol, TokenKind.String, TokenKind.Word, TokenKind.Word],
            Enumerable.Range(0, tokens.Count).Where(at => !tokens.Is(at, "N")).Select(at => tokens[at].Kind));
    });

    [Theory, MemberData(nameof(Dialects))]
    public void Any_text_is_analysed_or_refused(string name) => Seeded.ForTexts(Tricky, 3_000, text =>
    {
        var fault = Record.Exception(() => TableGuards.Apply(
            SqlStatement.Single($"SELECT {text}", SqlDialect.Get(name)).RequireQuery().Tokens,
            [new(new TableName("sales"), () => "org = 1")], true));
        Assert.True(fault is null or SqlTextException, fault?.ToString());
    });
}
