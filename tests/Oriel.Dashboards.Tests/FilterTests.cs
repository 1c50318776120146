using Oriel.Dashboards.Filtering;
using Oriel.Dashboards.Filters;
using Oriel.Queries.Model;
using static Oriel.Dashboards.Tests.Boards;

namespace Oriel.Dashboards.Tests;

public sealed class FilterTests
{
    private static DashboardModel With(params string[] filters) => Read(Position("GRID_ID: CHART-1"), Metadata(filters), Chart(1));

    private static string[] Conditions(FilterState state) =>
    [
        .. ChartFilters.Of(state, state.Dashboard.Charts[0]).Input.Filters
            .Select(filter => $"{filter.Column.Label} {filter.Operator} {FilterValues.Write(filter.Value)!.ToJsonString()}"),
    ];

    [Fact]
    public void F3_a_scope_is_a_rule_that_follows_the_layout()
    {
        var metadata = Metadata(
            Filter("city", """, "scope": {"rootPath": ["ROOT_ID"], "excluded": [2]}, "chartsInScope": [1]"""),
            Filter("country", """, "scope": {"rootPath": ["TAB-t"], "excluded": []}, "chartsInScope": [1]"""));
        var before = Read(
            Position("ROOT_ID: TABS-x", "TABS-x: TAB-t TAB-u", "TAB-t: CHART-1", "TAB-u: CHART-2"), metadata, Chart(1), Chart(2));

        // Chart 3 is added to tab T, a new tab holds chart 4, and charts 1 and 2 change places.
        var position = Position(
            "ROOT_ID: TABS-x", "TABS-x: TAB-t TAB-u TAB-v", "TAB-t: CHART-2 CHART-3", "TAB-u: CHART-1", "TAB-v: CHART-4");
        var after = Read(position, metadata, Chart(1), Chart(2), Chart(3), Chart(4));

        Assert.Equal([[1], [1]], [before.Reach("city"), before.Reach("country")]);
        Assert.Equal([[1, 3, 4], [2, 3]], [after.Reach("city"), after.Reach("country")]);
    }

    [Theory]
    [InlineData("select", "", """["a", null, "", false, 0]""", """age In ["a",null,"",false,0]""")]
    [InlineData("select", "", "\"a\"", """age In ["a"]""")]
    [InlineData("select", "", "[-3297260625658750778]", "age In [-3297260625658750778]")]
    [InlineData("select", """, "controlValues": {"inverseSelection": true}""", "[1]", "age NotIn [1]")]
    [InlineData("range", "", "[0, 5]", "age GreaterOrEqual 0", "age LessOrEqual 5")]
    [InlineData("range", "", "[null, 0]", "age LessOrEqual 0")]
    [InlineData("range", "", "[5, 5]", "age Equal 5")]
    [InlineData("range", "", "[null, null]")]
    [InlineData("select", "", "[]")]
    public void A_value_becomes_conditions(string type, string more, string value, params string[] expected) =>
        Assert.Equal(expected, Conditions(With(Filter("age", more, type)).Set($$"""{"age": {{value}}}""")));

    [Theory]
    [InlineData("range", "[1, 2, 3]", "a low and a high number")]
    [InlineData("range", """["1; DROP", 2]""", "numbers for its two ends")]
    [InlineData("select", """[{"sqlExpression": "1"}]""", "text, numbers, true, false or null")]
    [InlineData("time", "5", "a time range as text")]
    [InlineData("timegrain", """["P9X"]""", "one time grain")]
    [InlineData("timecolumn", """["city"]""", "not one of the time columns")]
    public void A_value_of_the_wrong_shape_is_refused_in_words_that_a_guest_may_read(string type, string value, string words) =>
        Assert.Contains(
            words, Assert.Throws<QueryException>(() => With(Filter("age", "", type)).Set($$"""{"age": {{value}}}""")).GuestMessage);

    [Fact]
    public void A_filter_that_is_left_out_has_its_default_and_null_clears_it()
    {
        var model = With(Filter("city", """, "defaultDataMask": {"filterState": {"value": ["Oslo"]}}"""));

        Assert.Equal(["""city In ["Oslo"]"""], Conditions(model.Set("{}")));
        Assert.Empty(Conditions(model.Set("""{"city": null}""")));
        Assert.Contains("no filter 'town'", Assert.Throws<QueryException>(() => model.Set("""{"town": ["Oslo"]}""")).Message);
    }

    [Fact]
    public void A_required_filter_without_a_value_empties_only_the_charts_that_it_could_filter()
    {
        const string Required = """, "controlValues": {"enableEmptyFilter": true}""";
        bool IsEmptied(DashboardModel model) => ChartFilters.Of(model.Set("{}"), model.Charts[0]).Input.MatchesNothing;

        Assert.True(IsEmptied(With(Filter("city", Required))));
        Assert.False(IsEmptied(With(Filter("planet", Required))));
    }

    [Fact]
    public void Stored_colours_are_kept_and_none_repeats_among_twenty()
    {
        var model = With([.. Enumerable.Range(0, 20).Select(number => Filter($"c{number}", number == 7 ? """, "color": 0""" : ""))]);

        Assert.Equal(0, model.FindFilter("c7")!.Color);
        Assert.Equal(Enumerable.Range(0, FilterColors.Count), model.Filters.Select(filter => filter.Color!.Value).Order());
    }

    [Fact]
    public void A_filter_that_cannot_be_used_is_reported_and_the_others_work()
    {
        var model = With(Filter("a", "", "plugin"), Filter("city"), Filter("city"), """{"id": "b", "filterType": "filter_select"}""");

        Assert.Equal(["city"], model.Filters.Select(filter => filter.Id));
        Assert.Equal(3, model.Problems.Count);
    }

    [Fact]
    public void Cascades_reach_through_a_parent_and_survive_a_circle()
    {
        var model = With(
            Filter("city", """, "cascadeParentIds": ["country", "gone"]"""),
            Filter("country", """, "cascadeParentIds": ["gender"]"""),
            Filter("gender", """, "cascadeParentIds": ["city"]"""));

        Assert.Equal(["gender", "country"], model.Cascade.AncestorsOf(model.FindFilter("city")!).Select(filter => filter.Id));
    }

    [Fact]
    public void A_cross_filter_has_its_own_scope_and_never_filters_its_own_chart()
    {
        const string Stored = """
            {"global_chart_configuration": {"scope": {"rootPath": ["ROOT_ID"], "excluded": [3]}},
             "chart_configuration": {"1": {"crossFilters": {"scope": "global"}},
                                     "2": {"crossFilters": {"scope": {"rootPath": ["ROOT_ID"], "excluded": [1]}}}}}
            """;
        var model = Read(Position("GRID_ID: CHART-1 CHART-2 CHART-3"), Stored, Chart(1), Chart(2), Chart(3));

        Assert.Equal([2], Enumerable.Range(1, 3).Where(model.FindCrossFilter(1)!.Reaches));
        Assert.Equal([3], Enumerable.Range(1, 3).Where(model.FindCrossFilter(2)!.Reaches));
        Assert.Null(Read(Position("GRID_ID: CHART-1"), """{"cross_filters_enabled": false}""", Chart(1)).FindCrossFilter(1));
    }
}
