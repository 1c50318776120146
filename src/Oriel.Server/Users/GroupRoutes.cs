using Microsoft.AspNetCore.Http.HttpResults;
using Oriel.Server.Access;
using Oriel.Server.Hosting;
using Oriel.Server.Lists;
using Oriel.Server.Rest;
using Oriel.Server.Routing;
using Oriel.Server.Store;

namespace Oriel.Server.Users;

internal sealed class GroupRoutes : IFeature
{
    private static Listing<GroupEntity> Listing() => Listings.OfRows<GroupEntity>("Group")
        .Text("name", group => group.Name)
        .Text("label", group => group.Label)
        .ToMany("roles", group => group.RoleIds);

    public void MapRoutes(RouteTable routes)
    {
        var groups = routes.Group("/api/v1/security/groups", Allow.Admins, invalidFieldStatus: 422);
        var reads = new ResourceReads<GroupEntity>(groups, "groups", Listing);
        reads.MapList(Show).Summary("Lists the groups.");
        reads.MapInfo<GroupRequest>(toWrite: null, "name");
        reads.MapItem(Show).Summary("A group.");
        groups.MapPost("", CreateAsync).Summary("Adds a group, which gives its roles to its users.");
        groups.MapPut("/{id:int}", UpdateAsync).Summary("Changes the given fields of a group.");
        groups.MapDelete("/{id:int}", DeleteAsync).Summary("Deletes a group.");
    }

    private static GroupRow Show(GroupEntity row, Viewer viewer) => new(row, viewer.Catalog);

    private static async Task<Created<Saved<GroupRequest>>> CreateAsync(GroupRequest request, Viewer viewer, OrielDb db) =>
        Writes.Created(await db.ChangeAsync(
            viewer, _ => request.SaveAsync(db.Add(new GroupEntity { Name = Field.Required(request.Name, "name") }).Entity, db)));

    private static Task<Saved<GroupRequest>> UpdateAsync(int id, GroupRequest request, Viewer viewer, OrielDb db) =>
        db.KeepingAnAdminAsync(() => db.ChangeAsync(viewer, async _ => await request.SaveAsync(await db.EditAsync<GroupEntity>(id), db)));

    private static Task<MessageResponse> DeleteAsync(int id, Viewer viewer, OrielDb db) =>
        db.KeepingAnAdminAsync(() => db.DeleteAsync<GroupEntity>(viewer, [id]));
}

internal sealed record GroupRequest : WriteRequest
{
    public string? Name { get; init; }

    public Clearable<string> Label { get; init; }

    public Clearable<string> Description { get; init; }

    public List<int>? Roles { get; init; }

    public List<int>? Users { get; init; }

    public async Task<Saved<GroupRequest>> SaveAsync(GroupEntity group, OrielDb db)
    {
        var catalog = db.Store.Catalog;
        group.Name = Field.Unique(Field.Name(Name ?? group.Name, "name"), group, catalog.Groups, other => other.Name, "name");
        group.Label = Field.NullIfBlank(Label.Or(group.Label));
        group.Description = Field.NullIfBlank(Description.Or(group.Description));
        group.RoleIds = Roles is null ? group.RoleIds : Field.Ids(Roles, catalog.Roles, "roles");
        await db.SaveChangesAsync();
        await db.SetMembersAsync<UserEntity>(group.Id, Users, user => user.GroupIds, "users");
        return group.Echo(this);
    }
}

internal sealed class GroupRow(GroupEntity group, Catalog catalog) : RowView(group, catalog)
{
    public string Name => group.Name;

    public string? Label => group.Label;

    public string? Description => group.Description;

    public IReadOnlyList<Named> Roles { get; } = Named.Roles(catalog, group.RoleIds);

    public IReadOnlyList<Person> Users { get; } = [.. catalog.Users.Where(user => user.GroupIds.Contains(group.Id)).Select(
        user => Person.Of(user)!)];
}
