using System.Data.Common;
using System.Diagnostics;
using System.Text.Json.Nodes;
using Oriel.Engine.Tests.Queries;

namespace Oriel.Engine.Tests.Warehouses;

/// <summary>The real engine behind <c>tests/clickhouse/server.mjs</c>, in a zone other than UTC.</summary>
public sealed class ClickHouseServer() : TestDatabase("clickhouse")
{
    public const string Missing = "Run npm install in tests/clickhouse to test against ClickHouse's engine.";

    private static readonly HttpClient Http = new();

    private Process? process;
    private string address = "";

    public static bool IsInstalled { get; } = Directory.Exists(Repository.PathOf("tests", "clickhouse", "node_modules"));

    protected override string Uri =>
        IsInstalled ? $"clickhousedb+connect://default@{address}/default" : throw Xunit.Sdk.SkipException.ForSkip(Missing);

    protected override string TableOptions => " ENGINE = MergeTree ORDER BY tuple()";

    public override async ValueTask InitializeAsync()
    {
        if (IsInstalled)
        {
            process = Process.Start(new ProcessStartInfo("node", [Repository.PathOf("tests", "clickhouse", "server.mjs"), Folder.File("data")])
            {
                RedirectStandardInput = true,
                RedirectStandardOutput = true,
                Environment = { ["TZ"] = "Asia/Tokyo" },
            })!;
            address = $"127.0.0.1:{await process.StandardOutput.ReadLineAsync()}";
            await base.InitializeAsync();
        }
    }

    public override async ValueTask DisposeAsync()
    {
        process?.Kill();
        await (process?.WaitForExitAsync() ?? Task.CompletedTask);
        process?.Dispose();
        await base.DisposeAsync();
    }

    public override async Task ExecuteAsync(string sql)
    {
        Assert.SkipUnless(IsInstalled, Missing);
        using var body = new StringContent(sql);
        using var response = await Http.PostAsync($"http://{address}/?session_timezone=UTC", body);
        Assert.True(response.IsSuccessStatusCode, await response.Content.ReadAsStringAsync());
    }

    internal async Task<List<JsonNode>> RequestsAsync() =>
        [.. JsonNode.Parse(await Http.GetStringAsync($"http://{address}/log"))!.AsArray().OfType<JsonNode>()];

    protected override string TypeFor(string type) => $"Nullable({type})";

    protected override Task<DbConnection> OpenAsync() => throw new NotSupportedException("Set-up goes over plain HTTP.");
}
