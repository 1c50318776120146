using System.Text.Json;
using System.Text.Json.Serialization;
using Microsoft.AspNetCore.Mvc;
using Oriel.Engine.Results;
using Oriel.Queries.Model;
using Oriel.Server.Access;
using Oriel.Server.Hosting;
using Oriel.Server.Rest;
using Oriel.Server.Routing;
using Oriel.Server.Store;

namespace Oriel.Server.Data.Routes;

/// <summary>A dataset's raw rows, the values of a column, and the columns that its source has now.</summary>
internal sealed class DatasourceRoutes : IFeature
{
    private const int MaxValues = 10_000;
    private const int MaxPerPage = 10_000;

    public void MapRoutes(RouteTable routes)
    {
        var users = routes.Group("", Allow.With(Permission.ReadDatasets));
        users.MapGet("/api/v1/datasource/table/{id:int}/column/{name}/values", ValuesAsync)
            .Summary("A column's distinct values, in order, under the caller's row rules.");
        users.MapPost("/datasource/samples", SamplesAsync)
            .Summary("A page of a dataset's rows, and how many there are.")
            .WithoutCsrfCheck();
        users.MapGet("/datasource/external_metadata/table/{id:int}", ColumnsAsync)
            .Summary("The columns that a dataset's table or query has now.");
    }

    private static async Task<ResultOf<JsonElement>> ValuesAsync(
        int id, string name, string? search, Viewer viewer, DataService data, CancellationToken ct)
    {
        var dataset = viewer.OpenDataset(id);

        // Routing leaves an escaped slash as it is.
        var known = dataset.Definition().FindColumn(name)
            ?? dataset.Definition().FindColumn(name.Replace("%2F", "/", StringComparison.OrdinalIgnoreCase));
        var column = new NamedColumn(known?.Name ?? throw ApiException.BadRequest($"Column name {name} does not exist"));
        var query = new Query
        {
            Columns = [column],
            Metrics = [],
            OrderBy = [new QueryOrder(column, Ascending: true)],
            Search = string.IsNullOrEmpty(search) ? null : new QuerySearch([column], search),
            RowLimit = MaxValues,
            ApplyFetchValuesPredicate = true,
        };
        var table = await data.TableAsync(viewer, new DataRequest(dataset, query), DataOptions.Default, ct);
        return new(CellJson.ToElement(table.Rows.Select(row => row[0]).ToList()));
    }

    private static async Task<ResultOf<Samples>> SamplesAsync(
        [FromQuery(Name = "datasource_id")] int id,
        int? page,
        [FromQuery(Name = "per_page")] int? perPage,
        bool? force,
        JsonElement? body,
        Viewer viewer,
        DataService data,
        CancellationToken ct)
    {
        var (dataset, number, size) = (viewer.OpenDataset(id), page ?? 1, perPage ?? new QueryLimits().SampleRows);
        if (size is < 1 or > MaxPerPage || number < 1 || (long)number * size > int.MaxValue)
        {
            throw ApiException.BadRequest($"page starts at 1, and per_page is from 1 to {MaxPerPage}.");
        }

        // Only a drill has filters, and an order that makes its pages stable.
        var isDrill = number > 1 || (body is { ValueKind: JsonValueKind.Object } given && given.GetPropertyCount() > 0);
        var query = QueryJson.Read(body ?? default) with
        {
            ResultType = isDrill || page is not null ? ResultType.DrillDetail : ResultType.Samples,
        };
        var options = new DataOptions { Force = force ?? false };
        var rows = data.TableAsync(viewer, new(dataset, query with { RowLimit = size, RowOffset = (number - 1) * size }), options, ct);
        var count = data.TableAsync(viewer, new(dataset, query with { RowLimit = null, RowOffset = 0, IsRowCount = true }), options, ct);
        var tables = await Task.WhenAll(rows, count);
        var names = tables[0].Columns.Select(column => column.Name).ToList();
        return new(new Samples(
            [.. tables[0].Rows.Select(row => names.Zip(row).ToDictionary(cell => cell.First, cell => CellJson.ToElement(cell.Second)))],
            names,
            [.. tables[0].Columns.Select(column => (int)column.Kind)],
            tables[0].Rows.Count,
            Convert.ToInt64(tables[1].Rows[0][0], System.Globalization.CultureInfo.InvariantCulture),
            number,
            size));
    }

    private static async Task<IEnumerable<SourceColumn>> ColumnsAsync(
        int id, Viewer viewer, ColumnDiscovery discovery, CancellationToken ct) =>
        (await discovery.DiscoverAsync(viewer, viewer.OpenDataset(id), ct)).Select(SourceColumn.Of);
}

internal sealed record Samples(
    IReadOnlyList<Dictionary<string, JsonElement>> Data,
    IReadOnlyList<string> Colnames,
    IReadOnlyList<int> Coltypes,
    int Rowcount,
    long TotalCount,
    int Page,
    int PerPage);

internal sealed record SourceColumn(
    string Name, string ColumnName, string? Type, [property: JsonPropertyName("longType")] string? LongType, bool IsDttm)
{
    public static SourceColumn Of(StoredColumn column) =>
        new(column.ColumnName, column.ColumnName, column.Type, column.Type, column.IsDttm);
}
