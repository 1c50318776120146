using System.Text.Json;
using Oriel.Server.Access;
using Oriel.Server.Store;
using Oriel.Server.Tests.Bundles;
using Oriel.Server.Tests.Support;
using Oriel.Server.Tests.Viewing;

namespace Oriel.Server.Tests.Access;

/// <summary>Nothing that a user saves or imports reads more than they may themselves.</summary>
public sealed class BorrowedRightsTests(TestServer server) : IAsyncLifetime
{
    private const string TopSalary = "(SELECT max(salary) FROM pay)";

    private DatabaseEntity database = null!;
    private DatasetEntity orders = null!;
    private DatasetEntity pay = null!;
    private UserEntity user = null!;
    private HttpClient author = null!;

    public async ValueTask InitializeAsync()
    {
        database = await server.AddSqliteAsync("""
            CREATE TABLE orders (city TEXT, amount INTEGER); INSERT INTO orders VALUES ('Oslo', 5);
            CREATE TABLE pay (name TEXT, salary INTEGER); INSERT INTO pay VALUES ('Ada', 987654);
            """);
        orders = await server.AddDatasetAsync(database, "orders", "city TEXT, amount INTEGER");
        pay = await server.AddDatasetAsync(database, "pay", "name TEXT, salary INTEGER");
        var role = await server.AddAsync(new RoleEntity
        {
            Name = TestServer.Unique("role"),
            Permissions = [Permission.WriteDatasets, Permission.SetEmbedded, Permission.Import],
            Grants = [new DataGrant(database.Id, "sales")],
        });
        user = await server.AddUserAsync("Gamma", role.Name);
        author = server.ClientFor(user);
        await server.ChangeAsync(orders, row => row.OwnerIds = [user.Id]);
    }

    public ValueTask DisposeAsync() => ValueTask.CompletedTask;

