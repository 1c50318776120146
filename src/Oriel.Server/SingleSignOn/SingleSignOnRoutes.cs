using System.Security.Cryptography;
using Microsoft.AspNetCore.Http.HttpResults;
using Oriel.Server.Auth;
using Oriel.Server.Hosting;
using Oriel.Server.Logs;
using Oriel.Server.Rest;
using Oriel.Server.Routing;
using Oriel.Server.Store;

namespace Oriel.Server.SingleSignOn;

internal sealed class SingleSignOnRoutes : IFeature
{
    public void AddServices(IServiceCollection services)
    {
        services.AddSingleton<OpenIdClient>().AddSingleton<OpenIdUsers>().AddSingleton<SingleSignOnFlow>();
        services.AddOptions<OrielOptions>().Validate(
            options => !IsOn(options) || (!string.IsNullOrEmpty(options.OpenId.ClientId)
                && Uri.TryCreate(options.OpenId.Authority, UriKind.Absolute, out var uri)
                && uri is { Scheme: "https" } or { Scheme: "http", IsLoopback: true }),
            "Single sign-on needs Oriel__OpenId__ClientId, and an https:// address in Oriel__OpenId__Authority.");
    }

    public void MapRoutes(RouteTable routes)
    {
        var open = routes.Group("", Allow.Anyone);
        open.MapGet("/api/v1/security/single_sign_on", Describe).Summary("The provider that people can sign in with, if there is one.");
        open.MapGet("/login/openid", (HttpContext context, string? next, SingleSignOnFlow flow) => flow.StartAsync(context, next));
        open.MapGet(SingleSignOnFlow.Callback, (HttpContext context, SingleSignOnFlow flow, OrielDb db) => flow.FinishAsync(context, db));
    }

    public static bool IsOn(OrielOptions options) => !string.IsNullOrEmpty(options.OpenId.Authority);

    private static SingleSignOnStatus Describe(HttpContext context, OrielOptions options) =>
        IsOn(options) ? new(options.OpenId.Name, SingleSignOnFlow.TakeProblem(context)) : new(null, null);
}

/// <param name="Problem">Why this browser's last attempt failed.</param>
internal sealed record SingleSignOnStatus(string? Provider, string? Problem);

/// <summary>The browser's way to the provider and back.</summary>
internal sealed partial class SingleSignOnFlow(
    OrielOptions options,
    OpenIdClient client,
    OpenIdUsers users,
    Sessions sessions,
    OrielStore store,
    AuditLog audit,
    ILogger<SingleSignOnFlow> logger)
{
    public const string Callback = "/login/openid/callback";
    private const string AttemptCookie = "oriel_sign_in";

    // In a cookie rather than the address, where anyone could put words of their own on the sign-in page.
    private const string ProblemCookie = "oriel_sign_in_problem";
    private static readonly TimeSpan Lifetime = TimeSpan.FromMinutes(15);

    public Task<RedirectHttpResult> StartAsync(HttpContext context, string? next) => TryAsync(context, next, async () =>
    {
        var attempt = new SignInAttempt(Secret(), Secret(), Secret(), next ?? "/", store.Time.GetUtcNow() + Lifetime);
        var address = await client.AuthorizationUrlAsync(attempt, context.AbsoluteUrl(Callback), context.RequestAborted);
        context.Response.Cookies.Append(
            AttemptCookie, store.Keys.Encrypt(JsonColumns.Write(attempt)), Sessions.CookieOptions(context, Lifetime));
        return TypedResults.Redirect(address);
    });

    public Task<RedirectHttpResult> FinishAsync(HttpContext context, OrielDb db)
    {
        var (attempt, query) = (AttemptOf(context.Request), context.Request.Query);
        return TryAsync(context, attempt?.Next, async () =>
        {
            context.Response.Cookies.Delete(AttemptCookie, Sessions.CookieOptions(context));
            if (attempt is null || attempt.State != query["state"] || attempt.Expires < store.Time.GetUtcNow())
            {
                throw new SingleSignOnException("This sign-in was started elsewhere, or too long ago. Try again.");
            }

            var code = query["code"] is [{ } given]
                ? given
                : throw new SingleSignOnException($"The provider did not sign you in ({LogWriter.Fit(query["error"], 60)}).");
            var user = await users.SaveAsync(
                await client.ClaimsAsync(attempt, code, context.AbsoluteUrl(Callback), context.RequestAborted), db);
            sessions.Start(context, user);
            audit.Record(context, user, "signed in", "by single sign-on");
            return SignInRoutes.Onwards(context, attempt.Next);
        });
    }

    public static string? TakeProblem(HttpContext context)
    {
        var problem = context.Request.Cookies[ProblemCookie];
        if (problem is not null)
        {
            context.Response.Cookies.Delete(ProblemCookie, Sessions.CookieOptions(context));
        }

        return problem;
    }

    private static string Secret() => RandomNumberGenerator.GetHexString(64);

    private SignInAttempt? AttemptOf(HttpRequest request)
    {
        try
        {
            return request.Cookies[AttemptCookie] is { Length: > 64 } cookie
                ? JsonColumns.Read<SignInAttempt>(store.Keys.Decrypt(cookie))
                : null;
        }
        catch (Exception error) when (error is FormatException or StartupException or System.Text.Json.JsonException or OverflowException)
        {
            return null;
        }
    }

    private async Task<RedirectHttpResult> TryAsync(HttpContext context, string? next, Func<Task<RedirectHttpResult>> step)
    {
        try
        {
            return SingleSignOnRoutes.IsOn(options) ? await step() : throw ApiException.NotFound("Single sign-on is not set up.");
        }
        catch (SingleSignOnException error)
        {
            LogFailure(error.InnerException, error.Message);
            context.Response.Cookies.Append(ProblemCookie, error.Message, Sessions.CookieOptions(context, TimeSpan.FromMinutes(1)));
            return SignInRoutes.ToSignIn(context, next);
        }
    }

    [LoggerMessage(LogLevel.Warning, "Single sign-on failed: {Reason}")]
    private partial void LogFailure(Exception? cause, string reason);
}
