using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using Oriel.Server.Store;

namespace Oriel.Server.Rest;

/// <summary>Checks of a request's fields. Each returns the value to store, or throws an error that names the field.</summary>
internal static class Field
{
    public const int LongestName = 500;

    public static T Required<T>(T? value, string field)
        where T : class => value ?? throw Missing(field);

    public static T Required<T>(T? value, string field)
        where T : struct => value ?? throw Missing(field);

    /// <summary>One line that is not blank, trimmed.</summary>
    public static string Name(string? value, string field, int longest = LongestName) =>
        Line(Required(value, field), field, longest) is { Length: > 0 } name
            ? name
            : throw ApiException.InvalidField(field, "Field may not be empty.");

    /// <summary>One line, trimmed.</summary>
    public static string Line(string value, string field, int longest = LongestName) => value.Trim() switch
    {
        var line when line.Length > longest => throw ApiException.InvalidField(field, $"Use at most {longest} characters."),
        var line when line.Any(char.IsControl) => throw ApiException.InvalidField(field, "Use one line, without control characters."),
        var line => line,
    };

    /// <summary>A name that no other row has, in any letter case.</summary>
    public static string Unique<T>(string name, T row, CatalogTable<T> table, Func<T, string> nameOf, string field)
        where T : CatalogEntity =>
        table.Any(other => other.Id != row.Id && nameOf(other).Equals(name, StringComparison.OrdinalIgnoreCase))
            ? throw ApiException.BrokenRule(field, $"The name '{name}' is taken.")
            : name;

    /// <summary>For a field of Superset's that Oriel has no use for. Its clients send it, empty, with every save.</summary>
    public static void Unused(bool hasValue, string field, string feature)
    {
        if (hasValue)
        {
            throw ApiException.BrokenRule(field, $"Oriel has no {feature}. Leave this empty.");
        }
    }

    public static string? NullIfBlank(string? value) => string.IsNullOrWhiteSpace(value) ? null : value;

    /// <summary>JSON inside a string, as Superset sends it. Null if it is blank.</summary>
    public static JsonObject? JsonObject(string? json, string field)
    {
        if (string.IsNullOrWhiteSpace(json))
        {
            return null;
        }

        try
        {
            var parsed = JsonNode.Parse(json, documentOptions: new() { AllowDuplicateProperties = false });

            // Only writing it out finds an escape that is not valid Unicode.
            _ = parsed?.ToJsonString();
            return parsed is null or System.Text.Json.Nodes.JsonObject
                ? (JsonObject?)parsed
                : throw ApiException.InvalidField(field, "Must hold a JSON object.");
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            throw ApiException.InvalidField(field, $"Not valid JSON: {error.Message}");
        }
    }

    /// <summary>The text as it was sent, once it is known to hold a JSON object. Null if it is blank.</summary>
    public static string? JsonText(string? json, string field) => JsonObject(json, field) is null ? null : json;

    /// <summary>Checks only what is new, so that an imported oddity does not stop other changes.</summary>
    public static string? JsonText(Clearable<string> json, string? stored, string field) =>
        json.Or(stored) == stored ? stored : JsonText(json.Value, field);

    /// <summary>Ids that all exist, without repeats.</summary>
    public static List<int> Ids<T>(IEnumerable<int> ids, CatalogTable<T> table, string field)
        where T : CatalogEntity =>
        [.. ids.Distinct().Select(id => table.Find(id)?.Id ?? throw ApiException.BrokenRule(field, $"There is none with the id {id}."))];

    /// <summary>An id inside stored JSON, which exports write as a number or as text.</summary>
    public static int? IdIn(JsonNode? node) =>
        node is JsonValue && decimal.TryParse(node.ToString(), NumberStyles.Float, CultureInfo.InvariantCulture, out var id)
            && id is >= 0 and <= int.MaxValue
            ? (int)id
            : null;

    public static int? CacheTimeout(int? seconds) => seconds < -1
        ? throw ApiException.InvalidField("cache_timeout", "Give seconds, or -1 to turn the cache off.")
        : seconds;

    private static ApiException Missing(string field) => ApiException.InvalidField(field, "Missing data for required field.");
}
