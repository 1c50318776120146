using System.Text.Json;
using Microsoft.AspNetCore.Mvc;
using Oriel.Queries.Charts;
using Oriel.Queries.Compiling;
using Oriel.Queries.Model;
using Oriel.Server.Access;
using Oriel.Server.Hosting;
using Oriel.Server.Logs;
using Oriel.Server.Rest;
using Oriel.Server.Routing;
using Oriel.Server.Store;
using Oriel.Sql;

namespace Oriel.Server.Data.Routes;

internal sealed class ChartDataRoutes : IFeature
{
    public void MapRoutes(RouteTable routes)
    {
        routes.Group("/api/v1/chart", Allow.With(Permission.ReadCharts)).MapPost("/data", PostAsync)
            .Summary("Runs Superset's query objects on a dataset, and answers with JSON or a file.")
            .Accepts<QueryContextBody>()
            .Produces<ResultOf<IReadOnlyList<JsonElement>>>()
            .WithoutCsrfCheck();
        routes.Group("/api/v1/chart", Allow.Viewers).MapGet("/{id:int}/data", GetAsync)
            .Summary("A saved chart's data, as JSON or a file.")
            .Produces<ResultOf<IReadOnlyList<JsonElement>>>();
    }

    /// <summary>The queries of a saved chart, from its settings or, where those give none, from its saved query context.</summary>
    public static IReadOnlyList<DataRequest> RequestsOf(Viewer viewer, ChartEntity chart, DashboardEntity? through, bool isDownload = false)
    {
        var dataset = viewer.Catalog.Datasets.Find(chart.DatasetId) ?? throw QueryException.ForAnyone("This chart's dataset was deleted.");
        var saved = Saved(viewer, chart);
        var queries = (saved.Problem is not null || !saved.IsSupported) && !string.IsNullOrWhiteSpace(chart.QueryContext)
            ? ChartDataRequest.QueriesOf(new JsonFields(Parse(chart.QueryContext), "the query context"), ResultType.Full)
            : saved.BuildQueries(dataset.Definition(), isDownload ? new ChartInput { IsDownload = true } : null);

        // A saved query context can ask for the SQL, which is not for guests.
        return
        [
            .. queries.Where(query => viewer.SeesSql || query.ResultType != ResultType.Query)
                .Select(query => new DataRequest(dataset, query) { Chart = chart, Through = through }),
        ];
    }

    private static SavedChart Saved(Viewer viewer, ChartEntity chart) =>
        viewer.Catalog.Derived(chart, static (_, row) => SavedChart.Read(row.VizType, row.Params));

    private static async Task<IResult> PostAsync(HttpContext http, Viewer viewer, DataService data)
    {
        var request = http.Request;
        using var reader = new StreamReader(request.Body);
        var text = request.HasFormContentType ? (await request.ReadFormAsync(http.RequestAborted))["form_data"].ToString()
            : request.HasJsonContentType() ? await reader.ReadToEndAsync(http.RequestAborted)
            : "";
        return await AnswerAsync(http, viewer, data, ChartDataRequest.Read(Parse(text), viewer));
    }

    private static async Task<IResult> GetAsync(
        int id,
        string? format,
        string? type,
        bool? force,
        [FromQuery(Name = "filters_dashboard_id")] int? dashboardId,
        HttpContext http,
        Viewer viewer,
        DataService data)
    {
        var (file, resultType) = (ChartDataRequest.ReadFormat(format), ChartDataRequest.ReadType(type));
        var chart = viewer.Catalog.Charts.Find(id);
        var through = chart is null ? null : viewer.GrantedDashboardOf(chart);
        chart = through is null ? viewer.OpenChart(id) : chart!;
        if (!viewer.SeesSql && resultType is not (ResultType.Full or ResultType.Results or ResultType.PostProcessed))
        {
            throw ApiException.Forbidden("Only signed-in users can ask for this type of result.");
        }

        var requests = dashboardId is null
            ? RequestsOf(viewer, chart, through, isDownload: file is not null)
            : await http.RequestServices.GetRequiredService<IDashboardQueries>()
                .ForAsync(viewer, viewer.OpenDashboard($"{dashboardId}"), id, http.RequestAborted);
        if (requests.Count == 0)
        {
            throw ApiException.BadRequest("This chart has no query, or is not on that dashboard.");
        }

        var form = new JsonFields(Saved(viewer, chart).Params, "the settings");
        var queries = requests.Take(resultType is ResultType.Full or ResultType.Results or ResultType.Query ? requests.Count : 1).Select(request => request with
        {
            Query = resultType == ResultType.Full
                ? request.Query
                : ChartDataRequest.AsDisplayed(request.Query with { ResultType = resultType }, form),
            Through = resultType is ResultType.Samples or ResultType.DrillDetail or ResultType.Columns ? null : request.Through,
            Vet = viewer.User is null ? RefuseChosenNames : null,
        });
        return await AnswerAsync(http, viewer, data, new ChartDataRequest([.. queries], force ?? false, file, chart.Name));
    }

