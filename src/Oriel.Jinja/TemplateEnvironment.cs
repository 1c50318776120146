using Oriel.Jinja.Library;
using Oriel.Jinja.Nodes;
using Oriel.Jinja.Syntax;
using Oriel.Jinja.Values;

namespace Oriel.Jinja;

/// <summary>The names that templates can use, and their limits. Add to it before parsing; after that, any thread can use it.</summary>
public sealed class TemplateEnvironment
{
    private readonly Dictionary<string, object?> values = [];

    public TemplateEnvironment()
    {
        Filters = new(TextFilters.All, NumberFilters.All, ListFilters.All, LazyFilters.All, WebFilters.All, DataFilters.All);
        (Tests, Functions) = (new(BuiltInTests.All), new(Globals.All));
    }

    public TemplateLimits Limits { get; set; } = new();

    internal Functions Filters { get; }

    internal Functions Tests { get; }

    internal Functions Functions { get; }

    /// <summary>Functions that no variable of the host can hide.</summary>
    internal Functions Reserved { get; } = [];

    internal OrderedDictionary<string, Template> Modules { get; } = [];

    internal IEnumerable<string> GlobalNames =>
        [.. Reserved.Keys, .. Functions.Keys, .. values.Keys, .. Modules.Values.SelectMany(module => module.NamesSet)];

    /// <summary>
    /// Templates call it by position or by its parameters' names. If an argument holds outside text, the whole result is outside text,
    /// unless the function returns a <see cref="Text"/> and so says for itself.
    /// </summary>
    public TemplateEnvironment AddFunction(string name, Delegate function) => Add(Functions, name, function);

    /// <summary>As <see cref="AddFunction"/>. The filtered value is the first argument.</summary>
    public TemplateEnvironment AddFilter(string name, Delegate filter) => Add(Filters, name, filter);

    /// <summary>As <see cref="AddFunction"/>. The tested value is the first argument.</summary>
    public TemplateEnvironment AddTest(string name, Delegate test) => Add(Tests, name, test);

    /// <summary>
    /// A value as for <see cref="Template.Render(IReadOnlyDictionary{string, object})"/>. A dictionary can hold functions too.
    /// </summary>
    public TemplateEnvironment AddValue(string name, object? value)
    {
        HostValues.Import(values[name] = value);
        return this;
    }

    /// <summary>A file of macros and constants. Every template can use them by name, or import the file.</summary>
    /// <exception cref="TemplateException">The source cannot be parsed.</exception>
    public TemplateEnvironment AddMacros(string name, string source)
    {
        Modules[name] = Parse(source, name);
        return this;
    }

    /// <param name="name">For error messages.</param>
    /// <exception cref="TemplateException">The source cannot be parsed.</exception>
    public Template Parse(string source, string? name = null) => Parser.Parse(this, source, name);

    internal object? FindGlobal(string name, Rendering rendering)
    {
        if (Functions.TryGetValue(name, out var function))
        {
            return function;
        }

        // A copy, so that no rendering can change what the next one sees.
        if (values.TryGetValue(name, out var value))
        {
            return HostValues.Import(value);
        }

        foreach (var module in Modules.Values)
        {
            if (name[0] != '_' && module.NamesSet.Contains(name) && Module.Of(module, rendering).Get(name) is var found
                && found != Arguments.Absent)
            {
                return found;
            }
        }

        return Undefined.Variable(name);
    }

    private TemplateEnvironment Add(Functions table, string name, Delegate function)
    {
        table[name] = HostValues.Wrap(name, function);
        return this;
    }
}
