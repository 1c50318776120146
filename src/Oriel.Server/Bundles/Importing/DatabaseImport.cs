using System.Text.Json.Nodes;
using Oriel.Server.Access;
using Oriel.Server.Bundles.Format;
using Oriel.Server.Databases;
using Oriel.Server.Store;
using Oriel.Server.Tenants;

namespace Oriel.Server.Bundles.Importing;

/// <summary>Finds a connection for each database that the bundle holds or only names.</summary>
internal sealed class DatabaseImport(ImportRun run)
{
    /// <summary>The URI of a database that a bundle names without holding it. No driver answers to it.</summary>
    public const string Unconnected = "unconnected://";

    private static readonly RowShape<DatabaseEntity> Shape = new(AssetFormats.Database.Create, Describe, Permission.WriteDatabases);

    private readonly ILookup<Guid, BundleAsset> datasets = run.Bundle.Of(AssetKind.Dataset)
        .ToLookup(dataset => dataset.Content["database_uuid"].AsUuid()!.Value);

    private readonly Dictionary<string, DatabaseEntity> byName = run.Catalog.Databases.ToDictionary(database => database.Name);

    public async Task RunAsync()
    {
        var held = run.Bundle.Of(AssetKind.Database).ToList();
        var named = datasets.Where(group => !held.Exists(database => database.Uuid == group.Key)).Select(StandIn).ToList();
        var known = held.Concat(named).SelectMany(KeysOf).ToHashSet();
        foreach (var key in run.Options.Connections.Keys.Union(run.Options.Passwords.Keys.Where(_ => run.Options.Viewer is null))
            .Where(key => !known.Contains(key)))
        {
            run.Problem(
                "", $"The bundle has no database '{key}'. It has: {string.Join(", ", held.Concat(named).Select(item => item.Name))}.");
        }

        foreach (var database in held)
        {
            Settle(database, await ImportAsync(database), DatabaseMask.Hide(database.Content["sqlalchemy_uri"].AsText()!));
        }

        foreach (var database in named)
        {
            Settle(database, Resolve(database), null);
        }

        await run.Target.SaveAsync();
    }

    private static JsonObject Describe(DatabaseEntity database)
    {
        var content = AssetFormats.Database.Describe(database);
        content["sqlalchemy_uri"] = database.Uri;
        return content;
    }

    private static string[] KeysOf(BundleAsset database) => [database.Path, database.Uuid.ToString(), database.Name];

    private static string? Choice(IReadOnlyDictionary<string, string> choices, BundleAsset database) =>
        KeysOf(database).Select(choices.GetValueOrDefault).FirstOrDefault(choice => !string.IsNullOrEmpty(choice));

    // An export puts a dataset in a folder that is named after its database.
    private static BundleAsset StandIn(IGrouping<Guid, BundleAsset> group)
    {
        var first = group.First();
        var name = first.DatabaseName
            ?? (first.Path.Split('/') is [_, var folder, _, ..] ? folder : $"Database {group.Key.ToString()[..8]}");
        return new BundleAsset(AssetKind.Database, first.Path, group.Key, name, []);
    }

    private void Settle(BundleAsset asset, DatabaseEntity row, string? address)
    {
        run.Remember(asset.Uuid, row);
        byName[row.Name] = row;
        run.Databases.Add(new ImportedDatabase(
            asset.Uuid,
            asset.Name,
            address,
            row.Name,
            run.Catalog.Databases.Find(row.Uuid) is null,
            row.Uri != Unconnected,
            Secrets.IsMasked(row.Uri)));
    }

