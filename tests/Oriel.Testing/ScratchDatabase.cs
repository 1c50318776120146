using System.Data.Common;
using MySqlConnector;
using Npgsql;

namespace Oriel.Testing;

/// <summary>An empty database on a real server that <c>scripts/servers</c> started. It is dropped on disposal.</summary>
public sealed class ScratchDatabase : IAsyncDisposable
{
    private const string Login = "oriel";
    private const string Password = "oriel-test";

    private readonly Func<string?, DbConnection> connect;
    private readonly string dropOptions;

    private ScratchDatabase(string scheme, string port, Func<string?, DbConnection> connect, string dropOptions)
    {
        this.connect = connect;
        this.dropOptions = dropOptions;
        Uri = $"{scheme}://{Login}:{Password}@127.0.0.1:{port}/{Name}";
    }

    public string Name { get; } = $"test_{Guid.NewGuid():N}";

    /// <summary>The SQLAlchemy-style URI to give to Oriel.</summary>
    public string Uri { get; }

    public static Task<ScratchDatabase> PostgresAsync()
    {
        var port = PortFrom("ORIEL_TEST_POSTGRES_PORT");
        var server = $"Host=127.0.0.1;Port={port};Username={Login};Password={Password};Pooling=false";
        return new ScratchDatabase(
            "postgresql", port, name => new NpgsqlConnection($"{server};Database={name ?? "postgres"}"), "WITH (FORCE)")
            .CreateAsync();
    }

    public static Task<ScratchDatabase> MariaDbAsync()
    {
        var port = PortFrom("ORIEL_TEST_MYSQL_PORT");
        var server = $"Server=127.0.0.1;Port={port};User ID={Login};Password={Password};Pooling=false";
        return new ScratchDatabase("mysql", port, name => new MySqlConnection($"{server};Database={name}"), "").CreateAsync();
    }

    /// <summary>A connection that does not go through Oriel, for set-up and for independent answers.</summary>
    public async Task<DbConnection> OpenAsync()
    {
        var connection = connect(Name);
        await connection.OpenAsync();
        return connection;
    }

    public Task ExecuteAsync(string sql) => ExecuteAsync(Name, sql);

    public async ValueTask DisposeAsync() => await ExecuteAsync(null, $"DROP DATABASE {Name} {dropOptions}");

    private static string PortFrom(string variable) =>
        Environment.GetEnvironmentVariable(variable)
        ?? throw new InvalidOperationException($"{variable} is not set. Run scripts/test, or first: eval \"$(scripts/servers start)\"");

    private async Task<ScratchDatabase> CreateAsync()
    {
        await ExecuteAsync(null, $"CREATE DATABASE {Name}");
        return this;
    }

    private async Task ExecuteAsync(string? database, string sql)
    {
        await using var connection = connect(database);
        await connection.OpenAsync();
        await using var command = connection.CreateCommand();
        command.CommandText = sql;
        command.CommandTimeout = 300;
        await command.ExecuteNonQueryAsync();
    }
}
