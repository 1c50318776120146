using System.Text.Json.Nodes;
using Oriel.Jinja;
using Oriel.Server.Bundles.Files;

namespace Oriel.Server.Bundles.Format;

/// <summary>Reads and validates every file of a bundle, and reports all their faults at once.</summary>
internal sealed class BundleReader
{
    private const int MaxProblems = 50;

    private readonly YamlReader yaml = new();
    private readonly Dictionary<(AssetKind, Guid), BundleAsset> assets = [];
    private readonly List<BundleNote> notes = [];
    private readonly List<BundleNote> problems = [];
    private string? type;

    private BundleReader()
    {
    }

    public static Bundle Read(BundleSource source)
    {
        var bundle = ReadWhatIsSound(source, out var problems);
        BundleException.ThrowIfAny(problems);
        return bundle;
    }

    /// <summary>Leaves out the files that are wrong, so that a check can still report on the others.</summary>
    public static Bundle ReadWhatIsSound(BundleSource source, out IReadOnlyList<BundleNote> problems)
    {
        var reader = new BundleReader();
        reader.ReadAll([.. source.Files]);
        problems = reader.problems;
        return new Bundle([.. reader.assets.Values], reader.notes, reader.type);
    }

    public static bool HoldsAsset(BundleFile file) =>
        !Path.GetFileName(file.Path).StartsWith('_')
        && (IsMacros(file) || (IsYaml(file) && AssetKinds.OfPath(file.Path) is not (null or AssetKind.Macros)));

    private static bool IsYaml(BundleFile file) => file.HasExtension(".yaml", ".yml");

    private static bool IsMacros(BundleFile file) =>
        file.HasExtension(".jinja", ".jinja2", ".j2", ".sql")
        && (AssetKinds.OfPath(file.Path) ?? AssetKinds.OfPath($"oriel/{file.Path}")) == AssetKind.Macros;

    private void ReadAll(List<BundleFile> files)
    {
        var wanted = files.FindAll(file => HoldsAsset(file) || file.Path is "metadata.yaml" or "metadata.yml");
        if (!wanted.Exists(IsYaml))
        {
            wanted.AddRange(files.Where(file => file.HasExtension(".json")));
        }

        if (wanted.Sum(file => (double)file.Length) > BundleLimits.TextBytes)
        {
            throw new BundleException(
                "", $"The bundle unpacks to more than {BundleLimits.TextBytes / BundleLimits.Megabyte} MB. Import it in parts.");
        }

        foreach (var file in wanted.TakeWhile(_ => problems.Count < MaxProblems))
        {
            try
            {
                ReadFile(file);
            }
            catch (BundleException error)
            {
                problems.AddRange(error.Problems);
            }
            catch (TemplateException error)
            {
                problems.Add(new BundleNote(file.Path, error.Describe()));
            }
            catch (FormatException error)
            {
                problems.Add(new BundleNote(file.Path, error.Message));
            }
        }

        if (assets.Count == 0 && problems.Count == 0 && type is null)
        {
            throw new BundleException(
                "", "There is nothing to import: no databases, datasets, charts or dashboards folder, and no legacy JSON export.");
        }

        NoteLeftOut(files.Where(IsYaml).Except(wanted));
    }

    private void ReadFile(BundleFile file)
    {
        var isJson = file.HasExtension(".json");
        var text = TextFiles.Decode(file.Path, file.ReadAll(isJson ? BundleLimits.TextBytes : BundleLimits.FileBytes), notes);
        if (isJson)
        {
            LegacyExport.Read(file.Path, text, notes).ForEach(Add);
        }
        else if (IsMacros(file))
        {
            var name = file.Path[(file.Path.IndexOf("macros/", StringComparison.OrdinalIgnoreCase) + "macros/".Length)..];
            new TemplateEnvironment().Parse(text);
            Add(new BundleAsset(AssetKind.Macros, file.Path, Bundle.UuidFor("macros", name), name, new JsonObject { ["source"] = text }));
        }
        else if (yaml.Read(file.Path, text) is not JsonObject content)
        {
            throw new FormatException("The file must hold a map of keys and values. Restore it, or remove it.");
        }
        else if (AssetKinds.OfPath(file.Path) is { } kind)
        {
            Add(AssetReader.Read(kind, file.Path, content));
        }
        else
        {
            type = content["type"].AsText();
        }
    }

    private void Add(BundleAsset asset)
    {
        if (!assets.TryAdd((asset.Kind, asset.Uuid), asset)
            && assets[(asset.Kind, asset.Uuid)] is var first
            && !JsonNode.DeepEquals(first.Content, asset.Content))
        {
            notes.Add(
                new BundleNote(asset.Path, $"It has the uuid of {first.Path}, so it is left out. If it is a copy, give it a new uuid."));
        }
    }

    private void NoteLeftOut(IEnumerable<BundleFile> files)
    {
        foreach (var place in files.Select(file => file.Path.Split('/')[0]).Distinct())
        {
            if (place is "themes" or "annotation_layers" or "tags.yaml" or "oriel")
            {
                notes.Add(
                    new BundleNote(
                        place, place == "oriel" ? "Some files are in no folder that Oriel knows." : "Oriel does not import this."));
            }
        }
    }
}
