using System.Collections.Concurrent;

namespace Oriel.Testing;

/// <summary>An empty folder that is deleted on disposal, or else when the process ends, as for a server that failed to start.</summary>
public sealed class TempFolder : IDisposable
{
    private static readonly ConcurrentBag<TempFolder> Made = [];

    static TempFolder() => AppDomain.CurrentDomain.ProcessExit += (_, _) => DeleteLeftovers();

    public TempFolder() => Made.Add(this);

    public string Path { get; } = Directory.CreateTempSubdirectory("oriel-test-").FullName;

    public string File(string name) => System.IO.Path.Combine(Path, name);

    public void Dispose() => Directory.Delete(Path, recursive: true);

    private static void DeleteLeftovers()
    {
        foreach (var folder in Made.Where(folder => Directory.Exists(folder.Path)))
        {
            try
            {
                folder.Dispose();
            }
            catch (IOException)
            {
                // Something still writes there. The run's result must not depend on that.
            }
        }
    }
}
