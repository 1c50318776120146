using System.Globalization;
using System.Text.Json.Nodes;

namespace Oriel.Server.Bundles.Format;

/// <summary>The chart and dataset ids inside a dashboard's <c>position</c> and <c>metadata</c>.</summary>
internal static class DashboardLinks
{
    private static readonly string[] ChartLists =
        ["excluded", "chartsInScope", "immune", "timed_refresh_immune_slices", "filter_immune_slices"];

    private static readonly string[] ChartMaps = ["expanded_slices", "chart_configuration", "filter_scopes", "filter_immune_slice_fields"];

    /// <summary>The <c>meta</c> of every chart in the layout.</summary>
    public static List<JsonObject> ChartPlaces(JsonNode? position) =>
    [
        .. (position as JsonObject ?? []).Select(node => node.Value)
            .Where(node => node.At("type").AsText() == "CHART")
            .Select(node => node.At("meta"))
            .OfType<JsonObject>(),
    ];

    /// <summary>The targets of filters, and of other controls, that name a dataset.</summary>
    public static List<JsonObject> Targets(JsonNode? metadata) =>
    [
        .. metadata.Descendants().SelectMany(node => node.At("targets").Items())
            .OfType<JsonObject>()
            .Where(target => target["datasetId"] is not null || target["datasetUuid"] is not null),
    ];

    /// <summary>Rewrites every chart id in the metadata, and drops those for which <paramref name="map"/> gives null.</summary>
    /// <param name="map">Takes an id, or a chart's uuid, as text.</param>
    public static void RewriteChartIds(JsonObject metadata, Func<string, int?> map)
    {
        // Series names and saved filter values are users' text, and may be spelt like any key.
        var settings = metadata.Where(member =>
            !member.Key.EndsWith("label_colors", StringComparison.Ordinal) && member.Key != "default_filters");
        foreach (var holder in settings.SelectMany(member => member.Value.Descendants()).OfType<JsonObject>().Append(metadata).ToList())
        {
            foreach (var key in ChartLists.Where(key => holder[key] is JsonArray))
            {
                var ids = holder[key].Items().Select(id => map(id.AsText() ?? "")).OfType<int>().Distinct();
                holder[key] = new JsonArray([.. ids.Select(id => JsonValue.Create(id))]);
            }
        }

        foreach (var key in ChartMaps.Where(key => metadata[key] is JsonObject))
        {
            metadata[key] = RewriteKeys(metadata[key]!.AsObject(), map);
        }

        foreach (var (id, chart) in metadata["chart_configuration"] as JsonObject ?? [])
        {
            (chart as JsonObject)?["id"] = int.Parse(id, CultureInfo.InvariantCulture);
        }

        if (metadata["default_filters"].Unwrap() is JsonObject defaults)
        {
            metadata["default_filters"] = RewriteKeys(defaults, map).Sorted()!.ToText();
        }
    }

    /// <summary>
    /// Adds a row for each chart that belongs to the dashboard without a place in it: a file lists charts only by their places.
    /// </summary>
    public static void Place(JsonObject position, IEnumerable<(int Id, Guid Uuid, string Name)> charts)
    {
        foreach (var (id, uuid, name) in charts)
        {
            var (row, place) = ($"ROW-{uuid:N}", $"CHART-{uuid:N}");
            ChildrenOfFirstPage(position).Add(row);
            position[row] = Node(row, "ROW", new JsonObject { ["background"] = "BACKGROUND_TRANSPARENT" }, place);
            position[place] = Node(
                place,
                "CHART",
                new JsonObject { ["chartId"] = id, ["uuid"] = uuid.ToString(), ["sliceName"] = name, ["width"] = 12, ["height"] = 50 });
        }
    }

    private static JsonObject RewriteKeys(JsonObject byChart, Func<string, int?> map)
    {
        var rewritten = new JsonObject();
        foreach (var (key, value) in byChart)
        {
            if (map(key) is { } id)
            {
                rewritten[id.ToString(CultureInfo.InvariantCulture)] = value?.DeepClone();
            }
        }

        return rewritten;
    }

    private static JsonArray ChildrenOfFirstPage(JsonObject position)
    {
        JsonNode? FirstChild(JsonNode? node) => position[node.At("children").Items().FirstOrDefault().AsText() ?? ""];

        var top = FirstChild(position["ROOT_ID"]);
        if ((top.At("type").AsText() == "TABS" ? FirstChild(top) : top).At("children") is JsonArray children)
        {
            return children;
        }

        position["DASHBOARD_VERSION_KEY"] = "v2";
        position["ROOT_ID"] = Node("ROOT_ID", "ROOT", null, "GRID_ID");
        position["GRID_ID"] = Node("GRID_ID", "GRID", null);
        return position["GRID_ID"]!["children"]!.AsArray();
    }

    private static JsonObject Node(string id, string type, JsonObject? meta, params string[] children) =>
        new() { ["id"] = id, ["type"] = type, ["meta"] = meta ?? [], ["children"] = Nodes.ListOf(children) };
}
