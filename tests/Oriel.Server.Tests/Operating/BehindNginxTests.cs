using System.Net;
using System.Text.Json.Nodes;
using Oriel.Server.Tests.Support;

namespace Oriel.Server.Tests.Operating;

public class BehindNginxTests
{
    [Fact]
    public async Task Links_cookies_and_the_log_follow_the_proxy_and_nobody_else()
    {
        using var folder = new TempFolder();
        var (port, proxyPort) = (Loopback.FreePort(), Loopback.FreePort());
        using var oriel = await RunningProgram.ServeAsync(
            Path.Combine(folder.Path, "data"),
            port,
            "Oriel__TrustedProxies=127.0.0.2",
            "Logging__LogLevel__Requests=Information",
            "Logging__Console__FormatterName=json");
        using var nginx = await StartNginxAsync(folder.Path, proxyPort, port);
        using var client = new HttpClient(new SocketsHttpHandler { UseCookies = false });
        var credentials = new { username = "admin", password = TestServer.AdminPassword };

        var page = await client.GetStringAsync($"http://127.0.0.1:{proxyPort}/analytics/dashboard/secret-slug?country=secret-value");
        using var script = await client.GetAsync(
            $"http://127.0.0.1:{proxyPort}{page.Split("<script type=\"module\" src=\"")[1].Split('"')[0]}");
        using var proxied = await client.PostAsync(
            $"http://127.0.0.1:{proxyPort}/analytics/api/v1/security/session", JsonCalls.Body(credentials));
        client.DefaultRequestHeaders.Add("X-Forwarded-Prefix", "/forged");
        client.DefaultRequestHeaders.Add("X-Forwarded-For", "203.0.113.9");
        using var direct = await client.PostAsync($"http://127.0.0.1:{port}/api/v1/security/session", JsonCalls.Body(credentials));
        await client.GetStringAsync($"http://127.0.0.1:{proxyPort}/analytics/health/ready");
        await oriel.PrintsAsync("/health/ready");

        Assert.Contains("\"base\":\"/analytics\"", page);
        Assert.Equal(HttpStatusCode.OK, script.StatusCode);
        Assert.Contains("path=/analytics; secure", SessionCookieOf(proxied));
        Assert.Contains("path=/; samesite", SessionCookieOf(direct));
        var requests = oriel.Output.Split('\n').Where(line => line.Contains("\"Requests\"")).Select(line => JsonNode.Parse(line)!).ToList();
        Assert.Equal(["127.0.0.1"], requests.Select(line => line.Text("State.Client")).Distinct());
        Assert.All(["secret-slug", "secret-value", TestServer.AdminPassword], secret => Assert.DoesNotContain(secret, oriel.Output));
    }

    private static string SessionCookieOf(HttpResponseMessage response) =>
        response.Headers.GetValues("Set-Cookie").Single(cookie => cookie.StartsWith("oriel_session", StringComparison.Ordinal));

    /// <summary>With the manual's own location block. It connects from a second loopback address, and pretends to have ended TLS.</summary>
    private static async Task<RunningProgram> StartNginxAsync(string folder, int port, int orielPort)
    {
        var location = File.ReadAllText(Repository.PathOf("docs/operations.md")).Split("```nginx")[1].Split("```")[0];
        var scratch = string.Concat(
            ((string[])["client_body", "proxy", "fastcgi", "uwsgi", "scgi"]).Select(use => $"{use}_temp_path {use};"));
        File.WriteAllText(Path.Combine(folder, "nginx.conf"), $$"""
            daemon off; master_process off; pid nginx.pid; error_log stderr notice;
            events {}
            http {
              access_log off; {{scratch}}
              server {
                listen 127.0.0.1:{{port}};
                proxy_bind 127.0.0.2;
                {{location.Replace("8088", $"{orielPort}").Replace("$scheme", "https")}}
              }
            }
            """);
        var program = File.Exists("/usr/sbin/nginx") ? "/usr/sbin/nginx" : "nginx";
        var nginx = new RunningProgram(program, ["-p", folder, "-c", "nginx.conf", "-e", "stderr"]);
        await nginx.PrintsAsync("getrlimit");
        return nginx;
    }
}
