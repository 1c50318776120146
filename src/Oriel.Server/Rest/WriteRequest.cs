using System.Text.Json;
using System.Text.Json.Serialization;

namespace Oriel.Server.Rest;

/// <summary>The body of a POST or PUT. It refuses unknown fields, and when it is echoed it shows only the fields that were given.</summary>
internal abstract record WriteRequest;

/// <summary>A field that can be left out, which keeps the stored value, or set to null, which clears it.</summary>
[JsonConverter(typeof(ClearableConverterFactory))]
internal readonly record struct Clearable<T>(T? Value, bool IsGiven = true)
{
    public T? Or(T? stored) => IsGiven ? Value : stored;
}

internal sealed class ClearableConverterFactory : JsonConverterFactory
{
    public override bool CanConvert(Type typeToConvert) => true;

    public override JsonConverter CreateConverter(Type typeToConvert, JsonSerializerOptions options) =>
        (JsonConverter)Activator.CreateInstance(typeof(Converter<>).MakeGenericType(typeToConvert.GenericTypeArguments))!;

    private sealed class Converter<T> : JsonConverter<Clearable<T>>
    {
        public override bool HandleNull => true;

        public override Clearable<T> Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
        {
            try
            {
                return new(JsonSerializer.Deserialize<T>(ref reader, options));
            }
            catch (JsonException)
            {
                // A fresh exception gets the field's path; the inner one's starts at the value.
                throw new JsonException();
            }
        }

        public override void Write(Utf8JsonWriter writer, Clearable<T> value, JsonSerializerOptions options) =>
            JsonSerializer.Serialize(writer, value.Value, options);
    }
}

/// <summary>The answer to a POST or PUT: the row's id and version, and the input that was accepted.</summary>
internal sealed record Saved<T>(int Id, Guid Uuid, T Result, int Version)
{
    /// <summary>Something that went wrong without stopping the save.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public string? Warning { get; init; }
}
