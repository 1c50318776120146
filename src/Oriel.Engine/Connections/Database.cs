using System.Data.Common;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using Oriel.Engine.Drivers;
using Oriel.Engine.Results;
using Oriel.Queries.Compiling;
using Oriel.Queries.Model;
using Oriel.Queries.Results;
using Oriel.Sql;
using Oriel.Sql.Statements;

namespace Oriel.Engine.Connections;

/// <summary>The database behind one resolved URI. Every fault is a <see cref="QueryException"/>, or the caller's cancellation.</summary>
internal sealed class Database
{
    private readonly Connector connector;
    private readonly Func<CancellationToken, Task<Session>> open;
    private readonly string? password;

    public Database(string uri, Connector connector)
    {
        var parts = DatabaseUri.Parse(uri);
        (this.connector, password) = (connector, parts.Password);
        (Driver, Dialect) = Driver.For(parts);
        open = Driver.Prepare(parts, connector.Files);
        DefaultSchemaSql = Driver.DefaultSchemaSql(parts);
        Key = Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(uri)));
    }

    /// <summary>Tells connections apart without holding their secrets.</summary>
    public string Key { get; }

    public Driver Driver { get; }

    public SqlDialect Dialect { get; }

    public string DefaultSchemaSql { get; }

    /// <summary>All rows of one statement that only reads.</summary>
    public async Task<ResultTable> QueryAsync(string sql, CancellationToken ct)
    {
        var result = await UseAsync(
            RunOptions.Default, keepsSession: true, (session, cancel) => ReadAsync(session, One(sql), RunOptions.Default, cancel), ct);
        return result.IsCut ? throw TableReader.TooLarge($"{RunOptions.Default.MaxRows:N0} rows") : result.Table;
    }

    /// <summary>A query's rows as JSON, written as they are read.</summary>
    public Task<ResultBody> QueryAsJsonAsync(CompiledQuery query, CancellationToken ct) =>
        UseAsync(RunOptions.Default, keepsSession: true, async (session, cancel) =>
        {
            await using var rows = await SendAsync(session, One(query.Sql), cancel);
            var labels = new Labelling(rows.Columns, query);
            using var body = new BodyWriter(labels.Columns);
            await labels.CopyAsync(rows, body);
            return body.Finish(query);
        }, ct);

    /// <summary>Runs a trivial statement on a connection that is then closed.</summary>
    public Task TestAsync(CancellationToken ct) => RunScriptAsync([SqlStatement.Single("SELECT 1", Dialect)], RunOptions.Default, ct);

    /// <summary>Runs statements in one transaction, and returns the last one's result.</summary>
    public Task<ScriptResult> RunScriptAsync(IReadOnlyList<SqlStatement> statements, RunOptions options, CancellationToken ct) =>
        StreamAsync(statements, options, (rows, _) => TableReader.ReadAsync(rows, options.MaxRows, drains: options.Writes), ct);

    /// <summary>Runs statements in one transaction, and hands the last one's rows to <paramref name="read"/> as they come.</summary>
    public Task<T> StreamAsync<T>(
        IReadOnlyList<SqlStatement> statements, RunOptions options, Func<Rows, CancellationToken, Task<T>> read, CancellationToken ct)
    {
        // A second statement could end the read-only transaction.
        if (statements.Count == 0 || (!options.Writes && statements.Any(statement => !statement.IsReadOnly)))
        {
            throw statements.Count == 0
                ? new QueryException("The SQL is empty.", "Write a statement.")
                : new QueryException("Only statements that read can be run on this database.", "Write a SELECT.") { IsForbidden = true };
        }

        // A script can leave settings, locks and temporary tables behind, so its connection is not used again.
        return UseAsync(options with { Streams = !options.Writes }, keepsSession: false, async (session, cancel) =>
        {
            foreach (var statement in statements.SkipLast(1))
            {
                await using var unwanted = await SendAsync(session, statement.Text, cancel);
                await TableReader.ReadAsync(unwanted, maxRows: 0, drains: true);
            }

            await using var rows = await SendAsync(session, statements[^1].Text, cancel);
            return await read(rows, cancel);
        }, ct);
    }

    private string One(string sql) => sql.Contains(';', StringComparison.Ordinal) ? SqlStatement.Single(sql, Dialect).Text : sql;

    private Task<Rows> SendAsync(Session session, string sql, CancellationToken ct)
    {
        connector.Sent();
        return session.QueryAsync(sql, ct);
    }

    private async Task<ScriptResult> ReadAsync(Session session, string sql, RunOptions options, CancellationToken ct)
    {
        await using var rows = await SendAsync(session, sql, ct);
        return await TableReader.ReadAsync(rows, options.MaxRows, drains: false);
    }

    private async Task<T> UseAsync<T>(
        RunOptions options, bool keepsSession, Func<Session, CancellationToken, Task<T>> work, CancellationToken ct)
    {
        options = options with { Timeout = options.Timeout ?? connector.Options.QueryTimeout };
        var session = await connector.Pool.TakeAsync(Key, isLong: !keepsSession, ct);
        var isSound = false;
        using var limit = CancellationTokenSource.CreateLinkedTokenSource(ct);
        limit.CancelAfter(options.Timeout.Value);
        try
        {
            return await (Driver.Blocks
                ? Task.Factory.StartNew(RunAsync, ct, TaskCreationOptions.LongRunning, TaskScheduler.Default).Unwrap()
                : RunAsync());
        }
        catch (Exception fault) when (limit.IsCancellationRequested
            || fault is DbException or SqlTextException or IOException or HttpRequestException or JsonException or OperationCanceledException)
        {
            ct.ThrowIfCancellationRequested();
            throw Explain(fault, limit.IsCancellationRequested ? options.Timeout : null);
        }
        finally
        {
            await ConnectionPool.CloseAsync(isSound ? null : session);
            await connector.Pool.ReturnAsync(Key, isLong: !keepsSession, isSound ? session : null);
        }

        async Task<T> RunAsync()
        {
            // An idle connection can have been dropped by the server. Nothing has run on it yet, so another can take its place.
            if (session is null || !await TryBeginAsync(session, options, limit.Token))
            {
                await ConnectionPool.CloseAsync(session);
                session = null;
                session = await OpenAsync(limit.Token);
                await session.BeginAsync(options, limit.Token);
            }

            var result = await work(session, limit.Token);
            if (keepsSession || options.Writes)
            {
                await session.EndAsync(commit: options.Writes, limit.Token);
            }

            isSound = keepsSession && !limit.IsCancellationRequested;
            return result;
        }
    }

    private static async Task<bool> TryBeginAsync(Session session, RunOptions options, CancellationToken ct)
    {
        try
        {
            await session.BeginAsync(options, ct);
            return true;
        }
        catch (Exception fault) when (fault is not OperationCanceledException)
        {
            return false;
        }
    }

    private async Task<Session> OpenAsync(CancellationToken ct)
    {
        try
        {
            return await open(ct);
        }
        catch (Exception fault) when (fault is not QueryException && !ct.IsCancellationRequested)
        {
            throw new NoConnectionException($"Cannot connect to the database: {Describe(fault)}", fault);
        }
    }

    private QueryException Explain(Exception fault, TimeSpan? timeout) => timeout is { } limit
        ? new QueryException(
            $"The query was stopped after {limit.TotalSeconds:0.#} s.", "Filter it more, or raise Oriel__Databases__QueryTimeout.", fault)
        {
            GuestMessage = "This chart took too long to load.",
        }
        : new QueryException(Describe(fault), (fault as Npgsql.PostgresException)?.Hint ?? (fault as SqlTextException)?.Hint, fault);

    private string Describe(Exception fault)
    {
        var text = fault is Npgsql.PostgresException postgres ? postgres.MessageText : fault.Message;
        var cause = fault.GetBaseException().Message;
        text = fault.InnerException is null || text.Contains(cause, StringComparison.Ordinal) ? text : $"{text.TrimEnd('.')}: {cause}";
        text = password is { Length: > 5 } ? text.Replace(password, "XXXXXXXXXX", StringComparison.Ordinal) : text;
        return $"{text.TrimEnd().TrimEnd('.')}.";
    }
}

/// <param name="IsCut">There were more rows than were asked for.</param>
internal sealed record ScriptResult(ResultTable Table, bool IsCut, long? RowsAffected);
