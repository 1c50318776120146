using System.Runtime.CompilerServices;
using System.Text.Json;
using Oriel.Engine.Caching;
using Oriel.Queries.Compiling;
using Oriel.Queries.Model;
using Oriel.Server.Store;

namespace Oriel.Server.Data;

/// <summary>How a query is cached, by the settings of its chart, dataset, database and server, in that order.</summary>
internal static class CachePolicy
{
    /// <summary>What a lifetime of 0 seconds stands for.</summary>
    public static readonly TimeSpan Forever = TimeSpan.FromDays(36_500);

    private static readonly ConditionalWeakTable<AssetEntity, Extra> Extras = [];

    /// <param name="used">The other datasets that its templates read.</param>
    public static QueryJob For(
        CompiledQuery query, DataRequest request, Catalog catalog, IReadOnlyList<int> used, CacheOptions server, DataOptions options)
    {
        var (dataset, database) = (request.Dataset, catalog.Databases[request.Dataset.DatabaseId]);
        var (own, inherited) = (ExtraOf(dataset, dataset.Extra), ExtraOf(database, database.Extra));
        var version = string.Join(
            ' ',
            catalog.Datasets.FindAll(used.Distinct())
                .Prepend<AssetEntity>(dataset)
                .Prepend(database)
                .Select(asset => Invalidations.VersionOf(catalog, asset)));
        var steps = request.Query.ResultType is ResultType.Samples or ResultType.DrillDetail ? [] : request.Query.PostProcessing;
        return new QueryJob(query, steps, dataset.Id, version)
        {
            Lifetime = Lifetime(
                request.CacheSeconds ?? request.Chart?.CacheTimeout ?? dataset.CacheTimeout ?? database.CacheTimeout, server),
            StaleFor = own.StaleFor ?? inherited.StaleFor ?? server.StaleFor,
            AllowsRollups = own.AllowsRollups && inherited.AllowsRollups,
            IsForced = options.Force,
            IsUngrouped = request.Query.Metrics is null,
        };
    }

    /// <summary>For a look-up that no dataset asked for.</summary>
    public static QueryJob ForLookup(
        CompiledQuery query, Catalog catalog, DatabaseEntity database, CacheOptions server, DataOptions options) =>
        new(query, [], DatasetId: 0, Invalidations.VersionOf(catalog, database))
        {
            Lifetime = Lifetime(database.CacheTimeout, server),
            IsForced = options.Force,
            KeepsTable = true,
        };

    private static TimeSpan Lifetime(int? seconds, CacheOptions server) => seconds switch
    {
        null => server.Lifetime,
        0 => Forever,
        < 0 => TimeSpan.Zero,
        _ => TimeSpan.FromSeconds(seconds.Value),
    };

    private static Extra ExtraOf(AssetEntity asset, string? json) => Extras.GetOrAdd(asset, static (_, text) => Extra.Read(text), json);

    /// <summary>Oriel's keys in an <c>extra</c> object: <c>rollups</c> and <c>stale_seconds</c>.</summary>
    private sealed record Extra(bool AllowsRollups = true, TimeSpan? StaleFor = null)
    {
        public static Extra Read(string? json)
        {
            try
            {
                var fields = new JsonFields(string.IsNullOrWhiteSpace(json) ? default : JsonElement.Parse(json), "extra");
                return new Extra(
                    fields.Flag("rollups") ?? true, fields.Count("stale_seconds") is { } seconds ? TimeSpan.FromSeconds(seconds) : null);
            }
            catch (Exception fault) when (fault is JsonException or QueryException)
            {
                // Someone meant to change something, and the plain query is never wrong.
                return new Extra(AllowsRollups: false);
            }
        }
    }
}
