using System.Text.Json;
using Oriel.Engine.Drivers;
using Oriel.Queries.Compiling;
using Oriel.Queries.Datasets;
using Oriel.Queries.Model;
using Oriel.Queries.RowRules;
using Oriel.Queries.Templating;
using Oriel.Server.Access;
using Oriel.Server.Data;
using Oriel.Server.Rest;
using Oriel.Server.Store;
using Oriel.Sql;
using Oriel.Sql.Statements;
using Oriel.Sql.Tokens;
using Source = Oriel.Server.Data.Source;
using Sources = Oriel.Server.Data.Sources;

namespace Oriel.Server.SqlLab;

/// <summary>One request's script, on the connection and under the row rules of whom it is for.</summary>
internal sealed class LabScript
{
    public const int MaxLength = 200_000;

    private readonly LabRequest request;
    private readonly Dataset parameters;
    private readonly string? madeUpName;

    private LabScript(LabRequest request, Viewer viewer, DatabaseEntity database, Source source, string? madeUpName)
    {
        (this.request, Viewer, Database, Source, this.madeUpName) = (request, viewer, database, source, madeUpName);
        var json = Field.JsonText(Limited(request.TemplateParams, "templateParams"), "templateParams");
        parameters = new Dataset(0, "")
        {
            DatabaseId = database.Id,
            Schema = Schema,
            TemplateParameters = json is null ? null : JsonElement.Parse(json),
        };
    }

    public Viewer Viewer { get; }

    public DatabaseEntity Database { get; }

    public Source Source { get; }

    public string? Schema => Field.NullIfBlank(request.Schema);

    /// <summary>Those of the latest rendering, even if it failed.</summary>
    public QueryTemplates? Templates { get; private set; }

    /// <param name="isPreview">Nothing of the script will reach the database.</param>
    public static async Task<LabScript> OpenAsync(LabRequest request, Viewer caller, Sources sources, bool isPreview, CancellationToken ct)
    {
        // Superset's clients take a 404 to mean that the route is missing.
        var database = caller.Catalog.Databases.Find(request.DatabaseId) is { ExposeInSqlLab: true } found && caller.CanSee(found)
            ? found
            : throw ApiException.Errors(
                400, new ApiError("There is no such database, or it is not open to you in SQL Lab.", "DATABASE_NOT_FOUND_ERROR"));
        Limited(request.Sql, "sql");
        Field.Line(request.Schema ?? "", "schema");
        RequireNoCatalog(request.Catalog);
        var name = Field.NullIfBlank(request.AsUser);
        if (name is not null && !isPreview && !caller.IsAdmin)
        {
            throw ApiException.Forbidden("Only admins can run SQL as another user.");
        }

        var other = name is not null && caller.IsAdmin ? caller.Catalog.FindUser(name) : null;
        var viewer = other is null ? caller : Viewer.ForUser(caller.Catalog, other);
        return new LabScript(request, viewer, database, await sources.OpenAsync(viewer, database, ct), other is null ? name : null);
    }

    public static void RequireNoCatalog(string? catalog)
    {
        if (!string.IsNullOrEmpty(catalog))
        {
            throw ApiException.InvalidField("catalog", "Leave it out, and name the catalog in the SQL: catalog.schema.table.");
        }
    }

    public static string? Limited(string? text, string field) =>
        text?.Length > MaxLength ? throw ApiException.InvalidField(field, $"It is longer than {MaxLength:N0} characters.")
        : text?.Contains('\0', StringComparison.Ordinal) is true ? throw ApiException.InvalidField(field, "It holds a NUL character.")
        : text;

    public ValueTask<SafeSql> RenderAsync(CancellationToken ct) => CompileAsync((sql, _) => sql, ct);

    /// <summary>The statements with row rules, and with nothing that the viewer may not read.</summary>
    public ValueTask<IReadOnlyList<SqlStatement>> StatementsAsync(CancellationToken ct) => CompileAsync<IReadOnlyList<SqlStatement>>(
        (sql, context) => [.. QueryCompiler.Script(sql.Sql, Database.Id, context).Select(RequireLists)], ct);

    /// <summary>What is sent for a run: read-only, unless the database allows more.</summary>
    public async Task<(IReadOnlyList<SqlStatement> Statements, RunOptions Options)> PlanAsync(int limit, CancellationToken ct)
    {
        var statements = await StatementsAsync(ct);
        var writes = statements.Any(statement => !statement.IsReadOnly);
        if ((writes || request.SelectAsCta is true) && !string.IsNullOrWhiteSpace(request.AsUser))
        {
            throw RowGuards.Forbidden("Statements that write cannot be run as another user.", "Clear the user that you are trying.");
        }

        if (writes && !Database.AllowDml)
        {
            // As often as not it is a mistyped SELECT, so the word is named.
            var refused = statements.First(statement => !statement.IsReadOnly);
            var cause = refused.StartsQuery(0) || refused.Tokens.Kind(0) != TokenKind.Word
                ? ""
                : $"'{refused.Tokens.Text(0)}' does not start a query. ";
            throw RowGuards.Forbidden(
                $"{cause}Only statements that read can be run on '{Database.Name}'.",
                "An admin can allow more in the database's settings.");
        }

        var options = new RunOptions { MaxRows = limit, Schema = Schema, Writes = writes || request.SelectAsCta is true };
        var creates = request.SelectAsCta is true && statements.Count > 0;
        return (creates ? [.. statements.SkipLast(1), Creating(statements[^1])] : statements, options);
    }

    private SqlStatement RequireLists(SqlStatement statement)
    {
        Fragments.RequireLists(statement.Tokens, Templates!);
        return statement;
    }

    private SqlStatement Creating(SqlStatement query) => Fragments.Explain("the last statement", () =>
    {
        var kind = (request.CtasMethod ?? "TABLE").ToUpperInvariant();
        if (!(kind switch { "TABLE" => Database.AllowCtas, "VIEW" => Database.AllowCvas, _ => false }) || !Viewer.CanReadAllOf(Database))
        {
            throw RowGuards.Forbidden(
                $"You cannot create that from a query on '{Database.Name}'.",
                "An admin can allow a TABLE or a VIEW in the database's settings.");
        }

        var name = Source.Dialect.QuoteTable(new TableName(Field.Name(request.TmpTableName, "tmp_table_name"), Schema));
        return SqlStatement.Single($"CREATE {kind} {name} AS\n{query.RequireQuery().Text}", Source.Dialect);
    });

    private ValueTask<T> CompileAsync<T>(Func<SafeSql, QueryContext, T> finish, CancellationToken ct)
    {
        var tried = (request.Filters ?? []).OfType<TriedFilter>()
            .Select(filter => new QueryFilter(filter.Col, FilterOperator.In, filter.Val));
        var query = new Query
        {
            Filters = [.. TrialFilters.Of(parameters.TemplateParameters), .. tried],
            TimeRange = Field.NullIfBlank(request.TimeRange),
        };
        var options = new DataOptions
        {
            Schema = Schema,
            UrlParameters = request.UrlParams?.Where(pair => pair.Value is not null).ToDictionary(pair => pair.Key, pair => pair.Value!)
                ?? [],
        };
        return Source.CompileAsync(
            context =>
            {
                context = madeUpName is null ? context : context with { User = new QueryUser { Username = madeUpName } };
                Templates = new Trial(parameters, query, context).Templates(Purpose.Script);
                return finish(Templates.Render(request.Sql, "the SQL"), context);
            },
            options,
            ct);
    }
}
