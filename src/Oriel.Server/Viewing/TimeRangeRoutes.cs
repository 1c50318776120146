using System.Globalization;
using System.Text.Json;
using System.Text.Json.Serialization;
using Microsoft.AspNetCore.Mvc;
using Oriel.Queries.Time;
using Oriel.Server.Hosting;
using Oriel.Server.Rest;
using Oriel.Server.Routing;

namespace Oriel.Server.Viewing;

internal sealed class TimeRangeRoutes : IFeature
{
    public void MapRoutes(RouteTable routes) =>
        routes.Group("/api/v1/time_range", Allow.Viewers).MapGet("", Explain)
            .Summary("The start and end of a time range, such as q='Last week'.");

    private static ResultOf<ExplainedRange[]> Explain(
        string q, [FromQuery(Name = "time_zone")] string? timeZone, [FromQuery(Name = "utc_offset")] int? offset, TimeProvider time)
    {
        var range = Rison.Parse(q) is { ValueKind: JsonValueKind.String } text
            ? text.GetString()!
            : throw ApiException.BadRequest("q must be a time range in quotes, such as 'Last week'.");
        var now = TimeZoneInfo.ConvertTime(time.GetUtcNow(), ViewerRequest.ReadTimeZone(timeZone, offset));
        var bounds = TimeRange.Parse(range, now.DateTime);
        return new([new ExplainedRange(Iso(bounds.Start), Iso(bounds.End), range)]);
    }

    private static string Iso(DateTime? time) => time?.ToString("s", CultureInfo.InvariantCulture) ?? "";
}

/// <summary>An open end is empty.</summary>
internal sealed record ExplainedRange(string Since, string Until, [property: JsonPropertyName("timeRange")] string TimeRange);
