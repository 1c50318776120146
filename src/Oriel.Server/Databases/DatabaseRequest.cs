using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using Oriel.Queries.Model;
using Oriel.Server.Access;
using Oriel.Server.Data;
using Oriel.Server.Rest;
using Oriel.Server.Store;
using Oriel.Server.Tenants;

namespace Oriel.Server.Databases;

internal sealed record DatabaseRequest : AssetRequest
{
    private const int LongestUri = 4096;

    public string? DatabaseName { get; init; }

    public string? SqlalchemyUri { get; init; }

    /// <summary>With <see cref="Parameters"/>, in place of the URI.</summary>
    public string? Engine { get; init; }

    public string? Driver { get; init; }

    public ConnectionParameters? Parameters { get; init; }

    public string? ConfigurationMethod { get; init; }

    public bool? ExposeInSqllab { get; init; }

    public bool? AllowDml { get; init; }

    public bool? AllowCtas { get; init; }

    public bool? AllowCvas { get; init; }

    public bool? AllowRunAsync { get; init; }

    public bool? AllowFileUpload { get; init; }

    public bool? ImpersonateUser { get; init; }

    public string? ForceCtasSchema { get; init; }

    public Clearable<int?> CacheTimeout { get; init; }

    public Clearable<string> Extra { get; init; }

    public Clearable<string> MaskedEncryptedExtra { get; init; }

    public Clearable<string> EncryptedExtra { get; init; }

    public Clearable<string> ServerCert { get; init; }

    public JsonObject? SshTunnel { get; init; }

    /// <summary>Superset ignores unknown fields here alone, so its clients send back whatever they have read.</summary>
    [JsonExtensionData]
    public Dictionary<string, JsonElement>? Ignored { get; set; }

    /// <summary>The URI that the request means, with the stored secrets in place of masks.</summary>
    public string UriOver(string? stored, Viewer viewer)
    {
        var given = SqlalchemyUri ?? Parameters?.ToUri(Field.Name(Engine, "engine"));
        var uri = given is null && stored is not null
            ? stored
            : DatabaseMask.Restore(Field.Name(given, "sqlalchemy_uri", LongestUri), stored, "sqlalchemy_uri");
        TenantRouter.RequireMayWrite(viewer, uri, stored, "sqlalchemy_uri");
        return uri;
    }

    public Saved<DatabaseRequest> Answer(DatabaseEntity saved) => saved.Echo(WithoutSecrets()) with
    {
        Warning = Ignored is { Count: > 0 } ? $"These fields are unknown, and were ignored: {string.Join(", ", Ignored.Keys)}." : null,
    };

    public DatabaseRequest WithoutSecrets() => this with
    {
        Ignored = null,
        SqlalchemyUri = SqlalchemyUri is null ? null : DatabaseMask.Hide(SqlalchemyUri.Trim()),
        Parameters = Parameters is null ? null : Parameters with { Password = null, Query = null },
        Extra = Extra with { Value = DatabaseMask.HideSettings(Extra.Value) },
        MaskedEncryptedExtra = default,
        EncryptedExtra = default,
    };

    public DatabaseEntity Create(Viewer viewer, Sources sources) =>
        Apply(new DatabaseEntity { Name = Field.Name(DatabaseName, "database_name"), Uri = "" }, viewer, sources);

    public DatabaseEntity Apply(DatabaseEntity database, Viewer viewer, Sources sources)
    {
        if (SshTunnel is { Count: > 0 })
        {
            throw ApiException.BrokenRule("ssh_tunnel", "Oriel opens no SSH tunnels. Run one beside it, and connect to its local port.");
        }

        ApplyCommon(database, viewer);
        database.Name = Field.Name(DatabaseName ?? database.Name, "database_name");
        if (viewer.Catalog.Databases.Any(other => other.Id != database.Id && other.Name == database.Name))
        {
            throw ApiException.BrokenRule("database_name", "A database with the same name already exists.");
        }

        var uri = UriOver(Field.NullIfBlank(database.Uri), viewer);
        database.Uri = uri == database.Uri ? uri : Usable(uri, sources);
        database.ExposeInSqlLab = ExposeInSqllab ?? database.ExposeInSqlLab;
        database.AllowDml = AllowDml ?? database.AllowDml;
        database.AllowCtas = AllowCtas ?? database.AllowCtas;
        database.AllowCvas = AllowCvas ?? database.AllowCvas;
        database.AllowRunAsync = AllowRunAsync ?? database.AllowRunAsync;
        database.AllowFileUpload = AllowFileUpload ?? database.AllowFileUpload;
        database.ImpersonateUser = ImpersonateUser ?? database.ImpersonateUser;
        database.CacheTimeout = Field.CacheTimeout(CacheTimeout.Or(database.CacheTimeout));
        database.Extra = Extra.IsGiven ? DatabaseMask.RestoreJson(Field.JsonObject(Extra.Value, "extra"), database.Extra) : database.Extra;
        database.ServerCert = Field.NullIfBlank(ServerCert.Or(database.ServerCert));
        if ((MaskedEncryptedExtra.IsGiven ? MaskedEncryptedExtra : EncryptedExtra) is { IsGiven: true } secrets)
        {
            database.EncryptedExtra = DatabaseMask.RestoreJson(
                Field.JsonObject(secrets.Value, "masked_encrypted_extra"), database.EncryptedExtra);
        }

        return database;
    }

    private static string Usable(string uri, Sources sources)
    {
        try
        {
            sources.Validate(uri);
            return uri;
        }
        catch (QueryException error)
        {
            throw ApiException.InvalidField("sqlalchemy_uri", error.MessageWithHint);
        }
    }
}

/// <summary>A connection as Superset's form sends it.</summary>
internal sealed record ConnectionParameters(
    string? Host = null,
    int? Port = null,
    string? Database = null,
    string? Username = null,
    string? Password = null,
    Dictionary<string, string>? Query = null,
    bool Encryption = false)
{
    public string ToUri(string engine)
    {
        var login = Escape(Username) + (string.IsNullOrEmpty(Password) ? "" : $":{Escape(Password)}");
        var options = (Query ?? []).Select(option => $"{Escape(option.Key)}={Escape(option.Value)}").ToList();
        if (Encryption)
        {
            options.Add("sslmode=require");
        }

        return $"{engine}://{(login.Length == 0 ? "" : $"{login}@")}{Host}{(Port is null ? "" : $":{Port}")}/{Database}"
            + (options.Count == 0 ? "" : $"?{string.Join('&', options)}");
    }

    private static string Escape(string? part) => Uri.EscapeDataString(part ?? "");
}
