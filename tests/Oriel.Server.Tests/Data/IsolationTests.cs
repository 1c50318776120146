using System.Collections.Concurrent;
using Oriel.Server.Store;
using Oriel.Server.Tests.Support;

namespace Oriel.Server.Tests.Data;

/// <summary>Fifty tenants, each on a PostgreSQL database of its own, whose rows say whom they belong to.</summary>
public sealed class IsolationTests(IsolationTests.Tenants tenants) : IClassFixture<IsolationTests.Tenants>
{
    private const int Requests = 10_000;
    private const int Orgs = 3;

    [Fact]
    public async Task Ten_thousand_interleaved_requests_return_no_wrong_row()
    {
        await using var server = await TestServer.StartAsync(options => options.Databases.MaxConnections = 12);
        await InterleaveAsync(server);
    }

    [Fact]
    public async Task Nor_do_they_on_two_replicas_that_share_results()
    {
        await using var replicas = await Replicas.StartAsync(
            $"127.0.0.1:{Environment.GetEnvironmentVariable("ORIEL_TEST_REDIS_PORT")}", maxConnections: 8);
        await InterleaveAsync(replicas.One, replicas.Two);
    }

    private async Task InterleaveAsync(params TestServer[] servers)
    {
        var routes = tenants.Databases.Index().ToDictionary(each => $"t{each.Index}", each => each.Item.Uri);
        var database = await servers[0].AddAsync(
            new DatabaseEntity { Name = "fleet", Uri = routes["t0"], Routes = new("attributes.tenant", routes) });
        var dataset = await servers[0].AddDatasetAsync(database, "orders", "tag TEXT, org INTEGER, is_draft BOOLEAN");
        await servers[0].AddAsync(
            new RowRuleEntity
            {
                Name = "final",
                Clause = "NOT is_draft",
                DatasetIds = [dataset.Id],
                RoleIds = [servers[0].Catalog.FindRole("Public")!.Id],
            });
        var chart = await servers[0].AddRowsChartAsync(dataset, "tag");
        var dashboard = await servers[0].AddDashboardAsync([chart]);
        await servers[^1].Store.RefreshAsync();

        // The last tenant has no route.
        var guests = (
            from server in servers
            from tenant in Enumerable.Range(0, routes.Count + 1)
            from org in Enumerable.Range(0, Orgs)
            let token = new GuestToken($"{dashboard.Id}") { Attributes = { ["tenant"] = $"t{tenant}" }, RowRules = [new($"org = {org}")] }
            select (Client: server.Guest(token), Expected: tenant < routes.Count ? $"t{tenant} org {org}" : "403")).ToList();
        var random = new Random(1);
        var turns = Enumerable.Range(0, Requests).Select(_ => (Guest: random.Pick(guests), Force: random.Next(100) == 0)).ToList();
        var (wrong, hits) = (new ConcurrentBag<string>(), 0);
        await Parallel.ForEachAsync(turns, new ParallelOptions { MaxDegreeOfParallelism = 16 }, async (turn, _) =>
        {
            var line = await turn.Guest.Client.PostJsonAsync($"dashboard/{dashboard.Id}/data", new { force = turn.Force });
            var found = line.At("result.0")?.Column("tag") ?? line.Text("error.status");
            Interlocked.Add(ref hits, line.At("result.0.source")?.ToString() == "cache" ? 1 : 0);
            if (found != turn.Guest.Expected)
            {
                wrong.Add($"{turn.Guest.Expected} got {line.ToJsonString()}");
            }
        });

        Assert.Empty(wrong);
        Assert.InRange(hits, Requests * 8 / 10, Requests);
    }

    public sealed class Tenants : IAsyncLifetime
    {
        internal ScratchDatabase[] Databases { get; } = new ScratchDatabase[50];

        public async ValueTask InitializeAsync() => await ForEachAsync(async at =>
        {
            Databases[at] = await ScratchDatabase.PostgresAsync();
            await Databases[at].ExecuteAsync($"""
                CREATE TABLE orders AS SELECT 't{at} org ' || org AS tag, org, is_draft
                FROM generate_series(0, {Orgs - 1}) org, (VALUES (true), (false)) kinds(is_draft)
                """);
        });

        public async ValueTask DisposeAsync() => await ForEachAsync(at => Databases[at].DisposeAsync());

        private Task ForEachAsync(Func<int, ValueTask> work) =>
            Parallel.ForAsync(0, Databases.Length, new ParallelOptions { MaxDegreeOfParallelism = 5 }, (at, _) => work(at));
    }
}
