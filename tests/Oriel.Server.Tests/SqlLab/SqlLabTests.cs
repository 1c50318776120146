using System.Text.Json.Nodes;
using Oriel.Server.Store;
using Oriel.Server.Tests.Support;

namespace Oriel.Server.Tests.SqlLab;

public class SqlLabTests(TestServer server)
{
    private const string People = """
        CREATE TABLE people (name TEXT, team TEXT, born DATE, n INTEGER); CREATE TABLE secrets (word TEXT);
        INSERT INTO people VALUES ('O''Hara', 'a', '1990-01-02', 9007199254740993), ('Bo', 'a', NULL, 2), ('Cy', 'b', NULL, 3);
        """;

    private const string Endless = "WITH RECURSIVE c(x) AS (SELECT 1 UNION ALL SELECT x + 1 FROM c) SELECT COUNT(*) FROM c";

    [Fact]
    public async Task A_script_runs_with_its_parameters_and_lands_in_the_history()
    {
        var (database, user) = (await server.AddSqliteAsync(People), await AnalystAsync());
        var answer = await user.PostJsonAsync("sqllab/execute/", new
        {
            database_id = database.Id,
            sql = "SELECT 1; SELECT name, name, born, n, {{ k }} AS k, '{{ url_param('p') }}' AS p FROM people WHERE name IN {{ filter_values('who')|where_in }} ORDER BY n DESC",
            templateParams = """{"k": 7, "_filters": [{"col": "who", "op": "IN", "val": ["O'Hara", "Bo"]}]}""",
            url_params = new { p = "it's" },
            queryLimit = 1,
            client_id = "first",
            json = true,
        });

        Assert.True(
            JsonNode.DeepEquals(
                JsonNode.Parse(
                    """[{"name": "O'Hara", "name__1": "O'Hara", "born": "1990-01-02", "n": "9007199254740993", "k": 7, "p": "it's"}]"""), answer["data"]), $"{answer}");
        Assert.Equal(
            ["success", "first", "DROPDOWN"], [answer.Text("status"), answer.Text("query.id"), answer.Text("query.limitingFactor")]);
        Assert.Equal(3, (await user.GetStringAsync("sqllab/export/first/")).Trim().Split('\n').Length);

        var failure = await user.PostJsonAsync("sqllab/execute/", new { database_id = database.Id, sql = "SELECT {{ nothing }}" }, 400);
        Assert.Contains("'nothing' is not defined", failure.Text("errors.0.message"));
        Assert.Equal(["success", "failed"], (await user.GetJsonAsync("query/")).Pluck("result", "status"));

        var other = await AnalystAsync();
        Assert.Equal(0, (await other.GetJsonAsync("query/")).Int("count"));
        await other.GetJsonAsync("sqllab/export/first/", 404);
        await other.GetJsonAsync($"query/{answer.Int("query_id")}", 404);
    }

    [Fact]
    public async Task Only_a_database_that_allows_it_is_written_to()
    {
        var database = await server.AddSqliteAsync(People);
        var delete = new { database_id = database.Id, sql = "DELETE FROM people WHERE team = 'a'" };
        var copy = new { database_id = database.Id, sql = "SELECT name FROM people", select_as_cta = true, tmp_table_name = "my \"copy\"" };
        await server.Admin.PostJsonAsync("sqllab/execute/", delete, 403);
        await server.Admin.PostJsonAsync("sqllab/execute/", copy, 403);

        await server.ChangeAsync(database, row => (row.AllowDml, row.AllowCtas) = (true, true));
        Assert.Equal(2, (await server.Admin.PostJsonAsync("sqllab/execute/", delete)).Int("query.rows"));
        await server.Admin.PostJsonAsync("sqllab/execute/", copy);
        Assert.Equal(["Cy"], (await RunAsync(server.Admin, database, "SELECT * FROM \"my \"\"copy\"\"\"")).Pluck("data", "name"));

        await server.ChangeAsync(database, row => row.ExposeInSqlLab = false);
        await RunAsync(server.Admin, database, "SELECT 1", 400);
    }

