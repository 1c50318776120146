using System.Net.Http.Json;
using System.Text.Json;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.DependencyInjection;
using Oriel.Cli;
using Oriel.Server;
using Oriel.Server.Access;
using Oriel.Server.Auth;
using Oriel.Server.Data;
using Oriel.Server.Store;
using Oriel.Testing;

namespace Oriel.Bench.Harness;

/// <summary>Oriel in this process, on a loopback port, with an empty data folder.</summary>
internal sealed class BenchServer : IAsyncDisposable
{
    private const string GuestSecret = "a-guest-secret-that-only-benchmarks-use";

    private readonly TempFolder folder = new();
    private readonly WebApplication app;

    private BenchServer(Action<OrielOptions>? configure)
    {
        app = OrielApp.CreateBuilder(folder.Path, "http://127.0.0.1:0", options =>
        {
            options.AdminPassword = Guid.NewGuid().ToString();
            options.GuestTokens.Secret = GuestSecret;
            configure?.Invoke(options);
        }).Build();
    }

    /// <summary>Takes paths under <c>/api/v1/</c>.</summary>
    public HttpClient Admin { get; } = new() { Timeout = TimeSpan.FromMinutes(30) };

    public IServiceProvider Services => app.Services;

    public OrielStore Store => Services.GetRequiredService<OrielStore>();

    public static async Task<BenchServer> StartAsync(Action<OrielOptions>? configure = null)
    {
        var server = new BenchServer(configure);
        server.app.MapOriel();
        await server.app.StartAsync();
        var admin = server.Store.Catalog.FindUser(FirstAdmin.Username)!;
        var token = server.Services.GetRequiredService<UserTokens>().Issue(admin, UserTokens.Access, TimeSpan.FromDays(1));
        server.Admin.BaseAddress = new Uri($"{server.app.Urls.Single()}/api/v1/");
        server.Admin.DefaultRequestHeaders.Authorization = new("Bearer", token);
        return server;
    }

    public static string Sign(GuestToken token) => (token with { Lifetime = TimeSpan.FromDays(1) }).Sign(GuestSecret);

    /// <summary>Posts as the admin, and returns the answer's text.</summary>
    public async Task<string> PostAsync(string path, object body)
    {
        using var response = await Admin.PostAsJsonAsync(path, body, JsonSerializerOptions.Default);
        var text = await response.Content.ReadAsStringAsync();
        return response.IsSuccessStatusCode ? text : throw new InvalidOperationException($"POST {path} gave {response.StatusCode}: {text}");
    }

    public async Task<T> AddAsync<T>(T entity)
        where T : class
    {
        await using var db = Store.Connect();
        db.Add(entity);
        await db.SaveChangesAsync();
        return entity;
    }

    public Task<DatabaseEntity> AddDatabaseAsync(string uri) => AddAsync(new DatabaseEntity { Name = $"{Guid.NewGuid()}", Uri = uri });

    /// <summary>A DuckDB database in the data folder, in which <paramref name="sql"/> has run.</summary>
    public async Task<DatabaseEntity> AddDuckDbAsync(string sql)
    {
        var database = await AddDatabaseAsync($"duckdb:///{Guid.NewGuid():N}.duckdb");
        await Services.GetRequiredService<EmbeddedData>().WriteAsync(database, connection =>
        {
            using var command = connection.CreateCommand();
            command.CommandText = sql;
            command.ExecuteNonQuery();
        }, CancellationToken.None);
        return database;
    }

    /// <summary>A dataset with the columns that its database reports, and the metric <c>count</c>.</summary>
    public async Task<DatasetEntity> AddDatasetAsync(DatabaseEntity database, string name, string? sql = null)
    {
        var dataset = new DatasetEntity { DatabaseId = database.Id, Name = name, Sql = sql, Metrics = [new("count", "COUNT(*)")] };
        dataset.Columns = await Services.GetRequiredService<ColumnDiscovery>()
            .DiscoverAsync(Viewer.Operator(Store.Catalog), dataset, default);
        dataset.MainDttmCol = dataset.Columns.Find(column => column.IsDttm)?.ColumnName;
        return await AddAsync(dataset);
    }

    public Task<ChartEntity> AddChartAsync(DatasetEntity dataset, string vizType, object settings) =>
        AddAsync(
            new ChartEntity { Name = vizType, DatasetId = dataset.Id, VizType = vizType, Params = JsonSerializer.Serialize(settings) });

    /// <summary>
    /// A published dashboard with a select filter for each column, whose id is <c>NATIVE_FILTER-</c> and the column's name.
    /// </summary>
    public Task<DashboardEntity> AddDashboardAsync(IReadOnlyList<ChartEntity> charts, params IEnumerable<string> filterColumns)
    {
        var position = new JsonObject { ["DASHBOARD_VERSION_KEY"] = "v2" };
        void Place(string id, string type, IEnumerable<string> children, object meta) =>
            position[id] = JsonSerializer.SerializeToNode(new { id, type, children, meta });

        Place("ROOT_ID", "ROOT", ["GRID_ID"], new { });
        Place("GRID_ID", "GRID", charts.Select(chart => $"ROW-{chart.Id}"), new { });
        foreach (var chart in charts)
        {
            Place($"ROW-{chart.Id}", "ROW", [$"CHART-{chart.Id}"], new { });
            Place($"CHART-{chart.Id}", "CHART", [], new { chartId = chart.Id, width = 12, height = 50 });
        }

        var filters = filterColumns.Select(name => new
        {
            id = $"NATIVE_FILTER-{name}",
            name,
            filterType = "filter_select",
            targets = new[] { new { datasetId = charts[0].DatasetId, column = new { name } } },
            scope = new { rootPath = new List<string> { "ROOT_ID" } },
        });
        return AddAsync(new DashboardEntity
        {
            Title = "Benchmark",
            Published = true,
            ChartIds = [.. charts.Select(chart => chart.Id)],
            PositionJson = position.ToJsonString(),
            JsonMetadata = JsonSerializer.Serialize(new { native_filter_configuration = filters }),
        });
    }

    public async ValueTask DisposeAsync()
    {
        Admin.Dispose();
        await app.StopAsync();
        await app.DisposeAsync();
        folder.Dispose();
    }
}
