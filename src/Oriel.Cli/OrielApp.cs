using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Oriel.Cli.Operating;
using Oriel.Server;

namespace Oriel.Cli;

/// <summary>Oriel as an application of its own: Kestrel, routing, a console log, and nothing else.</summary>
internal static class OrielApp
{
    public const string DefaultUrl = "http://127.0.0.1:8088";

    /// <param name="data">The data folder, if the command line names one.</param>
    /// <param name="urls">The addresses to listen on, if the command line names any.</param>
    public static WebApplicationBuilder CreateBuilder(string? data, string? urls, Action<OrielOptions>? configure = null)
    {
        var builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions());
        builder.Configuration
            .AddInMemoryCollection(
            [
                new("Logging:LogLevel:Microsoft", "Warning"),
                new("Logging:LogLevel:Microsoft.Extensions.Hosting", "Critical"),
                new($"Logging:LogLevel:{RequestLog.Category}", "Warning"),
                new("Logging:Console:FormatterOptions:TimestampFormat", "yyyy-MM-ddTHH:mm:ss.fffZ"),
                new("Logging:Console:FormatterOptions:UseUtcTimestamp", "true"),
            ])
            .AddJsonFile("appsettings.json", optional: true)
            .AddEnvironmentVariables("ASPNETCORE_")
            .AddEnvironmentVariables();
        builder.Logging.AddConfiguration(builder.Configuration.GetSection("Logging")).AddConsole();
        builder.WebHost.UseKestrelCore().UseKestrelHttpsConfiguration();
        builder.WebHost.ConfigureKestrel(kestrel =>
            kestrel.Configure(builder.Configuration.GetSection("Kestrel")).Options.AddServerHeader = false);
        builder.WebHost.UseUrls(urls ?? builder.Configuration["Urls"] ?? DefaultUrl);
        builder.Services.AddRoutingCore();
        builder.Services.AddOriel(options =>
        {
            options.DataFolder = data ?? options.DataFolder;
            configure?.Invoke(options);
        });
        return builder;
    }
}