    [Fact]
    public async Task Row_rules_and_grants_hold_also_when_an_admin_tries_a_user()
    {
        var database = await server.AddSqliteAsync(People);
        var people = await server.AddDatasetAsync(database, "people", "name TEXT, team TEXT");
        var role = await server.AddRoleAsync(people);
        await server.AddAsync(
            new RowRuleEntity { Name = TestServer.Unique("rule"), Clause = "team = 'b'", RoleIds = [role.Id], DatasetIds = [people.Id] });
        var user = await server.AddUserAsync("Gamma", "sql_lab", role.Name);
        var client = server.ClientFor(user);
        const string Sql = "WITH p AS (SELECT * FROM people) SELECT p.name FROM p JOIN people q ON q.name = p.name";

        var own = await RunAsync(client, database, Sql);
        Assert.Equal(["Cy"], own.Pluck("data", "name"));
        Assert.Equal("name Cy", (await client.GetStringAsync($"sqllab/export/{own.Text("query.id")}/")).Trim().ReplaceLineEndings(" "));
        Assert.Equal(
            ["Cy"],
            (await server.Admin.PostJsonAsync("sqllab/execute/", new { database_id = database.Id, sql = Sql, as_user = user.Username }))
                .Pluck("data", "name"));
        await client.PostJsonAsync("sqllab/execute/", new { database_id = database.Id, sql = Sql, as_user = "admin" }, 403);
        await RunAsync(client, database, "SELECT * FROM secrets", 403);
        Assert.Contains(
            "no access", (await client.PostJsonAsync($"database/{database.Id}/validate_sql/", new { sql = "SELECT x FROM secrets" }))
                .Text("result.0.message"));
    }

    [Fact]
    public async Task A_run_that_nobody_waits_for_can_be_read_or_stopped()
    {
        var (database, user) = (await server.AddSqliteAsync(People), await AnalystAsync());
        await user.PostJsonAsync(
            "sqllab/execute/", new { database_id = database.Id, sql = "SELECT 5 AS x", runAsync = true, client_id = "quick" }, 202);
        await user.PostJsonAsync(
            "sqllab/execute/", new { database_id = database.Id, sql = Endless, runAsync = true, client_id = "slow" }, 202);
        await user.PostJsonAsync("query/stop", new { client_id = "slow" });

        // A run has an end time only once the database has let go of it.
        while ((await user.GetJsonAsync("query/")).At("result")!.AsArray().Any(run => run!["end_time"] is null))
        {
            await Task.Delay(50);
        }

        Assert.Equal(5, (await user.GetJsonAsync("sqllab/results/?q=(key:quick)")).Int("data.0.x"));
        Assert.Equal(["success", "stopped"], (await user.GetJsonAsync("query/")).Pluck("result", "status"));
    }

    [Fact]
    public async Task The_preview_shows_what_came_from_a_viewer()
    {
        var (database, user) = (await server.AddSqliteAsync(People), await AnalystAsync());
        var preview = await user.PostJsonAsync("sqllab/render", new
        {
            database_id = database.Id,
            sql = "SELECT {{ url_param('c') }}, '{{ current_username() }}', '{{ from_dttm }}' {{ filter_values('team')|join }}",
            url_params = new { c = "name" },
            time_range = "2003-01-01 : 2003-12-31",
            as_user = "d'arcy",
        });

        Assert.Equal("SELECT name, 'd''arcy', '2003-01-01T00:00:00' ", preview.Text("sql"));
        Assert.Equal(
            [7, 11, 14, 21],
            [preview.Int("values.0.from"), preview.Int("values.0.to"), preview.Int("values.1.from"), preview.Int("values.1.to")]);
        Assert.Contains("chooses a column", preview.Text("warnings.0.message"));
        Assert.Equal("team", preview.Text("filters_read.0"));
        Assert.Equal(
            5, (await user.PostJsonAsync("sqllab/render", new { database_id = database.Id, sql = "{{ 1|uper }}" })).Int("error.from"));
    }

