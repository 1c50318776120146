using System.Globalization;
using Microsoft.Extensions.DependencyInjection;
using Oriel.Engine.Caching;
using Oriel.Server.Tests.Support;

namespace Oriel.Server.Tests.Data;

public sealed class RedisTests
{
    [Fact]
    public async Task Replicas_start_without_Redis_share_refreshes_while_it_is_up_and_stay_right_when_it_dies()
    {
        var port = Loopback.FreePort().ToString(CultureInfo.InvariantCulture);
        await using var replicas = await Replicas.StartAsync($"127.0.0.1:{port}");
        await using var source = await ScratchDatabase.PostgresAsync();
        await source.ExecuteAsync("CREATE TABLE t AS SELECT 0 AS n");
        var (one, two) = (replicas.One, replicas.Two);
        var dataset = await one.AddDatasetAsync(await one.AddDatabaseAsync(source.Uri), "t", "n INTEGER");
        var chart = await one.AddRowsChartAsync(dataset, "n");
        await two.Store.RefreshAsync();
        var version = 0;
        async Task<bool> IsCurrent(TestServer on) => (await on.Admin.ChartAsync(chart)).Column("n") == $"{version}";

        for (var outage = 0; outage < 2; outage++)
        {
            await source.ExecuteAsync($"UPDATE t SET n = {++version}");
            await one.Admin.PostJsonAsync("cachekey/invalidate", $$"""{"datasource_uids": ["{{dataset.Id}}__table"]}""", 201);
            Assert.True(await IsCurrent(one));
            await DataCalls.UntilAsync(() => IsCurrent(two));

            using var redis = new RunningProgram("redis-server", ["--bind", "127.0.0.1", "--port", port, "--save", ""]);
            await DataCalls.UntilAsync(() =>
                Task.FromResult(new[] { one, two }.All(each => each.Services.GetRequiredService<RedisResults>().IsConnected)));

            // Tried again and again, since the subscription comes back a moment after the connection.
            await DataCalls.UntilAsync(async () =>
            {
                await source.ExecuteAsync($"UPDATE t SET n = {++version}");
                await one.Admin.ChartAsync(chart, "?force=true");
                await Task.Delay(100);
                var seen = await two.Admin.ChartAsync(chart);
                return (seen.Column("n"), seen.Text("source")) == ($"{version}", "cache");
            });
        }
    }
}
