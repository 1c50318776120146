using System.Data.Common;
using Microsoft.Data.SqlClient;
using Oriel.Sql;

namespace Oriel.Engine.Drivers.SqlServer;

/// <summary>SQL Server has no read-only transactions, so one that should only read is always rolled back.</summary>
internal sealed class SqlServerSession(SqlConnection connection, SqlDialect dialect) : AdoSession(connection, dialect)
{
    public Task<Session> StartAsync(CancellationToken ct) => OpenAsync(ct);

    public override Task BeginAsync(RunOptions options, CancellationToken ct) =>
        ExecuteAsync("SET QUOTED_IDENTIFIER ON; SET XACT_ABORT ON; BEGIN TRANSACTION", ct);

    public override Task EndAsync(bool commit, CancellationToken ct) =>
        ExecuteAsync($"IF @@TRANCOUNT > 0 {(commit ? "COMMIT" : "ROLLBACK")}", ct);

    protected override (string? Type, Func<object?> Read) Describe(DbDataReader reader, int index)
    {
        var (rows, type) = ((SqlDataReader)reader, reader.GetDataTypeName(index).ToUpperInvariant());

        // A name with dots is a .NET type such as geography, which would need its own library.
        Func<object?> read = type is "DECIMAL" or "NUMERIC" ? () => CellValues.Number(rows.GetSqlDecimal(index).ToString())
            : type.Contains('.', StringComparison.Ordinal) ? () => CellValues.Bytes(rows.GetSqlBytes(index).Value)
            : () => CellValues.From(rows.GetValue(index));
        return (type == "TIMESTAMP" ? "ROWVERSION" : type, () => rows.IsDBNull(index) ? null : read());
    }
}
