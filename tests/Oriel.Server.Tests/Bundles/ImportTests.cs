using System.Text.Json.Nodes;
using Oriel.Server.Tests.Support;
using static Oriel.Server.Tests.Bundles.SmallBundle;

namespace Oriel.Server.Tests.Bundles;

public sealed class ImportTests(TestServer server)
{
    private const string Masked = "postgresql://app:XXXXXXXXXX@127.0.0.1:1/shop";

    [Fact]
    public async Task Every_id_becomes_this_servers_and_stale_ones_go()
    {
        var bundle = new SmallBundle();
        Assert.Equal("""{"message":"OK"}""", (await server.Admin.ImportAsync("dashboard/import/", bundle.Zip())).ToJsonString());

        var catalog = server.Catalog;
        var (a, b, orders) = (catalog.Charts.Find(bundle.A)!, catalog.Charts.Find(bundle.B)!.Id, catalog.Datasets.Find(bundle.Dataset)!.Id);
        var dashboard = catalog.Dashboards.Find(bundle.Dashboard)!;
        var metadata = JsonNode.Parse(dashboard.JsonMetadata)!;
        string Json(string path) => metadata.At(path)!.ToJsonString();

        Assert.Equal([a.Id, b], dashboard.ChartIds);
        Assert.Equal(b, JsonNode.Parse(dashboard.PositionJson)!.Int("CHART-B.meta.chartId"));
        Assert.Equal($"[{a.Id}]", Json("timed_refresh_immune_slices"));
        Assert.Equal($$"""{"{{b}}":true}""", Json("expanded_slices"));
        Assert.Equal("""["city"]""", Json($"filter_immune_slice_fields.{a.Id}"));
        Assert.Equal($$$"""{"{{{a.Id}}}":{"city":["Oslo"]}}""", metadata.Text("default_filters"));
        Assert.Equal(a.Id, metadata.Int($"chart_configuration.{a.Id}.id"));
        Assert.Equal($"[{b}]", Json($"chart_configuration.{a.Id}.crossFilters.scope.excluded"));
        Assert.Equal($"[{b}]", Json("native_filter_configuration.0.scope.excluded"));
        Assert.Equal(orders, metadata.Int("native_filter_configuration.0.targets.0.datasetId"));
        Assert.Equal($"{orders}__table", JsonNode.Parse(a.Params)!.Text("datasource"));
        Assert.Equal(orders, JsonNode.Parse(a.QueryContext!)!.Int("datasource.id"));
        Assert.Equal($"SELECT * FROM {{{{ dataset({orders}) }}}} WHERE amount > 10", catalog.Datasets.Find(bundle.Query)!.Sql);
    }

    [Fact]
    public async Task B1_a_second_import_with_only_a_changed_A_leaves_only_that_on_the_dashboard()
    {
        var bundle = new SmallBundle();
        await server.Admin.ImportAsync("dashboard/import/", bundle.Zip());
        var second = bundle.WithoutB().Change(FileOfA, "slice_name: A", "slice_name: Changed A").Zip();

        var refusal = await server.Admin.ImportAsync("dashboard/import/", second, 422);
        Assert.Contains("already exists", refusal.At("errors.0.extra")![DashboardFile]!.ToString(), StringComparison.Ordinal);
        await server.Admin.ImportAsync("dashboard/import/", second, 200, "overwrite=true", "overwrite_all=false");
        Assert.Equal("A", server.Catalog.Charts.Find(bundle.A)!.Name);

        await server.Admin.ImportAsync("dashboard/import/", second, 200, "overwrite=true");
        var charts = await server.Admin.GetJsonAsync($"dashboard/{bundle.Slug}/charts");
        Assert.Equal(["Changed A"], charts.Pluck("result", "slice_name"));
        Assert.NotNull(server.Catalog.Charts.Find(bundle.B));
    }

