using System.IO.Compression;
using System.Text;

namespace Oriel.Server.Bundles.Files;

/// <summary>The files of a ZIP, a folder or a single JSON file, with paths that start at the export's own root.</summary>
internal sealed class BundleSource(IReadOnlyList<BundleFile> files, IDisposable? owner = null) : IDisposable
{
    public IReadOnlyList<BundleFile> Files => files;

    public static BundleSource Open(string path)
    {
        try
        {
            if (Directory.Exists(path))
            {
                var found = FolderFiles.List(path);
                var hasYaml = found.Exists(file => file.HasExtension(".yaml", ".yml"));
                return !hasYaml && found.FindAll(file => file.HasExtension(".zip")) is [{ DiskPath: { } zip }]
                    ? Open(zip)
                    : new BundleSource(BundleRoot.Strip(found));
            }

            return File.Exists(path)
                ? Open(File.OpenRead(path), Path.GetFileName(path))
                : throw new BundleException("", $"There is no file or folder '{path}'.");
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new BundleException("", $"'{path}' cannot be read: {error.Message}");
        }
    }

    /// <summary>Takes over a seekable stream. Its content, not its name, tells a ZIP from JSON.</summary>
    public static BundleSource Open(Stream content, string name)
    {
        try
        {
            var isZip = content.ReadByte() == 'P' && content.ReadByte() == 'K';
            content.Position = 0;
            if (isZip)
            {
                return new BundleSource(BundleRoot.Strip(ListZip(content)), content);
            }

            var bytes = new BundleFile(name, content.Length, () => content).ReadAll(BundleLimits.TextBytes);
            var file = new BundleFile(Path.ChangeExtension(name, ".json"), bytes.Length, () => new MemoryStream(bytes));
            return TextFiles.Decode(file.Path, bytes, []).AsSpan().TrimStart() is ['{', ..]
                ? new BundleSource([file])
                : throw new BundleException(
                    "", $"'{name}' is not a Superset export. Give a ZIP, its unpacked folder, or a legacy JSON file.");
        }
        catch
        {
            content.Dispose();
            throw;
        }
    }

    /// <summary>Hidden files, and what macOS adds to an archive.</summary>
    public static bool IsClutter(string name) => name.StartsWith('.') || name is "__MACOSX" or "node_modules";

    public static BundleException TooManyFiles() => new("", $"The bundle has more than {BundleLimits.Files} files. Import it in parts.");

    /// <summary>This bundle with macro files from elsewhere, as if they were in it.</summary>
    public BundleSource WithMacros(IEnumerable<BundleFile> macros)
    {
        var placed = macros.Select(file =>
            file with { Path = $"oriel/macros/{Path.GetFileNameWithoutExtension(file.Path.Replace('\\', '/'))}.jinja" });
        return new BundleSource([.. placed.UnionBy(files, file => file.Path)], this);
    }

    public BundleFile? Find(string path) =>
        files.FirstOrDefault(file => file.Path == path.Normalize(NormalizationForm.FormC))
        ?? files.FirstOrDefault(file => string.Equals(file.Path, path, StringComparison.OrdinalIgnoreCase));

    public void Dispose() => owner?.Dispose();

    private static List<BundleFile> ListZip(Stream content)
    {
        try
        {
            var entries = new ZipArchive(content, ZipArchiveMode.Read).Entries;
            if (entries.Count > BundleLimits.Files)
            {
                throw TooManyFiles();
            }

            var files = new List<BundleFile>();
            foreach (var entry in entries)
            {
                // Windows tools write backslashes, and macOS writes accents apart from their letters.
                var path = entry.FullName.Replace('\\', '/').Normalize(NormalizationForm.FormC);
                var names = path.Split('/').Where(name => name is not ("" or ".")).ToList();
                if (path is ['/', _, ..] or [_, ':', '/', ..] || names.Contains(".."))
                {
                    throw new BundleException(path, "The path leads out of the archive. Zip the export's folder again.");
                }

                if (entry.IsEncrypted)
                {
                    throw new BundleException("", "The ZIP has a password. Unpack it, and import the folder or a ZIP without one.");
                }

                if (!path.EndsWith('/') && !names.Exists(IsClutter))
                {
                    files.Add(new BundleFile(string.Join('/', names), entry.Length, entry.Open) { ChangedOn = entry.LastWriteTime });
                }
            }

            return files;
        }
        catch (Exception error) when (error is InvalidDataException or ArgumentException)
        {
            throw new BundleException("", $"The ZIP is damaged: {error.Message} Export or download it again.");
        }
    }
}
