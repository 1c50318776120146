using Oriel.Queries.Model;

namespace Oriel.Engine.Drivers;

/// <summary>Decides which files a DuckDB or SQLite URI can name.</summary>
/// <param name="folder">Holds the databases that Oriel manages. Relative paths start here.</param>
/// <param name="isPrivate">Tells, by its real path, a file of Oriel's own state.</param>
/// <param name="readableFolders">Folders whose files DuckDB's SQL may read.</param>
internal sealed class DatabaseFiles(string folder, Func<string, bool> isPrivate, IReadOnlyList<string> readableFolders)
{
    public IReadOnlyList<string> ReadableFolders => readableFolders;

    /// <summary>The path with every link followed.</summary>
    public static string RealPath(string path)
    {
        var full = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));
        if (Path.GetDirectoryName(full) is not { } parent)
        {
            return full;
        }

        var entry = new FileInfo(Path.Combine(RealPath(parent), Path.GetFileName(full)));
        return entry.LinkTarget is not null && entry.ResolveLinkTarget(returnFinalTarget: true) is { } target
            ? RealPath(target.FullName)
            : entry.FullName;
    }

    /// <summary>Null for a database in memory.</summary>
    public DatabaseFile? Locate(DatabaseUri uri)
    {
        if (uri.Host is not null || uri.User is not null || uri.Database?.Contains('\0', StringComparison.Ordinal) == true)
        {
            throw new QueryException(
                $"A {uri.Scheme} URI names a file.",
                $"Write {uri.Scheme}:///name for one in the data folder, or {uri.Scheme}:////full/path.");
        }

        if (uri.Database is null or ":memory:")
        {
            return null;
        }

        var path = RealPath(Path.Combine(folder, uri.Database));
        var isManaged = path.StartsWith(RealPath(folder) + Path.DirectorySeparatorChar, StringComparison.Ordinal);
        if (isPrivate(path))
        {
            throw new QueryException("That file is part of Oriel's own store, which cannot be queried.");
        }

        return isManaged || Path.IsPathRooted(uri.Database)
            ? new DatabaseFile(path, isManaged)
            : throw new QueryException("A relative path must stay inside the data folder.", $"Write {uri.Scheme}:////full/path instead.");
    }
}

/// <param name="IsManaged">It is in the data folder, so Oriel may create and fill it.</param>
internal sealed record DatabaseFile(string Path, bool IsManaged)
{
    /// <summary>Where files wait to be loaded. Each database has its own, since its SQL can read them.</summary>
    public string StagingFolder => $"{Path}.incoming";

    public void RequireExists()
    {
        if (!File.Exists(Path))
        {
            throw new QueryException($"The database file {Path} does not exist.", "Check the path in the URI.");
        }
    }
}
