using Oriel.Engine.Caching;
using Oriel.Engine.Connections;
using Oriel.Engine.Rollups;

namespace Oriel.Server;

/// <summary>Oriel's settings, read from the configuration section <c>Oriel</c>.</summary>
public sealed partial class OrielOptions
{
    internal const string Section = "Oriel";

    /// <summary>The folder that holds all state.</summary>
    public string DataFolder { get; set; } = "oriel-data";

    /// <summary>The password of the user <c>admin</c>, used at the first start only. Unset, a random one is printed once.</summary>
    public string? AdminPassword { get; set; }

    /// <summary>The <c>postgresql://</c> URI of a store that replicas share. Unset, the store is SQLite in the data folder.</summary>
    public string? Store { get; set; }

    /// <summary>How long the audit log keeps an entry.</summary>
    public TimeSpan AuditLogRetention { get; set; } = TimeSpan.FromDays(365);

    /// <summary>How long the query log keeps an entry. Zero turns that log off.</summary>
    public TimeSpan QueryLogRetention { get; set; } = TimeSpan.FromDays(14);

    /// <summary>Encrypts stored secrets and signs sign-ins. Unset, a random one is kept beside the store.</summary>
    public string? SecretKey { get; set; }

    /// <summary>How long a browser stays signed in.</summary>
    public TimeSpan SessionLifetime { get; set; } = TimeSpan.FromDays(14);

    public GuestTokenOptions GuestTokens { get; } = new();

    /// <summary>A Redis server through which replicas share results, as <c>host:port</c>.</summary>
    public string? Redis { get; set; }

    public DatabaseOptions Databases { get; } = new();

    public CacheOptions Cache { get; } = new();

    public RollupOptions Rollups { get; } = new();

    public OpenIdOptions OpenId { get; } = new();

    public TemplateOptions Templates { get; } = new();

    public SqlLabOptions SqlLab { get; } = new();

    /// <summary>Uses the host application's sign-in: returns who the request's user is, or null for a visitor.</summary>
    public Func<HttpContext, HostUser?>? HostUser { get; set; }

    /// <summary>The bundle that <c>oriel serve FOLDER</c> loads and watches.</summary>
    internal string? BundleFolder { get; set; }

    /// <summary>The environment variables that its addresses may read.</summary>
    internal string[] BundleVariables { get; set; } = [];

    internal string PathOf(string name) => Path.Combine(Path.GetFullPath(DataFolder), name);
}

/// <summary>Settings of the tokens that open embedded dashboards.</summary>
public sealed class GuestTokenOptions
{
    /// <summary>Superset's own default, so that tokens which a host signs itself keep working.</summary>
    internal const string DefaultAudience = "http://0.0.0.0:8080/";

    /// <summary>The HMAC secret. Set it when a host signs tokens itself; unset, only Oriel can sign them.</summary>
    public string? Secret { get; set; }

    /// <summary>The <c>aud</c> claim that a token must carry.</summary>
    public string Audience { get; set; } = DefaultAudience;

    /// <summary>How long a token that Oriel signs is valid.</summary>
    public TimeSpan Lifetime { get; set; } = TimeSpan.FromMinutes(5);

    /// <summary>The role whose row rules and permissions guests get.</summary>
    public string Role { get; set; } = "Public";

    /// <summary>Whether guests may download what they see even if their role lacks <c>can_csv</c>.</summary>
    public bool AllowDownloads { get; set; } = true;
}
