using System.Data.Common;
using Microsoft.Data.Sqlite;
using Oriel.Sql;
using SQLitePCL;

namespace Oriel.Engine.Drivers.Sqlite;

internal sealed class SqliteSession(SqliteConnection connection, SqlDialect dialect) : AdoSession(connection, dialect)
{
    private const int StepsBetweenChecks = 10_000;
    private const int LockWaitSeconds = 10;
    private const int MaxValueBytes = 64 << 20;

    private CancellationToken cancel;

    public Task<Session> StartAsync(CancellationToken ct) => OpenAsync(ct);

    public override Task BeginAsync(RunOptions options, CancellationToken ct)
    {
        cancel = ct;
        return ExecuteAsync($"PRAGMA query_only = {(options.Writes ? "OFF" : "ON")}; BEGIN", ct);
    }

    protected override Task OpenedAsync(CancellationToken ct)
    {
        var handle = connection.Handle;

        // ATTACH and VACUUM INTO would reach any file.
        raw.sqlite3_limit(handle, raw.SQLITE_LIMIT_ATTACHED, 0);
        raw.sqlite3_limit(handle, raw.SQLITE_LIMIT_LENGTH, MaxValueBytes);
        raw.sqlite3_progress_handler(handle, StepsBetweenChecks, _ => cancel.IsCancellationRequested ? 1 : 0, null);
        return Task.CompletedTask;
    }

    protected override DbCommand Command(string sql)
    {
        var command = base.Command(sql);
        command.CommandTimeout = LockWaitSeconds;
        return command;
    }

    // Only a table's columns have a type. That of an expression is left for its values to show.
    protected override (string? Type, Func<object?> Read) Describe(DbDataReader reader, int index)
    {
        var declared = raw.sqlite3_column_decltype(((SqliteDataReader)reader).Handle, index).utf8_to_string();
        var type = string.IsNullOrEmpty(declared) ? null : declared.ToUpperInvariant();
        return (type, Dialect.KindOf(type) switch
        {
            ColumnKind.Boolean =>
                () => reader.GetValue(index) is var value && value is 0L or 1L ? CellValues.Of(value is 1L) : CellValues.From(value),
            ColumnKind.Time =>
                () => reader.GetValue(index) is var value && value is string text ? CellValues.Time(text) ?? value : CellValues.From(value),
            _ => () => CellValues.From(reader.GetValue(index)),
        });
    }
}
