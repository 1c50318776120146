using System.Text.Json.Nodes;
using Oriel.Server.Access;
using Oriel.Server.Bundles.Format;
using Oriel.Server.Rest;
using Oriel.Server.Store;

namespace Oriel.Server.Bundles.Importing;

/// <summary>How one kind of row is made, and what of it counts when two are compared.</summary>
/// <param name="Needs">Null if only admins may write it.</param>
internal sealed record RowShape<T>(Func<T> Create, Func<T, JsonObject> Describe, Permission? Needs);

/// <summary>One import under way: what it has made so far, and the rules for creating, replacing and keeping a row.</summary>
internal sealed class ImportRun(Bundle bundle, IImportTarget target, ImportOptions options)
{
    private readonly Dictionary<(Type, Guid), CatalogEntity> rows = [];
    private readonly List<ImportedAsset> imported = [];
    private readonly List<BundleNote> notes = [.. bundle.Notes];
    private readonly List<BundleNote> problems = [];

    public Bundle Bundle => bundle;

    public Catalog Catalog => target.Catalog;

    public ImportOptions Options => options;

    public IImportTarget Target => target;

    public List<ImportedDatabase> Databases { get; } = [];

    public List<VariableRead> Variables { get; } = [];

    /// <summary>Imports the bundle. The caller owns the transaction, and undoes it if this throws.</summary>
    public static async Task<ImportResult> RunAsync(Bundle bundle, IImportTarget target, ImportOptions options)
    {
        var run = new ImportRun(bundle, target, options);
        await new DatabaseImport(run).RunAsync();
        var datasets = new DatasetImport(run);
        await datasets.RunAsync();
        await new DashboardImport(run, datasets).RunAsync();
        await new SavedQueryImport(run, datasets).RunAsync();
        await new OwnFilesImport(run, datasets).RunAsync();
        run.problems.AddRange(options.DryRun ? [] : VariableRead.Objections(run.Variables, options.AllowedVariables));
        BundleException.ThrowIfAny(run.problems);
        await target.SaveAsync();
        return new ImportResult(run.imported, run.Databases, [.. run.notes.Distinct()])
        {
            Catalog = run.Catalog,
            Rows = [.. run.rows.Values],
            Variables = run.Variables,
        };
    }

    /// <summary>The row that a uuid of the bundle stands for: one of this import, else one that was here.</summary>
    public T? Find<T>(Guid? uuid)
        where T : CatalogEntity
    {
        var row = uuid is { } key ? (T?)rows.GetValueOrDefault((typeof(T), key)) ?? Catalog.Table<T>().Find(key) : null;
        return row is not null && options.Leaving.Contains(row) ? null : row;
    }

    public void Remember(Guid uuid, CatalogEntity row) => rows[(row.GetType(), uuid)] = row;

    public void Note(BundleAsset asset, string message) => notes.Add(new BundleNote(asset.Path, message));

    public void Problem(string file, string message) => problems.Add(new BundleNote(file, message));

    public void BrokenLink(BundleAsset asset, string message) =>
        (options.RequireLinks ? problems : notes).Add(new BundleNote(asset.Path, message));

    public void Require(BundleAsset asset, Func<Viewer, bool> rule, string refusal)
    {
        if (options.Viewer is { } viewer && !rule(viewer))
        {
            throw new BundleException(asset.Path, refusal) { IsForbidden = true };
        }
    }

    /// <summary>Holds the importer to a check of the REST routes.</summary>
    public void Require(BundleAsset asset, Action<Viewer> check)
    {
        try
        {
            if (options.Viewer is { } viewer)
            {
                check(viewer.In(Catalog));
            }
        }
        catch (ApiException refusal)
        {
            throw new BundleException(asset.Path, refusal.Message) { IsForbidden = true };
        }
    }

    /// <summary>Makes a row that is not here yet.</summary>
    public T Create<T>(BundleAsset asset, RowShape<T> shape, Action<T> fill)
        where T : CatalogEntity
    {
        var instead = asset.Kind == AssetKind.Database ? "Point it at a connection that is already here" : "Take it out of the bundle";
        Require(asset, viewer => MayWrite(viewer, shape), $"You may not create this {asset.Kind.Noun()}. {instead}, or ask an admin.");
        var row = shape.Create();
        row.Uuid = asset.Uuid;
        fill(row);
        if (row is AssetEntity owned && options.Viewer?.User is { } user)
        {
            owned.OwnerIds = [user.Id];
        }

        target.Add(row);
        return Record(asset, row, ImportAction.Created, []);
    }

    /// <summary>Creates the row, or replaces <paramref name="existing"/> if that is wanted, allowed and changes anything.</summary>
    public async Task<T> PutAsync<T>(BundleAsset asset, T? existing, RowShape<T> shape, Action<T> fill)
        where T : CatalogEntity
    {
        if (existing is null)
        {
            return Create(asset, shape, fill);
        }

        if (options.MustBeNew.Contains(asset.Kind))
        {
            var noun = asset.Kind.Noun();
            Problem(asset.Path, $"{char.ToUpperInvariant(noun[0])}{noun[1..]} already exists and `overwrite=true` was not passed");
        }

        var wanted = shape.Create();
        fill(wanted);
        var changed = Differences(shape.Describe(existing), shape.Describe(wanted));
        if (changed.Count == 0 || !options.Replaces(asset))
        {
            return Record(asset, existing, changed.Count == 0 ? ImportAction.Unchanged : ImportAction.Kept, changed);
        }

        Require(
            asset,
            viewer => MayWrite(viewer, shape) && (existing is not AssetEntity owned || owned is DatabaseEntity || viewer.Owns(owned)),
            $"The {asset.Kind.Noun()} '{asset.Name}' already exists, and you may not replace it. Ask its owner or an admin.");
        var row = await target.EditAsync(existing);
        fill(row);
        return Record(asset, row, ImportAction.Updated, changed);
    }

    public T Record<T>(BundleAsset asset, T row, ImportAction action, List<string> changed)
        where T : CatalogEntity
    {
        Remember(asset.Uuid, row);
        imported.Add(new ImportedAsset(asset, row, action, changed));
        return row;
    }

    private static bool MayWrite<T>(Viewer viewer, RowShape<T> shape) =>
        shape.Needs is { } permission ? viewer.Can(permission) : viewer.IsAdmin;

    private static List<string> Differences(JsonObject before, JsonObject after) =>
    [
        .. before.Concat(after).Select(member => member.Key).Distinct()
            .Where(key => !JsonNode.DeepEquals(before[key], after[key]))
            .Order(StringComparer.Ordinal),
    ];
}
