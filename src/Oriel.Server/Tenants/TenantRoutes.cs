using System.Text.RegularExpressions;
using Oriel.Engine.Connections;
using Oriel.Queries.Model;
using Oriel.Server.Access;
using Oriel.Server.Databases;
using Oriel.Server.Hosting;
using Oriel.Server.Rest;
using Oriel.Server.Routing;
using Oriel.Server.Store;

namespace Oriel.Server.Tenants;

/// <summary>Reads, replaces and tests a database's table of tenants.</summary>
internal sealed partial class TenantRoutes : IFeature
{
    private const int MaxRoutes = 10_000;
    private const int TestsAtOnce = 8;

    public void MapRoutes(RouteTable routes)
    {
        var group = routes.Group("/api/v1/database/{id:int}/routes", Allow.With(Permission.WriteDatabases));
        group.MapGet("", (int id, Viewer viewer) => Show(viewer.OpenDatabase(id).Routes))
            .Summary("A database's tenant routes, with secrets masked. The key is null if it has none.");
        group.MapPut("", ReplaceAsync).Summary("Replaces the tenant routes. A masked password keeps the stored one.");
        group.MapDelete("", RemoveAsync).Summary("Removes the tenant routes, so that everyone gets the database's own URI.");
        group.MapPost("/test", TestAsync).Summary("Connects through each stored route, or through those named.");
    }

    private static RouteSettings Show(TenantRouteTable? table) =>
        new(
            table?.Key,
            table?.Routes.ToDictionary(route => route.Key, route => (string?)DatabaseMask.Hide(route.Value)) ?? [],
            table?.Unmatched ?? default);

    private static async Task<RouteSettings> ReplaceAsync(
        int id, RouteSettings request, Viewer viewer, OrielDb db, TenantRouter router, Connector connector)
    {
        if (request.Key is null || !Keys().IsMatch(request.Key))
        {
            throw ApiException.InvalidField("key", "Use username, first_name, last_name or attributes.NAME.");
        }

        if (request.Routes.Count > MaxRoutes)
        {
            throw ApiException.InvalidField("routes", $"At most {MaxRoutes}. For more tenants, host Oriel with an ITenantResolver.");
        }

        var saved = await db.UpdateAsync<DatabaseEntity>(viewer, id, (database, _) =>
        {
            var routes = request.Routes.ToDictionary(route => route.Key, route =>
            {
                var field = $"routes.{route.Key}";
                var stored = database.Routes?.Routes.GetValueOrDefault(route.Key);
                var uri = DatabaseMask.Restore(Field.Name(route.Value, field, 4096), stored, field);

                // First, since a complaint about the address can quote a variable's value.
                TenantRouter.RequireMayWrite(viewer, uri, stored, field);
                Check(uri, database, field, router, connector);
                return uri;
            });
            database.Routes = new TenantRouteTable(request.Key, routes, request.Unmatched);
        });
        return Show(saved.Routes);
    }

    private static void Check(string uri, DatabaseEntity database, string field, TenantRouter router, Connector connector)
    {
        try
        {
            // A variable may be set only at the next start, so a stand-in takes its place.
            if (router.ExpandWithStandIns(uri) is { } full && connector.For(full).Dialect.Name is var dialect
                && dialect != Sql.SqlDialect.Find(database.Uri.Split(':')[0])?.Name)
            {
                throw new QueryException(
                    $"This is a {dialect} URI, and the database's own is not.", "All tenants need the same kind of database.");
            }
        }
        catch (QueryException fault)
        {
            throw ApiException.BrokenRule(field, fault.MessageWithHint);
        }
    }

    private static async Task<MessageResponse> RemoveAsync(int id, Viewer viewer, OrielDb db)
    {
        await db.UpdateAsync<DatabaseEntity>(viewer, id, (database, _) => database.Routes = null);
        return MessageResponse.Ok;
    }

    private static async Task<ResultOf<RouteTest[]>> TestAsync(
        int id, RouteTestRequest? request, Viewer viewer, TenantRouter router, Connector connector, CancellationToken ct)
    {
        var routes = viewer.OpenDatabase(id).Routes?.Routes ?? new Dictionary<string, string>();
        var tenants = (request?.Tenants?.OfType<string>().Distinct() ?? routes.Keys).Take(MaxRoutes).ToList();
        var results = new RouteTest[tenants.Count];
        var fewAtOnce = new ParallelOptions { MaxDegreeOfParallelism = TestsAtOnce, CancellationToken = ct };
        await Parallel.ForAsync(0, tenants.Count, fewAtOnce, async (at, cancel) =>
        {
            try
            {
                var uri = routes.GetValueOrDefault(tenants[at]) ?? throw new QueryException("No such route is saved.");
                await connector.For(router.Expand(uri)).TestAsync(cancel);
                results[at] = new RouteTest(tenants[at], true, "OK");
            }
            catch (QueryException fault)
            {
                results[at] = new RouteTest(tenants[at], false, fault.MessageWithHint);
            }
        });
        return new(results);
    }

    [GeneratedRegex(@"\A(username|first_name|last_name|attributes\.\S.{0,199})\z")]
    private static partial Regex Keys();
}

/// <param name="Key">username, first_name, last_name or attributes.NAME.</param>
/// <param name="Routes">From the key's value to a URI, in which <c>${NAME}</c> is an environment variable.</param>
internal sealed record RouteSettings(string? Key, Dictionary<string, string?> Routes, UnmatchedTenant Unmatched = UnmatchedTenant.Deny);

internal sealed record RouteTestRequest(IReadOnlyList<string?>? Tenants = null);

internal sealed record RouteTest(string Tenant, bool Ok, string Message);
