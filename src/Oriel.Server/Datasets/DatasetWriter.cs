using Oriel.Queries.Model;
using Oriel.Server.Access;
using Oriel.Server.Data;
using Oriel.Server.Rest;
using Oriel.Server.Store;

namespace Oriel.Server.Datasets;

/// <summary>Saves datasets with their columns. The database is asked before the store's turn is taken, since it may be slow.</summary>
internal sealed class DatasetWriter(ColumnDiscovery discovery)
{
    public async Task<DatasetEntity> CreateAsync(DatasetRequest request, Viewer viewer, OrielDb db, CancellationToken ct)
    {
        var draft = request.Create(viewer);
        var found = request.Columns is null ? await DiscoverAsync(draft, viewer, ct) : null;
        return await db.CreateAsync(viewer, current => Take(request.Create(current), found));
    }

    public async Task<Saved<DatasetRequest>> UpdateAsync(
        int id, DatasetRequest request, bool overrideColumns, Viewer viewer, OrielDb db, CancellationToken ct)
    {
        var draft = Owned(id, viewer).Copy();
        var (found, warning) = ((List<StoredColumn>?)null, (string?)null);
        try
        {
            // A dbt sync learns of a model's new columns only through override_columns.
            var hasNewSource = request.Apply(draft, viewer, overrideColumns);
            found = overrideColumns || (hasNewSource && request.Columns is null) ? await discovery.DiscoverAsync(viewer, draft, ct) : null;
        }
        catch (QueryException error) when (!error.IsForbidden)
        {
            // Scripts point a dataset at a table before that exists, which Superset allows.
            warning = $"Saved, but the columns cannot be read from the database. {error.MessageWithHint}";
        }

        var saved = await db.UpdateAsync<DatasetEntity>(viewer, id, (dataset, current) =>
        {
            current.RequireOwner(dataset);
            request.Apply(dataset, current, overrideColumns);
            Take(dataset, found);
        });
        return saved.Echo(request) with { Warning = warning };
    }

    public async Task<MessageResponse> RefreshAsync(int id, Viewer viewer, OrielDb db, CancellationToken ct)
    {
        var found = await DiscoverAsync(Owned(id, viewer), viewer, ct);
        await db.UpdateAsync<DatasetEntity>(viewer, id, (dataset, _) => Take(dataset, found));
        return MessageResponse.Ok;
    }

    private async Task<List<StoredColumn>> DiscoverAsync(DatasetEntity dataset, Viewer viewer, CancellationToken ct)
    {
        try
        {
            return await discovery.DiscoverAsync(viewer, dataset, ct);
        }
        catch (QueryException error) when (DataErrors.Status(error) == 400)
        {
            throw ApiException.BrokenRule(dataset.IsVirtual ? "sql" : "table_name", error.MessageWithHint);
        }
    }

    private static DatasetEntity Owned(int id, Viewer viewer)
    {
        var dataset = viewer.OpenDataset(id);
        viewer.RequireOwner(dataset);
        return dataset;
    }

    private static DatasetEntity Take(DatasetEntity dataset, List<StoredColumn>? found)
    {
        if (found is not null)
        {
            dataset.Columns = ColumnDiscovery.Merge(dataset.Columns, found);
            var main = dataset.Columns.Find(column => column.ColumnName == dataset.MainDttmCol)
                ?? dataset.Columns.Find(column => column.IsDttm);
            dataset.MainDttmCol = main?.ColumnName;
        }

        return dataset;
    }
}
