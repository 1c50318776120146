using System.Text.Json.Nodes;
using Oriel.Server.Access;
using Oriel.Server.Bundles.Format;
using Oriel.Server.Dashboards;
using Oriel.Server.Store;

namespace Oriel.Server.Bundles.Importing;

/// <summary>Imports what Superset's exports lack: macro files, row rules, tenant routes and embeds.</summary>
internal sealed class OwnFilesImport(ImportRun run, DatasetImport datasets)
{
    private static readonly RowShape<MacroFileEntity> MacrosShape =
        new(() => new MacroFileEntity { Name = "" }, file => new JsonObject { ["source"] = file.Source }, Needs: null);

    private static readonly RowShape<RowRuleEntity> RuleShape = new(AssetFormats.RowRule.Create, Describe, Needs: null);

    private static readonly RowShape<DatabaseEntity> RoutesShape =
        new(AssetFormats.Database.Create, database => database.Routes is null ? [] : OwnFiles.WriteRoutes(database.Routes), Needs: null);

    private static readonly RowShape<EmbedEntity> EmbedShape = new(() => new EmbedEntity(), Describe, Permission.SetEmbedded);

    public async Task RunAsync()
    {
        foreach (var asset in run.Bundle.Assets.Where(asset => asset.Kind >= AssetKind.Macros))
        {
            await (asset.Kind switch
            {
                AssetKind.Macros => ImportMacrosAsync(asset),
                AssetKind.RowRule => ImportRowRuleAsync(asset),
                AssetKind.Routes => ImportRoutesAsync(asset),
                _ => ImportEmbedAsync(asset),
            });
        }
    }

    private static JsonObject Describe(RowRuleEntity rule)
    {
        var content = OwnFiles.WriteRowRule(rule, [], []);
        content["roles"] = string.Join(',', rule.RoleIds.Order());
        content["dataset_uuids"] = string.Join(',', rule.DatasetIds.Order());
        return content;
    }

    private static JsonObject Describe(EmbedEntity embed) => new()
    {
        ["uuid"] = embed.Uuid.ToString(),
        ["dashboard_uuid"] = embed.DashboardId,
        ["allowed_domains"] = Nodes.ListOf(embed.AllowedDomains),
    };

    private async Task ImportMacrosAsync(BundleAsset asset)
    {
        var source = datasets.Relink(asset)["source"].AsText()!;
        var existing = run.Catalog.Table<MacroFileEntity>().FirstOrDefault(file => file.Name == asset.Name);
        await run.PutAsync(asset, existing, MacrosShape, file => (file.Name, file.Source) = (asset.Name, source));
    }

    private async Task ImportRowRuleAsync(BundleAsset asset)
    {
        run.Require(asset, viewer => viewer.IsAdmin, "Only an admin may import row rules, and without them the data would be unguarded.");
        var (wanted, roles, uuids) = OwnFiles.ReadRowRule(datasets.Relink(asset));
        foreach (var missing in uuids.Where(uuid => run.Find<DatasetEntity>(uuid) is null))
        {
            run.BrokenLink(asset, $"The rule guards the dataset {missing}, which is neither in the bundle nor here.");
        }

        // A bundle says nothing about datasets that it does not hold, so the rule goes on guarding those.
        var existing = run.Catalog.RowRules.Find(asset.Uuid);
        var held = run.Bundle.Of(AssetKind.Dataset).Select(dataset => dataset.Uuid).ToHashSet();
        var guarded = uuids.Select(uuid => run.Find<DatasetEntity>(uuid)).OfType<DatasetEntity>()
            .Concat(run.Catalog.Datasets.FindAll(existing?.DatasetIds ?? []).Where(dataset => !held.Contains(dataset.Uuid)));
        List<int> datasetIds = [.. guarded.Select(dataset => dataset.Id).Distinct()];
        var roleIds = new List<int>();
        foreach (var role in roles.Distinct(StringComparer.OrdinalIgnoreCase))
        {
            roleIds.Add((await RoleAsync(asset, role)).Id);
        }

        await run.PutAsync(asset, existing, RuleShape, rule =>
        {
            AssetFormats.RowRule.Read(AssetFormats.RowRule.Write(wanted), rule);
            (rule.FilterType, rule.RoleIds, rule.DatasetIds) = (wanted.FilterType, roleIds, datasetIds);
        });
    }

