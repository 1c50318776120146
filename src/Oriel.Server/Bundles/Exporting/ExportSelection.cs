using Oriel.Server.Access;
using Oriel.Server.Bundles.Format;
using Oriel.Server.Rest;
using Oriel.Server.SqlLab;
using Oriel.Server.Store;

namespace Oriel.Server.Bundles.Exporting;

/// <summary>What goes into an export: the assets that were asked for, and everything that they need.</summary>
/// <param name="type">For <c>metadata.yaml</c>.</param>
internal sealed class ExportSelection(Viewer viewer, string type)
{
    public Viewer Viewer => viewer;

    public string Type => type;

    public HashSet<DatabaseEntity> Databases { get; } = [];

    public HashSet<DatasetEntity> Datasets { get; } = [];

    public HashSet<ChartEntity> Charts { get; } = [];

    public HashSet<DashboardEntity> Dashboards { get; } = [];

    public HashSet<SavedQueryEntity> Queries { get; } = [];

    public HashSet<RowRuleEntity> RowRules { get; } = [];

    public HashSet<MacroFileEntity> Macros { get; } = [];

    private Catalog Catalog => viewer.Catalog;

    /// <summary>All that the viewer may take.</summary>
    public static ExportSelection Everything(Viewer viewer)
    {
        var catalog = viewer.Catalog;
        var selection = new ExportSelection(viewer, "assets");
        bool MayTake(ChartEntity chart) => catalog.Datasets.Find(chart.DatasetId) is not { } dataset || viewer.CanRead(dataset);

        selection.Databases.UnionWith(catalog.Databases.Where(viewer.CanSee));
        selection.Add(catalog.Datasets.Where(viewer.CanRead));
        selection.Add(catalog.Charts.Where(chart => viewer.CanOpen(chart) && MayTake(chart)));
        selection.Add(
            catalog.Dashboards.Where(dashboard => viewer.CanOpen(dashboard) && catalog.Charts.FindAll(dashboard.ChartIds).All(MayTake)));
        selection.Add(catalog.Table<SavedQueryEntity>().Where(query => viewer.Can(Permission.SqlLab) && SavedQueries.IsOwn(query, viewer)));
        if (viewer.IsAdmin)
        {
            selection.RowRules.UnionWith(catalog.RowRules);
            selection.Macros.UnionWith(catalog.Table<MacroFileEntity>());
        }

        return selection;
    }

    public ExportSelection Add(IEnumerable<DatabaseEntity> databases)
    {
        foreach (var database in databases.Where(Databases.Add))
        {
            Add(Catalog.Datasets.Where(dataset => dataset.DatabaseId == database.Id && viewer.CanRead(dataset)));
        }

        return this;
    }

    public ExportSelection Add(IEnumerable<DatasetEntity> datasets)
    {
        var waiting = new Queue<DatasetEntity>(datasets);
        while (waiting.TryDequeue(out var dataset))
        {
            if (!viewer.CanRead(dataset))
            {
                throw ApiException.Forbidden("The export needs a dataset that you may not read.");
            }

            if (Datasets.Add(dataset))
            {
                Databases.Add(Catalog.Databases[dataset.DatabaseId]);
                var named = TemplateLinks.IdsIn(AssetFormats.Dataset.Describe(dataset)).Concat(AddGuardsAndMacros(dataset));
                Readable(named).ForEach(waiting.Enqueue);
            }
        }

        return this;
    }

    public ExportSelection Add(IEnumerable<ChartEntity> charts)
    {
        foreach (var chart in charts.Where(Charts.Add))
        {
            Add(Catalog.Datasets.FindAll([chart.DatasetId]).Concat(Readable(TemplateLinks.IdsIn(AssetFormats.Chart.Describe(chart)))));
        }

        return this;
    }

    public ExportSelection Add(IEnumerable<DashboardEntity> dashboards)
    {
        foreach (var dashboard in dashboards.Where(Dashboards.Add))
        {
            var content = AssetFormats.Dashboard.Describe(dashboard);
            var filtered = DashboardLinks.Targets(content["metadata"]).Select(target => target["datasetId"].AsId()).OfType<int>();
            Add(Catalog.Charts.FindAll(dashboard.ChartIds));
            Add(Readable(filtered.Concat(TemplateLinks.IdsIn(content))));
        }

        return this;
    }

    public ExportSelection Add(IEnumerable<SavedQueryEntity> queries)
    {
        foreach (var query in queries.Where(Queries.Add))
        {
            Databases.UnionWith(Catalog.Databases.FindAll([query.DatabaseId]).Where(viewer.CanSee));
            Add(Readable(TemplateLinks.IdsIn(AssetFormats.SavedQuery.Write(query))));
        }

        return this;
    }

    private List<DatasetEntity> Readable(IEnumerable<int> ids) => [.. Catalog.Datasets.FindAll(ids).Where(viewer.CanRead)];

    // Gives the datasets that their templates name.
    private List<int> AddGuardsAndMacros(DatasetEntity dataset)
    {
        if (!viewer.IsAdmin)
        {
            return [];
        }

        var rules = Catalog.RowRules.Where(rule => rule.DatasetIds.Contains(dataset.Id)).Where(RowRules.Add).Select(rule => rule.Clause);
        var macros = Catalog.Table<MacroFileEntity>().Where(Macros.Add).Select(file => file.Source);
        return TemplateLinks.IdsIn(new() { ["templates"] = Nodes.ListOf(rules.Concat(macros)) });
    }
}
