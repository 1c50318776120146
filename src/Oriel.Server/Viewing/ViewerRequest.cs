using System.Text.Json;
using Oriel.Dashboards.Filtering;
using Oriel.Queries.Charts;
using Oriel.Server.Data;
using Oriel.Server.Rest;

namespace Oriel.Server.Viewing;

/// <summary>What a viewer has set on a dashboard. It names things, and holds no SQL.</summary>
internal record ViewerRequest
{
    public const int MaxBytes = 4 * 1024 * 1024;

    private const int MaxOffset = 14 * 60;

    /// <summary>Superset's <c>filterState.value</c> by filter id. Null clears a filter; one left out has its default.</summary>
    public Dictionary<string, JsonElement>? Filters { get; init; }

    /// <summary>By chart id, the selected values of each of that chart's fields.</summary>
    public Dictionary<int, Dictionary<string, JsonElement>?>? CrossFilters { get; init; }

    public Dictionary<string, string?>? UrlParams { get; init; }

    /// <summary>An IANA name. It decides what day today is; the default is UTC.</summary>
    public string? TimeZone { get; init; }

    /// <summary>Minutes ahead of UTC, used if the server does not know <see cref="TimeZone"/>.</summary>
    public int? UtcOffset { get; init; }

    public bool Force { get; init; }

    public static TimeZoneInfo ReadTimeZone(string? name, int? offset = null) => name switch
    {
        { Length: > 0 and <= 64 } when TimeZoneInfo.TryFindSystemTimeZoneById(name, out var zone) => zone,
        _ when offset is >= -MaxOffset and <= MaxOffset => FixedZone(offset.Value),
        null or "" => TimeZoneInfo.Utc,
        _ => throw ApiException.InvalidField("time_zone", "Not a known time zone. Use an IANA name such as Europe/Paris."),
    };

    public DataOptions ToOptions() => DataOptions.Default with
    {
        Force = Force,
        TimeZone = ReadTimeZone(TimeZone, UtcOffset),
        UrlParameters = UrlParams?.Where(pair => pair.Value is not null).ToDictionary(pair => pair.Key, pair => pair.Value!) ?? [],
    };

    // Databases get the zone by its name, and know whole hours under these, whose sign is reversed.
    private static TimeZoneInfo FixedZone(int minutes) =>
        TimeZoneInfo.CreateCustomTimeZone($"Etc/GMT{-minutes / 60:+0;-0}", TimeSpan.FromMinutes(minutes), null, null);
}

internal record DashboardRequest : ViewerRequest
{
    /// <summary>The charts to answer, the most urgent first. Left out, all are meant.</summary>
    public IReadOnlyList<int>? Charts { get; init; }

    /// <summary>By chart id, the sort, page and search of a table that pages on the server.</summary>
    public Dictionary<int, TableState?>? Tables { get; init; }

    public TableState? TableOf(int chartId) => Tables?.GetValueOrDefault(chartId);
}

internal sealed record DrillRequest : DashboardRequest
{
    /// <summary>The steps from the saved chart to what is wanted. With none, that is the chart itself.</summary>
    public IReadOnlyList<DrillStep?> Path { get; init; } = [];
}

internal sealed record OptionsRequest : ViewerRequest
{
    /// <summary>The filter's id. It is not part of the path, since a legacy field's id can hold any character.</summary>
    public required string Filter { get; init; }

    public string? Search { get; init; }
}

internal sealed record SettleRequest : ViewerRequest
{
    /// <summary>The filters that the viewer has just changed.</summary>
    public IReadOnlyList<string> Changed { get; init; } = [];
}
