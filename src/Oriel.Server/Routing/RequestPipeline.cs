using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Routing.Patterns;
using Oriel.Server.Auth;
using Oriel.Server.Guests;
using Oriel.Server.Logs;
using Oriel.Server.Rest;
using Oriel.Server.Store;

namespace Oriel.Server.Routing;

/// <summary>What happens around every handler: who is asking, whether they may, and how a failure is answered.</summary>
internal sealed class RequestPipeline(
    IServiceProvider services, Authenticator authenticator, Csrf csrf, ErrorWriter errors, OrielStore store, AuditLog audit)
{
    public RequestDelegate For(ApiRoute route)
    {
        var handler = new Lazy<RequestDelegate>(() => RequestDelegateFactory.Create(route.Handler, BindingOptions(route)).RequestDelegate);
        return context => HandleAsync(context, route, handler);
    }

    public RequestDelegateFactoryOptions BindingOptions(ApiRoute route) => new()
    {
        ServiceProvider = new OrielServices(services),
        RouteParameterNames = [.. RoutePatternFactory.Parse(route.Pattern).Parameters.Select(parameter => parameter.Name)],
        ThrowOnBadRequest = true,
        DisableInferBodyFromParameters = route.Methods.Any(IsRead) || route.Methods.Contains(HttpMethods.Delete),
    };

    private static bool IsRead(string method) => HttpMethods.IsGet(method) || HttpMethods.IsHead(method);

    // An author's next request may reach another replica, and must see their save. Guests, data and files never wait for the store.
    private static bool MayFollowASave(HttpRequest request, ApiRoute route) =>
        !request.Headers.ContainsKey(GuestTokens.HeaderName) && route.Allow != (IsRead(request.Method) ? Allow.Anyone : Allow.Viewers);

    private async Task HandleAsync(HttpContext context, ApiRoute route, Lazy<RequestDelegate> handler)
    {
        var hostServices = context.RequestServices;
        context.RequestServices = new OrielServices(hostServices);
        context.Response.Headers.XContentTypeOptions = "nosniff";
        context.Response.Headers.CacheControl = "no-store";
        try
        {
            if (context.Features.Get<IHttpMaxRequestBodySizeFeature>() is { IsReadOnly: false } body)
            {
                body.MaxRequestBodySize = route.BodyLimit;
            }

            await AdmitAsync(context, route);
            await handler.Value(context);
            if (route.AuditedAs is { } action)
            {
                audit.Record(context, action);
            }
        }
        catch (Exception error)
        {
            await errors.WriteAsync(context, error);
        }
        finally
        {
            context.RequestServices = hostServices;
        }
    }

    private async ValueTask AdmitAsync(HttpContext context, ApiRoute route)
    {
        if (store.IsShared && MayFollowASave(context.Request, route))
        {
            await store.CatchUpAsync();
        }

        var caller = await authenticator.IdentifyAsync(context);
        context.Features.Set(caller.Viewer);
        if (caller.Problem is not null && route.Allow != Allow.Anyone)
        {
            throw caller.Problem;
        }

        if (!route.Allow.Admits(caller.Viewer))
        {
            throw caller.Viewer.Refusal();
        }

        if (caller.UsedCookie && !IsRead(context.Request.Method))
        {
            csrf.Verify(context, route.ChecksCsrf);
        }
    }
}
