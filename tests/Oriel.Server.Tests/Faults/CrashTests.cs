using System.Globalization;
using Oriel.Server.Tests.Support;

namespace Oriel.Server.Tests.Faults;

public sealed class CrashTests : IDisposable
{
    private readonly TempFolder data = new();
    private readonly int port = Loopback.FreePort();

    public void Dispose() => data.Dispose();

    [Fact]
    public async Task Killing_the_server_during_saves_imports_and_uploads_loses_nothing_that_it_acknowledged()
    {
        var program = await RunningProgram.ServeAsync(data.Path, port);
        try
        {
            using var admin = await Writers.SignInAsync(port);
            await using var writers = new Writers(admin);

            // ORIEL_TEST_KILLS makes a longer run.
            var kills = int.Parse(Environment.GetEnvironmentVariable("ORIEL_TEST_KILLS") ?? "2", CultureInfo.InvariantCulture);
            for (var random = new Random(1); kills > 0; kills--)
            {
                await writers.SucceedAsync(2);
                await Task.Delay(random.Next(100));
                program.Dispose();
                program = await RunningProgram.ServeAsync(data.Path, port);
            }

            await writers.SucceedAsync(1);
            await writers.AssertNothingLostAsync();
            Assert.All(writers.All.SelectMany(traffic => traffic.Refused), refusal => Assert.True(refusal.Status == 0, refusal.Body));
        }
        finally
        {
            program.Dispose();
        }
    }

    // The data folder is a small file system that only this server sees.
    [Fact]
    public async Task A_full_data_folder_refuses_writes_clearly_and_takes_them_again_once_there_is_room()
    {
        string[] confined =
            ["--map-root-user", "--mount", "sh", "-c", """mount -t tmpfs -o size=96m tmpfs "$0" && exec "$@" """, data.Path];
        using (var probe = new RunningProgram("unshare", [.. confined, "true"]))
        {
            Assert.SkipUnless(await probe.ExitCodeAsync() == 0, "This machine does not let a test mount a file system of its own.");
        }

        using var program = new RunningProgram(
            "unshare",
            [.. confined, RunningProgram.OrielPath, "serve", "--data", data.Path, "--urls", $"http://127.0.0.1:{port}"],
            $"Oriel__AdminPassword={TestServer.AdminPassword}");
        await program.PrintsAsync("Oriel is ready");
        using var admin = await Writers.SignInAsync(port);
        await using var writers = new Writers(admin);
        await writers.SucceedAsync(2);
        var query = $$"""
            {"datasource": {"id": {{writers.Uploads.Acknowledged.Values.First().Int("id")}}, "type": "table"}, "queries": [{"metrics": ["count"]}], "force": true}
            """;
        await using var reads = new Traffic(_ => admin.PostAsync("chart/data", JsonCalls.Body(query)));

        // Files that have room inside them go on taking writes for a while, and freed room is filled again.
        var filler = $"/proc/{program.Id}/root{data.File("filler")}";
        await Data.DataCalls.UntilAsync(() =>
        {
            Fill(filler);
            return Task.FromResult(writers.All.All(traffic => traffic.Refused.Count >= 3));
        });
        await reads.TriesAsync(3);
        File.Delete(filler);

        await writers.SucceedAsync(3);
        await writers.AssertNothingLostAsync();
        Assert.True(!program.Output.Contains("failed (request", StringComparison.Ordinal), program.Output.Split("failed (request")[^1]);
        Assert.Empty(reads.Refused);
        Assert.All(reads.Acknowledged.Values, answer => Assert.Equal(Writers.Rows, answer.Int("result.0.data.0.count")));
        Assert.All(writers.All.SelectMany(traffic => traffic.Refused).Distinct(), refusal =>
            Assert.True(refusal.Status == 503 && refusal.Body.Contains("full", StringComparison.Ordinal), $"{refusal}"));
    }

    private static void Fill(string path)
    {
        using var file = new FileStream(path, FileMode.Append, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0);
        Assert.Throws<IOException>(() => file.Write(new byte[97 << 20]));
    }
}
