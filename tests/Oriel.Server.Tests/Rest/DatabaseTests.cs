using System.Text;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Oriel.Server.Databases;
using Oriel.Server.Tests.Support;

namespace Oriel.Server.Tests.Rest;

public sealed class DatabaseTests(TestServer server)
{
    [Theory]
    [InlineData("postgresql://app:hunter2@db/sales", "postgresql://app:XXXXXXXXXX@db/sales")]
    [InlineData("postgresql://app:a@b/c@db/sales", "postgresql://app:XXXXXXXXXX@db/sales")]
    [InlineData("trino://app@db:8080/hive?access_token=abc&source=x", "trino://app@db:8080/hive?access_token=XXXXXXXXXX&source=x")]
    [InlineData("postgresql://app:${PASS}@db/sales", "postgresql://app:${PASS}@db/sales")]
    [InlineData("sqlite:////data/a.db", "sqlite:////data/a.db")]
    public void Secrets_are_masked_and_come_back(string uri, string masked)
    {
        Assert.Equal(masked, DatabaseMask.Hide(uri));
        Assert.Equal(uri, DatabaseMask.Restore(masked, uri, "uri"));
    }

    [Fact]
    public async Task A_database_is_added_changed_and_removed()
    {
        var name = TestServer.Unique("sales");
        var parameters = new { host = "127.0.0.1", port = 1, database = "sales", username = "app", password = "p@ss" };
        var id = (await server.Admin.PostJsonAsync("database/", new { database_name = name, engine = "postgresql", parameters }, 201))
            .Int("id");
        var masked = (await server.Admin.GetJsonAsync($"database/{id}/connection")).Text("result.sqlalchemy_uri");

        await server.Admin.PutJsonAsync($"database/{id}", new { sqlalchemy_uri = masked + "2", allow_dml = true });
        var elsewhere = await server.Admin.PutJsonAsync(
            $"database/{id}", new { sqlalchemy_uri = masked.Replace(":1/", ":2/", StringComparison.Ordinal) }, 422);
        var twin = await server.Admin.PostJsonAsync("database", new { database_name = name, sqlalchemy_uri = "sqlite://" }, 422);
        var unknown = await server.Admin.PutJsonAsync($"database/{id}", new { sqlalchemy_uri = "oracle://a/b" }, 400);

        Assert.Equal("postgresql://app:p%40ss@127.0.0.1:1/sales2", server.Catalog.Databases[id].Uri);
        Assert.Equal("true", (await server.Admin.GetJsonAsync($"database/{id}")).Text("result.allow_dml"));
        Assert.Contains("Type the password again", elsewhere.Text("message.sqlalchemy_uri.0"), StringComparison.Ordinal);
        Assert.Contains("already exists", twin.Text("message.database_name.0"), StringComparison.Ordinal);
        Assert.Contains("oracle", unknown.Text("message.sqlalchemy_uri.0"), StringComparison.Ordinal);

        var dataset = await server.AddDatasetAsync(server.Catalog.Databases[id], "t", "a TEXT");
        await server.Admin.DeleteJsonAsync($"database/{id}", 422);
        await server.Admin.DeleteJsonAsync($"dataset/{dataset.Id}");
        await server.Admin.DeleteJsonAsync($"database/{id}");
        await server.Admin.GetJsonAsync($"database/{id}", 404);
    }

    [Fact]
    public async Task Secrets_are_never_returned_logged_exported_or_stored_in_the_clear()
    {
        const string Secret = "s3cr3t-hunter2";
        using var log = new RecordedLog();
        await using var own = await TestServer.StartAsync(services: services => services.AddLogging(logging =>
            logging.ClearProviders().AddProvider(log).AddFilter<RecordedLog>(null, LogLevel.Debug)));
        var uri = $"postgresql://app:{Secret}@127.0.0.1:{Loopback.FreePort()}/sales?sslpassword={Secret}";
        var extra = $$$"""{"engine_params": {"password": "{{{Secret}}}"}}""";
        var seen = new StringBuilder();
        async Task CallAsync(string method, string path, object? body = null)
        {
            using var request = new HttpRequestMessage(new(method), path) { Content = JsonCalls.Body(body) };
            using var response = await own.Admin.SendAsync(request);
            Assert.True((int)response.StatusCode is < 500 and not 404, $"{path}: {response.StatusCode}");
            seen.Append(await response.Content.ReadAsStringAsync());
        }

        await CallAsync(
            "POST",
            "database",
            new { database_name = "sales", sqlalchemy_uri = uri, extra, masked_encrypted_extra = $$"""{"k": "{{Secret}}"}""" });
        await CallAsync("PUT", "database/1/routes", new { key = "username", routes = new { uk = uri } });
        await CallAsync("POST", "database/1/routes/test", "{}");
        await CallAsync("POST", "database/test_connection", new { sqlalchemy_uri = uri });
        await CallAsync("POST", "database", new { database_name = "bad", sqlalchemy_uri = $"nonsense:{Secret}" });
        await CallAsync("POST", "dataset", new { database = 1, table_name = "t" });
        await CallAsync("POST", "security/users", new { username = "ann", password = Secret });
        await CallAsync("POST", "security/login", new { username = Secret, password = Secret });
        foreach (var path in new[] { "database", "database/1", "database/1/connection", "database/1/routes", "database/1/schemas", "security/users", "log/audit", "log/query" })
        {
            await CallAsync("GET", path);
        }

        using var export = new System.IO.Compression.ZipArchive(await own.Admin.GetStreamAsync("assets/export"));
        seen.AppendJoin('\n', export.Entries.Select(entry => new StreamReader(entry.Open()).ReadToEnd()));
        foreach (var file in Directory.GetFiles(own.DataFolder, "oriel.db*"))
        {
            // Not opened in this process: closing a second handle would drop SQLite's locks.
            using var reader = new RunningProgram("cat", [file]);
            await reader.ExitCodeAsync();
            seen.Append(reader.Output);
        }

        Assert.Contains("app:XXXXXXXXXX@", seen.ToString(), StringComparison.Ordinal);
        Assert.NotEmpty(log.Lines);
        Assert.DoesNotContain(Secret, seen.AppendJoin('\n', log.Lines).ToString(), StringComparison.Ordinal);
    }
}
