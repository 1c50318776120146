using System.Buffers.Text;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json.Nodes;
using Microsoft.Extensions.Logging;
using Oriel.Server.Guests;
using Oriel.Server.Store;
using Oriel.Server.Tests.Support;

namespace Oriel.Server.Tests.Auth;

public sealed class GuestTokenTests(TestServer server)
{
    [Fact]
    public async Task A_back_end_that_may_only_grant_tokens_follows_Supersets_three_calls()
    {
        var (dashboard, chart) = await PublishAsync();
        var (name, uuid) = (TestServer.Unique("backend"), Guid.NewGuid());
        var role = await server.Admin.PostJsonAsync(
            "security/roles/", $$"""{"name": "{{name}}", "permissions": ["grant_guest_tokens"]}""", 201);
        await server.Admin.PostJsonAsync(
            "security/users/", new { username = name, password = "long enough", roles = new[] { role.Int("id") } }, 201);
        var embed = await server.Admin.PostJsonAsync(
            $"dashboard/{dashboard.Id}/embedded", $$"""{"allowed_domains": ["https://App.example/x"], "uuid": "{{uuid}}"}""");

        var login = await server.Anonymous.PostJsonAsync(
            "security/login", new { username = name, password = "long enough", provider = "db" });
        var backEnd = server.WithBearer(login.Text("access_token"));
        backEnd.DefaultRequestHeaders.Add("X-CSRFToken", (await backEnd.GetJsonAsync("security/csrf_token/")).Text("result"));
        async Task<JsonNode> ReadAsAsync(int org) => await server
            .WithGuestToken(
                (await backEnd.PostJsonAsync("security/guest_token/", Request($"{uuid}", $$"""{"clause": "org = {{org}}"}""")))
                    .Text("token"))
            .GetJsonAsync($"chart/{chart.Id}/data/");

        Assert.Equal(
            ($"{uuid}", $"{dashboard.Id}", "https://app.example"),
            (embed.Text("result.uuid"), embed.Text("result.dashboard_id"), embed.Text("result.allowed_domains.0")));
        Assert.Equal(["1"], (await ReadAsAsync(1)).Pluck("result.0.data", "org"));
        Assert.Equal(["2"], (await ReadAsAsync(2)).Pluck("result.0.data", "org"));
        await backEnd.GetJsonAsync("dashboard/", 403);
    }

