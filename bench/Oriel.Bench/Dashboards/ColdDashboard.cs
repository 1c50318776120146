using Oriel.Bench.Harness;
using Oriel.Engine.Rollups;

namespace Oriel.Bench.Dashboards;

internal sealed class ColdDashboard : IBenchmark
{
    public string Name => "cold-dashboard";

    public string Summary => "twelve charts from a shared scan, with nothing cached";

    public async Task RunAsync(BenchRun bench)
    {
        RollupOptions options = null!;
        await using var server = await BenchServer.StartAsync(all => options = all.Rollups);

        var slowerThan = options.SlowerThan;
        options.SlowerThan = TimeSpan.Zero;
        await WarmAsync(server, options, bench.Scaled(100));

        // A quick try has no slow source.
        options.SlowerThan = bench.Size < 1 ? TimeSpan.Zero : slowerThan;
        var rows = bench.Scaled(10_000_000, least: 200_000);
        var dashboard = await OrdersDashboard.CreateAsync(server, await server.AddDuckDbAsync(OrdersDashboard.CreateTable(rows)));

        async Task MeasureAsync(string what, Dictionary<string, string[]> filters, int sharing)
        {
            var answers = new Dictionary<bool, string>();
            async Task LoadAsync(bool shares)
            {
                options.SharedScans = shares;
                answers[shares] = await dashboard.LoadAsync(filters, force: true);
            }

            var (shared, plain) = await BenchRun.CompareAsync(_ => LoadAsync(shares: true), _ => LoadAsync(shares: false), rounds: 15);
            OrdersDashboard.Check(answers[false], answers[true], "shared_scan", sharing);
            var work = FormattableString.Invariant($"A cold dashboard of 12 charts, {rows:N0} rows in DuckDB, {what}");
            bench.Report.AtLeast(3, work, shared, "its 12 plain queries", plain);
        }

        // The less it costs to find the rows, the less there is to share.
        await MeasureAsync("filtered to two channels of four", OrdersDashboard.Filter("channel", 0, 1), OrdersDashboard.Charts);
        await MeasureAsync("filtered to one channel", OrdersDashboard.Filter("channel", 0), OrdersDashboard.Charts);

        // The top ten has no column in common with another chart, so it runs its own query.
        await MeasureAsync("with no filter", [], OrdersDashboard.Charts - 1);
    }

    // .NET recompiles a method twice in its first 60 calls, on a core that DuckDB would use. A small table gets both paths past that.
    private static async Task WarmAsync(BenchServer server, RollupOptions options, int rounds)
    {
        var dashboard = await OrdersDashboard.CreateAsync(server, await server.AddDuckDbAsync(OrdersDashboard.CreateTable(50_000)));
        for (var round = 0; round < 2 * rounds; round++)
        {
            options.SharedScans = round % 2 == 0;
            await dashboard.LoadAsync(round % 4 < 2 ? [] : OrdersDashboard.Filter("channel", 0), force: true);
        }
    }
}
