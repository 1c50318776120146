using Oriel.Server.Store;
using Oriel.Server.Tests.Support;

namespace Oriel.Server.Tests.Access;

public sealed class RowRuleCheckTests(TestServer server)
{
    [Theory]
    [InlineData("dept = 'fin' -- why", null)]
    [InlineData("dept = '{{ current_user_attribute('dept') }}' AND 1 = 1", null)]
    [InlineData("dept IN {{ current_user_roles() | where_in }}", null)]
    [InlineData("{% if current_username() %}dept = 'fin'{% else %}1 = 0{% endif %}", null)]
    [InlineData("dpet = 'fin'", "no such column")]
    [InlineData("dpet = '{{ current_username() }}'", "no such column")]
    [InlineData("dept = 'fin') OR (1 = 1", "clause")]
    [InlineData("dept = '{{ current_username( }}'", "clause")]
    public async Task A_clause_that_would_fail_for_everyone_is_refused(string clause, string? refusal)
    {
        var answer = await server.Admin.PostJsonAsync(
            "rowlevelsecurity", Rule(clause, await TableAsync("dept")), refusal is null ? 201 : 422);

        Assert.Contains(refusal ?? "id", answer.ToJsonString(), StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_rule_is_saved_while_its_table_cannot_be_read()
    {
        var dataset = await server.AddDatasetAsync(await server.AddSqliteAsync("CREATE TABLE t (dept TEXT)"), "later", "dept TEXT");

        await server.Admin.PostJsonAsync("rowlevelsecurity", Rule("dept = 'fin'", dataset), 201);
    }

    [Fact]
    public async Task A_change_is_tried_only_where_it_is_new()
    {
        var (changed, fitting, unfit) = (await TableAsync("team"), await TableAsync("dept"), await TableAsync("team"));
        var rule = await server.AddAsync(
            new RowRuleEntity { Name = TestServer.Unique("rule"), Clause = "dept = 'fin'", DatasetIds = [changed.Id] });
        var path = $"rowlevelsecurity/{rule.Id}";

        await server.Admin.PutJsonAsync(path, new { clause = rule.Clause, tables = new[] { changed.Id, fitting.Id } });
        await server.Admin.PutJsonAsync(path, new { tables = new[] { unfit.Id } }, 422);
        await server.Admin.PutJsonAsync(path, new { clause = "dept = 'ops'" }, 422);
    }

    private static object Rule(string clause, DatasetEntity dataset) =>
        new
        {
            name = TestServer.Unique("rule"),
            filter_type = "Regular",
            clause,
            tables = new[] { dataset.Id },
            roles = Array.Empty<int>(),
        };

    private async Task<DatasetEntity> TableAsync(string column) =>
        await server.AddDatasetAsync(await server.AddSqliteAsync($"CREATE TABLE t ({column} TEXT)"), "t", $"{column} TEXT");
}
