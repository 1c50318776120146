using Oriel.Examples;
using Oriel.Jinja;
using Oriel.Queries.Compiling;
using Oriel.Queries.Datasets;
using Oriel.Queries.Model;
using Oriel.Queries.RowRules;
using Oriel.Queries.Templating;
using static Oriel.Queries.Tests.Templating.Rendered;

namespace Oriel.Queries.Tests.Templating;

public class MacroTests
{
    private const string Timed =
        """{"column_types": {"ts": "TIMESTAMP"}, "filters": [{"col": "ts", "op": "TEMPORAL_RANGE", "val": "2024-01-01 : "}]}""";

    [Theory]
    [InlineData(
        "{{ filter_values('x') }} {{ filter_values('x', 'd') }} {{ filter_values('x')[0] }}", "{}",
        "[] ['d'] {{ no such element: list object[0] }}")]
    [InlineData(
        "{{ filter_values('x') }}",
        """{"filters": [{"col": "x", "op": "==", "val": 0}, {"col": "x", "op": "NOT IN", "val": [false, ""]}]}""", "[0, False, '']")]
    [InlineData(
        "{{ get_filters('x') }}", """{"filters": [{"col": "x", "op": "IS NULL"}, {"col": "x", "op": "IN", "val": []}]}""",
        "[{'op': 'IS NULL', 'col': 'x', 'val': None, 'escaped_val': None}]")]
    [InlineData("{{ filter_values('x') }}", """{"params": {"_filters": [{"col": "x", "op": "IN", "val": "a"}]}}""", "['a']")]
    [InlineData("{{ []|where_in }} {{ []|where_in(default_to_none=True) }} {{ 'ab'|where_in(mark='\"') }}", "{}", "() None ('a', 'b')")]
    [InlineData(
        "{{ url_param('x') }} {{ current_user_roles() }} {{ get_guest_user_attribute('a', 1) }} {{ from_dttm }}", "{}", "None None 1 None")]
    [InlineData("{{ row_limit }} {{ url_param is callable }}", """{"params": {"row_limit": 5, "url_param": 1}}""", "5 True")]
    [InlineData(
        "{{ from_dttm }} {{ get_time_filter('ts').to_expr }} {{ get_time_filter('other').time_range }}", Timed,
        "2024-01-01T00:00:00 None No filter")]
    [InlineData("{{ get_time_filter('ts').from_expr }}", Timed, "TO_TIMESTAMP('2024-01-01 00:00:00.000000', 'YYYY-MM-DD HH24:MI:SS.US')")]
    [InlineData(
        "{% set t = \"'2024-03-01 06:00:00'\"|to_datetime %}{{ t.replace(day=3) - t }} {{ (t - t.replace(year=2025)).days }} {{ t.date() }} {{ [t] }} {{ '{:%b}'.format(t) }}", "{}", "2 days, 0:00:00 -365 2024-03-01 [datetime.datetime(2024, 3, 1, 6, 0)] Mar")]
    public void A_macro_gives_what_Supersets_gives(string template, string context, string expected) =>
        Assert.Equal(expected, Trial(context).Sql(template));

    [Theory]
    [InlineData("{% set v = filter_values('x') %}{% set _ = v.append('b') %}")]
    [InlineData("{% set v = filter_values('x') or [] %}{% set _ = v.append('b') %}")]
    [InlineData("{% set v = filter_values('x')|default([]) %}{% set _ = v.append('b') %}")]
    [InlineData("{% set f = filter_values %}{% set v = [f('x')][0] %}{% set _ = v.append('b') %}")]
    public void A_change_to_a_filters_values_is_not_seen_by_the_next_call(string change)
    {
        const string Read = "{{ filter_values('x')|where_in }} {{ filter_values('x') }} ";
        Assert.Equal(
            "('a') ['a'] ('a') ['a'] ('a', 'b')",
            Trial("""{"filters": [{"col": "x", "op": "IN", "val": ["a"]}]}""").Sql(Read + change + Read + "{{ v|where_in }}"));
    }

    [Fact]
    public void A_filter_is_removed_only_when_it_was_found()
    {
        var templates = Trial(Timed).Templates();
        templates.Render("{{ get_time_filter('ts', remove_filter=True).from_expr }} {{ filter_values('x', remove_filter=True) }}", "");
        Assert.Equal(["ts", "x"], templates.ColumnsAsked);
        Assert.Equal(["ts"], templates.ColumnsRemoved);
        Assert.Equal(TimeKeys.Range, templates.TimeKeysRead);
    }

    [Theory]
    [InlineData("get_time_filter().from_expr", false)]
    [InlineData("get_time_filter().time_range", true)]
    [InlineData("get_time_filter(target_type='DATE').from_expr", true)]
    public void A_time_range_counts_as_read_only_if_it_can_reach_the_SQL(string expression, bool isRead)
    {
        var templates = Trial("""{"time_range": "Last week"}""").Templates();
        templates.Render($"'{{{{ {expression} }}}}'", "");
        Assert.Equal(isRead, templates.TimeKeysRead.HasFlag(TimeKeys.Range));
    }

