using Microsoft.Extensions.Caching.Memory;
using Microsoft.Extensions.Internal;
using Oriel.Engine.Connections;

namespace Oriel.Engine.Caching;

/// <summary>Results in memory, bounded by their size.</summary>
internal sealed class ResultCache(CacheOptions options, TimeProvider clock) : IDisposable
{
    private const int EntryOverhead = 700;

    private readonly Lock writing = new();
    private readonly long maxBytes = (long)options.MaxMegabytes << 20;
    private readonly MemoryCache entries = new(
        new MemoryCacheOptions { TrackStatistics = true, SizeLimit = long.MaxValue, Clock = new Clock(clock) });

    public long Bytes => entries.GetCurrentStatistics()!.CurrentEstimatedSize ?? 0;

    public CachedResult? Find(string key) => entries.Get<CachedResult>(key);

    /// <summary>Keeps the result, unless a newer one is there or it would take over a quarter of the room.</summary>
    public void Keep(string key, CachedResult result, DateTimeOffset until)
    {
        var size = EntryOverhead + (result.Body?.Size ?? result.Table!.Rows.Sum(TableReader.SizeOf));
        lock (writing)
        {
            if (Find(key)?.ReadAt > result.ReadAt)
            {
                return;
            }

            Drop(key);
            if (size > maxBytes / 4)
            {
                return;
            }

            // The library's own limit would turn the new entry away, and make room only afterwards.
            while (Bytes + size > maxBytes && entries.Count > 0)
            {
                entries.Compact(Math.Max(0.1, 1.01 / entries.Count));
            }

            entries.Set(key, result, new MemoryCacheEntryOptions { Size = size, AbsoluteExpiration = until });
        }
    }

    public void Drop(string key) => entries.Remove(key);

    public void Dispose() => entries.Dispose();

    private sealed class Clock(TimeProvider time) : ISystemClock
    {
        public DateTimeOffset UtcNow => time.GetUtcNow();
    }
}
