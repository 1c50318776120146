using Oriel.Engine.Rollups;
using Oriel.Queries.Planning;
using Oriel.Queries.Results;

namespace Oriel.Engine.Scans;

/// <summary>A query that could be answered from a scan which it shares.</summary>
/// <param name="Shape">The least summary that answers it, with its filters as they are.</param>
internal sealed record Share(Miss Miss, SummaryPlan Plan, SummaryShape Shape)
{
    /// <summary>Null if it must run its own query after all.</summary>
    public TaskCompletionSource<ResultTable?> Result { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);
}

/// <summary>Answers queries over the same rows from summaries that are built for them on the spot.</summary>
internal sealed class SharedScans(Scanner scanner, RollupCatalog catalog, RollupOptions options, TimeProvider clock)
{
    // With fewer, sampling the source and loading a summary cost what sharing saves.
    private const int MinQueries = 3;

    // A viewer waits while these rows are read and loaded.
    private const int PackRows = 30_000;
    private const int ScanRows = 60_000;
    private const int MaxScanRows = 250_000;

    /// <summary>Sees to it that each gets its result.</summary>
    public void Start(ScanTarget target, IEnumerable<Share> shares)
    {
        foreach (var group in shares.GroupBy(share => (share.Miss.DatasetId, share.Miss.KeyValues, share.Shape.RowsKey)))
        {
            List<Share> same = [.. group];
            if (options.SharedScans && same.Count >= MinQueries && MayPay(target, same[0].Miss))
            {
                _ = Task.Run(() => ServeAsync(same, cancel => PlanAsync(target, same, cancel)));
            }
            else
            {
                same.ForEach(share => share.Result.SetResult(null));
            }
        }
    }

    private bool MayPay(ScanTarget target, Miss miss) => scanner.HistoryOf(target, miss).IsSlowerThan(options.SlowerThan / 10) != false;

    private async Task PlanAsync(ScanTarget target, List<Share> shares, CancellationToken cancel)
    {
        var rows = await scanner.SampleAsync(target, shares[0].Miss, shares.Select(share => share.Shape), cancel);
        var small = shares.Select(share => share.Shape).Where(shape => MayPay(target, shares[0].Miss) && rows(shape) <= PackRows);
        var scans = Packing.Scans(Packing.Pack(small, rows, PackRows, target.Dialect), rows, ScanRows, target.Dialect);
        var byScan = shares.ToLookup(share => scans.Find(scan => scan.Holds(share.Shape)));

        // A query that is alone in its scan is better served by itself, with its limit.
        await Task.WhenAll(byScan.Select(group => ServeAsync(
            [.. group],
            own => group.Key is { } scan && group.Count() > 1 ? ScanAsync(target, scan, [.. group], own) : Task.CompletedTask)));
    }

    private async Task ScanAsync(ScanTarget target, Scan scan, List<Share> shares, CancellationToken cancel)
    {
        var readAt = clock.GetUtcNow();
        var summaries = await scanner.BuildAsync(target, shares[0].Miss, scan, MaxScanRows, cancel);
        var tables = await Task.WhenAll(shares.Select(share => Task.Run(() => TryAnswer(summaries, share))));

        // Each dimension of a summary can take any value, so keeping it serves cross-filters at no cost to the source.
        var keeper = shares.Select(share => share.Miss).Where(miss => miss.RollupObstacle(options) is null).MaxBy(miss => miss.Lifetime);
        if (keeper is not null && scanner.HistoryOf(target, keeper).IsSlowerThan(options.SlowerThan) == true)
        {
            catalog.Keep(target, keeper, summaries, readAt);
        }
        else
        {
            summaries.ForEach(summary => summary.Dispose());
        }

        foreach (var (share, table) in shares.Zip(tables))
        {
            share.Result.SetResult(table);
        }
    }

    private static ResultTable? TryAnswer(List<Summary> summaries, Share share)
    {
        try
        {
            return summaries.Where(summary => summary.Shape.Holds(share.Shape)).MinBy(summary => summary.Rows)!.Answer(share.Plan);
        }
        catch (DetourException)
        {
            return null;
        }
    }

    /// <summary>Runs work until the last of its queries is cancelled. Those that it leaves unanswered run by themselves.</summary>
    private static async Task ServeAsync(List<Share> shares, Func<CancellationToken, Task> work)
    {
        using var allLeft = new CancellationTokenSource();
        var staying = shares.Count;
        var watches = shares.ConvertAll(share => share.Miss.Cancel.Register(() =>
        {
            if (Interlocked.Decrement(ref staying) == 0)
            {
                allLeft.Cancel();
            }
        }));
        try
        {
            await work(allLeft.Token);
        }
        catch (Exception fault)
        {
            if (fault is not (DetourException or OperationCanceledException))
            {
                shares.ForEach(share => share.Result.TrySetException(fault));
            }
        }
        finally
        {
            watches.ForEach(watch => watch.Dispose());
            shares.ForEach(share => share.Result.TrySetResult(null));
        }
    }
}
