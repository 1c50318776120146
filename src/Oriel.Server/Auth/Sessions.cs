using Microsoft.EntityFrameworkCore;
using Oriel.Server.Hosting;
using Oriel.Server.Store;

namespace Oriel.Server.Auth;

/// <summary>The cookie that keeps a browser signed in.</summary>
internal sealed class Sessions(UserTokens tokens, OrielOptions options, TimeProvider time)
{
    public const string CookieName = "oriel_session";

    /// <summary>Past this many sign-outs in a session's lifetime, all of the user's sign-ins end and the list is dropped.</summary>
    public const int MaxEnded = 1000;

    public static CookieOptions CookieOptions(HttpContext context, TimeSpan? lifetime = null) => new()
    {
        HttpOnly = true,
        Secure = context.Request.IsHttps,
        SameSite = SameSiteMode.Lax,
        IsEssential = true,
        Path = context.BasePath() is { Length: > 0 } path ? path : "/",
        MaxAge = lifetime,
    };

    public void Start(HttpContext context, UserEntity user) =>
        context.Response.Cookies.Append(
            CookieName, tokens.Issue(user, UserTokens.Session), CookieOptions(context, options.SessionLifetime));

    public UserToken? Current(HttpContext context, Catalog catalog)
    {
        try
        {
            return context.Request.Cookies[CookieName] is { } cookie ? tokens.Verify(cookie, UserTokens.Session, catalog) : null;
        }
        catch (TokenException)
        {
            // An old cookie is no fault of the request: its sender is simply not signed in.
            return null;
        }
    }

    /// <summary>Removes the cookie, and makes any copy of it worthless.</summary>
    public async Task EndAsync(HttpContext context, OrielDb db)
    {
        context.Response.Cookies.Delete(CookieName, CookieOptions(context));
        if (Current(context, db.Store.Catalog) is not { } session)
        {
            return;
        }

        await db.AtomicallyAsync(async () =>
        {
            var user = await db.Set<UserEntity>().SingleAsync(user => user.Id == session.User.Id);
            var now = time.GetUtcNow().ToUnixTimeSeconds();
            user.EndedSessions = user.EndedSessions.Where(ended => ended.Value > now).ToDictionary();
            user.EndedSessions[session.Id] = session.Expires;
            if (user.EndedSessions.Count > MaxEnded)
            {
                (user.Stamp, user.EndedSessions) = (UserEntity.NewStamp(), []);
            }

            return await db.SaveChangesAsync();
        });
    }
}
