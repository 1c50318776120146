using System.Text.RegularExpressions;
using Microsoft.Extensions.Configuration;
using Oriel.Queries.Model;
using Oriel.Server.Access;
using Oriel.Server.Bundles.Format;
using Oriel.Server.Bundles.Importing;
using Oriel.Server.Rest;
using Oriel.Server.Store;

namespace Oriel.Server.Tenants;

/// <summary>Decides which URI a viewer's queries on a database run on.</summary>
internal sealed partial class TenantRouter(IConfiguration configuration, ITenantResolver? resolver = null)
{
    /// <summary>Code decides, and may decide otherwise for the next request.</summary>
    public bool HasResolver => resolver is not null;

    public async ValueTask<string> UriAsync(Viewer viewer, DatabaseEntity database, CancellationToken ct)
    {
        if (resolver is not null && await resolver.ResolveAsync(Request(viewer, database), ct) is { } route)
        {
            return route.Uri ?? throw Denied($"The tenant resolver gives you no connection to the database '{database.Name}'.", null);
        }

        if (database.Routes is not { } table)
        {
            return OwnUri(database);
        }

        return viewer.TenantValue(table.Key) is { } tenant && table.Routes.TryGetValue(tenant, out var uri) ? Expand(uri)
            : viewer.HasAllData || table.Unmatched == UnmatchedTenant.Default ? OwnUri(database)
            : throw Denied($"No tenant route of the database '{database.Name}' matches your {table.Key}.", "Ask an admin to add one.");
    }

    /// <summary>Fills in <c>${NAME}</c>. A value is escaped, unless it is the whole URI.</summary>
    public string Expand(string uri) => Expand(uri, standIn: null);

    /// <summary>For checking a route whose variables may not be set yet. Null if one variable is the whole URI.</summary>
    public string? ExpandWithStandIns(string uri) => Expand(uri, "1") is var full && full == "1" ? null : full;

    /// <summary>The environment variables that the URI names.</summary>
    public static IEnumerable<string> VariablesReadBy(string uri) => Variable().Matches(uri).Select(match => match.Groups[1].Value);

    /// <summary>Whoever chooses the host gets the variable's value, so only an admin may write such a URI.</summary>
    public static void RequireMayWrite(Viewer viewer, string uri, string? stored, string field)
    {
        if (!viewer.IsAdmin && uri != stored && VariablesReadBy(uri).FirstOrDefault() is { } name)
        {
            throw ApiException.BrokenRule(field, $"Only an admin can write an address that reads the environment variable {name}.");
        }
    }

    // An import can leave a connection without its address or its password.
    private string OwnUri(DatabaseEntity database) => database.Uri switch
    {
        DatabaseImport.Unconnected =>
            throw new QueryException($"The database '{database.Name}' has no address yet.", "Give it one under Databases."),
        var uri when Secrets.IsMasked(uri) =>
            throw new QueryException($"The database '{database.Name}' has no password yet.", "Give it one under Databases."),
        var uri => Expand(uri),
    };

    private string Expand(string uri, string? standIn) => Variable().Replace(uri, match =>
    {
        var name = match.Groups[1].Value;

        // Settings are also read with a prefix, such as DOTNET_.
        if (name.Contains($"{OrielOptions.Section}__", StringComparison.OrdinalIgnoreCase))
        {
            throw new QueryException($"A connection cannot read Oriel's own setting {name}.");
        }

        var value = Environment.GetEnvironmentVariable(name) ?? configuration[name] ?? standIn
            ?? throw new QueryException(
                $"A connection needs the environment variable {name}, which is not set.", "Set it and restart Oriel.");
        return match.Length == uri.Length ? value : Uri.EscapeDataString(value);
    });

    [GeneratedRegex(@"\$\{([A-Za-z_][A-Za-z0-9_]*)\}")]
    private static partial Regex Variable();

    private static QueryException Denied(string message, string? hint) =>
        new(message, hint) { IsForbidden = true, GuestMessage = "No tenant route matches this token." };

    private static TenantRequest Request(Viewer viewer, DatabaseEntity database) => new()
    {
        Database = database.Name,
        GuestUsername = viewer.Guest?.Username,
        GuestFirstName = viewer.Guest?.FirstName,
        GuestLastName = viewer.Guest?.LastName,
        Attributes = viewer.Attributes,
        HasAllData = viewer.HasAllData,
    };
}
