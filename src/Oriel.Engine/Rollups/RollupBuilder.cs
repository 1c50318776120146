using Oriel.Engine.Scans;
using Oriel.Queries.Planning;

namespace Oriel.Engine.Rollups;

/// <summary>Builds the summaries that let one filter take any value while the others stay as they are.</summary>
internal sealed class RollupBuilder(Scanner scanner, RollupCatalog catalog, BuildQueue queue, RollupOptions options, TimeProvider clock)
{
    // Up to here, one more chart in a summary costs less than one more scan, and answers stay within milliseconds.
    private const int PackRows = 100_000;

    // Columns that go together, such as a city and its country, make guesses too large.
    private const int Optimism = 20;

    /// <summary>If not, its queries need not even be compiled.</summary>
    public bool MayWant(int datasetId) => options.Enabled && scanner.HasBeenSlow(datasetId);

    /// <param name="queries">Charts' queries in which the filter has some value, whichever.</param>
    /// <param name="isUrgent">A viewer is about to use the filter.</param>
    /// <returns>Ends when the summaries are built or given up. It fails only if the source is down or overloaded.</returns>
    public async Task PrepareAsync(ScanTarget target, IEnumerable<Miss> queries, string filterId, bool isUrgent)
    {
        var unmet = queries.Select(miss => NeedOf(target, miss, filterId)).OfType<Need>().Where(need => !IsMet(target, need));
        foreach (var group in unmet.ToLookup(need => (need.Miss.DatasetId, need.Miss.KeyValues, need.Shape.RowsKey)))
        {
            List<Need> needs = [.. group];
            await queue.RunAsync(target.Key, isUrgent, cancel => BuildNextAsync(target, needs, cancel));
        }
    }

    private Need? NeedOf(ScanTarget target, Miss miss, string filterId)
    {
        // A value that a template has read is part of the source itself.
        var isWanted = miss.RollupObstacle(options) is null
            && scanner.HistoryOf(target, miss).IsSlowerThan(options.SlowerThan) == true
            && !miss.Query.TemplateSources.Contains(filterId);
        return isWanted && SummaryPlan.Of(miss.Query.Select, target.Dialect, out _) is { } plan
            && plan.Select.Conditions.Any(condition => condition.SourceId == filterId)
            && SummaryShape.For(plan, condition => condition.SourceId == filterId) is { } shape
            && !shape.Dimensions.Any(term => SummaryPlan.MultipliesRows(term, target.Dialect))
            ? new Need(miss, shape)
            : null;
    }

    private bool IsMet(ScanTarget target, Need need) => catalog.Find(target, need.Miss, shape => shape.Holds(need.Shape)) is not null;

    /// <summary>Runs one scan, and takes the needs that it was for off the list. False when none is left.</summary>
    private async Task<bool> BuildNextAsync(ScanTarget target, List<Need> needs, CancellationToken cancel)
    {
        // Another request may have built some meanwhile.
        needs.RemoveAll(need => IsMet(target, need));
        if (needs.MaxBy(need => need.Miss.Lifetime)?.Miss is not { } keeper)
        {
            return false;
        }

        var (history, readAt) = (scanner.HistoryOf(target, keeper), clock.GetUtcNow());
        List<Need> taken = [.. needs];
        try
        {
            // The sample can show a source to be small, and so quick after all.
            var rows = await scanner.SampleAsync(target, keeper, needs.Select(need => need.Shape), cancel);
            if (history.IsSlowerThan(options.SlowerThan) == true && NextScan(target, needs, rows, history) is { } scan)
            {
                taken = needs.FindAll(need => scan.Holds(need.Shape));
                catalog.Keep(target, keeper, await scanner.BuildAsync(target, keeper, scan, options.MaxRows, cancel), readAt);
            }
        }
        catch (DetourException detour)
        {
            taken.ForEach(need => history.Refuse(detour.Reason, need.Miss.Outline));
        }

        return needs.RemoveAll(taken.Contains) > 0 && needs.Count > 0;
    }

    private Scan? NextScan(ScanTarget target, List<Need> needs, Func<SummaryShape, double> rows, SourceHistory history)
    {
        var bySize = needs.ToLookup(need => rows(need.Shape) <= (double)options.MaxRows * Optimism);
        foreach (var need in bySize[false])
        {
            history.Refuse(Detour.TooLarge, need.Miss.Outline);
        }

        var small = bySize[true].Select(need => need.Shape);
        var packs = Packing.Pack(small, rows, Math.Min(PackRows, options.MaxRows / 2), target.Dialect);
        return Packing.Scans(packs, rows, options.MaxRows / 2, target.Dialect).FirstOrDefault();
    }

    private sealed record Need(Miss Miss, SummaryShape Shape);
}
