using Oriel.Engine.Caching;
using Oriel.Engine.Connections;
using Oriel.Engine.Drivers;
using Oriel.Engine.Scans;
using Oriel.Queries.Compiling;
using Oriel.Queries.Model;
using Oriel.Queries.Results;
using Oriel.Server.Access;
using Oriel.Server.Store;
using Oriel.Sql;
using Oriel.Sql.Statements;

namespace Oriel.Server.Data;

/// <summary>A database as one viewer reaches it: on their tenant's connection, under their row rules.</summary>
internal sealed class Source(Sources sources, Viewer viewer, DatabaseEntity database, Database connection)
{
    private const int MaxLookups = 20;

    private ResultTable? defaultSchema;

    public SqlDialect Dialect => connection.Dialect;

    public Driver Driver => connection.Driver;

    public string DefaultSchemaSql => connection.DefaultSchemaSql;

    public ScanTarget Target => field ??= new(connection.Key, Dialect, QueryAsync)
    {
        RunToJson = (query, ct) => ObserveAsync(query.Sql, () => connection.QueryAsJsonAsync(query, ct), body => body.RowCount),
    };

    /// <summary>Use it through <see cref="CompileAsync"/>, since compiling with it can ask for look-ups.</summary>
    public QueryContext Context(DataOptions options, DashboardEntity? through = null)
    {
        var now = sources.Clock.GetUtcNow();
        return new QueryContext(
            Dialect, options is { Force: true, IsWarmUp: false } ? now : now.AddTicks(-(now.UtcTicks % TimeSpan.TicksPerMinute)))
        {
            User = viewer.QueryUser,
            RowRules = viewer.RowRules,
            Templates = sources.Templates.For(viewer.Catalog),
            TimeZone = options.TimeZone,
            UrlParameters = options.UrlParameters,
            Limits = options.Limits,
            FindDataset = id =>
                viewer.Catalog.Datasets.Find(id) is { } dataset && viewer.CanRead(dataset, through) ? dataset.Definition() : null,
            MayRead = viewer.IsGuest || viewer.CanReadAllOf(database)
                ? null
                : table => MayRead(viewer, table, Driver.ChoosesSchema ? options.Schema : null),
        };
    }

    /// <summary>Calls <paramref name="compile"/> until it has the answers to all its look-ups.</summary>
    public ValueTask<T> CompileAsync<T>(Func<QueryContext, T> compile, DataOptions options, CancellationToken ct) =>
        AnswerLookupsAsync(
            compile,
            Context(options),
            lookup => CachePolicy.ForLookup(lookup, viewer.Catalog, database, sources.Options.Cache, options),
            ct);

    /// <summary>Compiles a query for the cache, refusing a dataset that the viewer may not read.</summary>
    public async ValueTask<QueryJob> PlanAsync(DataRequest request, DataOptions options, CancellationToken ct)
    {
        if (!viewer.CanRead(request.Dataset, request.Through))
        {
            throw new QueryException("You have no access to this chart's dataset.", "Ask an admin for it.")
            {
                IsForbidden = true,
                GuestMessage = "You have no access to this chart's data.",
            };
        }

        // Invalidating a dataset also reaches those whose templates select from it.
        var used = new List<int>();
        var context = Context(options, request.Through);
        var find = context.FindDataset;
        var authors = request.Authors(viewer.Catalog);
        context = context with
        {
            // Guests have no grants of their own, and a dashboard must not open more to anyone than its authors may read.
            MayRead = viewer.IsGuest && authors.Exists(author => !author.CanReadAllOf(database))
                ? table => authors.TrueForAll(author => author.CanReadAllOf(database) || MayRead(author, table, chosenSchema: null))
                : context.MayRead,
            MayNameDataset = id => viewer.Catalog.Datasets.Find(id) is { } named
                && (id == request.Dataset.Id || viewer.CanRead(named) || authors.TrueForAll(author => author.CanRead(named))),
            FindDataset = id =>
            {
                used.Add(id);
                return find(id);
            },
        };
        QueryJob Job(CompiledQuery query) => CachePolicy.For(query, request, viewer.Catalog, used, sources.Options.Cache, options);

        var dataset = request.Dataset.Definition();
        var (compiled, hasLookups) = await AnswerLookupsAsync(
            known => (QueryCompiler.Compile(dataset, request.Query, known), known.Lookups.Count > 0 || defaultSchema is not null),
            context,
            lookup => Job(lookup) with { Steps = [], KeepsTable = true },
            ct);
        await (request.Vet?.Invoke(compiled) ?? ValueTask.CompletedTask);
        return Job(compiled) with { HasLookups = hasLookups };
    }

