using System.Text.Json.Nodes;
using Microsoft.Extensions.DependencyInjection;
using Oriel.Queries.Model;
using Oriel.Server.Data;
using Oriel.Server.Store;
using Oriel.Server.Tests.Support;

namespace Oriel.Server.Tests.Data;

public sealed class CacheTests(WatchedServer watched) : IClassFixture<WatchedServer>, IAsyncLifetime
{
    private readonly TestServer server = watched.Server;
    private ScratchDatabase postgres = null!;
    private DatabaseEntity database = null!;
    private DatasetEntity orders = null!;
    private ChartEntity chart = null!;

    private int Statements => watched.RunsOn(database).Count;

    public async ValueTask InitializeAsync()
    {
        postgres = await ScratchDatabase.PostgresAsync();
        await postgres.ExecuteAsync("CREATE TABLE orders AS VALUES (1, 'ann'), (2, 'bob'); ALTER TABLE orders RENAME column1 TO org; ALTER TABLE orders RENAME column2 TO owner");
        database = await server.AddDatabaseAsync(postgres.Uri);
        orders = await server.AddDatasetAsync(database, "orders", "org INTEGER, owner TEXT");
        chart = await server.AddRowsChartAsync(orders, "owner");
    }

    public ValueTask DisposeAsync() => postgres.DisposeAsync();

    [Fact]
    public async Task Guests_with_equal_rules_share_a_result_and_others_do_not()
    {
        var dashboard = await server.AddDashboardAsync([chart]);
        foreach (var (name, org, owner) in new[] { ("a", 1, "ann"), ("b", 2, "bob"), ("c", 1, "ann") })
        {
            var guest = server.Guest(new($"{dashboard.Id}") { Username = name, RowRules = [new($"org = {org}")] });
            Assert.Equal(owner, (await guest.ChartAsync(chart)).Column("owner"));
        }

        Assert.Equal(2, Statements);
    }

    [Theory]
    [InlineData("SELECT '{{ current_username() }}' AS who", 2)]
    [InlineData("SELECT 'all' AS who {% set _ = cache_key_wrapper(current_user_id()) %}", 2)]
    [InlineData("SELECT 'all' AS who /* {{ current_username(add_to_cache_keys=False) }} */", 1)]
    public async Task Two_users_share_a_result_only_if_their_key_is_the_same_and_a_hit_calls_no_database(string sql, int statements)
    {
        var dataset = await server.AddDatasetAsync(database, "mine", "who TEXT", sql);
        UserEntity[] users = [await server.AddUserAsync("Alpha"), await server.AddUserAsync("Alpha")];
        foreach (var user in users.Concat(users))
        {
            var result = await server.ClientFor(user).QueryAsync(dataset, """{"columns": ["who"]}""");
            Assert.Equal(sql.Contains("'all'", StringComparison.Ordinal) ? "all" : user.Username, result.Column("who"));
        }

        Assert.Equal(statements, Statements);
    }

    [Fact]
    public async Task Fifty_equal_requests_share_one_query_which_outlives_the_first_caller()
    {
        await using var blocker = await LockOrdersAsync();
        using var first = new CancellationTokenSource();
        var calls = Enumerable.Range(0, 50).Select(at => Ask(at == 0 ? first.Token : default)).ToList();
        await first.CancelAsync();
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => calls[0]);
        await blocker.CloseAsync();

