using Microsoft.Extensions.DependencyInjection;
using Oriel.Queries.Model;
using Oriel.Server.Access;
using Oriel.Server.Data;
using Oriel.Server.Store;
using Oriel.Server.Tests.Support;
using Oriel.Sql;

namespace Oriel.Server.Tests.Data;

public sealed class SchemaTests(TestServer server)
{
    private const string Tables =
        "CREATE TABLE sales (id BIGINT, day DATE); CREATE TABLE wages (n INT); CREATE VIEW recent AS SELECT id FROM sales";

    [Theory, InlineData("duckdb"), InlineData("sqlite"), InlineData("postgresql"), InlineData("mysql")]
    public async Task Schemas_tables_and_columns_are_listed_as_far_as_the_caller_may_read_them(string kind)
    {
        await using var scratch =
            kind == "postgresql" ? await ScratchDatabase.PostgresAsync() : kind == "mysql" ? await ScratchDatabase.MariaDbAsync() : null;
        await (scratch?.ExecuteAsync(Tables) ?? Task.CompletedTask);
        var database = kind == "duckdb"
            ? await DuckDbAsync(Tables)
            : await server.AddDatabaseAsync(scratch?.Uri ?? await server.SqliteUriAsync(Tables));
        var path = $"database/{database.Id}";

        var masked = database.Uri.Replace(":oriel-test@", ":XXXXXXXXXX@", StringComparison.Ordinal);
        await server.Admin.PostJsonAsync("database/test_connection/", new { database_name = database.Name, sqlalchemy_uri = masked });
        var schema = (await server.Admin.GetJsonAsync($"{path}/schemas/")).Text("default_schema");
        var tables = await server.Admin.GetJsonAsync($"{path}/tables/?q=(schema_name:{schema})");
        Assert.Equal(
            [("recent", "view"), ("sales", "table"), ("wages", "table")],
            tables.Pluck("result", "value").Zip(tables.Pluck("result", "type")));
        var columns = await server.Admin.GetJsonAsync($"{path}/table_metadata/?name=sales&schema={schema}");
        Assert.Equal([("id", "BIGINT"), ("day", "DATE")], columns.Pluck("columns", "name").Zip(columns.Pluck("columns", "type")));

        var sales = await server.AddDatasetAsync(database, "sales", "id BIGINT");
        var limited = server.ClientFor(await server.AddUserAsync("Gamma", (await server.AddRoleAsync(sales)).Name));
        Assert.Equal($"""["{schema}"]""", (await limited.GetJsonAsync($"{path}/schemas/"))["result"]!.ToJsonString());
        Assert.Equal(["sales"], (await limited.GetJsonAsync($"{path}/tables/")).Pluck("result", "value"));
        await limited.GetJsonAsync($"{path}/table_metadata/?name=sales&schema={schema}");
        await limited.GetJsonAsync($"{path}/table_metadata/?name=wages&schema={schema}", 403);
        await limited.PostJsonAsync(
            "chart/data", DataCalls.Context(sales, """{"columns": ["id"], "where": "id IN (SELECT n FROM wages)"}"""), 403);
    }

    [Fact]
    public async Task The_store_cannot_be_added_as_a_database()
    {
        var refusal = await server.Admin.PostJsonAsync(
            "database/test_connection/", new { sqlalchemy_uri = $"sqlite:///{Path.Combine(server.DataFolder, OrielStore.FileName)}" }, 422);

        Assert.Contains("Oriel's own store", refusal.Text("errors.0.message"), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("SELECT id, day FROM sales {% if from_dttm %}WHERE day >= '{{ from_dttm }}'{% endif %}")]
    [InlineData("SELECT id, day FROM sales WHERE id IN {{ filter_values('id')|where_in }}")]
    public async Task A_templated_query_without_rows_has_its_columns(string sql)
    {
        var dataset = new DatasetEntity { DatabaseId = (await DuckDbAsync(Tables)).Id, Name = "draft", Sql = sql };

        Assert.Equal([new("id", "BIGINT"), new("day", "DATE", IsDttm: true)], await DiscoverAsync(server.AdminViewer, dataset));
        var fault = await Assert.ThrowsAsync<QueryException>(async () =>
            await DiscoverAsync(Viewer.ForUser(server.Catalog, await server.AddUserAsync("Gamma")), dataset));
        Assert.True(fault.IsForbidden);
    }

    [Fact]
    public void Found_columns_keep_what_authors_wrote()
    {
        StoredColumn[] existing =
            [new("gone", "TEXT"), new("year", "INT", IsDttm: true, VerboseName: "Year"), new("twice", Expression: "2 * year")];

        Assert.Equal(
            [new("new", "TEXT"), existing[1] with { Type = "BIGINT" }, existing[2]],
            ColumnDiscovery.Merge(existing, [new("new", "TEXT"), new("year", "BIGINT")]));
    }

    [Fact]
    public async Task Loading_a_file_again_shows_at_once()
    {
        using var folder = new TempFolder();
        var database = await DuckDbAsync("SELECT 1");
        var chart = await server.AddRowsChartAsync(await server.AddDatasetAsync(database, "cities", "city TEXT"), "city");
        foreach (var city in new[] { "Oslo", "Lima" })
        {
            await File.WriteAllTextAsync(folder.File("it's.csv"), $"city\n{city}\n");
            await server.Services.GetRequiredService<EmbeddedData>()
                .LoadFileAsync(database, new TableName("cities"), folder.File("it's.csv"), default);
            Assert.Equal(city, (await server.Admin.ChartAsync(chart)).Column("city"));
        }
    }

    private Task<List<StoredColumn>> DiscoverAsync(Viewer viewer, DatasetEntity dataset) =>
        server.Services.GetRequiredService<ColumnDiscovery>().DiscoverAsync(viewer, dataset, default);

    private async Task<DatabaseEntity> DuckDbAsync(string sql)
    {
        var database = await server.AddDatabaseAsync($"duckdb:///{TestServer.Unique("data")}.duckdb");
        await server.Services.GetRequiredService<EmbeddedData>().WriteAsync(database, connection =>
        {
            using var command = connection.CreateCommand();
            command.CommandText = sql;
            command.ExecuteNonQuery();
        }, default);
        return database;
    }
}
