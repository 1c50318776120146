using Oriel.Server.Bundles.Format;
using Oriel.Server.Bundles.Importing;

namespace Oriel.Cli.Bundles;

/// <summary>Tells what an import changed, or would change.</summary>
internal static class ImportPrinter
{
    public static void Print(ImportResult result, ImportOptions options)
    {
        var isDryRun = options.DryRun;
        foreach (var item in result.Assets
            .Where(item => item.Action != ImportAction.Unchanged && (isDryRun || item.Action != ImportAction.Created)))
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
                { IsConnected: false } =>
                    $"is not in the bundle. Give it a URI under Databases, or import again with --use '{database.Name}=CONNECTION'.",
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
}
