using DuckDB.NET.Data;
using DuckDB.NET.Native;
using Oriel.Queries.Model;
using Oriel.Sql;
using static DuckDB.NET.Native.NativeMethods;

namespace Oriel.Engine.Drivers.DuckDb;

/// <summary>Runs statements through DuckDB's C interface: its ADO.NET reader rounds decimals to 28 digits and drops their scale.</summary>
internal sealed class DuckDbSession(DuckDBConnection connection, SqlDialect dialect) : Session
{
    private bool streams;
    private bool writes;

    public override async Task BeginAsync(RunOptions options, CancellationToken ct)
    {
        (streams, writes) = (options.Streams, options.Writes);
        if (options.Schema is not null)
        {
            await ExecuteAsync($"USE {dialect.QuoteName(options.Schema)}", ct);
        }

        await ExecuteAsync(options.Writes ? "BEGIN" : "BEGIN TRANSACTION READ ONLY", ct);
    }

    public override async Task<Rows> QueryAsync(string sql, CancellationToken ct)
    {
        var count = ExtractStatements.DuckDBExtractStatements(connection.NativeConnection, sql, out var statements);
        using (statements)
        {
            if (count <= 0)
            {
                throw new QueryException(ExtractStatements.DuckDBExtractStatementsError(statements) ?? "The SQL is empty.");
            }

            // DuckDB turns one PIVOT into several statements.
            for (var index = 0; index < count - 1; index++)
            {
                await Run(statements, index, isStreamed: false, ct).DisposeAsync();
            }

            return Run(statements, count - 1, streams, ct, streams && !writes ? () => ThrowCauseAsync(sql, ct) : null);
        }
    }

    public override Task EndAsync(bool commit, CancellationToken ct) => ExecuteAsync(commit ? "COMMIT" : "ROLLBACK", ct);

    public override ValueTask DisposeAsync() => connection.DisposeAsync();

    private async Task ExecuteAsync(string sql, CancellationToken ct) => await (await QueryAsync(sql, ct)).DisposeAsync();

    // When a worker thread fails, a streamed result can report only that it was interrupted. This runs it again, keeping no rows.
    private async Task ThrowCauseAsync(string sql, CancellationToken ct)
    {
        streams = false;
        await ExecuteAsync($"ROLLBACK; BEGIN TRANSACTION READ ONLY; EXPLAIN ANALYZE {sql}", ct);
    }

    private DuckDbRows Run(
        DuckDBExtractedStatements statements, int index, bool isStreamed, CancellationToken ct, Func<Task>? throwCause = null)
    {
        ct.ThrowIfCancellationRequested();
        var rows = new DuckDbRows(connection.NativeConnection, dialect, ct) { ThrowCause = throwCause };
        try
        {
            rows.Start(statements, index, isStreamed);
            return rows;
        }
        catch
        {
            rows.Close();
            throw;
        }
    }
}