        Assert.All(await Task.WhenAll(calls.Skip(1)), result => Assert.Equal(2, result.RowCount));
        Assert.Equal(1, Statements);
    }

    [Fact]
    public async Task A_query_is_cancelled_when_its_last_caller_hangs_up()
    {
        await using var blocker = await LockOrdersAsync();
        using var caller = new CancellationTokenSource();
        var call = server.Admin.GetAsync($"chart/{chart.Id}/data/", caller.Token);
        await using var waiting = blocker.CreateCommand();
        waiting.CommandText = "SELECT COUNT(*) FROM pg_locks WHERE relation = 'orders'::regclass AND NOT granted AND database = (SELECT oid FROM pg_database WHERE datname = current_database())";
        await DataCalls.UntilAsync(async () => await waiting.ExecuteScalarAsync() is 1L);

        await caller.CancelAsync();
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => call);
        await DataCalls.UntilAsync(async () => await waiting.ExecuteScalarAsync() is 0L);
        await blocker.CloseAsync();
        Assert.Equal("ann,bob", (await server.Admin.ChartAsync(chart)).Column("owner"));
    }

    [Fact]
    public async Task Changed_data_shows_after_a_refresh_an_invalidation_an_edit_or_expiry()
    {
        await server.ChangeAsync(database, row => row.CacheTimeout = 3_600);
        await server.ChangeAsync(chart, row => row.CacheTimeout = 60);
        var wrapper = await server.AddRowsChartAsync(
            await server.AddDatasetAsync(database, "wrapper", "owner TEXT", $"SELECT owner FROM {{{{ dataset({orders.Id}) }}}}"), "owner");
        Func<Task> byUid = () =>
            server.Admin.PostJsonAsync(
                "cachekey/invalidate", new { datasource_uids = new List<string> { $"{orders.Id}__table", "x" } }, 201);
        (ChartEntity Chart, Func<Task> Renew)[] ways =
        [
            (chart, () => server.Admin.ChartAsync(chart, "?force=true")),
            (chart, byUid),
            (wrapper, byUid),
            (chart, () => server.Admin.PostJsonAsync(
                "cachekey/invalidate",
                $$"""{"datasources": [{"database_name": "{{database.Name}}", "datasource_name": "orders", "datasource_type": "table"}]}""",
                201)),
            (chart, () => server.ChangeAsync(orders, row => row.Description = "edited")),
            (chart, () => Task.Run(() => watched.Clock.Advance(TimeSpan.FromSeconds(60)))),
        ];
        foreach (var (at, (each, renew)) in ways.Index())
        {
            var before = (await server.Admin.ChartAsync(each)).Column("owner");
            await postgres.ExecuteAsync($"UPDATE orders SET owner = 'v{at}'");
            Assert.Equal(before, (await server.Admin.ChartAsync(each)).Column("owner"));
            await renew();
            Assert.Equal($"v{at},v{at}", (await server.Admin.ChartAsync(each)).Column("owner"));
        }
    }

    [Fact]
    public async Task A_lifetime_of_minus_one_caches_nothing_and_a_fault_is_never_cached()
    {
        await server.ChangeAsync(orders, row => row.CacheTimeout = -1);
        await server.Admin.ChartAsync(chart);
        Assert.Equal("database", (await server.Admin.ChartAsync(chart)).Text("source"));

        var later = await server.AddRowsChartAsync(await server.AddDatasetAsync(database, "later", "owner TEXT"), "owner");
        await server.Admin.GetJsonAsync($"chart/{later.Id}/data/", 400);
        await postgres.ExecuteAsync("CREATE TABLE later AS TABLE orders");
        Assert.Equal(2, (await server.Admin.ChartAsync(later)).Int("rowcount"));
    }

    [Fact]
    public async Task A_stale_result_is_sent_at_once_with_its_age_while_a_new_one_is_fetched()
    {
        await server.ChangeAsync(orders, row => (row.CacheTimeout, row.Extra) = (10, """{"stale_seconds": 50}"""));
        var first = await server.Admin.ChartAsync(chart);
        await postgres.ExecuteAsync("UPDATE orders SET owner = 'new'");
        watched.Clock.Advance(TimeSpan.FromSeconds(30));

        await using (await LockOrdersAsync())
        {
            var stale = await server.Admin.ChartAsync(chart);
            Assert.Equal(
                ("ann,bob", "true", first.Text("queried_dttm")),
                (stale.Column("owner"), stale.Text("is_stale"), stale.Text("cached_dttm")));
        }

        await DataCalls.UntilAsync(async () => (await server.Admin.ChartAsync(chart)).Column("owner") == "new,new");
        Assert.Equal(2, Statements);
        watched.Clock.Advance(TimeSpan.FromSeconds(60));
        Assert.Equal("database", (await server.Admin.ChartAsync(chart)).Text("source"));
    }

    [Fact]
    public async Task A_warmed_dashboard_opens_without_a_query_for_users_guests_and_tenants()
    {
        await server.ChangeAsync(
            database,
            row => row.Routes = new("attributes.team", new Dictionary<string, string> { ["uk"] = $"{postgres.Uri}?application_name=uk" }));
        var dashboard = await server.AddDashboardAsync([chart], $$$"""
            {"native_filter_configuration": [{"id": "NATIVE_FILTER-1", "name": "Owner", "filterType": "filter_select",
              "targets": [{"datasetId": {{{orders.Id}}}, "column": {"name": "owner"}}], "scope": {"rootPath": ["ROOT_ID"]},
              "defaultDataMask": {"filterState": {"value": ["bob"]} } }]}
            """);
        await server.Admin.PutJsonAsync("chart/warm_up_cache", new { chart_id = chart.Id, dashboard_id = dashboard.Id });
        var warmed = await server.Admin.PutJsonAsync(
            $"dashboard/{dashboard.Id}/warm_up_cache",
            """{"tenants": true, "guests": [{"user": {"attributes": {"team": "uk"}}, "rls": [{"clause": "org = 2"}]}, {}]}""");
        Assert.Equal(["success", "failed", "success"], warmed.Pluck("result", "viz_status"));
        Assert.Equal(3, Statements);

        var token = new GuestToken($"{dashboard.Id}") { Attributes = { ["team"] = "uk" } };
        foreach (var client in new[] { server.Admin, server.Guest(token), server.Guest(token with { RowRules = [new("org = 2")] }) })
        {
            JsonNode line = await client.PostJsonAsync($"dashboard/{dashboard.Id}/data", "{}");
            Assert.Equal("bob", line.At("result.0")!.Column("owner"));
        }

        Assert.Equal(3, Statements);
    }

    [Fact]
    public async Task A_request_that_is_repeated_still_follows_its_viewer_the_rules_the_clock_and_the_data()
    {
        await postgres.ExecuteAsync("INSERT INTO orders VALUES (3, 'cy')");
        var sql = "SELECT * FROM orders WHERE owner NOT IN ('{{ current_username() }}', '{{ get_guest_user_attribute('not', '') }}', '{{ url_param('not', '') }}')";
        var others = await server.AddDatasetAsync(database, "others", "org INTEGER, owner TEXT", sql);
        await server.ChangeAsync(others, row => row.CacheTimeout = 1);
        var shown = await server.AddRowsChartAsync(others, "owner");
        var token = new GuestToken($"{(await server.AddDashboardAsync([shown])).Id}");
        async Task<string> Thrice(GuestToken guest, string body = "{}")
        {
            var lines = new List<JsonNode>();
            for (var turn = 0; turn < 3; turn++)
            {
                lines.Add((await server.Guest(guest).PostJsonAsync($"dashboard/{token.Dashboards[0]}/data", body)).At("result.0")!);
            }

            Assert.Equal("0.00", lines[2].Text("timings.compile_ms"));
            return Assert.Single(lines.Select(line => line.Column("owner")).Distinct());
        }

        Assert.Equal("ann,bob,cy", await Thrice(token));
        Assert.Equal("bob,cy", await Thrice(token with { Username = "ann" }));
        Assert.Equal("ann,cy", await Thrice(token with { Attributes = new() { ["not"] = "bob" } }));
        Assert.Equal("ann,bob", await Thrice(token, """{"url_params": {"not": "cy"}}"""));
        Assert.Equal("bob", await Thrice(token with { RowRules = [new("org = 2")] }));
        await server.AddAsync(
            new RowRuleEntity
            {
                Name = "late",
                Clause = "org < 3",
                DatasetIds = [others.Id],
                RoleIds = [server.Catalog.FindRole("Public")!.Id],
            });
        Assert.Equal("ann,bob", await Thrice(token));
        await postgres.ExecuteAsync("DELETE FROM orders WHERE org = 1");
        watched.Clock.Advance(TimeSpan.FromSeconds(1));
        Assert.Equal("bob", await Thrice(token));
    }

    private Task<QueryResult> Ask(CancellationToken ct) => server.Services.GetRequiredService<DataService>()
        .RunAsync(server.AdminViewer, new DataRequest(orders, new Query { Columns = [new NamedColumn("owner")] }), DataOptions.Default, ct);

    /// <summary>Queries on the table wait until the connection is closed.</summary>
    private async Task<System.Data.Common.DbConnection> LockOrdersAsync()
    {
        var connection = await postgres.OpenAsync();
        await using var command = connection.CreateCommand();
        command.CommandText = "BEGIN; LOCK TABLE orders";
        await command.ExecuteNonQueryAsync();
        return connection;
    }
}
