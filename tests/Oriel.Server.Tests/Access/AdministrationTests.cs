using System.Text.Json.Nodes;
using Microsoft.Extensions.DependencyInjection;
using Oriel.Server.Logs;
using Oriel.Server.Marks;
using Oriel.Server.Tests.Support;
using Oriel.Server.Versions;

namespace Oriel.Server.Tests.Access;

public sealed class AdministrationTests(TestServer server)
{
    private const string Table = "CREATE TABLE t (dept TEXT, eu INTEGER); INSERT INTO t VALUES ('fin', 1), ('fin', 0), ('ops', 1)";

    [Fact]
    public async Task Grants_groups_attributes_and_rules_hold_from_the_next_request()
    {
        var dataset = await server.AddDatasetAsync(await server.AddSqliteAsync(Table), "t", "dept TEXT, eu INTEGER");
        var path = $"chart/{(await server.AddChartAsync(dataset, "big_number_total", new { metric = "count" })).Id}/data/";
        var user = await server.AddUserAsync("Gamma");
        var client = server.ClientFor(user);
        async Task<int> RowsAsync() => (await client.GetJsonAsync(path)).Int("result.0.data.0.count");
        async Task<int> AddAsync(string resource, object body) => (await server.Admin.PostJsonAsync(resource, body, 201)).Int("id");
        Task<int> RuleAsync(string type, string clause, string? key, params int[] roles) => AddAsync(
            "rowlevelsecurity/",
            new { name = TestServer.Unique("rule"), filter_type = type, clause, group_key = key, tables = new[] { dataset.Id }, roles });

        var role = await AddAsync("security/roles/", new { name = TestServer.Unique("Finance") });
        var pair = await server.Admin.GetJsonAsync(
            $"security/permissions-resources/?q=(filters:!((col:view_menu.name,opr:ew,value:'[t](id:{dataset.Id})')))");
        await server.Admin.PostJsonAsync(
            $"security/roles/{role}/permissions", new { permission_view_menu_ids = new[] { pair.At("result.0.id") } });
        await client.GetJsonAsync(path, 404);

        await AddAsync("security/groups/", new { name = TestServer.Unique("team"), roles = new[] { role }, users = new[] { user.Id } });
        Assert.Equal(3, await RowsAsync());

        await RuleAsync("Base", "1 = 0", "dept", server.Catalog.FindRole("Admin")!.Id);
        Assert.Equal(0, await RowsAsync());

        await server.Admin.PutJsonAsync($"security/users/{user.Id}", new { attributes = new { dept = "fin" } });
        await RuleAsync("Regular", "dept = '{{ current_user_attribute('dept') }}'", "dept", role);
        Assert.Equal(2, await RowsAsync());

        var eu = await RuleAsync("Regular", "eu = 1", null, role);
        Assert.Equal(1, await RowsAsync());
        Assert.Equal("t", (await server.Admin.GetJsonAsync($"rowlevelsecurity/{eu}")).Text("result.tables.0.table_name"));
        Assert.Equal(["datasource_access"], (await server.Admin.GetJsonAsync($"security/roles/{role}/permissions/")).Pluck(
            "result", "permission_name"));

        await server.Admin.DeleteJsonAsync($"security/roles/{role}", 422);
        await server.Admin.DeleteJsonAsync($"rowlevelsecurity/?q=!({eu})");
        Assert.Equal(2, await RowsAsync());
    }

    [Fact]
    public async Task A_change_that_would_do_harm_is_refused()
    {
        await using var own = await TestServer.StartAsync();
        (string Method, string Path, string? Body, int Status, string Message)[] changes =
        [
            ("POST", "security/users", "{}", 422, "Missing data"),
            ("POST", "security/users", """{"username": "ADMIN"}""", 422, "is taken"),
            ("POST", "security/users", """{"username": "x", "roles": [999999]}""", 422, "none with the id"),
            ("PUT", "security/users/1", """{"active": false}""", 422, "without an active admin"),
            ("DELETE", "security/users/1", null, 422, "without an active admin"),
            ("PUT", "security/roles/1/users", """{"user_ids": []}""", 422, "without an active admin"),
            ("PUT", "security/roles/1", """{"permissions": []}""", 422, "always holds everything"),
            ("PUT", "security/roles/4", """{"name": "Delta"}""", 422, "built in"),
            ("POST", "security/roles", """{"name": "x", "grants": [{}]}""", 422, "Each one names"),
            ("POST", "rowlevelsecurity", """{"name": "x", "filter_type": "Base", "clause": "a", "tables": [], "roles": []}""", 400, "at least one"),
        ];
        foreach (var (method, path, body, status, message) in changes)
        {
            using var request = new HttpRequestMessage(new(method), path) { Content = JsonCalls.Body(body) };
            using var response = await own.Admin.SendAsync(request);

            Assert.Contains(message, await response.Content.ReadAsStringAsync(), StringComparison.Ordinal);
            Assert.Equal(status, (int)response.StatusCode);
        }

        Assert.Equal(["admin"], (await own.Admin.GetJsonAsync("security/users")).Pluck("result", "username"));
    }

