using System.Text.Json.Nodes;
using Oriel.Server.Bundles.Checking;
using Oriel.Server.Tests.Support;
using static Oriel.Server.Tests.Bundles.SmallBundle;

namespace Oriel.Server.Tests.Bundles;

public sealed class CheckTests(TestServer server)
{
    private const string Sql = "WHERE amount > 10";

    [Theory]
    [InlineData(FileOfB, "[city]", "[town]", "Fails", "has no column 'town'")]
    [InlineData(FileOfB, "viz_type: pie", "viz_type: a_plugin", "Fails", "shows its data as a table")]
    [InlineData(FileOfB, "metric: count", "metric: count\n  js_tooltip: 'x => fetch(x)'", "Differs", "JavaScript in a chart never runs")]
    [InlineData(DatabaseFile, "sqlite:///shop.db", "snowflake://account/shop", "Differs", "no driver for snowflake")]
    [InlineData(QueryFile, "dataset(42)", "dataset(77)", "Fails", "77")]
    [InlineData(QueryFile, Sql, "{{ first() }} {{ second() }}", "Fails", "No macro is named 'second'")]
    [InlineData(QueryFile, Sql, "{% if filter_values('x') %}{{ rarely() }}{% endif %}", "Differs", "No macro is named 'rarely'")]
    [InlineData(QueryFile, Sql, "WHERE {{ url_param('where', 'true')|safe }}", "Differs", "|safe")]
    [InlineData(QueryFile, Sql, "{% if filter_values('city') %}WHERE city = {{ filter_values('city')[0] }}{% endif %}", "Differs", "With a filter on 'city'")]
    public async Task A_chart_is_judged_by_compiling_it(string file, string text, string replacement, string status, string problem)
    {
        var bundle = new SmallBundle().Change(FileOfB, "  a_plugins_key: {kept: true}\n", "").Change(file, text, replacement);
        var report = await server.CheckAsync(bundle.Zip());
        var chart = report.Charts.Single(chart => chart.Name == "B");

        Assert.Equal((FileOfB, Enum.Parse<CheckStatus>(status)), (chart.File, chart.Status));
        Assert.Contains(problem, string.Join('\n', chart.Problems));
        Assert.Equal(chart.Ok, report.Dashboards[0].Ok);
        Assert.Equal(chart.Ok, report.Ok);
    }

    [Fact]
    public async Task Guards_that_do_not_come_along_are_told()
    {
        var bundle = new SmallBundle()
            .Change(DatabaseFile, "version:", "impersonate_user: true\nversion:")
            .Change(DashboardFile, "version:", "roles: [Sales]\nversion:");
        var report = await server.CheckAsync(bundle.Zip());
        Assert.Contains("does not impersonate", Assert.Single(report.Notes).Message);
        Assert.Contains("roles are not imported", Assert.Single(report.Dashboards[0].Problems));
    }

    [Fact]
    public async Task A_file_that_cannot_be_read_fails_the_check_and_the_rest_is_still_told()
    {
        var report = await server.CheckAsync(new SmallBundle().Change(FileOfB, "slice_name: B", "slice_name: [").Zip());
        Assert.Equal(FileOfB, Assert.Single(report.Errors).File);
        Assert.True(Assert.Single(report.Charts).Ok);
        Assert.Contains("The chart 'B' is neither in the bundle nor here", report.Dashboards[0].Problems[0]);
        Assert.False(report.Ok);
    }

    [Fact]
    public async Task The_command_ends_with_a_problem_that_many_items_share()
    {
        using var folder = new TempFolder();
        var bundle = new SmallBundle();
        bundle.Files.Remove(DatabaseFile);

        var printed = await BundleCalls.OrielAsync(0, "check", bundle.WriteTo(folder.File("export")));

        Assert.Contains("4 times: The database ", printed);
    }

    [Fact]
    public async Task The_commands_check_import_and_export_a_bundle()
    {
        using var folder = new TempFolder();
        var bundle = new SmallBundle("postgresql://app:XXXXXXXXXX@127.0.0.1:1/shop")
            .Change(QueryFile, Sql, "WHERE {{ half('amount') }} > 5");
        var (export, data, macros, code) =
            (bundle.WriteTo(folder.File("export")), folder.File("data"), folder.File("site.jinja"), folder.File("code"));
        File.WriteAllText(macros, "{% macro half(column) %}{{ column }} / 2{% endmacro %}");

        var report = JsonNode.Parse(await BundleCalls.OrielAsync(1, "check", export, "--json"))!;
        Assert.Equal(["true", "false"], report.Pluck("charts", "ok"));
        Assert.Contains("'half'", report.Text("charts.1.problems.0"));
        Assert.Equal("half", report.Text("missing_macros.0"));
        Assert.Contains("1 dashboard: 1 working", await BundleCalls.OrielAsync(0, "check", export, "--macros", macros));

        var imported = await BundleCalls.OrielAsync(0, "import", export, "--data", data, "--macros", macros);
        Assert.Contains("2 charts: 2 new", imported);
        Assert.Contains("has no password yet", imported);
        Assert.Contains("There was no store", imported);

        // Into a folder that holds the same assets under other names, and one that the server lacks.
        bundle.Files["charts/other.yaml"] = bundle.Files[FileOfA].Replace(
            bundle.A.ToString(), Guid.NewGuid().ToString(), StringComparison.Ordinal);
        Assert.Contains(
            "charts/other.yaml is not in this export. It stays",
            await BundleCalls.OrielAsync(0, "export", bundle.WriteTo(code), "--data", data));
        Assert.Equal(3, Directory.GetFiles(Path.Combine(code, "charts")).Length);
        Assert.Contains("3 charts: 1 new, 2 unchanged", await BundleCalls.OrielAsync(0, "import", code, "--data", data, "--dry-run"));
    }
}
