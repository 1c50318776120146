using Oriel.Dashboards.Filters;
using Oriel.Dashboards.Layouts;

namespace Oriel.Dashboards.Editing;

/// <summary>
/// Turns the scope selector's ticks into the rule with the fewest roots and exclusions that reaches exactly those charts.
/// </summary>
internal static class SmallestScope
{
    public static Scope Of(Layout layout, IReadOnlySet<int> ticked) =>
        // On a dashboard that has no charts yet, nothing was left out.
        ChartsUnder(layout.Root).Any() ? Of(layout.Root, ticked) : Scope.Everything;

    // Only the root and tabs become roots: an author sees no rows or columns in the selector, and moves charts between them freely.
    private static Scope Of(LayoutNode area, IReadOnlySet<int> ticked)
    {
        var charts = ChartsUnder(area).Distinct().ToList();
        if (!charts.Any(ticked.Contains))
        {
            return new Scope([], []);
        }

        var whole = new Scope([area.Id], [.. charts.Where(chart => !ticked.Contains(chart))]);
        var parts = PartsOf(area).ToList();
        if (whole.Excluded.Count == 0 || parts.Any(part => part is { Kind: NodeKind.Chart, ChartId: { } id } && ticked.Contains(id)))
        {
            return whole;
        }

        var tabs = parts.Where(part => part.Kind == NodeKind.Tab).Select(tab => Of(tab, ticked)).ToList();
        var byTab = new Scope([.. tabs.SelectMany(tab => tab.Roots)], [.. tabs.SelectMany(tab => tab.Excluded).Distinct()]);

        // A tie goes to the rule with one root: who unticks one chart means all but that one, even if it is alone in its tab.
        return SizeOf(whole) <= SizeOf(byTab) ? whole : byTab;
    }

    private static int SizeOf(Scope scope) => scope.Roots.Count + scope.Excluded.Count;

    private static IEnumerable<int> ChartsUnder(LayoutNode node) =>
        node.Walk().Where(inner => inner.Kind == NodeKind.Chart).Select(chart => chart.ChartId).OfType<int>();

    /// <summary>The charts and tabs that stand directly in an area, whatever rows and columns hold them.</summary>
    private static IEnumerable<LayoutNode> PartsOf(LayoutNode area) =>
        area.Children.SelectMany(child => child.Kind is NodeKind.Chart or NodeKind.Tab ? [child] : PartsOf(child));
}
