using System.Runtime.InteropServices;

namespace Oriel.Bench.Harness;

/// <summary>The figures of a run, as Markdown tables.</summary>
internal sealed class Report
{
    private readonly List<string> ratios = [];
    private readonly List<string> figures = [];

    public bool MeetsTargets { get; private set; } = true;

    /// <summary>The work may take at most this many times the baseline's median.</summary>
    public void AtMost(double times, string work, Timing measured, string baseline, Timing reference) =>
        Ratio(work, $"{measured}", baseline, $"{reference}", measured.Median / reference.Median, "as long", times, isLeast: false);

    /// <summary>The work must be at least this many times as fast as the baseline, by their medians.</summary>
    public void AtLeast(double times, string work, Timing measured, string baseline, Timing reference) =>
        Ratio(work, $"{measured}", baseline, $"{reference}", reference.Median / measured.Median, "as fast", times, isLeast: true);

    /// <param name="unit">What follows the ratio, such as <c>as fast</c>.</param>
    public void Ratio(
        string work, string measured, string baseline, string reference, double ratio, string unit, double target, bool isLeast)
    {
        var holds = isLeast ? ratio >= target : ratio <= target;
        MeetsTargets &= holds;
        ratios.Add(FormattableString.Invariant(
            $"| {work} | {measured} | {baseline} | {reference} | {ratio:0.00}× {unit} | {(isLeast ? "≥" : "≤")} {target}{(holds ? "" : " **missed**")} |"));
    }

    /// <summary>A figure that has no baseline.</summary>
    public void Figure(string what, object value) => figures.Add(FormattableString.Invariant($"| {what} | {value} |"));

    public void Print(TextWriter output, double size)
    {
        var memory = GC.GetGCMemoryInfo().TotalAvailableMemoryBytes / (double)(1 << 30);
        var processor = File.Exists("/proc/cpuinfo")
            ? File.ReadLines("/proc/cpuinfo")
                .FirstOrDefault(line => line.StartsWith("model name", StringComparison.Ordinal))?.Split(':')[1].Trim()
            : null;
        output.WriteLine(FormattableString.Invariant(
            $"Size {size} on {Environment.ProcessorCount} cores of {processor ?? $"{RuntimeInformation.ProcessArchitecture}"}, {memory:0} GB, {RuntimeInformation.OSDescription}, {RuntimeInformation.FrameworkDescription}."));
#if DEBUG
        output.WriteLine("This is a debug build, so the figures mean little.");
#endif
        Table(output, ratios, "Work", "Oriel", "Baseline", "Its figure", "Ratio", "Target");
        Table(output, figures, "Figure", "Value");
    }

    private static void Table(TextWriter output, List<string> rows, params string[] titles)
    {
        if (rows.Count > 0)
        {
            output.WriteLine(
                $"\n| {string.Join(" | ", titles)} |\n|{string.Concat(titles.Select(_ => "---|"))}\n{string.Join('\n', rows)}");
        }
    }
}
