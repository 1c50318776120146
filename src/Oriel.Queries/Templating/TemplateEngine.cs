using System.Collections.Concurrent;
using System.Collections.ObjectModel;
using System.Runtime.CompilerServices;
using Oriel.Jinja;
using Oriel.Queries.Templating.Macros;

namespace Oriel.Queries.Templating;

/// <summary>Jinja with Superset's macros and the operator's additions. It parses each template once.</summary>
internal sealed class TemplateEngine
{
    private const int MaxCachedCharacters = 8_000_000;

    private readonly TemplateEnvironment environment = new();

    // Hashing a long template would cost more than rendering it, and a stored one is the same instance every time.
    private readonly ConditionalWeakTable<string, Template> byInstance = [];
    private readonly ConcurrentDictionary<string, Template> byText = new(StringComparer.Ordinal);
    private int cachedCharacters;

    /// <exception cref="TemplateException">A macro file cannot be parsed.</exception>
    public TemplateEngine(IEnumerable<(string Name, string Source)> macroFiles, Action<TemplateEnvironment>? extend = null)
    {
        foreach (var (name, filter) in SqlFilters.All)
        {
            environment.Filters[name] = filter;
        }

        foreach (var (name, macro) in SupersetMacros.All)
        {
            environment.Reserved[name] = macro;
        }

        extend?.Invoke(environment);
        foreach (var (name, source) in macroFiles.DistinctBy(file => file.Name))
        {
            environment.AddMacros(name, source);
        }
    }

    public static TemplateEngine Default { get; } = new([]);

    /// <summary>Off, all SQL is passed on as it was written.</summary>
    public bool IsEnabled { get; init; } = true;

    /// <summary>By the name of a dialect.</summary>
    public IReadOnlyDictionary<string, TemplateProcessor> Processors { get; init; } = ReadOnlyDictionary<string, TemplateProcessor>.Empty;

    public IEnumerable<string> GlobalNames => environment.GlobalNames;

    /// <exception cref="TemplateException">It cannot be parsed.</exception>
    public Template Parse(string source)
    {
        if (byInstance.TryGetValue(source, out var template))
        {
            return template;
        }

        if (!byText.TryGetValue(source, out template))
        {
            // Drafts from editors would otherwise pile up for good.
            if (Interlocked.Add(ref cachedCharacters, source.Length + 500) > MaxCachedCharacters)
            {
                byText.Clear();
                cachedCharacters = 0;
            }

            byText[source] = template = environment.Parse(source);
        }

        byInstance.AddOrUpdate(source, template);
        return template;
    }
}
