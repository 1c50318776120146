using MySqlConnector;
using Oriel.Sql;

namespace Oriel.Engine.Drivers.MySql;

internal sealed class MySqlDriver : Driver
{
    public override string Dialect => "mysql";

    public override string DefaultSchemaSql(DatabaseUri uri) => "SELECT DATABASE()";

    public override Func<CancellationToken, Task<Session>> Prepare(DatabaseUri uri, DatabaseFiles files)
    {
        uri.AllowOptions(
            "ssl", "ssl_mode", "ssl_ca", "ssl_cert", "ssl_key", "unix_socket", "connect_timeout", "charset", "allow_public_key_retrieval");
        var isStarRocks = uri.Scheme == "starrocks";
        var settings = new MySqlConnectionStringBuilder
        {
            Server = uri.Option("unix_socket") ?? uri.RequireHost(),
            ConnectionProtocol = uri.Option("unix_socket") is null ? MySqlConnectionProtocol.Sockets : MySqlConnectionProtocol.UnixSocket,
            Port = (uint)(uri.Port ?? (isStarRocks ? 9030 : 3306)),
            UserID = uri.User ?? "",
            Password = uri.Password ?? "",
            Database = uri.Database ?? "",
            SslMode = SslMode(uri),
            SslCa = uri.Option("ssl_ca") ?? "",
            SslCert = uri.Option("ssl_cert") ?? "",
            SslKey = uri.Option("ssl_key") ?? "",
            AllowPublicKeyRetrieval = uri.Flag("allow_public_key_retrieval") ?? false,
            ConnectionTimeout = (uint)(uri.Seconds("connect_timeout") ?? ConnectSeconds),
            ApplicationName = "Oriel",
            Keepalive = 60,
            Pooling = false,
            AutoEnlist = false,
            AllowUserVariables = true,
            AllowZeroDateTime = true,
            TreatTinyAsBoolean = false,
            GuidFormat = MySqlGuidFormat.None,
        }.ToString();
        return ct => new MySqlSession(new MySqlConnection(settings), SqlDialect.Get(uri.Scheme), isStarRocks).StartAsync(ct);
    }

    private static MySqlSslMode SslMode(DatabaseUri uri) =>
        "verify_identity".Equals(uri.Option("ssl_mode"), StringComparison.OrdinalIgnoreCase) ? MySqlSslMode.VerifyFull
        : uri.Choice<MySqlSslMode>("ssl_mode")
            ?? (uri.Option("ssl_ca") is not null ? MySqlSslMode.VerifyCA
                : uri.Flag("ssl") == true ? MySqlSslMode.Required : MySqlSslMode.Preferred);
}
