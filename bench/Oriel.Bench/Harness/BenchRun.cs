using System.Diagnostics;

namespace Oriel.Bench.Harness;

/// <summary>One run: its size, its ways of timing, and its report.</summary>
internal sealed class BenchRun(double size)
{
    /// <summary>1 for the sizes that the targets name.</summary>
    public double Size => size;

    public Report Report { get; } = new();

    public static void RequireEqual<T>(T expected, T actual, string what)
    {
        if (!EqualityComparer<T>.Default.Equals(expected, actual))
        {
            throw new InvalidOperationException($"{what} differs.\nExpected: {Cut(expected)}\nActual:   {Cut(actual)}");
        }

        static string Cut(T value) => $"{value}" is { Length: > 500 } text ? $"{text[..500]}..." : $"{value}";
    }

    /// <summary>
    /// Times the rounds of one piece of work, after some that warm it up. The work gets the round's number, which never
    /// repeats.
    /// </summary>
    public static async Task<Timing> TimeAsync(Func<int, Task> work, int rounds, int warmUps = 2) =>
        (await CompareAsync(work, _ => Task.CompletedTask, rounds, warmUps)).Work;

    /// <summary>Times two pieces of work in turns, each going first every other round, so that noise falls on both.</summary>
    public static async Task<(Timing Work, Timing Baseline)> CompareAsync(
        Func<int, Task> work, Func<int, Task> baseline, int rounds, int warmUps = 2)
    {
        Func<int, Task>[] sides = [work, baseline];
        List<TimeSpan>[] times = [[], []];
        for (var round = 0; round < warmUps + rounds; round++)
        {
            foreach (var side in new[] { round % 2, 1 - (round % 2) })
            {
                var start = Stopwatch.GetTimestamp();
                await sides[side](round);
                times[side].Add(Stopwatch.GetElapsedTime(start));
            }
        }

        return (new Timing(times[0].Skip(warmUps)), new Timing(times[1].Skip(warmUps)));
    }

    /// <summary>A number of rows, rounds or seconds at this run's size.</summary>
    public int Scaled(long full, int least = 1) => (int)Math.Max(least, full * size);
}

internal sealed class Timing(IEnumerable<TimeSpan> samples)
{
    private readonly List<TimeSpan> sorted = [.. samples.Order()];

    public TimeSpan Median => (sorted[(sorted.Count - 1) / 2] + sorted[sorted.Count / 2]) / 2;

    public TimeSpan P95 => sorted[(int)Math.Ceiling(sorted.Count * 0.95) - 1];

    public override string ToString() => $"{Format(Median)} (p95 {Format(P95)})";

    private static string Format(TimeSpan time) => time.TotalMilliseconds switch
    {
        < 0.1 => FormattableString.Invariant($"{time.TotalMicroseconds:0.0} µs"),
        < 10 and var ms => FormattableString.Invariant($"{ms:0.00} ms"),
        < 100 and var ms => FormattableString.Invariant($"{ms:0.0} ms"),
        var ms => FormattableString.Invariant($"{ms:N0} ms"),
    };
}
