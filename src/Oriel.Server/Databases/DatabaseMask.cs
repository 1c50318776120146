using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Oriel.Server.Rest;

namespace Oriel.Server.Databases;

/// <summary>Hides a connection's secrets behind Superset's mask, and puts the stored ones back when the mask is written.</summary>
internal static partial class DatabaseMask
{
    public const string Mask = "XXXXXXXXXX";

    /// <summary>A secret written as <c>${ENV}</c> stays, since it only names one.</summary>
    public static string Hide(string uri) => Secrets().Replace(uri, secret => Variable().IsMatch(secret.Value) ? secret.Value : Mask);

    /// <summary>The URI with each mask replaced. A stored secret goes only to the server that it was given for.</summary>
    public static string Restore(string uri, string? stored, string field) => Secrets().Replace(uri, secret =>
    {
        if (secret.Value != Mask)
        {
            return secret.Value;
        }

        var known = stored is not null && DestinationOf(stored) == DestinationOf(uri)
            ? Secrets().Matches(stored).FirstOrDefault(other => other.Groups["name"].Value == secret.Groups["name"].Value)
            : null;
        return known?.Value ?? throw ApiException.BrokenRule(field, "Type the password again: none is stored for this server and user.");
    });

    /// <summary>A JSON object with every value masked.</summary>
    public static string? HideJson(string? json) =>
        json is null ? null : Rewrite(JsonNode.Parse(json), null, (_, _) => Mask)?.ToJsonString();

    /// <summary>A JSON object with the values masked whose names suggest a secret.</summary>
    public static string? HideSettings(string? json)
    {
        var settings = string.IsNullOrWhiteSpace(json) ? null : JsonNode.Parse(json);
        Bundles.Format.Secrets.MaskSettings(settings);
        return settings?.ToJsonString();
    }

    public static string? RestoreJson(JsonObject? given, string? stored) => Rewrite(
        given,
        stored is null ? null : JsonNode.Parse(stored),
        (value, known) => (value?.ToString() == Mask ? known : value)?.DeepClone())?.ToJsonString();

    private static JsonNode? Rewrite(JsonNode? node, JsonNode? stored, Func<JsonNode?, JsonNode?, JsonNode?> leaf) =>
        node is JsonObject members
        ? new JsonObject(members.Select(member =>
            KeyValuePair.Create(member.Key, Rewrite(member.Value, (stored as JsonObject)?[member.Key], leaf))))
        : leaf(node, stored);

    // Drivers also take the server from the query, as in ?host=.
    private static string DestinationOf(string uri) =>
        string.Join(' ', Destination().Matches(Secrets().Replace(uri, "")).Select(part => part.Value));

    [GeneratedRegex(@"^[^:/]+://[^/?]*|(?<=[?&])(host|hostaddr|server|port|unix_socket)=[^&]*", RegexOptions.IgnoreCase)]
    private static partial Regex Destination();

    // The password, even with an unescaped '@' in it, and the value of any query parameter whose name suggests a secret.
    [GeneratedRegex(
        @"(?<=^[^:/]+://[^:/]*:)(?!@)[^@]*(@[^@?]*(?=@))*(?=@)|(?<=[?&](?<name>[\w.-]{0,40}(pass|pwd|secret|token|key|credential|odbc_connect)[\w.-]{0,40})=)[^&]+",
        RegexOptions.IgnoreCase)]
    private static partial Regex Secrets();

    [GeneratedRegex(@"^\$\{\w+\}$")]
    private static partial Regex Variable();
}
