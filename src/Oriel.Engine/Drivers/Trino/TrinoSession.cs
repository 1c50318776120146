using System.Net;
using System.Text;
using System.Text.Json;
using Oriel.Queries.Model;
using Oriel.Queries.Results;
using Oriel.Sql;

namespace Oriel.Engine.Drivers.Trino;

/// <summary>Posts a statement and follows its <c>nextUri</c> to the end. The server keeps no session: it lives in these headers.</summary>
internal sealed class TrinoSession(TrinoServer server, HttpClient http, SqlDialect dialect) : Session
{
    private const int MaxAttempts = 8;

    private static readonly TimeSpan CancelPatience = TimeSpan.FromSeconds(5);
    private static readonly (string Answer, string Request)[] Carried =
        [("Set-Catalog", "Catalog"), ("Set-Schema", "Schema"), ("Set-Path", "Path"), ("Started-Transaction-Id", "Transaction-Id")];

    private Dictionary<string, string?> headers = [];
    private Dictionary<string, string> properties = [];
    private bool writes;
    private Uri? next;

    public override Task BeginAsync(RunOptions options, CancellationToken ct)
    {
        (headers, properties, writes) = (new(server.Headers), new(server.Properties), options.Writes);
        headers["Schema"] = options.Schema ?? headers["Schema"];
        return Task.CompletedTask;
    }

    public override async Task<Rows> QueryAsync(string sql, CancellationToken ct)
    {
        // Presto has it off unless asked. Versions that do not know the property have no OFFSET either.
        if (server.IsPresto && sql.Contains("\nOFFSET ", StringComparison.Ordinal))
        {
            properties.TryAdd("offset_clause_enabled", "true");
        }

        var rows = new PagedRows(this, dialect, ct);
        rows.Take(await PageAsync(HttpMethod.Post, server.Address, sql, ct));
        while (rows.Columns.Count == 0 && next is not null)
        {
            rows.Take(await PageAsync(HttpMethod.Get, next, null, ct));
        }

        return rows;
    }

    public override Task EndAsync(bool commit, CancellationToken ct) => Task.CompletedTask;

    public override async ValueTask DisposeAsync()
    {
        try
        {
            if (next is not null)
            {
                using var patience = new CancellationTokenSource(CancelPatience);
                using var request = Request(HttpMethod.Delete, next, null);
                using var response = await http.SendAsync(request, patience.Token);
            }
        }
        catch (Exception fault) when (fault is HttpRequestException or OperationCanceledException)
        {
            // The server drops a query that nobody asks after.
        }
        finally
        {
            http.Dispose();
        }
    }

    private HttpRequestMessage Request(HttpMethod method, Uri address, string? sql)
    {
        var request = new HttpRequestMessage(method, address) { Content = sql is null ? null : new StringContent(sql, Encoding.UTF8) };
        var session = KeyValuePair.Create(
            "Session", (string?)string.Join(',', properties.Select(property => $"{property.Key}={property.Value}")));
        foreach (var (name, value) in headers.Append(session).Where(header => !string.IsNullOrEmpty(header.Value)))
        {
            request.Headers.TryAddWithoutValidation(
                server.Prefix + name, value.AsSpan().ContainsAnyExceptInRange(' ', '~')
                    ? throw new QueryException($"Trino's {name} must be printable ASCII.")
                    : value);
        }

        // Never to another host, or in the clear, because an answer says so.
        if (server.Credentials is not null && address.Host == server.Address.Host && address.Scheme == server.Address.Scheme)
        {
            request.Headers.Authorization = System.Net.Http.Headers.AuthenticationHeaderValue.TryParse(server.Credentials, out var value)
                ? value
                : null;
        }

        return request;
    }

