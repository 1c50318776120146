using System.ComponentModel;
using System.Globalization;
using System.Reflection;
using Microsoft.Extensions.Configuration;
using Oriel.Jinja;
using Oriel.Server;
using Oriel.Server.Hosting;

namespace Oriel.Cli.Operating;

/// <summary>Refuses to start on a setting that would be ignored or misread. Values are not quoted, since some are secrets.</summary>
internal static class SettingsCheck
{
    private const int ShortestSecret = 16;

    private static readonly string[] Secrets = ["SecretKey", "MetricsToken"];

    /// <summary>Every setting by its path under <c>Oriel</c>, such as <c>GuestTokens:Secret</c>.</summary>
    public static IReadOnlyDictionary<string, Type> Known { get; } = SettingsOf(typeof(OrielOptions), "")
        .Concat(SettingsOf(typeof(ProgramOptions), ""))
        .ToDictionary(StringComparer.OrdinalIgnoreCase);

    public static void Run(IConfiguration configuration)
    {
        var problems = configuration.GetSection(OrielOptions.Section).AsEnumerable(makePathsRelative: true)
            .Where(setting => !string.IsNullOrEmpty(setting.Value))
            .Select(setting => ProblemOf(setting.Key, setting.Value!) is { } problem ? $"{NameOf(setting.Key)} {problem}" : null)
            .OfType<string>()
            .Order(StringComparer.Ordinal)
            .ToList();
        if (problems.Count > 0)
        {
            throw new StartupException(string.Join(Environment.NewLine, problems));
        }
    }

    /// <summary>As an environment variable.</summary>
    public static string NameOf(string path) => $"{OrielOptions.Section}__{path.Replace(":", "__", StringComparison.Ordinal)}";

    private static string? ProblemOf(string path, string value)
    {
        if (!Known.TryGetValue(path, out var type))
        {
            var isEntry = Known.Any(known =>
                IsCollection(known.Value) && path.StartsWith($"{known.Key}:", StringComparison.OrdinalIgnoreCase));
            var hint = Faults.DidYouMean(NameOf(path), Known.Keys.Select(NameOf)) ?? "docs/operations.md lists them.";
            return isEntry ? null : $"is not a setting. {hint}";
        }

        if (type == typeof(TimeSpan))
        {
            // .NET reads a bare 300 as 300 days.
            var isDuration = value.Contains(':', StringComparison.Ordinal)
                && TimeSpan.TryParse(value, CultureInfo.InvariantCulture, out var span) && span >= TimeSpan.Zero;
            return isDuration ? null : "must be a duration, such as 00:05:00 for five minutes or 14.00:00:00 for two weeks.";
        }

        if (type == typeof(bool))
        {
            return bool.TryParse(value, out _) ? null : "must be true or false.";
        }

        if (type.IsPrimitive)
        {
            return TypeDescriptor.GetConverter(type).IsValid(value) && !value.TrimStart().StartsWith('-')
                ? null
                : "must be a number from 0 up.";
        }

        if (IsCollection(type))
        {
            return $"is a list or a map. Set its entries, such as {NameOf(path)}__0.";
        }

        var isWeak = Secrets.Contains(path, StringComparer.OrdinalIgnoreCase) && value.Length < ShortestSecret;
        return isWeak ? $"must have at least {ShortestSecret} characters. Make one with: openssl rand -base64 32" : null;
    }

    private static bool IsCollection(Type type) => type != typeof(string) && type.IsAssignableTo(typeof(System.Collections.IEnumerable));

    private static IEnumerable<KeyValuePair<string, Type>> SettingsOf(Type options, string prefix) =>
        options.GetProperties(BindingFlags.Public | BindingFlags.Instance).SelectMany(property =>
            (Nullable.GetUnderlyingType(property.PropertyType) ?? property.PropertyType) switch
            {
                var type when type.IsValueType || type == typeof(string) => property.CanWrite ? [new(prefix + property.Name, type)] : [],
                var type when IsCollection(type) && type.GenericTypeArguments.All(IsText) => [new(prefix + property.Name, type)],
                var type when type.Name.EndsWith("Options", StringComparison.Ordinal) => SettingsOf(type, $"{prefix}{property.Name}:"),

                // Hooks, which only C# can set.
                _ => [],
            });

    private static bool IsText(Type type) => type == typeof(string) || (IsCollection(type) && type.GenericTypeArguments.All(IsText));
}
