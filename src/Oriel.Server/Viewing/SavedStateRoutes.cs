using System.Buffers.Text;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.EntityFrameworkCore;
using Oriel.Dashboards;
using Oriel.Server.Access;
using Oriel.Server.Hosting;
using Oriel.Server.Rest;
using Oriel.Server.Routing;
using Oriel.Server.Store;

namespace Oriel.Server.Viewing;

/// <summary>Superset's permalinks and filter state.</summary>
internal sealed class SavedStateRoutes : IFeature
{
    private const int MaxBytes = 256 * 1024;
    private const int MaxPerDashboard = 5000;
    private const int KeyBytes = 12;

    public void MapRoutes(RouteTable routes)
    {
        var viewers = routes.Group("/api/v1/dashboard", Allow.Viewers);
        viewers.MapPost("/{dashboard}/permalink", AddPermalinkAsync).WithBodyLimit(MaxBytes)
            .Summary("Stores filters and tabs under a short link. The same state gives the same link.");
        viewers.MapGet("/permalink/{key}", ReadPermalinkAsync).Summary("The state that a permalink holds.");
        viewers.MapPost("/{dashboard}/filter_state", AddFiltersAsync).WithBodyLimit(MaxBytes)
            .Summary("Stores a data mask for a while. Its key goes into the address as native_filters_key.");
        viewers.MapGet("/{dashboard}/filter_state/{key}", ReadFiltersAsync).Summary("A stored data mask.");

        var users = routes.Group("/api/v1/dashboard/{dashboard}/filter_state/{key}", Allow.Users);
        users.MapPut("", ReplaceFiltersAsync).WithBodyLimit(MaxBytes).Summary("Replaces a data mask that the caller stored.");
        users.MapDelete("", DeleteFiltersAsync).Summary("Deletes a data mask that the caller stored.");
    }

    private static async Task<Created<PermalinkMade>> AddPermalinkAsync(
        string dashboard, PermalinkState state, Viewer viewer, OrielDb db, HttpContext http, CancellationToken ct)
    {
        var opened = viewer.OpenDashboard(dashboard);
        var kind = viewer.User is null ? StateKind.GuestPermalink : StateKind.Permalink;
        var value = JsonSerializer.Serialize(state, ApiJson.Options);

        // Guests know neither the dashboard's uuid nor its time, so they cannot test which states others have shared.
        var seed = Encoding.UTF8.GetBytes($"{opened.Uuid}{opened.CreatedOn.Ticks}{kind}{value}");
        var key = Base64Url.EncodeToString(SHA256.HashData(seed).AsSpan(0, KeyBytes));
        await db.AtomicallyAsync(
            async () =>
            {
                if (await db.Set<SavedState>().AnyAsync(saved => saved.Key == key, ct))
                {
                    return 0;
                }

                return kind == StateKind.GuestPermalink && await Of(db, opened, kind).CountAsync(ct) >= MaxPerDashboard
                    ? throw ApiException.Conflict($"Guests have made {MaxPerDashboard} links to this dashboard, which is the limit.")
                    : await AddAsync(db, new SavedState { Key = key, DashboardId = opened.Id, Kind = kind, Value = value }, ct);
            },
            ct: ct);
        var url = $"{http.Request.Scheme}://{http.Request.Host}{http.BasePath()}/superset/dashboard/p/{key}/";
        return TypedResults.Created(url, new PermalinkMade(key, url));
    }

    private static async Task<Permalink> ReadPermalinkAsync(string key, Viewer viewer, OrielDb db, CancellationToken ct)
    {
        var saved = await db.Set<SavedState>().FirstOrDefaultAsync(state => state.Key == key && state.Kind != StateKind.FilterState, ct)
            ?? throw ApiException.NotFound("This link does not exist, or its dashboard was deleted.");
        var dashboard = viewer.OpenDashboard($"{saved.DashboardId}");
        return new Permalink($"{dashboard.Id}", JsonSerializer.Deserialize<PermalinkState>(saved.Value, ApiJson.Options)!);
    }

