using Oriel.Engine.Results;
using Oriel.Queries.Results;

namespace Oriel.Engine.Drivers;

/// <summary>
/// One open connection. Each use is <see cref="BeginAsync"/>, statements, <see cref="EndAsync"/>; after a fault it is only disposed.
/// A database's refusal is a <see cref="System.Data.Common.DbException"/> or a <see cref="Queries.Model.QueryException"/>.
/// </summary>
internal abstract class Session : IAsyncDisposable
{
    /// <summary>Starts a transaction, read-only unless asked, with the settings that the dialect's tokenizer assumes.</summary>
    public abstract Task BeginAsync(RunOptions options, CancellationToken ct);

    /// <summary>Runs one statement. The token stops it in the database, also while its rows are being read.</summary>
    public abstract Task<Rows> QueryAsync(string sql, CancellationToken ct);

    public abstract Task EndAsync(bool commit, CancellationToken ct);

    public abstract ValueTask DisposeAsync();
}

/// <summary>A statement's result, read forwards. Disposing it early drops the rest.</summary>
internal abstract class Rows : IAsyncDisposable
{
    public abstract IReadOnlyList<ResultColumn> Columns { get; }

    /// <summary>How many rows a statement changed. Known once all rows are read.</summary>
    public virtual long? Affected => null;

    /// <summary>The next row's cells as <see cref="ResultTable"/> describes them, or null after the last.</summary>
    public abstract ValueTask<object?[]?> ReadAsync();

    /// <summary>Writes all rows in place of reading them. A driver can do so without making an object of each cell.</summary>
    public virtual async Task CopyAsync(BodyWriter body)
    {
        while (await ReadAsync() is { } row)
        {
            body.Add(row);
        }
    }

    public abstract ValueTask DisposeAsync();
}

internal sealed record RunOptions
{
    public static RunOptions Default { get; } = new();

    /// <summary>Rows beyond this many are left unread.</summary>
    public int MaxRows { get; init; } = 1_000_000;

    /// <summary>Where bare table names are looked for.</summary>
    public string? Schema { get; init; }

    /// <summary>The statements may change the database, and are committed.</summary>
    public bool Writes { get; init; }

    /// <summary>Null for the server's setting.</summary>
    public TimeSpan? Timeout { get; init; }

    /// <summary>The rows are passed on as they come, so the database should not gather them first.</summary>
    public bool Streams { get; init; }
}