    [Fact]
    public async Task A_token_whose_rule_names_no_dataset_is_refused()
    {
        var dashboard = await OwnDashboardAsync(await server.AddCountAsync(orders));
        var guest = server.Guest(new($"{dashboard.Id}") { RowRules = [new("1 = 0", 999_999)] });
        Assert.Contains("999999", (await guest.AskAsync(dashboard, "data", "{}", 401)).ToJsonString(), StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_filter_is_judged_by_the_dataset_that_it_will_query()
    {
        var dashboard = await OwnDashboardAsync(await server.AddCountAsync(orders), await server.AddCountAsync(pay));
        Task SaveAsync(HttpClient client, string id, string column, int status, string more = "") => client.PutJsonAsync(
            $"dashboard/{dashboard.Id}",
            new
            {
                json_metadata = $$$"""
                    {"native_filter_configuration": [
                      {"id": "f", "filterType": "filter_select", "targets": [{"datasetId": {{{id}}}, "column": {"name": "{{{column}}}"}}]{{{more}}} }]}
                    """,
            },
            status);

        await SaveAsync(author, "999999", "city", 422);
        await SaveAsync(author, $"{orders.Id}", "city", 200);
        await SaveAsync(author, $"{pay.Id - 1}.99999999999999999999", "salary", 422);
        await SaveAsync(author, "null", "salary", 422);
        await SaveAsync(server.Admin, $"{pay.Id}", "name", 200);
        await SaveAsync(author, $"{pay.Id}", "name", 200, """, "name": "Renamed" """);
        await SaveAsync(author, $"{pay.Id}", "name", 422, """, "controlValues": {"sortMetric": "count"}""");
    }

    [Theory]
    [InlineData(TopSalary)]
    [InlineData("(SELECT max(salary) FROM {{ dataset(PAY) }})")]
    [InlineData("987653 + {{ metric('count', PAY) }}")]
    public async Task A_guest_runs_a_charts_SQL_with_its_authors_rights(string sql)
    {
        var chart = await server.AddCountAsync(orders);
        await server.ChangeAsync(chart, row => row.OwnerIds = [user.Id]);
        var dashboard = await OwnDashboardAsync(chart);
        async Task<string> SeenAfterAsync(HttpClient editor, string sqlExpression)
        {
            var metric = new { expressionType = "SQL", sqlExpression, label = "count" };
            await editor.PutJsonAsync($"chart/{chart.Id}", new { @params = JsonSerializer.Serialize(new { metric }) });
            return (await server.Guest(new($"{dashboard.Id}")).LinesAsync(dashboard))[chart.Id].ToJsonString();
        }

        sql = sql.Replace("PAY", $"{pay.Id}", StringComparison.Ordinal);
        Assert.DoesNotContain("987654", await SeenAfterAsync(author, sql), StringComparison.Ordinal);
        Assert.Contains("555555", await SeenAfterAsync(author, "sum(amount) * 111111"), StringComparison.Ordinal);
        Assert.Contains("987654", await SeenAfterAsync(server.Admin, sql), StringComparison.Ordinal);
    }

    [Fact]
    public async Task An_admin_who_saves_copies_or_restores_a_chart_does_not_vouch_for_its_SQL()
    {
        var chart = await server.AddCountAsync(orders);
        await server.ChangeAsync(chart, row => row.OwnerIds = [user.Id]);
        var (dashboard, path) = (await OwnDashboardAsync(chart), $"chart/{chart.Id}");
        static object Settings(string sqlExpression, string label) =>
            new { @params = JsonSerializer.Serialize(new { metric = new { expressionType = "SQL", sqlExpression, label } }) };
        async Task<bool> ShowsPayAsync(DashboardEntity shown) => (await server.Guest(new($"{shown.Id}")).LinesAsync(shown))
            .Values.Single().ToJsonString().Contains("987654", StringComparison.Ordinal);

        await author.PutJsonAsync(path, Settings(TopSalary, "top"));
        var version = server.Catalog.Charts[chart.Id].Version;
        await server.Admin.PutJsonAsync(path, Settings(TopSalary, "renamed"));
        Assert.False(await ShowsPayAsync(dashboard));

        var copy = await server.Admin.PostJsonAsync($"dashboard/{dashboard.Id}/copy/", new { duplicate_slices = true });
        Assert.False(await ShowsPayAsync(server.Catalog.Dashboards[copy.Int("result.id")]));

        await server.Admin.PutJsonAsync(path, Settings($"{TopSalary} + 0", "top"));
        Assert.True(await ShowsPayAsync(dashboard));
        await server.Admin.PostJsonAsync($"{path}/versions/{version}/restore", "{}");
        Assert.False(await ShowsPayAsync(dashboard));
        Assert.DoesNotContain("authors", (await author.GetJsonAsync($"{path}/versions")).ToJsonString(), StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_saved_query_context_needs_the_dataset_and_shows_guests_no_SQL()
    {
        var chart = await server.AddChartAsync(pay, "a_plugin", "{}");
        await server.ChangeAsync(chart, row => row.OwnerIds = [user.Id]);
        var guest = server.Guest(new($"{(await OwnDashboardAsync(chart)).Id}"));
        var change = new { query_context = """{"queries": [{"metrics": ["count"], "result_type": "query"}, {"metrics": ["count"]}]}""" };

        await author.PutJsonAsync($"chart/{chart.Id}", change, 422);
        await server.Admin.PutJsonAsync($"chart/{chart.Id}", change);

        var seen = await guest.GetJsonAsync($"chart/{chart.Id}/data/");
        Assert.Equal(1, seen.Count());
        Assert.DoesNotContain("SELECT", seen.ToJsonString(), StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_guest_runs_a_prefilter_with_the_dashboard_editors_rights()
    {
        var dashboard = await OwnDashboardAsync(await server.AddCountAsync(orders));
        var guest = server.Guest(new($"{dashboard.Id}"));
        Task SaveAsync(HttpClient editor, string sqlExpression)
        {
            var more = new { adhoc_filters = new[] { new { expressionType = "SQL", clause = "WHERE", sqlExpression } } };
            var metadata = DashboardCalls.Filters(DashboardCalls.Filter(orders, "city", more));
            return editor.PutJsonAsync($"dashboard/{dashboard.Id}", new { json_metadata = JsonSerializer.Serialize(metadata) });
        }

        await SaveAsync(author, $"{TopSalary} > 1");
        await guest.AskAsync(dashboard, "options", new { filter = "city" }, 403);
        await server.Admin.PutJsonAsync($"dashboard/{dashboard.Id}", new { dashboard_title = "Renamed" });
        await guest.AskAsync(dashboard, "options", new { filter = "city" }, 403);
        await SaveAsync(server.Admin, $"{TopSalary} > 2");
        Assert.Equal("""["Oslo"]""", await guest.OptionsAsync(dashboard, new { filter = "city" }));
    }

    [Fact]
    public async Task A_saved_query_still_reads_other_datasets_for_guests()
    {
        var view = await server.AddDatasetAsync(database, "staff", "name TEXT", $"SELECT name FROM {{{{ dataset({pay.Id}) }}}}");
        var chart = await server.AddCountAsync(view);
        await server.ChangeAsync(view, row => row.OwnerIds = [user.Id]);
        await server.ChangeAsync(chart, row => row.OwnerIds = [user.Id]);
        await author.PutJsonAsync($"chart/{chart.Id}", new { slice_name = "Staff" });
        var dashboard = await OwnDashboardAsync(chart);
        Assert.Equal(1, (await server.Guest(new($"{dashboard.Id}")).LinesAsync(dashboard))[chart.Id].Count());
    }

    [Theory]
    [InlineData("amount * 2", 200)]
    [InlineData("(SELECT max(amount) FROM sales.targets)", 200)]
    [InlineData("(SELECT max(salary) FROM hr.pay)", 403)]
    [InlineData(TopSalary, 403)]
    [InlineData("{{ 'amount' }}", 403)]
    [InlineData("1) FROM pay --", 403)]
    public async Task A_datasets_own_SQL_reads_only_what_its_author_may(string expression, int status)
    {
        var path = $"dataset/{orders.Id}";
        await author.PutJsonAsync(path, new { columns = new[] { new { column_name = "x", expression } } }, status);
        await server.Admin.PutJsonAsync(path, """{"columns": []}""");
        await author.PutJsonAsync(path, new { metrics = new[] { new { metric_name = "x", expression } } }, status);
        await author.PutJsonAsync(path, new { fetch_values_predicate = expression }, status);
    }

    [Fact]
    public async Task An_admins_metric_can_be_kept_but_not_brought_back()
    {
        var path = $"dataset/{orders.Id}";
        await server.Admin.PutJsonAsync(path, new { metrics = new[] { new { metric_name = "top", expression = TopSalary } } });
        await author.PutJsonAsync(path, new { description = "Kept" });
        var version = server.Catalog.Datasets[orders.Id].Version;
        await server.Admin.PutJsonAsync(path, """{"metrics": []}""");
        await author.PostJsonAsync($"{path}/versions/{version}/restore", "{}", 403);
        await server.Admin.PostJsonAsync($"{path}/versions/{version}/restore", "{}");
    }

    [Fact]
    public async Task Only_an_admin_changes_the_parameters_of_a_guarded_table()
    {
        await server.ChangeAsync(orders, row => (row.Schema, row.TemplateParams) = ("sales", """{"city": "Rome"}"""));
        await GuardAsync(orders);
        const string Other = """{"city": "Oslo"}""";
        var draft = new
        {
            database_id = database.Id,
            dataset_id = orders.Id,
            schema = "sales",
            table_name = "orders",
            template_params = Other,
        };
        await author.PostJsonAsync("explore/source/rows", draft, 403);
        await author.PutJsonAsync($"dataset/{orders.Id}", new { template_params = Other }, 403);
        await author.PutJsonAsync($"dataset/{orders.Id}", new { description = "Still theirs to describe" });
    }

    [Theory]
    [InlineData("table_name: orders\ndescription: New", null)]
    [InlineData("table_name: other", "A row rule guards")]
    [InlineData("table_name: orders\ncatalog: elsewhere", "You may not make this dataset")]
    [InlineData($"table_name: orders\nfetch_values_predicate: {TopSalary} > 1", "no access to the table")]
    public async Task An_imported_dataset_is_held_to_the_rules_of_an_edit(string fields, string? refusal)
    {
        await server.ChangeAsync(orders, row => row.Schema = "sales");
        await GuardAsync(orders);
        var file = $"{fields}\nschema: sales\nuuid: {orders.Uuid}\ndatabase_uuid: {database.Uuid}\nversion: 1.0.0";
        var answer = await ImportAsync("datasets/shop/orders.yaml", file, refusal is null ? 200 : 403);
        Assert.Contains(refusal ?? "orders", answer, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_user_under_row_rules_makes_no_dataset_of_a_system_table()
    {
        await GuardAsync(orders);
        var table = new { database = database.Id, schema = "sales", table_name = "sqlite_dbpage" };
        var file = $"table_name: {table.table_name}\nschema: sales\nuuid: {Guid.NewGuid()}\ndatabase_uuid: {database.Uuid}\nversion: 1.0.0";

        Assert.Contains("a system table", (await author.PostJsonAsync("dataset", table, 403)).ToJsonString(), StringComparison.Ordinal);
        Assert.Contains("a system table", await ImportAsync("datasets/shop/pages.yaml", file, 403), StringComparison.Ordinal);
    }

    [Fact]
    public async Task Only_an_admin_writes_an_address_that_reads_the_environment()
    {
        const string Address = "postgresql://app:${SHOP_PASSWORD}@127.0.0.1:1/shop";
        var role = await server.AddAsync(new RoleEntity { Name = TestServer.Unique("role"), Permissions = [Permission.WriteDatabases] });
        await server.ChangeAsync(user, row => row.RoleIds.Add(role.Id));
        var stored = await server.AddDatabaseAsync(Address);
        var (path, moved) = ($"database/{stored.Id}", new { database_name = stored.Name, sqlalchemy_uri = $"{Address}2" });
        var routes = new { key = "username", routes = new { uk = Address } };
        var file = $"database_name: {TestServer.Unique("shop")}\nsqlalchemy_uri: {Address}\nuuid: {Guid.NewGuid()}\nversion: 1.0.0";

        object[] refusals =
        [
            await author.PutJsonAsync(path, moved, 422),
            await author.PostJsonAsync("database/test_connection", moved, 422),
            await author.PutJsonAsync($"{path}/routes", routes, 422),
            await author.PutJsonAsync($"{path}/routes", new { key = "username", routes = new { uk = "${PATH}" } }, 422),
            await ImportAsync("databases/shop.yaml", file, 403),
        ];
        Assert.All(refusals, refusal => Assert.Contains("Only an admin", $"{refusal}", StringComparison.Ordinal));

        await server.Admin.PutJsonAsync($"{path}/routes", routes);
        await author.PutJsonAsync($"{path}/routes", routes);
        await author.PutJsonAsync(path, new { sqlalchemy_uri = Address, expose_in_sqllab = false });
    }

    [Fact]
    public async Task An_imported_embed_shares_only_what_the_importer_may_read()
    {
        async Task<string> EmbedAsync(DatasetEntity dataset, int status)
        {
            var dashboard = await OwnDashboardAsync(await server.AddCountAsync(dataset));
            return await ImportAsync(
                "oriel/embeds/e.yaml", $"uuid: {Guid.NewGuid()}\ndashboard_uuid: {dashboard.Uuid}\nallowed_domains: []", status);
        }

        await EmbedAsync(orders, 200);
        Assert.Contains($"share the dataset {pay.Id}", await EmbedAsync(pay, 403), StringComparison.Ordinal);
    }

    private async Task<string> ImportAsync(string path, string text, int status)
    {
        var bundle = new SmallBundle();
        bundle.Files.Clear();
        (bundle.Files["metadata.yaml"], bundle.Files[path]) = ("version: 1.0.0\ntype: assets\n", text);
        return (await author.ImportAsync(BundleCalls.Report, bundle.Zip(), status, "overwrite=true")).ToJsonString();
    }

    private Task<RowRuleEntity> GuardAsync(DatasetEntity dataset) => server.AddAsync(new RowRuleEntity
    {
        Name = TestServer.Unique("rule"),
        Clause = "city = '{{ city }}'",
        FilterType = RowRuleType.Base,
        DatasetIds = [dataset.Id],
    });

    private async Task<DashboardEntity> OwnDashboardAsync(params ChartEntity[] charts)
    {
        var dashboard = await server.AddDashboardAsync(charts);
        await server.ChangeAsync(dashboard, row => row.OwnerIds = [user.Id]);
        return dashboard;
    }
}
