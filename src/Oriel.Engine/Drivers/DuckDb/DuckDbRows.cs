using DuckDB.NET.Native;
using Oriel.Engine.Results;
using Oriel.Queries.Model;
using Oriel.Queries.Results;
using Oriel.Sql;
using static DuckDB.NET.Native.NativeMethods;

namespace Oriel.Engine.Drivers.DuckDb;

/// <summary>One statement's result, a chunk of vectors at a time.</summary>
internal sealed class DuckDbRows : Rows
{
    private static readonly TimeSpan InterruptEvery = TimeSpan.FromMilliseconds(20);

    private readonly DuckDBNativeConnection native;
    private readonly SqlDialect dialect;
    private readonly CancellationToken ct;
    private readonly Lock closing = new();
    private readonly CancellationTokenRegistration watch;
    private DuckDBResult result;
    private DuckDbColumn[] columns = [];
    private ResultColumn[] described = [];
    private object?[][] chunk = [];
    private int next;
    private bool isClosed;
    private long? affected;

    public DuckDbRows(DuckDBNativeConnection native, SqlDialect dialect, CancellationToken ct)
    {
        (this.native, this.dialect, this.ct) = (native, dialect, ct);
        watch = ct.Register(() => _ = InterruptAsync());
    }

    public Func<Task>? ThrowCause { get; init; }

    public override IReadOnlyList<ResultColumn> Columns => described;

    public override long? Affected => affected;

    public void Start(DuckDBExtractedStatements statements, int index, bool isStreamed)
    {
        var prepared = ExtractStatements.DuckDBPrepareExtractedStatement(native, statements, index, out var statement);
        using (statement)
        {
            if (prepared != DuckDBState.Success)
            {
                throw new QueryException(PreparedStatements.DuckDBPrepareError(statement));
            }

            var ran = isStreamed
                ? PreparedStatements.DuckDBExecutePreparedStreaming(statement, out result)
                : PreparedStatements.DuckDBExecutePrepared(statement, out result);
            if (ran != DuckDBState.Success)
            {
                throw Fault(NativeMethods.Query.DuckDBResultError(ref result));
            }
        }

        var kind = NativeMethods.Query.DuckDBResultReturnType(result);
        affected = kind == DuckDBResultType.ChangedRows ? NativeMethods.Query.DuckDBRowsChanged(ref result) : null;
        columns = new DuckDbColumn[kind == DuckDBResultType.QueryResult ? NativeMethods.Query.DuckDBColumnCount(ref result) : 0];
        described = new ResultColumn[columns.Length];
        for (var at = 0; at < columns.Length; at++)
        {
            var name = NativeMethods.Query.DuckDBColumnName(ref result, at);
            var column = DuckDbColumn.Of(NativeMethods.Query.DuckDBColumnLogicalType(ref result, at));
            (columns[at], described[at]) = (column, new ResultColumn(name, dialect.KindOf(column.Type)) { Type = column.Type });
        }
    }

    public override ValueTask<object?[]?> ReadAsync() => new(next < chunk.Length || ReadChunk() ? chunk[next++] : null);

    public override Task CopyAsync(BodyWriter body)
    {
        while (Fetch(Copy))
        {
            // Each call has copied a chunk.
        }

        return Task.CompletedTask;

        void Copy(long count, nint[] vectors)
        {
            var cells = columns.Zip(vectors, (column, vector) => column.Copier(vector)).ToArray();
            for (var row = 0; row < count; row++)
            {
                body.Add(cells, row);
            }
        }
    }

    public override ValueTask DisposeAsync()
    {
        Close();
        return ValueTask.CompletedTask;
    }

    public void Close()
    {
        watch.Dispose();
        lock (closing)
        {
            isClosed = true;
        }

        NativeMethods.Query.DuckDBDestroyResult(ref result);
    }

    private bool ReadChunk() => Fetch((count, vectors) =>
    {
        (chunk, next) = (new object?[count][], 0);
        for (var row = 0; row < count; row++)
        {
            chunk[row] = new object?[columns.Length];
        }

        for (var at = 0; at < columns.Length; at++)
        {
            var read = columns[at].Open(vectors[at]);
            for (var row = 0; row < count; row++)
            {
                chunk[row][at] = read(row);
            }
        }
    });

    /// <param name="use">Gets the next chunk's number of rows and its vectors, which last as long as the call.</param>
    /// <returns>False after the last chunk.</returns>
    private bool Fetch(Action<long, nint[]> use)
    {
        if (columns.Length == 0)
        {
            return false;
        }

        using var fetched = NativeMethods.Query.DuckDBFetchChunk(result);
        ct.ThrowIfCancellationRequested();
        if (fetched.IsInvalid)
        {
            // A streamed result that fails halfway simply ends.
            return NativeMethods.Query.DuckDBResultError(ref result) is { Length: > 0 } error ? throw Fault(error) : false;
        }

        var count = (long)DataChunks.DuckDBDataChunkGetSize(fetched);
        use(count, [.. columns.Select((_, at) => DataChunks.DuckDBDataChunkGetVector(fetched, at))]);
        return count > 0 || Fetch(use);
    }

    private QueryException Fault(string error)
    {
        if (error.StartsWith("INTERRUPT", StringComparison.Ordinal) && !ct.IsCancellationRequested)
        {
            // All of DuckDB's calls block, so the task has ended.
            ThrowCause?.Invoke().GetAwaiter().GetResult();
        }

        return new QueryException(error);
    }

    // DuckDB forgets an interrupt that comes before the statement has started.
    private async Task InterruptAsync()
    {
        while (true)
        {
            lock (closing)
            {
                if (isClosed)
                {
                    return;
                }

                native.Interrupt();
            }

            await Task.Delay(InterruptEvery, CancellationToken.None);
        }
    }
}
