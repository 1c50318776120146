using Oriel.Server.Access;
using Oriel.Server.Bundles.Format;
using Oriel.Server.Bundles.Importing;
using Oriel.Server.Rest;
using Oriel.Server.Store;

namespace Oriel.Server.Databases;

/// <summary>A database as datasets and queries mention it.</summary>
internal sealed record DatabaseReference(int Id, Guid Uuid, string DatabaseName, string Backend)
{
    public static DatabaseReference Of(DatabaseEntity database) => new(database.Id, database.Uuid, database.Name, database.Backend);
}

/// <summary>What everyone who uses a database may know about it: nothing of how to reach it.</summary>
internal class DatabaseRow(DatabaseEntity database, Viewer viewer) : AssetView(database, viewer)
{
    public string DatabaseName => Database.Name;

    public string Backend => Database.Backend;

    public bool ExposeInSqllab => Database.ExposeInSqlLab;

    public bool AllowDml => Database.AllowDml;

    public bool AllowCtas => Database.AllowCtas;

    public bool AllowCvas => Database.AllowCvas;

    public bool AllowRunAsync => Database.AllowRunAsync;

    public bool AllowFileUpload => Database.AllowFileUpload;

    public bool ImpersonateUser => Database.ImpersonateUser;

    public int? CacheTimeout => Database.CacheTimeout;

    public bool HasTenantRoutes => Database.Routes is not null;

    /// <summary>An import named it without holding it.</summary>
    public bool NeedsAddress => Database.Uri == DatabaseImport.Unconnected;

    /// <summary>It was imported without its password.</summary>
    public bool NeedsPassword => Secrets.IsMasked(Database.Uri);

    public int DatasetCount => Viewer.Catalog.Datasets.Count(dataset => dataset.DatabaseId == Id && Viewer.CanRead(dataset));

    protected DatabaseEntity Database { get; } = database;
}

internal sealed class DatabaseConnection(DatabaseEntity database, Viewer viewer) : DatabaseRow(database, viewer)
{
    public string SqlalchemyUri => DatabaseMask.Hide(Database.Uri);

    public string? Extra => DatabaseMask.HideSettings(Database.Extra);

    public string? MaskedEncryptedExtra => DatabaseMask.HideJson(Database.EncryptedExtra);

    public string? ServerCert => Database.ServerCert;
}
