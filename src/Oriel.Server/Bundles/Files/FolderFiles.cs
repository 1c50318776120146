using System.Text;

namespace Oriel.Server.Bundles.Files;

/// <summary>Lists a folder. Links are followed only while they stay inside it, as those of a mounted Kubernetes volume do.</summary>
internal static class FolderFiles
{
    private const int MaxDepth = 16;

    public static List<BundleFile> List(string folder)
    {
        var root = Resolve(new DirectoryInfo(Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder))));
        var inside = Path.TrimEndingDirectorySeparator(root.FullName) + Path.DirectorySeparatorChar;
        var files = new List<BundleFile>();
        var seen = 0;
        Walk((DirectoryInfo)root, "", 0);
        return files;

        void Walk(DirectoryInfo directory, string prefix, int depth)
        {
            foreach (var item in directory.EnumerateFileSystemInfos().Where(item => !BundleSource.IsClutter(item.Name)))
            {
                if (++seen > BundleLimits.Files)
                {
                    throw BundleSource.TooManyFiles();
                }

                var path = prefix + item.Name.Normalize(NormalizationForm.FormC);
                var target = Resolve(item);
                if (!target.FullName.StartsWith(inside, StringComparison.Ordinal))
                {
                    throw new BundleException(path, "The link leads out of the folder. Put a copy in its place.");
                }

                if (target is DirectoryInfo inner)
                {
                    if (depth == MaxDepth)
                    {
                        throw new BundleException(
                            path, $"Folders are nested more than {MaxDepth} deep. Flatten them, or remove a link that loops.");
                    }

                    Walk(inner, path + "/", depth + 1);
                }
                else if (target is FileInfo { Exists: true } file)
                {
                    files.Add(Of(file, path));
                }
            }
        }
    }

    // A pipe has no length, and opening it would block.
    public static BundleFile Of(FileInfo file, string path) =>
        new(path, file.Length, () => file.Length == 0 ? Stream.Null : OpenShared(file))
        {
            DiskPath = file.FullName,
            ChangedOn = file.LastWriteTimeUtc,
        };

    private static FileStream OpenShared(FileInfo file) =>
        file.Open(FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);

    private static FileSystemInfo Resolve(FileSystemInfo item) => item.LinkTarget is null ? item : item.ResolveLinkTarget(true) ?? item;
}
