using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Oriel.Server.Tests.Data;
using Oriel.Server.Tests.Support;

namespace Oriel.Server.Tests.Faults;

public sealed class OutageTests
{
    private const int Orgs = 5;

    [Fact]
    public async Task Redis_the_store_and_a_warehouse_each_crash_and_return_under_load()
    {
        await using var store = await OwnPostgres.CreateAsync();
        await using var warehouse = await OwnPostgres.CreateAsync();
        await using var redis = new OwnRedis();
        await redis.StartAsync();
        await warehouse.ExecuteAsync($"CREATE TABLE t AS SELECT 'org ' || org AS who, org FROM generate_series(0, {Orgs}) org");
        await using var server = await TestServer.StartAsync(
            options => (options.Store, options.Redis) = (store.Uri, redis.Address),
            services => services.AddLogging(logging => logging.ClearProviders()));
        var database = await server.AddDatabaseAsync(warehouse.Uri);
        var chart = await server.AddRowsChartAsync(await server.AddDatasetAsync(database, "t", "who TEXT, org INTEGER"), "who");
        var dashboard = await server.AddDashboardAsync([chart]);
        HttpClient Guest(string rule) => server.Guest(new($"{dashboard.Id}") { RowRules = [new(rule)] });

        // A rule that is new each time always reaches the warehouse.
        await using var hits = new Traffic(number => Guest($"org = {number % Orgs}").GetAsync($"chart/{chart.Id}/data/"));
        await using var misses = new Traffic(number => Guest($"org = {number} % {Orgs}").GetAsync($"chart/{chart.Id}/data/"));
        await using var saves = new Traffic(number =>
            server.Admin.PostAsync("dashboard/", JsonCalls.Body(new { dashboard_title = $"Saved {number}" })));
        Traffic[] all = [hits, misses, saves];

        async Task OutageAsync(IOwnServer part, Traffic? failing, int status, Func<Task>? meanwhile = null)
        {
            await Task.WhenAll(all.Select(traffic => traffic.SucceedsAsync(10)));
            await DataCalls.UntilAsync(() => Task.FromResult(hits.Acknowledged.Count > 100));
            await part.CrashAsync();
            await Task.WhenAll(all.Select(traffic => traffic.TriesAsync(10)));
            await (meanwhile?.Invoke() ?? Task.CompletedTask);
            await part.StartAsync();
            await Task.WhenAll(all.Select(traffic => traffic.SucceedsAsync(10)));

            Assert.All(all, traffic => Assert.True(traffic.Refused.IsEmpty == (traffic != failing), $"{traffic.Refused.FirstOrDefault()}"));
            Assert.All(failing?.Refused.Distinct() ?? [], refusal => Assert.True(refusal.Status == status, $"{refusal}"));
            failing?.Refused.Clear();
        }

        await OutageAsync(store, failing: saves, status: 503);

        // As in Superset, a query that fails is answered with 400.
        await OutageAsync(warehouse, failing: misses, status: 400);

        // Redis misses the news that a row has changed, and comes back with the old result.
        var changing = Guest($"org = {Orgs}");
        Assert.Equal($"org {Orgs}", (await changing.ChartAsync(chart)).Column("who"));
        await OutageAsync(redis, failing: null, status: 0, async () =>
        {
            await warehouse.ExecuteAsync($"UPDATE t SET who = 'changed' WHERE org = {Orgs}");
            await server.Admin.PostJsonAsync("cachekey/invalidate", new { datasource_uids = new[] { $"{chart.DatasetId}__table" } }, 201);
        });
        Assert.Equal("changed", (await changing.ChartAsync(chart)).Column("who"));

        await Task.WhenAll(all.Select(traffic => traffic.DisposeAsync().AsTask()));
        Assert.All(
            hits.Acknowledged.Concat(misses.Acknowledged),
            answer => Assert.Equal($"org {answer.Key % Orgs}", answer.Value.At("result.0")!.Column("who")));
        await using var db = server.Store.Connect();
        Assert.Empty(
            saves.Acknowledged.Keys.Select(number => $"Saved {number}")
                .Except(db.Set<Oriel.Server.Store.DashboardEntity>().Select(row => row.Title)));
    }
}
