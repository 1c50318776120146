using System.Text.Json;
using Oriel.Queries.Charts;

namespace Oriel.Dashboards.Layouts;

/// <summary>Reads Superset's <c>position</c>. Real ones name children that are gone, so whatever can be shown is kept.</summary>
internal sealed class LayoutReader
{
    public const int MaxDepth = 24;

    private const int DefaultWidth = 4;
    private const int DefaultHeight = 50;
    private const int MaxHeight = 1000;

    private readonly Dictionary<string, JsonElement> stored = [];
    private readonly HashSet<string> placed = [Layout.RootId];
    private readonly IReadOnlySet<int> filterBoxes;
    private readonly List<string> problems;

    private LayoutReader(JsonElement position, IReadOnlySet<int> filterBoxes, List<string> problems)
    {
        this.filterBoxes = filterBoxes;
        this.problems = problems;
        foreach (var entry in new ChartParams(position).Properties.Where(entry => entry.Value.ValueKind == JsonValueKind.Object))
        {
            stored[entry.Name] = entry.Value;
        }
    }

    /// <param name="chartIds">The dashboard's charts. Those without a place get one at the end, as in Superset.</param>
    /// <param name="filterBoxes">Which of them are legacy filter boxes.</param>
    /// <param name="problems">Gets a sentence for each part that is left out.</param>
    public static Layout Read(JsonElement position, IEnumerable<int> chartIds, IReadOnlySet<int> filterBoxes, List<string> problems)
    {
        var reader = new LayoutReader(position, filterBoxes, problems);
        var root = reader.ReadRoot();
        var rows = chartIds.Except(root.Walk().Select(node => node.ChartId).OfType<int>())
            .Chunk(Layout.Columns / DefaultWidth)
            .Select(reader.NewRow)
            .ToList();
        return new Layout(rows.Count == 0 ? root : Append(root, rows));
    }

    private LayoutNode ReadRoot()
    {
        var named = new ChartParams(stored.GetValueOrDefault(Layout.RootId)).Texts("children");
        var children = ReadChildren(named.Count > 0 ? named : [Layout.GridId], 1);
        return new LayoutNode(Layout.RootId, NodeKind.Root)
        {
            Children = children.Count > 0 ? children : [new LayoutNode(Layout.GridId, NodeKind.Grid)],
        };
    }

    private List<LayoutNode> ReadChildren(IReadOnlyList<string> ids, int depth)
    {
        var children = new List<LayoutNode>();
        foreach (var id in ids.Where(stored.ContainsKey))
        {
            if (depth > MaxDepth)
            {
                problems.Add($"The component '{id}' is nested more than {MaxDepth} deep and is not shown. Move it further out.");
            }
            else if (placed.Add(id))
            {
                children.Add(ReadNode(id, depth));
            }
            else
            {
                problems.Add($"The component '{id}' is listed in more than one place and is shown only in the first.");
            }
        }

        return children;
    }

    private LayoutNode ReadNode(string id, int depth)
    {
        var node = new ChartParams(stored[id]);
        var meta = node.Nested("meta");
        var chartId = node.Text("type") == "CHART" ? meta.Count("chartId") : null;
        var kind = KindOf(node.Text("type"), meta, chartId);
        var holdsOthers = kind is NodeKind.Grid or NodeKind.Tabs or NodeKind.Tab or NodeKind.Row or NodeKind.Column;
        var hasSize = kind is NodeKind.Chart or NodeKind.Markdown or NodeKind.FilterBox or NodeKind.Unknown;
        var children = holdsOthers ? ReadChildren(node.Texts("children"), depth + 1) : [];
        return new LayoutNode(id, kind)
        {
            Children = kind == NodeKind.Tabs ? [.. children.Where(child => child.Kind == NodeKind.Tab)] : children,
            Width = Math.Min(meta.Count("width") ?? (hasSize || kind == NodeKind.Column ? DefaultWidth : Layout.Columns), Layout.Columns),
            Height = hasSize ? Math.Min(meta.Count("height") ?? DefaultHeight, MaxHeight) : 0,
            Text = kind switch
            {
                _ when chartId is not null => meta.Text("sliceNameOverride"),
                NodeKind.Markdown => meta.Text("code"),
                NodeKind.Tab => meta.Text("text") ?? meta.Text("defaultText"),
                _ => meta.Text("text"),
            },
            ChartId = chartId,
            HasBackground = meta.Text("background") == "BACKGROUND_WHITE",
            HeaderSize = meta.Text("headerSize") switch
            {
                "SMALL_HEADER" => HeaderSize.Small,
                "LARGE_HEADER" => HeaderSize.Large,
                _ => HeaderSize.Medium,
            },
        };
    }

    private NodeKind KindOf(string? type, ChartParams meta, int? chartId) => type switch
    {
        "GRID" => NodeKind.Grid,
        "TABS" => NodeKind.Tabs,
        "TAB" => NodeKind.Tab,
        "ROW" => NodeKind.Row,
        "COLUMN" => NodeKind.Column,
        "CHART" => chartId is { } id && filterBoxes.Contains(id) ? NodeKind.FilterBox : NodeKind.Chart,
        "MARKDOWN" => meta.Flag("filterBox") ? NodeKind.FilterBox : NodeKind.Markdown,
        "HEADER" => NodeKind.Header,
        "DIVIDER" => NodeKind.Divider,
        _ => NodeKind.Unknown,
    };

    private LayoutNode NewRow(int[] chartIds) => new($"ROW-unplaced-{chartIds[0]}", NodeKind.Row)
    {
        Children =
        [
            .. chartIds.Select(id => new LayoutNode($"CHART-unplaced-{id}", filterBoxes.Contains(id) ? NodeKind.FilterBox : NodeKind.Chart)
            {
                ChartId = id,
                Width = DefaultWidth,
                Height = DefaultHeight,
            }),
        ],
    };

    /// <summary>Adds rows to the grid, or to the first of the top tabs.</summary>
    private static LayoutNode Append(LayoutNode node, List<LayoutNode> rows) =>
        node is { Kind: NodeKind.Root or NodeKind.Tabs, Children: [var first, ..] } && CanHoldRows(first)
            ? node with { Children = [Append(first, rows), .. node.Children.Skip(1)] }
            : node with { Children = [.. node.Children, .. rows] };

    private static bool CanHoldRows(LayoutNode node) =>
        node is { Kind: NodeKind.Grid or NodeKind.Tab } or { Kind: NodeKind.Tabs, Children.Count: > 0 };
}
