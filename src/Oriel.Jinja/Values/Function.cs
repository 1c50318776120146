namespace Oriel.Jinja.Values;

/// <summary>A function, filter, test or method written in C#. A filter's value and a method's owner are its first argument.</summary>
internal sealed class Function : TemplateObject
{
    private readonly string[] parameters;
    private readonly int required;
    private readonly bool takesAnything;
    private readonly Func<Arguments, object?> body;

    /// <param name="signature">
    /// As <c>round(value, precision?, method?)</c>. After a last <c>*</c>, the body gets any further arguments as they came.
    /// </param>
    public Function(string signature, Func<Arguments, object?> body)
    {
        var words = signature.Split(['(', ',', ' ', ')'], StringSplitOptions.RemoveEmptyEntries);
        (Name, takesAnything, this.body) = (words[0], words[^1] == "*", body);
        words = words[1..^(takesAnything ? 1 : 0)];
        parameters = Array.ConvertAll(words, word => word.TrimEnd('?'));
        required = words.Count(word => !word.EndsWith('?'));
    }

    private Function(Function method, object? owner) =>
        (Name, parameters, takesAnything, body) = (method.Name, [], true, arguments => method.Call(arguments.StartingWith(owner)));

    public string Name { get; }

    /// <summary>As a filter, it neither changes its value nor gives it back.</summary>
    public bool OnlyReads { get; init; }

    public override string TypeName => "function";

    public override bool IsCallable => true;

    public override object? Call(Arguments arguments)
    {
        var cost = 1;
        foreach (var value in arguments.Positional)
        {
            cost += value is Text text ? text.Length >> 4 : 0;
        }

        Rendering.Spend(cost);
        var fits = arguments.Count >= required && (takesAnything || (!arguments.HasNames && arguments.Count <= parameters.Length));
        return body(fits ? arguments : Bind(arguments));
    }

    /// <summary>As a method of <paramref name="owner"/>.</summary>
    public Function Of(object? owner) => new(this, owner);

    private Arguments Bind(Arguments arguments)
    {
        var bound = new object?[parameters.Length];
        Array.Fill(bound, Arguments.Absent);
        (arguments.Count <= bound.Length ? arguments.Positional : throw Misused("was given too many arguments")).CopyTo(bound);
        foreach (var (name, value) in takesAnything ? [] : arguments.Named())
        {
            var at = Array.IndexOf(parameters, name.Plain);
            Rendering.Scan((value as Text)?.Length ?? 0);
            bound[at >= 0 ? at : throw Misused($"has no parameter '{name}'")] =
                bound[at] == Arguments.Absent ? value : throw Misused($"was given '{name}' twice");
        }

        return Array.IndexOf(bound, Arguments.Absent, 0, required) is >= 0 and var missing
            ? throw Misused($"needs a value for '{parameters[missing]}'")
            : new Arguments(bound);
    }

    private TemplateException Misused(string fault) =>
        new("bad_arguments", $"{Name}() {fault}.", $"Its parameters are ({string.Join(", ", parameters.Where(name => name != "self"))}).");
}

/// <summary>Functions by name, for a collection initializer.</summary>
internal sealed class Functions : Dictionary<string, Function>
{
    public Functions(params IEnumerable<Functions> parts)
        : base(parts.SelectMany(part => part), StringComparer.Ordinal)
    {
    }

    public void Add(Function function) => this[function.Name] = function;

    /// <param name="signature">Its name can be several, as in <c>default|d(value)</c>.</param>
    public void Add(string signature, Func<Arguments, object?> body)
    {
        var open = signature.IndexOf('(', StringComparison.Ordinal);
        foreach (var name in signature[..open].Split('|'))
        {
            Add(new Function(name + signature[open..], body));
        }
    }
}
