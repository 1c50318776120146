using System.Text.Json;
using Oriel.Queries.Charts;
using Oriel.Server.Access;
using Oriel.Server.Data;
using Oriel.Server.Hosting;
using Oriel.Server.Rest;
using Oriel.Server.Routing;
using Oriel.Server.Store;

namespace Oriel.Server.Viewing;

/// <summary>All that the dashboard page asks for, the same for users and guests.</summary>
internal sealed class ViewingRoutes : IFeature
{
    public void AddServices(IServiceCollection services) => services
        .AddSingleton<DashboardData>()
        .AddSingleton<IDashboardQueries>(provider => provider.GetRequiredService<DashboardData>())
        .AddSingleton<FilterOptions>()
        .AddSingleton<ChartDrills>();

    public void MapRoutes(RouteTable routes)
    {
        var group = routes.Group("/api/v1/dashboard/{dashboard}", Allow.Viewers);

        // These change nothing, and another site cannot send JSON or read the answer. So a page need not wait for a CSRF token.
        ApiRoute Ask(string pattern, Delegate handler) =>
            group.MapPost(pattern, handler).WithoutCsrfCheck().WithBodyLimit(ViewerRequest.MaxBytes);

        group.MapGet("/view", View).Summary("The layout, charts and filters of a dashboard, ready to show.");
        Ask("/data", DataAsync).Produces<ChartAnswer>(contentType: ChartLines.ContentType)
            .Summary("The data of a dashboard's charts under some filters: a line for each chart, as soon as it is ready.");
        Ask("/options", OptionsAsync).Summary("A filter's values, narrowed by the filters above it and by a search.");
        Ask("/settle", SettleAsync).Summary("The filter values that must follow a change, and those that default to their first option.");
        Ask("/charts/{chart:int}/drill", DrillAsync).Produces<DrillAnswer>()
            .Summary("The rows behind a point of a chart, or that point by another column.");
        Ask("/charts/{chart:int}/download", DownloadAsync).Produces<Stream>(contentType: "text/csv").Audited("downloaded")
            .Summary("A chart's data under the dashboard's filters, or a drill's, with format=csv or xlsx.");
        routes.Group("/api/v1/dashboard/{dashboard}", Allow.With(Permission.ReadCharts))
            .MapPost("/charts/{chart:int}/settings", FilteredChart.OfAsync).WithBodyLimit(ViewerRequest.MaxBytes)
            .Summary("A chart's settings with the dashboard's filters written into them, to go on from in Explore.");
    }

    private static DashboardView View(string dashboard, Viewer viewer) => DashboardViews.Of(OpenDashboard.Of(viewer, dashboard));

    private static Task<IResult> DataAsync(
        string dashboard, DashboardRequest? request, Viewer viewer, DashboardData data, CancellationToken ct) =>
        data.StreamAsync(OpenDashboard.Of(viewer, dashboard), request ?? new(), ct);

    private static Task<OptionList> OptionsAsync(
        string dashboard, OptionsRequest request, Viewer viewer, FilterOptions options, CancellationToken ct) =>
        options.LoadAsync(OpenDashboard.Of(viewer, dashboard), request, ct);

    private static Task<SettledFilters> SettleAsync(
        string dashboard, SettleRequest request, Viewer viewer, FilterOptions options, CancellationToken ct) =>
        options.SettleAsync(OpenDashboard.Of(viewer, dashboard), request, ct);

    private static Task DrillAsync(
        string dashboard, int chart, DrillRequest request, Viewer viewer, ChartDrills drills, HttpContext http) =>
        drills.DrillAsync(http, OpenDashboard.Of(viewer, dashboard), chart, request);

    private static Task DownloadAsync(
        string dashboard, int chart, string? format, DrillRequest request, Viewer viewer, ChartDrills drills, HttpContext http) =>
        drills.DownloadAsync(http, OpenDashboard.Of(viewer, dashboard), chart, request, format switch
        {
            null or "csv" => DownloadFormat.Csv,
            "xlsx" => DownloadFormat.Xlsx,
            _ => throw ApiException.InvalidField("format", "Must be csv or xlsx."),
        });
}

/// <summary>The drill route's answer, as the API reference describes it.</summary>
/// <param name="View">Left out for rows, whose second result is their count.</param>
/// <param name="DownloadLimit">The most rows that a download of it holds.</param>
internal sealed record DrillAnswer(int ChartId, ChartView? View, int DownloadLimit, IReadOnlyList<JsonElement> Result);
