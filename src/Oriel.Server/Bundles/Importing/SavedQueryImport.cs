using System.Text.Json.Nodes;
using Oriel.Server.Access;
using Oriel.Server.Bundles.Format;
using Oriel.Server.SqlLab;
using Oriel.Server.Store;

namespace Oriel.Server.Bundles.Importing;

/// <summary>Imports SQL Lab's saved queries. They become the importing user's.</summary>
internal sealed class SavedQueryImport(ImportRun run, DatasetImport datasets)
{
    private static readonly RowShape<SavedQueryEntity> Shape = new(AssetFormats.SavedQuery.Create, Describe, Permission.SqlLab);

    public async Task RunAsync()
    {
        foreach (var asset in run.Bundle.Of(AssetKind.SavedQuery))
        {
            var (content, existing) = (datasets.Relink(asset), run.Catalog.Table<SavedQueryEntity>().Find(asset.Uuid));
            var database = run.Find<DatabaseEntity>(content["database_uuid"].AsUuid());
            if (database is null)
            {
                run.BrokenLink(asset, "Its database is neither in the bundle nor here. Choose one when you open the query.");
            }

            run.Require(
                asset, viewer => database is null || viewer.CanSee(database), "You may not use its database. Ask an admin for access.");
            run.Require(
                asset,
                viewer => existing is null || SavedQueries.IsOwn(existing, viewer),
                "This query is already here, and is another user's.");
            await run.PutAsync(asset, existing, Shape, query =>
            {
                AssetFormats.SavedQuery.Read(content, query);
                query.DatabaseId = database?.Id ?? 0;
            });
        }
    }

    private static JsonObject Describe(SavedQueryEntity query) =>
        AssetFormats.SavedQuery.Write(query, new() { ["database_uuid"] = query.DatabaseId });
}
