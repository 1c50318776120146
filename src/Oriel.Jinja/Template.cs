using Oriel.Jinja.Nodes;
using Oriel.Jinja.Texts;
using Oriel.Jinja.Values;

namespace Oriel.Jinja;

/// <summary>A parsed template. It can be rendered many times, from several threads at once.</summary>
public sealed class Template
{
    private readonly TemplateEnvironment environment;
    private readonly int sourceLength;

    internal Template(TemplateEnvironment environment, Block body, IReadOnlySet<string> namesSet, int sourceLength)
    {
        (this.environment, Body, NamesSet, this.sourceLength) = (environment, body, namesSet, sourceLength);
    }

    internal Block Body { get; }

    /// <summary>Every name that it assigns to anywhere.</summary>
    internal IReadOnlySet<string> NamesSet { get; }

    internal IReadOnlyList<Syntax.Mention> Mentions { get; init; } = [];

    /// <param name="variables">
    /// Null, booleans, numbers, strings, dates, JSON, and lists and dictionaries of those. All are the author's text, except a
    /// <see cref="Text"/> that has an origin. The template works on copies.
    /// </param>
    /// <exception cref="TemplateException">The template failed, or went over a limit.</exception>
    public Text Render(IReadOnlyDictionary<string, object?>? variables = null) => Render(new Variables(variables));

    internal Text Render(ITemplateHost host)
    {
        var output = new TextBuilder(sourceLength);
        Render(host, output);
        return output.Build();
    }

    internal void Render(ITemplateHost host, TextBuilder output) => Rendering.Run(environment, host, Body, output);

    private sealed class Variables(IReadOnlyDictionary<string, object?>? given) : ITemplateHost
    {
        private readonly Dictionary<string, object?> copies = [];

        public bool TryGetVariable(string name, out object? value)
        {
            if (!copies.TryGetValue(name, out value) && given?.TryGetValue(name, out var original) is true)
            {
                copies[name] = value = HostValues.Import(original);
            }

            return copies.ContainsKey(name);
        }
    }
}
