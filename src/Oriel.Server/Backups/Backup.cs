using System.IO.Compression;
using Oriel.Server.Hosting;
using Oriel.Server.Store;
using Oriel.Server.Store.Providers;

namespace Oriel.Server.Backups;

/// <summary>
/// A ZIP of a data folder: the store as SQLite whichever kind it is, the secret key unless that is configured, and the uploads.
/// </summary>
internal static class Backup
{
    /// <summary>Safe beside a running server. The file appears only once it is whole.</summary>
    public static async Task WriteAsync(OrielOptions options, string path, CancellationToken ct)
    {
        if (File.Exists(path))
        {
            throw new StartupException($"{path} already exists. Name a new file.");
        }

        RequireStore(options);
        using var draft = new DraftFolder($"{Path.GetFullPath(path)}.{Guid.NewGuid():N}");
        var copy = new OrielOptions { DataFolder = Path.Combine(draft.Path, "data"), SecretKey = options.SecretKey };
        if (string.IsNullOrEmpty(options.SecretKey))
        {
            using var provider = StoreProvider.For(options);
            KeyFile.Create(copy.PathOf(KeyRing.FileName), new KeyRing(options, provider).Secret);
        }

        // The store first: an upload's rows are written before its dataset is saved, so every dataset in it has its rows.
        await StoreCopy.RunAsync(options, copy, ct);
        File.Delete(copy.PathOf($"{OrielStore.FileName}.lock"));
        await DatabaseFileCopy.RunAsync(options, copy, ct);
        var zip = Path.Combine(draft.Path, "backup.zip");
        await using (var file = KeyFile.CreateForOwner(zip))
        {
            await ZipFile.CreateFromDirectoryAsync(copy.DataFolder, file, CompressionLevel.Fastest, includeBaseDirectory: false, ct);
            file.Flush(flushToDisk: true);
        }

        File.Move(zip, path);
    }

    /// <summary>Into an empty data folder, and an empty store if that is PostgreSQL. It never overwrites anything.</summary>
    public static async Task RestoreAsync(OrielOptions options, string path, CancellationToken ct)
    {
        if (Directory.Exists(options.DataFolder)
            && Directory.EnumerateFileSystemEntries(options.DataFolder).Any(entry => Path.GetFileName(entry) != "lost+found"))
        {
            throw new StartupException(
                $"{Path.GetFullPath(options.DataFolder)} is not empty. Move it aside, or name another folder with --data.");
        }

        using var draft = new DraftFolder(options.PathOf("restoring"));
        var backup = new OrielOptions { DataFolder = Path.Combine(draft.Path, "backup") };
        await ZipFile.ExtractToDirectoryAsync(path, backup.DataFolder, ct);
        if (!File.Exists(backup.PathOf(OrielStore.FileName)))
        {
            throw new StartupException($"{path} is not a backup made by oriel backup. For a bundle, use oriel import.");
        }

        var key = KeyFile.Read(backup);
        backup.SecretKey = key ?? (options.SecretKey is { Length: > 0 } configured
            ? configured
            : throw new StartupException(
                "This backup was made with Oriel__SecretKey set, and does not hold the key. Set it to the same value."));
        var restored =
            new OrielOptions { DataFolder = Path.Combine(draft.Path, "data"), Store = options.Store, SecretKey = options.SecretKey };
        if (key is not null && string.IsNullOrEmpty(options.SecretKey))
        {
            KeyFile.Create(restored.PathOf(KeyRing.FileName), key);
        }

        await DatabaseFileCopy.RunAsync(backup, restored, ct);
        await StoreCopy.RunAsync(backup, restored, ct);
        foreach (var entry in Directory.GetFileSystemEntries(restored.DataFolder))
        {
            Directory.Move(entry, options.PathOf(Path.GetFileName(entry)));
        }
    }

    /// <summary>Opening a store creates it, which would turn a mistyped folder into an empty backup.</summary>
    public static bool HasStore(OrielOptions options) =>
        !string.IsNullOrWhiteSpace(options.Store) || File.Exists(options.PathOf(OrielStore.FileName));

    public static void RequireStore(OrielOptions options)
    {
        if (!HasStore(options))
        {
            throw new StartupException(
                $"There is no store in {Path.GetFullPath(options.DataFolder)}. Name the server's folder with --data.");
        }
    }

    private sealed class DraftFolder(string path) : IDisposable
    {
        public string Path { get; } = (OperatingSystem.IsWindows()
            ? Directory.CreateDirectory(path)
            : Directory.CreateDirectory(path, UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute)).FullName;

        public void Dispose() => Directory.Delete(Path, recursive: true);
    }
}
