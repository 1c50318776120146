using System.Data.Common;
using Oriel.Engine.Connections;
using Oriel.Engine.Drivers;
using Oriel.Engine.Tests.Queries;
using Oriel.Sql.Statements;

namespace Oriel.Engine.Tests.Warehouses;

/// <summary>A schema of its own on the Trino that <c>scripts/test-more</c> starts.</summary>
public sealed class RealTrino() : TestDatabase("trino")
{
    private static readonly string? Port = Environment.GetEnvironmentVariable("ORIEL_TEST_TRINO_PORT");

    internal string Schema { get; } = $"test_{Guid.NewGuid():N}";

    protected override string Uri => Port is null
        ? throw Xunit.Sdk.SkipException.ForSkip("Run scripts/test-more to test against Trino.")
        : $"trino://oriel@127.0.0.1:{Port}/memory/{Schema}";

    public override async ValueTask InitializeAsync()
    {
        if (Port is not null)
        {
            await ExecuteAsync($"CREATE SCHEMA {Schema}");
            await base.InitializeAsync();
        }
    }

    // Trino has no other driver for .NET here, so set-up goes through Oriel's too.
    public override Task ExecuteAsync(string sql) => RunAsync(sql, new RunOptions { Writes = true });

    internal Task<ScriptResult> RunAsync(string script, RunOptions options) =>
        Connection.RunScriptAsync(SqlStatement.Split(script, Dialect), options, default);

    protected override Task<DbConnection> OpenAsync() => throw new NotSupportedException("Set-up goes through the driver.");
}
