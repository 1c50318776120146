using System.CommandLine;
using Oriel.Server.Bundles.Files;

namespace Oriel.Cli.Bundles;

/// <summary>How <c>import</c> and <c>check</c> are told their bundle.</summary>
internal sealed class BundleArguments
{
    public Argument<string> Path { get; } = new("PATH") { Description = "A Superset export: a ZIP, its folder, or a legacy JSON file" };

    public Option<FileInfo[]> Macros { get; } = new Option<FileInfo[]>("--macros")
    {
        Description = "A file of Jinja macros to take as part of the bundle; can be given several times",
        HelpName = "FILE",
    }.AcceptExistingOnly();

    public static Option<string[]> VariablesOption() => new("--allow-variable")
    {
        Description = "Let the bundle's database addresses read this environment variable, as ${NAME}; can be given several times",
        HelpName = "NAME",
    };

    public BundleSource Open(ParseResult parsed) => BundleSource.Open(parsed.GetRequiredValue(Path))
        .WithMacros((parsed.GetValue(Macros) ?? []).Select(file => FolderFiles.Of(file, file.Name)));
}
