using System.Net.Http.Headers;
using Oriel.Server.Backups;
using Oriel.Server.Hosting;
using Oriel.Server.Tests.Support;

namespace Oriel.Server.Tests.Store;

public sealed class BackupTests
{
    [Fact]
    public async Task A_running_server_is_backed_up_restored_moved_to_PostgreSQL_and_backed_up_from_there()
    {
        using var files = new TempFolder();
        await using var postgres = await ScratchDatabase.PostgresAsync();
        await using var original = await TestServer.StartAsync();
        using var form = new MultipartFormDataContent
        {
            { new StringContent("city,n\nOslo,3\nRome,4\n", new MediaTypeHeaderValue("text/csv")), "file", "cities.csv" },
        };
        (await original.Admin.PostAsync("upload", form)).EnsureSuccessStatusCode();
        var chart = await original.AddChartAsync(original.Catalog.Datasets.Single(), "big_number_total", new { metric = "count" });
        var database = await original.AddDatabaseAsync("postgresql://app:hunter2@127.0.0.1:1/sales");
        var deleted = await original.AddUserAsync();
        await original.Admin.DeleteJsonAsync($"security/users/{deleted.Id}");
        await original.Admin.PostJsonAsync($"chart/{chart.Id}/favorites", null);

        await RunAsync("backup", files.File("one.zip"), "--data", original.DataFolder);
        await RunAsync("restore", files.File("one.zip"), "--data", files.File("moved"));
        await RunAsync("move-store", postgres.Uri, "--data", files.File("moved"));
        var onPostgres = new OrielOptions { DataFolder = files.File("moved"), Store = postgres.Uri };
        await Backup.WriteAsync(onPostgres, files.File("two.zip"), default);
        await Backup.RestoreAsync(new() { DataFolder = files.File("back") }, files.File("two.zip"), default);

        foreach (var (folder, store) in new[] { (files.File("moved"), (string?)postgres.Uri), (files.File("back"), null) })
        {
            await using var copy = await TestServer.StartAsync(options => (options.DataFolder, options.Store) = (folder, store));
            var admin = copy.WithBearer(original.Admin.DefaultRequestHeaders.Authorization!.Parameter!);

            Assert.Equal(2, (await admin.GetJsonAsync($"chart/{chart.Id}/data/")).Int("result.0.data.0.count"));
            Assert.Equal(database.Uri, copy.Catalog.Databases[database.Id].Uri);
            Assert.Equal([chart.Name], (await admin.GetJsonAsync("me/favorites")).Pluck("result", "title"));
            Assert.Equal([chart.Name], (await admin.GetJsonAsync($"chart/{chart.Id}/versions")).Pluck("result", "name"));
            Assert.Equal(deleted.Id + 1, (await copy.AddUserAsync()).Id);
        }

        await RefusedAsync(
            "is not empty", () => Backup.RestoreAsync(new() { DataFolder = original.DataFolder }, files.File("one.zip"), default));
        await RefusedAsync("already in use", () => Backup.RestoreAsync(
            new() { DataFolder = files.File("new"), Store = postgres.Uri }, files.File("one.zip"), default));
        await RefusedAsync("already exists", () => Backup.WriteAsync(onPostgres, files.File("one.zip"), default));
        await RefusedAsync(
            "no store", () => Backup.WriteAsync(new() { DataFolder = files.File("typo") }, files.File("three.zip"), default));
        Assert.Empty(Directory.GetFileSystemEntries(files.File("new")));

        var password = (await RunAsync("reset-password", "admin", "--data", original.DataFolder)).Trim().Split(' ')[^1];
        await original.Store.RefreshAsync();
        await original.Anonymous.PostJsonAsync("security/login", new { username = "admin", password });
        await original.Admin.GetJsonAsync("me", 401);
    }

    private static async Task RefusedAsync(string reason, Func<Task> work) =>
        Assert.Contains(reason, (await Assert.ThrowsAsync<StartupException>(work)).Message, StringComparison.Ordinal);

    private static async Task<string> RunAsync(params string[] arguments)
    {
        using var program = new RunningProgram(RunningProgram.OrielPath, arguments);
        Assert.True(await program.ExitCodeAsync() == 0, program.Output);
        return program.Output;
    }
}
