using System.Collections.Concurrent;
using System.Diagnostics;
using System.Net.Http.Json;
using System.Text.Json;
using System.Text.Json.Nodes;
using Oriel.Bench.Dashboards;
using Oriel.Bench.Harness;
using Oriel.Server;

namespace Oriel.Bench.Serving;

/// <summary>
/// Guests of forty tenants open a dashboard, list options and filter, while an admin edits it and invalidates its results.
/// The first error or wrong count ends the run. The viewers run in the server's process, so their memory is counted too.
/// </summary>
internal sealed class Soak : IBenchmark
{
    private const int Viewers = 200;
    private const int Rows = 50_000;

    public string Name => "soak";

    public string Summary => "200 viewers for ten minutes, or 10 × --size: errors, wrong answers and memory";

    public bool RunsByDefault => false;

    public async Task RunAsync(BenchRun bench)
    {
        // A small cache is full early, so that what still grows is a leak.
        await using var server = await BenchServer.StartAsync(options => options.Cache.MaxMegabytes = 32);
        await OrdersDashboard.CreateAsync(server, await server.AddDuckDbAsync(OrdersDashboard.CreateTable(Rows)));
        using var end = new CancellationTokenSource();
        var crowd = new Crowd(server, await CountsAsync(server), end.Token);
        var work = Enumerable.Range(0, Viewers).Select(crowd.ViewAsync).Append(crowd.EditAsync()).ToList();
        var (resident, duration) = (new List<long>(), TimeSpan.FromSeconds(bench.Scaled(600, least: 12)));
        for (var clock = Stopwatch.StartNew(); clock.Elapsed < duration && !work.Exists(task => task.IsCompleted); await Task.Delay(500))
        {
            resident.Add(Environment.WorkingSet / 1_000_000);
        }

        await end.CancelAsync();
        await Task.WhenAll(work);

        var quarters = resident.Chunk((resident.Count + 3) / 4).Select(quarter => quarter.Order().ElementAt(quarter.Length / 2)).ToList();
        bench.Report.Ratio(
            "Resident memory in the soak's last quarter", $"{quarters[^1]} MB", "In its second", $"{quarters[1]} MB",
            (double)quarters[^1] / quarters[1], "as much", target: 1.1, isLeast: false);
        bench.Report.Figure("Median resident memory in each quarter", $"{string.Join(", ", quarters)} MB");
        bench.Report.Figure(
            $"{Viewers} viewers for {duration.TotalSeconds} s",
            $"{crowd.Times.Count:N0} loads of 12 charts in {new Timing(crowd.Times)}, with no error and no wrong count");
    }

    private static async Task<List<JsonNode>> CountsAsync(BenchServer server)
    {
        const string Sql = "SELECT country, channel, category, count(*) AS n FROM orders GROUP BY 1, 2, 3";
        var answer = await server.PostAsync(
            "sqllab/execute", new { database_id = server.Store.Catalog.Databases.Single().Id, sql = Sql, queryLimit = 10_000 });
        return [.. JsonNode.Parse(answer)!["data"]!.AsArray().OfType<JsonNode>()];
    }

    private sealed class Crowd(BenchServer server, List<JsonNode> counts, CancellationToken end)
    {
        private readonly int dashboard = server.Store.Catalog.Dashboards.Single().Id;
        private readonly int countChart = server.Store.Catalog.Charts.First().Id;
        private readonly ILookup<string, (string Channel, string Category, int Count)> byCountry =
            counts.ToLookup(row => $"{row["country"]}", row => ($"{row["channel"]}", $"{row["category"]}", (int)row["n"]!));

        public ConcurrentBag<TimeSpan> Times { get; } = [];

        public async Task ViewAsync(int viewer)
        {
            var (random, country) = (new Random(viewer), $"country {viewer % OrdersDashboard.Countries}");
            using var client = new HttpClient { BaseAddress = new Uri(server.Admin.BaseAddress!, $"dashboard/{dashboard}/") };
            for (var step = 0; await PauseAsync(step == 0 ? random.Next(10_000) : random.Next(2_000, 8_000)); step++)
            {
                var (channel, category) =
                    (step % 5 < 1 ? null : $"channel {random.Next(4)}", step % 5 < 3 ? null : $"category {random.Next(12)}");
                if (channel is null)
                {
                    var token = new GuestToken($"{dashboard}")
                    {
                        Username = $"viewer {viewer}.{step}",
                        RowRules = [new($"country = '{country}'")],
                    };
                    client.DefaultRequestHeaders.Clear();
                    client.DefaultRequestHeaders.Add("X-GuestToken", BenchServer.Sign(token));
                    await client.GetStringAsync("view");
                    await PostAsync(client, "options", new { filter = "NATIVE_FILTER-category" });
                }

                var start = Stopwatch.GetTimestamp();
                var filters = new Dictionary<string, string[]?>
                {
                    ["NATIVE_FILTER-channel"] = channel is null ? null : [channel],
                    ["NATIVE_FILTER-category"] = category is null ? null : [category],
                };
                var answer = await PostAsync(client, "data", new { filters });
                Times.Add(Stopwatch.GetElapsedTime(start));
                Check(
                    answer,
                    byCountry[country].Where(row => row.Channel == (channel ?? row.Channel) && row.Category == (category ?? row.Category))
                        .Sum(row => row.Count));
            }
        }

        public async Task EditAsync()
        {
            for (var edit = 1; await PauseAsync(5_000); edit++)
            {
                using var saved = await server.Admin.PutAsJsonAsync($"chart/{countChart}", new { description = $"Edit {edit}" });
                saved.EnsureSuccessStatusCode();
                if (edit % 12 == 0)
                {
                    await server.PostAsync(
                        "cachekey/invalidate", new { datasource_uids = new[] { $"{server.Store.Catalog.Datasets.Single().Id}__table" } });
                }
            }
        }

        private static async Task<string> PostAsync(HttpClient client, string path, object body)
        {
            using var response = await client.PostAsJsonAsync(path, body, JsonSerializerOptions.Default);
            var text = await response.Content.ReadAsStringAsync();
            return response.IsSuccessStatusCode ? text : throw new InvalidOperationException($"{path} gave {response.StatusCode}: {text}");
        }

        private void Check(string answer, int count)
        {
            var lines = answer.Split('\n', StringSplitOptions.RemoveEmptyEntries);
            BenchRun.RequireEqual(12, lines.Length, "The number of charts");
            foreach (var line in lines)
            {
                using var chart = JsonDocument.Parse(line);
                var result = chart.RootElement.TryGetProperty("result", out var results)
                    ? results[0]
                    : throw new InvalidOperationException(line);
                if (chart.RootElement.GetProperty("chart_id").GetInt32() == countChart)
                {
                    BenchRun.RequireEqual(
                        count, result.GetProperty("data")[0].GetProperty("count").GetInt32(), "A viewer's count of orders");
                }
            }
        }

        private async Task<bool> PauseAsync(int milliseconds)
        {
            await Task.Delay(milliseconds, end).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            return !end.IsCancellationRequested;
        }
    }
}
