using System.Collections.Concurrent;
using DuckDB.NET.Data;
using Microsoft.Extensions.Caching.Memory;
using Oriel.Engine.Connections;
using Oriel.Engine.Rollups;
using Oriel.Queries.Model;
using Oriel.Queries.Planning;
using Oriel.Queries.Results;

namespace Oriel.Engine.Scans;

/// <summary>Builds summaries from their sources, and remembers of each source what decides whether that pays.</summary>
internal sealed class Scanner(SummaryStore store, RollupOptions options, TimeProvider clock) : IDisposable
{
    private const int SampleRows = 20_000;

    private readonly MemoryCache known = new(new MemoryCacheOptions { SizeLimit = 20_000 });
    private readonly ConcurrentDictionary<int, bool> slowDatasets = new();

    /// <summary>On any connection, for any user.</summary>
    public bool HasBeenSlow(int datasetId) => slowDatasets.ContainsKey(datasetId);

    /// <summary>One for each connection, dataset and set of row rules: tenants in one table differ in size.</summary>
    public SourceHistory HistoryOf(ScanTarget target, Miss miss) => known.GetOrCreate((target.Key, miss.DatasetId, miss.RowRules), entry =>
    {
        entry.SetSize(1).SetAbsoluteExpiration(TimeSpan.FromDays(1));
        return new SourceHistory(clock);
    })!;

    public async Task<ResultTable> RunPlainAsync(ScanTarget target, Miss miss)
    {
        var start = clock.GetTimestamp();
        var table = await target.Run(miss.Query.Sql, miss.Cancel);
        Took(HistoryOf(target, miss), miss, start);
        return table;
    }

    /// <summary>Learns what is not yet known of the shapes' dimensions.</summary>
    /// <param name="miss">Any of the queries that the shapes are for.</param>
    /// <returns>Guesses the number of rows of a summary.</returns>
    /// <exception cref="DetourException">No summary of this source can be trusted.</exception>
    public async Task<Func<SummaryShape, double>> SampleAsync(
        ScanTarget target, Miss miss, IEnumerable<SummaryShape> shapes, CancellationToken cancel)
    {
        var (history, select) = (HistoryOf(target, miss), miss.Query.Select!);
        var profile = history.Profile;
        var terms = profile.Unknown(shapes);
        if (terms.Count > 0 || !profile.IsSampled)
        {
            var start = clock.GetTimestamp();
            var counts = await TryAsync(target, history, SourceProfile.SampleSql(select, terms, target.Dialect, SampleRows), cancel);
            profile.TakeSample(terms, counts, SampleRows);
            if (profile.IsSmall)
            {
                // It has read all that a query would.
                Took(history, miss, start);
            }
        }

        return profile.ComputesAsKnown ? shape => profile.Rows(shape, select.Conditions) : throw new DetourException(Detour.UnknownRules);
    }

    /// <summary>The caller owns the summaries.</summary>
    /// <exception cref="DetourException">None could be built.</exception>
    public async Task<List<Summary>> BuildAsync(ScanTarget target, Miss miss, Scan scan, int maxRows, CancellationToken cancel)
    {
        maxRows = Math.Min(maxRows, options.MaxRows);
        var (history, sql, start) = (HistoryOf(target, miss), scan.Sql(target.Dialect, maxRows), clock.GetTimestamp());
        var result = await TryAsync(target, history, sql, cancel);
        Took(history, miss, start);
        if (result.Rows.Count > maxRows)
        {
            history.Profile.Overflowed(scan.Dimensions);
            throw history.Refuse(Detour.TooLarge, sql);
        }

        var built = new List<Summary>();
        try
        {
            foreach (var shape in scan.Shapes)
            {
                var rows = scan.Read(shape, result);
                history.Profile.Saw(shape, rows);
                built.Add(new Summary(store, shape, rows, target.Dialect) { KeepsQuotients = history.Profile.KeepsQuotients });
            }

            return built;
        }
        catch (Exception fault) when (fault is DetourException or DuckDBException)
        {
            built.ForEach(summary => summary.Dispose());
            throw history.Refuse((fault as DetourException)?.Reason ?? Detour.Failed, sql);
        }
    }

    public void Dispose() => known.Dispose();

    private void Took(SourceHistory history, Miss miss, long start)
    {
        history.Took(clock.GetElapsedTime(start));
        if (history.IsSlowerThan(options.SlowerThan) == true)
        {
            slowDatasets.TryAdd(miss.DatasetId, true);
        }
    }

    // Whatever is wrong with the statement, the plain queries will tell it, each to its own chart.
    private static async Task<ResultTable> TryAsync(ScanTarget target, SourceHistory history, string sql, CancellationToken cancel)
    {
        if (history.RefusalOf(sql) is { } reason)
        {
            throw new DetourException(reason);
        }

        try
        {
            return await target.Run(sql, cancel);
        }
        catch (QueryException fault) when (fault is not (OverloadException or NoConnectionException))
        {
            throw history.Refuse(Detour.Failed, sql);
        }
    }
}
