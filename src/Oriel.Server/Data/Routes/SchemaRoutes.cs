using System.Text.Json.Serialization;
using Oriel.Engine.Connections;
using Oriel.Engine.Results;
using Oriel.Queries.Model;
using Oriel.Server.Access;
using Oriel.Server.Databases;
using Oriel.Server.Hosting;
using Oriel.Server.Rest;
using Oriel.Server.Routing;
using Oriel.Server.Store;
using Oriel.Server.Tenants;

namespace Oriel.Server.Data.Routes;

/// <summary>Whether a database answers, and what is in it.</summary>
internal sealed class SchemaRoutes : IFeature
{
    public void MapRoutes(RouteTable routes)
    {
        routes.Group("/api/v1/database", Allow.With(Permission.WriteDatabases))
            .MapPost("/test_connection", TestAsync)
            .Summary("Tries a URI. With the name of a stored database, a masked password is the stored one.");
        var read = routes.Group("/api/v1/database/{id:int}", Allow.With(Permission.ReadDatabases));
        read.MapGet("/catalogs", CatalogsAsync).Summary("A database's catalogs, where one connection reaches several.");
        read.MapGet("/schemas", SchemasAsync).Summary("The schemas in which the caller may read something.");
        read.MapGet("/tables", TablesAsync).Summary("The tables and views of a schema that the caller may read.");
        read.MapGet("/table_metadata", ColumnsAsync).Summary("A table's columns.");
    }

    private static async Task<MessageResponse> TestAsync(
        DatabaseRequest request, Viewer viewer, Connector connector, TenantRouter router, CancellationToken ct)
    {
        try
        {
            var stored = viewer.Catalog.Databases.FirstOrDefault(database => database.Name == request.DatabaseName);
            await connector.For(router.Expand(request.UriOver(stored?.Uri, viewer))).TestAsync(ct);
            return MessageResponse.Ok;
        }
        catch (QueryException fault) when (fault is not OverloadException)
        {
            throw ApiException.Errors(422, new ApiError(fault.MessageWithHint, "GENERIC_DB_ENGINE_ERROR"));
        }
    }

    private static async Task<ResultOf<List<string>>> CatalogsAsync(int id, Viewer viewer, Sources sources, CancellationToken ct)
    {
        var database = viewer.OpenDatabase(id);
        var source = await sources.OpenAsync(viewer, database, ct);
        return new(source.Driver.CatalogsSql is { } sql && viewer.CanReadAllOf(database) ? await NamesAsync(source, sql, ct) : []);
    }

    private static async Task<Schemas> SchemasAsync(
        int id, RisonQuery<SchemasQuery> query, Viewer viewer, Sources sources, CancellationToken ct)
    {
        var database = viewer.OpenDatabase(id);
        var source = await sources.OpenAsync(viewer, database, ct);
        var standard = (await NamesAsync(source, source.DefaultSchemaSql, ct)).FirstOrDefault();
        var granted = source.ReadableTables().Select(table => table.Schema ?? standard).ToHashSet();
        var names = await NamesAsync(source, source.Driver.SchemasSql(source.Dialect, Field.NullIfBlank(query.Value.Catalog)), ct);
        names = names.FindAll(name => viewer.CanReadSchema(database, name) || granted.Contains(name));
        return new Schemas(names, names.Find(name => name == standard));
    }

    private static async Task<CountOf<SourceTable>> TablesAsync(
        int id, RisonQuery<TablesQuery> query, Viewer viewer, Sources sources, CancellationToken ct)
    {
        var database = viewer.OpenDatabase(id);
        var source = await sources.OpenAsync(viewer, database, ct);
        var standard = (await NamesAsync(source, source.DefaultSchemaSql, ct)).FirstOrDefault();
        var schema = Field.NullIfBlank(query.Value.SchemaName) ?? standard
            ?? throw ApiException.BadRequest("Name a schema, as in ?q=(schema_name:public).");
        var catalog = Field.NullIfBlank(query.Value.CatalogName);
        var seesAll = catalog is null ? viewer.CanReadSchema(database, schema) : viewer.CanReadAllOf(database);
        var granted = source.ReadableTables()
            .Where(table => table.Catalog == catalog && (table.Schema ?? standard) == schema)
            .Select(table => table.Name)
            .ToHashSet();
        var tables = (await source.QueryAsync(source.Driver.TablesSql(source.Dialect, catalog, schema), ct)).Rows
            .Select(row =>
                new SourceTable(
                    CellText.Of(row[0]), CellText.Of(row[1]).Contains("VIEW", StringComparison.OrdinalIgnoreCase) ? "view" : "table"))
            .Where(table => seesAll || granted.Contains(table.Value))
            .OrderBy(table => table.Value, StringComparer.OrdinalIgnoreCase)
            .ToList();
        return new(tables.Count, tables);
    }

    private static async Task<TableMetadata> ColumnsAsync(
        int id,
        string name,
        string? schema,
        string? catalog,
        Viewer viewer,
        Sources sources,
        ColumnDiscovery discovery,
        CancellationToken ct)
    {
        var database = viewer.OpenDatabase(id);
        var dataset = new DatasetEntity { DatabaseId = id, Name = name, Schema = schema, Catalog = catalog };
        var columns = await discovery.DiscoverAsync(viewer, dataset, ct);
        var dialect = (await sources.OpenAsync(viewer, database, ct)).Dialect;
        var (head, tail) = dialect.Limit(100, 0, isOrdered: false);
        var select =
            $"SELECT {$"{head.Trim()} *".TrimStart()}\nFROM {dialect.QuoteTable(dataset.Definition().Table)}\n{tail.Trim()}".TrimEnd();
        return new TableMetadata(name, [.. columns.Select(SourceColumn.Of)], select);
    }

    private static async Task<List<string>> NamesAsync(Source source, string sql, CancellationToken ct) =>
        [.. (await source.QueryAsync(sql, ct)).Rows.Select(row => row[0]).OfType<string>().Order(StringComparer.OrdinalIgnoreCase)];
}

internal sealed record SchemasQuery(string? Catalog = null);

internal sealed record TablesQuery(string? SchemaName = null, string? CatalogName = null);

/// <param name="DefaultSchema">The one in which a table's bare name is looked for.</param>
internal sealed record Schemas(IReadOnlyList<string> Result, string? DefaultSchema);

/// <param name="Type"><c>table</c> or <c>view</c>.</param>
internal sealed record SourceTable(string Value, string Type);

internal sealed record TableMetadata(
    string Name, IReadOnlyList<SourceColumn> Columns, [property: JsonPropertyName("selectStar")] string SelectStar);
