using System.CommandLine;
using Oriel.Bench.Harness;

var all = typeof(IBenchmark).Assembly.GetTypes()
    .Where(type => type is { IsClass: true, IsAbstract: false } && type.IsAssignableTo(typeof(IBenchmark)))
    .Select(type => (IBenchmark)Activator.CreateInstance(type)!)
    .OrderBy(benchmark => benchmark.Name, StringComparer.Ordinal)
    .ToList();

var names = new Argument<string[]>("names")
{
    Description = $"What to run. Without names, all but those marked *.\n{string.Join('\n', all.Select(Describe))}",
    Arity = ArgumentArity.ZeroOrMore,
}.AcceptOnlyFromAmong([.. all.Select(benchmark => benchmark.Name)]);
var size = new Option<double>("--size") { Description = "Scales rows and durations: 0.01 is a quick try.", DefaultValueFactory = _ => 1 };
var command = new RootCommand(
    "Measures Oriel beside its baselines, and prints Markdown. Exits with 1 if a target is missed.") { names, size };
command.SetAction(async parsed =>
{
    var chosen = parsed.GetValue(names) ?? [];
    var bench = new BenchRun(parsed.GetValue(size));
    try
    {
        foreach (var benchmark in all.Where(each => chosen.Length == 0 ? each.RunsByDefault : chosen.Contains(each.Name)))
        {
            await Console.Error.WriteLineAsync($"Running {benchmark.Name}");
            await benchmark.RunAsync(bench);
        }
    }
    finally
    {
        bench.Report.Print(Console.Out, bench.Size);
    }

    return bench.Report.MeetsTargets ? 0 : 1;
});
return await command.Parse(args).InvokeAsync(new InvocationConfiguration { ProcessTerminationTimeout = null });

static string Describe(IBenchmark benchmark) => $"{benchmark.Name}{(benchmark.RunsByDefault ? "" : "*")}: {benchmark.Summary}";
