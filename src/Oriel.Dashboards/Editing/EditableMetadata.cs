using System.Text.Json.Nodes;
using Oriel.Dashboards.Filters;
using Oriel.Dashboards.Layouts;
using Oriel.Queries.Model;

namespace Oriel.Dashboards.Editing;

/// <summary>
/// A <c>metadata</c> in which every filter is a native one with its colour written down, so that the editor knows one shape
/// and reordering changes no colour. The fields of legacy filter boxes keep their ids, and with them every saved link.
/// </summary>
internal static class EditableMetadata
{
    private const string FiltersKey = "native_filter_configuration";

    private static readonly string[] LegacyKeys =
        ["filter_scopes", "default_filters", "filter_immune_slices", "filter_immune_slice_fields"];
    private static readonly string[] OptionKeys = ["adhoc_filters", "time_range", "granularity_sqla"];

    /// <param name="charts">The dashboard's charts, filter boxes included.</param>
    public static JsonObject Of(DashboardModel dashboard, JsonObject stored, IReadOnlyList<DashboardChart> charts)
    {
        var metadata = stored.DeepClone().AsObject();
        var native = (metadata[FiltersKey] as JsonArray ?? []).OfType<JsonObject>().Select(entry => entry.DeepClone().AsObject()).ToList();
        var nativeIds = native.Select(IdOf).ToHashSet();
        var fields = dashboard.Filters.Where(filter => !nativeIds.Contains(filter.Id)).Select(field =>
            FromBoxField(field, dashboard.Layout, charts.First(chart => chart.Id == dashboard.Layout.Find(field.BoxId)?.ChartId)));
        var entries = fields.Concat(native).ToList();
        foreach (var entry in entries)
        {
            if (dashboard.FindFilter(IdOf(entry)) is { } filter)
            {
                entry["color"] = filter.Color;
                entry["scope"] = Write(filter.Scope);
            }
        }

        metadata[FiltersKey] = new JsonArray([.. entries]);
        foreach (var key in LegacyKeys.Append("positions"))
        {
            metadata.Remove(key);
        }

        return metadata;
    }

    private static string IdOf(JsonObject entry) => entry["id"]?.ToString() ?? "";

    // The grid is the whole dashboard, and is absent from one that is saved with top-level tabs.
    public static JsonObject Write(Scope scope) => new()
    {
        ["rootPath"] = new JsonArray([.. scope.Roots.Select(root => JsonValue.Create(root == Layout.GridId ? Layout.RootId : root))]),
        ["excluded"] = new JsonArray([.. scope.Excluded.Select(id => JsonValue.Create(id))]),
    };

    private static JsonObject FromBoxField(DashboardFilter field, Layout layout, DashboardChart box)
    {
        var entry = new JsonObject
        {
            ["id"] = field.Id,
            ["type"] = "NATIVE_FILTER",
            ["name"] = field.Name,
            ["filterType"] = $"filter_{field.Kind.ToString().ToLowerInvariant()}",
            ["targets"] = new JsonArray(
                [Target(field.DatasetId, field.Column), .. field.Mapping.ByDataset.Select(pair => Target(pair.Key, pair.Value))]),
            ["controlValues"] = new JsonObject
            {
                ["multiSelect"] = field.IsMultiple,
                ["enableEmptyFilter"] = field.IsRequired,
                ["defaultToFirstItem"] = field.DefaultsToFirst,
                ["sortAscending"] = field.SortAscending,
            },
            ["defaultDataMask"] = new JsonObject
            {
                ["filterState"] = new JsonObject { ["value"] = FilterValueReader.Write(field.Default) },
            },
            ["cascadeParentIds"] = new JsonArray([.. field.ParentIds.Select(id => JsonValue.Create(id))]),
            ["filterBox"] = field.BoxId,
            ["isInstant"] = field.IsInstant,
            ["columnByChart"] = new JsonObject(layout.Nodes
                .Where(node => field.Mapping.ByChart.ContainsKey(node.ChartId ?? 0))
                .Select(node => KeyValuePair.Create(node.Id, (JsonNode?)field.Mapping.ByChart[node.ChartId!.Value]))),
        };
        if (field.Kind == FilterKind.Select)
        {
            entry["sortMetric"] = field.SortMetric is { } metric ? QueryItemJson.Write(metric) : null;
            foreach (var key in OptionKeys)
            {
                entry[key] = box.Saved.Params.TryGetProperty(key, out var value) ? JsonNode.Parse(value.GetRawText()) : null;
            }
        }

        return entry;
    }

    private static JsonObject Target(int? datasetId, string? column) => column is null
        ? new JsonObject { ["datasetId"] = datasetId }
        : new JsonObject { ["datasetId"] = datasetId, ["column"] = new JsonObject { ["name"] = column } };
}
