using System.Buffers.Text;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Unicode;

namespace Oriel.Server.Auth;

/// <summary>
/// JSON Web Tokens signed with HMAC, and nothing else. Microsoft's library refuses keys under 32 bytes and drops the fraction
/// of <c>iat</c>; tokens made for Superset have both.
/// </summary>
internal static class Jwt
{
    private const double ClockSkewSeconds = 60;
    private static readonly string Header = Base64Url.EncodeToString("""{"alg":"HS256","typ":"JWT"}"""u8);

    public static double Seconds(DateTimeOffset time) => (time - DateTimeOffset.UnixEpoch).TotalSeconds;

    public static string Sign(JsonObject claims, byte[] key, DateTimeOffset now, TimeSpan lifetime)
    {
        claims["iat"] = Seconds(now);
        claims["exp"] = Seconds(now + lifetime);
        var signed = $"{Header}.{Base64Url.EncodeToString(JsonSerializer.SerializeToUtf8Bytes(claims))}";
        return $"{signed}.{Base64Url.EncodeToString(HMACSHA256.HashData(key, Encoding.ASCII.GetBytes(signed)))}";
    }

    /// <summary>The claims of a token that is rightly signed and in date.</summary>
    /// <exception cref="TokenException">Any other token.</exception>
    public static JsonElement Verify(string token, byte[] key, DateTimeOffset now)
    {
        if (token.Split('.') is not [var header, var payload, var signature])
        {
            throw new TokenException("The token is not a JWT: it must have three parts.") { IsMalformed = true };
        }

        var signed = Encoding.ASCII.GetBytes(token, 0, header.Length + 1 + payload.Length);
        var expected = CryptographicOperations.HmacData(HashOf(header), key, signed);
        if (!CryptographicOperations.FixedTimeEquals(expected, Decode(signature)))
        {
            throw new TokenException("The token's signature does not match this server's secret.");
        }

        var claims = ParseObject(payload);
        var seconds = Seconds(now);
        if (seconds >= (TimeOf(claims, "exp") ?? throw new TokenException("The token has no 'exp' claim.")))
        {
            throw new TokenException("Token has expired");
        }

        return TimeOf(claims, "nbf") > seconds + ClockSkewSeconds || TimeOf(claims, "iat") > seconds + ClockSkewSeconds
            ? throw new TokenException("The token is not valid yet. Check the clock of the machine that signed it.")
            : claims;
    }

    /// <summary>A member of an object, unless it is absent or null.</summary>
    public static JsonElement? Claim(this JsonElement claims, string name) =>
        claims.TryGetProperty(name, out var value) && value.ValueKind != JsonValueKind.Null ? value : null;

    public static string? Text(this JsonElement claims, string name) =>
        claims.Claim(name) is { ValueKind: JsonValueKind.String } value ? value.GetString() : null;

    public static double? Number(this JsonElement claims, string name) =>
        claims.Claim(name) is { ValueKind: JsonValueKind.Number } value ? value.GetDouble() : null;

    private static double? TimeOf(JsonElement claims, string name) => claims.Claim(name) switch
    {
        null => null,
        { ValueKind: JsonValueKind.Number } value when value.TryGetDouble(out var seconds) && double.IsFinite(seconds) => seconds,
        _ => throw new TokenException($"The token's '{name}' claim must be a number of seconds."),
    };

    private static HashAlgorithmName HashOf(string header)
    {
        if (header == Header)
        {
            return HashAlgorithmName.SHA256;
        }

        return ParseObject(header).Claim("alg")?.GetRawText() switch
        {
            "\"HS256\"" => HashAlgorithmName.SHA256,
            "\"HS384\"" => HashAlgorithmName.SHA384,
            "\"HS512\"" => HashAlgorithmName.SHA512,
            _ => throw new TokenException("The token must be signed with HS256, HS384 or HS512."),
        };
    }

    private static JsonElement ParseObject(string part)
    {
        try
        {
            var json = Decode(part);
            var value = JsonElement.Parse(json, new JsonDocumentOptions { AllowDuplicateProperties = false });
            if (json.AsSpan().IndexOf("\\ud"u8) >= 0 || json.AsSpan().IndexOf("\\uD"u8) >= 0)
            {
                // Only writing it out finds half a surrogate pair, which would otherwise fail wherever the claim is read.
                _ = JsonSerializer.SerializeToUtf8Bytes(value);
            }

            return value.ValueKind == JsonValueKind.Object && Utf8.IsValid(json) ? value : throw new JsonException();
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            throw new TokenException("The token is not a JWT: a part is not a JSON object in valid Unicode.") { IsMalformed = true };
        }
    }

    private static byte[] Decode(string part) => Base64Url.IsValid(part)
        ? Base64Url.DecodeFromChars(part)
        : throw new TokenException("The token is not a JWT: a part is not base64url.") { IsMalformed = true };
}

/// <summary>Why a token is refused, in words that its sender may see.</summary>
internal sealed class TokenException(string message) : Exception(message)
{
    public bool IsMalformed { get; init; }
}
