using System.Text.Json;
using System.Text.Json.Nodes;
using Oriel.Server.Rest;
using Oriel.Server.Store;

namespace Oriel.Server.SingleSignOn;

/// <summary>Finds or makes the user that a provider's claims speak of, and brings their roles and attributes up to date.</summary>
internal sealed class OpenIdUsers(OrielOptions options)
{
    private readonly OpenIdOptions settings = options.OpenId;

    public Task<UserEntity> SaveAsync(JsonObject claims, OrielDb db) => db.AtomicallyAsync(async () =>
    {
        var catalog = db.Store.Catalog;
        var subject = $"{claims["iss"]} {claims["sub"]}";
        var user = (catalog.Users.FirstOrDefault(user => user.ExternalId == subject) ?? Invited(claims, catalog)) is { } known
            ? await db.EditAsync<UserEntity>(known.Id)
            : db.Add(new UserEntity { Username = FreeName(claims, catalog) }).Entity;
        if (!user.Active)
        {
            throw new SingleSignOnException("Your Oriel account is deactivated.");
        }

        user.ExternalId = subject;
        user.FirstName = Text(claims, "given_name") ?? Text(claims, "name") ?? user.FirstName;
        user.LastName = Text(claims, "family_name") ?? user.LastName;
        user.Email = EmailOf(claims) ?? user.Email;
        ApplyAccess(claims, user, catalog);
        await db.SaveChangesAsync();
        return user;
    });

    // Auth0's claims have dots in their names, and Keycloak's are nested.
    private static JsonNode? Claim(JsonObject claims, string path) =>
        claims[path] ?? path.Split('.').Aggregate((JsonNode?)claims, (node, step) => (node as JsonObject)?[step]);

    private static string? Text(JsonObject claims, string name) => Field.NullIfBlank(claims[name]?.ToString())?.Trim();

    // Row rules can read the address, so one that the provider calls unverified is left out. Some providers never say.
    private static string? EmailOf(JsonObject claims) => IsVerified(claims) == false ? null : Text(claims, "email");

    private static bool? IsVerified(JsonObject claims) =>
        Text(claims, "email_verified")?.Equals("true", StringComparison.OrdinalIgnoreCase);

    // People can often choose their name and address at a provider, so only a verified address opens an account that an admin made.
    private static UserEntity? Invited(JsonObject claims, Catalog catalog) => IsVerified(claims) == true && EmailOf(claims) is { } email
        ? catalog.Users.FirstOrDefault(user =>
            user is { ExternalId: null, PasswordHash: null } && user.Email.Equals(email, StringComparison.OrdinalIgnoreCase))
        : null;

    private static string FreeName(JsonObject claims, Catalog catalog)
    {
        var name = Text(claims, "preferred_username") ?? EmailOf(claims) ?? Text(claims, "sub")!;
        return catalog.FindUser(name) is null
            ? name
            : throw new SingleSignOnException($"Another Oriel account has the name '{name}'. Ask an admin to rename it.");
    }

    // Only what the settings name follows the provider, so an admin can still give other roles and attributes by hand.
    private void ApplyAccess(JsonObject claims, UserEntity user, Catalog catalog)
    {
        var claim = Claim(claims, settings.RolesClaim);
        HashSet<string> held = claim is JsonArray list ? ["*", .. list.Select(value => $"{value}")] : ["*", $"{claim}"];
        foreach (var (name, values) in settings.Roles)
        {
            // A missing role would take its row rules with it.
            var role = catalog.FindRole(name)
                ?? throw new SingleSignOnException($"The sign-in settings name the role '{name}', which does not exist.");
            if (!held.Overlaps(values.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)))
            {
                user.RoleIds.Remove(role.Id);
            }
            else if (!user.RoleIds.Contains(role.Id))
            {
                user.RoleIds.Add(role.Id);
            }
        }

        foreach (var (attribute, path) in settings.Attributes)
        {
            if (Claim(claims, path) is { } value)
            {
                user.Attributes[attribute] = JsonSerializer.SerializeToElement(value);
            }
            else
            {
                user.Attributes.Remove(attribute);
            }
        }
    }
}
