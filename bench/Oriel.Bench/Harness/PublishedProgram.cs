using System.Diagnostics;
using Oriel.Testing;

namespace Oriel.Bench.Harness;

/// <summary>The program as users get it, published once for a run. <c>ORIEL_PROGRAM</c> can name one that is already built.</summary>
internal static class PublishedProgram
{
    public static Task<string> PathAsync => field ??= PublishAsync();

    /// <summary>Runs a command to its end, and throws with its output if it fails.</summary>
    public static async Task RunAsync(ProcessStartInfo start)
    {
        start.RedirectStandardOutput = true;
        using var process = Process.Start(start)!;
        var output = await process.StandardOutput.ReadToEndAsync();
        await process.WaitForExitAsync();
        if (process.ExitCode != 0)
        {
            throw new InvalidOperationException(output);
        }
    }

    private static async Task<string> PublishAsync()
    {
        if (Environment.GetEnvironmentVariable("ORIEL_PROGRAM") is { } given)
        {
            return given;
        }

        var folder = Repository.PathOf("artifacts/bench-program");
        await RunAsync(
            new("dotnet", ["publish", Repository.PathOf("src/Oriel.Cli"), "-c", "Release", "-o", folder, "--disable-build-servers"]));
        return Path.Combine(folder, "oriel");
    }
}
