using System.Diagnostics;
using System.Globalization;
using System.Text;

namespace Oriel.Server.Tests.Support;

/// <summary>A process that a test started, and that ends with the test.</summary>
internal sealed class RunningProgram : IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(90);

    private readonly StringBuilder output = new();
    private readonly Process process;

    /// <param name="environment">Entries such as <c>Oriel__PathPrefix=/analytics</c>.</param>
    public RunningProgram(string path, IEnumerable<string> arguments, params string[] environment)
    {
        var start = new ProcessStartInfo(path, arguments) { RedirectStandardOutput = true, RedirectStandardError = true };
        foreach (var entry in environment.Select(entry => entry.Split('=', 2)))
        {
            start.Environment[entry[0]] = entry[1];
        }

        process = Process.Start(start)!;
        process.OutputDataReceived += Keep;
        process.ErrorDataReceived += Keep;
        process.BeginOutputReadLine();
        process.BeginErrorReadLine();
    }

    /// <summary>The built <c>oriel</c>.</summary>
    public static string OrielPath { get; } = Path.Combine(AppContext.BaseDirectory, "oriel");

    public int Id => process.Id;

    public string Output
    {
        get
        {
            lock (output)
            {
                return output.ToString();
            }
        }
    }

    /// <summary>Starts <c>oriel serve</c> and waits until it is ready. The admin has the password of <see cref="TestServer"/>.</summary>
    public static async Task<RunningProgram> ServeAsync(string data, int port, params string[] settings)
    {
        var program = new RunningProgram(
            OrielPath,
            ["serve", "--data", data, "--urls", $"http://127.0.0.1:{port}"],
            [$"Oriel__AdminPassword={TestServer.AdminPassword}", .. settings]);
        await program.PrintsAsync("Oriel is ready");
        return program;
    }

    public async Task PrintsAsync(string text)
    {
        for (var clock = Stopwatch.StartNew(); !Output.Contains(text, StringComparison.Ordinal); await Task.Delay(25))
        {
            Assert.True(!process.HasExited && clock.Elapsed < Patience, $"The program did not print '{text}':\n{Output}");
        }
    }

    /// <summary>Asks it to stop, as a service manager does.</summary>
    public void Terminate()
    {
        using var kill = Process.Start("kill", ["-TERM", process.Id.ToString(CultureInfo.InvariantCulture)]);
        kill.WaitForExit();
    }

    public async Task<int> ExitCodeAsync()
    {
        await process.WaitForExitAsync().WaitAsync(Patience);
        return process.ExitCode;
    }

    /// <summary>Ends it at once, as a power cut does.</summary>
    public void Dispose()
    {
        process.Kill(entireProcessTree: true);
        process.WaitForExit();
        process.Dispose();
    }

    private void Keep(object sender, DataReceivedEventArgs line)
    {
        lock (output)
        {
            output.AppendLine(line.Data);
        }
    }
}
