using Npgsql;
using Oriel.Sql;

namespace Oriel.Engine.Drivers.PostgreSql;

internal sealed class PostgreSqlDriver : Driver
{
    public override string Dialect => "postgresql";

    public static NpgsqlConnectionStringBuilder Settings(DatabaseUri uri)
    {
        uri.AllowOptions(
            "sslmode", "sslrootcert", "sslcert", "sslkey", "sslpassword", "host", "options", "application_name", "connect_timeout",
            "client_encoding");
        return new NpgsqlConnectionStringBuilder
        {
            Host = uri.Option("host") ?? uri.RequireHost(),
            Port = uri.Port ?? uri.Scheme switch { "redshift" => 5439, "cockroachdb" => 26257, _ => 5432 },
            Username = uri.User,
            Password = uri.Password,
            Database = uri.Database,
            SslMode = uri.Choice<SslMode>("sslmode") ?? SslMode.Prefer,
            RootCertificate = uri.Option("sslrootcert"),
            SslCertificate = uri.Option("sslcert"),
            SslKey = uri.Option("sslkey"),
            SslPassword = uri.Option("sslpassword"),
            GssEncryptionMode = GssEncryptionMode.Disable,
            Options = uri.Option("options"),
            ApplicationName = uri.Option("application_name") ?? "Oriel",
            Timeout = uri.Seconds("connect_timeout") ?? ConnectSeconds,
            TcpKeepAlive = true,
        };
    }

    public override Func<CancellationToken, Task<Session>> Prepare(DatabaseUri uri, DatabaseFiles files)
    {
        var settings = Settings(uri);
        (settings.Pooling, settings.Enlist) = (false, false);
        var (text, dialect) = (settings.ToString(), SqlDialect.Get(uri.Scheme));
        return ct => PostgreSqlSession.OpenAsync(text, dialect, ct);
    }

    public override string SchemasSql(SqlDialect dialect, string? catalog) =>
        "SELECT nspname FROM pg_catalog.pg_namespace WHERE nspname !~ '^pg_' AND has_schema_privilege(oid, 'USAGE')";

    // The standard views leave materialized views out.
    public override string TablesSql(SqlDialect dialect, string? catalog, string schema) => $"""
        SELECT c.relname, CASE WHEN c.relkind IN ('v', 'm') THEN 'VIEW' ELSE 'TABLE' END
        FROM pg_catalog.pg_class c JOIN pg_catalog.pg_namespace n ON n.oid = c.relnamespace
        WHERE n.nspname = {dialect.StringLiteral(schema)} AND c.relkind IN ('r', 'p', 'f', 'v', 'm')
        """;
}
