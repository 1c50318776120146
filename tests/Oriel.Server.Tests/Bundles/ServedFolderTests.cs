using Microsoft.Extensions.DependencyInjection;
using Oriel.Server.Bundles;
using Oriel.Server.Bundles.Loading;
using Oriel.Server.Hosting;
using Oriel.Server.Tests.Support;
using static Oriel.Server.Tests.Bundles.SmallBundle;

namespace Oriel.Server.Tests.Bundles;

public sealed class ServedFolderTests(TestServer shared) : IDisposable
{
    private readonly TempFolder folder = new();
    private readonly SmallBundle bundle = new();
    private string[] variables = [];

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task An_edit_is_loaded_and_a_broken_one_keeps_the_last_good_version()
    {
        bundle.WriteTo(folder.Path);
        await using var server = await TestServer.StartAsync(options => options.BundleFolder = folder.Path);
        var served = server.Services.GetRequiredService<ServedFolder>();
        Assert.Equal("A", server.Catalog.Charts.Find(bundle.A)!.Name);

        bundle.Change(FileOfA, "slice_name: A", "slice_name: [").WriteTo(folder.Path);
        await UntilAsync(() => served.Status!.Problems.Count > 0);
        Assert.Equal(FileOfA, (await server.Admin.GetJsonAsync("assets/folder")).Text("result.problems.0.file"));
        Assert.Equal("A", server.Catalog.Charts.Find(bundle.A)!.Name);

        bundle.Change(FileOfA, "slice_name: [", "slice_name: Mended").WriteTo(folder.Path);
        await UntilAsync(() => served.Status!.Problems.Count == 0);
        Assert.Equal("Mended", server.Catalog.Charts.Find(bundle.A)!.Name);
    }

    [Fact]
    public async Task A_folder_that_was_never_good_stops_the_start()
    {
        var error = await Assert.ThrowsAsync<StartupException>(() =>
            TestServer.StartAsync(options => options.BundleFolder = folder.File("typo")));
        Assert.Contains("There is no file or folder", error.Message);
    }

    [Fact]
    public async Task An_edit_in_the_browser_stays_until_its_own_file_changes()
    {
        await LoadAsync();
        await shared.ChangeAsync(shared.Catalog.Charts.Find(bundle.A)!, chart => chart.Name = "From the browser");
        bundle.Change(FileOfB, "slice_name: B", "slice_name: New B");
        await LoadAsync();
        Assert.Equal(
            ("From the browser", "New B"), (shared.Catalog.Charts.Find(bundle.A)!.Name, shared.Catalog.Charts.Find(bundle.B)!.Name));

        bundle.Change(FileOfA, "slice_name: A", "slice_name: New A");
        await LoadAsync();
        Assert.Equal("New A", shared.Catalog.Charts.Find(bundle.A)!.Name);
    }

    [Fact]
    public async Task What_leaves_the_folder_is_deleted_unless_it_is_still_used()
    {
        bundle.WithOwnFiles(TestServer.Unique("macro"));
        Assert.Contains("--allow-variable UK_PASSWORD", (await Assert.ThrowsAsync<BundleException>(LoadAsync)).Message);
        variables = ["UK_PASSWORD"];
        await LoadAsync();
        bundle.Files.Remove(FileOfB);
        Assert.Contains("The chart 'B'", (await Assert.ThrowsAsync<BundleException>(LoadAsync)).Message);
        Assert.NotNull(shared.Catalog.Charts.Find(bundle.B));

        bundle.WithoutB();
        await LoadAsync();
        Assert.Null(shared.Catalog.Charts.Find(bundle.B));

        await shared.AddDashboardAsync([shared.Catalog.Charts.Find(bundle.A)!]);
        bundle.Files.Keys.Where(path => path != "metadata.yaml").ToList().ForEach(path => bundle.Files.Remove(path));
        await LoadAsync();
        Assert.Null(shared.Catalog.Dashboards.Find(bundle.Dashboard));
        Assert.Null(shared.Catalog.Datasets.Find(bundle.Query));
        Assert.NotNull(shared.Catalog.Charts.Find(bundle.A));
        Assert.NotNull(shared.Catalog.Databases.Find(bundle.Database)!.Routes);

        // The rule stays with the dataset that it guards.
        Assert.Contains(shared.Catalog.RowRules, rule => rule.DatasetIds.Contains(shared.Catalog.Datasets.Find(bundle.Dataset)!.Id));
    }

    private static async Task UntilAsync(Func<bool> condition)
    {
        using var patience = new CancellationTokenSource(TimeSpan.FromSeconds(90));
        while (!condition())
        {
            await Task.Delay(25, patience.Token);
        }
    }

    private async Task LoadAsync() =>
        await shared.Services.GetRequiredService<FolderLoader>().LoadAsync(bundle.WriteTo(folder.Path), variables, default);
}
