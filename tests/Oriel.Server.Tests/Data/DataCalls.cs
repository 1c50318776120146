using System.Collections.Concurrent;
using System.Text.Json.Nodes;
using Microsoft.Extensions.DependencyInjection;
using Oriel.Server.Data;
using Oriel.Server.Store;
using Oriel.Server.Tests.Support;

namespace Oriel.Server.Tests.Data;

internal static class DataCalls
{
    /// <summary>The one result of a query on a dataset.</summary>
    public static async Task<JsonNode> QueryAsync(this HttpClient client, DatasetEntity dataset, string query, string more = "") =>
        (await client.PostJsonAsync("chart/data", Context(dataset, query, more))).At("result.0")!;

    /// <param name="more">Further members, each after a comma.</param>
    public static string Context(DatasetEntity dataset, string query, string more = "") =>
        $$"""{"datasource": {"id": {{dataset.Id}}, "type": "table"}, "queries": [{{query}}]{{more}}}""";

    public static async Task<JsonNode> ChartAsync(this HttpClient client, ChartEntity chart, string query = "") =>
        (await client.GetJsonAsync($"chart/{chart.Id}/data/{query}")).At("result.0")!;

    public static Task<ChartEntity> AddRowsChartAsync(this TestServer server, DatasetEntity dataset, params string[] columns) =>
        server.AddChartAsync(dataset, "table", new { query_mode = "raw", all_columns = columns });

    /// <summary>One column of a result, sorted and joined by commas.</summary>
    public static string Column(this JsonNode result, string name) =>
        string.Join(',', result.Pluck("data", name).Order(StringComparer.Ordinal));

    public static async Task UntilAsync(Func<Task<bool>> holds)
    {
        using var patience = new CancellationTokenSource(TimeSpan.FromSeconds(60));
        while (!await holds())
        {
            await Task.Delay(20, patience.Token);
        }
    }
}

/// <summary>A server of its own, whose clock the test moves and whose statements it sees.</summary>
public sealed class WatchedServer : IAsyncLifetime, IQueryListener
{
    private readonly ConcurrentQueue<QueryRun> runs = new();

    internal TestServer Server { get; private set; } = null!;

    /// <summary>It starts at a time at which tokens signed now are valid.</summary>
    internal ManualClock Clock { get; } = new(DateTime.UtcNow);

    public async ValueTask InitializeAsync() => Server = await TestServer.StartAsync(
        services: services => services.AddSingleton<IQueryListener>(this).AddSingleton<TimeProvider>(Clock));

    public ValueTask DisposeAsync() => Server.DisposeAsync();

    void IQueryListener.Ran(QueryRun run) => runs.Enqueue(run);

    internal List<QueryRun> RunsOn(DatabaseEntity database) => [.. runs.Where(run => run.Database.Id == database.Id)];
}
