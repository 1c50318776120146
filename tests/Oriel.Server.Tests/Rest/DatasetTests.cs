using Oriel.Server.Access;
using Oriel.Server.Store;
using Oriel.Server.Tests.Support;

namespace Oriel.Server.Tests.Rest;

public sealed class DatasetTests(TestServer server)
{
    private const string Table = "CREATE TABLE t (a TEXT, b INTEGER, d DATE); INSERT INTO t VALUES ('x', 1, '2024-01-02')";

    [Fact]
    public async Task A_new_dataset_gets_its_columns_a_count_and_a_time_column()
    {
        var database = await server.AddSqliteAsync(Table);
        var id = (await server.Admin.PostJsonAsync("dataset/", new { database = database.Id, table_name = "t" }, 201)).Int("id");
        var dataset = await server.Admin.GetJsonAsync($"dataset/{id}");

        Assert.Equal(["a", "b", "d"], dataset.Pluck("result.columns", "column_name"));
        Assert.Equal(["1", "0", "2"], dataset.Pluck("result.columns", "type_generic"));
        Assert.Equal(["count"], dataset.Pluck("result.metrics", "metric_name"));
        Assert.Equal("d", dataset.Text("result.main_dttm_col"));
        Assert.Equal("b", (await server.Admin.GetJsonAsync($"/datasource/external_metadata/table/{id}")).Text("1.name"));
        Assert.Equal(
            id,
            (await server.Admin.PostJsonAsync("dataset/get_or_create/", new { database_id = database.Id, table_name = "t" }))
                .Int("result.table_id"));
        await server.Admin.PostJsonAsync("dataset/", new { database = database.Id, table_name = "t" }, 422);
        var missing = await server.Admin.PostJsonAsync("dataset/", new { database = database.Id, table_name = "nope" }, 422);
        Assert.Contains("nope", missing.Text("message.table_name.0"), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("SELECT a, b FROM t {% if from_dttm %}WHERE d >= '{{ from_dttm }}'{% endif %}")]
    [InlineData("SELECT a, b FROM t WHERE a IN {{ filter_values('a')|where_in }}")]
    [InlineData("SELECT a, b FROM t WHERE 1 = 0")]
    public async Task T3_a_templated_or_empty_query_saves_at_the_first_try(string sql)
    {
        var saved = await server.Admin.PostJsonAsync(
            "dataset", new { database = (await server.AddSqliteAsync(Table)).Id, table_name = "v", sql }, 201);

        Assert.Equal([("a", "TEXT"), ("b", "INTEGER")], server.Catalog.Datasets[saved.Int("id")].Columns.Select(
            column => (column.ColumnName, column.Type)));
    }

    [Fact]
    public async Task Columns_are_a_complete_set_and_a_new_query_keeps_what_was_written_about_them()
    {
        var dataset = await server.AddDatasetAsync(await server.AddSqliteAsync(Table), "v", "a TEXT, b INTEGER", "SELECT a, b FROM t");
        string Columns() =>
            string.Join(' ', server.Catalog.Datasets[dataset.Id].Columns.Select(column => $"{column.ColumnName}:{column.VerboseName}"));
        var path = $"dataset/{dataset.Id}";

        await server.Admin.PutJsonAsync(
            path, """{"columns": [{"id": 1, "verbose_name": "Name"}, {"column_name": "c", "expression": "b + 1"}]}""");
        Assert.Equal("a:Name c:", Columns());

        await server.Admin.PutJsonAsync(path, new { sql = "SELECT a, d FROM t" });
        Assert.Equal("a:Name d: c:", Columns());

        var readBack = (await server.Admin.GetJsonAsync(path)).At("result.columns");
        await server.Admin.PutJsonAsync(path, new { columns = readBack });
        Assert.Contains(
            "columns cannot be read",
            (await server.Admin.PutJsonAsync(path, new { sql = "SELECT x FROM later" })).Text("warning"),
            StringComparison.Ordinal);
        Assert.Equal("a:Name d: c:", Columns());

        await server.Admin.PutJsonAsync(
            $"{path}?override_columns=true", """{"sql": "SELECT b FROM t", "columns": [{"id": 99, "column_name": "b"}]}""");
        Assert.Equal("b:", Columns());

        await server.Admin.PutJsonAsync(path, """{"columns": [{"column_name": "z"}]}""");
        Assert.Equal("z:", Columns());

        await server.Admin.PutJsonAsync($"{path}/refresh", null);
        Assert.Equal("b:", Columns());

        await server.Admin.PutJsonAsync(path, """{"columns": [{"column_name": "a"}, {"column_name": "a"}]}""", 422);
        await server.Admin.PutJsonAsync(path, """{"metrics": [{"metric_name": "m"}]}""", 400);
        await server.Admin.PutJsonAsync(path, """{"columns": [null]}""", 400);
        Assert.Equal("Unknown field.", (await server.Admin.PutJsonAsync(path, new { colour = 1 }, 400)).Text("message.colour.0"));
        var copy = await server.Admin.PostJsonAsync("dataset/duplicate", new { base_model_id = dataset.Id, table_name = "w" }, 201);
        Assert.Equal("SELECT b FROM t", server.Catalog.Datasets[copy.Int("id")].Sql);
    }

    [Fact]
    public async Task Owning_a_dataset_gives_no_way_to_other_data_or_past_a_rule()
    {
        var dataset = await server.AddDatasetAsync(await server.AddSqliteAsync(Table), "t", "a TEXT");
        var role = await server.AddRoleAsync(dataset);
        await server.ChangeAsync(role, role => role.Permissions = [Permission.WriteDatasets]);
        var (narrow, alpha) = (await server.AddUserAsync("Gamma", role.Name), await server.AddUserAsync("Alpha"));
        await server.ChangeAsync(dataset, dataset => dataset.OwnerIds = [narrow.Id, alpha.Id]);

        await server.ClientFor(narrow).PutJsonAsync($"dataset/{dataset.Id}", new { description = "Mine" });
        await server.ClientFor(narrow).PutJsonAsync($"dataset/{dataset.Id}", new { table_name = "salaries" }, 403);
        await server.ClientFor(narrow).PostJsonAsync(
            "dataset", new { database = dataset.DatabaseId, table_name = "v", sql = "SELECT 1 AS x" }, 403);

        await server.AddAsync(
            new RowRuleEntity { Name = TestServer.Unique("rule"), Clause = "a = 'y'", DatasetIds = [dataset.Id], RoleIds = [role.Id] });
        await server.ClientFor(alpha).PutJsonAsync($"dataset/{dataset.Id}", new { table_name = "other" }, 403);
        await server.ClientFor(alpha).DeleteJsonAsync($"dataset/{dataset.Id}", 403);
    }
}
