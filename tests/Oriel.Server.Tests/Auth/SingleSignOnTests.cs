using System.Text.Json.Nodes;
using Oriel.Server.SingleSignOn;
using Oriel.Server.Store;
using Oriel.Server.Tests.Support;

namespace Oriel.Server.Tests.Auth;

public sealed class SingleSignOnTests(TestServer server)
{
    [Theory]
    [InlineData("""{"email": "@", "email_verified": true}""", "{}", true, true)]
    [InlineData("""{"email": "@"}""", """{"email": "@", "email_verified": "True"}""", true, true)]
    [InlineData("""{"email": "@"}""", "{}", false, true)]
    [InlineData("""{"email": "@"}""", """{"email": "own@example.com", "email_verified": true}""", false, true)]
    [InlineData("""{"email_verified": true}""", """{"email": "@", "email_verified": false}""", false, false)]
    [InlineData("""{"email": "@", "email_verified": false}""", "{}", false, false)]
    public async Task Only_a_verified_address_opens_an_invited_account_and_an_unverified_one_is_not_kept(
        string idToken, string userInfo, bool opens, bool keeps)
    {
        var (subject, address) = (TestServer.Unique("person"), $"{TestServer.Unique("invited")}@example.com");
        var invited = await server.AddAsync(new UserEntity { Username = TestServer.Unique("user"), Email = address });
        JsonObject Answer(string json)
        {
            var answer = JsonNode.Parse(json.Replace("\"@\"", $"\"{address}\"", StringComparison.Ordinal))!.AsObject();
            answer["sub"] = subject;
            return answer;
        }

        var claims = Answer(idToken);
        OpenIdClient.AddUserInfo(claims, Answer(userInfo));
        await using var db = server.Store.Connect();
        var user = await new OpenIdUsers(new OrielOptions()).SaveAsync(claims, db);

        Assert.Equal((opens, keeps), (user.Id == invited.Id, user.Email == address));
    }
}