    private static ValueTask RefuseChosenNames(CompiledQuery query)
    {
        const string Message = "A value that chooses a column or table must come from one of a dashboard's filters.";
        return query.ChosenNames.Count == 0 ? default : throw new QueryException(Message) { GuestMessage = Message, IsForbidden = true };
    }

    private static async Task<IResult> AnswerAsync(HttpContext http, Viewer viewer, DataService data, ChartDataRequest request)
    {
        var options = new DataOptions
        {
            Force = request.Force,
            UrlParameters = http.Request.Query.ToDictionary(pair => pair.Key, pair => pair.Value[0] ?? ""),
        };
        var runs = request.Queries.Where(each =>
            each.Query.ResultType is not (ResultType.Query or ResultType.Columns or ResultType.TimeGrains)).ToList();
        if (request.Format is { } format && runs.Count > 0)
        {
            await http.RequestServices.GetRequiredService<Downloads>().SendAsync(http, viewer, runs, options, format, request.Name);
            http.RequestServices.GetRequiredService<AuditLog>().Record(http, "downloaded");
            return Results.Empty;
        }

        var results = new Queue<QueryResult>(await Task.WhenAll(data.Start(viewer, runs, options, http.RequestAborted)));
        var items = new List<byte[][]>();
        foreach (var each in request.Queries)
        {
            items.Add(each.Query.ResultType switch
            {
                ResultType.Query => Json(await SqlAsync(data, viewer, each, options, http.RequestAborted)),
                ResultType.Columns => Json(new { Data = ColumnsOf(viewer.OpenDataset(each.Dataset.Id)) }),
                ResultType.TimeGrains => Json(new { Data = await GrainsAsync(http, viewer, each.Dataset) }),
                ResultType.Results => results.Dequeue().RowParts(),
                _ => results.Dequeue().Parts(),
            });
        }

        return new DataResponse(items);
    }

    private static async Task<object> SqlAsync(
        DataService data, Viewer viewer, DataRequest request, DataOptions options, CancellationToken ct)
    {
        try
        {
            return new { Language = "sql", Query = QueryResult.SqlOf(await data.CompileAsync(viewer, request, options, ct)) };
        }
        catch (QueryException problem) when (!problem.IsForbidden)
        {
            return new { Language = "sql", Error = problem.MessageWithHint };
        }
    }

    private static IEnumerable<object> ColumnsOf(DatasetEntity dataset) =>
        dataset.Definition().Columns.Select(column => new { ColumnName = column.Name, column.VerboseName, Dtype = (int)column.Kind });

    private static async Task<List<object>> GrainsAsync(HttpContext http, Viewer viewer, DatasetEntity dataset)
    {
        var sources = http.RequestServices.GetRequiredService<Sources>();
        var dialect = (await sources.OpenAsync(viewer, viewer.Catalog.Databases[dataset.DatabaseId], http.RequestAborted)).Dialect;
        return [.. TimeGrains.All.Select(grain =>
            new { Name = grain.DisplayName(), Function = dialect.TruncateTime("{col}", grain), Duration = grain.Code() })];
    }

    private static byte[][] Json(object item) => [JsonSerializer.SerializeToUtf8Bytes(item, ApiJson.Options)];

    private static JsonElement Parse(string text)
    {
        try
        {
            return JsonElement.Parse(text);
        }
        catch (JsonException)
        {
            throw ApiException.BadRequest("Request is not JSON");
        }
    }
}
