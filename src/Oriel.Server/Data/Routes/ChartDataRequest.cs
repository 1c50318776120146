using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using Oriel.Queries.Model;
using Oriel.Queries.PostProcessing;
using Oriel.Server.Access;
using Oriel.Server.Rest;
using Oriel.Server.Store;

namespace Oriel.Server.Data.Routes;

/// <summary>Superset's query context, read.</summary>
/// <param name="Format">Null for JSON.</param>
internal sealed record ChartDataRequest(IReadOnlyList<DataRequest> Queries, bool Force, DownloadFormat? Format, string Name)
{
    private const int MaxQueries = 50;

    public static ChartDataRequest Read(JsonElement json, Viewer viewer)
    {
        var body = new JsonFields(json, "the body");
        var form = body.Nested("form_data");
        var dataset = DatasetOf(body.Nested("datasource"), viewer);
        var chart = viewer.Catalog.Charts.Find(form.Count("slice_id")) is { } saved && viewer.CanOpen(saved) ? saved : null;
        var seconds = body["custom_cache_timeout"].ToString() == "-1" ? -1 : body.Count("custom_cache_timeout");
        var queries = QueriesOf(body, ReadType(body.Text("result_type")));
        return new ChartDataRequest(
            [.. queries.Select(query => new DataRequest(dataset, AsDisplayed(query, form)) { Chart = chart, CacheSeconds = seconds })],
            body.Flag("force") ?? false,
            ReadFormat(body.Text("result_format")),
            chart?.Name ?? dataset.Name);
    }

    public static IReadOnlyList<Query> QueriesOf(JsonFields context, ResultType type)
    {
        var axis = context.Nested("form_data")["x_axis"];
        var label = JsonFields.IsAbsent(axis) || axis.ToString().Length == 0 ? null : QueryItemJson.ReadColumn(axis).Label;
        var queries = context.List("queries", query => QueryJson.Read(query, type, label));
        return queries.Count is > 0 and <= MaxQueries
            ? queries
            : throw JsonFields.Wrong("'queries'", $"a list of 1 to {MaxQueries} queries");
    }

    public static ResultType ReadType(string? code) => code is null ? ResultType.Full : QueryJson.ReadResultType(code);

    public static DownloadFormat? ReadFormat(string? code) => code?.ToLowerInvariant() switch
    {
        null or "json" => null,
        "csv" => DownloadFormat.Csv,
        "xlsx" => DownloadFormat.Xlsx,
        _ => throw JsonFields.Wrong("the format", "json, csv or xlsx"),
    };

    /// <summary>For <c>post_processed</c>, a pivot table's cells are laid out in its rows and columns.</summary>
    public static Query AsDisplayed(Query query, JsonFields form)
    {
        if (query.ResultType != ResultType.PostProcessed || form.Text("viz_type") != "pivot_table_v2" || query.Metrics is not [_, ..])
        {
            return query;
        }

        JsonArray Labels(string key) =>
            [.. form.List(key, QueryItemJson.ReadColumn).Select(column => column.Label)
                .Intersect(query.Columns.Select(column => column.Label)).Select(label => (JsonNode)label)];
        var (rows, columns) = (Labels("groupbyRows"), Labels("groupbyColumns"));
        (rows, columns) = form.Flag("transposePivot") == true ? (columns, rows) : (rows, columns);
        if (rows.Count == 0 || columns.Count == 0)
        {
            return query;
        }

        // Each cell has one value, which the largest leaves exact.
        var cells = new JsonObject(
            query.Metrics.Select(metric => KeyValuePair.Create(metric.Label, (JsonNode?)new JsonObject { ["operator"] = "max" })));
        var pivot = new JsonObject
        {
            ["operation"] = "pivot",
            ["options"] = new JsonObject { ["index"] = rows, ["columns"] = columns, ["aggregates"] = cells },
        };
        return query with
        {
            PostProcessing =
                [.. query.PostProcessing, .. PostStepJson.Read(new JsonArray(pivot, new JsonObject { ["operation"] = "flatten" }))],
        };
    }

    private static DatasetEntity DatasetOf(JsonFields source, Viewer viewer)
    {
        if (!source.Has("id") || source.Text("type") is not (null or "table" or "dataset"))
        {
            throw JsonFields.Wrong("'datasource'", """like {"id": 12, "type": "table"}""");
        }

        var (id, datasets) = (source["id"].ToString(), viewer.Catalog.Datasets);
        var dataset = int.TryParse(id, CultureInfo.InvariantCulture, out var number) ? datasets.Find(number)
            : Guid.TryParse(id, out var uuid) ? datasets.Find(uuid)
            : null;
        return dataset is null ? throw ApiException.NotFound("Datasource does not exist")
            : viewer.CanRead(dataset) ? dataset
            : throw ApiException.Forbidden("You have no access to this dataset. Ask an admin for it.");
    }
}

/// <summary>The body of a request for data, as the API reference describes it.</summary>
/// <param name="Queries">Superset's query objects.</param>
/// <param name="ResultType">full, results, query, samples, drill_detail, post_processed, columns or timegrains.</param>
/// <param name="ResultFormat">json, csv or xlsx.</param>
internal sealed record QueryContextBody(
    DatasourceReference Datasource,
    IReadOnlyList<JsonElement> Queries,
    bool Force = false,
    string? ResultType = null,
    string? ResultFormat = null,
    int? CustomCacheTimeout = null,
    JsonElement? FormData = null);

internal sealed record DatasourceReference(int Id, string Type = "table");
