using Oriel.Server.Access;
using Oriel.Server.Store;

namespace Oriel.Server.Marks;

/// <summary>Anything that can be searched for, starred or recently opened.</summary>
/// <param name="Path">Its page, under Oriel's root.</param>
internal sealed record Item(ItemKind Kind, int Id, string Title, string Path, string? Description, DateTime ChangedOn)
{
    /// <summary>A chart's dataset, a dataset's database, or a database's engine.</summary>
    public string? Source { get; init; }

    public string? VizType { get; init; }

    public bool IsFavorite { get; init; }

    public DateTime? ViewedOn { get; init; }

    /// <summary>Null if it is gone, or the viewer may not open it.</summary>
    public static Item? Find(Viewer viewer, ItemKind kind, int id)
    {
        var catalog = viewer.Catalog;
        return kind switch
        {
            ItemKind.Dashboard when catalog.Dashboards.Find(id) is { } row && viewer.CanOpen(row) =>
                new(kind, id, row.Title, $"/dashboard/{row.Slug ?? $"{id}"}", row.Description, row.ChangedOn),
            ItemKind.Chart when catalog.Charts.Find(id) is { } row && viewer.CanOpen(row) =>
                new(kind, id, row.Name, $"/explore?slice_id={id}", row.Description, row.ChangedOn)
                {
                    Source = catalog.Datasets.Find(row.DatasetId)?.Name,
                    VizType = row.VizType,
                },
            ItemKind.Dataset when catalog.Datasets.Find(id) is { } row && viewer.Can(Permission.ReadDatasets) && viewer.CanRead(row) =>
                new(kind, id, row.Name, $"/datasets/{id}", row.Description, row.ChangedOn)
                {
                    Source = catalog.Databases[row.DatabaseId].Name,
                },
            ItemKind.Database when catalog.Databases.Find(id) is { } row && viewer.Can(Permission.ReadDatabases) && viewer.CanSee(row) =>
                new(kind, id, row.Name, $"/databases/{id}", null, row.ChangedOn) { Source = row.Backend },
            _ => null,
        };
    }

    public static IEnumerable<Item> All(Viewer viewer)
    {
        var catalog = viewer.Catalog;
        IEnumerable<Item> Of(ItemKind kind, IEnumerable<AssetEntity> rows) => rows.Select(row => Find(viewer, kind, row.Id)).OfType<Item>();

        return Of(ItemKind.Dashboard, catalog.Dashboards.Where(viewer.IsListed))
            .Concat(Of(ItemKind.Chart, catalog.Charts))
            .Concat(Of(ItemKind.Dataset, catalog.Datasets))
            .Concat(Of(ItemKind.Database, catalog.Databases));
    }
}