    [Fact]
    public async Task An_api_key_acts_as_its_user_until_it_is_revoked()
    {
        var (owner, other) = (await server.AddUserAsync("Gamma"), await server.AddUserAsync("Gamma"));
        var made = await server.ClientFor(owner).PostJsonAsync("security/api_keys", new { name = "nightly" }, 201);
        var key = server.WithBearer(made.Text("key"));

        Assert.Equal(owner.Username, (await key.GetJsonAsync("me")).Text("result.username"));
        Assert.DoesNotContain(made.Text("key"), (await key.GetJsonAsync("security/api_keys")).ToJsonString(), StringComparison.Ordinal);
        await key.PostJsonAsync("security/api_keys", new { name = "another" }, 403);
        await server.ClientFor(other).PostJsonAsync("security/api_keys", new { name = "theirs", user = owner.Id }, 403);
        await server.ClientFor(other).DeleteJsonAsync($"security/api_keys/{made.Int("id")}", 404);
        await server.ClientFor(owner).DeleteJsonAsync($"security/api_keys/{made.Int("id")}");
        await key.GetJsonAsync("me", 401);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task The_logs_say_who_did_what_and_are_swept(bool onPostgres)
    {
        await using var postgres = onPostgres ? await ScratchDatabase.PostgresAsync() : null;
        await using var own = await TestServer.StartAsync(options => options.Store = postgres?.Uri);
        var chart = await own.AddChartAsync(
            await own.AddDatasetAsync(await own.AddSqliteAsync(Table), "t", "dept TEXT"), "big_number_total", new { metric = "count" });
        Task<JsonNode> FindAsync(string log, string text) =>
            own.Admin.GetJsonAsync($"log/{log}?q=(filters:!((col:text,opr:ct,value:'{text}')))");

        await own.Admin.PutJsonAsync($"chart/{chart.Id}", new { slice_name = "100% Sales" });
        await own.Anonymous.PostJsonAsync("security/login", new { username = "admin", password = "wrong" }, 401);
        await own.Admin.GetJsonAsync($"chart/{chart.Id}/data/");
        await own.Admin.GetJsonAsync($"chart/{chart.Id}/data/");

        var change = Assert.Single((await FindAsync("audit", "0%25 SALES"))["result"]!.AsArray())!;
        Assert.Equal(
            ("admin", "changed", "chart", "name", "127.0.0.1"),
            (change.Text("actor"), change.Text("action"), change.Text("kind"), change.Text("details"), change.Text("address")));
        Assert.Equal(["admin"], (await FindAsync("audit", "failed to sign in")).Pluck("result", "actor"));
        Assert.Equal(["admin"], (await FindAsync("query", "count(*)")).Pluck("result", "actor"));

        await own.AddAsync(
            new VersionEntity { Kind = ItemKind.Chart, ItemId = chart.Id, Version = VersionEntity.Kept + 1, Content = "{}" });
        await own.Services.GetRequiredService<Retention>().SweepAsync(DateTime.UtcNow.AddDays(15), TestContext.Current.CancellationToken);
        await using var db = own.Store.Connect();
        Assert.Equal((1, 0), ((await FindAsync("audit", "sales")).Int("count"), (await FindAsync("query", "")).Int("count")));
        Assert.Equal(
            [2, VersionEntity.Kept + 1],
            db.Set<VersionEntity>().Where(row => row.Kind == ItemKind.Chart).Select(row => row.Version).OrderBy(version => version));
    }
}
