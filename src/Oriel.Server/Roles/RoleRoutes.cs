using Microsoft.AspNetCore.Http.HttpResults;
using Oriel.Server.Access;
using Oriel.Server.Hosting;
using Oriel.Server.Lists;
using Oriel.Server.Rest;
using Oriel.Server.Routing;
using Oriel.Server.Store;
using Oriel.Server.Users;

namespace Oriel.Server.Roles;

internal sealed class RoleRoutes : IFeature
{
    private static Listing<RoleEntity> Listing() => Listings.OfRows<RoleEntity>("Role").Text("name", role => role.Name);

    private static Listing<PermissionPair> Pairs => field ??= new Listing<PermissionPair>("Permission View", pair => pair.Id)
        .Text("permission.name", pair => pair.PermissionName)
        .Text("view_menu.name", pair => pair.ViewMenuName);

    public void MapRoutes(RouteTable routes)
    {
        var roles = routes.Group("/api/v1/security/roles", Allow.Admins, invalidFieldStatus: 422);
        var reads = new ResourceReads<RoleEntity>(roles, "roles", Listing);
        reads.MapList(Show).Summary("Lists the roles.");
        reads.MapList(Show, "/search", pageSize: 10).Summary("Lists the roles, ten to a page.");
        reads.MapInfo<RoleRequest>(toWrite: null, "name");
        reads.MapItem(Show).Summary("A role with its permissions, grants and members.");
        roles.MapPost("", CreateAsync).Summary("Adds a role.");
        roles.MapPut("/{id:int}", UpdateAsync).Summary("Changes a role's name, permissions or grants.");
        roles.MapDelete("/{id:int}", DeleteAsync).Summary("Deletes a role that is not built in and that no row rule names.");
        roles.MapGet("/{id:int}/permissions", PermissionsOf).Summary("A role's permissions and grants, as Superset's pairs.");
        roles.MapPost("/{id:int}/permissions", SetPermissionsAsync).Summary("Replaces a role's permissions and grants.");
        roles.MapPut("/{id:int}/users", SetUsersAsync).Summary("Gives a role to exactly these users.");
        roles.MapPut("/{id:int}/groups", SetGroupsAsync).Summary("Gives a role to exactly these groups.");
        routes.Group("/api/v1/security/permissions-resources", Allow.Admins).MapGet("", Grantable)
            .Summary("The pairs that a role can be given.");
    }

    private static RoleEntity Find(Catalog catalog, int id) => catalog.Roles.Find(id) ?? throw ApiException.NotFound();

    private static RoleRow Show(RoleEntity row, Viewer viewer) => new(row, viewer.Catalog);

    private static async Task<Created<Saved<RoleRequest>>> CreateAsync(RoleRequest request, Viewer viewer, OrielDb db) =>
        Writes.Created((await db.CreateAsync(viewer, request.Create)).Echo(request));

    private static async Task<Saved<RoleRequest>> UpdateAsync(int id, RoleRequest request, Viewer viewer, OrielDb db) =>
        (await db.UpdateAsync<RoleEntity>(viewer, id, request.Apply)).Echo(request);

    private static Task<MessageResponse> DeleteAsync(
        int id, Viewer viewer, OrielDb db) => db.DeleteAsync<RoleEntity>(viewer, [id], (role, current) =>
    {
        if (BuiltInRoles.Includes(role))
        {
            throw ApiException.Unprocessable($"{role.Name} is built in, and cannot be deleted.");
        }

        // Its members would silently go from some rows to all.
        if (current.Catalog.RowRules.FirstOrDefault(rule => rule.RoleIds.Contains(id)) is { } rule)
        {
            throw ApiException.Unprocessable($"The row rule '{rule.Name}' names this role. Take the role out of that rule first.");
        }
    });

    private static ResultOf<List<PermissionPair>> PermissionsOf(int id, Catalog catalog) =>
        new([.. PermissionPair.Of(Find(catalog, id), catalog)]);

    private static async Task<Saved<RolePermissions>> SetPermissionsAsync(int id, RolePermissions request, Viewer viewer, OrielDb db) =>
        (await db.UpdateAsync<RoleEntity>(viewer, id, request.Apply)).Echo(request);

    private static Task<ResultOf<RoleUsers>> SetUsersAsync(int id, RoleUsers request, Viewer viewer, OrielDb db) =>
        db.KeepingAnAdminAsync(() => db.ChangeAsync(viewer, async current =>
        {
            await db.SetMembersAsync<UserEntity>(Find(current.Catalog, id).Id, request.UserIds, user => user.RoleIds, "user_ids");
            return new ResultOf<RoleUsers>(request);
        }));

    private static Task<ResultOf<RoleGroups>> SetGroupsAsync(int id, RoleGroups request, Viewer viewer, OrielDb db) =>
        db.KeepingAnAdminAsync(() => db.ChangeAsync(viewer, async current =>
        {
            await db.SetMembersAsync<GroupEntity>(Find(current.Catalog, id).Id, request.GroupIds, group => group.RoleIds, "group_ids");
            return new ResultOf<RoleGroups>(request);
        }));

    private static Selected<ListPage<GrantablePair>> Grantable(ListCaller caller, Catalog catalog) =>
        Pairs.List(
            PermissionPair.All(catalog), caller, pair => new GrantablePair(pair.Id, new(pair.PermissionName), new(pair.ViewMenuName)));
}

internal sealed record GrantablePair(long Id, PairPart Permission, PairPart ViewMenu);

internal sealed record PairPart(string Name);