    private async Task<DatabaseEntity> ImportAsync(BundleAsset asset)
    {
        var existing = run.Catalog.Databases.Find(asset.Uuid);
        if ((Chosen(asset) ?? UsedBefore(asset) ?? (existing is null ? byName.GetValueOrDefault(asset.Name) : null)) is { } other)
        {
            return other;
        }

        var content = asset.Content.Copy();
        Secrets.MaskSettings(content["extra"]);
        Secrets.MaskSettings(content["ssh_tunnel"]);
        if (existing is not null && byName.GetValueOrDefault(asset.Name) is { } namesake && namesake.Uuid != existing.Uuid)
        {
            run.Note(asset, $"Another connection is called '{asset.Name}', so this one keeps the name '{existing.Name}'.");
            content["database_name"] = existing.Name;
        }

        var (uri, before) = (UriOf(asset, existing), existing?.Uri);
        var row = await run.PutAsync(asset, existing, Shape, database => AssetFormats.Database.Fill(database, content).Uri = uri);
        run.Require(asset, viewer => TenantRouter.RequireMayWrite(viewer, row.Uri, before, "sqlalchemy_uri"));
        run.Variables.AddRange(VariableRead.In(asset, row.Uri == before ? [] : [row.Uri]));
        if (row.ImpersonateUser)
        {
            run.Note(
                asset,
                "Oriel does not impersonate users: all queries run as the connection's own. Limit them with row rules or tenant routes.");
        }

        if (content["ssh_tunnel"] is JsonObject)
        {
            run.Note(asset, "Oriel opens no SSH tunnels. Run one beside it, and point the connection at that.");
        }

        return row;
    }

    private string UriOf(BundleAsset asset, DatabaseEntity? existing)
    {
        var uri = asset.Content["sqlalchemy_uri"].AsText()!.Trim();
        var password = Choice(run.Options.Passwords, asset) ?? asset.Content["password"].AsText();
        if (password is not (null or "" or Secrets.Mask))
        {
            return Secrets.WithPassword(uri, password);
        }

        if (!Secrets.IsMasked(uri))
        {
            return uri;
        }

        if (existing is not null)
        {
            if (!Secrets.Matches(uri, existing.Uri) && run.Options.Replaces(asset))
            {
                run.Note(
                    asset,
                    "The address differs from the one here and has no password, so the one here stays. Give the password to change it.");
            }

            return existing.Uri;
        }

        if (run.Options.RequirePasswords)
        {
            run.Problem(asset.Path, "Must provide a password for the database");
        }

        return uri;
    }

    private DatabaseEntity Resolve(BundleAsset asset)
    {
        if ((Chosen(asset) ?? UsedBefore(asset) ?? run.Catalog.Databases.Find(asset.Uuid)) is { } known)
        {
            return known;
        }

        // Folder names have underscores for spaces.
        if (byName.Values.FirstOrDefault(database => database.Name.Replace(' ', '_') == asset.Name.Replace(' ', '_')) is { } namesake)
        {
            foreach (var dataset in datasets[asset.Uuid])
            {
                run.Note(
                    dataset,
                    $"Its database {asset.Uuid} is not in the bundle, so it uses the connection of the same name, '{namesake.Name}'.");
            }

            return namesake;
        }

        return run.Create(asset with { Path = "" }, Shape, database => (database.Name, database.Uri) = (asset.Name, Unconnected));
    }

    private DatabaseEntity? Chosen(BundleAsset asset)
    {
        if (Choice(run.Options.Connections, asset) is not { } name)
        {
            return null;
        }

        var visible = run.Catalog.Databases.Where(database => run.Options.Viewer?.CanSee(database) != false).ToList();
        return visible.Find(database => database.Name == name) ?? throw new BundleException(
            asset.Path, $"There is no connection '{name}'. There are: {string.Join(", ", visible.Select(database => database.Name).DefaultIfEmpty("none"))}.");
    }

    // An earlier import pointed this database at a connection: its datasets still show which.
    private DatabaseEntity? UsedBefore(BundleAsset asset)
    {
        if (run.Catalog.Databases.Find(asset.Uuid) is not null)
        {
            return null;
        }

        var used = datasets[asset.Uuid].Select(dataset => run.Catalog.Datasets.Find(dataset.Uuid)?.DatabaseId).OfType<int>().Distinct();
        var connection = used.ToList() is [var only] ? run.Catalog.Databases[only] : null;
        var isOwnFile = run.Bundle.Of(AssetKind.Database).Any(held => held.Uuid == connection?.Uuid);
        var isToBeCreated = asset.Content.Count > 0 && (connection?.Uri == Unconnected || Choice(run.Options.Passwords, asset) is not null);
        return isOwnFile || isToBeCreated ? null : connection;
    }
}
