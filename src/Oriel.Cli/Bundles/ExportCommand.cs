using System.CommandLine;
using Microsoft.Extensions.DependencyInjection;
using Oriel.Server;
using Oriel.Server.Access;
using Oriel.Server.Backups;
using Oriel.Server.Bundles;
using Oriel.Server.Bundles.Exporting;
using Oriel.Server.Store;

namespace Oriel.Cli.Bundles;

internal sealed class ExportCommand : ICommand
{
    private readonly Argument<string> path = new("PATH") { Description = "A folder, or a file that ends in .zip" };
    private readonly Option<string> data = ServeCommand.DataOption();
    private readonly Option<bool> prune = new("--prune")
    {
        Description = "Delete the folder's files of assets that are not in this export",
    };

    private readonly Option<string[]> dashboards = new("--dashboard")
    {
        Description = "Export only this dashboard and what it needs; can be given several times",
        HelpName = "ID_OR_SLUG",
    };

    public Command Build()
    {
        var command = new Command("export", "Export everything, in Superset's format.") { path, data, dashboards, prune };
        command.SetAction((parsed, ct) => Terminal.GuardAsync("The export is not complete.", () => RunAsync(parsed, ct)));
        return command;
    }

    private static ExportSelection Select(Catalog catalog, string[] dashboards) => dashboards.Length == 0
        ? ExportSelection.Everything(Viewer.Operator(catalog))
        : new ExportSelection(Viewer.Operator(catalog), "Dashboard").Add(dashboards.Select(name =>
            catalog.FindDashboard(name) ?? throw new BundleException("", $"There is no dashboard '{name}'. Give its id, slug or uuid.")));

    private async Task<int> RunAsync(ParseResult parsed, CancellationToken ct)
    {
        await using var app = OrielApp.CreateBuilder(parsed.GetValue(data), urls: null).Build();
        Backup.RequireStore(app.Services.GetRequiredService<OrielOptions>());
        var store = app.Services.GetRequiredService<OrielStore>();
        await store.OpenAsync(ct);
        var selection = Select(store.Catalog, parsed.GetValue(dashboards) ?? []);
        var target = parsed.GetRequiredValue(path);
        if (target.EndsWith(".zip", StringComparison.OrdinalIgnoreCase))
        {
            Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(target))!);
            ExportWriter.Replace(target, ExportWriter.Zip(BundleExporter.Export(selection), "export"));
        }
        else
        {
            var files = BundleExporter.Export(selection, name => File.Exists(Path.Combine(target, name)));
            foreach (var other in ExportWriter.WriteFolder(files, target, parsed.GetValue(prune)))
            {
                Terminal.Print(
                    $"{other} is not in this export. {(parsed.GetValue(prune) ? "It was deleted." : "It stays; --prune deletes it.")}");
            }
        }

        Terminal.Print(
            $"Exported {Terminal.Count(selection.Dashboards.Count, "dashboard")}, {Terminal.Count(selection.Charts.Count, "chart")}, "
            + $"{Terminal.Count(selection.Datasets.Count, "dataset")} and {Terminal.Count(selection.Databases.Count, "database")} to {target}.");
        return 0;
    }
}
