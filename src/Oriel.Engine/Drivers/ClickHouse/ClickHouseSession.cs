using System.Collections;
using System.Data.Common;
using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text.Json.Nodes;
using ClickHouse.Driver;
using ClickHouse.Driver.ADO.Readers;
using ClickHouse.Driver.Numerics;
using Oriel.Engine.Results;
using Oriel.Queries.Model;
using Oriel.Queries.Results;
using Oriel.Sql;
using Oriel.Sql.Tokens;

namespace Oriel.Engine.Drivers.ClickHouse;

/// <summary>ClickHouse has no transactions: each statement carries its own settings.</summary>
/// <param name="given">The URI's settings.</param>
internal sealed class ClickHouseSession(ClickHouseClient client, HttpClient http, Dictionary<string, object> given, SqlDialect dialect)
    : Session
{
    private const string Probe = "SELECT toString(value), timezone() FROM system.settings WHERE name = 'readonly'";

    private static readonly TimeSpan KillPatience = TimeSpan.FromSeconds(5);

    private Dictionary<string, object> settings = [];
    private string? database;
    private string? running;

    // The user's own readonly setting: 1 forbids changing any setting, and 2 only this one.
    private string level = "0";
    private bool isUtc = true;

    public async Task<Session> OpenAsync(CancellationToken ct)
    {
        try
        {
            await using var rows = await QueryAsync(Probe, ct);
            var row = await rows.ReadAsync() ?? throw new QueryException("The server does not answer as ClickHouse does.");
            (level, isUtc, running) = ((string)row[0]!, row[1] is "UTC" or "Etc/UTC", null);
            return level != "1" || isUtc ? this : throw new QueryException(
                $"This ClickHouse user's time zone is {row[1]}, and readonly = 1 keeps Oriel from choosing UTC.",
                "Give the user session_timezone = 'UTC', or readonly = 2.");
        }
        catch
        {
            running = null;
            await DisposeAsync();
            throw;
        }
    }

    public override Task BeginAsync(RunOptions options, CancellationToken ct)
    {
        (settings, database) = (new(given), options.Schema);
        if (level != "1")
        {
            // The server's own limit, a little later than Oriel's, ends the statement if Oriel is killed.
            settings.TryAdd("max_execution_time", (long)options.Timeout!.Value.TotalSeconds + 5);
            settings["cancel_http_readonly_queries_on_client_close"] = 1;
        }

        if (!isUtc)
        {
            settings["session_timezone"] = "UTC";
        }

        if (level == "0" && !options.Writes)
        {
            settings["readonly"] = 2;
        }

        return Task.CompletedTask;
    }

    public override Task<Rows> QueryAsync(string sql, CancellationToken ct)
    {
        RefuseFormat(sql);
        running = $"oriel-{Guid.NewGuid():N}";
        var options = new QueryOptions { QueryId = running, Database = database, CustomSettings = settings };

        // The reader blocks, so it stays on this thread, which is there for that.
        var reader = client.ExecuteReaderAsync(sql, null, options, ct).GetAwaiter().GetResult();
        return Task.FromResult<Rows>(new ReaderRows(reader, dialect, () => running = null, ct));
    }

    public override Task EndAsync(bool commit, CancellationToken ct) => Task.CompletedTask;

    public override async ValueTask DisposeAsync()
    {
        try
        {
            // Closing the connection stops only a read-only query, and none behind a proxy.
            if (running is not null)
            {
                using var patience = new CancellationTokenSource(KillPatience);
                await client.ExecuteNonQueryAsync($"KILL QUERY WHERE query_id = '{running}' ASYNC", null, null, patience.Token);
            }
        }
        catch (Exception fault) when (fault is DbException or HttpRequestException or OperationCanceledException)
        {
            // The server's own time limit is left.
        }
        finally
        {
            client.Dispose();
            http.Dispose();
        }
    }

    private static object? Cell(object? value) => value switch
    {
        ClickHouseDecimal number => CellValues.Number(number.ToString(CultureInfo.InvariantCulture)),
        JsonNode json => json.ToJsonString(),
        IDictionary map => CellJson.ObjectText(map.Keys.Cast<object>().Select(key => (CellText.Of(Cell(key)), Cell(map[key])))),
        ITuple tuple => Enumerable.Range(0, tuple.Length).Select(at => Cell(tuple[at])).ToList(),
        Array items => items.Cast<object?>().Select(Cell).ToList(),
        _ => CellValues.From(value),
    };

    private void RefuseFormat(string sql)
    {
        var tokens = sql.Contains("format", StringComparison.OrdinalIgnoreCase) ? new TokenList(sql, dialect) : null;
        if (tokens is not null && !tokens.Is(0, "INSERT") && Enumerable.Range(2, Math.Max(tokens.Count - 3, 0)).Any(at =>
            tokens.Is(at, "FORMAT") && tokens.Kind(at + 1) == TokenKind.Word && (at + 2 == tokens.Count || tokens.Is(at + 2, "SETTINGS"))
            && !tokens.Is(at + 1, "ASC", "DESC")))
        {
            throw new QueryException("Oriel chooses the format in which it reads a result.", "Remove the FORMAT clause.");
        }
    }

    private sealed class ReaderRows : Rows
    {
        private readonly ClickHouseDataReader reader;
        private readonly Action ended;
        private readonly CancellationToken ct;
        private readonly bool[] isZoned;
        private readonly CancellationTokenRegistration watch;

        public ReaderRows(ClickHouseDataReader reader, SqlDialect dialect, Action ended, CancellationToken ct)
        {
            (this.reader, this.ended, this.ct) = (reader, ended, ct);
            Columns = [.. Enumerable.Range(0, reader.FieldCount)
                .Select(at => (Name: reader.GetName(at), Type: Spell(reader.GetDataTypeName(at))))
                .Select(column => new ResultColumn(column.Name, dialect.KindOf(column.Type)) { Type = column.Type })];
            isZoned = [.. Columns.Select(column => dialect.FamilyOf(column.Type) == TypeFamily.ZonedTimestamp)];
            watch = ct.Register(reader.Dispose);
        }

        public override IReadOnlyList<ResultColumn> Columns { get; }

        public override ValueTask<object?[]?> ReadAsync()
        {
            var hasRow = isZoned.Length > 0 && reader.Read();
            ct.ThrowIfCancellationRequested();
            if (!hasRow)
            {
                ended();
                return default;
            }

            var row = new object?[isZoned.Length];
            for (var at = 0; at < row.Length; at++)
            {
                row[at] = Cell(isZoned[at] && !reader.IsDBNull(at) ? reader.GetDateTimeOffset(at) : reader.GetValue(at));
            }

            return new(row);
        }

        public override async ValueTask DisposeAsync()
        {
            await watch.DisposeAsync();
            await reader.DisposeAsync();
        }

        // The driver leaves out the quotes around a time zone.
        private static string Spell(string type) =>
            System.Text.RegularExpressions.Regex.Replace(type, @"(?<=DateTime(\(|64\(\d, ?))[A-Za-z][^)']*(?=\))", "'$0'");
    }
}
