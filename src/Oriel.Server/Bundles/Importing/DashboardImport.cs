using System.Text.Json.Nodes;
using Oriel.Server.Access;
using Oriel.Server.Bundles.Format;
using Oriel.Server.Store;

namespace Oriel.Server.Bundles.Importing;

/// <summary>Imports dashboards, with every chart and dataset id in them changed to this server's.</summary>
internal sealed class DashboardImport(ImportRun run, DatasetImport datasets)
{
    private static readonly RowShape<DashboardEntity> Shape = new(AssetFormats.Dashboard.Create, Describe, Permission.WriteDashboards);

    private readonly Dictionary<string, Guid> slugs = run.Catalog.Dashboards
        .Where(dashboard => dashboard.Slug is not null && !run.Options.Leaving.Contains(dashboard))
        .ToDictionary(dashboard => dashboard.Slug!, dashboard => dashboard.Uuid);

    public async Task RunAsync()
    {
        foreach (var asset in run.Bundle.Of(AssetKind.Dashboard))
        {
            await ImportAsync(asset);
        }

        await run.Target.SaveAsync();
    }

    private static JsonObject Describe(DashboardEntity dashboard)
    {
        var content = AssetFormats.Dashboard.Describe(dashboard);
        content["charts"] = new JsonArray([.. dashboard.ChartIds.Order().Select(id => JsonValue.Create(id))]);
        return content;
    }

    private async Task ImportAsync(BundleAsset asset)
    {
        var content = datasets.Relink(asset);
        var position = content["position"].Unwrap() as JsonObject ?? [];
        var metadata = content["metadata"].Unwrap() as JsonObject ?? [];
        var (charts, ids) = LinkCharts(asset, position);
        metadata.Remove("positions");
        DashboardLinks.RewriteChartIds(metadata, id => ids.TryGetValue(id, out var mapped) ? mapped : null);
        foreach (var target in DashboardLinks.Targets(metadata))
        {
            LinkTarget(asset, target, charts);
        }

        if (content["roles"].Items().Any())
        {
            run.Note(asset, "Its roles are not imported, so whoever may read its data can open it. Give it roles here.");
        }

        content["position"] = position;
        content["metadata"] = metadata;
        content["slug"] = ClaimSlug(asset);
        await run.PutAsync(
            asset,
            run.Catalog.Dashboards.Find(asset.Uuid),
            Shape,
            dashboard => AssetFormats.Dashboard.Fill(dashboard, content).ChartIds = charts.ConvertAll(chart => chart.Id));
    }

    // Gives the dashboard's charts, and their ids here by each thing that the file calls them.
    private (List<ChartEntity> Charts, Dictionary<string, int> Ids) LinkCharts(BundleAsset asset, JsonObject position)
    {
        var charts = new List<ChartEntity>();
        var ids = new Dictionary<string, int>(StringComparer.OrdinalIgnoreCase);
        foreach (var place in DashboardLinks.ChartPlaces(position))
        {
            if (ChartAt(place) is not { } chart)
            {
                // Its old id would be some other chart's here.
                var name = place["sliceName"].AsText() ?? place["uuid"].AsText() ?? place["chartId"].AsText();
                run.BrokenLink(
                    asset, $"The chart '{name}' is neither in the bundle nor here, so its place stays empty. Add the chart's file.");
                place.Remove("chartId");
                continue;
            }

            ids.TryAdd(place["chartId"].AsText() ?? chart.Uuid.ToString(), chart.Id);
            ids.TryAdd(chart.Uuid.ToString(), chart.Id);
            place["chartId"] = chart.Id;
            place["uuid"] = chart.Uuid.ToString();
            charts.Add(chart);
        }

        var unplaced = asset.Charts.Select(uuid => run.Find<ChartEntity>(uuid)!).Except(charts).ToList();
        DashboardLinks.Place(position, unplaced.Select(chart => (chart.Id, chart.Uuid, chart.Name)));
        charts = [.. charts.Union(unplaced).OrderBy(chart => chart.Id)];
        charts.ForEach(chart => datasets.RequireReadable(asset, datasets.Of(chart)));
        return (charts, ids);
    }

    private ChartEntity? ChartAt(JsonObject place)
    {
        if (run.Find<ChartEntity>(place["uuid"].AsUuid()) is { } chart)
        {
            return chart;
        }

        // Early exports have no uuid in the layout, or one that the chart has since lost.
        var namesakes = run.Bundle.Of(AssetKind.Chart).Where(asset => asset.Name == place["sliceName"].AsText()).ToList();
        var sameId = (place["uuid"] is null ? run.Bundle.Of(AssetKind.Chart) : namesakes)
            .Where(asset => place["chartId"].AsId() is { } id && id == (asset.SourceId ?? asset.Content["params"].At("slice_id").AsId()))
            .ToList();
        return (sameId.Count == 0 && place["uuid"] is null ? namesakes : sameId) is [var only] ? run.Find<ChartEntity>(only.Uuid) : null;
    }

    private void LinkTarget(BundleAsset asset, JsonObject target, List<ChartEntity> charts)
    {
        var column = target["column"].At("name").AsText();
        bool Fits(DatasetEntity? dataset) =>
            dataset is not null && (column is null || dataset.Columns.Exists(own => own.ColumnName == column));

        var dataset = run.Find<DatasetEntity>(target["datasetUuid"].AsUuid());
        if (dataset is null && datasets.WithSourceId(target["datasetId"].AsId()) is var numbered && Fits(numbered))
        {
            dataset = numbered;
        }

        if (dataset is null)
        {
            var name = target.Parent?.Parent.At("name").AsText() ?? column;
            dataset = charts.Select(datasets.Of).FirstOrDefault(Fits);
            var outcome = dataset is null ? "It has no options until you choose one." : $"It takes its options from '{dataset.Name}'.";
            run.Note(asset, $"The dataset of the filter '{name}' is neither in the bundle nor here. {outcome}");
        }

        datasets.RequireReadable(asset, dataset);
        target.Remove("datasetId");
        if (dataset is not null)
        {
            target["datasetId"] = dataset.Id;
            target.Remove("datasetUuid");
        }
    }

    private string? ClaimSlug(BundleAsset asset)
    {
        var slug = asset.Content["slug"].AsText()?.Trim();
        if (string.IsNullOrEmpty(slug))
        {
            return null;
        }

        if (slugs.TryAdd(slug, asset.Uuid) || slugs[slug] == asset.Uuid)
        {
            return slug;
        }

        run.Note(asset, $"Another dashboard has the slug '{slug}', so this one does not get it.");
        return run.Catalog.Dashboards.Find(asset.Uuid)?.Slug;
    }
}
