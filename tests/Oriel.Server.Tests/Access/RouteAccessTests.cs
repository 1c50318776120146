using System.Text.RegularExpressions;
using Oriel.Server.Hosting;
using Oriel.Server.Rest;
using Oriel.Server.Routing;
using Oriel.Server.Store;
using Oriel.Server.Tests.Support;

namespace Oriel.Server.Tests.Access;

/// <summary>Calls every route as five kinds of viewer, and compares what happens with the table in route-access.txt.</summary>
public sealed partial class RouteAccessTests
{
    private const string TableFile = "tests/Oriel.Server.Tests/Access/route-access.txt";

    [Fact]
    public async Task Every_route_is_as_open_as_the_table_says_and_no_more()
    {
        await using var server = await TestServer.StartAsync();
        var dataset = await server.AddDatasetAsync(
            await server.AddSqliteAsync("CREATE TABLE t (a TEXT); INSERT INTO t VALUES ('x')"), "t", "a TEXT");
        var dashboard = await server.AddDashboardAsync([await server.AddChartAsync(dataset, "big_number_total", new { metric = "count" })]);
        var embed = await server.AddAsync(new EmbedEntity { DashboardId = dashboard.Id });
        HttpClient[] viewers =
        [
            server.Anonymous,
            server.Guest(new($"{(await server.AddDashboardAsync([])).Id}")),
            server.Guest(new($"{embed.Uuid}")),
            server.ClientFor(await server.AddUserAsync("Gamma")),
            server.ClientFor(await server.AddUserAsync("Alpha")),
        ];

        var found = new List<string>();
        foreach (var (route, method) in Features.Routes().All.SelectMany(route => route.Methods, (route, method) => (route, method)))
        {
            var outcomes = new List<string>();
            foreach (var viewer in viewers)
            {
                using var request = new HttpRequestMessage(new(method), PathOf(route, embed))
                {
                    Content = method is "POST" or "PUT" ? JsonCalls.Body(BodyOf(route)) : null,
                };
                using var response = await viewer.SendAsync(request);
                outcomes.Add($"{Outcome((int)response.StatusCode),-8}");
            }

            found.Add($"{string.Concat(outcomes)}{method,-7}{route.Pattern}");
        }

        var stated = (await File.ReadAllLinesAsync(Repository.PathOf(TableFile))).Where(line => line is [not '#', ..]).ToList();
        var (lacking, stale) = (found.Except(stated).ToList(), stated.Except(found).ToList());
        Assert.DoesNotContain(found, row => row.Contains("FAILS", StringComparison.Ordinal));
        Assert.True(
            lacking.Count + stale.Count == 0,
            $"If this is the access that you mean, change {TableFile}:\n{string.Join('\n', [.. stale.Select(row => $"-{row}"), .. lacking.Select(row => $"+{row}")])}");
    }

    private static string Outcome(int status) => status switch { 401 or 403 => "-", 404 => "404", >= 500 => "FAILS", _ => "open" };

    // Enough for a handler to get as far as the things that it names. Unknown fields are ignored where it matters.
    private static string BodyOf(ApiRoute route) => route.Pattern switch
    {
        "/api/v1/chart/data" => """{"datasource": {"id": 1, "type": "table"}, "queries": [{"metrics": ["count"]}]}""",
        "/api/v1/me/recent" => """{"kind": "chart", "id": 1}""",
        _ when route.Handler.Method.GetParameters().Any(input => input.ParameterType.IsAssignableTo(typeof(WriteRequest))) => "{}",
        _ => """
            {"dataset_id": 1, "database_id": 1, "table_name": "t", "column": "a", "params": {}, "filter": "f", "value": "{}",
             "position": {}, "chart": 1, "scopes": [], "text": "t"}
            """,
    };

    // In a new store, the first database, dataset, chart and dashboard all have the id 1.
    private static string PathOf(ApiRoute route, EmbedEntity embed) =>
        Parameter().Replace(route.Pattern, parameter => parameter.Groups[1].Value switch
        {
            _ when parameter.Value.Contains(":guid", StringComparison.Ordinal) => $"{embed.Uuid}",
            "uuid" => $"{embed.Uuid}",
            "field" => "created_by",
            "name" or "column" => "a",
            _ => "1",
        })
        + (route.Handler.Method.GetParameters().Any(input => input.ParameterType == typeof(RisonQuery<int[]>)) ? "?q=!(1)" : "?name=t&text=t&datasource_type=table&datasource_id=1");

    [GeneratedRegex(@"\{\**(\w+)[^}]*\}")]
    private static partial Regex Parameter();
}
