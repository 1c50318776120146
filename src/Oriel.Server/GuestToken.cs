using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using Oriel.Server.Guests;

namespace Oriel.Server;

/// <summary>What one viewer of an embedded dashboard may see. Sign it in your back end and hand the result to the page.</summary>
/// <example><code>new GuestToken(embedId) { Username = "acme", RowRules = [new("tenant_id = 7")] }.Sign(secret)</code></example>
/// <param name="Dashboards">Embed uuids, or dashboard ids as text.</param>
public sealed record GuestToken(params IReadOnlyList<string> Dashboards)
{
    public string? Username { get; init; }

    public string? FirstName { get; init; }

    public string? LastName { get; init; }

    /// <summary>Values for row rules, templates and tenant routes.</summary>
    public Dictionary<string, object?> Attributes { get; init; } = [];

    public IReadOnlyList<GuestRowRule> RowRules { get; init; } = [];

    public TimeSpan Lifetime { get; init; } = TimeSpan.FromMinutes(5);

    /// <param name="secret">The server's <c>Oriel:GuestTokens:Secret</c>.</param>
    /// <param name="audience">The server's <c>Oriel:GuestTokens:Audience</c>, if that is set.</param>
    public string Sign(string secret, string? audience = null)
    {
        ArgumentException.ThrowIfNullOrEmpty(secret);
        audience ??= GuestTokenOptions.DefaultAudience;
        return GuestTokens.Sign(Claims(), Encoding.UTF8.GetBytes(secret), audience, DateTimeOffset.UtcNow, Lifetime);
    }

    internal JsonObject Claims() => new()
    {
        ["user"] = WithoutNulls(new()
        {
            ["username"] = Username,
            ["first_name"] = FirstName,
            ["last_name"] = LastName,
            ["attributes"] = Attributes.Count == 0 ? null : JsonSerializer.SerializeToNode(Attributes),
        }),
        ["resources"] = new JsonArray([.. Dashboards.Select(id => new JsonObject { ["type"] = "dashboard", ["id"] = id })]),
        ["rls_rules"] = new JsonArray(
            [.. RowRules.Select(rule => WithoutNulls(new() { ["clause"] = rule.Clause, ["dataset"] = rule.Dataset }))]),
    };

    private static JsonObject WithoutNulls(Dictionary<string, JsonNode?> members) => new(members.Where(member => member.Value is not null));
}