    [Theory]
    [InlineData("nowhere", "", "No dashboard or embed")]
    [InlineData(null, """{"clause": "a", "datset": 1}""", "unknown field 'datset'")]
    [InlineData(null, """{"clause": " "}""", "not empty")]
    [InlineData(null, """{"clause": "a", "dataset": 999999}""", "would guard nothing")]
    public async Task A_request_that_would_confine_less_than_it_seems_to_is_refused(string? resource, string rule, string message)
    {
        var refusal = await server.Admin.PostJsonAsync(
            "security/guest_token", Request(resource ?? $"{(await server.AddDashboardAsync([])).Id}", rule), 400);

        Assert.Contains(message, refusal.Text("message"), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("{}", "HS256", TestServer.GuestSecret, null)]
    [InlineData("""{"exp": 1000.5}""", "HS256", TestServer.GuestSecret, "expired")]
    [InlineData("""{"exp": null}""", "HS256", TestServer.GuestSecret, "no 'exp'")]
    [InlineData("{}", "none", null, "must be signed")]
    [InlineData("{}", "HS256", null, "signature")]
    [InlineData("{}", "HS256", "another secret", "signature")]
    [InlineData("""{"aud": "another"}""", "HS256", TestServer.GuestSecret, "'aud'")]
    [InlineData("""{"aud": null}""", "HS256", TestServer.GuestSecret, "'aud'")]
    [InlineData("""{"type": "access"}""", "HS256", TestServer.GuestSecret, "'type'")]
    [InlineData("""{"rls_rules": null, "rls": [{"clause": "org = 1"}]}""", "HS256", TestServer.GuestSecret, "rls_rules")]
    public async Task A_token_that_a_host_signs_itself_works_only_if_all_is_right(
        string changes, string algorithm, string? secret, string? reason)
    {
        var dashboard = await server.AddDashboardAsync([]);
        var claims = JsonNode.Parse($$"""
            {"user": {}, "resources": [{"type": "dashboard", "id": {{dashboard.Id}}}], "rls_rules": [], "type": "guest",
             "aud": "http://0.0.0.0:8080/", "iat": 1700000000.25, "exp": 99999999999.25}
            """)!;
        foreach (var (name, value) in JsonNode.Parse(changes)!.AsObject())
        {
            claims[name] = value?.DeepClone();
        }

        var signed = $"{Encode($$"""{"typ": "JWT", "alg": "{{algorithm}}"}""")}.{Encode(claims.ToJsonString())}";
        var signature = secret is null
            ? ""
            : Base64Url.EncodeToString(HMACSHA256.HashData(Encoding.UTF8.GetBytes(secret), Encoding.UTF8.GetBytes(signed)));
        var answer = await server.WithGuestToken($"{signed}.{signature}")
            .GetJsonAsync($"dashboard/{dashboard.Id}/view", reason is null ? 200 : 401);

        Assert.Contains(
            reason ?? dashboard.Title, reason is null ? answer.ToJsonString() : answer.Text("reason"), StringComparison.Ordinal);
        await server.WithBearer($"{signed}.{signature}").GetJsonAsync("me", 401);
    }

    [Fact]
    public async Task Revoking_ends_one_dashboards_tokens_and_removing_the_embed_revives_none()
    {
        var (revoked, other) = (await server.AddDashboardAsync([]), await server.AddDashboardAsync([]));
        await server.Admin.PostJsonAsync($"dashboard/{revoked.Id}/embedded", """{"allowed_domains": []}""");
        var (one, both) = (server.Guest(new($"{revoked.Id}")), server.Guest(new($"{revoked.Id}", $"{other.Id}")));

        await server.Admin.PostJsonAsync($"dashboard/{revoked.Id}/embedded/revoke", null);
        await server.Admin.DeleteJsonAsync($"dashboard/{revoked.Id}/embedded");

        await one.GetJsonAsync($"dashboard/{revoked.Id}/view", 401);
        await both.GetJsonAsync($"dashboard/{revoked.Id}/view", 403);
        await both.GetJsonAsync($"dashboard/{other.Id}/view");
        await server.Guest(new($"{revoked.Id}")).GetJsonAsync($"dashboard/{revoked.Id}/view");
        await server.Admin.GetJsonAsync($"dashboard/{revoked.Id}/embedded", 404);
        await server.Admin.PostJsonAsync($"dashboard/{revoked.Id}/embedded", """{"allowed_domains": ["a.example; script-src *"]}""", 400);
    }

    [Fact]
    public async Task A_guest_token_wins_over_a_sign_in()
    {
        var (dashboard, chart) = await PublishAsync();
        var client = server.Guest(new($"{dashboard.Id}") { RowRules = [new("org = 2")] });
        client.DefaultRequestHeaders.Authorization = server.Admin.DefaultRequestHeaders.Authorization;

        Assert.Equal(["2"], (await client.GetJsonAsync($"chart/{chart.Id}/data/")).Pluck("result.0.data", "org"));
    }

    [Theory]
    [InlineData(null, 0)]
    [InlineData("change-me", 1)]
    [InlineData(TestServer.GuestSecret, 0)]
    public async Task A_short_secret_is_warned_of(string? secret, int warnings)
    {
        using var log = new RecordedLog();
        using var logs = new LoggerFactory([log]);

        await new GuestSecretCheck(new() { GuestTokens = { Secret = secret } }, logs.CreateLogger<GuestSecretCheck>()).RunAsync(default);

        Assert.Equal(warnings, log.Lines.Count);
    }

    private static string Encode(string text) => Base64Url.EncodeToString(Encoding.UTF8.GetBytes(text));

    private static string Request(string resource, string rule) =>
        $$"""{"user": {"username": "ann"}, "resources": [{"type": "dashboard", "id": "{{resource}}"}], "rls": [{{rule}}]}""";

    private async Task<(DashboardEntity, ChartEntity)> PublishAsync()
    {
        var dataset = await server.AddDatasetAsync(
            await server.AddSqliteAsync("CREATE TABLE t (org INTEGER); INSERT INTO t VALUES (1), (2)"), "t", "org INTEGER");
        var chart = await server.AddChartAsync(dataset, "table", """{"query_mode": "raw", "all_columns": ["org"]}""");
        return (await server.AddDashboardAsync([chart]), chart);
    }
}