    private static async Task<Created<StateKey>> AddFiltersAsync(
        string dashboard, StateValue body, Viewer viewer, OrielDb db, CancellationToken ct)
    {
        var opened = viewer.OpenDashboard(dashboard);
        var key = Base64Url.EncodeToString(RandomNumberGenerator.GetBytes(KeyBytes));
        var state = new SavedState { Key = key, DashboardId = opened.Id, Kind = StateKind.FilterState, Value = body.Checked() };
        await db.AtomicallyAsync(
            async () =>
            {
                await Of(db, opened, state.Kind).OrderByDescending(old => old.SavedOn).Skip(MaxPerDashboard - 1).ExecuteDeleteAsync(ct);
                return await AddAsync(db, state, ct);
            },
            ct: ct);
        return TypedResults.Created((string?)null, new StateKey(key));
    }

    private static async Task<StateValue> ReadFiltersAsync(string dashboard, string key, Viewer viewer, OrielDb db, CancellationToken ct) =>
        new((await FindFiltersAsync(dashboard, key, viewer, db, ct)).Value);

    private static async Task<StateKey> ReplaceFiltersAsync(
        string dashboard, string key, StateValue body, Viewer viewer, OrielDb db, CancellationToken ct)
    {
        var state = Own(await FindFiltersAsync(dashboard, key, viewer, db, ct), viewer);
        state.Value = body.Checked();
        state.SavedOn = db.Store.Time.GetUtcNow().UtcDateTime;
        await db.SaveChangesAsync(ct);
        return new StateKey(key);
    }

    private static async Task<MessageResponse> DeleteFiltersAsync(
        string dashboard, string key, Viewer viewer, OrielDb db, CancellationToken ct)
    {
        db.Remove(Own(await FindFiltersAsync(dashboard, key, viewer, db, ct), viewer));
        await db.SaveChangesAsync(ct);
        return MessageResponse.Ok;
    }

    private static async Task<SavedState> FindFiltersAsync(string dashboard, string key, Viewer viewer, OrielDb db, CancellationToken ct) =>
        await Of(db, viewer.OpenDashboard(dashboard), StateKind.FilterState).FirstOrDefaultAsync(state => state.Key == key, ct)
        ?? throw ApiException.NotFound("The filters of this link are no longer stored.");

    private static SavedState Own(SavedState state, Viewer viewer) =>
        state.UserId == viewer.User!.Id ? state : throw ApiException.Forbidden("Only whoever stored these filters can change them.");

    private static IQueryable<SavedState> Of(OrielDb db, DashboardEntity dashboard, StateKind kind) =>
        db.Set<SavedState>().Where(state => state.DashboardId == dashboard.Id && state.Kind == kind);

    private static Task<int> AddAsync(OrielDb db, SavedState state, CancellationToken ct)
    {
        state.UserId = db.UserId;
        state.SavedOn = db.Store.Time.GetUtcNow().UtcDateTime;
        db.Add(state);
        return db.SaveChangesAsync(ct);
    }
}

internal sealed record PermalinkState(
    [property: JsonPropertyName("dataMask")] Dictionary<string, JsonElement>? DataMask = null,
    [property: JsonPropertyName("activeTabs")] IReadOnlyList<string>? ActiveTabs = null,
    string? Anchor = null,
    [property: JsonPropertyName("urlParams")] IReadOnlyList<IReadOnlyList<string>>? UrlParams = null,
    [property: JsonPropertyName("chartStates")] Dictionary<string, JsonElement>? ChartStates = null);

internal sealed record Permalink([property: JsonPropertyName("dashboardId")] string DashboardId, PermalinkState State);

internal sealed record PermalinkMade(string Key, string Url);

internal sealed record StateKey(string Key);

/// <param name="Value">A data mask, as JSON inside a string.</param>
internal sealed record StateValue(string Value)
{
    public string Checked() => StoredJson.Parse(Value).ValueKind == JsonValueKind.Object
        ? Value
        : throw ApiException.InvalidField("value", "Must be a JSON object, written as a string.");
}
