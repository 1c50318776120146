using System.CommandLine;
using Microsoft.Extensions.DependencyInjection;
using Oriel.Server.Bundles;
using Oriel.Server.Bundles.Format;
using Oriel.Server.Bundles.Importing;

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

    private readonly Option<Replacing> replace = new("--replace")
    {
        Description = "What to replace of the assets that are already here; 'content' is all but connections and tenant routes",
        DefaultValueFactory = _ => Replacing.Content,
        HelpName = "nothing|content|all",
    };

    private enum Replacing
    {
        Nothing,
        Content,
        All,
    }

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

    private static void Print(ImportResult result, ImportOptions options)
    {
        var isDryRun = options.DryRun;
        foreach (var item in result.Assets.Where(item => item.Action != ImportAction.Unchanged && (isDryRun || item.Action != ImportAction.Created)))
        {
            var keys = item.ChangedKeys.Count == 0 ? "" : $" (differs in {string.Join(", ", item.ChangedKeys)})";
            Terminal.Print($"{Word(item.Action),-8} {item.Asset.Kind.Noun()} '{item.Asset.Name}'{keys}");
        }

        foreach (var note in result.Notes.Concat(VariableRead.Objections(result.Variables, options.AllowedVariables)))
        {
            Terminal.Print($"note     {note}");
        }

        foreach (var database in result.Databases)
        {
            var news = database switch
            {
                { IsConnected: false } => $"is not in the bundle. Give it a URI under Databases, or import again with --use '{database.Name}=CONNECTION'.",
                { NeedsPassword: true } => "has no password yet. Give it one under Databases.",
                _ when database.Connection != database.Name => $"uses the connection '{database.Connection}'.",
                _ => null,
            };
            if (news is not null)
            {
                Terminal.Print($"note     The database '{database.Name}' {news}");
            }
        }

        Terminal.Print(isDryRun ? "A dry run: nothing was changed. An import would give:" : "Imported:");
        foreach (var kind in result.Assets.GroupBy(item => item.Asset.Kind).OrderBy(kind => kind.Key))
        {
            var counts = kind.CountBy(item => item.Action).OrderBy(count => count.Key).Select(count => $"{count.Value} {Word(count.Key)}");
            Terminal.Print($"  {Terminal.Count(kind.Count(), kind.Key.Noun())}: {string.Join(", ", counts)}");
        }
    }

    private static string Word(ImportAction action) => action switch
    {
        ImportAction.Created => "new",
        ImportAction.Updated => "replaced",
        ImportAction.Kept => "kept",
        _ => "unchanged",
    };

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
                Replacing.Nothing => AssetKinds.None,
                Replacing.All => AssetKinds.All,
                _ => AssetKinds.AllButConnections,
            },
        };

        await using var app = await OrielApp.OpenAsync(parsed.GetValue(data), ct);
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

        Print(await importer.ImportAsync(source, bundle, options, ct), options);
        return 0;
    }
}