    [Theory]
    [InlineData("sqlite")]
    [InlineData("duckdb")]
    [InlineData("postgresql")]
    [InlineData("mysql")]
    public async Task Validation_finds_a_wrong_name_and_runs_nothing(string kind)
    {
        await using var scratch = kind == "postgresql"
            ? await ScratchDatabase.PostgresAsync()
            : kind == "mysql" ? await ScratchDatabase.MariaDbAsync() : null;
        var database = await server.AddDatabaseAsync(
            scratch?.Uri ?? (kind == "sqlite" ? await server.SqliteUriAsync(People) : "duckdb:///:memory:"));
        Task<JsonNode> Validate(string sql) =>
            server.Admin.PostJsonAsync($"database/{database.Id}/validate_sql/", new { sql, template_params = new { k = 1 } });

        var problem = await Validate("SELECT {{ k }},\n  nmae FROM (SELECT 1 AS name) AS t");
        Assert.Equal(
            [2, 3, 7], [problem.Int("result.0.line_number"), problem.Int("result.0.start_column"), problem.Int("result.0.end_column")]);
        var typo = await Validate("SELECT 1;\nSELCT 2");
        Assert.StartsWith("'SELCT' does not start a query.", typo.Text("result.0.message"));
        Assert.Equal(2, typo.Int("result.0.line_number"));

        await server.ChangeAsync(database, row => row.AllowDml = true);
        Assert.Empty((await Validate($"{Endless}; DROP TABLE people; SELECT wrong")).At("result")!.AsArray());
    }

    [Fact]
    public async Task A_host_can_replace_a_dialects_validator()
    {
        await using var own = await TestServer.StartAsync(options =>
            options.SqlLab.Validators["sqlite"] = async (sql, ask) => $"{sql} on {(await ask("SELECT COUNT(*) FROM people"))[0][0]} rows");
        var answer = await own.Admin.PostJsonAsync(
            $"database/{(await own.AddSqliteAsync(People)).Id}/validate_sql/", new { sql = "SELECT {{ 1 + 1 }}" });
        Assert.Equal("SELECT 2 on 3 rows", answer.Text("result.0.message"));
    }

    [Fact]
    public async Task A_saved_query_is_its_authors_own()
    {
        var (database, user, other) = (await server.AddSqliteAsync(People), await AnalystAsync(), await AnalystAsync());
        var saved = await user.PostJsonAsync(
            "saved_query/", new { db_id = database.Id, label = "Teams", sql = "SELECT 1", template_parameters = """{"k": 1}""" }, 201);
        var path = $"saved_query/{saved.Int("id")}";
        await user.PutJsonAsync(path, new { sql = "SELECT 2", version = saved.Int("version") });
        await user.PutJsonAsync(path, new { sql = "SELECT 3", version = saved.Int("version") }, 409);
        await user.PutJsonAsync(path, new { template_parameters = "{" }, 400);

        Assert.Equal(
            ["SELECT 2"], (await user.GetJsonAsync("saved_query/?q=(filters:!((col:label,opr:all_text,value:team)))"))
                .Pluck("result", "sql"));
        Assert.Equal(0, (await other.GetJsonAsync("saved_query/")).Int("count"));
        await other.GetJsonAsync(path, 404);
        await other.PutJsonAsync(path, new { sql = "x" }, 404);
        await other.DeleteJsonAsync(path, 404);
        await user.DeleteJsonAsync(path);
    }

    private static Task<JsonNode> RunAsync(HttpClient client, DatabaseEntity database, string sql, int status = 200) =>
        client.PostJsonAsync("sqllab/execute/", new { database_id = database.Id, sql }, status);

    private async Task<HttpClient> AnalystAsync() => server.ClientFor(await server.AddUserAsync("Alpha", "sql_lab"));
}
