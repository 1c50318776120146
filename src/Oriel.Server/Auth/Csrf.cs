using System.Buffers.Text;
using System.Runtime.InteropServices;
using System.Security.Cryptography;
using System.Text;
using Oriel.Server.Rest;
using Oriel.Server.Store;

namespace Oriel.Server.Auth;

/// <summary>
/// Keeps other sites from using a browser's cookie. The token is a signature of a cookie of its own rather than of the session,
/// because Superset's clients read it from the sign-in form and go on using it afterwards.
/// </summary>
internal sealed class Csrf(KeyRing keys)
{
    public const string HeaderName = "X-CSRFToken";
    private const string CookieName = "oriel_csrf";

    private readonly byte[] key = keys.For("csrf");

    /// <summary>Whether a browser says that a page of another origin made the request.</summary>
    public static bool IsCrossOrigin(HttpRequest request)
    {
        if (request.Headers["Sec-Fetch-Site"] is [{ } site])
        {
            return site is not ("same-origin" or "none");
        }

        return request.Headers.Origin is [{ } origin]
            && !origin.EndsWith($"://{request.Host.ToUriComponent()}", StringComparison.OrdinalIgnoreCase);
    }

    /// <summary>The token for this browser. It sets the cookie if there is none yet.</summary>
    public string TokenFor(HttpContext context)
    {
        if (context.Request.Cookies[CookieName] is not { Length: > 0 } seed)
        {
            seed = RandomNumberGenerator.GetHexString(32);
            context.Response.Cookies.Append(CookieName, seed, Sessions.CookieOptions(context));
        }

        return Sign(seed);
    }

    /// <param name="needsToken">Whether a client that does not say where it comes from must show the token.</param>
    public void Verify(HttpContext context, bool needsToken)
    {
        var request = context.Request;
        if (request.Headers["Sec-Fetch-Site"] is ["same-site" or "cross-site"])
        {
            throw Refusal("A page of another site may not use your sign-in.");
        }

        if (!needsToken || request.Headers["Sec-Fetch-Site"] == "same-origin")
        {
            return;
        }

        var sent = request.Headers[HeaderName].ToString();
        if (request.Cookies[CookieName] is not { } seed || !CryptographicOperations.FixedTimeEquals(Bytes(sent), Bytes(Sign(seed))))
        {
            throw Refusal($"The CSRF token is {(sent.Length == 0 ? "missing" : "invalid")}. "
                + $"Send the result of GET /api/v1/security/csrf_token/ in the {HeaderName} header, or use a bearer token.");
        }
    }

    public static ApiException Refusal(string message) => ApiException.Errors(400, new ApiError(message));

    private static ReadOnlySpan<byte> Bytes(string text) => MemoryMarshal.AsBytes(text.AsSpan());

    private string Sign(string seed) => Base64Url.EncodeToString(HMACSHA256.HashData(key, Encoding.UTF8.GetBytes(seed)));
}
