using System.Buffers;
using Oriel.Dashboards;
using Oriel.Dashboards.Filtering;
using Oriel.Queries.Charts;
using Oriel.Server.Data;
using Oriel.Server.Rest;

namespace Oriel.Server.Viewing;

/// <summary>Drills into one of a dashboard's charts, or downloads it, under all of the dashboard's filters.</summary>
internal sealed class ChartDrills(DataService data, Downloads downloads)
{
    /// <summary>More can be downloaded.</summary>
    public const int MaxRowsShown = 1000;

    /// <summary>Answers a <see cref="DrillAnswer"/>.</summary>
    public async Task DrillAsync(HttpContext http, OpenDashboard open, int chartId, DrillRequest request)
    {
        var (visit, chart, drilled, columns) = await FollowAsync(open, chartId, request, http.RequestAborted);
        var queries = drilled.Build(columns);
        if (drilled.RowsOf is not null)
        {
            queries = [queries[0] with { RowLimit = MaxRowsShown }, queries[0] with { IsRowCount = true }];
        }

        var results = await Task.WhenAll(data.Start(open.Viewer, visit.Requests(chart, queries), visit.Options, http.RequestAborted));
        var view = drilled.RowsOf is null ? drilled.Chart.View(drilled.Dataset) : null;
        http.Response.ContentType = "application/json";
        var body = http.Response.BodyWriter;
        ChartLines.WritePart(body, """{"chart_id":"""u8, chartId);
        ChartLines.WritePart(body, ""","view":"""u8, view);
        ChartLines.WritePart(body, ""","download_limit":"""u8, downloads.MaxRows(DownloadFormat.Csv));
        ChartLines.WriteResults(body, results);
        body.Write("}"u8);
    }

    public async Task DownloadAsync(HttpContext http, OpenDashboard open, int chartId, DrillRequest request, DownloadFormat format)
    {
        var (visit, chart, drilled, columns) = await FollowAsync(open, chartId, request, http.RequestAborted);
        var queries = (drilled with { Input = drilled.Input with { IsDownload = true } }).Build(columns);
        if (drilled.RowsOf is not null)
        {
            // The compiler cuts this to the limit for downloads.
            queries = [queries[0] with { RowLimit = int.MaxValue }];
        }

        await downloads.SendAsync(http, open.Viewer, visit.Requests(chart, queries), visit.Options, format, chart.Name);
    }

    private async Task<Drilled> FollowAsync(OpenDashboard open, int chartId, DrillRequest request, CancellationToken ct)
    {
        var chart = open.Chart(chartId);
        var visit = await Visit.BeginAsync(data, open, request, ct);
        var input = visit.FiltersOf(chart).Input with { Table = request.TableOf(chartId) };
        var path = request.Path.OfType<DrillStep>().ToList();
        var columns = open.DrillColumns(open.Viewer.Catalog.Datasets[chart.Dataset!.Id]).ConvertAll(DrillColumn.Of);
        if (path.Count > 0 && columns.Count == 0)
        {
            throw ApiException.Forbidden("This dashboard does not let you drill into this chart.");
        }

        var dimensions = columns.Where(column => column.IsDimension).Select(column => column.Name);
        return path.Select(step => step.By).OfType<string>().Except(dimensions).FirstOrDefault() is { } other
            ? throw SavedChart.NotInChart(other)
            : new(visit, chart, new ChartQueries(chart.Saved, chart.Dataset, input).Follow(path), columns.ConvertAll(each => each.Name));
    }

    private sealed record Drilled(Visit Visit, DashboardChart Chart, ChartQueries Queries, List<string> Columns);
}
