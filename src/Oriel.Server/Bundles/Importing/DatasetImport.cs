using System.Text.Json.Nodes;
using Oriel.Server.Access;
using Oriel.Server.Bundles.Format;
using Oriel.Server.Datasets;
using Oriel.Server.Store;

namespace Oriel.Server.Bundles.Importing;

/// <summary>Imports datasets and the charts on them, and from then on translates the bundle's dataset ids.</summary>
internal sealed class DatasetImport(ImportRun run)
{
    private static readonly RowShape<DatasetEntity> DatasetShape = new(AssetFormats.Dataset.Create, Describe, Permission.WriteDatasets);
    private static readonly RowShape<ChartEntity> ChartShape = new(AssetFormats.Chart.Create, Describe, Permission.WriteCharts);

    private readonly SourceIds sourceIds = new(run.Bundle);
    private readonly Dictionary<int, DatasetEntity> byId = [];

    public async Task RunAsync()
    {
        await ImportDatasetsAsync();
        foreach (var chart in run.Bundle.Of(AssetKind.Chart))
        {
            await ImportChartAsync(chart);
        }

        await run.Target.SaveAsync();
    }

    public DatasetEntity? WithSourceId(int? id) => run.Find<DatasetEntity>(sourceIds.DatasetWith(id));

    public DatasetEntity? Of(ChartEntity chart) => byId.GetValueOrDefault(chart.DatasetId) ?? run.Catalog.Datasets.Find(chart.DatasetId);

    /// <summary>A copy of the file in which templates name datasets by their ids here.</summary>
    public JsonObject Relink(BundleAsset asset)
    {
        var content = asset.Content.Copy();
        var isComputed = TemplateLinks.Rewrite(content, id =>
        {
            var dataset = WithSourceId(id);
            if (dataset is null)
            {
                run.Note(
                    asset, $"A template names dataset {id}, and the bundle does not tell which that is. Put in the id that it has here.");
            }

            return dataset?.Id;
        });
        if (isComputed)
        {
            run.Note(
                asset,
                "A template computes the id that it gives to dataset(), so the id was not changed. Make sure that it is right here.");
        }

        return content;
    }

    public void RequireReadable(BundleAsset asset, DatasetEntity? dataset)
    {
        if (dataset is not null && run.Catalog.Datasets.Find(dataset.Uuid) is { } known)
        {
            run.Require(asset, viewer => viewer.CanRead(known), "It uses a dataset that you may not read. Ask an admin for access.");
        }
    }

    private static JsonObject Describe(DatasetEntity dataset)
    {
        var content = AssetFormats.Dataset.Describe(dataset);
        content["database_uuid"] = dataset.DatabaseId;
        return content;
    }

    private static JsonObject Describe(ChartEntity chart)
    {
        var content = AssetFormats.Chart.Describe(chart);
        ChartLinks.Rewrite(content, 0);
        content["dataset_uuid"] = chart.DatasetId;
        return content;
    }

    // New datasets are saved first, since a template can name a dataset that has no id yet.
    private async Task ImportDatasetsAsync()
    {
        var assets = run.Bundle.Of(AssetKind.Dataset).ToLookup(asset => run.Catalog.Datasets.Find(asset.Uuid) is null);
        var created = assets[true].Select(asset => (asset, run.Create(asset, DatasetShape, row => Fill(row, asset, asset.Content))))
            .ToList();
        await run.Target.SaveAsync();
        foreach (var (asset, row) in created)
        {
            RequireAllowed(asset, row, existing: null);
            var relinked = Relink(asset);
            if (!JsonNode.DeepEquals(relinked, asset.Content))
            {
                Fill(row, asset, relinked);
            }

            byId[row.Id] = row;
        }

        foreach (var asset in assets[false])
        {
            var (existing, content) = (run.Catalog.Datasets.Find(asset.Uuid), Relink(asset));
            var row = await run.PutAsync(asset, existing, DatasetShape, row => Fill(row, asset, content));
            if (row != existing)
            {
                RequireAllowed(asset, row, existing);
            }

            byId[row.Id] = row;
        }
    }

    private void Fill(DatasetEntity row, BundleAsset asset, JsonObject content) =>
        AssetFormats.Dataset.Fill(row, content).DatabaseId = DatabaseOf(asset).Id;

    private DatabaseEntity DatabaseOf(BundleAsset dataset) => run.Find<DatabaseEntity>(dataset.Content["database_uuid"].AsUuid())!;

    // Whoever owns a dataset may read it, so making one must not reach further than the user already does.
    private void RequireAllowed(BundleAsset asset, DatasetEntity dataset, DatasetEntity? existing)
    {
        var database = DatabaseOf(asset);
        run.Require(
            asset,
            viewer => DatasetSource.IsOpenTo(viewer, dataset, database),
            $"You may not make this dataset on '{database.Name}'. Ask an admin for access to that database.");
        if (existing is not null && DatasetSource.Of(existing) != DatasetSource.Of(dataset))
        {
            run.Require(asset, viewer => DatasetSource.RequireUnguarded(existing, viewer));
        }

        if (existing is null || DatasetSource.Of(existing) != DatasetSource.Of(dataset))
        {
            run.Require(asset, viewer => DatasetSource.RequirePlainTable(dataset, database, viewer));
        }

        run.Require(asset, viewer => DatasetExpressions.RequireReadable(dataset, database, viewer));
    }

    private async Task ImportChartAsync(BundleAsset asset)
    {
        var uuid = asset.Content["dataset_uuid"].AsUuid();
        var dataset = run.Find<DatasetEntity>(uuid);
        if (dataset is null)
        {
            run.BrokenLink(
                asset, $"Its dataset {uuid} is neither in the bundle nor here. Add the dataset's file, or choose another for the chart.");
        }

        RequireReadable(asset, dataset);
        var content = Relink(asset);
        ChartLinks.Rewrite(content, dataset?.Id ?? 0);
        await run.PutAsync(
            asset, run.Catalog.Charts.Find(asset.Uuid), ChartShape, chart =>
                AssetFormats.Chart.Fill(chart, content).DatasetId = dataset?.Id ?? 0);
    }
}
