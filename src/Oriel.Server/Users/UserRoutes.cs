using System.Text.Json;
using Microsoft.AspNetCore.Http.HttpResults;
using Oriel.Server.Access;
using Oriel.Server.Hosting;
using Oriel.Server.Lists;
using Oriel.Server.Rest;
using Oriel.Server.Routing;
using Oriel.Server.Store;

namespace Oriel.Server.Users;

internal sealed class UserRoutes : IFeature
{
    private static Listing<UserEntity> Listing() => Listings.OfRows<UserEntity>("User")
        .Text("username", user => user.Username)
        .Text("first_name", user => user.FirstName)
        .Text("last_name", user => user.LastName)
        .Text("email", user => user.Email)
        .Flag("active", user => user.Active)
        .ToMany("roles", user => user.RoleIds)
        .ToMany("groups", user => user.GroupIds)
        .Search("username", "user_all_text", (user, _) => [user.Username, user.FirstName, user.LastName, user.Email]);

    public void MapRoutes(RouteTable routes)
    {
        var users = routes.Group("/api/v1/security/users", Allow.Admins, invalidFieldStatus: 422);
        var reads = new ResourceReads<UserEntity>(users, "users", Listing);
        reads.MapList(Show).Summary("Lists the users.");
        reads.MapInfo<UserRequest>(toWrite: null, "username");
        reads.MapItem(Show).Summary("A user.");
        users.MapPost("", CreateAsync).Summary("Adds a user.");
        users.MapPut("/{id:int}", UpdateAsync).Summary("Changes the given fields. A new password signs the user out everywhere.");
        users.MapDelete("/{id:int}", DeleteAsync).Summary("Deletes a user and their API keys. What they made stays.");
    }

    private static UserRow Show(UserEntity row, Viewer viewer) => new(row, viewer.Catalog);

    private static async Task<Created<Saved<UserRequest>>> CreateAsync(UserRequest request, Viewer viewer, OrielDb db) =>
        Writes.Created((await db.CreateAsync(viewer, request.Create)).Echo(request with { Password = null }));

    private static async Task<Saved<UserRequest>> UpdateAsync(int id, UserRequest request, Viewer viewer, OrielDb db) =>
        (await db.KeepingAnAdminAsync(() => db.UpdateAsync<UserEntity>(viewer, id, request.Apply))).Echo(request with { Password = null });

    private static Task<MessageResponse> DeleteAsync(int id, Viewer viewer, OrielDb db) =>
        db.KeepingAnAdminAsync(() => db.DeleteAsync<UserEntity>(viewer, [id]));
}

internal sealed class UserRow(UserEntity user, Catalog catalog) : RowView(user, catalog)
{
    public string Username => user.Username;

    public string FirstName => user.FirstName;

    public string LastName => user.LastName;

    public string Email => user.Email;

    public bool Active => user.Active;

    public bool HasPassword => user.PasswordHash is not null;

    public IReadOnlyDictionary<string, JsonElement> Attributes => user.Attributes;

    public IReadOnlyList<Named> Roles { get; } = Named.Roles(catalog, user.RoleIds);

    public IReadOnlyList<Named> Groups { get; } = [.. catalog.Groups.FindAll(user.GroupIds).Select(
        group => new Named(group.Id, group.Name))];
}
