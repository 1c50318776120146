using System.Text;
using System.Text.Json;
using Oriel.Engine.Connections;
using Oriel.Engine.Drivers;
using Oriel.Engine.Drivers.DuckDb;
using Oriel.Engine.Results;
using Oriel.Queries.Compiling;
using Oriel.Sql.Statements;

namespace Oriel.Engine.Tests.Drivers;

/// <summary>One empty database of each kind, with a table <c>t</c> of one row.</summary>
public sealed class Engines : IAsyncLifetime
{
    private ScratchDatabase mariaDb = null!;

    public Engines()
    {
        Connector = NewConnector(new DatabaseOptions());
    }

    public static TheoryData<string> Names => ["duckdb", "sqlite", "postgresql", "mysql"];

    internal TempFolder Folder { get; } = new();

    internal Connector Connector { get; }

    internal ScratchDatabase Postgres { get; private set; } = null!;

    internal Database this[string name] => Connector.For(UriOf(name));

    internal string UriOf(string name) => name switch
    {
        "postgresql" => Postgres.Uri,
        "mysql" => mariaDb.Uri,
        _ => $"{name}:///test.{name}",
    };

    internal Connector NewConnector(DatabaseOptions options, TimeProvider? clock = null) => new(
        options,
        new DatabaseFiles(Folder.Path, path => path.EndsWith("oriel.db", StringComparison.Ordinal), []),
        clock ?? TimeProvider.System);

    internal Task<ScriptResult> RunAsync(string name, string script, RunOptions? options = null, CancellationToken ct = default) =>
        this[name].RunScriptAsync(SqlStatement.Split(script, this[name].Dialect), options ?? RunOptions.Default, ct);

    /// <summary>Requires the same JSON from rows that are copied as they come and from rows that are read first.</summary>
    internal async Task AssertCopiedAsReadAsync(string name, string sql)
    {
        static string Text(ResultBody body) => Encoding.UTF8.GetString([.. body.Rows.SelectMany(piece => piece)]);
        var (query, table) = (new CompiledQuery(sql, sql), await this[name].QueryAsync(sql, default));
        Assert.Equal(Text(BodyWriter.Write(table, table.Rows.Count, query)), Text(await this[name].QueryAsJsonAsync(query, default)));
    }

    /// <summary>The first cell, as JSON.</summary>
    internal async Task<string> ValueAsync(string name, string sql) =>
        JsonSerializer.Serialize(CellJson.ToElement((await this[name].QueryAsync(sql, default)).Rows[0][0]), Relaxed);

    internal static async Task UntilAsync(Func<Task<bool>> holds)
    {
        using var patience = new CancellationTokenSource(TimeSpan.FromSeconds(60));
        while (!await holds())
        {
            await Task.Delay(20, patience.Token);
        }
    }

    private static JsonSerializerOptions Relaxed { get; } = new()
    {
        Encoder = System.Text.Encodings.Web.JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    public async ValueTask InitializeAsync()
    {
        (Postgres, mariaDb) = (await ScratchDatabase.PostgresAsync(), await ScratchDatabase.MariaDbAsync());
        await File.WriteAllBytesAsync(Folder.File("test.sqlite"), []);
        DuckDbDriver.Open(new DatabaseFile(Folder.File("test.duckdb"), IsManaged: true), Connector.Files).Dispose();
        foreach (var name in Names)
        {
            await RunAsync(name, "CREATE TABLE t (n INTEGER); INSERT INTO t VALUES (1)", new RunOptions { Writes = true });
        }
    }

    public async ValueTask DisposeAsync()
    {
        await Connector.DisposeAsync();
        await Postgres.DisposeAsync();
        await mariaDb.DisposeAsync();
        Folder.Dispose();
    }
}
