using System.Data.Common;
using Microsoft.Data.Sqlite;
using Oriel.Engine.Connections;
using Oriel.Engine.Drivers;
using Oriel.Engine.Drivers.DuckDb;
using Oriel.Engine.Results;
using Oriel.Queries.Compiling;
using Oriel.Queries.Datasets;
using Oriel.Queries.Model;
using Oriel.Queries.PostProcessing;
using Oriel.Queries.Results;
using Oriel.Sql;

namespace Oriel.Engine.Tests.Queries;

/// <summary>A real database that holds <see cref="SampleSales"/>. It is filled directly, and read through Oriel's driver.</summary>
public abstract class TestDatabase : IAsyncLifetime
{
    private readonly HashSet<string> tables = [];
    private readonly Connector connector;

    protected TestDatabase(string dialect)
    {
        Dialect = SqlDialect.Get(dialect);
        connector = new Connector(new DatabaseOptions(), new DatabaseFiles(Folder.Path, _ => false, []), TimeProvider.System);
    }

    internal SqlDialect Dialect { get; }

    /// <summary>On Wednesday 2024-05-15.</summary>
    internal QueryContext Context => new(Dialect, new DateTimeOffset(2024, 5, 15, 13, 45, 0, default));

    internal Database Connection => connector.For(Uri);

    protected TempFolder Folder { get; } = new();

    public virtual async ValueTask InitializeAsync() => await CreateOnceAsync(SampleSales.Dataset, SampleSales.Rows);

    public virtual async ValueTask DisposeAsync()
    {
        GC.SuppressFinalize(this);
        await connector.DisposeAsync();
        Folder.Dispose();
    }

    public virtual async Task ExecuteAsync(string sql)
    {
        await using var connection = await OpenAsync();
        await using var command = connection.CreateCommand();
        command.CommandText = sql;
        await command.ExecuteNonQueryAsync();
    }

    internal async Task CreateOnceAsync(Dataset dataset, IEnumerable<object?[]> rows)
    {
        if (tables.Add(dataset.Name))
        {
            var columns = dataset.Columns.Where(column => !column.IsCalculated)
                .Select(column => $"{Dialect.QuoteName(column.Name)} {TypeFor(column.Type!)}");
            await ExecuteAsync($"CREATE TABLE {dataset.Name} ({string.Join(", ", columns)}){TableOptions}");
            var values = rows.Select(row => $"({string.Join(", ", row.Select(Dialect.Literal))})");
            await ExecuteAsync($"INSERT INTO {dataset.Name} VALUES {string.Join(", ", values)}");
        }
    }

    /// <summary>Compiles and runs a query, its look-ups and its other periods.</summary>
    internal async Task<ResultTable> QueryAsync(Dataset dataset, Query query, QueryContext? context = null)
    {
        context ??= Context;
        try
        {
            var compiled = QueryCompiler.Compile(dataset, query, context);
            var table = Labelling.Apply(await RunAsync(compiled.Sql), compiled);
            foreach (var offset in compiled.Offsets)
            {
                table = TimeComparison.Join(table, offset, Labelling.Apply(await RunAsync(offset.Query.Sql), offset.Query));
            }

            return table;
        }
        catch (LookupNeededException needed)
        {
            var lookups = new Dictionary<string, ResultTable>(context.Lookups) { [needed.Sql] = await RunAsync(needed.Sql) };
            return await QueryAsync(dataset, query, context with { Lookups = lookups });
        }
    }

    internal Task<ResultTable> RunAsync(string sql) => Connection.QueryAsync(sql, default);

    protected abstract string Uri { get; }

    protected virtual string TableOptions => "";

    protected virtual string TypeFor(string type) => type;

    protected abstract Task<DbConnection> OpenAsync();

    public sealed class DuckDb() : TestDatabase("duckdb")
    {
        protected override string Uri => "duckdb:///test.duckdb";

        protected override Task<DbConnection> OpenAsync() =>
            Task.FromResult<DbConnection>(DuckDbDriver.Open(connector.Files.Locate(DatabaseUri.Parse(Uri)), connector.Files));
    }

    public sealed class Sqlite() : TestDatabase("sqlite")
    {
        protected override string Uri => "sqlite:///test.db";

        protected override async Task<DbConnection> OpenAsync()
        {
            var connection = new SqliteConnection($"Data Source={Folder.File("test.db")};Pooling=false");
            await connection.OpenAsync();
            return connection;
        }
    }

    public sealed class Postgres() : OnServer("postgresql", ScratchDatabase.PostgresAsync);

    public sealed class MariaDb() : OnServer("mysql", ScratchDatabase.MariaDbAsync)
    {
        protected override string TableOptions => " CHARACTER SET utf8mb4 COLLATE utf8mb4_general_ci";

        protected override string TypeFor(string type) => type == "TIMESTAMP" ? "DATETIME" : type;
    }

    public abstract class OnServer(string dialect, Func<Task<ScratchDatabase>> create) : TestDatabase(dialect)
    {
        private ScratchDatabase scratch = null!;

        public override async ValueTask InitializeAsync()
        {
            scratch = await create();
            await base.InitializeAsync();
        }

        public override async ValueTask DisposeAsync()
        {
            GC.SuppressFinalize(this);
            await base.DisposeAsync();
            await scratch.DisposeAsync();
        }

        protected override string Uri => scratch.Uri;

        protected override Task<DbConnection> OpenAsync() => scratch.OpenAsync();
    }
}
