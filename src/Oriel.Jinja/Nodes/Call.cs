using Oriel.Jinja.Values;

namespace Oriel.Jinja.Nodes;

/// <summary>A call of a function, a macro, a filter or a test.</summary>
internal sealed class Call(Expression callee, ArgumentList arguments, SourceLocation location, bool isOnlyRead = false) : Expression
{
    private readonly Arguments? constants = arguments.Constants();

    public Call With(string name, Expression value) => new(callee, arguments.With(name, value), location);

    public override Expression ForReading() => new Call(callee, arguments, location, isOnlyRead: true);

    public override object? Compute(Scope scope)
    {
        var target = scope.Evaluate(callee);
        var values = constants ?? arguments.Evaluate(scope, location);
        scope.Rendering.Step(constants?.Total ?? 0);
        scope.Rendering.At = location;
        var result = target is TemplateObject callable ? callable.Call(values) : throw TemplateObject.NotCallable(target);
        return !isOnlyRead && result is KeptList kept ? Value.ToList(kept) : result;
    }
}

/// <param name="Names">Of the last of the values.</param>
/// <param name="Spread">What follows <c>*</c>.</param>
/// <param name="SpreadNamed">What follows <c>**</c>.</param>
internal sealed record ArgumentList(Expression[] Values, Text[] Names, Expression? Spread = null, Expression? SpreadNamed = null)
{
    /// <summary>Null unless they are the same at every call. Arguments are never written to, so calls can share them.</summary>
    public Arguments? Constants() =>
        Spread is null && SpreadNamed is null && Constant.ValuesOf(Values) is { } values ? new Arguments(values, Names) : null;

    public ArgumentList With(string name, Expression value) => new([.. Values, value], [.. Names, name], Spread, SpreadNamed);

    public Arguments Evaluate(Scope scope, SourceLocation location)
    {
        var values = scope.Evaluate(Values);
        return Spread is null && SpreadNamed is null ? new Arguments(values, Names) : WithSpread(values, scope, location);
    }

    private Arguments WithSpread(object?[] values, Scope scope, SourceLocation location)
    {
        var more = Spread is null ? [] : Value.ListOf(scope.Evaluate(Spread, location));
        var named = SpreadNamed is null ? new Dict() : scope.Evaluate(SpreadNamed, location);
        var dict = named as Dict ?? throw Faults.Expected("a dictionary after **", named);
        var pairs = dict.Pairs().ToList();
        return Names.Any(name => dict.Find(name) != Arguments.Absent)
            ? throw new TemplateException("bad_arguments", "An argument is given twice.")
            : new Arguments(
                [.. values[..^Names.Length], .. more, .. values[^Names.Length..], .. pairs.Select(pair => pair[1])],
                [.. Names, .. pairs.Select(pair => Value.AsText(pair[0]))]);
    }
}
