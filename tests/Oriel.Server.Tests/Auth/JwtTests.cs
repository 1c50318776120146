using System.Buffers.Text;
using System.Security.Cryptography;
using System.Text;
using Oriel.Server.Auth;

namespace Oriel.Server.Tests.Auth;

public sealed class JwtTests
{
    private const string Header = """{"alg": "HS256"}""";
    private const string Claims = """{"exp": 2000}""";

    private static readonly byte[] Key = [1, 2, 3];
    private static readonly DateTimeOffset Now = DateTimeOffset.FromUnixTimeSeconds(1000);

    [Theory]
    [InlineData("""{"alg": "HS256\u00ff"}""", Claims, "must be signed")]
    [InlineData("{\"alg\": \"\u00ff\"}", Claims, "valid Unicode")]
    [InlineData("""{"alg": "none", "alg": "HS256"}""", Claims, "JSON object")]
    [InlineData(Header, """{"exp": 2000, "user": {"username": "Ann \ud83d"}}""", "valid Unicode")]
    [InlineData(Header, "{\"exp\": 2000, \"user\": \"Ren\u00e9\"}", "valid Unicode")]
    [InlineData(Header, """{"exp": 2000, "nbf": "1500"}""", "'nbf' claim must be a number")]
    [InlineData(Header, """{"exp": 1e999}""", "'exp' claim must be a number")]
    [InlineData(Header, """{"exp": 2000, "nbf": 1500}""", "not valid yet")]
    [InlineData(Header, "[]", "JSON object")]
    public void A_token_that_cannot_be_read_is_refused_with_a_reason(string header, string claims, string reason) => Assert.Contains(
        reason, Assert.Throws<TokenException>(() => Jwt.Verify(Token(header, claims), Key, Now)).Message, StringComparison.Ordinal);

    [Fact]
    public void A_whole_surrogate_pair_is_text() =>
        Assert.Equal("\U0001F600", Jwt.Verify(Token(Header, """{"exp": 2000, "name": "\ud83d\ude00"}"""), Key, Now).Text("name"));

    [Fact]
    public void No_ending_of_a_signature_gives_any_other_error()
    {
        string[] marks = ["", "A", "B", "=", "%", " ", "\u00e9"];
        var token = Token(Header, Claims);
        var unsigned = token[..(token.LastIndexOf('.') + 1)];

        Assert.All(
            from a in marks from b in marks from c in marks from d in marks select unsigned + a + b + c + d,
            wrong => Assert.Throws<TokenException>(() => Jwt.Verify(wrong, Key, Now)));
    }

    // In Latin-1, so that a letter such as é is a byte that is not UTF-8.
    private static string Token(string header, string claims)
    {
        var signed = string.Join('.', new[] { header, claims }.Select(part => Base64Url.EncodeToString(Encoding.Latin1.GetBytes(part))));
        return $"{signed}.{Base64Url.EncodeToString(HMACSHA256.HashData(Key, Encoding.ASCII.GetBytes(signed)))}";
    }
}
