using System.Text;
using System.Text.Json;
using Oriel.Queries.Model;
using Oriel.Sql;

namespace Oriel.Engine.Drivers.Trino;

/// <summary>Trino and Presto, whose protocols differ in little but the prefix of their headers.</summary>
internal sealed class TrinoDriver : Driver
{
    public override string Dialect => "trino";

    public override string CatalogsSql => "SHOW CATALOGS";

    // Presto has no current_schema.
    public override string DefaultSchemaSql(DatabaseUri uri) =>
        $"SELECT {SqlDialect.Get(Dialect).Literal(uri.Database?.Split('/', 2).ElementAtOrDefault(1))}";

    public override Func<CancellationToken, Task<Session>> Prepare(DatabaseUri uri, DatabaseFiles files)
    {
        uri.AllowOptions(
            "http_scheme", "protocol", "verify", "access_token", "source", "client_tags", "session_properties", "connect_timeout");
        var credentials = uri.Option("access_token") is { } token ? $"Bearer {token}"
            : uri.Password is null ? null
            : $"Basic {Convert.ToBase64String(Encoding.UTF8.GetBytes($"{uri.User}:{uri.Password}"))}";
        var scheme = uri.Option("http_scheme") ?? uri.Option("protocol")
            ?? (credentials is not null || uri.Port is 443 or 8443 ? "https" : "http");
        if (scheme is not ("http" or "https") || Uri.CheckHostName(uri.RequireHost()) == UriHostNameType.Unknown)
        {
            throw new QueryException("The URI needs a host's name, and an http_scheme of http or https.");
        }

        var path = uri.Database?.Split('/', 2) ?? [];
        var headers = new Dictionary<string, string?>
        {
            ["User"] = uri.User ?? "oriel",
            ["Source"] = uri.Option("source") ?? "oriel",
            ["Client-Tags"] = uri.Option("client_tags") is ['[', ..] tags
                ? string.Join(',', Read<string[]>(tags, "client_tags"))
                : uri.Option("client_tags"),
            ["Catalog"] = path.ElementAtOrDefault(0),
            ["Schema"] = path.ElementAtOrDefault(1),
            ["Time-Zone"] = "UTC",
            ["Client-Capabilities"] = "PARAMETRIC_DATETIME",
            ["Transaction-Id"] = "NONE",
        };
        var properties = Read<Dictionary<string, JsonElement>>(uri.Option("session_properties") ?? "{}", "session_properties")
            .ToDictionary(property => property.Key, property => Uri.EscapeDataString(
                property.Value.ValueKind == JsonValueKind.String ? property.Value.GetString()! : property.Value.GetRawText()));
        var address = new UriBuilder(scheme, uri.Host, uri.Port ?? (scheme == "https" ? 443 : 8080), "/v1/statement").Uri;
        var server = new TrinoServer(address, uri.Scheme == "presto", credentials, headers, properties);
        var (verifies, patience) = (uri.Flag("verify") ?? true, uri.Seconds("connect_timeout") ?? ConnectSeconds);
        return _ => Task.FromResult<Session>(new TrinoSession(server, WebClients.Create(patience, verifies), SqlDialect.Get(Dialect)));
    }

    private static T Read<T>(string json, string option)
    {
        try
        {
            return JsonSerializer.Deserialize<T>(json) ?? throw new JsonException();
        }
        catch (JsonException)
        {
            throw new QueryException($"The URI's option '{option}' is not the JSON that it should be.");
        }
    }
}

/// <param name="Properties">Session properties, escaped for a header.</param>
internal sealed record TrinoServer(
    Uri Address,
    bool IsPresto,
    string? Credentials,
    IReadOnlyDictionary<string, string?> Headers,
    IReadOnlyDictionary<string, string> Properties)
{
    /// <summary>Of the protocol's headers.</summary>
    public string Prefix => IsPresto ? "X-Presto-" : "X-Trino-";
}
