using System.Net.Http.Headers;
using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.DependencyInjection;
using Oriel.Cli;
using Oriel.Server.Access;
using Oriel.Server.Auth;
using Oriel.Server.Guests;
using Oriel.Server.Store;
using Oriel.Server.Tests.Support;

[assembly: AssemblyFixture(typeof(TestServer))]

namespace Oriel.Server.Tests.Support;

/// <summary>
/// A real server on a free loopback port, with a data folder of its own. One is shared by all tests that take it as a constructor
/// parameter, so they make their own things and count nothing else. A test that needs a server to itself calls <see cref="StartAsync"/>.
/// </summary>
public sealed partial class TestServer : IAsyncLifetime
{
    public const string AdminPassword = "admin-test-password";
    public const string GuestSecret = "a-guest-secret-that-only-tests-use";

    private readonly TempFolder folder = new();
    private readonly TempFolder files = new();
    private readonly SocketsHttpHandler connections = new() { UseCookies = false, AllowAutoRedirect = false };
    private WebApplication app = null!;

    /// <summary>Oriel's root, ending in a slash.</summary>
    public Uri Url { get; private set; } = null!;

    public string DataFolder => folder.Path;

    public IServiceProvider Services => app.Services;

    /// <summary>
    /// Like all clients here, it takes paths under <c>/api/v1/</c>, such as <c>chart/7</c>, or from the root: <c>/health</c>.
    /// </summary>
    public HttpClient Admin { get; private set; } = null!;

    public HttpClient Anonymous { get; private set; } = null!;

    internal OrielStore Store => Services.GetRequiredService<OrielStore>();

    internal Catalog Catalog => Store.Catalog;

    internal Viewer AdminViewer => Viewer.ForUser(Catalog, Catalog.FindUser(FirstAdmin.Username)!);

    internal static async Task<TestServer> StartAsync(
        Action<OrielOptions>? options = null, Action<IServiceCollection>? services = null, string prefix = "")
    {
        var server = new TestServer();
        await server.ListenAsync(options, services, prefix);
        return server;
    }

    public async ValueTask InitializeAsync() => await ListenAsync(null, null, "");

    public async ValueTask DisposeAsync()
    {
        connections.Dispose();
        await app.StopAsync();
        await app.DisposeAsync();
        folder.Dispose();
        files.Dispose();
    }

    /// <summary>A client that keeps cookies, as a browser does, and follows no redirects.</summary>
    public HttpClient Browser() => new(new SocketsHttpHandler { AllowAutoRedirect = false }) { BaseAddress = Anonymous.BaseAddress };

    public HttpClient WithBearer(string token)
    {
        var client = NewClient();
        client.DefaultRequestHeaders.Authorization = new AuthenticationHeaderValue("Bearer", token);
        return client;
    }

    public HttpClient WithGuestToken(string token)
    {
        var client = NewClient();
        client.DefaultRequestHeaders.Add(GuestTokens.HeaderName, token);
        return client;
    }

    /// <summary>Such as <c>Guest(new($"{dashboard.Id}") { Username = "uk", RowRules = [new("org = 1")] })</c>.</summary>
    public HttpClient Guest(GuestToken token) => WithGuestToken((token with { Lifetime = TimeSpan.FromHours(1) }).Sign(GuestSecret));

    internal HttpClient ClientFor(UserEntity user) =>
        WithBearer(Services.GetRequiredService<UserTokens>().Issue(user, UserTokens.Access, TimeSpan.FromHours(1)));

    private HttpClient NewClient() => new(connections, disposeHandler: false) { BaseAddress = new Uri(Url, "api/v1/") };

    private async Task ListenAsync(Action<OrielOptions>? configure, Action<IServiceCollection>? services, string prefix)
    {
        var builder = OrielApp.CreateBuilder(folder.Path, "http://127.0.0.1:0", options =>
        {
            options.AdminPassword = AdminPassword;
            options.GuestTokens.Secret = GuestSecret;
            configure?.Invoke(options);
        });
        services?.Invoke(builder.Services);
        app = builder.Build();
        app.MapOriel(prefix);
        await app.StartAsync();
        Url = new Uri($"{app.Urls.Single()}{prefix}/");
        Anonymous = NewClient();
        Admin = ClientFor(Catalog.FindUser(FirstAdmin.Username)!);
    }
}
