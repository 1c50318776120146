using System.Data.Common;
using Npgsql;
using Oriel.Engine.Results;
using Oriel.Queries.Model;
using Oriel.Sql;

namespace Oriel.Engine.Drivers.PostgreSql;

internal sealed class PostgreSqlSession(NpgsqlDataSource source, SqlDialect dialect) : AdoSession(source.CreateConnection(), dialect)
{
    // Local to the transaction, so that they also hold behind PgBouncer.
    private const string Pins =
        "SET LOCAL standard_conforming_strings = on; SET LOCAL client_encoding = 'UTF8'; SET LOCAL TimeZone = 'UTC'; "
        + "SET LOCAL DateStyle = 'ISO'; SET LOCAL extra_float_digits = 1; SET LOCAL bytea_output = 'hex'";

    private const string RedshiftPins = "SET LOCAL TimeZone = 'UTC'; SET LOCAL DateStyle = 'ISO'; SET LOCAL extra_float_digits = 2";

    // By its tables rather than its address, which can be spelled in many ways.
    private const string IsStore = """
        SELECT 1 FROM pg_catalog.pg_class WHERE relname IN ('catalog_revision', 'row_rules') GROUP BY relnamespace HAVING count(*) = 2
        """;

    private const int ShortCellBytes = 256;

    private bool isPinned;

    private string OwnPins => Dialect.Syntax.BackslashInStrings ? RedshiftPins : Pins;

    public static Task<Session> OpenAsync(string settings, SqlDialect dialect, CancellationToken ct)
    {
        var builder = new NpgsqlSlimDataSourceBuilder(settings) { Name = "oriel" }
            .EnableTransportSecurity()
            .EnableIntegratedSecurity()
            .ConfigureTypeLoading(types => types.EnableTypeLoading(false));
        return new PostgreSqlSession(builder.Build(), dialect).OpenAsync(ct);
    }

    public override async Task BeginAsync(RunOptions options, CancellationToken ct)
    {
        // The server's own limit, a little later than Oriel's, ends the statement if Oriel is killed.
        var limit = (long)Math.Min(options.Timeout!.Value.TotalMilliseconds + 5_000, int.MaxValue);
        var schema = options.Schema is null ? "" : $"; SET LOCAL search_path = {Dialect.QuoteName(options.Schema)}";
        await ExecuteAsync($"BEGIN{(options.Writes ? "" : " READ ONLY")}; SET LOCAL statement_timeout = {limit}; {OwnPins}{schema}", ct);
        isPinned = true;
    }

    public override async Task<Rows> QueryAsync(string sql, CancellationToken ct)
    {
        if (!isPinned)
        {
            // The statement before could have called set_config.
            await ExecuteAsync(OwnPins, ct);
        }

        isPinned = false;
        return await base.QueryAsync(sql, ct);
    }

    public override async ValueTask DisposeAsync()
    {
        await base.DisposeAsync();
        await source.DisposeAsync();
    }

    protected override async Task OpenedAsync(CancellationToken ct)
    {
        await using var command = Command(IsStore);
        if (await command.ExecuteScalarAsync(ct) is not null)
        {
            throw new QueryException("That database holds Oriel's own store, which cannot be queried.");
        }
    }

    // As text, every type arrives exactly and in the server's own spelling, whatever extension it comes from.
    protected override DbCommand Command(string sql)
    {
        var command = (NpgsqlCommand)base.Command(sql);
        command.AllResultTypesAreUnknown = true;
        return command;
    }

    protected override (string? Type, Func<object?> Read) Describe(DbDataReader reader, int index)
    {
        var name = reader.GetDataTypeName(index).ToUpperInvariant();
        var type = name.Length > 0 && char.IsAsciiLetter(name[0]) ? name : "USER-DEFINED";
        var parse = PostgreSqlText.ParserFor(type);
        return (type, () => reader.GetValue(index) is string text ? parse(text) : null);
    }

    protected override CellCopier? Copier(DbDataReader reader, int index, string? type)
    {
        if (type is null || PostgreSqlText.CopierFor(type) is not { } copy)
        {
            return null;
        }

        var (parse, bytes) = (PostgreSqlText.ParserFor(type), new byte[ShortCellBytes]);
        return (json, _) =>
        {
            if (reader.IsDBNull(index))
            {
                json.Cell(null);
            }
            else if ((int)reader.GetBytes(index, 0, bytes, 0, bytes.Length) is var size && size == bytes.Length
                || !copy(bytes.AsSpan(0, size), json))
            {
                json.Cell(parse(reader.GetString(index)));
            }
        };
    }
}
