using System.Text.Json;
using System.Text.Json.Nodes;
using Oriel.Dashboards.Layouts;
using static Oriel.Dashboards.Tests.Boards;

namespace Oriel.Dashboards.Tests;

public sealed class LayoutTests
{
    [Fact]
    public void Ancestry_comes_from_children_and_never_from_stored_parents()
    {
        var position = Position("ROOT_ID: TABS-t", "TABS-t: TAB-a TAB-b", "TAB-a: CHART-2", "TAB-b: ROW-r", "ROW-r: CHART-1");
        position["CHART-1"]!["parents"] = new JsonArray("ROOT_ID", "TABS-t", "TAB-a");

        var model = Read(position, "{}", Chart(1), Chart(2));

        Assert.Equal(["ROW-r", "TAB-b", "TABS-t", "ROOT_ID"], model.Layout.AncestorsOf("CHART-1").Select(node => node.Id));
        Assert.Equal([2, 1], model.Charts.Select(chart => chart.Id));
    }

    [Fact]
    public void Charts_without_a_place_are_added_to_the_first_tab()
    {
        var model = Read(Position("ROOT_ID: TABS-t", "TABS-t: TAB-a TAB-b", "TAB-b: CHART-1"), "{}", Chart(1), Chart(2));

        Assert.Equal([2], model.Layout.Find("TAB-a")!.Walk().Select(node => node.ChartId).OfType<int>());
    }

    [Fact]
    public void A_place_that_names_a_chart_of_another_dashboard_gives_no_access_to_it()
    {
        var model = Read(Position("GRID_ID: CHART-1 CHART-9"), "{}", Chart(1));

        Assert.NotNull(model.Layout.Find("CHART-9"));
        Assert.Null(model.FindChart(9));
    }

    [Fact]
    public void A_circle_is_cut_and_reported()
    {
        var model = Read(Position("GRID_ID: ROW-a", "ROW-a: COLUMN-b", "COLUMN-b: ROW-a CHART-1"), "{}", Chart(1));

        Assert.Equal(["ROOT_ID", "GRID_ID", "ROW-a", "COLUMN-b", "CHART-1"], model.Layout.Nodes.Select(node => node.Id));
        Assert.Contains("'ROW-a' is listed in more than one place", Assert.Single(model.Problems));
    }

    [Fact]
    public void Nesting_has_a_limit_and_what_lies_below_it_is_still_shown()
    {
        string[] chain =
            ["GRID_ID: ROW-0", .. Enumerable.Range(0, 500).Select(depth => $"ROW-{depth}: ROW-{depth + 1}"), "ROW-500: CHART-1"];

        var model = Read(Position(chain), "{}", Chart(1));

        Assert.Contains($"more than {LayoutReader.MaxDepth} deep", Assert.Single(model.Problems));
        Assert.Single(model.Charts);
    }

    [Fact]
    public void Any_damage_to_the_stored_json_leaves_every_chart_on_the_dashboard()
    {
        var position = Position(
            "ROOT_ID: TABS-t", "TABS-t: TAB-a TAB-b", "TAB-a: ROW-r CHART-3", "ROW-r: CHART-1 MARKDOWN-m", "TAB-b: CHART-2");
        var filter = Filter("city", """, "scope": {"rootPath": ["TAB-a"], "excluded": [2]}, "cascadeParentIds": ["age"], "color": 3""");
        var metadata = JsonNode.Parse(
            Metadata(filter, Filter("age", """, "defaultDataMask": {"filterState": {"value": [1, 2]}}""", "range")))!;
        metadata["filter_scopes"] = JsonNode.Parse("""{"3": {"gender": {"scope": ["ROOT_ID"], "immune": [1]}}}""");
        metadata["chart_configuration"] = JsonNode.Parse("""{"1": {"crossFilters": {"scope": {"rootPath": ["TAB-b"]}}}}""");
        var box = Chart(3, "filter_box", """{"filter_configs": [{"column": "gender"}]}""");
        string[] junk = ["null", "true", "-1", "1e40", "\"\"", "\"x\"", "[]", "[null]", "[[1]]", "{}", """{"a": {}}"""];
        var random = new Random(1);
        for (var round = 0; round < 2000; round++)
        {
            var both = new JsonArray(position.DeepClone(), metadata.DeepClone());
            foreach (var part in random.GetItems([.. Descendants(both)], random.Next(1, 4)).Distinct())
            {
                part.ReplaceWith(JsonNode.Parse(junk[random.Next(junk.Length)]));
            }

            var stored = JsonSerializer.SerializeToElement(both);
            var model = new DashboardModel(stored[0], stored[1], [Chart(1), Chart(2), box], _ => People);
            Assert.Equal([1, 2], model.Charts.Select(chart => chart.Id).Order());
        }
    }

    private static IEnumerable<JsonNode> Descendants(JsonNode node) =>
        (node is JsonObject members ? members.Select(member => member.Value) : node as JsonArray ?? [])
        .OfType<JsonNode>()
        .SelectMany(child => Descendants(child).Prepend(child));
}
