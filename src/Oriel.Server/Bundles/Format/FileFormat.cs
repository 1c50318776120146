using System.Reflection;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Oriel.Server.Bundles.Format;

/// <summary>A key of a bundle's file, and the property that stores it.</summary>
internal sealed record Field(string Key, string Property, FieldTraits Traits = FieldTraits.None);

[Flags]
internal enum FieldTraits
{
    None = 0,
    Required = 1,

    /// <summary>The property holds JSON text; the file holds the value itself, or in older exports, that text.</summary>
    Json = 2,

    /// <summary>JSON that has to be an object.</summary>
    Map = 4 | Json,

    /// <summary>JSON that stays text in the file.</summary>
    JsonText = 8 | Json,

    /// <summary>Written only when it is set: versions of Superset that lack a key refuse it.</summary>
    Recent = 16,
}

/// <summary>Copies between a file's keys and an object's properties, both ways from one list, so that neither can forget a key.</summary>
internal sealed class FileFormat<T>(Func<T> create, params Field[] fields)
    where T : class
{
    private readonly T defaults = create();
    private readonly (Field Field, PropertyInfo Property)[] members =
        [.. fields.Select(field => (field, typeof(T).GetProperty(field.Property)!))];

    public T Create() => create();

    /// <summary>Sets every property, and returns the keys that have none. Throws <see cref="FormatException"/>.</summary>
    public JsonObject Read(JsonObject content, T target)
    {
        var others = content.Copy();
        foreach (var (field, property) in members)
        {
            var value = content[field.Key] is { } node ? Convert(field, property.PropertyType, node) : null;
            if (field.Traits.HasFlag(FieldTraits.Required) && string.IsNullOrWhiteSpace(value as string))
            {
                throw new FormatException($"'{field.Key}' is missing or empty. Add it.");
            }

            property.SetValue(target, value ?? property.GetValue(defaults));
            others.Remove(field.Key);
        }

        return others;
    }

    public JsonObject Write(T source, JsonObject? others = null)
    {
        var content = others ?? [];
        foreach (var (field, property) in members)
        {
            var value = property.GetValue(source);
            if (!field.Traits.HasFlag(FieldTraits.Recent) || !Equals(value, property.GetValue(defaults)))
            {
                content[field.Key] = value switch
                {
                    string json when field.Traits.HasFlag(FieldTraits.JsonText) => (Nodes.Parse(json) as JsonObject).Sorted()?.ToText(),
                    string json when field.Traits.HasFlag(FieldTraits.Json) => Nodes.Parse(json),
                    string text => text,
                    bool flag => flag,
                    _ => (int?)value,
                };
            }
        }

        return content;
    }

    private static object? Convert(Field field, Type type, JsonNode node)
    {
        FormatException Wrong(string expected) => new($"'{field.Key}' must be {expected}.");

        if (field.Traits.HasFlag(FieldTraits.Json))
        {
            return node.Unwrap() switch
            {
                null => null,
                not JsonObject when field.Traits.HasFlag(FieldTraits.Map) => throw Wrong("a map of keys and values, or such a map in JSON"),
                JsonValue text when text.GetValueKind() == JsonValueKind.String => text.ToString(),
                var value => value.ToText(),
            };
        }

        if (type == typeof(string))
        {
            return node.AsText() ?? throw Wrong("text. Put it in quotes");
        }

        var word = node is JsonValue ? node.ToString().Trim().ToUpperInvariant() : "?";
        if (word.Length == 0)
        {
            return null;
        }

        if (type == typeof(bool))
        {
            return word is "TRUE" or "1" || (word is "FALSE" or "0" ? false : throw Wrong("true or false"));
        }

        return node.AsId() ?? throw Wrong("a whole number");
    }
}
