using System.Data.Common;
using System.Diagnostics;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Hosting;
using Oriel.Server.Bundles.Files;
using Oriel.Server.Bundles.Importing;
using Oriel.Server.Hosting;
using Oriel.Server.Store;

namespace Oriel.Server.Bundles.Loading;

/// <param name="LoadedOn">When the version that is being served was loaded; null if that was before this start.</param>
/// <param name="Problems">Why the folder as it is now cannot be loaded. Empty if it has been.</param>
internal sealed record FolderStatus(string Folder, DateTime? LoadedOn, IReadOnlyList<BundleNote> Problems, IReadOnlyList<BundleNote> Notes);

/// <summary>
/// Loads the folder of <c>oriel serve FOLDER</c>, and again whenever it changes. It polls, since change events do not cross
/// container mounts and network drives.
/// </summary>
internal sealed partial class ServedFolder(OrielOptions options, FolderLoader loader, OrielStore store, ILogger<ServedFolder> logger)
    : BackgroundService, IStartupTask
{
    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(250);
    private static readonly TimeSpan RetryAfter = TimeSpan.FromSeconds(5);

    private string? loadedState;
    private volatile FolderStatus? status;

    /// <summary>Null if no folder is served.</summary>
    public FolderStatus? Status => status;

    public async Task RunAsync(CancellationToken ct)
    {
        if (options.BundleFolder is not { } folder)
        {
            return;
        }

        await LoadAsync(folder, StateOf(folder), ct);
        var hasGoodVersion = store.Catalog.Table<LoadedBundleEntity>().Any(loaded => loaded.Source == FolderLoader.SourceName(folder));
        if (status!.Problems.Count > 0 && !hasGoodVersion)
        {
            throw new StartupException($"'{folder}' cannot be loaded.\n{string.Join('\n', status.Problems)}");
        }

        Report(status);
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        var (seen, pause) = (loadedState, Interval);
        while (options.BundleFolder is { } folder)
        {
            await Task.Delay(pause, stoppingToken);
            var start = Stopwatch.GetTimestamp();
            var state = StateOf(folder);
            pause = Interval + (Stopwatch.GetElapsedTime(start) * 20);

            // Only once it has stood still, so that a checkout or an export is not read half written.
            if (state == seen && state != loadedState)
            {
                await LoadAsync(folder, state, stoppingToken);
                Report(status!);
                pause = loadedState == state ? pause : RetryAfter;
            }

            seen = state;
        }
    }

    private static string StateOf(string folder)
    {
        try
        {
            var files = File.Exists(folder) ? [FolderFiles.Of(new FileInfo(folder), folder)] : FolderFiles.List(folder);
            return string.Join('\n', files.Select(file => file.Stamp).Order(StringComparer.Ordinal));
        }
        catch (Exception error) when (error is BundleException or IOException or UnauthorizedAccessException)
        {
            return error.Message;
        }
    }

    private async Task LoadAsync(string folder, string state, CancellationToken ct)
    {
        try
        {
            var result = await loader.LoadAsync(folder, options.BundleVariables, ct);
            status = new FolderStatus(folder, store.Time.GetUtcNow().UtcDateTime, [], result.Notes);
            loadedState = state;
            var changed = result.Assets.Count(asset => asset.Action is ImportAction.Created or ImportAction.Updated);
            LogLoaded(folder, changed);
        }
        catch (BundleException error)
        {
            status = new FolderStatus(folder, status?.LoadedOn, error.Problems, []);
            loadedState = state;
        }
        catch (Exception error) when (error is DbException or DbUpdateException or IOException)
        {
            // The store's fault, not the folder's, so it is tried again.
            var problem = new BundleNote("", $"The store cannot be written: {error.GetBaseException().Message}");
            status = new FolderStatus(folder, status?.LoadedOn, [problem], []);
        }
    }

    private void Report(FolderStatus current)
    {
        foreach (var note in current.Notes)
        {
            LogNote(note);
        }

        if (current.Problems.Count > 0)
        {
            LogBroken(current.Folder, string.Join('\n', current.Problems));
        }
    }

    [LoggerMessage(LogLevel.Information, "Loaded {Folder}: {Changed} new or changed")]
    private partial void LogLoaded(string folder, int changed);

    [LoggerMessage(LogLevel.Warning, "{Note}")]
    private partial void LogNote(BundleNote note);

    [LoggerMessage(LogLevel.Error, "{Folder} cannot be loaded, so its last good version is served.\n{Problems}")]
    private partial void LogBroken(string folder, string problems);
}
