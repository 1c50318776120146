using System.Globalization;
using System.Text.Json.Nodes;
using Oriel.Server.Access;
using Oriel.Server.Bundles.Files;
using Oriel.Server.Bundles.Format;
using Oriel.Server.Databases;
using Oriel.Server.Store;

namespace Oriel.Server.Bundles.Exporting;

/// <summary>Writes Superset's format. The files depend only on the assets: not on the time, the server or its ids.</summary>
internal sealed class BundleExporter
{
    private const int MaxNameLength = 60;

    private readonly ExportSelection selection;
    private readonly Catalog catalog;
    private readonly Func<string, bool> hasDataFile;
    private readonly Dictionary<int, int> datasetIds;
    private readonly Dictionary<int, int> chartIds;
    private readonly Dictionary<int, string> databaseNames = [];
    private readonly SortedDictionary<string, string> files = new(StringComparer.Ordinal);

    private BundleExporter(ExportSelection selection, Func<string, bool> hasDataFile)
    {
        this.selection = selection;
        this.hasDataFile = hasDataFile;
        catalog = selection.Viewer.Catalog;
        datasetIds = ExportIds.For(selection.Datasets);
        chartIds = ExportIds.For(selection.Charts);
    }

    /// <summary>The text of each file, by its path.</summary>
    /// <param name="hasDataFile">Whether a dataset's data file is where the export goes. Superset refuses a name that is no URL.</param>
    public static SortedDictionary<string, string> Export(ExportSelection selection, Func<string, bool>? hasDataFile = null)
    {
        var exporter = new BundleExporter(selection, hasDataFile ?? (_ => false));
        exporter.WriteAll();
        return exporter.files;
    }

    private static string Safe(string name)
    {
        var words = string.Concat(name.Normalize().Select(letter => char.IsLetterOrDigit(letter) || letter == '-' ? letter : ' '));
        var joined = string.Join('_', words.Split(' ', StringSplitOptions.RemoveEmptyEntries));
        return joined.Length == 0 ? "unnamed" : joined[..Math.Min(joined.Length, MaxNameLength)];
    }

    private static IEnumerable<(T Row, string FileName)> Numbered<T>(IReadOnlyCollection<T> rows, Func<T, string> name)
        where T : CatalogEntity
    {
        var numbers = ExportIds.For(rows);
        return rows.Select(row => (row, $"{Safe(name(row))}_{numbers[row.Id]}"));
    }

    private void WriteAll()
    {
        files["metadata.yaml"] = YamlWriter.Write(new JsonObject { ["type"] = selection.Type, ["version"] = "1.0.0" });

        // Scripts key passwords by a database's file, so it has no number unless two names would share one.
        var names = selection.Databases.ToLookup(database => Safe(database.Name), StringComparer.OrdinalIgnoreCase);
        foreach (var (database, numbered) in Numbered(selection.Databases, database => database.Name))
        {
            WriteDatabase(database, names[Safe(database.Name)].Count() == 1 ? Safe(database.Name) : numbered);
        }

        foreach (var (dataset, name) in Numbered(selection.Datasets, dataset => dataset.Name))
        {
            WriteDataset(dataset, name);
        }

        foreach (var (chart, name) in Numbered(selection.Charts, chart => chart.Name))
        {
            var content = AssetFormats.Chart.Describe(chart);
            ChartLinks.Rewrite(content, datasetIds.GetValueOrDefault(chart.DatasetId));
            if (content["query_context"] is { } context)
            {
                content["query_context"] = context.Sorted()!.ToText();
            }

            content["dataset_uuid"] = (catalog.Datasets.Find(chart.DatasetId)?.Uuid ?? Guid.Empty).ToString();
            Write(AssetKind.Chart, name, chart.Uuid, content);
        }

        foreach (var (dashboard, name) in Numbered(selection.Dashboards, dashboard => dashboard.Title))
        {
            WriteDashboard(dashboard, name);
        }

        foreach (var (query, name) in Numbered(selection.Queries, query => query.Label))
        {
            var content = AssetFormats.SavedQuery.Write(query);
            content["database_uuid"] = (catalog.Databases.Find(query.DatabaseId)?.Uuid ?? Guid.Empty).ToString();
            Write(AssetKind.SavedQuery, name, query.Uuid, content);
        }

        foreach (var (rule, name) in Numbered(selection.RowRules, rule => rule.Name))
        {
            var roles = catalog.Roles.FindAll(rule.RoleIds).Select(role => role.Name);
            var datasets = catalog.Datasets.FindAll(rule.DatasetIds).Where(selection.Datasets.Contains).Select(dataset => dataset.Uuid);
            Write(AssetKind.RowRule, name, rule.Uuid, OwnFiles.WriteRowRule(rule, roles, datasets));
        }

        foreach (var file in selection.Macros)
        {
            files[AssetKind.Macros.Folder() + file.Name] = Renumbered(new JsonObject { ["source"] = file.Source })["source"].AsText()!;
        }
    }

