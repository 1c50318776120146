using System.CommandLine;
using System.Text.Encodings.Web;
using System.Text.Json;
using Microsoft.Extensions.DependencyInjection;
using Oriel.Server.Bundles.Checking;
using Oriel.Server.Bundles.Format;
using Oriel.Server.Rest;
using Oriel.Server.Templates;

namespace Oriel.Cli.Bundles;

internal sealed class CheckCommand : ICommand
{
    private const int CommonFrom = 3;
    private const int CommonShown = 5;

    public Command Build()
    {
        var input = new BundleArguments();
        var json = new Option<bool>("--json") { Description = "Print the report as JSON" };
        var command = new Command("check", "Tell what in a bundle will work. It needs no server and no database.")
        {
            input.Path, json, input.Macros,
        };
        command.SetAction((parsed, ct) => Terminal.GuardAsync("Nothing was checked.", async () =>
        {
            await using var app = OrielApp.CreateBuilder(data: null, urls: null).Build();
            var report = await BundleCheck.RunAsync(() => input.Open(parsed), app.Services.GetRequiredService<TemplateEngines>(), ct);
            (parsed.GetValue(json) ? (Action<CheckReport>)PrintJson : Print)(report);
            return report.Ok ? 0 : 1;
        }));
        return command;
    }

    private static void PrintJson(CheckReport report)
    {
        using var writer = new Utf8JsonWriter(
            Console.OpenStandardOutput(), new JsonWriterOptions { Indented = true, Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping });
        JsonSerializer.Serialize(writer, report, ApiJson.Options);
        Console.WriteLine();
    }

    // The worst comes last, where a terminal leaves it in view.
    private static void Print(CheckReport report)
    {
        foreach (var item in report.All.OrderBy(item => item.Status))
        {
            var verdict = item.Status switch
            {
                CheckStatus.Works => "works",
                CheckStatus.Differs => "differs",
                _ => "FAILS",
            };
            Terminal.Print($"{verdict,-8} {item.Kind.Noun()} '{item.Name}'{(item.Status == CheckStatus.Works ? "" : $" ({item.File})")}");
            foreach (var problem in item.Problems)
            {
                Terminal.Print($"         - {problem.Replace("\n", "\n           ", StringComparison.Ordinal)}");
            }
        }

        foreach (var line in report.Notes.Select(note => $"note     {note}").Concat(report.Errors.Select(error => $"ERROR    {error}")))
        {
            Terminal.Print(line);
        }

        if (!report.All.Any())
        {
            return;
        }

        Console.WriteLine();
        foreach (var kind in report.All.GroupBy(item => item.Kind))
        {
            var counts = kind.ToLookup(item => item.Status);
            Terminal.Print(
                $"{Terminal.Count(kind.Count(), kind.Key.Noun())}: {counts[CheckStatus.Works].Count()} working, "
                + $"{counts[CheckStatus.Differs].Count()} working with differences, {counts[CheckStatus.Fails].Count()} failing");
        }

        // One cause can be behind hundreds of the lines above.
        var causes = report.All.SelectMany(item => item.Problems).CountBy(problem => problem).Where(cause => cause.Value >= CommonFrom);
        foreach (var (problem, count) in causes.OrderByDescending(cause => cause.Value).Take(CommonShown))
        {
            Terminal.Print($"{count} times: {problem}");
        }

        if (report.MissingMacros is [_, ..] macros)
        {
            Terminal.Print($"Missing macros: {string.Join(", ", macros)}. Write them in Jinja, and check again with --macros FILE.");
        }

        if (report.Errors.Count > 0)
        {
            Terminal.Print("An import would refuse this bundle until its errors are mended.");
        }
    }
}
