using Oriel.Server.Tests.Support;

namespace Oriel.Server.Tests.Rest;

/// <summary>What Superset's clients rely on, as read from their source and from Superset's.</summary>
public sealed class SupersetClientTests(TestServer server)
{
    [Fact]
    public async Task A_dbt_sync_picks_up_a_models_new_columns()
    {
        var database = await server.AddSqliteAsync("CREATE TABLE orders (id INTEGER, added TEXT)");
        var dataset = await server.AddDatasetAsync(database, "orders", "id INTEGER, dropped TEXT");
        var path = $"dataset/{dataset.Id}";

        await server.Admin.PutJsonAsync($"{path}?override_columns=true", """
            {"description": "", "extra": "{\"unique_id\": \"model.shop.orders\"}", "is_managed_externally": false,
             "metrics": [{"metric_name": "n", "expression": "COUNT(*)", "metric_type": "count", "extra": "{}", "d3format": null}]}
            """);
        var columns = (await server.Admin.GetJsonAsync(path)).At("result.columns")!;
        columns[1]!["description"] = "New in this model";
        await server.Admin.PutJsonAsync($"{path}?override_columns=true", new { columns });

        Assert.Equal(
            [("id", null), ("added", "New in this model")],
            server.Catalog.Datasets[dataset.Id].Columns.Select(column => (column.ColumnName, column.Description)));
    }

    [Fact]
    public async Task A_table_that_is_named_without_its_schema_gets_no_second_dataset()
    {
        var database = (await server.AddSqliteAsync("CREATE TABLE orders (id INTEGER)")).Id;
        var made = await server.Admin.PostJsonAsync("dataset/", new { database, schema = "main", table_name = "orders" }, 201);

        var found = await server.Admin.PostJsonAsync("dataset/get_or_create/", new { database_id = database, table_name = "orders" });

        Assert.Equal(made.Int("id"), found.Int("result.table_id"));
    }

    [Fact]
    public async Task A_database_that_was_read_can_be_written_back_whole()
    {
        var database = await server.AddDatabaseAsync("postgresql://app:hunter2@127.0.0.1:1/shop");
        var read = (await server.Admin.GetJsonAsync($"database/{database.Id}/connection"))["result"]!.AsObject();
        read["allow_dml"] = true;
        read["password"] = "hunter3";
        read.Remove("owners");

        var saved = await server.Admin.PutJsonAsync($"database/{database.Id}", read);

        Assert.True(server.Catalog.Databases[database.Id].AllowDml);
        Assert.Equal(database.Uri, server.Catalog.Databases[database.Id].Uri);
        Assert.Contains("backend", saved.Text("warning"), StringComparison.Ordinal);
        Assert.DoesNotContain("hunter", saved.ToJsonString(), StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_new_chart_comes_first_in_its_list_and_is_found_by_its_uuid()
    {
        var dataset = await server.AddDatasetAsync(await server.AddDatabaseAsync("sqlite://"), "t", "a TEXT");
        var alpha = server.ClientFor(await server.AddUserAsync("Alpha"));
        object Chart(string name, params int[] tags) => new { slice_name = name, datasource_id = dataset.Id, viz_type = "table", tags };
        await alpha.PostJsonAsync("chart/", Chart("Old"), 201);
        var uuid = (await alpha.PostJsonAsync("chart/", Chart("New"), 201)).Text("uuid");
        await server.Admin.PostJsonAsync("chart/", Chart("Another's"), 201);

        var mine = await alpha.GetJsonAsync("chart/?q=(filters:!((col:created_by,opr:chart_created_by_me,value:me)))");

        Assert.Equal(["New", "Old"], mine.Pluck("result", "slice_name"));
        Assert.Equal("New", (await alpha.GetJsonAsync($"chart/{uuid}")).Text("result.slice_name"));
        await server.ClientFor(await server.AddUserAsync("Gamma")).GetJsonAsync($"chart/{uuid}", 404);
        Assert.Contains(
            "no tags", (await alpha.PostJsonAsync("chart/", Chart("Tagged", 1), 422)).Text("message.tags.0"), StringComparison.Ordinal);
    }
}
