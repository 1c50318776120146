using System.CommandLine;
using Microsoft.Extensions.DependencyInjection;
using Oriel.Server;
using Oriel.Server.Backups;
using Oriel.Server.Bundles;
using Oriel.Server.Bundles.Format;
using Oriel.Server.Bundles.Importing;
using Oriel.Server.Store;

namespace Oriel.Cli.Bundles;

internal sealed class ImportCommand : ICommand
{
    private readonly BundleArguments input = new();
    private readonly Option<string> data = ServeCommand.DataOption();
    private readonly Option<string[]> variables = BundleArguments.VariablesOption();
    private readonly Option<bool> dryRun = new("--dry-run") { Description = "Show what would change, and change nothing" };

    private readonly Option<string[]> passwords = new("--password")
    {
        Description = "The password of one of the bundle's databases. In a terminal, those left out are asked for",
        HelpName = "DATABASE=PASSWORD",
    };

    private readonly Option<string[]> connections = new("--use")
    {
        Description = "Use a connection that is already here in place of one of the bundle's databases",
        HelpName = "DATABASE=CONNECTION",
    };

    private readonly Option<string> replace = new Option<string>("--replace")
    {
        Description = "What to replace of the assets that are already here; 'content' is all but connections and tenant routes",
        DefaultValueFactory = _ => "content",
    }.AcceptOnlyFromAmong("nothing", "content", "all");

    public Command Build()
    {
        var command = new Command("import", "Import a bundle, all of it or nothing.")
        {
            input.Path, data, dryRun, passwords, connections, replace, input.Macros, variables,
        };
        command.SetAction((parsed, ct) => Terminal.GuardAsync("Nothing was imported.", () => RunAsync(parsed, ct)));
        return command;
    }

    private static Dictionary<string, string> Pairs(ParseResult parsed, Option<string[]> option)
    {
        var pairs = new Dictionary<string, string>();
        foreach (var pair in parsed.GetValue(option) ?? [])
        {
            var parts = pair.Split('=', 2);
            pairs[parts[0]] = parts.Length == 2 ? parts[1] : throw new BundleException("", $"Write {option.Name} {option.HelpName}.");
        }

        return pairs;
    }

    private async Task<int> RunAsync(ParseResult parsed, CancellationToken ct)
    {
        using var source = input.Open(parsed);
        var bundle = BundleReader.Read(source);
        var known = Pairs(parsed, passwords);
        var options = new ImportOptions
        {
            DryRun = parsed.GetValue(dryRun),
            Passwords = known,
            AllowedVariables = parsed.GetValue(variables) ?? [],
            Connections = Pairs(parsed, connections),
            Replace = parsed.GetValue(replace) switch
            {
                "nothing" => AssetKinds.None,
                "all" => AssetKinds.All,
                _ => AssetKinds.AllButConnections,
            },
        };

        await using var app = OrielApp.CreateBuilder(parsed.GetValue(data), urls: null).Build();
        var settings = app.Services.GetRequiredService<OrielOptions>();
        var isNewStore = !Backup.HasStore(settings);
        if (isNewStore && options.DryRun)
        {
            ImportPrinter.Print(await ImportRun.RunAsync(bundle, new ScratchTarget(), options), options);
            return 0;
        }

        await app.Services.GetRequiredService<OrielStore>().OpenAsync(ct);
        var importer = app.Services.GetRequiredService<BundleImporter>();
        if (!options.DryRun && !Console.IsInputRedirected && !Console.IsOutputRedirected)
        {
            var trial = await importer.ImportAsync(source, bundle, options with { DryRun = true }, ct);
            BundleException.ThrowIfAny([.. VariableRead.Objections(trial.Variables, options.AllowedVariables)]);
            foreach (var database in trial.Databases.Where(database => database is { NeedsPassword: true, IsNew: true }))
            {
                Terminal.Print($"The database '{database.Name}' needs a password.");
                known[database.Uuid.ToString()] = Terminal.AskSecret("Type it, or press Enter to give it later: ");
            }
        }

        ImportPrinter.Print(await importer.ImportAsync(source, bundle, options, ct), options);
        if (isNewStore)
        {
            var folder = Path.GetFullPath(settings.DataFolder);
            Terminal.Print($"There was no store in {folder}, so this made one. Serve it with: oriel serve --data {settings.DataFolder}");
        }

        return 0;
    }
}
