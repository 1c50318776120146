using Oriel.Server.Bundles.Files;
using Oriel.Server.Tests.Support;

namespace Oriel.Server.Tests.Bundles;

/// <summary>Exports of other people's Superset servers, from 2021 to 2026.</summary>
public sealed class RealExportTests(TestServer server)
{
    private static readonly BundleFile Macros =
        FolderFiles.Of(new FileInfo(Repository.PathOf("tests/Oriel.Server.Tests/Bundles/Fixtures/site-macros.jinja")), "site.jinja");

    private static readonly Dictionary<string, (int Dashboards, int Charts)> Exports = new()
    {
        ["chatsky"] = (1, 17),
        ["ds4fnp-legacy-json"] = (1, 2),
        ["emap-insights"] = (1, 2),
        ["medicare-prescriptions"] = (1, 16),
        ["mit-open-learning"] = (19, 128),
        ["openedx-aspects"] = (9, 83),
        ["stackable-lakehouse"] = (6, 33),
        ["stackable-water-level"] = (1, 8),
        ["superset-examples-2022"] = (6, 62),
        ["superset-examples-2025"] = (7, 82),
        ["vacancies"] = (1, 31),
    };

    public static byte[] Zip(string name) => BundleCalls.ZipFolder(Repository.SharedBundle(name));

    [Fact]
    public async Task All_import_into_one_server_whose_export_imports_to_the_same_export()
    {
        Repository.SharedBundle();
        await using var first = await TestServer.StartAsync();
        await using var second = await TestServer.StartAsync();
        foreach (var (name, counts) in Exports)
        {
            var kinds = (await first.Admin.ImportAsync(BundleCalls.Report, Zip(name))).Pluck("items", "kind");
            Assert.Equal((name, counts), (name, (kinds.Count(kind => kind == "dashboard"), kinds.Count(kind => kind == "chart"))));
        }

        var exported = await first.Admin.GetByteArrayAsync("assets/export/");
        await second.Admin.ImportAsync(BundleCalls.Report, exported);
        var (before, after) = (SmallBundle.Unzip(exported), SmallBundle.Unzip(await second.Admin.GetByteArrayAsync("assets/export/")));
        Assert.Equal(before.Keys, after.Keys);
        Assert.All(before, file => Assert.Equal(file.Value, after[file.Key]));
    }

    [Theory]
    [InlineData("openedx-aspects", "translate_column", "translate_column_bool", "get_filtered_dashboard_link")]
    [InlineData("vacancies", "get_filtered_vacancies")]
    public async Task Each_missing_macro_is_named(string name, params string[] macros)
    {
        var folder = Repository.SharedBundle(name);
        var report = await server.CheckAsync(() => BundleSource.Open(folder));
        var named = report.All.SelectMany(item => item.Problems)
            .Select(problem => problem.Split("No macro is named '"))
            .Where(parts => parts.Length > 1);
        Assert.Equal(macros.Order(), named.Select(parts => parts[1].Split('\'')[0]).Distinct().Order());
        Assert.False(report.Ok);
    }

    [Fact]
    public async Task With_their_sites_macros_all_charts_but_one_work()
    {
        var failing = new List<string>();
        foreach (var folder in Exports.Keys.Select(Repository.SharedBundle))
        {
            var report = await server.CheckAsync(() => BundleSource.Open(folder).WithMacros([Macros]));
            Assert.Empty(report.Errors);
            Assert.All(report.Datasets, dataset => Assert.True(dataset.Ok, dataset.File));
            failing.AddRange(report.Charts.Where(chart => !chart.Ok).Select(chart => chart.Name));
        }

        // It names a column that its dataset lacks.
        Assert.Equal(["course_user_mapping"], failing);
    }
}
