using Oriel.Dashboards;
using Oriel.Dashboards.Filters;
using Oriel.Dashboards.Layouts;
using Oriel.Queries.Charts;
using Oriel.Queries.Datasets;
using Oriel.Queries.Model;
using Oriel.Server.Access;
using Oriel.Server.Store;
using Oriel.Sql;

namespace Oriel.Server.Viewing;

internal static class DashboardViews
{
    // Those that readers want most come first: day to year, and then from the hours downwards.
    private static readonly Choice[] Grains =
    [
        .. TimeGrains.All
            .OrderBy(grain => grain > TimeGrain.Year ? 2 : grain < TimeGrain.Day ? 1 : 0)
            .ThenByDescending(grain => grain.Seconds())
            .Select(grain => new Choice(grain.Code(), grain.DisplayName())),
    ];

    /// <summary>What is the same for every viewer is made once per stored dashboard.</summary>
    public static DashboardView Of(OpenDashboard open)
    {
        var (viewer, catalog, model) = (open.Viewer, open.Viewer.Catalog, open.Model);
        var shared = open.Through is null
            ? Describe(catalog, open.Entity, model)
            : catalog.Derived(open.Entity, (_, entity) => Describe(catalog, entity, model));
        var canEdit = viewer.User is not null && viewer.CanEdit(open.Entity);
        return shared with
        {
            Charts =
            [
                .. shared.Charts.Select(chart => chart with
                {
                    CanExplore = viewer.User is not null && viewer.CanOpen(catalog.Charts[chart.Id]),
                }),
            ],
            DrillColumns = DrillColumnsOf(open),
            Problems = canEdit ? model.Problems : [],
            Can = new ViewerRights(canEdit, viewer.Can(Permission.Download), viewer.SeesSql),
        };
    }

    private static Dictionary<int, List<DrillColumn>> DrillColumnsOf(OpenDashboard open) =>
        open.Viewer.Catalog.Datasets.FindAll(open.Model.Charts.Select(chart => chart.Dataset?.Id).OfType<int>().Distinct())
            .ToDictionary(dataset => dataset.Id, dataset => open.DrillColumns(dataset).ConvertAll(DrillColumn.Of));

    private static DashboardView Describe(Catalog catalog, DashboardEntity dashboard, DashboardModel model)
    {
        var scopes = model.Charts.Select(chart => model.FindCrossFilter(chart.Id)?.Covered).OfType<IReadOnlySet<int>>().Distinct().ToList();
        return new DashboardView(
            dashboard.Id,
            dashboard.Title,
            dashboard.Description,
            dashboard.Published,
            dashboard.CertifiedBy,
            dashboard.Css,
            WithText(model.Layout.Root, catalog),
            [.. model.Charts.Select(chart => Describe(chart, catalog.Charts[chart.Id], model, scopes))],
            [.. model.Filters.Select(filter => Describe(filter, model))],
            model.Dividers,
            scopes,
            [],
            model.Settings.RefreshSeconds,
            model.Settings.LabelColors,
            model.Settings.HasVerticalBar ?? model.Filters.Count(filter => filter.BoxId is null) > 8,
            [],
            new ViewerRights(false, false, false));
    }

    private static LayoutNode WithText(LayoutNode node, Catalog catalog) => node with
    {
        Children = [.. node.Children.Select(child => WithText(child, catalog))],
        Text = node.Kind switch
        {
            NodeKind.Markdown => Markup.ToHtml(node.Text),
            NodeKind.FilterBox => node.Text ?? catalog.Charts.Find(node.ChartId)?.Name,
            _ => node.Text,
        },
    };

    private static ChartOnDashboard Describe(DashboardChart chart, ChartEntity stored, DashboardModel model, List<IReadOnlySet<int>> scopes)
    {
        var view = ViewOf(chart);
        var source = view.Selectable.Count > 0 ? model.FindCrossFilter(chart.Id) : null;
        return new ChartOnDashboard(
            chart.Id,
            chart.Name,
            Markup.ToHtml(stored.Description),
            model.Settings.Described.Contains($"{chart.Id}"),
            view,
            [.. view.Selectable.Where(key => key == Query.TimestampLabel || chart.Dataset?.FindColumn(key)?.Kind == ColumnKind.Time)],
            source is null ? null : new CrossFilterView(source.Color, scopes.IndexOf(source.Covered)),
            chart.Dataset?.Id,
            !model.Settings.NotRefreshed.Contains(chart.Id),
            CanExplore: false);
    }

    /// <summary>A chart that cannot be described must not take the dashboard with it. Its data tells why.</summary>
    private static ChartView ViewOf(DashboardChart chart)
    {
        var none = new ChartView("none") { VizType = chart.Saved.VizType };
        try
        {
            return chart.Dataset is null ? none : chart.Saved.View(chart.Dataset);
        }
        catch (QueryException problem)
        {
            return none with { Notice = problem.GuestMessage };
        }
    }

    private static FilterView Describe(DashboardFilter filter, DashboardModel model)
    {
        var dataset = model.DatasetOf(filter);
        return new FilterView(
            filter.Id,
            filter.Name,
            filter.Kind,
            filter.Description,
            filter.Column,
            filter.Color ?? 0,
            FilterValueReader.Write(filter.Default),
            filter.DefaultsToFirst,
            filter.IsInstant,
            filter.IsRequired,
            filter.IsMultiple,
            filter.IsInverted,
            filter.IsCreatable,
            filter.Kind == FilterKind.Select && dataset?.FindColumn(filter.Column)?.Kind == ColumnKind.Time,
            filter.Ends,
            filter.BoxId,
            [.. model.Cascade.AncestorsOf(filter).Select(parent => parent.Id)],
            model.ChartsUnder(filter),
            filter.Kind switch
            {
                FilterKind.TimeGrain => Grains,
                FilterKind.TimeColumn => [.. dataset?.Columns.Where(column => column.Kind == ColumnKind.Time).Select(Titled) ?? []],
                _ => null,
            });
    }

    private static Choice Titled(DatasetColumn column) =>
        new(column.Name, string.IsNullOrEmpty(column.VerboseName) ? column.Name : column.VerboseName);
}
