using System.Text.Json;
using System.Text.Json.Nodes;
using Oriel.Dashboards.Editing;
using Oriel.Dashboards.Filters;
using Oriel.Queries.Charts;

namespace Oriel.Dashboards.Tests.Editing;

public class EditableDraftTests
{
    private const string Position = """
        {
          "ROOT_ID": {"type": "ROOT", "children": ["TABS"]},
          "TABS": {"type": "TABS", "children": ["TAB-a", "TAB-gone", "TAB-b"]},
          "TAB-a": {"type": "TAB", "children": ["ROW-a"], "meta": {"text": "A"}, "parents": ["stale"]},
          "TAB-b": {"type": "TAB", "children": ["ROW-b"], "meta": {"defaultText": "B"}},
          "ROW-a": {"type": "ROW", "children": ["BOX", "CHART-1"], "meta": {"plugin": 7}},
          "ROW-b": {"type": "ROW", "children": ["CHART-2"]},
          "BOX": {"type": "CHART", "meta": {"chartId": 9, "width": 3, "height": 30, "sliceName": "Pick"}},
          "CHART-1": {"type": "CHART", "meta": {"chartId": 1, "sliceName": "An old name"}},
          "CHART-2": {"type": "CHART", "meta": {"chartId": 2, "width": 6, "height": 40}}
        }
        """;

    private const string Metadata = """
        {
          "color_scheme": "kept",
          "default_filters": "{\"9\": {\"region\": [\"EU\", \"<NULL>\"], \"__time_range\": \"Last week\"}}",
          "filter_scopes": {"9": {"region": {"scope": ["TAB-a"], "immune": []}}},
          "filter_immune_slice_fields": {"2": ["city"]}
        }
        """;

    private static readonly DashboardChart[] Charts =
    [
        Chart(1, "table", "{}"),
        Chart(2, "table", "{}"),
        Chart(3, "table", "{}"),
        Chart(9, "filter_box", """
            {"date_filter": true, "instant_filtering": false, "filter_configs": [
              {"column": "region", "label": "Region", "metric": "count", "asc": false},
              {"column": "city", "multiple": false, "clearable": false, "defaultValue": "Oslo"}]}
            """),
    ];

    [Fact]
    public void A_legacy_filter_box_filters_the_same_once_it_has_been_through_the_editor()
    {
        var before = Read(Position, Metadata, Charts);
        var (position, metadata) = Draft(before);

        var after = Read(position.ToJsonString(), metadata.ToJsonString(), Charts[..3]);

        Assert.Equal(["9___time_range", "9_region", "9_city"], after.Filters.Select(filter => filter.Id));
        Assert.Equal(before.Filters.Select(filter => Facts(before, filter)), after.Filters.Select(filter => Facts(after, filter)));
        Assert.Equal("Pick", after.Layout.Find("BOX")!.Text);
        Assert.Empty(after.Problems);
        Assert.Null(metadata["filter_scopes"]);
    }

    [Fact]
    public void The_draft_holds_what_viewers_see_and_keeps_unknown_keys()
    {
        var (position, metadata) = Draft(Read(Position, Metadata, Charts));

        Assert.Equal("""["TABS"]""", position["GRID_ID"]!["children"]!.ToJsonString());
        Assert.Equal("""["TAB-a","TAB-b"]""", position["TABS"]!["children"]!.ToJsonString());
        Assert.Equal("B", (string?)position["TAB-b"]!["meta"]!["text"]);
        Assert.Equal("Chart 1", (string?)position["CHART-1"]!["meta"]!["sliceName"]);
        Assert.Equal(3, (int?)position["CHART-unplaced-3"]!["meta"]!["chartId"]);
        Assert.Equal(7, (int?)position["ROW-a"]!["meta"]!["plugin"]);
        Assert.Equal("kept", (string?)metadata["color_scheme"]);
    }

    private static (JsonObject Position, JsonObject Metadata) Draft(DashboardModel model) => (
        EditablePosition.Of(model, JsonNode.Parse(Position)!.AsObject()),
        EditableMetadata.Of(model, JsonNode.Parse(Metadata)!.AsObject(), Charts));

    private static string Facts(DashboardModel model, DashboardFilter filter) => JsonSerializer.Serialize(new
    {
        filter.Name,
        filter.Kind,
        filter.Column,
        filter.BoxId,
        filter.Color,
        filter.IsInstant,
        filter.IsRequired,
        filter.IsMultiple,
        filter.SortAscending,
        Metric = filter.SortMetric?.Label,
        Default = FilterValueReader.Write(filter.Default),
        Charts = model.ChartsUnder(filter).Order(),
    });

    private static DashboardModel Read(string position, string metadata, DashboardChart[] charts) =>
        new(JsonElement.Parse(position), JsonElement.Parse(metadata), charts, _ => null);

    private static DashboardChart Chart(int id, string type, string settings) =>
        new(id, $"Chart {id}", SavedChart.Read(type, settings), null);
}
