using System.Globalization;
using Npgsql;
using Oriel.Server.Tests.Support;

namespace Oriel.Server.Tests.Faults;

/// <summary>A server that belongs to one test, which can end it abruptly and start it again on the same port and files.</summary>
internal interface IOwnServer : IAsyncDisposable
{
    Task StartAsync();

    Task CrashAsync();
}

internal sealed class OwnPostgres : IOwnServer
{
    private const string Versions = "/usr/lib/postgresql";

    private readonly TempFolder folder = new();
    private readonly int port = Loopback.FreePort();
    private bool isRunning;

    public string Uri => $"postgresql://oriel:any@127.0.0.1:{port}/postgres";

    public static async Task<OwnPostgres> CreateAsync()
    {
        var server = new OwnPostgres();
        if (Environment.IsPrivilegedProcess)
        {
            await RunAsync("chown", "postgres", server.folder.Path);
        }

        await server.ToolAsync("initdb", "-U", "oriel", "-A", "trust", "-E", "UTF8", "--no-sync");
        await server.StartAsync();
        return server;
    }

    public async Task StartAsync()
    {
        var settings = $"-c listen_addresses=127.0.0.1 -c port={port} -c unix_socket_directories= -c fsync=off";
        isRunning = true;
        await ToolAsync("pg_ctl", "-l", folder.File("log"), "-w", "-o", settings, "start");
    }

    public async Task CrashAsync()
    {
        await ToolAsync("pg_ctl", "-m", "immediate", "stop");
        isRunning = false;
    }

    public async Task ExecuteAsync(string sql)
    {
        await using var connection = new NpgsqlConnection($"Host=127.0.0.1;Port={port};Username=oriel;Database=postgres;Pooling=false");
        await connection.OpenAsync();
        await using var command = new NpgsqlCommand(sql, connection);
        await command.ExecuteNonQueryAsync();
    }

    public async ValueTask DisposeAsync()
    {
        await (isRunning ? CrashAsync() : Task.CompletedTask);
        folder.Dispose();
    }

    private static async Task RunAsync(params string[] command)
    {
        using var program = new RunningProgram(command[0], command[1..]);
        Assert.True(await program.ExitCodeAsync() == 0, program.Output);
    }

    // PostgreSQL refuses to run as root.
    private Task ToolAsync(string name, params string[] arguments)
    {
        var tool = Directory.Exists(Versions) ? Path.Combine(Directory.GetDirectories(Versions).Max()!, "bin", name) : name;
        string[] user = Environment.IsPrivilegedProcess ? ["runuser", "-u", "postgres", "--", "env", "-C", "/"] : [];
        return RunAsync([.. user, tool, "-D", folder.Path, .. arguments]);
    }
}

/// <summary>It writes its entries to disk, so that it comes back holding what may since have gone stale.</summary>
internal sealed class OwnRedis : IOwnServer
{
    private readonly TempFolder folder = new();
    private readonly string port = Loopback.FreePort().ToString(CultureInfo.InvariantCulture);
    private RunningProgram? program;

    public string Address => $"127.0.0.1:{port}";

    public Task StartAsync()
    {
        program = new RunningProgram("redis-server", ["--bind", "127.0.0.1", "--port", port, "--dir", folder.Path, "--appendonly", "yes"]);
        return program.PrintsAsync("Ready to accept connections");
    }

    public Task CrashAsync()
    {
        program?.Dispose();
        program = null;
        return Task.CompletedTask;
    }

    public async ValueTask DisposeAsync()
    {
        await CrashAsync();
        folder.Dispose();
    }
}
