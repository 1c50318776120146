using System.Text.Json;
using System.Text.Json.Nodes;
using Oriel.Server.Dashboards;

namespace Oriel.Server.Editing;

internal sealed record EditableDashboard(DashboardDetail Dashboard, JsonObject Position, JsonObject Metadata);

internal record DraftRequest
{
    public required JsonObject Position { get; init; }

    public JsonObject Metadata { get; init; } = [];

    /// <inheritdoc cref="Viewing.ViewerRequest.TimeZone"/>
    public string? TimeZone { get; init; }

    /// <inheritdoc cref="Viewing.ViewerRequest.UtcOffset"/>
    public int? UtcOffset { get; init; }
}

/// <param name="Charts">Left out, all are meant.</param>
internal sealed record DraftDataRequest(IReadOnlyList<int>? Charts = null) : DraftRequest;

internal sealed record DraftOptionsRequest(string Filter, string? Search = null) : DraftRequest;

/// <param name="Scopes">Under keys of the caller's choice, which the answer repeats.</param>
internal sealed record DraftScopesRequest(Dictionary<string, ScopeQuestion?> Scopes) : DraftRequest;

/// <summary>A stored <c>{rootPath, excluded}</c>, or the ticked charts to find the smallest one for.</summary>
internal sealed record ScopeQuestion(JsonElement? Scope = null, HashSet<int>? Ticked = null);

internal sealed record ScopeRule(JsonObject Scope, HashSet<int> Ticked, string Now, string Later);

internal sealed record DraftText(string Text);