    /// <summary>The tables of the physical datasets here that the viewer may read.</summary>
    public IEnumerable<TableName> ReadableTables() => viewer.ReadableTables(database);

    /// <summary>One statement that only reads, past the cache. Row rules are the caller's to have applied.</summary>
    public Task<ResultTable> QueryAsync(string sql, CancellationToken ct) =>
        ObserveAsync(sql, () => connection.QueryAsync(sql, ct), table => table.Rows.Count);

    /// <param name="statements">From <see cref="QueryCompiler.Script"/>.</param>
    public Task<ScriptResult> RunScriptAsync(IReadOnlyList<SqlStatement> statements, RunOptions options, CancellationToken ct) =>
        ObserveAsync(TextOf(statements), () => connection.RunScriptAsync(statements, options, ct), result => result.Table.Rows.Count);

    /// <summary>Hands the last statement's rows to <paramref name="read"/>, which says how many it took.</summary>
    public Task<int> StreamAsync(
        IReadOnlyList<SqlStatement> statements, RunOptions options, Func<Rows, CancellationToken, Task<int>> read, CancellationToken ct) =>
        ObserveAsync(TextOf(statements), () => connection.StreamAsync(statements, options, read, ct), count => count);

    private static string TextOf(IReadOnlyList<SqlStatement> statements) =>
        string.Join(";\n", statements.Select(statement => statement.Text));

    private async ValueTask<T> AnswerLookupsAsync<T>(
        Func<QueryContext, T> compile, QueryContext context, Func<CompiledQuery, QueryJob> jobFor, CancellationToken ct)
    {
        while (true)
        {
            try
            {
                return compile(context);
            }
            catch (LookupNeededException lookup)
            {
                if (context.Lookups.Count == MaxLookups)
                {
                    throw new QueryException(
                        $"The template asks its database more than {MaxLookups} questions.", "Call fewer partition macros.");
                }

                var answer = await sources.Runner.Run(
                    Target, [jobFor(new CompiledQuery(lookup.Sql, lookup.Sql)) with { AllowsRollups = false }], ct)[0];
                defaultSchema = lookup.Sql == DefaultSchemaSql ? answer.Result.Table : defaultSchema;
                context = context with
                {
                    Lookups = new Dictionary<string, ResultTable>(context.Lookups) { [lookup.Sql] = answer.Result.Table! },
                };
            }
        }
    }

    private bool MayRead(Viewer reader, TableName table, string? chosenSchema)
    {
        // A bare name can be found in a schema further down the search path, so a schema's grant covers it only where there is
        // no such path.
        var schema = table.Schema ?? chosenSchema;
        if (table.Catalog is null
            && reader.CanReadSchema(database, table.Schema ?? (Driver.SearchesOnly(chosenSchema) ? chosenSchema : null)))
        {
            return true;
        }

        return reader.ReadableTables(database).Any(known => known.Name == table.Name && known.Catalog == table.Catalog
            && (known.Schema == schema || ((known.Schema is null || schema is null) && (known.Schema ?? schema) == DefaultSchema())));
    }

    private string? DefaultSchema() => (defaultSchema ?? throw new LookupNeededException(DefaultSchemaSql)).Rows[0][0] as string;

    private async Task<T> ObserveAsync<T>(string sql, Func<Task<T>> run, Func<T, int> countRows)
    {
        var start = sources.Clock.GetTimestamp();
        void Tell(int? rows, Exception? error)
        {
            foreach (var listener in sources.Listeners)
            {
                listener.Ran(new QueryRun(viewer, database, sql, sources.Clock.GetElapsedTime(start), rows, error));
            }
        }

        try
        {
            var result = await run();
            Tell(countRows(result), null);
            return result;
        }
        catch (Exception fault) when (fault is QueryException or OperationCanceledException)
        {
            Tell(null, fault);
            throw;
        }
    }
}
