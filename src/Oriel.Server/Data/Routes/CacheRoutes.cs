using System.Globalization;
using System.Text.Json;
using Oriel.Queries.Model;
using Oriel.Server.Access;
using Oriel.Server.Hosting;
using Oriel.Server.Rest;
using Oriel.Server.Routing;
using Oriel.Server.Store;

namespace Oriel.Server.Data.Routes;

internal sealed class CacheRoutes : IFeature
{
    public void AddServices(IServiceCollection services) => services.AddSingleton<WarmUp>();

    public void MapRoutes(RouteTable routes)
    {
        var cache = routes.Group("/api/v1", Allow.With(Permission.ManageCache));
        cache.MapPost("/cachekey/invalidate", InvalidateAsync)
            .Summary("Ends the use of datasets' cached results and rollups. Unknown names are ignored.");
        cache.MapPut("/chart/warm_up_cache", WarmChartAsync)
            .Summary("Runs a chart's queries afresh and caches them, with a dashboard's default filters if one is named.");
        cache.MapPut("/dataset/warm_up_cache", WarmDatasetAsync).Summary("Warms every chart of a dataset.");
        cache.MapPut("/dashboard/{idOrSlug}/warm_up_cache", WarmDashboardAsync)
            .Summary("Warms a dashboard for the caller, for given guests or for every tenant.");
    }

    private static async Task<Microsoft.AspNetCore.Http.HttpResults.Created> InvalidateAsync(
        InvalidateRequest request, Catalog catalog, Invalidations invalidations, CancellationToken ct)
    {
        var byId = (request.DatasourceUids ?? [])
            .Select(uid => int.TryParse(uid?.Split("__")[0], CultureInfo.InvariantCulture, out var id) ? id : 0);
        var byName = (request.Datasources ?? []).OfType<NamedDatasource>().SelectMany(named => Named(catalog, named.DatabaseName, named.DatasourceName)
            .Where(dataset =>
                (named.Schema is null || named.Schema == dataset.Schema) && (named.Catalog is null || named.Catalog == dataset.Catalog)));
        await invalidations.OfDatasetsAsync(byId.Concat(byName.Select(dataset => dataset.Id)), ct);
        foreach (var id in request.DatabaseIds ?? [])
        {
            await invalidations.OfDatabaseAsync(id, ct);
        }

        return TypedResults.Created();
    }

    private static Task<ResultOf<List<Warmed>>> WarmChartAsync(
        WarmChartRequest request, Viewer viewer, WarmUp warmUp, CancellationToken ct) =>
        WarmAsync(warmUp, viewer, [viewer.OpenChart(request.ChartId)], request.DashboardId, request.ExtraFilters, ct);

    private static Task<ResultOf<List<Warmed>>> WarmDatasetAsync(
        WarmDatasetRequest request, Viewer viewer, WarmUp warmUp, CancellationToken ct)
    {
        var ids = Named(viewer.Catalog, request.DbName, request.TableName).Where(viewer.CanRead).Select(dataset => dataset.Id).ToList();
        return ids.Count == 0
            ? throw ApiException.NotFound("The provided table was not found in the provided database")
            : WarmAsync(
                warmUp,
                viewer,
                [.. viewer.Catalog.Charts.Where(chart => ids.Contains(chart.DatasetId))],
                request.DashboardId,
                request.ExtraFilters,
                ct);
    }

    private static async Task<ResultOf<List<Warmed>>> WarmDashboardAsync(
        string idOrSlug, WarmDashboardRequest? request, Viewer viewer, WarmUp warmUp, CancellationToken ct) =>
        new(await warmUp.DashboardAsync(viewer, viewer.OpenDashboard(idOrSlug), request ?? new(), ct));

    private static async Task<ResultOf<List<Warmed>>> WarmAsync(
        WarmUp warmUp, Viewer viewer, List<ChartEntity> charts, int? dashboardId, string? extraFilters, CancellationToken ct)
    {
        var dashboard = dashboardId is null ? null : viewer.OpenDashboard($"{dashboardId}");
        return new(await warmUp.ChartsAsync(viewer, charts, dashboard, ReadFilters(extraFilters), DataOptions.Default, ct));
    }

    private static List<QueryFilter> ReadFilters(string? json)
    {
        try
        {
            return string.IsNullOrWhiteSpace(json) ? [] : [.. JsonElement.Parse(json).EnumerateArray().Select(QueryItemJson.ReadFilter)];
        }
        catch (Exception fault) when (fault is JsonException or InvalidOperationException)
        {
            throw ApiException.InvalidField("extra_filters", "JSON text with a list of filters is required.");
        }
    }

    private static IEnumerable<DatasetEntity> Named(Catalog catalog, string? database, string? name) =>
        catalog.Datasets.Where(dataset => dataset.Name == name && catalog.Databases[dataset.DatabaseId].Name == database);
}

/// <param name="DatasourceUids">Such as <c>12__table</c>.</param>
/// <param name="DatabaseIds">Databases whose every dataset is meant.</param>
internal sealed record InvalidateRequest(
    IReadOnlyList<string?>? DatasourceUids = null,
    IReadOnlyList<NamedDatasource?>? Datasources = null,
    IReadOnlyList<int>? DatabaseIds = null);

internal sealed record NamedDatasource(
    string? DatabaseName = null, string? DatasourceName = null, string? Schema = null, string? Catalog = null);

internal sealed record WarmChartRequest(int ChartId, int? DashboardId = null, string? ExtraFilters = null);

internal sealed record WarmDatasetRequest(string DbName, string TableName, int? DashboardId = null, string? ExtraFilters = null);
