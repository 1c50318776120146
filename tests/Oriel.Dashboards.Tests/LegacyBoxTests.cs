using System.Text.Json;
using Oriel.Dashboards.Filters;
using Oriel.Dashboards.Layouts;
using static Oriel.Dashboards.Tests.Boards;

namespace Oriel.Dashboards.Tests;

public sealed class LegacyBoxTests
{
    private const string Fields = """
        {"date_filter": true, "time_range": "Last week",
         "filter_configs": [{"column": "gender", "label": "Sex", "multiple": false, "clearable": false, "defaultValue": "f"},
                            {"column": "city", "defaultValue": "Oslo;Bergen"}]}
        """;

    private static DashboardModel With(string metadata, string fields = Fields) => Read(
        Position("ROOT_ID: TABS-t", "TABS-t: TAB-a TAB-b", "TAB-a: CHART-12 CHART-1 CHART-2", "TAB-b: CHART-3"),
        metadata,
        [Chart(12, "filter_box", fields), Chart(1), Chart(2), Chart(3)]);

    private static string? DefaultOf(DashboardModel model, string id) =>
        FilterValueReader.Write(model.FindFilter(id)!.Default)?.ToJsonString();

    [Fact]
    public void A_box_stays_in_place_and_its_fields_become_filters_that_wait_for_apply()
    {
        var model = With("{}");

        Assert.Equal(NodeKind.FilterBox, model.Layout.Find("CHART-12")!.Kind);
        Assert.Equal([1, 2, 3], model.Charts.Select(chart => chart.Id));
        Assert.Equal(["12___time_range", "12_gender", "12_city"], model.Filters.Select(filter => filter.Id));
        Assert.All(model.Filters, filter => Assert.Equal(("CHART-12", false), (filter.BoxId, filter.IsInstant)));
        Assert.True(model.FindFilter("12_gender") is { Name: "Sex", IsRequired: true, IsMultiple: false });
        Assert.Equal(["\"Last week\"", """["f"]""", """["Oslo","Bergen"]"""], model.Filters.Select(filter => DefaultOf(model, filter.Id)));
    }

    [Fact]
    public void The_dashboards_defaults_come_before_the_boxs_own()
    {
        var model = With(
            JsonSerializer.Serialize(new { default_filters = """{"12": {"city": ["<NULL>"], "__time_range": "No filter"}}""" }));

        Assert.Equal([null, """["f"]""", "[null]"], model.Filters.Select(filter => DefaultOf(model, filter.Id)));
    }

    [Fact]
    public void Filter_scopes_give_each_field_its_own_scope()
    {
        var model = With(
            """{"filter_scopes": {"12": {"gender": {"scope": ["TAB-a"], "immune": [2]}, "city": {"scope": [], "immune": []}}}}""");

        Assert.Equal([[1, 2, 3], [1], []], model.Filters.Select(filter => model.Reach(filter.Id)));
    }

    [Fact]
    public void The_oldest_keys_make_charts_immune_to_all_fields_or_to_some()
    {
        var model = With("""{"filter_immune_slices": [1], "filter_immune_slice_fields": {"2": ["city", "__time_range"]}}""");

        Assert.Equal([[3], [2, 3], [3]], model.Filters.Select(filter => model.Reach(filter.Id)));
    }

    [Fact]
    public void The_oldest_boxes_list_their_columns_under_groupby()
    {
        var filter = Assert.Single(With("{}", """{"groupby": ["country"], "instant_filtering": true}""").Filters);

        Assert.True(filter is { Id: "12_country", Column: "country", IsInstant: true, IsMultiple: true });
    }
}