    [Fact]
    public void Datasets_and_metrics_nest_with_their_rules_but_not_without_end()
    {
        Dataset[] all =
        [
            new(1, "a")
            {
                Sql = "SELECT '{{ url_param('p') }}' AS x",
                Columns = [new("x")],
                Metrics = [new("m", "{{ metric('n', 1) }} * 2"), new("n", "MAX(x)"), new("r", "{{ metric('r', 1) }}")],
            },
            new(2, "b") { Sql = "SELECT * FROM {{ dataset(2) }}", Columns = [new("x")] },
        ];
        var trial = Given("it's").With(context => context with
        {
            FindDataset = id => all.FirstOrDefault(dataset => dataset.Id == id),
            RowRules = [new RowRule(RowRuleKind.Base, "x <> 'secret'", [all[0]])],
        });

        Assert.Matches(
            @"(?s)^MAX\(x\) \* 2 FROM \(\n.*'it''s'.*x <> 'secret'.*\n\) AS dataset_1$", trial.Sql(
                "{{ metric('m', 1) }} FROM {{ dataset(1) }}"));
        Assert.Equal("x <> 'secret'", (trial with { Dataset = all[0] }).Sql("{{ current_user_rls_rules()[0] }}"));
        Assert.Contains("uses itself", trial.Fault("{{ metric('r', 1) }}"));
        Assert.Contains("reads itself", trial.Fault("{{ dataset(2) }}"));
        Assert.Contains("no dataset 3", trial.Fault("{{ dataset(3) }}"));
        Assert.Contains("Did you mean 'm'", trial.Fault("{{ metric('mm', 1) }}"));
    }

    [Fact]
    public void Functions_written_in_CSharp_keep_outside_text_outside()
    {
        var engine = new TemplateEngine([], jinja => jinja
            .AddValue("REGIONS", new[] { "EU", "US" })
            .AddFunction("add_days", (DateTime time, int days = 1) => time.AddDays(days))
            .AddFunction("total", (long[] numbers) => numbers.Sum())
            .AddTest("short", (string text) => text.Length < 3)
            .AddFilter("domain", (string address) => address.Split('@')[^1]));
        var trial = Given("a@b'c").With(context => context with { Templates = engine });
        const string Template = "{{ REGIONS.pop() }} {{ add_days('2024'|to_datetime('%Y'), days=2).day }} {{ total([1, 2]) }} {{ 'a' is short }} '{{ url_param('p')|domain }}'";

        Assert.All([trial.Sql(Template), trial.Sql(Template)], sql => Assert.Equal("US 3 3 True 'b''c'", sql));
        Assert.Contains("parameter of type DateTime", trial.Fault("{{ add_days('x') }}"));
    }

    [Fact]
    public void A_macro_file_leaves_nothing_behind_for_the_next_viewer()
    {
        var engine = new TemplateEngine(
            [("site", "{% set seen = [] %}{% set _own = 1 %}{% macro note(v) %}{{ seen.append(v) or seen }}{% endmacro %}")]);
        string Render(string value) => Given(value).With(context => context with { Templates = engine })
            .Sql("{% from 'site' import note as n %}{{ n(url_param('p')) }} {{ _own is defined }}");

        Assert.Equal(["['a'] False", "['b'] False"], [Render("a"), Render("b")]);
    }

    [Fact]
    public void A_processor_takes_one_dialect_and_never_sees_a_viewers_text()
    {
        var engine = new TemplateEngine([])
        {
            Processors = new Dictionary<string, TemplateProcessor> { ["trino"] = DateProcessor.Process },
        };
        string Render(string dialect) =>
            Given("$DATE()'", dialect).With(context => context with { Templates = engine }).Sql("'$DATE(-1)' '{{ url_param('p') }}'");

        Assert.Equal("'2024-05-14' '$DATE()'''", Render("trino"));
        Assert.Equal("'$DATE(-1)' '$DATE()'''", Render("postgresql"));
    }

    [Fact]
    public void Templates_can_be_turned_off() => Assert.Equal(
        "'{{1,2},{3,4}}'", Trial().With(context => context with { Templates = new TemplateEngine([]) { IsEnabled = false } })
            .Sql("'{{1,2},{3,4}}'"));

    [Theory]
    [InlineData("c IN {{ filter_values('c')|where_in }}", "{% if filter_values('c') %}")]
    [InlineData("{% if filter_values('c') %}c IN {{ filter_values('c')|where_in }}{% endif %} {{ x|safe }}", "|safe turns the check")]
    public void The_editor_is_told_of_a_risk(string source, string note) =>
        Assert.Contains(note, Assert.Single(TemplateLint.Notes(source, TemplateEngine.Default)).Message);

    [Fact]
    public void Custom_SQL_cannot_ask_for_the_partitions_of_a_hidden_table()
    {
        var templates = Trial(dialect: "trino").With(context => context with { MayRead = _ => false }).Templates();
        const string Source = "'{{ trino.latest_partition('a.b') }}'";
        Assert.Throws<LookupNeededException>(() => templates.Render(Source, ""));
        Assert.True(Assert.Throws<QueryException>(() => templates.Render(Source, "", isAdhoc: true)).IsForbidden);
    }

    [Fact]
    public void Every_missing_name_is_found_without_rendering() => Assert.Equal(
        ["No macro is named 'datetime'.", "No filter is named 'uper'.", "No macro is named 'filter_value'."],
        TemplateLint.Faults(
            "{% if false %}{{ datetime.now()|uper }}{{ filter_value('x') }}{{ 'a'.upper() }}{{ range(1) }}{% endif %}",
            TemplateEngine.Default)
            .Select((TemplateException fault) => fault.Message));
}
