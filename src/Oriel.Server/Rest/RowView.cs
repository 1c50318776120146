using Oriel.Server.Access;
using Oriel.Server.Store;

namespace Oriel.Server.Rest;

/// <summary>A user, as other rows mention one.</summary>
internal sealed record Person(int Id, string Username, string FirstName, string LastName)
{
    public static Person? Of(UserEntity? user) => user is null ? null : new(user.Id, user.Username, user.FirstName, user.LastName);
}

/// <summary>A role or a group, as other rows mention one.</summary>
internal sealed record Named(int Id, string Name)
{
    public static List<Named> Roles(Catalog catalog, IEnumerable<int> ids) =>
        [.. catalog.Roles.FindAll(ids).Select(role => new Named(role.Id, role.Name))];
}

/// <summary>What every row of the API shows about itself. Views read from the row when they are written out.</summary>
/// <param name="catalog">Null hides who made and changed it, as is right for guests.</param>
internal abstract class RowView(CatalogEntity row, Catalog? catalog)
{
    public int Id => row.Id;

    public Guid Uuid => row.Uuid;

    public int Version => row.Version;

    public DateTime CreatedOn => row.CreatedOn;

    public DateTime ChangedOn => row.ChangedOn;

    public DateTime ChangedOnUtc => row.ChangedOn;

    public string ChangedOnDeltaHumanized => Ago(DateTime.UtcNow - row.ChangedOn);

    public string CreatedOnDeltaHumanized => Ago(DateTime.UtcNow - row.CreatedOn);

    public string ChangedByName => catalog?.Users.Find(row.ChangedById)?.DisplayName ?? "";

    public Person? CreatedBy => Person.Of(catalog?.Users.Find(row.CreatedById));

    public Person? ChangedBy => Person.Of(catalog?.Users.Find(row.ChangedById));

    private static string Ago(TimeSpan age)
    {
        var (count, unit) = age switch
        {
            { TotalDays: >= 365 } => (age.Days / 365, "year"),
            { TotalDays: >= 30 } => (age.Days / 30, "month"),
            { TotalDays: >= 1 } => (age.Days, "day"),
            { TotalHours: >= 1 } => (age.Hours, "hour"),
            { TotalMinutes: >= 1 } => (age.Minutes, "minute"),
            _ => (age.Seconds, "second"),
        };
        return count switch { <= 0 => "now", 1 => $"{(unit == "hour" ? "an" : "a")} {unit} ago", _ => $"{count} {unit}s ago" };
    }
}

internal abstract class AssetView(AssetEntity asset, Viewer viewer) : RowView(asset, viewer.User is null ? null : viewer.Catalog)
{
    public IReadOnlyList<Person> Owners =>
        Viewer.User is null ? [] : [.. Viewer.Catalog.Users.FindAll(asset.OwnerIds).Select(user => Person.Of(user)!)];

    public bool IsManagedExternally => asset.IsManagedExternally;

    public string? ExternalUrl => Viewer.User is null ? null : asset.ExternalUrl;

    protected Viewer Viewer { get; } = viewer;
}
