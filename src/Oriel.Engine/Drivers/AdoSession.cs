using System.Data.Common;
using Oriel.Engine.Results;
using Oriel.Queries.Results;
using Oriel.Sql;

namespace Oriel.Engine.Drivers;

/// <summary>A session on an ADO.NET driver.</summary>
internal abstract class AdoSession(DbConnection connection, SqlDialect dialect) : Session
{
    protected SqlDialect Dialect => dialect;

    public override async Task<Rows> QueryAsync(string sql, CancellationToken ct)
    {
        var command = Command(sql);
        try
        {
            return new ReaderRows(this, command, await command.ExecuteReaderAsync(ct), ct);
        }
        catch
        {
            await command.DisposeAsync();
            throw;
        }
    }

    public override Task EndAsync(bool commit, CancellationToken ct) => ExecuteAsync(commit ? "COMMIT" : "ROLLBACK", ct);

    public override ValueTask DisposeAsync() => connection.DisposeAsync();

    protected async Task<Session> OpenAsync(CancellationToken ct)
    {
        try
        {
            await connection.OpenAsync(ct);
            await OpenedAsync(ct);
            return this;
        }
        catch
        {
            await DisposeAsync();
            throw;
        }
    }

    protected virtual Task OpenedAsync(CancellationToken ct) => Task.CompletedTask;

    protected virtual DbCommand Command(string sql)
    {
        var command = connection.CreateCommand();
        command.CommandText = sql;
        command.CommandTimeout = 0;
        return command;
    }

    protected async Task ExecuteAsync(string sql, CancellationToken ct)
    {
        await using var command = Command(sql);
        await command.ExecuteNonQueryAsync(ct);
    }

    /// <summary>A column's type, and how to read its cell from the current row.</summary>
    protected abstract (string? Type, Func<object?> Read) Describe(DbDataReader reader, int index);

    /// <summary>How to write a column's cell from the current row without making an object of it. Null if there is no such way.</summary>
    protected virtual CellCopier? Copier(DbDataReader reader, int index, string? type) => null;

    private sealed class ReaderRows : Rows
    {
        private readonly AdoSession session;
        private readonly DbCommand command;
        private readonly DbDataReader reader;
        private readonly Func<object?>[] cells;
        private readonly CancellationToken ct;
        private readonly CancellationTokenRegistration watch;
        private bool hasEnded;

        public ReaderRows(AdoSession session, DbCommand command, DbDataReader reader, CancellationToken ct)
        {
            (this.session, this.command, this.reader, this.ct) = (session, command, reader, ct);
            var described = Enumerable.Range(0, reader.FieldCount).Select(index => session.Describe(reader, index)).ToList();
            cells = [.. described.Select(column => column.Read)];
            Columns = [.. described.Select((column, index) => new ResultColumn(reader.GetName(index), session.Dialect.KindOf(column.Type))
            {
                Type = column.Type,
            })];

            // One registration for all rows: a token passed to each read costs as much as the read.
            watch = ct.Register(() => ThreadPool.QueueUserWorkItem(_ => Stop()));
        }

        public override IReadOnlyList<ResultColumn> Columns { get; }

        public override long? Affected => cells.Length == 0 && reader.RecordsAffected >= 0 ? reader.RecordsAffected : null;

        public override async ValueTask<object?[]?> ReadAsync()
        {
            if (!Went(await reader.ReadAsync(CancellationToken.None)))
            {
                return null;
            }

            var row = new object?[cells.Length];
            for (var index = 0; index < row.Length; index++)
            {
                row[index] = cells[index]();
            }

            return row;
        }

        public override async Task CopyAsync(BodyWriter body)
        {
            var copiers = cells.Select((read, at) => session.Copier(reader, at, Columns[at].Type) ?? ((json, _) => json.Cell(read())))
                .ToArray();
            while (Went(await reader.ReadAsync(CancellationToken.None)))
            {
                body.Add(copiers, row: 0);
            }
        }

        public override async ValueTask DisposeAsync()
        {
            await watch.DisposeAsync();
            if (!hasEnded)
            {
                // Closing a reader reads all the rows that are left.
                await Task.Run(Stop);
            }

            try
            {
                await reader.DisposeAsync();
                await command.DisposeAsync();
            }
            catch (Exception fault) when (!hasEnded && fault is DbException or OperationCanceledException)
            {
                // The database's answer to being stopped.
            }
        }

        private bool Went(bool hasRow)
        {
            // A stopped statement can end as if it were complete.
            ct.ThrowIfCancellationRequested();
            hasEnded = !hasRow;
            return hasRow;
        }

        private void Stop()
        {
            try
            {
                command.Cancel();
            }
            catch (Exception fault) when (fault is DbException or InvalidOperationException)
            {
                // It has ended already.
            }
        }
    }
}
