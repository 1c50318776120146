using System.Net;
using System.Net.Sockets;
using System.Text;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Logging;
using Oriel.Server.Tests.Support;

namespace Oriel.Server.Tests.Operating;

public class RunningTests
{
    private const string Token = "a-metrics-token-for-tests";

    [Fact]
    public async Task The_program_gives_metrics_and_traces_and_finishes_its_requests_when_told_to_stop()
    {
        var traces = new StringBuilder();
        await using var collector = await StartCollectorAsync(traces);
        using var folder = new TempFolder();
        var port = Loopback.FreePort();
        using var oriel = await RunningProgram.ServeAsync(
            folder.Path,
            port,
            $"Oriel__MetricsToken={Token}",
            "Oriel__PathPrefix=/bi",
            $"OTEL_EXPORTER_OTLP_ENDPOINT={collector.Urls.Single()}");
        using var client = new HttpClient { BaseAddress = new Uri($"http://127.0.0.1:{port}") };

        Assert.Contains($"ready at http://127.0.0.1:{port}/bi", oriel.Output);
        await client.GetStringAsync("/bi/dashboard/secret-slug?country=secret-value");
        Assert.Equal(HttpStatusCode.Unauthorized, (await client.GetAsync("/metrics")).StatusCode);
        client.DefaultRequestHeaders.Authorization = new("Bearer", Token);
        var metrics = await client.GetStringAsync("/metrics");
        Assert.Contains("http_server_request_duration_seconds_count", metrics);
        Assert.Contains("http_route=\"/bi/{**path}\"", metrics);

        // "100 Continue" shows that the handler is running. Its body arrives well after the signal.
        var body = $$"""{"username": "admin", "password": "{{TestServer.AdminPassword}}", "provider": "db"}""";
        using var socket = new TcpClient("127.0.0.1", port);
        using var answer = new StreamReader(socket.GetStream());
        socket.GetStream().Write(Encoding.UTF8.GetBytes("POST /bi/api/v1/security/login HTTP/1.1\r\nHost: localhost\r\nExpect: 100-continue\r\n"
            + $"Content-Type: application/json\r\nContent-Length: {body.Length}\r\n\r\n"));
        Assert.Equal("HTTP/1.1 100 Continue", await answer.ReadLineAsync());
        oriel.Terminate();
        await Task.Delay(2500);
        socket.GetStream().Write(Encoding.UTF8.GetBytes(body));

        Assert.Contains("access_token", await answer.ReadToEndAsync());
        Assert.Equal(0, await oriel.ExitCodeAsync());
        Assert.Contains("POST /bi/api/v1/security/login", traces.ToString());
        Assert.DoesNotContain("secret-", traces.ToString());
    }

    /// <summary>Keeps what is posted to it. Names and tags stand as plain text in OTLP's protobuf.</summary>
    private static async Task<WebApplication> StartCollectorAsync(StringBuilder received)
    {
        var builder = WebApplication.CreateSlimBuilder();
        builder.Logging.ClearProviders();
        builder.WebHost.UseUrls("http://127.0.0.1:0");
        var collector = builder.Build();
        collector.MapPost("/v1/traces", async (HttpRequest request) =>
        {
            using var body = new StreamReader(request.Body, Encoding.Latin1);
            received.Append(await body.ReadToEndAsync());
        });
        await collector.StartAsync();
        return collector;
    }
}
