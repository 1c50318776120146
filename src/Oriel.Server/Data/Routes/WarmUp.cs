using System.Text.Json;
using System.Text.Json.Nodes;
using Oriel.Queries.Model;
using Oriel.Server.Access;
using Oriel.Server.Auth;
using Oriel.Server.Guests;
using Oriel.Server.Rest;
using Oriel.Server.Store;
using Oriel.Server.Viewing;

namespace Oriel.Server.Data.Routes;

/// <summary>Fills the cache by asking exactly as a viewer will.</summary>
internal sealed class WarmUp(DataService data, IDashboardQueries dashboards, OrielOptions options)
{
    private const int MaxGuests = 10_000;
    private const int GuestsAtOnce = 4;

    public async Task<List<Warmed>> DashboardAsync(
        Viewer caller, DashboardEntity dashboard, WarmDashboardRequest request, CancellationToken ct)
    {
        var charts = caller.Catalog.Charts.FindAll(dashboard.ChartIds.Distinct()).ToList();
        var settings = new ViewerRequest { TimeZone = request.TimeZone, UrlParams = request.UrlParams }.ToOptions();
        if (request is { Guests: null, Tenants: false })
        {
            return await ChartsAsync(caller, charts, dashboard, [], settings, ct);
        }

        // A guest's rules are SQL, and their errors are shown.
        caller.Require(Permission.GrantGuestTokens);
        var given = (request.Guests ?? []).Select((guest, at) => (Name: $"guests[{at}]", Guest: ReadGuest(guest)));
        var guests = given.Concat(request.Tenants ? TenantsOf(caller.Catalog, charts) : []).ToList();
        if (guests.Count > MaxGuests)
        {
            throw ApiException.InvalidField("guests", $"At most {MaxGuests} in one request.");
        }

        var warmed = new List<Warmed>[guests.Count];
        var fewAtOnce = new ParallelOptions { MaxDegreeOfParallelism = GuestsAtOnce, CancellationToken = ct };
        await Parallel.ForAsync(0, guests.Count, fewAtOnce, async (at, cancel) =>
        {
            var guest = guests[at].Guest with { Dashboards = [$"{dashboard.Id}"], IssuedAt = double.MaxValue };
            var results = await ChartsAsync(
                Viewer.ForGuest(caller.Catalog, guest, options.GuestTokens), charts, dashboard, [], settings, cancel);
            warmed[at] = results.ConvertAll(result => result with { Guest = guests[at].Name });
        });
        return [.. warmed.SelectMany(results => results)];
    }

    public async Task<List<Warmed>> ChartsAsync(
        Viewer viewer,
        List<ChartEntity> charts,
        DashboardEntity? dashboard,
        List<QueryFilter> extra,
        DataOptions settings,
        CancellationToken ct)
    {
        var onDashboard = (dashboard is null ? [] : await dashboards.ForAsync(viewer, dashboard, null, ct))
            .ToLookup(request => request.Chart?.Id);
        var faults = new Dictionary<int, string>();
        var requests = charts.SelectMany(RequestsOf)
            .Select(each => each with { Query = each.Query with { Filters = [.. each.Query.Filters, .. extra] } })
            .ToList();
        foreach (var (request, result) in requests.Zip(data.Start(viewer, requests, settings with { Force = true, IsWarmUp = true }, ct)))
        {
            try
            {
                await result;
            }
            catch (QueryException fault)
            {
                faults.TryAdd(request.Chart!.Id, fault.MessageWithHint);
            }
        }

        return charts.ConvertAll(chart =>
            new Warmed(chart.Id, faults.GetValueOrDefault(chart.Id), faults.ContainsKey(chart.Id) ? "failed" : "success"));

        IEnumerable<DataRequest> RequestsOf(ChartEntity chart)
        {
            try
            {
                return onDashboard.Contains(chart.Id)
                    ? onDashboard[chart.Id]
                    : ChartDataRoutes.RequestsOf(viewer, chart, viewer.GrantedDashboardOf(chart));
            }
            catch (QueryException fault)
            {
                faults[chart.Id] = fault.MessageWithHint;
                return [];
            }
        }
    }

    private static Guest ReadGuest(JsonObject? given)
    {
        try
        {
            var claims = JsonSerializer.SerializeToElement(
                new JsonObject { ["resources"] = new JsonArray(), ["rls"] = given?["rls"]?.DeepClone() ?? new JsonArray() });
            return GuestClaims.Read(claims, given?["user"] is { } user ? JsonSerializer.SerializeToElement(user) : null, "rls");
        }
        catch (TokenException fault)
        {
            throw ApiException.InvalidField("guests", fault.Message);
        }
    }

    private static IEnumerable<(string Name, Guest Guest)> TenantsOf(Catalog catalog, List<ChartEntity> charts) =>
        catalog.Datasets.FindAll(charts.Select(chart => chart.DatasetId))
            .Select(dataset => catalog.Databases[dataset.DatabaseId].Routes)
            .OfType<TenantRouteTable>()
            .Distinct()
            .SelectMany(table => table.Routes.Keys, (table, tenant) => (table.Key, Tenant: tenant))
            .Distinct()
            .Select(route => (route.Tenant, route.Key switch
            {
                "username" => new Guest { Username = route.Tenant },
                "first_name" => new Guest { FirstName = route.Tenant },
                "last_name" => new Guest { LastName = route.Tenant },
                var key =>
                    new Guest
                    {
                        Attributes = new Dictionary<string, JsonElement>
                        {
                            [key.Split('.', 2)[1]] = JsonSerializer.SerializeToElement(route.Tenant),
                        },
                    },
            }));
}

/// <param name="Guests">Each with <c>user</c> and <c>rls</c>, as in a request for a guest token.</param>
/// <param name="Tenants">Also one guest, with no rules, for each tenant route of the dashboard's databases.</param>
internal sealed record WarmDashboardRequest(
    IReadOnlyList<JsonObject?>? Guests = null,
    bool Tenants = false,
    string? TimeZone = null,
    Dictionary<string, string?>? UrlParams = null);

/// <param name="VizStatus"><c>success</c> or <c>failed</c>.</param>
/// <param name="Guest">The tenant, or the place in <c>guests</c>.</param>
internal sealed record Warmed(int ChartId, string? VizError, string VizStatus, string? Guest = null);
