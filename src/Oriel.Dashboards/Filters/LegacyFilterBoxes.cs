using System.Globalization;
using System.Text.Json;
using Oriel.Dashboards.Layouts;
using Oriel.Queries.Charts;

namespace Oriel.Dashboards.Filters;

/// <summary>Reads the fields of <c>filter_box</c> charts, and the dashboard's keys about them, as ordinary filters.</summary>
internal sealed class LegacyFilterBoxes(ChartParams metadata, Layout layout, List<string> problems)
{
    public const string VizType = "filter_box";

    private static readonly (string Switch, string Field, string Name, FilterKind Kind, string DefaultKey)[] TimeFields =
    [
        ("date_filter", "__time_range", "Time range", FilterKind.Time, "time_range"),
        ("show_sqla_time_column", "__time_col", "Time column", FilterKind.TimeColumn, "granularity_sqla"),
        ("show_sqla_time_granularity", "__time_grain", "Time grain", FilterKind.TimeGrain, "time_grain_sqla"),
    ];

    private readonly ChartParams defaults = new(StoredJson.Unwrap(metadata["default_filters"]));
    private readonly ChartParams scopes = new(StoredJson.Unwrap(metadata["filter_scopes"]));

    public List<DashboardFilter> Read(IReadOnlyDictionary<int, DashboardChart> charts)
    {
        var fields = layout.Nodes
            .Where(node => node is { Kind: NodeKind.FilterBox, ChartId: not null })
            .DistinctBy(node => node.ChartId)
            .SelectMany(node => ReadBox(node, charts[node.ChartId!.Value]))
            .ToList();

        // A box is a chart, so the fields of the other boxes that reach it narrow its options.
        var parents = fields
            .Where(field => field.Kind is FilterKind.Select or FilterKind.Time)
            .SelectMany(field => field.Scope.NodesIn(layout)
                .Where(node => node.Kind == NodeKind.FilterBox && node.Id != field.BoxId)
                .Select(box => (Box: box.Id, Field: field.Id)))
            .Distinct()
            .ToLookup(pair => pair.Box, pair => pair.Field);
        return [.. fields.Select(field => field.Kind == FilterKind.Select ? field with { ParentIds = [.. parents[field.BoxId!]] } : field)];
    }

    private IEnumerable<DashboardFilter> ReadBox(LayoutNode node, DashboardChart box)
    {
        var form = new ChartParams(box.Saved.Params);
        DashboardFilter NewField(string field, string name, FilterKind kind) => new($"{box.Id}_{field}", name, kind)
        {
            DatasetId = box.Dataset?.Id,
            BoxId = node.Id,
            IsInstant = form.Flag("instant_filtering"),
            IsMultiple = false,
        };

        foreach (var time in TimeFields.Where(time => form.Flag(time.Switch)))
        {
            yield return WithDashboardSettings(NewField(time.Field, time.Name, time.Kind), box, time.Field, form[time.DefaultKey]);
        }

        // Before 2019 a box listed its columns under groupby.
        var configs = form.Has("filter_configs")
            ? form.Items("filter_configs")
            : form.Texts("groupby").Select(column => JsonSerializer.SerializeToElement(new { column }));
        foreach (var config in configs.Select(item => new ChartParams(item)).Where(config => config.Has("column")))
        {
            var column = config.Text("column")!;
            var field = NewField(column, config.Text("label") ?? column, FilterKind.Select) with
            {
                Column = column,
                IsMultiple = config.Flag("multiple", absent: true),
                IsRequired = !config.Flag("clearable", absent: true),
                DefaultsToFirst = config.Flag("defaultToFirstItem"),
                SortAscending = config.Flag("asc", absent: true),
                SortMetric = config.Metric("metric"),
            };
            var narrowed = NativeFilters.Try(
                field, "pre-filter", problems, () => field with { OptionConditions = CommonSettings.Read(form) });
            yield return WithDashboardSettings(narrowed, box, column, OwnDefault(field, config));
        }
    }

    private static JsonElement OwnDefault(DashboardFilter field, ChartParams config) => config["defaultValue"] switch
    {
        var value when ChartParams.IsEmpty(value) => default,
        { ValueKind: JsonValueKind.String } text when field.IsMultiple =>
            JsonSerializer.SerializeToElement(text.GetString()!.Split(';', StringSplitOptions.RemoveEmptyEntries)),
        var value => value,
    };

    private DashboardFilter WithDashboardSettings(DashboardFilter filter, DashboardChart box, string field, JsonElement ownDefault)
    {
        // Some versions keyed a field by its label.
        JsonElement EntryIn(ChartParams map)
        {
            var entries = map.Nested(box.Id.ToString(CultureInfo.InvariantCulture));
            return entries[field].ValueKind == JsonValueKind.Undefined ? entries[filter.Name] : entries[field];
        }

        var stored = EntryIn(scopes);
        var scoped = filter with
        {
            Scope = stored.ValueKind == JsonValueKind.Object ? Scope.Read(new ChartParams(stored), "scope", "immune") : OldestScope(field),
            Mapping = NativeFilters.ReadMapping(new ChartParams(stored), layout),
        };
        var value = EntryIn(defaults) is { ValueKind: not JsonValueKind.Undefined } chosen ? chosen : ownDefault;
        return NativeFilters.Try(scoped, "default", problems, () => scoped with { Default = FilterValueReader.ReadLegacy(scoped, value) });
    }

    private Scope OldestScope(string field)
    {
        var byChart = metadata.Nested("filter_immune_slice_fields");
        var immuneToField = byChart.Properties
            .Where(chart => byChart.Texts(chart.Name).Contains(field))
            .Select(chart => int.TryParse(chart.Name, CultureInfo.InvariantCulture, out var id) ? id : 0);
        return Scope.Everything with { Excluded = [.. Scope.ReadIds(metadata, "filter_immune_slices").Union(immuneToField)] };
    }
}
