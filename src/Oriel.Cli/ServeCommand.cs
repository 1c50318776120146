using System.CommandLine;
using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Options;
using Oriel.Cli.Bundles;
using Oriel.Cli.Operating;
using Oriel.Server.Hosting;

namespace Oriel.Cli;

internal sealed class ServeCommand : ICommand
{
    public static Option<string> DataOption() =>
        new("--data") { Description = "The folder that holds all state [default: ./oriel-data]", HelpName = "DIR" };

    public static Option<string> UrlsOption() =>
        new("--urls") { Description = $"Where to listen; separate several with ';' [default: {OrielApp.DefaultUrl}]", HelpName = "URLS" };

    /// <summary>Serves until the process is told to stop, and returns the exit code.</summary>
    /// <param name="ready">Called with the first address once the server answers.</param>
    public static async Task<int> RunAsync(WebApplicationBuilder builder, Action<WebApplication, string>? ready, CancellationToken ct)
    {
        try
        {
            await using var app = builder.BuildServer();
            await app.StartAsync(ct);
            var prefix = new MountPoint(app.Services.GetRequiredService<ProgramOptions>().PathPrefix).Prefix;
            Console.WriteLine($"Oriel is ready at {string.Join(" and ", app.Urls.Select(url => url + prefix))}");
            ready?.Invoke(app, app.Urls.First() + prefix);
            await app.WaitForShutdownAsync(ct);
            return 0;
        }
        catch (Exception error) when (error is StartupException or OptionsValidationException or IOException or UnauthorizedAccessException)
        {
            await Console.Error.WriteLineAsync($"Oriel cannot start. {error.Message}");
            return 1;
        }
    }

    public Command Build()
    {
        var folder = new Argument<string?>("FOLDER")
        {
            Description = "A bundle to load, and to reload when it changes",
            Arity = ArgumentArity.ZeroOrOne,
        };
        var (data, urls, variables) = (DataOption(), UrlsOption(), BundleArguments.VariablesOption());
        var command = new Command("serve", "Run the server.") { folder, data, urls, variables };
        command.SetAction((parsed, ct) =>
        {
            var builder = OrielApp.CreateBuilder(parsed.GetValue(data), parsed.GetValue(urls), options =>
                (options.BundleFolder, options.BundleVariables) = (parsed.GetValue(folder), parsed.GetValue(variables) ?? []));
            return RunAsync(builder, ready: null, ct);
        });
        return command;
    }
}
