using System.Text.Json;
using System.Text.Json.Nodes;
using Oriel.Server.Access;
using Oriel.Server.Auth;
using Oriel.Server.Hosting;
using Oriel.Server.Rest;
using Oriel.Server.Routing;
using Oriel.Server.Store;

namespace Oriel.Server.Guests;

internal sealed class GuestTokenRoutes : IFeature
{
    // A token travels in a header, and Kestrel takes 32 kB of headers in all.
    public const int LongestToken = 24 * 1024;

    public void AddServices(IServiceCollection services) => services.AddSingleton<IStartupTask, GuestSecretCheck>();

    public void MapRoutes(RouteTable routes) =>
        routes.Group("/api/v1/security/guest_token", Allow.With(Permission.GrantGuestTokens))
            .MapPost("", Grant)
            .Accepts<GuestTokenRequest>()
            .WithBodyLimit(1024 * 1024)
            .Summary("Signs a token that opens embedded dashboards for one viewer.");

    private static GuestTokenResponse Grant(JsonElement request, Catalog catalog, GuestTokens tokens)
    {
        var guest = Read(request);
        if (guest.FaultInRules(catalog) is { } fault)
        {
            throw ApiException.BadRequest($"rls: {fault}");
        }

        var claims = new GuestToken([.. guest.Dashboards.Select(resource => Resolve(resource, catalog))])
        {
            Username = guest.Username,
            FirstName = guest.FirstName,
            LastName = guest.LastName,
            Attributes = guest.Attributes.ToDictionary(attribute => attribute.Key, attribute => (object?)attribute.Value),
            RowRules = guest.Rules,
        }.Claims();
        if (guest.DatasetIds is not null)
        {
            claims["datasets"] = new JsonArray([.. guest.DatasetIds.Select(id => JsonValue.Create(id))]);
        }

        return tokens.Sign(claims) is { Length: <= LongestToken } token
            ? new(token)
            : throw ApiException.BadRequest(
                $"The token would be over {LongestToken / 1024} kB. Keep long lists in a table that the rule looks up.");
    }

    private static Guest Read(JsonElement request)
    {
        try
        {
            return request.ValueKind == JsonValueKind.Object
                ? GuestClaims.Read(request, request.Claim("user"), "rls")
                : throw new TokenException("The body must be a JSON object.");
        }
        catch (Exception error) when (error is TokenException or InvalidOperationException)
        {
            throw ApiException.BadRequest(error.Message);
        }
    }

    // Tokens are checked by id or embed uuid alone, so a slug is turned into its id here.
    private static string Resolve(string resource, Catalog catalog) =>
        Guest.Find(catalog, resource) is not null
            ? resource
            : $"{(catalog.FindDashboard(resource) ?? throw ApiException.BadRequest($"resources: No dashboard or embed has the id '{resource}'.")).Id}";
}

internal sealed record GuestTokenRequest(
    List<GuestResource> Resources, List<GuestRowRule> Rls, GuestUser? User = null, List<int>? Datasets = null);

internal sealed record GuestResource(string Type, string Id);

internal sealed record GuestUser(string? Username, string? FirstName, string? LastName, JsonObject? Attributes);

internal sealed record GuestTokenResponse(string Token);
