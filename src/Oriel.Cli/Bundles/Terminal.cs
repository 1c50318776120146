using System.Data.Common;
using System.Text;
using Microsoft.EntityFrameworkCore;
using Oriel.Server.Bundles;
using Oriel.Server.Hosting;

namespace Oriel.Cli.Bundles;

internal static class Terminal
{
    /// <summary>Prints a bundle's text without the control characters that would let it steer the terminal.</summary>
    public static void Print(string text, TextWriter? writer = null) =>
        (writer ?? Console.Out).WriteLine(string.Concat(text.Select(letter => char.IsControl(letter) && letter != '\n' ? ' ' : letter)));

    public static string Count(int number, string noun) =>
        $"{number} {(number == 1 ? noun : noun.EndsWith('y') ? $"{noun[..^1]}ies" : $"{noun}s")}";

    /// <summary>Runs a command, and turns a fault that its user can mend into a message and exit code 1.</summary>
    public static async Task<int> GuardAsync(string outcome, Func<Task<int>> command)
    {
        try
        {
            return await command();
        }
        catch (Exception error) when (error is BundleException or StartupException or IOException or UnauthorizedAccessException)
        {
            Print($"{error.Message}\n{outcome}", Console.Error);
        }
        catch (Exception error) when (error is DbException or DbUpdateException)
        {
            Print($"The store cannot be used: {error.GetBaseException().Message}\n{outcome}", Console.Error);
        }

        return 1;
    }

    public static string AskSecret(string prompt)
    {
        Console.Write(prompt);
        var typed = new StringBuilder();
        while (Console.ReadKey(intercept: true) is { Key: not ConsoleKey.Enter } key)
        {
            if (key.Key == ConsoleKey.Backspace)
            {
                typed.Length = Math.Max(0, typed.Length - 1);
            }
            else if (!char.IsControl(key.KeyChar))
            {
                typed.Append(key.KeyChar);
            }
        }

        Console.WriteLine();
        return typed.ToString();
    }
}
