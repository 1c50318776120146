using System.Text.Json.Nodes;
using Oriel.Dashboards.Filters;
using Oriel.Dashboards.Layouts;
using Oriel.Queries.Charts;
using Oriel.Server.Store;

namespace Oriel.Server.Viewing;

/// <summary>All that the page needs before it asks for data. Guests get it, so it holds no SQL.</summary>
/// <param name="Layout">A Markdown node's text is sanitised HTML.</param>
/// <param name="CrossScopes">Lists of charts. Most cross-filters share one.</param>
/// <param name="DrillColumns">By dataset id, the columns that this viewer may drill to. With none, there is no drilling.</param>
/// <param name="Problems">Stored parts that cannot be used. Only those who may edit are told.</param>
internal sealed record DashboardView(
    int Id,
    string Title,
    string? Description,
    bool IsPublished,
    string? CertifiedBy,
    string? Css,
    LayoutNode Layout,
    IReadOnlyList<ChartOnDashboard> Charts,
    IReadOnlyList<FilterView> Filters,
    IReadOnlyList<FilterDivider> Dividers,
    IReadOnlyList<IReadOnlySet<int>> CrossScopes,
    Dictionary<int, List<DrillColumn>> DrillColumns,
    int RefreshSeconds,
    Dictionary<string, string> LabelColors,
    bool HasVerticalBar,
    IReadOnlyList<string> Problems,
    ViewerRights Can);

internal sealed record ViewerRights(bool Edit, bool Download, bool SeeSql);

/// <param name="TimeKeys">Those of the selectable fields that hold times.</param>
internal sealed record ChartOnDashboard(
    int Id,
    string Name,
    string? DescriptionHtml,
    bool ShowsDescription,
    ChartView View,
    IReadOnlyList<string> TimeKeys,
    CrossFilterView? CrossFilter,
    int? DatasetId,
    bool IsAutoRefreshed,
    bool CanExplore);

/// <param name="Scope">A place in <see cref="DashboardView.CrossScopes"/>.</param>
internal sealed record CrossFilterView(int Color, int Scope);

/// <param name="AncestorIds">Every filter that narrows its options.</param>
/// <param name="Charts">The charts in its scope.</param>
/// <param name="Choices">The grains or time columns on offer.</param>
internal sealed record FilterView(
    string Id,
    string Name,
    FilterKind Kind,
    string? Description,
    string? Column,
    int Color,
    JsonNode? Default,
    bool DefaultsToFirst,
    bool IsInstant,
    bool IsRequired,
    bool IsMultiple,
    bool IsInverted,
    bool IsCreatable,
    bool HoldsTimes,
    RangeEnds Ends,
    string? BoxId,
    IReadOnlyList<string> AncestorIds,
    IReadOnlySet<int> Charts,
    IReadOnlyList<Choice>? Choices);

internal sealed record Choice(string Value, string Title);

/// <param name="IsDimension">A chart can be broken down by it.</param>
internal sealed record DrillColumn(string Name, string Title, bool IsDimension)
{
    public static DrillColumn Of(StoredColumn column) => new(
        column.ColumnName,
        string.IsNullOrEmpty(column.VerboseName) ? column.ColumnName : column.VerboseName,
        column is { IsActive: true, Groupby: true });
}
