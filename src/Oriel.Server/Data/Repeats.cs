using System.Globalization;
using System.Text;
using Microsoft.Extensions.Caching.Memory;
using Oriel.Engine.Caching;
using Oriel.Server.Access;
using Oriel.Server.Tenants;

namespace Oriel.Server.Data;

/// <summary>
/// Remembers which cache keys a request came to, so that an equal one need not be compiled again. Compiling depends on nothing but the
/// catalog, the minute, the viewer and the request, which are all in the key; where the host's own code has a say, nothing is remembered.
/// </summary>
internal sealed class Repeats(QueryRunner runner, TenantRouter router, QueryTelemetry telemetry, OrielOptions options, TimeProvider clock)
    : IDisposable
{
    private const int MaxBytes = 32 << 20;
    private const int MaxRequestLength = 8_192;

    private readonly MemoryCache known = new(
        new MemoryCacheOptions { SizeLimit = MaxBytes, ExpirationScanFrequency = TimeSpan.FromSeconds(15) });
    private readonly bool isEnabled = !router.HasResolver && options.Templates is { Extend: null, Processors.Count: 0 };

    /// <summary>Null for a request that cannot be remembered. The caller has checked that the viewer may open what it names.</summary>
    public string? KeyOf(Viewer viewer, string request)
    {
        if (!isEnabled || request.Length > MaxRequestLength)
        {
            return null;
        }

        var (user, guest) = (viewer.User, viewer.Guest);
        var key = new StringBuilder(request.Length + 200);
        void Add(string? text) => key.Append(CultureInfo.InvariantCulture, $"{text?.Length}:{text}");

        key.Append(
            CultureInfo.InvariantCulture,
            $"{viewer.Catalog.Revision} {clock.GetUtcNow().UtcTicks / TimeSpan.TicksPerMinute} {user?.Id} {viewer.IsGuest}");
        key.Append(" d").AppendJoin(',', guest?.DatasetIds?.Prepend(0) ?? []).Append(" u");
        Add(guest?.Username ?? user?.Username);
        Add(guest?.FirstName ?? user?.FirstName);
        Add(guest?.LastName ?? user?.LastName);
        Add(user?.Email);
        foreach (var role in viewer.Roles)
        {
            key.Append(CultureInfo.InvariantCulture, $"g{role.Id} ");
        }

        foreach (var (name, value) in viewer.Attributes)
        {
            key.Append('a');
            Add(name);
            Add(value.GetRawText());
        }

        foreach (var rule in guest?.Rules ?? [])
        {
            key.Append(CultureInfo.InvariantCulture, $"r{rule.Dataset} ");
            Add(rule.Clause);
        }

        return key.Append('|').Append(request).ToString();
    }

    public T? Find<T>(string key)
        where T : class => known.TryGetValue(key, out T? found) ? found : null;

    /// <param name="plan">What <see cref="Find"/> will give. It holds no rows.</param>
    public void Keep<T>(string key, T plan, IReadOnlyList<Repeat> queries)
    {
        if (queries.All(each => each.Job is { IsForced: false, HasLookups: false, Lifetime.Ticks: > 0, Query.ChosenNames.Count: 0 }))
        {
            var size = (2L * key.Length) + queries.Sum(each => 2_000 + (8L * each.Job.Query.Sql.Length));
            known.Set(key, plan, new MemoryCacheEntryOptions { Size = size, AbsoluteExpirationRelativeToNow = TimeSpan.FromMinutes(1) });
        }
    }

    /// <summary>The results, if every one is in the cache and within its lifetime.</summary>
    public QueryResult[]? Answer(Viewer viewer, IReadOnlyList<Repeat> queries)
    {
        var results = new QueryResult[queries.Count];
        for (var at = 0; at < results.Length; at++)
        {
            if (runner.FindFresh(queries[at].Key, queries[at].Job) is not { } hit)
            {
                return null;
            }

            results[at] = new QueryResult(queries[at].Job, hit, viewer.SeesSql, default, default);
        }

        Array.ForEach(results, result => telemetry.Answered(result.Source, default));
        return results;
    }

    public void Dispose() => known.Dispose();
}

/// <summary>A compiled query and its cache key.</summary>
internal sealed record Repeat(QueryJob Job, string Key);
