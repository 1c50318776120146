namespace Oriel.Server.Bundles.Format;

/// <summary>Works out which dataset had which id on the server that a bundle came from. No file states it outright.</summary>
internal sealed class SourceIds
{
    private readonly ILookup<int?, Guid> byFileName;
    private readonly ILookup<int?, Guid?> byUse;

    public SourceIds(Bundle bundle)
    {
        byFileName = bundle.Of(AssetKind.Dataset).ToLookup(dataset => dataset.SourceId, dataset => dataset.Uuid);
        var charts = bundle.Of(AssetKind.Chart).Select(chart => (
            Id: ChartLinks.DatasetIdIn(chart.Content["params"].Unwrap()), Uuid: chart.Content["dataset_uuid"].AsUuid()));
        var filters = bundle.Of(AssetKind.Dashboard)
            .SelectMany(dashboard => DashboardLinks.Targets(dashboard.Content["metadata"].Unwrap()))
            .Select(target => (Id: target["datasetId"].AsId(), Uuid: target["datasetUuid"].AsUuid()));

        // A chart that was itself imported can still hold an id from yet another server; a file's name cannot.
        var named = bundle.Of(AssetKind.Dataset).Where(dataset => dataset.SourceId is not null).Select(dataset => dataset.Uuid).ToHashSet();
        byUse = charts.Concat(filters)
            .Where(use => use.Uuid is { } uuid && !named.Contains(uuid))
            .Distinct()
            .ToLookup(use => use.Id, use => use.Uuid);
    }

    /// <summary>Null if the bundle does not tell, or contradicts itself.</summary>
    public Guid? DatasetWith(int? id) => id is null ? null : (byFileName[id].ToList(), byUse[id].ToList()) switch
    {
        ([var only], _) => only,
        ([], [var only]) => only,
        _ => null,
    };
}
