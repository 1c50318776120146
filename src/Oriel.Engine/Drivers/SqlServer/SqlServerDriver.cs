using Microsoft.Data.SqlClient;
using Oriel.Sql;

namespace Oriel.Engine.Drivers.SqlServer;

internal sealed class SqlServerDriver : Driver
{
    public override string Dialect => "mssql";

    public override string DefaultSchemaSql(DatabaseUri uri) => "SELECT SCHEMA_NAME()";

    public override bool ChoosesSchema => false;

    public override Func<CancellationToken, Task<Session>> Prepare(DatabaseUri uri, DatabaseFiles files)
    {
        uri.AllowOptions(
            "driver", "charset", "Encrypt", "TrustServerCertificate", "ApplicationIntent", "MultiSubnetFailover", "connect_timeout");
        var settings = new SqlConnectionStringBuilder
        {
            DataSource = $"tcp:{uri.RequireHost()}{(uri.Port is { } port ? $",{port}" : "")}",
            UserID = uri.User ?? "",
            Password = uri.Password ?? "",
            InitialCatalog = uri.Database ?? "",
            Encrypt = "strict".Equals(uri.Option("Encrypt"), StringComparison.OrdinalIgnoreCase)
                ? SqlConnectionEncryptOption.Strict
                : uri.Flag("Encrypt") ?? true,
            TrustServerCertificate = uri.Flag("TrustServerCertificate") ?? false,
            ApplicationIntent = uri.Choice<ApplicationIntent>("ApplicationIntent") ?? ApplicationIntent.ReadWrite,
            MultiSubnetFailover = uri.Flag("MultiSubnetFailover") ?? false,
            ConnectTimeout = uri.Seconds("connect_timeout") ?? ConnectSeconds,
            ConnectRetryCount = 0,
            ApplicationName = "Oriel",
            Pooling = false,
            Enlist = false,
        }.ToString();
        return ct => new SqlServerSession(new SqlConnection(settings), SqlDialect.Get(Dialect)).StartAsync(ct);
    }

    // In capitals, for databases whose collation minds case. The schemas from 16384 up belong to the fixed roles.
    public override string SchemasSql(SqlDialect dialect, string? catalog) =>
        "SELECT name FROM sys.schemas WHERE schema_id < 16384 AND name NOT IN ('sys', 'guest', 'INFORMATION_SCHEMA')";

    public override string TablesSql(SqlDialect dialect, string? catalog, string schema) =>
        $"SELECT TABLE_NAME, TABLE_TYPE FROM INFORMATION_SCHEMA.TABLES WHERE TABLE_SCHEMA = {dialect.StringLiteral(schema)}";
}
