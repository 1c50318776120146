using System.Collections.ObjectModel;
using Oriel.Dashboards.Filters;
using Oriel.Queries.Compiling;
using Oriel.Queries.Model;
using Oriel.Server.Access;
using Oriel.Server.Store;

namespace Oriel.Server.Data;

/// <summary>One query on one dataset.</summary>
/// <param name="Dataset">A row of the catalog, or a draft that is not changed afterwards.</param>
internal sealed record DataRequest(DatasetEntity Dataset, Query Query)
{
    /// <summary>The saved chart that it is for, which can have a cache lifetime of its own.</summary>
    public ChartEntity? Chart { get; init; }

    /// <summary>The dashboard that grants the dataset. Set it only for a query that was built from what the dashboard has saved.</summary>
    public DashboardEntity? Through { get; init; }

    /// <summary>Superset's <c>custom_cache_timeout</c>: 0 never expires, and -1 is not cached.</summary>
    public int? CacheSeconds { get; init; }

    /// <summary>Sees the compiled query before it runs, and can refuse it by throwing.</summary>
    public Func<CompiledQuery, ValueTask>? Vet { get; init; }

    /// <summary>
    /// Who wrote or last saved the custom SQL that a dashboard passes on: that of the chart, or for a filter that of the dashboard and its
    /// filter box charts. What the operator imported has none. A deleted user has a visitor's rights.
    /// </summary>
    public List<Viewer> Authors(Catalog catalog)
    {
        IEnumerable<CatalogEntity> saved = Through is null ? []
            : Chart is not null ? [Chart]
            : [Through, .. catalog.Charts.FindAll(Through.ChartIds).Where(chart => chart.VizType == LegacyFilterBoxes.VizType)];
        return
        [
            .. saved.SelectMany(row => ((IHoldsSql)row).SqlAuthors.Values.Append(row.ChangedById ?? 0)).Where(id => id > 0).Distinct()
                .Select(id => catalog.Users.Find(id) is { } user ? Viewer.ForUser(catalog, user) : Viewer.Anonymous(catalog)),
        ];
    }
}

/// <summary>What holds for all queries of a request.</summary>
internal sealed record DataOptions
{
    public static DataOptions Default { get; } = new();

    /// <summary>Skips reading the cache, and still writes it.</summary>
    public bool Force { get; init; }

    /// <summary>Though forced, it takes the time to the minute, as the viewers after it will.</summary>
    public bool IsWarmUp { get; init; }

    public TimeZoneInfo TimeZone { get; init; } = TimeZoneInfo.Utc;

    public IReadOnlyDictionary<string, string> UrlParameters { get; init; } = ReadOnlyDictionary<string, string>.Empty;

    public QueryLimits Limits { get; init; } = new();

    /// <summary>The schema that a script's bare table names are in.</summary>
    public string? Schema { get; init; }
}
