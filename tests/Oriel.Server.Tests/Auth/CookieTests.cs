using System.Net;
using System.Text.RegularExpressions;
using Oriel.Server.Auth;
using Oriel.Server.Store;
using Oriel.Server.Tests.Support;

namespace Oriel.Server.Tests.Auth;

public sealed partial class CookieTests(TestServer server)
{
    private const string Password = "a good password";
    private static readonly string Hash = Passwords.Hash(Password);

    [Fact]
    public async Task The_form_login_works_as_sync_tools_use_it_and_writes_need_its_token()
    {
        using var browser = server.Browser();
        var token = TokenInput().Match(await browser.GetStringAsync("/login/")).Groups[1].Value;
        using var form = new FormUrlEncodedContent(
            [new("username", (await UserAsync()).Username), new("password", Password), new("csrf_token", token)]);

        using var answer = await browser.PostAsync("/login/?next=//elsewhere.example", form);

        Assert.Equal((HttpStatusCode.Found, "/"), (answer.StatusCode, answer.Headers.Location?.OriginalString));
        Assert.Contains("httponly", answer.Headers.GetValues("Set-Cookie").Single(), StringComparison.OrdinalIgnoreCase);
        Assert.Contains(
            "missing", (await browser.PostJsonAsync("dashboard/", "{}", 400)).Text("errors.0.message"), StringComparison.Ordinal);
        browser.DefaultRequestHeaders.Add("X-CSRFToken", token);
        await browser.PostJsonAsync("dashboard/", "{}", 201);
        browser.DefaultRequestHeaders.Add("Sec-Fetch-Site", "same-site");
        await browser.PostJsonAsync("dashboard/", "{}", 400);
        Assert.Equal(HttpStatusCode.BadRequest, (await browser.PostAsync("/login/", form)).StatusCode);
    }

    [Fact]
    public async Task Another_browsers_token_is_no_good()
    {
        using var mine = await SignedInAsync(await UserAsync());
        using var other = await SignedInAsync(await UserAsync());
        await mine.GetJsonAsync("security/csrf_token/");
        mine.DefaultRequestHeaders.Add("X-CSRFToken", (await other.GetJsonAsync("security/csrf_token/")).Text("result"));

        Assert.Contains("invalid", (await mine.PostJsonAsync("dashboard/", "{}", 400)).Text("errors.0.message"), StringComparison.Ordinal);
    }

    [Fact]
    public async Task Another_site_cannot_use_the_cookie_even_where_no_token_is_needed()
    {
        using var browser = await SignedInAsync(await UserAsync());
        await browser.PostJsonAsync("dashboard/999999/data", "{}", 404);

        browser.DefaultRequestHeaders.Add("Sec-Fetch-Site", "same-site");

        var refusal = await browser.PostJsonAsync("dashboard/999999/data", "{}", 400);
        Assert.Contains("another site", refusal.Text("errors.0.message"), StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_form_with_two_guest_tokens_does_not_fall_back_on_the_cookie()
    {
        using var browser = await SignedInAsync(await UserAsync());
        using var form = new FormUrlEncodedContent([new("guest_token", "one"), new("guest_token", "two")]);

        Assert.Equal(HttpStatusCode.Unauthorized, (await browser.PostAsync("chart/data", form)).StatusCode);
    }

    [Fact]
    public async Task A_full_list_of_sign_outs_is_dropped_and_ends_all_sign_ins()
    {
        var user = await UserAsync();
        using var browser = await SignedInAsync(user);
        browser.DefaultRequestHeaders.Add("Sec-Fetch-Site", "same-origin");
        var ended = Enumerable.Range(0, Sessions.MaxEnded).ToDictionary(number => $"{number}", _ => long.MaxValue);
        await server.ChangeAsync(user, row => row.EndedSessions = ended);

        await browser.DeleteJsonAsync("security/session");

        Assert.Empty(server.Catalog.Users[user.Id].EndedSessions);
        await server.ClientFor(user).GetJsonAsync("me", 401);
    }

    [Fact]
    public async Task A_new_password_keeps_this_browser_and_ends_the_others()
    {
        var user = await UserAsync();
        using var here = await SignedInAsync(user);
        using var there = await SignedInAsync(user);
        here.DefaultRequestHeaders.Add("Sec-Fetch-Site", "same-origin");

        await here.PutJsonAsync("me/password", new { current_password = "wrong", new_password = "another password" }, 422);
        await here.PutJsonAsync("me/password", new { current_password = Password, new_password = "short" }, 422);
        await here.PutJsonAsync("me/password", new { current_password = Password, new_password = "another password" });

        await here.GetJsonAsync("me");
        await there.GetJsonAsync("me", 401);
    }

    [Fact]
    public async Task A_copy_of_the_cookie_is_worthless_after_signing_out()
    {
        using var signIn = await server.Anonymous.PostAsync(
            "security/session", JsonCalls.Body(new { username = (await UserAsync()).Username, password = Password }));
        using var copy = server.Browser();
        copy.DefaultRequestHeaders.Add("Cookie", signIn.Headers.GetValues("Set-Cookie").Single().Split(';')[0]);
        copy.DefaultRequestHeaders.Add("Sec-Fetch-Site", "same-origin");
        await copy.GetJsonAsync("me");

        await copy.DeleteJsonAsync("security/session");

        await copy.GetJsonAsync("me", 401);
    }

    [Fact]
    public async Task Guessing_is_stopped_for_that_name_alone()
    {
        var (guessed, other) = (await UserAsync(), await UserAsync());
        for (var guess = 0; guess < SignInThrottle.PerNameAndAddress; guess++)
        {
            await server.Anonymous.PostJsonAsync("security/login", new { username = guessed.Username, password = $"guess {guess}" }, 401);
        }

        using var refused = await server.Anonymous.PostAsync(
            "security/session", JsonCalls.Body(new { username = guessed.Username.ToUpperInvariant(), password = Password }));

        Assert.Equal(HttpStatusCode.TooManyRequests, refused.StatusCode);
        Assert.NotNull(refused.Headers.RetryAfter);
        await server.Anonymous.PostJsonAsync("security/login", new { username = other.Username, password = Password });
    }

    [GeneratedRegex("""<input id="csrf_token"[^>]* value="([^"]+)""")]
    private static partial Regex TokenInput();

    private Task<UserEntity> UserAsync() =>
        server.AddAsync(
            new UserEntity { Username = TestServer.Unique("user"), PasswordHash = Hash, RoleIds = [server.Catalog.FindRole("Gamma")!.Id] });

    private async Task<HttpClient> SignedInAsync(UserEntity user)
    {
        var browser = server.Browser();
        await browser.PostJsonAsync("security/session", new { username = user.Username, password = Password });
        return browser;
    }
}
