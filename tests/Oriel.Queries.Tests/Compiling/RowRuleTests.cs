using System.Text.Json;
using Oriel.Queries.Compiling;
using Oriel.Queries.Datasets;
using Oriel.Queries.Model;
using Oriel.Queries.RowRules;
using Oriel.Sql;
using static Oriel.Queries.Tests.Compiling.CompilerTests;

namespace Oriel.Queries.Tests.Compiling;

public class RowRuleTests
{
    private static readonly Query Count = new() { Metrics = ["count"] };
    private static readonly QueryUser Ann = new() { Username = "ann", Roles = ["Sales"] };

    [Fact]
    public void Rules_of_a_group_are_alternatives_and_all_else_must_hold() => Assert.Equal(
        ["((a = 1) OR (a = 2))", "(b = 1)", "(d = 1)", "(g = 1)"],
        Conditions(Sales, Under(
            Rule("a = 1") with { GroupKey = "a" },
            Rule("a = 2") with { GroupKey = "a" },
            Rule("b = 1 -- why"),
            Rule("c = 1") with { Roles = ["Other"] },
            Rule("d = 1") with { Kind = RowRuleKind.Base, Roles = ["Admin"] },
            Rule("e = 1") with { Kind = RowRuleKind.Base },
            Rule("f = 1") with { Datasets = [new Dataset(2, "stock")] },
            new RowRule(RowRuleKind.Guest, "g = 1", null) { GroupKey = "a" })));

    [Fact]
    public void A_second_dataset_on_the_table_is_guarded_unless_it_is_in_another_database()
    {
        Assert.Equal(["(org = 1)"], Conditions(Sales with { Id = 2, Schema = "public" }, Under(Rule("org = 1"))));
        Assert.Empty(Conditions(Sales with { Id = 2, DatabaseId = 9 }, Under(Rule("org = 1"))));
    }

    [Fact]
    public void A_schema_that_is_given_as_the_catalog_is_guarded_too()
    {
        var context = Under(Rule("org = 1") with { Datasets = [Sales with { Catalog = "shop", Schema = "public" }] });
        Assert.Equal(["(org = 1)"], Conditions(Sales with { Id = 2, Catalog = "public" }, context));
    }

    [Theory]
    [InlineData("org = 1) OR (1 = 1")]
    [InlineData("{% if false %}org = 1{% endif %}")]
    [InlineData("org IN {{ []|where_in }}")]
    public void A_rule_that_is_not_one_condition_gives_no_rows(string clause) =>
        Assert.Throws<QueryException>(() => Conditions(Sales, Under(Rule(clause))));

    [Fact]
    public void A_rule_is_always_in_the_cache_key() => Assert.Contains(
        "owner = 'ann'",
        QueryCompiler.Compile(
            Sales with { Sql = "SELECT * FROM t -- {{ current_username(add_to_cache_keys=False) }}" },
            Count,
            Under(Rule("owner = '{{ current_username(add_to_cache_keys=False) }}'") with { Datasets = null, Kind = RowRuleKind.Guest }))
                .KeyText,
        StringComparison.Ordinal);

    [Fact]
    public void Custom_SQL_is_always_in_the_cache_key() => Assert.Contains(
        "region = 'ann'",
        QueryCompiler.Compile(Sales, Count with { Where = "region = '{{ current_username(add_to_cache_keys=False) }}'" }, Under()).KeyText,
        StringComparison.Ordinal);

    [Fact]
    public void A_rule_reads_the_parameters_of_its_own_dataset()
    {
        var guarded = Sales with { TemplateParameters = JsonElement.Parse("""{"org": 1}""") };
        var own = Sales with { Id = 2, Sql = "SELECT * FROM sales", TemplateParameters = JsonElement.Parse("""{"org": 2}""") };
        Assert.Contains("(org = 1)", QueryCompiler.Compile(own, Count, Under(Rule("org = {{ org }}") with { Datasets = [guarded] })).Sql,
            StringComparison.Ordinal);
    }

    [Fact]
    public void Neither_a_label_nor_an_alias_can_stand_in_for_a_rules_column()
    {
        var context = Under(Rule("org = 1")) with { Dialect = SqlDialect.Get("clickhouse") };
        Assert.DoesNotContain("`org`", QueryCompiler.Compile(Sales, Count with { Columns = [new SqlColumn("1", "org")] }, context).Sql,
            StringComparison.Ordinal);
        Assert.True(Assert.Throws<QueryException>(() => QueryCompiler.Compile(Sales, Count with { Where = "(1 AS org) = 1" }, context))
            .IsForbidden);
    }

    [Theory]
    [InlineData("SELECT * FROM all_sales()")]
    [InlineData("EXPLAIN SELECT * FROM sales")]
    [InlineData("SELECT 1; CREATE TABLE mine AS SELECT * FROM sales")]
    public void A_script_that_cannot_be_guarded_is_refused_only_to_a_restricted_user(string sql)
    {
        Assert.True(Assert.Throws<QueryException>(() => QueryCompiler.Script(sql, 0, Under(Rule("org = 1")))).IsForbidden);
        Assert.NotEmpty(QueryCompiler.Script(sql, 0, Under(Rule("org = 1") with { Roles = ["Other"] })));
    }

    [Fact]
    public void Custom_SQL_reads_only_tables_that_the_user_may()
    {
        var context = Context with { MayRead = table => table.Name == "stock" };
        CompiledQuery Reading(string table) =>
            QueryCompiler.Compile(Sales, Count with { Where = $"qty IN (SELECT qty FROM {table})" }, context);
        Assert.Contains("FROM stock", Reading("stock").Sql, StringComparison.Ordinal);
        Assert.Contains("FROM sales", Reading("sales").Sql, StringComparison.Ordinal);
        Assert.Contains("'salaries'", Assert.Throws<QueryException>(() => Reading("salaries")).Message, StringComparison.Ordinal);
    }

    private static RowRule Rule(string clause) => new(RowRuleKind.Regular, clause, [Sales]) { Roles = ["Sales"] };

    private static QueryContext Under(params RowRule[] rules) => Context with { User = Ann, RowRules = rules };

    private static IEnumerable<string> Conditions(Dataset dataset, QueryContext context) =>
        QueryCompiler.Compile(dataset, Count, context).Select!.Conditions.Select(condition => condition.Sql);
}
