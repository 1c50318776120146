using System.Diagnostics;
using System.Net.Http.Json;
using System.Text.Json.Nodes;
using Oriel.Bench.Harness;
using Oriel.Testing;

namespace Oriel.Bench.Serving;

/// <summary>The published program in a process of its own.</summary>
internal sealed class Footprint : IBenchmark
{
    private const string Password = "only-for-this-benchmark";

    public string Name => "footprint";

    public string Summary => "start-up time, idle memory, and memory during a download of a million rows";

    public async Task RunAsync(BenchRun bench)
    {
        using var folder = new TempFolder();
        var program = await PublishedProgram.PathAsync;
        var starts = new List<TimeSpan>();
        for (var round = 0; round < bench.Scaled(10, least: 2); round++)
        {
            using var timed = await Instance.StartAsync(program, folder.File("data"));
            starts.Add(timed.StartTime);
        }

        bench.Report.Figure("From starting `oriel serve` to `/health`, new data folder", $"{starts[0].TotalMilliseconds:N0} ms");
        bench.Report.Figure("The same with an existing store", new Timing(starts.Skip(1)));

        using var oriel = await Instance.StartAsync(program, folder.File("data"));
        await Task.Delay(TimeSpan.FromSeconds(bench.Scaled(10)));
        bench.Report.Figure("Resident memory when idle", $"{oriel.Megabytes} MB");
        await DownloadAsync(bench, oriel);
    }

    private static async Task DownloadAsync(BenchRun bench, Instance oriel)
    {
        async Task<JsonNode> PostAsync(string path, object body) =>
            (await (await oriel.Client.PostAsJsonAsync(path, body)).EnsureSuccessStatusCode().Content.ReadFromJsonAsync<JsonNode>())!;

        var rows = bench.Scaled(1_000_000, least: 10_000);
        await using var postgres = await ScratchDatabase.PostgresAsync();
        await postgres.ExecuteAsync(Sales.Create(rows));
        var login = await PostAsync("security/login", new { username = "admin", password = Password, provider = "db" });
        oriel.Client.DefaultRequestHeaders.Authorization = new("Bearer", (string)login["access_token"]!);
        var database = await PostAsync("database", new { database_name = "Sales", sqlalchemy_uri = postgres.Uri });
        var dataset = await PostAsync("dataset", new { database = (int)database["id"]!, table_name = "sales" });
        foreach (var (format, limit) in new[] { ("csv", rows / 10), ("csv", rows), ("xlsx", rows) })
        {
            var body = new
            {
                datasource = new { id = (int)dataset["id"]! },
                queries = new[] { new { row_limit = limit } },
                result_type = "samples",
                result_format = format,
            };
            using var request = new HttpRequestMessage(HttpMethod.Post, "chart/data") { Content = JsonContent.Create(body) };
            var (clock, peak) = (Stopwatch.StartNew(), 0L);
            using var response = await oriel.Client.SendAsync(request, HttpCompletionOption.ResponseHeadersRead);
            var copy = response.EnsureSuccessStatusCode().Content.CopyToAsync(Stream.Null);
            do
            {
                await Task.WhenAny(copy, Task.Delay(50));
                peak = Math.Max(peak, oriel.Megabytes);
            }
            while (!copy.IsCompleted);

            await copy;
            bench.Report.Figure(
                $"Downloading {limit:N0} rows from PostgreSQL as {format}",
                $"{clock.Elapsed.TotalSeconds:0.0} s, at most {peak} MB resident");
        }
    }

    private sealed record Instance(Process Process, HttpClient Client, TimeSpan StartTime) : IDisposable
    {
        public long Megabytes
        {
            get
            {
                Process.Refresh();
                return Process.WorkingSet64 / 1_000_000;
            }
        }

        public static async Task<Instance> StartAsync(string program, string data)
        {
            var url = $"http://127.0.0.1:{Loopback.FreePort()}";
            var client = new HttpClient { BaseAddress = new Uri($"{url}/api/v1/") };
            var start = new ProcessStartInfo(program, ["serve", "--data", data, "--urls", url]) { RedirectStandardOutput = true };
            start.Environment["Oriel__AdminPassword"] = Password;
            var clock = Stopwatch.StartNew();
            var process = Process.Start(start)!;
            while (await process.StandardOutput.ReadLineAsync() is var line
                && line?.Contains("Oriel is ready", StringComparison.Ordinal) != true)
            {
                _ = line ?? throw new InvalidOperationException("Oriel did not start.");
            }

            await client.GetStringAsync("/health");
            return new Instance(process, client, clock.Elapsed);
        }

        public void Dispose()
        {
            Process.Kill();
            Process.WaitForExit();
            Process.Dispose();
            Client.Dispose();
        }
    }
}