    [Fact]
    public async Task B1_export_import_export_gives_no_difference_on_another_server()
    {
        await using var first = await TestServer.StartAsync();
        await using var second = await TestServer.StartAsync();
        await second.Admin.ImportAsync("assets/import/", new SmallBundle().Zip());
        var bundle = new SmallBundle("postgresql://app:hunter2@127.0.0.1:1/shop")
            .WithOwnFiles()
            .Change("oriel/routes/shop.yaml", "  uk:", "  fr: mysql://fr:hunter3@127.0.0.1:1/fr\n  uk:");
        await first.Admin.ImportAsync("assets/import/", bundle.Zip(), 200, "allow_variables=UK_PASSWORD");

        var exported = await first.ExportAsync(bundle.Dashboard);
        await second.Admin.ImportAsync(BundleCalls.Report, exported, 200, "allow_variables=UK_PASSWORD");
        var files = Unzip(exported);
        Assert.Equal(files, Unzip(await second.ExportAsync(bundle.Dashboard)));
        Assert.Equal(
            ["embeds", "macros", "routes", "row_rules"],
            files.Keys.Where(path => path.StartsWith("oriel/", StringComparison.Ordinal)).Select(path => path.Split('/')[1]));

        var text = string.Concat(files.Values);
        Assert.DoesNotContain("hunter", text, StringComparison.Ordinal);
        Assert.All(["${UK_PASSWORD}", "a_future_key: 7", "a_plugins_key:"], kept => Assert.Contains(kept, text, StringComparison.Ordinal));

        // Back where it came from it changes nothing, and the masked passwords stay what they were.
        var again = await first.Admin.ImportAsync(BundleCalls.Report, exported, 200, "overwrite_all=true");
        Assert.All(again.Pluck("items", "action"), action => Assert.Equal("unchanged", action));
        Assert.Contains("hunter3", first.Catalog.Databases.Find(bundle.Database)!.Routes!.Routes["fr"], StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_missing_password_is_asked_for_and_nothing_is_imported_until_it_comes()
    {
        var bundle = new SmallBundle(Masked);
        var refusal = await server.Admin.ImportAsync("assets/import/", bundle.Zip(), 422);
        Assert.Equal("Must provide a password for the database", refusal.At("errors.0.extra")![DatabaseFile]!.ToString());
        Assert.Null(server.Catalog.Databases.Find(bundle.Database));
        Assert.Null(server.Catalog.Charts.Find(bundle.A));

        await server.Admin.ImportAsync("assets/import/", bundle.Zip(), 200, $$"""passwords={"{{DatabaseFile}}": "p@ss/w:rd"}""");
        const string Stored = "postgresql://app:p%40ss%2Fw%3Ard@127.0.0.1:1/shop";
        Assert.Equal(Stored, server.Catalog.Databases.Find(bundle.Database)!.Uri);

        await server.Admin.ImportAsync("assets/import/", bundle.Change(DatabaseFile, "127.0.0.1:1", "127.0.0.1:2").Zip());
        Assert.Equal(Stored, server.Catalog.Databases.Find(bundle.Database)!.Uri);
    }

    [Theory]
    [InlineData(Masked, "has no password yet")]
    [InlineData(null, "has no address yet")]
    [InlineData("postgresql://app:${SHOP_PASSWORD_THAT_IS_NOT_SET}@127.0.0.1:1/shop", "needs the environment variable SHOP_PASSWORD")]
    public async Task A_chart_on_an_unfinished_connection_says_what_is_missing(string? uri, string cause)
    {
        var bundle = new SmallBundle(uri ?? Masked);
        bundle.Files.Remove(uri is null ? DatabaseFile : "");
        await server.Admin.ImportAsync(BundleCalls.Report, bundle.Zip(), 200, "allow_variables=SHOP_PASSWORD_THAT_IS_NOT_SET");
        var refusal = await server.Admin.GetJsonAsync($"chart/{server.Catalog.Charts.Find(bundle.A)!.Id}/data/", 400);
        Assert.Contains(cause, refusal.ToJsonString());

        var dataset = server.Catalog.Datasets[server.Catalog.Charts.Find(bundle.A)!.DatasetId];
        var row = (await server.Admin.GetJsonAsync($"database/{dataset.DatabaseId}"))["result"]!;
        Assert.Equal((uri is null, uri == Masked), ((bool)row["needs_address"]!, (bool)row["needs_password"]!));
    }

    [Theory]
    [InlineData("assets/import/")]
    [InlineData("database/import/")]
    [InlineData(BundleCalls.Report)]
    public async Task An_address_reads_only_the_environment_variables_that_the_importer_allows(string route)
    {
        var bundle = new SmallBundle("postgresql://${SHOP_USER}:${SHOP_PASSWORD}@127.0.0.1:1/shop");
        var trial = await server.Admin.ImportAsync(BundleCalls.Report, bundle.Zip(), 200, "dry_run=true");
        Assert.Equal(["SHOP_USER", "SHOP_PASSWORD"], trial["variables"]!.AsArray().Select(read => (string?)read!["name"]));

        var refusal = await server.Admin.ImportAsync(route, bundle.Zip(), 422, "allow_variables=SHOP_USER");
        Assert.Contains(
            "SHOP_PASSWORD would be sent to postgresql://${SHOP_USER}:${SHOP_PASSWORD}@127.0.0.1:1/shop", refusal.ToJsonString());
        Assert.Null(server.Catalog.Databases.Find(bundle.Database));

        await server.Admin.ImportAsync(route, bundle.Zip(), 200, "allow_variables=SHOP_USER, SHOP_PASSWORD");
        await server.Admin.ImportAsync(route, bundle.Zip(), 200, "overwrite=true", "overwrite_all=true");
        bundle.Change(DatabaseFile, "127.0.0.1:1", "127.0.0.1:2");
        await server.Admin.ImportAsync(route, bundle.Zip(), 422, "overwrite=true", "overwrite_all=true");
        Assert.EndsWith(":1/shop", server.Catalog.Databases.Find(bundle.Database)!.Uri);
    }

    [Fact]
    public async Task A_tenant_route_needs_the_same_consent()
    {
        var refusal = await server.Admin.ImportAsync("assets/import/", new SmallBundle().WithOwnFiles().Zip(), 422);

        Assert.Contains("--allow-variable UK_PASSWORD", refusal.ToJsonString());
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_database_can_be_pointed_at_a_connection_and_stays_there(bool holdsDatabase)
    {
        var (bundle, connection) = (new SmallBundle(Masked), await server.AddDatabaseAsync("sqlite:///other.db"));
        bundle.Files.Remove(holdsDatabase ? "" : DatabaseFile);
        await server.Admin.ImportAsync("assets/import/", bundle.Zip(), 422, $$"""connections={"{{bundle.Database}}": "No such"}""");
        await server.Admin.ImportAsync(
            "assets/import/", bundle.Zip(), 200, $$"""connections={"{{bundle.Database}}": "{{connection.Name}}"}""");
        await server.Admin.ImportAsync("assets/import/", bundle.Zip());

        Assert.Equal(connection.Id, server.Catalog.Datasets.Find(bundle.Dataset)!.DatabaseId);
        Assert.Null(server.Catalog.Databases.Find(bundle.Database));
    }

    [Fact]
    public async Task A_dry_run_tells_what_would_change_and_changes_nothing()
    {
        var bundle = new SmallBundle();
        var fresh = await server.Admin.ImportAsync(BundleCalls.Report, bundle.Zip(), 200, "dry_run=true");
        Assert.Equal(Enumerable.Repeat("created", 6), fresh.Pluck("items", "action"));
        Assert.Null(server.Catalog.Dashboards.Find(bundle.Dashboard));

        await server.Admin.ImportAsync("assets/import/", bundle.Zip());
        var report = await server.Admin.ImportAsync(
            BundleCalls.Report, bundle.Change(FileOfB, "[city]", "[town]").Zip(), 200, "dry_run=true");
        var changed = Assert.Single(report["items"]!.AsArray(), item => item!.Text("action") != "unchanged")!;
        Assert.Equal(
            ("B", "updated", "params", "fails"),
            (changed.Text("name"), changed.Text("action"), changed.Text("changed_keys.0"), changed.Text("status")));
        Assert.Contains("city", server.Catalog.Charts.Find(bundle.B)!.Params, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_route_takes_only_what_its_kind_needs()
    {
        var bundle = new SmallBundle();
        await server.Admin.ImportAsync("dataset/import/", bundle.Zip());
        Assert.NotNull(server.Catalog.Datasets.Find(bundle.Query));
        Assert.Null(server.Catalog.Charts.Find(bundle.A));

        var datasets = await server.Admin.GetByteArrayAsync($"dataset/export/?q=!({server.Catalog.Datasets.Find(bundle.Query)!.Id})");
        Assert.Equal(2, Unzip(datasets).Keys.Count(path => path.StartsWith("datasets/", StringComparison.Ordinal)));
        var refusal = await server.Admin.ImportAsync("chart/import/", datasets, 422);
        Assert.Contains("/api/v1/dataset/import/", refusal.Text("errors.0.message"), StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_saved_query_is_imported_and_exported_by_its_owner_alone()
    {
        var (bundle, uuid) = (new SmallBundle(), Guid.NewGuid());
        bundle.Files["queries/shop/main/One.yaml"] =
            $"label: One\nschema: main\nsql: SELECT 1\nuuid: {uuid}\ndatabase_uuid: {bundle.Database}";
        await server.Admin.ImportAsync("database/import/", bundle.Zip());
        var owner = server.ClientFor(await server.AddUserAsync("Alpha", "sql_lab"));
        await owner.ImportAsync("saved_query/import/", bundle.Zip());

        var saved = await owner.GetJsonAsync("saved_query/");
        Assert.Equal(["SELECT 1"], saved.Pluck("result", "sql"));
        var export = $"saved_query/export/?q=!({saved.Int("result.0.id")})";
        Assert.Contains(
            $"uuid: {uuid}",
            Unzip(await owner.GetByteArrayAsync(export))
                .Single(file => file.Key.StartsWith("queries/One", StringComparison.Ordinal)).Value);

        var other = server.ClientFor(await server.AddUserAsync("Alpha", "sql_lab"));
        await other.GetJsonAsync(export, 404);
        await other.ImportAsync("saved_query/import/", bundle.Zip(), 403, "overwrite=true");
    }

    [Fact]
    public async Task An_import_gives_nobody_more_than_their_roles_do()
    {
        var bundle = new SmallBundle();
        var (alpha, gamma) = (server.ClientFor(await server.AddUserAsync("Alpha")), server.ClientFor(await server.AddUserAsync("Gamma")));
        await alpha.ImportAsync("assets/import/", bundle.Zip(), 403);
        await server.Admin.ImportAsync("database/import/", bundle.Zip());
        await gamma.ImportAsync("dashboard/import/", bundle.Zip(), 403);
        await alpha.ImportAsync("dashboard/import/", bundle.Zip());
        await gamma.GetJsonAsync($"dataset/export/?q=!({server.Catalog.Datasets.Find(bundle.Dataset)!.Id})", 404);

        var other = server.ClientFor(await server.AddUserAsync("Alpha"));
        await other.ImportAsync("assets/import/", bundle.Change(FileOfA, "slice_name: A", "slice_name: Mine").Zip(), 403);
        await alpha.ImportAsync("assets/import/", bundle.WithOwnFiles().Zip(), 403);
        Assert.Equal("A", server.Catalog.Charts.Find(bundle.A)!.Name);
    }
}
