using System.Net.Http.Json;
using System.Text.Json.Nodes;
using Oriel.Bench.Harness;
using Oriel.Server;
using Oriel.Server.Guests;
using Oriel.Server.Store;
using Oriel.Testing;

namespace Oriel.Bench.Serving;

/// <summary>Every request misses the cache, and the table is small, so that Oriel's own share of the time shows.</summary>
internal sealed class TenTimes : IBenchmark
{
    private const int Rows = 2_000;

    public string Name => "scale";

    public string Summary => "ten times the charts, filters and tenants beside the usual number";

    public async Task RunAsync(BenchRun bench)
    {
        await using var postgres = await ScratchDatabase.PostgresAsync();
        await postgres.ExecuteAsync(Sales.Create(Rows));
        await using var server = await BenchServer.StartAsync();
        using var client = new HttpClient { BaseAddress = server.Admin.BaseAddress };

        async Task<Func<int, Task>> VisitAsync(int charts, int filters, int tenants)
        {
            // A URI of its own gives each tenant its own connections and cache entries.
            var routes = Enumerable.Range(0, tenants).ToDictionary(at => $"t{at}", at => $"{postgres.Uri}?application_name=t{at}");
            var database = await server.AddAsync(
                new DatabaseEntity { Name = $"{Guid.NewGuid()}", Uri = postgres.Uri, Routes = new("username", routes) });
            var columns = Enumerable.Range(0, filters).Select(at => $"c{at}").ToList();
            var dataset = await server.AddDatasetAsync(
                database, "wide", $"SELECT *, {string.Join(", ", columns.Select(name => $"1 AS {name}"))} FROM sales");
            var saved = new List<ChartEntity>();
            for (var at = 0; at < charts; at++)
            {
                var metric = new { expressionType = "SQL", sqlExpression = $"COUNT(*) + {at} * 0", label = "rows" };
                saved.Add(await server.AddChartAsync(dataset, "big_number_total", new { metric }));
            }

            var dashboard = await server.AddDashboardAsync(saved, columns);
            var tokens = routes.Keys.Select(name => BenchServer.Sign(new GuestToken($"{dashboard.Id}") { Username = name })).ToList();
            return async round =>
            {
                var values = columns.ToDictionary(name => $"NATIVE_FILTER-{name}", _ => new[] { 1, round + 2 });
                foreach (var token in tokens)
                {
                    await AskAsync(client, dashboard, token, values, charts);
                }
            };
        }

        var usual = await VisitAsync(12, 4, 5);
        await CompareAsync(bench, "120 charts", await VisitAsync(120, 4, 5), "12 charts", usual, 0);
        await CompareAsync(bench, "40 filters", await VisitAsync(12, 40, 5), "4 filters", usual, 1_000);
        await CompareAsync(bench, "50 tenants", await VisitAsync(12, 4, 50), "5 tenants", usual, 2_000);
    }

    private static async Task AskAsync(
        HttpClient client, DashboardEntity dashboard, string token, Dictionary<string, int[]> filters, int charts)
    {
        using var request =
            new HttpRequestMessage(HttpMethod.Post, $"dashboard/{dashboard.Id}/data") { Content = JsonContent.Create(new { filters }) };
        request.Headers.Add(GuestTokens.HeaderName, token);
        using var response = await client.SendAsync(request);
        var lines = (await response.Content.ReadAsStringAsync()).Split('\n', StringSplitOptions.RemoveEmptyEntries);
        var right = lines.Select(line => JsonNode.Parse(line)!["result"]?[0])
            .Count(result => (int?)result?["data"]![0]!["rows"] == Rows && !(bool)result!["is_cached"]!);
        BenchRun.RequireEqual(charts, right, $"The number of right, uncached answers beginning {lines[0]}");
    }

    /// <param name="firstRound">Keeps the filter values of one comparison apart from another's.</param>
    private static async Task CompareAsync(
        BenchRun bench, string many, Func<int, Task> large, string few, Func<int, Task> usual, int firstRound)
    {
        var rounds = bench.Scaled(45, least: 3);
        List<long>[] samples = [[], []];
        Func<int, Task> Counted(Func<int, Task> visit, int side) => async round =>
        {
            var before = GC.GetTotalAllocatedBytes(precise: true);
            await visit(firstRound + round);
            samples[side].Add(GC.GetTotalAllocatedBytes(precise: true) - before);
        };

        var (work, baseline) = await BenchRun.CompareAsync(Counted(large, 0), Counted(usual, 1), rounds);

        // The mean, since some rounds allocate half as much again as others.
        var allocated = Array.ConvertAll(samples, side => side.TakeLast(rounds).Average());
        bench.Report.AtMost(12, $"Time for {many}", work, few, baseline);
        bench.Report.Ratio(
            $"Memory allocated for {many}", $"{allocated[0] / 1e6:0.0} MB", few, $"{allocated[1] / 1e6:0.0} MB",
            allocated[0] / allocated[1], "as much", 12, isLeast: false);
    }
}