    private async Task<RoleEntity> RoleAsync(BundleAsset asset, string name)
    {
        var uuid = Bundle.UuidFor("role", name.ToUpperInvariant());
        if ((run.Catalog.FindRole(name) ?? run.Find<RoleEntity>(uuid)) is not { } role)
        {
            role = new RoleEntity { Name = name };
            run.Target.Add(role);
            run.Remember(uuid, role);
            await run.Target.SaveAsync();
            if (run.Catalog != Catalog.Empty)
            {
                run.Note(asset, $"There was no role '{name}', so it is made, with no users and no permissions.");
            }
        }

        return role;
    }

    private async Task ImportRoutesAsync(BundleAsset asset)
    {
        run.Require(asset, viewer => viewer.IsAdmin, "Only an admin may import tenant routes.");
        if (run.Find<DatabaseEntity>(asset.Uuid) is not { } database)
        {
            run.Problem(asset.Path, $"The database {asset.Uuid} is neither in the bundle nor here. Add its file.");
            return;
        }

        var table = OwnFiles.ReadRoutes(asset.Content);
        var routes = table.Routes.ToDictionary(route => route.Key, route =>
            database.Routes?.Routes.GetValueOrDefault(route.Key) is { } stored && Secrets.Matches(route.Value, stored)
                ? stored
                : route.Value);
        if (routes.Where(route => Secrets.IsMasked(route.Value)).Select(route => route.Key).ToList() is [var first, ..] masked)
        {
            run.Note(asset, $"{masked.Count} of the routes, such as '{first}', have no password. Write ${{NAME}} there to read an environment variable.");
        }

        List<string> before = [.. database.Routes?.Routes.Values ?? []];
        if (database.Routes is null && (run.Catalog.Databases.Find(database.Uuid) is null || run.Options.Replaces(asset)))
        {
            database = await run.Target.EditAsync(database);
            database.Routes = table with { Routes = routes };
            run.Record(asset, database, ImportAction.Created, []);
        }
        else
        {
            database = await run.PutAsync(asset, database, RoutesShape, row => row.Routes = table with { Routes = routes });
        }

        run.Variables.AddRange(VariableRead.In(asset, database.Routes?.Routes.Values.Except(before) ?? []));
    }

    private async Task ImportEmbedAsync(BundleAsset asset)
    {
        var uuid = asset.Content["dashboard_uuid"].AsUuid();
        if (run.Find<DashboardEntity>(uuid) is not { } dashboard)
        {
            run.BrokenLink(asset, $"The dashboard {uuid} is neither in the bundle nor here, so it is not embedded.");
            return;
        }

        run.Require(asset, viewer => viewer.Owns(dashboard), "You may not embed a dashboard that you do not own.");
        run.Require(asset, viewer => DashboardSharing.RequireMayShare(viewer, dashboard, "dashboard"));
        var sharesDashboard = run.Bundle.Of(AssetKind.Embed)
            .Any(other => other.Uuid != asset.Uuid && other.Content["dashboard_uuid"].AsUuid() == uuid);
        if (sharesDashboard || (run.Catalog.Embeds.Find(asset.Uuid) is { } same && same.DashboardId != dashboard.Id))
        {
            run.Problem(asset.Path, "A dashboard can have only one embed, and an embed only one dashboard. Remove the other one first.");
            return;
        }

        var domains = OwnFiles.ReadAllowedDomains(asset.Content);
        await run.PutAsync(
            asset,
            run.Find<EmbedEntity>(run.Catalog.EmbedOf(dashboard)?.Uuid),
            EmbedShape,
            embed => (embed.Uuid, embed.DashboardId, embed.AllowedDomains) = (asset.Uuid, dashboard.Id, domains));
    }
}