    private void WriteDatabase(DatabaseEntity database, string name)
    {
        databaseNames[database.Id] = name;
        var content = AssetFormats.Database.Describe(database);
        content["sqlalchemy_uri"] = DatabaseMask.Hide(database.Uri);
        content["extra"] ??= new JsonObject();
        Secrets.MaskSettings(content["extra"]);
        Secrets.MaskSettings(content["ssh_tunnel"]);
        Write(AssetKind.Database, name, database.Uuid, content);
        if (database.Routes is { } table && selection.Viewer.IsAdmin)
        {
            var routes = OwnFiles.WriteRoutes(
                table with { Routes = table.Routes.ToDictionary(route => route.Key, route => DatabaseMask.Hide(route.Value)) });
            routes["database_uuid"] = database.Uuid.ToString();
            Write(AssetKind.Routes, name, null, routes);
        }
    }

    private void WriteDataset(DatasetEntity dataset, string name)
    {
        var content = AssetFormats.Dataset.Describe(dataset);
        content["database_uuid"] = catalog.Databases[dataset.DatabaseId].Uuid.ToString();
        if (DataFiles.NameIn(content) is { } file && !hasDataFile(file))
        {
            content.Remove("data");
        }

        Write(AssetKind.Dataset, $"{databaseNames[dataset.DatabaseId]}/{name}", dataset.Uuid, content);
    }

    private void WriteDashboard(DashboardEntity dashboard, string name)
    {
        var content = AssetFormats.Dashboard.Describe(dashboard);
        var position = content["position"]?.DeepClone() as JsonObject ?? [];
        var metadata = content["metadata"]?.DeepClone() as JsonObject ?? [];
        var charts = catalog.Charts.FindAll(dashboard.ChartIds.Distinct()).ToDictionary(chart => chart.Id);
        var unplaced = charts.Values.ToHashSet();
        foreach (var place in DashboardLinks.ChartPlaces(position))
        {
            if (place.Remove("chartId", out var id) && charts.GetValueOrDefault(id.AsId() ?? 0) is { } chart)
            {
                (place["chartId"], place["uuid"]) = (chartIds[chart.Id], chart.Uuid.ToString());
                unplaced.Remove(chart);
            }
        }

        DashboardLinks.Place(position, unplaced.OrderBy(chart => chart.Uuid).Select(chart => (chartIds[chart.Id], chart.Uuid, chart.Name)));
        DashboardLinks.RewriteChartIds(
            metadata, text => int.TryParse(text, CultureInfo.InvariantCulture, out var id) && charts.ContainsKey(id) ? chartIds[id] : null);
        foreach (var target in DashboardLinks.Targets(metadata))
        {
            if (target.Remove("datasetId", out var id) && catalog.Datasets.Find(id.AsId()) is { } dataset)
            {
                target["datasetUuid"] = dataset.Uuid.ToString();
            }
        }

        metadata.Remove("positions");
        (content["position"], content["metadata"]) = (position, metadata);
        Write(AssetKind.Dashboard, name, dashboard.Uuid, content);
        if (catalog.EmbedOf(dashboard) is { } embed && selection.Viewer.Can(Permission.SetEmbedded))
        {
            var file = new JsonObject
            {
                ["dashboard_uuid"] = dashboard.Uuid.ToString(),
                ["allowed_domains"] = Nodes.ListOf(embed.AllowedDomains),
            };
            Write(AssetKind.Embed, name, embed.Uuid, file);
        }
    }

    private void Write(AssetKind kind, string name, Guid? uuid, JsonObject content)
    {
        content["version"] = "1.0.0";
        if (uuid is not null)
        {
            content["uuid"] = uuid.ToString();
        }

        files[$"{kind.Folder()}{name}.yaml"] = YamlWriter.Write(Renumbered(content));
    }

    private JsonObject Renumbered(JsonObject content)
    {
        TemplateLinks.Rewrite(content, id => datasetIds.TryGetValue(id, out var number) ? number : null);
        return content;
    }
}
