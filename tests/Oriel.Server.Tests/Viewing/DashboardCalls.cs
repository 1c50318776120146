using System.Text.Json;
using System.Text.Json.Nodes;
using Oriel.Server.Store;
using Oriel.Server.Tests.Support;

namespace Oriel.Server.Tests.Viewing;

internal static class DashboardCalls
{
    /// <summary>The data route's lines, by chart.</summary>
    public static async Task<Dictionary<int, JsonNode>> LinesAsync(this HttpClient client, DashboardEntity dashboard, object? body = null)
    {
        using var response = await client.PostAsync($"dashboard/{dashboard.Id}/data", JsonCalls.Body(body ?? "{}"));
        var text = await response.Content.ReadAsStringAsync();
        Assert.True(response.IsSuccessStatusCode, text);
        Assert.Equal("application/x-ndjson", response.Content.Headers.ContentType?.MediaType);
        return text.Split('\n', StringSplitOptions.RemoveEmptyEntries)
            .Select(line => JsonNode.Parse(line)!)
            .ToDictionary(line => line.Int("chart_id"));
    }

    public static Task<JsonNode> AskAsync(this HttpClient client, DashboardEntity dashboard, string route, object body, int status = 200) =>
        client.PostJsonAsync($"dashboard/{dashboard.Id}/{route}", body, status);

    public static async Task<string> OptionsAsync(this HttpClient client, DashboardEntity dashboard, object body) =>
        (await client.AskAsync(dashboard, "options", body))["values"]!.ToJsonString(
            new() { Encoder = System.Text.Encodings.Web.JavaScriptEncoder.UnsafeRelaxedJsonEscaping });

    /// <summary>The figure of a chart that counts.</summary>
    public static int Count(this JsonNode line) => line.Int("result.0.data.0.count");

    /// <summary>Such as <c>city applied</c> or <c>age incompatible no_column</c>.</summary>
    public static string[] Indicators(this JsonNode line) =>
        [.. line["filters"]!.AsArray().Select(each => $"{each!["id"]} {each["state"]} {each["reason"]}".TrimEnd())];

    public static Task<ChartEntity> AddCountAsync(this TestServer server, DatasetEntity dataset) =>
        server.AddChartAsync(dataset, "big_number_total", new { metric = "count" });

    public static object Filters(params JsonObject[] filters) => new { native_filter_configuration = filters };

    /// <summary>A filter whose id and name are its column's name. <paramref name="more"/> adds and replaces members.</summary>
    public static JsonObject Filter(DatasetEntity dataset, string column, object? more = null, string type = "select")
    {
        var targets = new[] { new { datasetId = dataset.Id, column = new { name = column } } };
        var filter = JsonSerializer.SerializeToNode(new { id = column, name = column, filterType = $"filter_{type}", targets })!.AsObject();
        foreach (var (name, value) in JsonSerializer.SerializeToNode(more ?? new { })!.AsObject())
        {
            filter[name] = value?.DeepClone();
        }

        return filter;
    }
}
