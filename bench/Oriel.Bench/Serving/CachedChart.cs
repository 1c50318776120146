using System.Text;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;
using Oriel.Bench.Harness;
using Oriel.Engine.Connections;
using Oriel.Server;
using Oriel.Server.Guests;

namespace Oriel.Bench.Serving;

internal sealed class CachedChart : IBenchmark
{
    private const string Template = """
        SELECT * FROM sales WHERE amount >= {{ url_param('least', 0)|int }}
        {% if filter_values('region') %} AND region IN {{ filter_values('region', remove_filter=True)|where_in }} {% endif %}
        """;

    private const string Body = """{"filters": {"NATIVE_FILTER-region": ["region 1", "region 2"]}}""";

    public string Name => "cached";

    public string Summary => "a guest's cached, templated chart beside a bare Kestrel route";

    public async Task RunAsync(BenchRun bench)
    {
        await using var server = await BenchServer.StartAsync();
        var dataset = await server.AddDatasetAsync(await server.AddDuckDbAsync(Sales.Create(1_000_000)), "templated", Template);
        var chart = await server.AddChartAsync(
            dataset, "pie", new JsonObject { ["groupby"] = new JsonArray("product"), ["metric"] = "count" });
        var dashboard = await server.AddDashboardAsync([chart], "region");
        var token = BenchServer.Sign(new GuestToken($"{dashboard.Id}") { Username = "acme", RowRules = [new("org = 7")] });
        var address = new Uri(server.Admin.BaseAddress!, $"dashboard/{dashboard.Id}/data");

        using var guest = new HttpClient { DefaultRequestHeaders = { { GuestTokens.HeaderName, token } } };
        using var content = new StringContent(Body, Encoding.UTF8, "application/json");
        var bytes = await (await guest.PostAsync(address, content)).Content.ReadAsByteArrayAsync();
        BenchRun.RequireEqual(
            100, (int?)JsonNode.Parse(bytes)!["result"]?[0]!["rowcount"], $"The row count of {Encoding.UTF8.GetString(bytes)}");
        await using var bare = await BareAsync(address.AbsolutePath, bytes);

        string Head(string guestToken) =>
            $"POST {address.AbsolutePath} HTTP/1.1\r\nContent-Type: application/json\r\n{GuestTokens.HeaderName}: {guestToken}";
        List<string> head = [Head(token)];
        var statements = server.Services.GetRequiredService<Connector>().Statements;
        var (oriel, kestrel, turn) = (new List<double>(), new List<double>(), TimeSpan.FromMilliseconds(bench.Scaled(2_000, least: 500)));
        for (var round = 0; round < 9; round++)
        {
            oriel.Add(await Load.RequestsPerSecondAsync(address, head, Body, turn));
            kestrel.Add(await Load.RequestsPerSecondAsync(new Uri(bare.Urls.Single()), head, Body, turn));
        }

        BenchRun.RequireEqual(statements, server.Services.GetRequiredService<Connector>().Statements, "The number of statements sent");
        var (ours, theirs) = (Median(oriel), Median(kestrel));
        bench.Report.Ratio(
            $"A guest's cached, templated chart of {bytes.Length / 1000.0:0.0} kB", $"{ours:N0} requests/s",
            "A bare Kestrel route with the same bytes", $"{theirs:N0} requests/s", ours / theirs, "the rate", 0.5, isLeast: true);

        // More names than are remembered, so that each request is compiled.
        head = [.. Enumerable.Range(0, 100_000)
            .Select(at => Head(BenchServer.Sign(new GuestToken($"{dashboard.Id}") { Username = $"{at}", RowRules = [new("org = 7")] })))];
        oriel.Clear();
        for (var round = 0; round < 9; round++)
        {
            oriel.Add(await Load.RequestsPerSecondAsync(address, head, Body, turn));
        }

        bench.Report.Figure(
            "The same cached chart, each request from another guest, so that its template is rendered", $"{Median(oriel):N0} requests/s");
    }

    // The first rounds warm the compiler up.
    private static double Median(List<double> rates) => rates.Skip(4).Order().ElementAt(2);

    private static async Task<WebApplication> BareAsync(string path, byte[] bytes)
    {
        var builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions());
        builder.WebHost.UseKestrelCore().UseUrls("http://127.0.0.1:0");
        builder.Services.AddRoutingCore();
        var app = builder.Build();
        app.MapPost(path, context =>
        {
            (context.Response.ContentType, context.Response.ContentLength) = ("application/json", bytes.Length);
            return context.Response.Body.WriteAsync(bytes).AsTask();
        });
        await app.StartAsync();
        return app;
    }
}
