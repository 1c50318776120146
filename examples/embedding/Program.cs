using Embedding;
using Oriel.Server;

// The shop's own site. Oriel runs beside it on another site, as it would in production; see Analytics.cs.
var builder = WebApplication.CreateBuilder(new WebApplicationOptions { Args = args, ContentRootPath = AppContext.BaseDirectory });
builder.Logging.SetMinimumLevel(LogLevel.Warning);
var siteUrl = builder.Configuration["site"] ?? "http://localhost:5080";
await using var analytics = await Analytics.StartAsync(builder.Configuration["oriel"] ?? "http://127.0.0.1:5081", siteUrl);

var site = builder.Build();
site.UseDefaultFiles().UseStaticFiles();
site.MapGet("/embed", () => new { server = analytics.Url, id = Analytics.EmbedId });

// A real product takes the tenant from its own sign-in, never from the address.
site.MapGet("/token", (string tenant) => new GuestToken(Analytics.EmbedId) { Attributes = { ["tenant"] = tenant } }.Sign(analytics.Secret));

site.Urls.Add(siteUrl);
await site.StartAsync();
Console.WriteLine($"Open {siteUrl}. Oriel is at {analytics.Url}, as admin with the password {analytics.AdminPassword}");
await site.WaitForShutdownAsync();
