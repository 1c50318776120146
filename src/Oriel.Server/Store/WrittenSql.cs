using System.Security.Cryptography;
using System.Text;
using System.Text.Json;

namespace Oriel.Server.Store;

/// <summary>A chart or a dashboard, whose settings can hold SQL that guests run with its authors' rights.</summary>
internal interface IHoldsSql
{
    /// <summary>Who brought in each piece of SQL, by its hash; 0 is the operator. Saving sets it.</summary>
    Dictionary<string, int> SqlAuthors { get; set; }

    /// <summary>The JSON texts that can hold SQL.</summary>
    string?[] Settings();
}

/// <summary>Keeps each piece of SQL with whoever wrote it, so that a later save by an admin does not vouch for it.</summary>
internal static class WrittenSql
{
    public static void Attribute(IHoldsSql asset, int? editorId) => asset.SqlAuthors = asset.Settings()
        .SelectMany(json => PiecesIn(Parse(json)))
        .Select(sql => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(sql)), 0, 16))
        .Distinct()
        .Order(StringComparer.Ordinal)
        .ToDictionary(hash => hash, hash => asset.SqlAuthors.GetValueOrDefault(hash, editorId ?? 0));

    private static JsonElement Parse(string? json)
    {
        try
        {
            return string.IsNullOrWhiteSpace(json) ? default : JsonElement.Parse(json);
        }
        catch (JsonException)
        {
            // What cannot be read is never run.
            return default;
        }
    }

    private static IEnumerable<string> PiecesIn(JsonElement json) => json.ValueKind switch
    {
        JsonValueKind.Array => json.EnumerateArray().SelectMany(PiecesIn),
        JsonValueKind.Object => json.EnumerateObject().SelectMany(member => IsSql(member) ? [$"{member.Value}"] : PiecesIn(member.Value)),
        _ => [],
    };

    // A time column that the dataset lacks is taken for SQL. One word reads no table.
    private static bool IsSql(JsonProperty member) =>
        member is { Name: "sqlExpression" or "where" or "having" or "granularity_sqla", Value.ValueKind: not JsonValueKind.Null }
        && !$"{member.Value}".All(letter => char.IsLetterOrDigit(letter) || letter == '_');
}
