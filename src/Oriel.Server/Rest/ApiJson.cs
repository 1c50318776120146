using System.Reflection;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using System.Text.Unicode;

namespace Oriel.Server.Rest;

/// <summary>
/// The API's wire format: snake_case names and enums. A constructor parameter is required unless it is nullable or has a default.
/// </summary>
internal static class ApiJson
{
    public static JsonSerializerOptions Options { get; } = Configure(new JsonSerializerOptions(JsonSerializerDefaults.Web));

    public static JsonSerializerOptions Configure(JsonSerializerOptions options)
    {
        options.PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower;
        options.RespectNullableAnnotations = true;
        options.Encoder = JavaScriptEncoder.Create(UnicodeRanges.All);
        options.Converters.Add(new JsonStringEnumConverter(JsonNamingPolicy.SnakeCaseLower, allowIntegerValues: false));
        options.TypeInfoResolver =
            new DefaultJsonTypeInfoResolver { Modifiers = { RequireNonNullableParameters, MakeWriteRequestsStrict } };
        return options;
    }

    private static void MakeWriteRequestsStrict(JsonTypeInfo type)
    {
        if (!type.Type.IsAssignableTo(typeof(WriteRequest)))
        {
            return;
        }

        if (!type.Properties.Any(property => property.IsExtensionData))
        {
            type.UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow;
        }

        foreach (var property in type.Properties.Where(property => !property.IsRequired && !property.IsExtensionData))
        {
            var absent = property.PropertyType.IsValueType ? Activator.CreateInstance(property.PropertyType) : null;
            property.ShouldSerialize = (_, value) => !Equals(value, absent);
        }
    }

    private static void RequireNonNullableParameters(JsonTypeInfo type)
    {
        foreach (var property in type.Properties.Where(property => !property.IsExtensionData && !property.IsSetNullable))
        {
            var parameter = (type.ConstructorAttributeProvider as ConstructorInfo)?.GetParameters()
                .FirstOrDefault(parameter => parameter.Name == (property.AttributeProvider as MemberInfo)?.Name);
            if (parameter is { HasDefaultValue: false } && property.Set is not null)
            {
                property.IsRequired = true;
            }
        }
    }
}