    private async Task<JsonElement> PageAsync(HttpMethod method, Uri address, string? sql, CancellationToken ct)
    {
        // A page can be asked for twice. A statement that writes is sent again only if it was certainly turned away.
        var isRepeatable = sql is null || !writes;
        for (var attempt = 1; ; attempt++)
        {
            var pause = TimeSpan.FromMilliseconds(50 << (attempt - 1));
            try
            {
                using var request = Request(method, address, sql);
                using var response = await http.SendAsync(request, ct);
                var isPassing = (int)response.StatusCode is 429 or 503 || (isRepeatable && (int)response.StatusCode is 502 or 504);
                if (!isPassing || attempt == MaxAttempts)
                {
                    return await ReadAsync(response, ct);
                }

                pause = response.Headers.RetryAfter?.Delta ?? pause;
            }
            catch (HttpRequestException) when (sql is null && attempt < MaxAttempts)
            {
                // Asked again below.
            }

            await Task.Delay(pause, ct);
        }
    }

    private async Task<JsonElement> ReadAsync(HttpResponseMessage response, CancellationToken ct)
    {
        var body = await response.Content.ReadAsStringAsync(ct);
        if (response.StatusCode != HttpStatusCode.OK || !body.AsSpan().TrimStart().StartsWith('{'))
        {
            var isPlain = response.Content.Headers.ContentType?.MediaType == "text/plain" && body.Length is > 0 and < 300;
            throw new QueryException(
                $"The server answered {(int)response.StatusCode} {(isPlain ? body.Trim() : response.ReasonPhrase)}, and no query result.");
        }

        IEnumerable<string> Said(string name) => response.Headers.TryGetValues(server.Prefix + name, out var values) ? values : [];
        foreach (var (answer, request) in Carried)
        {
            headers[request] = Said(answer).LastOrDefault() ?? headers.GetValueOrDefault(request);
        }

        headers["Transaction-Id"] = Said("Clear-Transaction-Id").Any() ? "NONE" : headers["Transaction-Id"];
        Said("Set-Session").Select(pair => pair.Split('=', 2)).ToList().ForEach(pair => properties[pair[0]] = pair[^1]);
        Said("Clear-Session").ToList().ForEach(name => properties.Remove(name));

        var page = JsonElement.Parse(body);
        var fields = new JsonFields(page, "the server's answer");
        next = fields.Text("nextUri") is { } address ? new Uri(server.Address, address) : null;
        return fields.Has("error")
            ? throw new QueryException(
                fields.Nested("error").Text("message") ?? fields.Nested("error").Text("errorName") ?? "The query failed.")
            : page;
    }

    private sealed class PagedRows(TrinoSession session, SqlDialect dialect, CancellationToken ct) : Rows
    {
        private readonly Queue<JsonElement> waiting = [];
        private List<ResultColumn> columns = [];
        private List<Func<JsonElement, object?>> readers = [];
        private long? affected;

        public override IReadOnlyList<ResultColumn> Columns => columns;

        public override long? Affected => affected;

        public void Take(JsonElement page)
        {
            var fields = new JsonFields(page, "the server's answer");
            if (columns.Count == 0)
            {
                columns = [.. fields
                    .List("columns", column => (Name: column.GetProperty("name").GetString()!, Type: column.GetProperty("type").GetString()!))
                    .Select(column =>
                        new ResultColumn(column.Name, dialect.KindOf(column.Type)) { Type = column.Type.ToUpperInvariant() })];
                readers = columns.ConvertAll(column => TrinoValues.ReaderFor(column.Type!));
            }

            affected = fields.Has("updateCount") ? fields["updateCount"].GetInt64() : affected;
            if (fields.Has("data"))
            {
                fields["data"].EnumerateArray().ToList().ForEach(waiting.Enqueue);
            }
        }

        public override async ValueTask<object?[]?> ReadAsync()
        {
            while (waiting.Count == 0 && session.next is { } next)
            {
                Take(await session.PageAsync(HttpMethod.Get, next, null, ct));
            }

            return waiting.TryDequeue(out var row) ? [.. row.EnumerateArray().Select((cell, at) => readers[at](cell))] : null;
        }

        public override ValueTask DisposeAsync() => ValueTask.CompletedTask;
    }
}
