using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Oriel.Server.Tests.Support;

/// <summary>Calls that assert the status, showing the body if it differs, and return the JSON. A body is JSON text or any object.</summary>
internal static class JsonCalls
{
    public static Task<JsonNode> GetJsonAsync(this HttpClient client, string path, int status = 200) =>
        client.CallAsync(HttpMethod.Get, path, null, status);

    public static Task<JsonNode> PostJsonAsync(this HttpClient client, string path, object? body, int status = 200) =>
        client.CallAsync(HttpMethod.Post, path, body, status);

    public static Task<JsonNode> PutJsonAsync(this HttpClient client, string path, object? body, int status = 200) =>
        client.CallAsync(HttpMethod.Put, path, body, status);

    public static Task<JsonNode> DeleteJsonAsync(this HttpClient client, string path, int status = 200) =>
        client.CallAsync(HttpMethod.Delete, path, null, status);

    public static StringContent? Body(object? body) =>
        body is null ? null : new(body as string ?? JsonSerializer.Serialize(body), Encoding.UTF8, "application/json");

    /// <summary>The value at a dotted path such as <c>result.0.id</c>.</summary>
    public static JsonNode? At(this JsonNode node, string path) =>
        path.Split('.')
            .Aggregate((JsonNode?)node, (at, step) => at is JsonArray && int.TryParse(step, out var index) ? at[index] : at?[step]);

    public static string Text(this JsonNode node, string path) => node.At(path)?.ToString() ?? throw Missing(node, path);

    public static int Int(this JsonNode node, string path) => node.At(path)?.GetValue<int>() ?? throw Missing(node, path);

    /// <summary>One member of each item of the list at <paramref name="path"/>, as text.</summary>
    public static List<string> Pluck(this JsonNode node, string path, string member) =>
        [.. (node.At(path) ?? throw Missing(node, path)).AsArray().Select(item => item!.Text(member))];

    private static InvalidOperationException Missing(JsonNode node, string path) => new($"There is no {path} in {node.ToJsonString()}");

    private static async Task<JsonNode> CallAsync(this HttpClient client, HttpMethod method, string path, object? body, int status)
    {
        using var request = new HttpRequestMessage(method, path) { Content = Body(body) };
        using var response = await client.SendAsync(request);
        var text = await response.Content.ReadAsStringAsync();
        Assert.True(status == (int)response.StatusCode, $"{method} {path} gave {(int)response.StatusCode}, not {status}: {text}");
        return JsonNode.Parse(text.Length == 0 ? "{}" : text)!;
    }
}
