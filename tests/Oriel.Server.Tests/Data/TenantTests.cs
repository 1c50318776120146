using Microsoft.Extensions.DependencyInjection;
using Oriel.Server.Store;
using Oriel.Server.Tests.Support;

namespace Oriel.Server.Tests.Data;

public sealed class TenantTests(TestServer server)
{
    [Fact]
    public async Task Each_tenant_gets_its_own_rows_and_an_unknown_one_none_even_from_a_warm_cache()
    {
        var (database, chart, dashboard) = await PublishAsync(server);
        var routes = new Dictionary<string, string> { ["uk"] = await UriAsync("uk"), ["us"] = await UriAsync("us") };
        Task Route(string key, string unmatched = "deny") =>
            server.Admin.PutJsonAsync($"database/{database.Id}/routes", new { key, routes, unmatched });
        HttpClient Guest(string name) => server.Guest(new($"{dashboard.Id}") { Username = name });
        async Task<string> Who(HttpClient client) => (await client.ChartAsync(chart)).Column("who");

        await Route("username");
        string[] turns = ["uk", "us", "us", "uk", "us", "uk"];
        Assert.Equal(turns, await Task.WhenAll(turns.Select(name => Who(Guest(name)))));
        Assert.Equal("own", await Who(server.Admin));
        await Guest("UK").GetJsonAsync($"chart/{chart.Id}/data/", 403);

        // A user's own name chooses nothing; an attribute that an admin gave does.
        var user = await server.AddUserAsync("Gamma", (await server.AddRoleAsync(server.Catalog.Datasets[chart.DatasetId])).Name);
        routes[user.Username] = routes["uk"];
        await Route("username");
        await server.ClientFor(user).GetJsonAsync($"chart/{chart.Id}/data/", 403);
        await server.ChangeAsync(user, row => row.Attributes = new() { ["team"] = System.Text.Json.JsonElement.Parse("\"us\"") });
        await Route("attributes.team", "default");
        Assert.Equal(("us", "own"), (await Who(server.ClientFor(user)), await Who(Guest("uk"))));
    }

    [Fact]
    public async Task Secrets_come_from_the_environment_are_masked_and_are_tested()
    {
        await using var postgres = await ScratchDatabase.PostgresAsync();
        var (variable, path) =
            (TestServer.Unique("TENANT_PASSWORD"), $"database/{(await server.AddDatabaseAsync(postgres.Uri)).Id}/routes");
        string With(string password) => postgres.Uri.Replace("oriel-test", password, StringComparison.Ordinal);
        Environment.SetEnvironmentVariable(variable, "oriel-test");
        var routes = new { env = With($"${{{variable}}}"), plain = postgres.Uri, unset = With("${NO_SUCH_PASSWORD}") };

        await server.Admin.PutJsonAsync(path, new { key = "username", routes });
        var shown = await server.Admin.GetJsonAsync(path);
        Assert.Equal(
            (routes.env, With("XXXXXXXXXX"), "deny"), (shown.Text("routes.env"), shown.Text("routes.plain"), shown.Text("unmatched")));
        await server.Admin.PutJsonAsync(path, shown);
        var tests = await server.Admin.PostJsonAsync($"{path}/test", "{}");
        Assert.Equal(["true", "true", "false"], tests.Pluck("result", "ok"));
        Assert.Contains("NO_SUCH_PASSWORD", tests.Text("result.2.message"), StringComparison.Ordinal);

        foreach (var bad in new[] { With("${Oriel__SecretKey}"), With("${DOTNET_Oriel__SecretKey}"), "sqlite:///x.db", "nonsense" })
        {
            await server.Admin.PutJsonAsync(path, new { key = "username", routes = new { bad } }, 422);
        }

        await server.Admin.PutJsonAsync(path, new { key = "email", routes }, 400);
        await server.Admin.DeleteJsonAsync(path);
        Assert.Null((await server.Admin.GetJsonAsync(path))["key"]);
    }

    [Fact]
    public async Task A_resolver_decides_before_the_table_on_every_request()
    {
        var resolver = new Resolver { ["uk"] = TenantRoute.To(await UriAsync("uk")) };
        await using var own = await TestServer.StartAsync(services: services => services.AddSingleton<ITenantResolver>(resolver));
        var (_, chart, dashboard) = await PublishAsync(own);
        var guest = own.Guest(new($"{dashboard.Id}") { Username = "uk" });

        Assert.Equal("uk", (await guest.ChartAsync(chart)).Column("who"));
        Assert.Equal("own", (await own.Admin.ChartAsync(chart)).Column("who"));
        resolver["uk"] = TenantRoute.Deny;
        await guest.GetJsonAsync($"chart/{chart.Id}/data/", 403);
    }

    [Fact]
    public async Task A_stuck_tenant_is_told_to_come_back_and_holds_up_no_other()
    {
        await using var own = await TestServer.StartAsync(options =>
            (options.Databases.MaxConnectionsEach, options.Databases.MaxWaitingEach) = (1, 1));
        var (database, chart, dashboard) = await PublishAsync(own);

        // It accepts connections and never answers.
        using var stuck = new System.Net.Sockets.TcpListener(System.Net.IPAddress.Loopback, 0);
        stuck.Start();
        var routes = new Dictionary<string, string>
        {
            ["stuck"] = $"postgresql://x@{stuck.LocalEndpoint}/x?connect_timeout=600",
            ["uk"] = await UriAsync("uk"),
        };
        await own.ChangeAsync(database, row => row.Routes = new("username", routes));
        using var leaving = new CancellationTokenSource();
        var calls = Enumerable.Range(0, 3).Select(_ =>
            own.Guest(new($"{dashboard.Id}") { Username = "stuck" })
                .GetAsync($"chart/{chart.Id}/data/?force=true", leaving.Token)).ToList();

        using var shed = await await Task.WhenAny(calls);
        Assert.Equal((429, TimeSpan.FromSeconds(2)), ((int)shed.StatusCode, shed.Headers.RetryAfter?.Delta));
        Assert.Equal("uk", (await own.Guest(new($"{dashboard.Id}") { Username = "uk" }).ChartAsync(chart)).Column("who"));
        await leaving.CancelAsync();
    }

    private static async Task<(DatabaseEntity, ChartEntity, DashboardEntity)> PublishAsync(TestServer on)
    {
        var database = await on.AddSqliteAsync("CREATE TABLE t AS SELECT 'own' AS who");
        var chart = await on.AddRowsChartAsync(await on.AddDatasetAsync(database, "t", "who TEXT"), "who");
        return (database, chart, await on.AddDashboardAsync([chart]));
    }

    private Task<string> UriAsync(string tenant) => server.SqliteUriAsync($"CREATE TABLE t AS SELECT '{tenant}' AS who");

    private sealed class Resolver : Dictionary<string, TenantRoute>, ITenantResolver
    {
        public ValueTask<TenantRoute?> ResolveAsync(TenantRequest request, CancellationToken cancellationToken) =>
            new(this.GetValueOrDefault(request.GuestUsername ?? ""));
    }
}
