using ClickHouse.Driver;
using ClickHouse.Driver.ADO;
using Oriel.Sql;

namespace Oriel.Engine.Drivers.ClickHouse;

internal sealed class ClickHouseDriver : Driver
{
    private const string SettingPrefix = "set_";

    public override string Dialect => "clickhouse";

    public override bool Blocks => true;

    public override string DefaultSchemaSql(DatabaseUri uri) => "SELECT currentDatabase()";

    public override Func<CancellationToken, Task<Session>> Prepare(DatabaseUri uri, DatabaseFiles files)
    {
        var own = uri.Options.Keys.Where(name => name.StartsWith(SettingPrefix, StringComparison.Ordinal)).ToList();
        uri.AllowOptions(["secure", "protocol", "verify", "compress", "connect_timeout", .. own]);
        if (uri.Flavour is "native" or "asynch")
        {
            throw new Queries.Model.QueryException(
                "Oriel speaks to ClickHouse over HTTP.", "Write clickhousedb://user:password@host:8123/name.");
        }

        var isSecure = uri.Flag("secure") ?? (uri.Option("protocol") == "https" || uri.Port is 443 or 8443);
        var (verifies, patience) = (uri.Flag("verify") ?? true, uri.Seconds("connect_timeout") ?? ConnectSeconds);
        var settings = new ClickHouseClientSettings
        {
            Host = uri.RequireHost(),
            Port = (ushort)(uri.Port ?? (isSecure ? 8443 : 8123)),
            Protocol = isSecure ? "https" : "http",
            Username = uri.User ?? "default",
            Password = uri.Password ?? "",
            Database = uri.Database ?? "",

            // It is a setting, which a read-only user may not change.
            UseCompression = uri.Flag("compress") ?? false,
            UseCustomDecimals = true,
        };
        var given = own.ToDictionary(name => name[SettingPrefix.Length..], name => (object)uri.Options[name]);
        return ct =>
        {
            var http = WebClients.Create(patience, verifies);
            var client = new ClickHouseClient(new ClickHouseClientSettings(settings) { HttpClient = http });
            return new ClickHouseSession(client, http, given, SqlDialect.Get(Dialect)).OpenAsync(ct);
        };
    }

    public override string SchemasSql(SqlDialect dialect, string? catalog) =>
        "SELECT name FROM system.databases WHERE lower(name) != 'information_schema'";

    public override string TablesSql(SqlDialect dialect, string? catalog, string schema) =>
        $"SELECT name, engine FROM system.tables WHERE database = {dialect.StringLiteral(schema)} AND NOT startsWith(name, '.inner')";
}
