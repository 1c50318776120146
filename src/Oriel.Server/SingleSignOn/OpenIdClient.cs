using System.Buffers.Text;
using System.Net.Http.Headers;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.WebUtilities;
using Microsoft.IdentityModel.JsonWebTokens;
using Microsoft.IdentityModel.Protocols;
using Microsoft.IdentityModel.Protocols.OpenIdConnect;
using Microsoft.IdentityModel.Tokens;

namespace Oriel.Server.SingleSignOn;

/// <summary>What a browser carries from the start of a sign-in to its end, encrypted, so that any replica can finish it.</summary>
internal sealed record SignInAttempt(string State, string Nonce, string Verifier, string Next, DateTimeOffset Expires);

/// <summary>Why single sign-on failed, in words for the person who tried.</summary>
internal sealed class SingleSignOnException(string message, Exception? cause = null) : Exception(message, cause);

/// <summary>
/// The authorization code flow with PKCE. Discovery, keys and token validation are Microsoft's; its ASP.NET handler is not used,
/// because that would add middleware and schemes to an application that hosts Oriel.
/// </summary>
internal sealed class OpenIdClient(OrielOptions options) : IDisposable
{
    private readonly OpenIdOptions settings = options.OpenId;
    private readonly HttpClient http = new(
        new SocketsHttpHandler { PooledConnectionLifetime = TimeSpan.FromMinutes(5), UseCookies = false })
    {
        Timeout = TimeSpan.FromSeconds(15),
        MaxResponseContentBufferSize = 1024 * 1024,
    };

    private ConfigurationManager<OpenIdConnectConfiguration> Provider => field ??= new(
        $"{settings.Authority!.TrimEnd('/')}/.well-known/openid-configuration",
        new OpenIdConnectConfigurationRetriever(),
        new HttpDocumentRetriever(http) { RequireHttps = !new Uri(settings.Authority).IsLoopback });

    public Task<string> AuthorizationUrlAsync(SignInAttempt attempt, string callback, CancellationToken ct) => AskAsync(async () =>
        QueryHelpers.AddQueryString((await Provider.GetConfigurationAsync(ct)).AuthorizationEndpoint, new Dictionary<string, string?>
        {
            ["response_type"] = "code",
            ["client_id"] = settings.ClientId,
            ["redirect_uri"] = callback,
            ["scope"] = settings.Scopes,
            ["state"] = attempt.State,
            ["nonce"] = attempt.Nonce,
            ["code_challenge"] = Base64Url.EncodeToString(SHA256.HashData(Encoding.ASCII.GetBytes(attempt.Verifier))),
            ["code_challenge_method"] = "S256",
        }));

    /// <summary>The ID token's claims, and those that the provider only gives at its user info endpoint.</summary>
    public Task<JsonObject> ClaimsAsync(SignInAttempt attempt, string code, string callback, CancellationToken ct) => AskAsync(async () =>
    {
        var provider = await Provider.GetConfigurationAsync(ct);
        var tokens = await SendAsync(TokenRequest(provider, attempt, code, callback), ct);
        var claims = await ValidateAsync($"{tokens["id_token"]}", attempt);
        if (!string.IsNullOrEmpty(provider.UserInfoEndpoint))
        {
            var request = new HttpRequestMessage(HttpMethod.Get, provider.UserInfoEndpoint);
            request.Headers.Authorization = new AuthenticationHeaderValue("Bearer", $"{tokens["access_token"]}");
            AddUserInfo(claims, await SendAsync(request, ct));
        }

        return claims;
    });

    /// <summary>Adds what the ID token's claims lack.</summary>
    public static void AddUserInfo(JsonObject claims, JsonObject more)
    {
        if ($"{more["sub"]}" != $"{claims["sub"]}")
        {
            throw new SingleSignOnException("The provider's answers name two people.");
        }

        // One answer's word that an address is verified does not hold for the other's address.
        if ($"{claims["email"]}" != $"{more["email"]}")
        {
            var withoutTheAddress = claims.ContainsKey("email") ? more : claims;
            if ($"{withoutTheAddress["email_verified"]}".Equals("true", StringComparison.OrdinalIgnoreCase))
            {
                withoutTheAddress.Remove("email_verified");
            }
        }

        foreach (var (name, value) in more)
        {
            claims.TryAdd(name, value?.DeepClone());
        }
    }

    public void Dispose() => http.Dispose();

    private static async Task<T> AskAsync<T>(Func<Task<T>> ask)
    {
        try
        {
            return await ask();
        }
        catch (Exception error) when (error is HttpRequestException or InvalidOperationException or JsonException
            or TaskCanceledException { InnerException: TimeoutException })
        {
            throw new SingleSignOnException("The sign-in provider cannot be reached, or gave an answer that Oriel cannot read.", error);
        }
    }

    private HttpRequestMessage TokenRequest(OpenIdConnectConfiguration provider, SignInAttempt attempt, string code, string callback)
    {
        var request = new HttpRequestMessage(HttpMethod.Post, provider.TokenEndpoint);
        var form = new Dictionary<string, string>
        {
            ["grant_type"] = "authorization_code",
            ["code"] = code,
            ["redirect_uri"] = callback,
            ["code_verifier"] = attempt.Verifier,
            ["client_id"] = settings.ClientId!,
        };
        if (settings.ClientSecret is { Length: > 0 } secret)
        {
            if (provider.TokenEndpointAuthMethodsSupported is { Count: > 0 } methods && !methods.Contains("client_secret_basic"))
            {
                form["client_secret"] = secret;
            }
            else
            {
                var login = $"{Uri.EscapeDataString(settings.ClientId!)}:{Uri.EscapeDataString(secret)}";
                request.Headers.Authorization = new AuthenticationHeaderValue(
                    "Basic", Convert.ToBase64String(Encoding.UTF8.GetBytes(login)));
            }
        }

        request.Content = new FormUrlEncodedContent(form);
        return request;
    }

    private async Task<JsonObject> SendAsync(HttpRequestMessage request, CancellationToken ct)
    {
        using (request)
        {
            using var response = await http.SendAsync(request, ct);
            var body = JsonNode.Parse(await response.Content.ReadAsByteArrayAsync(ct)) as JsonObject ?? [];
            return response.IsSuccessStatusCode
                ? body
                : throw new SingleSignOnException(
                    $"The provider refused Oriel's request ({body["error"]}). An admin should check the client's id and secret.");
        }
    }

    private async Task<JsonObject> ValidateAsync(string idToken, SignInAttempt attempt)
    {
        var result = await new JsonWebTokenHandler().ValidateTokenAsync(
            idToken, new TokenValidationParameters { ConfigurationManager = Provider, ValidAudience = settings.ClientId });
        var claims = result.IsValid
            ? JsonNode.Parse(Base64Url.DecodeFromChars(((JsonWebToken)result.SecurityToken).EncodedPayload))!.AsObject()
            : throw new SingleSignOnException("The provider's token is not valid for this server.", result.Exception);
        return $"{claims["nonce"]}" == attempt.Nonce && $"{claims["sub"]}".Length > 0
            && $"{claims["azp"] ?? settings.ClientId}" == settings.ClientId
            ? claims
            : throw new SingleSignOnException("The provider's token belongs to another sign-in.");
    }
}
