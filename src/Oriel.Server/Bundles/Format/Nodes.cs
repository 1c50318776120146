using System.Globalization;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Oriel.Server.Bundles.Format;

/// <summary>Reads JSON of which nothing is certain: a value of another shape counts as absent.</summary>
internal static partial class Nodes
{
    private static readonly JsonSerializerOptions Plain = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    public static JsonNode? At(this JsonNode? node, string key) => (node as JsonObject)?[key];

    public static string? AsText(this JsonNode? node) =>
        node?.GetValueKind() is JsonValueKind.String or JsonValueKind.Number ? node.ToString() : null;

    public static int? AsId(this JsonNode? node) => int.TryParse(node.AsText(), CultureInfo.InvariantCulture, out var id) ? id : null;

    public static Guid? AsUuid(this JsonNode? node) => Guid.TryParse(node.AsText(), out var uuid) ? uuid : null;

    public static IEnumerable<JsonNode> Items(this JsonNode? node) => (node as JsonArray ?? []).OfType<JsonNode>();

    public static JsonObject Copy(this JsonObject node) => (JsonObject)node.DeepClone();

    public static JsonArray ListOf(IEnumerable<string> texts) => [.. texts.Select(text => JsonValue.Create(text))];

    /// <summary>Older exports hold JSON inside text. Text that is not JSON is returned as it is.</summary>
    public static JsonNode? Unwrap(this JsonNode? node) =>
        node?.GetValueKind() == JsonValueKind.String ? Parse(node.ToString()) : node?.DeepClone();

    /// <summary>Blank text gives null, and text that is not JSON gives itself.</summary>
    public static JsonNode? Parse(string? text)
    {
        try
        {
            return string.IsNullOrWhiteSpace(text) ? null : ParseStrictly(text);
        }
        catch (JsonException)
        {
            return text;
        }
    }

    /// <summary>Of two equal keys the last one counts, as in Python, whose NaN and Infinity are read as null.</summary>
    public static JsonNode? ParseStrictly(string text)
    {
        if (text.Contains("NaN", StringComparison.Ordinal) || text.Contains("Infinity", StringComparison.Ordinal))
        {
            text = TextOrNotFinite().Replace(text, found => found.Value[0] == '"' ? found.Value : "null");
        }

        using var document = JsonDocument.Parse(
            text, new JsonDocumentOptions { MaxDepth = BundleLimits.Depth, AllowTrailingCommas = true });
        try
        {
            return Build(document.RootElement);
        }
        catch (InvalidOperationException error)
        {
            throw new JsonException("The text holds half a surrogate pair.", error);
        }
    }

    public static string ToText(this JsonNode node) => node.ToJsonString(Plain);

    public static JsonNode? Sorted(this JsonNode? node) => node switch
    {
        JsonObject members => new JsonObject(members
            .OrderBy(member => member.Key, StringComparer.Ordinal)
            .Select(member => KeyValuePair.Create(member.Key, member.Value.Sorted()))),
        JsonArray items => new JsonArray([.. items.Select(Sorted)]),
        _ => node?.DeepClone(),
    };

    /// <summary>The node and everything in it. What the caller changes in a node is seen when its children are visited.</summary>
    public static IEnumerable<JsonNode> Descendants(this JsonNode? node)
    {
        var waiting = new Stack<JsonNode?>([node]);
        while (waiting.TryPop(out var next))
        {
            if (next is null)
            {
                continue;
            }

            yield return next;
            foreach (var child in (next is JsonObject members ? members.Select(member => member.Value) : next.Items()).Reverse())
            {
                waiting.Push(child);
            }
        }
    }

    [GeneratedRegex(@"""(?:[^""\\]|\\.)*(?:""|\\?\z)|NaN|-?Infinity", RegexOptions.Singleline | RegexOptions.NonBacktracking)]
    private static partial Regex TextOrNotFinite();

    private static JsonNode? Build(JsonElement element)
    {
        switch (element.ValueKind)
        {
            case JsonValueKind.Object:
                var members = new JsonObject();
                foreach (var member in element.EnumerateObject())
                {
                    members[member.Name] = Build(member.Value);
                }

                return members;
            case JsonValueKind.Array:
                return new JsonArray([.. element.EnumerateArray().Select(Build)]);
            case JsonValueKind.String:
                return element.GetString();
            default:
                return JsonValue.Create(element.Clone());
        }
    }
}
