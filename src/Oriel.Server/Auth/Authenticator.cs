using Oriel.Server.Access;
using Oriel.Server.Guests;
using Oriel.Server.Rest;
using Oriel.Server.Store;

namespace Oriel.Server.Auth;

/// <param name="Problem">Why the credentials that were sent are refused. The viewer is then anonymous.</param>
internal readonly record struct Caller(Viewer Viewer, bool UsedCookie = false, ApiException? Problem = null);

/// <summary>Finds out who is asking. A guest token comes first, or a browser's cookie would lift the token's row rules.</summary>
internal sealed class Authenticator(
    OrielStore store,
    OrielOptions options,
    GuestTokens guests,
    UserTokens tokens,
    Sessions sessions,
    HostSignIn host)
{
    private const string BearerScheme = "Bearer ";

    public static string? BearerOf(HttpRequest request) =>
        request.Headers.Authorization is [{ } header] && header.StartsWith(BearerScheme, StringComparison.OrdinalIgnoreCase)
            ? header[BearerScheme.Length..].Trim()
            : null;

    public static ApiException BearerRefusal(TokenException error) =>
        new(error.IsMalformed ? 422 : 401, error.Message, new BearerProblem(error.Message));

    public async ValueTask<Caller> IdentifyAsync(HttpContext context)
    {
        var catalog = store.Catalog;
        if (await GuestTokenOfAsync(context.Request) is { } guestToken)
        {
            return AsGuest(guestToken, catalog);
        }

        var bearer = BearerOf(context.Request) is { } token ? AsBearer(token, catalog) : (Caller?)null;
        if (bearer is { Problem: null } accepted)
        {
            return accepted;
        }

        // A bearer token that is not Oriel's may be the host's own.
        if (await host.IdentifyAsync(context) is { } hosted)
        {
            return new Caller(hosted, UsedCookie: bearer is null);
        }

        return bearer ?? (sessions.Current(context, catalog) is { } session
            ? new Caller(Viewer.ForUser(catalog, session.User), UsedCookie: true)
            : new Caller(Viewer.Anonymous(catalog)));
    }

    private static async ValueTask<string?> GuestTokenOfAsync(HttpRequest request)
    {
        if (request.Headers.TryGetValue(GuestTokens.HeaderName, out var header))
        {
            return header.ToString();
        }

        // Downloads that a page submits as a form cannot set a header.
        if (request.ContentType?.StartsWith("application/x-www-form-urlencoded", StringComparison.OrdinalIgnoreCase) != true)
        {
            return null;
        }

        try
        {
            // Two tokens become one that is refused, rather than none.
            return Field.NullIfBlank((await request.ReadFormAsync(request.HttpContext.RequestAborted))["guest_token"].ToString());
        }
        catch (Exception error) when (error is InvalidDataException or NotSupportedException)
        {
            throw ApiException.BadRequest($"The form cannot be read: {error.Message}");
        }
    }

    private Caller AsGuest(string token, Catalog catalog)
    {
        try
        {
            return new Caller(Viewer.ForGuest(catalog, guests.Verify(token, catalog), options.GuestTokens));
        }
        catch (TokenException error)
        {
            var problem = new ApiException(401, error.Message, new GuestProblem("Not authorized", error.Message));
            return new Caller(Viewer.Anonymous(catalog), Problem: problem);
        }
    }

    private Caller AsBearer(string token, Catalog catalog)
    {
        try
        {
            var user = ApiKeys.IsKey(token)
                ? ApiKeys.Verify(token, catalog, store.Time.GetUtcNow())
                : tokens.Verify(token, UserTokens.Access, catalog).User;
            return new Caller(Viewer.ForUser(catalog, user));
        }
        catch (TokenException error)
        {
            return new Caller(Viewer.Anonymous(catalog), Problem: BearerRefusal(error));
        }
    }

    private sealed record BearerProblem(string Msg);

    private sealed record GuestProblem(string Message, string Reason);
}
