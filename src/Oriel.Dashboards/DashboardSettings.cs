using System.Text.Json;
using Oriel.Dashboards.Filters;
using Oriel.Queries.Charts;

namespace Oriel.Dashboards;

/// <summary>The keys of <c>metadata</c> that concern the page as a whole.</summary>
internal sealed class DashboardSettings(ChartParams metadata)
{
    public const int ShortestRefreshSeconds = 10;

    /// <summary>0 is off.</summary>
    public int RefreshSeconds { get; } = metadata.Count("refresh_frequency") is { } seconds ? Math.Max(seconds, ShortestRefreshSeconds) : 0;

    public HashSet<int> NotRefreshed { get; } = [.. Scope.ReadIds(metadata, "timed_refresh_immune_slices")];

    /// <summary>The charts, by id as text, whose description is shown and not behind an icon.</summary>
    public HashSet<string> Described { get; } = metadata.Nested("expanded_slices").Properties
        .Where(chart => chart.Value.ValueKind == JsonValueKind.True)
        .Select(chart => chart.Name)
        .ToHashSet();

    public Dictionary<string, string> LabelColors { get; } = metadata.Nested("label_colors").Properties
        .Where(label => label.Value.ValueKind == JsonValueKind.String)
        .DistinctBy(label => label.Name)
        .ToDictionary(label => label.Name, label => label.Value.GetString()!);

    public bool AllowsDrill { get; } = metadata.Flag("drill_enabled", absent: true);

    /// <summary>Whether those who get data only through this dashboard may drill to columns that it does not show.</summary>
    public bool DrillsToAllColumns { get; } = metadata.Flag("drill_all_columns", absent: false);

    /// <summary>Null where the author did not choose.</summary>
    public bool? HasVerticalBar { get; } = metadata.Text("filter_bar_orientation") switch
    {
        "VERTICAL" => true,
        "HORIZONTAL" => false,
        _ => null,
    };
}
