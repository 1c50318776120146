using System.Text.Json.Nodes;
using Oriel.Dashboards.Editing;
using Oriel.Dashboards.Filters;
using Oriel.Queries.Charts;
using Oriel.Server.Access;
using Oriel.Server.Hosting;
using Oriel.Server.Rest;
using Oriel.Server.Routing;
using Oriel.Server.Store;
using Oriel.Server.Viewing;
using DashboardDetail = Oriel.Server.Dashboards.DashboardDetail;

namespace Oriel.Server.Editing;

/// <summary>What the dashboard editor asks about its unsaved draft. None of it stores anything: saving is the ordinary PUT.</summary>
internal sealed class DraftRoutes : IFeature
{
    private const int MaxScopes = 2_000;

    public void MapRoutes(RouteTable routes)
    {
        var draft = routes.Group("/api/v1/dashboard/{dashboard}/draft", Allow.With(Permission.WriteDashboards));
        draft.MapGet("", Start).Summary("A dashboard in the one shape that the editor knows.");
        draft.MapPost("/view", View).Summary("The view of a draft.");
        draft.MapPost("/data", DataAsync).Produces<ChartAnswer>(contentType: ChartLines.ContentType)
            .Summary("The data of a draft's charts under the filters' defaults: a line for each, as soon as it is ready.");
        draft.MapPost("/options", OptionsAsync).Summary("The options of a draft's filter.");
        draft.MapPost("/scopes", Scopes).Summary("Scopes as rules, as the charts that they reach, and in words.");
        draft.MapPost("/text", Text).Summary("Markdown as viewers get it.");
    }

    private static ResultOf<EditableDashboard> Start(string dashboard, Viewer viewer)
    {
        var stored = Owned(viewer, dashboard);
        var model = new OpenDashboard(viewer, stored).Model;
        var charts = viewer.Catalog.Charts.FindAll(stored.ChartIds).Select(chart => viewer.Catalog.Derived(chart, OpenDashboard.Read));
        return new(new(
            new DashboardDetail(stored, viewer),
            EditablePosition.Of(model, JsonNode.Parse(stored.PositionJson) as JsonObject ?? []),
            EditableMetadata.Of(model, JsonNode.Parse(stored.JsonMetadata) as JsonObject ?? [], [.. charts])));
    }

    private static DashboardView View(string dashboard, DraftRequest request, Viewer viewer) =>
        DashboardViews.Of(Open(viewer, dashboard, request));

    private static Task<IResult> DataAsync(
        string dashboard, DraftDataRequest request, Viewer viewer, DashboardData data, CancellationToken ct) =>
        data.StreamAsync(
            Open(viewer, dashboard, request),
            new() { Charts = request.Charts, TimeZone = request.TimeZone, UtcOffset = request.UtcOffset },
            ct);

    private static Task<OptionList> OptionsAsync(
        string dashboard, DraftOptionsRequest request, Viewer viewer, FilterOptions options, CancellationToken ct) =>
        options.LoadAsync(
            Open(viewer, dashboard, request),
            new() { Filter = request.Filter, Search = request.Search, TimeZone = request.TimeZone, UtcOffset = request.UtcOffset },
            ct);

    private static Dictionary<string, ScopeRule> Scopes(string dashboard, DraftScopesRequest request, Viewer viewer)
    {
        if (request.Scopes.Count > MaxScopes)
        {
            throw ApiException.InvalidField("scopes", $"Ask for at most {MaxScopes} at a time.");
        }

        var model = Open(viewer, dashboard, request).Model;
        return request.Scopes.ToDictionary(entry => entry.Key, entry =>
        {
            var scope = entry.Value?.Ticked is { } ticked
                ? SmallestScope.Of(model.Layout, ticked)
                : Scope.Read(new ChartParams(entry.Value?.Scope ?? default));
            var words = ScopeWords.Of(scope, model.Layout, id => model.FindChart(id)?.Name);
            return new ScopeRule(EditableMetadata.Write(scope), scope.ChartsIn(model.Layout), words.Now, words.Later);
        });
    }

    private static ResultOf<string?> Text(string dashboard, DraftText request, Viewer viewer)
    {
        Owned(viewer, dashboard);
        return new(Markup.ToHtml(request.Text));
    }

    private static DashboardEntity Owned(Viewer viewer, string idOrSlug)
    {
        var dashboard = viewer.OpenDashboard(idOrSlug);
        viewer.RequireOwner(dashboard);
        return dashboard;
    }

    // Naming a chart in a draft must not reveal one that the author cannot open.
    private static OpenDashboard Open(Viewer viewer, string idOrSlug, DraftRequest request)
    {
        var stored = Owned(viewer, idOrSlug);
        var charts = viewer.Catalog.Charts.FindAll(Dashboards.DashboardCharts.PlacedIn(request.Position))
            .Where(chart => stored.ChartIds.Contains(chart.Id) || viewer.CanOpen(chart));
        return new OpenDashboard(viewer, new DashboardEntity
        {
            Title = stored.Title,
            PositionJson = request.Position.ToJsonString(),
            JsonMetadata = request.Metadata.ToJsonString(),
            ChartIds = [.. charts.Select(chart => chart.Id)],
        });
    }
}
