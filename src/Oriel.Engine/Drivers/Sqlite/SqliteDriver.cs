using Microsoft.Data.Sqlite;
using Oriel.Sql;

namespace Oriel.Engine.Drivers.Sqlite;

internal sealed class SqliteDriver : Driver
{
    public override string Dialect => "sqlite";

    public override bool Blocks => true;

    public override string DefaultSchemaSql(DatabaseUri uri) => "SELECT 'main'";

    public override Func<CancellationToken, Task<Session>> Prepare(DatabaseUri uri, DatabaseFiles files)
    {
        uri.AllowOptions("check_same_thread", "timeout");
        files.Locate(uri);
        return ct =>
        {
            // Again, since a link can have changed.
            var file = files.Locate(uri);
            file?.RequireExists();
            var settings = new SqliteConnectionStringBuilder
            {
                DataSource = file?.Path ?? ":memory:",
                Mode = SqliteOpenMode.ReadWrite,
                Pooling = false,
            };
            return new SqliteSession(new SqliteConnection(settings.ToString()), SqlDialect.Get(Dialect)).StartAsync(ct);
        };
    }

    public override string SchemasSql(SqlDialect dialect, string? catalog) => "SELECT 'main'";

    public override string TablesSql(SqlDialect dialect, string? catalog, string schema) =>
        $"SELECT name, upper(type) FROM {dialect.QuoteName(schema)}.sqlite_master WHERE type IN ('table', 'view') AND name NOT GLOB 'sqlite_*'";
}
