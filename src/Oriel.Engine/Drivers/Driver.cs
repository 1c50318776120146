using Oriel.Queries.Model;
using Oriel.Sql;

namespace Oriel.Engine.Drivers;

/// <summary>How to talk to one family of databases. Every class in this assembly that derives from it is found and used.</summary>
internal abstract class Driver
{
    protected const int ConnectSeconds = 10;

    private static readonly Driver[] Known =
    [
        .. typeof(Driver).Assembly.GetTypes()
            .Where(type => type.IsSubclassOf(typeof(Driver)) && !type.IsAbstract)
            .Select(type => (Driver)Activator.CreateInstance(type)!),
    ];

    /// <summary>The <see cref="SqlDialect.Name"/> of the databases that it reaches.</summary>
    public abstract string Dialect { get; }

    /// <summary>Its calls block, so each use gets a thread of its own.</summary>
    public virtual bool Blocks => false;

    /// <summary>A query for the names of the catalogs, or null where a connection has only one.</summary>
    public virtual string? CatalogsSql => null;

    public static (Driver Driver, SqlDialect Dialect) For(DatabaseUri uri) =>
        SqlDialect.Find(uri.Scheme) is { } dialect && Array.Find(Known, driver => driver.Dialect == dialect.Name) is { } found
            ? (found, dialect)
            : throw new QueryException(
                $"Oriel has no driver for '{uri.Scheme}'.",
                $"Use one of: {string.Join(", ", Known.Select(driver => driver.Dialect).Order())}.");

    /// <summary>Checks the URI without connecting, and returns what opens a session.</summary>
    public abstract Func<CancellationToken, Task<Session>> Prepare(DatabaseUri uri, DatabaseFiles files);

    /// <summary>A query for the names of the schemas.</summary>
    public virtual string SchemasSql(SqlDialect dialect, string? catalog) =>
        $"SELECT schema_name FROM {Standard(dialect, catalog)}.schemata";

    /// <summary>A query for a schema's tables: the name, and a type that holds <c>VIEW</c> for a view.</summary>
    public virtual string TablesSql(SqlDialect dialect, string? catalog, string schema) =>
        $"SELECT table_name, table_type FROM {Standard(dialect, catalog)}.tables WHERE table_schema = {dialect.StringLiteral(schema)}";

    /// <summary>A query for the schema that a table's bare name is looked for in.</summary>
    public virtual string DefaultSchemaSql(DatabaseUri uri) => "SELECT current_schema()";

    /// <summary>Whether <see cref="RunOptions.Schema"/> has any effect.</summary>
    public virtual bool ChoosesSchema => true;

    /// <summary>Whether, with this <see cref="RunOptions.Schema"/>, a bare name is looked for in no other schema of tables.</summary>
    public virtual bool SearchesOnly(string? schema) => true;

    private static string Standard(SqlDialect dialect, string? catalog) =>
        catalog is null ? "information_schema" : $"{dialect.QuoteName(catalog)}.information_schema";
}
