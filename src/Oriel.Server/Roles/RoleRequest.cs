using Oriel.Server.Access;
using Oriel.Server.Rest;
using Oriel.Server.Store;

namespace Oriel.Server.Roles;

internal sealed record RoleRequest : WriteRequest
{
    public string? Name { get; init; }

    /// <summary>The complete new set, like <see cref="Grants"/>.</summary>
    public List<Permission>? Permissions { get; init; }

    public List<DataGrant>? Grants { get; init; }

    public RoleEntity Create(Viewer viewer)
    {
        var role = new RoleEntity { Name = Field.Required(Name, "name") };
        Apply(role, viewer);
        return role;
    }

    public void Apply(RoleEntity role, Viewer viewer)
    {
        var catalog = viewer.Catalog;
        var name = Field.Unique(Field.Name(Name ?? role.Name, "name"), role, catalog.Roles, other => other.Name, "name");
        if (BuiltInRoles.Includes(role) && name != role.Name)
        {
            throw ApiException.BrokenRule("name", $"{role.Name} is built in, and keeps its name.");
        }

        if (role.Name == BuiltInRoles.Admin && (Permissions is not null || Grants is not null))
        {
            throw ApiException.BrokenRule("permissions", "Admin always holds everything. Make another role for less.");
        }

        role.Name = name;
        role.Permissions = Permissions is null ? role.Permissions : [.. Permissions.Distinct().Order()];
        role.Grants = Grants is null ? role.Grants : [.. Grants.Select(grant => Checked(grant, catalog)).Distinct()];
    }

    private static DataGrant Checked(DataGrant? grant, Catalog catalog) => grant switch
    {
        not ({ DatabaseId: not null, Schema: null or { Length: > 0 }, DatasetId: null }
            or { DatabaseId: null, Schema: null, DatasetId: not null }) =>
            throw ApiException.BrokenRule("grants", "Each one names a database_id, a database_id and a schema, or a dataset_id."),
        _ when PermissionPair.Of(grant, catalog) is null =>
            throw ApiException.BrokenRule("grants", "One names a database or dataset that does not exist."),
        _ => grant,
    };
}

internal sealed record RolePermissions(List<long> PermissionViewMenuIds) : WriteRequest
{
    public void Apply(RoleEntity role, Viewer viewer)
    {
        var known = PermissionPair.All(viewer.Catalog).ToLookup(pair => pair.Id);
        var pairs = PermissionViewMenuIds.ConvertAll(id =>
            known[id].FirstOrDefault() ?? throw ApiException.BrokenRule("permission_view_menu_ids", $"There is none with the id {id}."));
        new RoleRequest
        {
            Permissions = [.. pairs.Select(pair => pair.Permission).OfType<Permission>()],
            Grants = [.. pairs.Select(pair => pair.Grant).OfType<DataGrant>()],
        }.Apply(role, viewer);
    }
}

internal sealed record RoleUsers(List<int> UserIds) : WriteRequest;

internal sealed record RoleGroups(List<int> GroupIds) : WriteRequest;
