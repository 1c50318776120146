using Oriel.Jinja.Texts;
using Oriel.Jinja.Values;

namespace Oriel.Jinja.Nodes;

internal abstract class Expression
{
    /// <summary>For <see cref="Scope.Evaluate(Expression)"/> alone.</summary>
    public abstract object? Compute(Scope scope);

    /// <summary>The same, for a place that neither changes the value nor passes it on. There, a list need not be a new one.</summary>
    public virtual Expression ForReading() => this;
}

internal sealed class Constant(object? value) : Expression
{
    public object? Value => value;

    /// <summary>Null unless all are constants.</summary>
    public static object?[]? ValuesOf(Expression[] expressions) =>
        expressions.All(each => each is Constant) ? [.. expressions.Select(each => ((Constant)each).Value)] : null;

    public override object? Compute(Scope scope) => value;
}

/// <param name="reserved">What the name means unless the template sets it, if that is known when it is parsed.</param>
internal sealed class Variable(string name, Function? reserved = null) : Expression
{
    public override object? Compute(Scope scope) =>
        scope.Find(name) is var own && own != Arguments.Absent ? own
        : reserved ?? (scope.Rendering.Host.TryGetVariable(name, out var given)
            ? given
            : scope.Rendering.Environment.FindGlobal(name, scope.Rendering));
}

internal sealed class ListLiteral(Expression[] items) : Expression
{
    private readonly Constant? constant = Constant.ValuesOf(items) is { } values ? new(values.ToList()) : null;

    public override Expression ForReading() => constant ?? (Expression)this;

    public override object? Compute(Scope scope) => new List<object?>(scope.Evaluate(items));
}

internal sealed class TupleLiteral(Expression[] items) : Expression
{
    public override object? Compute(Scope scope) => new TupleValue(scope.Evaluate(items));
}

internal sealed class DictLiteral(Expression[] keysAndValues, SourceLocation location) : Expression
{
    public override object? Compute(Scope scope)
    {
        var dict = new Dict();
        for (var index = 0; index < keysAndValues.Length; index += 2)
        {
            dict.Set(scope.Evaluate(keysAndValues[index]), scope.Evaluate(keysAndValues[index + 1], location));
        }

        return dict;
    }
}

internal sealed class Choice(Expression whenTrue, Expression condition, Expression whenFalse) : Expression
{
    public override object? Compute(Scope scope) => scope.Evaluate(scope.IsTrue(condition) ? whenTrue : whenFalse);
}

/// <summary><c>or</c>, which stops at a true value, and <c>and</c>, which stops at a false one.</summary>
internal sealed class Logic(Expression left, Expression right, bool stopsAt) : Expression
{
    public override object? Compute(Scope scope) =>
        scope.Evaluate(left) is var first && Value.IsTrue(first) == stopsAt ? first : scope.Evaluate(right);
}

internal sealed class Negation(Expression operand) : Expression
{
    public override object? Compute(Scope scope) => Value.Of(!scope.IsTrue(operand));
}

internal sealed class Signed(bool isNegative, Expression operand, SourceLocation location) : Expression
{
    public override object? Compute(Scope scope) => Arithmetic.Negate(scope.Evaluate(operand, location)) is var negated && isNegative
        ? negated
        : Arithmetic.Negate(negated);
}

internal sealed class Binary(string op, Expression left, Expression right, SourceLocation location) : Expression
{
    public override object? Compute(Scope scope)
    {
        var (a, b) = (scope.Evaluate(left), scope.Evaluate(right, location));
        return op == "~" ? Printer.Print(b, Printer.Print(a, new TextBuilder())).Build() : Arithmetic.Apply(op, a, b);
    }
}

/// <summary>Jinja reads <c>a ** b ** c</c> from the left, and Python from the right. It must be within budget either way.</summary>
internal sealed class Power(Expression[] operands, SourceLocation location) : Expression
{
    public override object? Compute(Scope scope)
    {
        var values = scope.Evaluate(operands);
        scope.Rendering.At = location;
        if (values.Length > 2 && values.All(value => value is Number { Whole.Sign: > 0 }))
        {
            _ = Enumerable.Reverse(values).Aggregate((exponent, number) => Arithmetic.Apply("**", number, exponent));
        }

        return values.Aggregate((number, exponent) => Arithmetic.Apply("**", number, exponent));
    }
}

internal sealed class Compare(Expression left, string op, Expression right, SourceLocation location) : Expression
{
    public override object? Compute(Scope scope) => Value.Of(Comparison.Apply(op, scope.Evaluate(left), scope.Evaluate(right, location)));
}

/// <summary>A chain such as <c>a &lt; b &lt;= c</c>.</summary>
internal sealed class CompareChain(Expression first, (string Op, Expression Operand)[] links, SourceLocation location) : Expression
{
    public override object? Compute(Scope scope)
    {
        var left = scope.Evaluate(first);
        foreach (var (op, operand) in links)
        {
            if (!Comparison.Apply(op, left, left = scope.Evaluate(operand, location)))
            {
                return Value.False;
            }
        }

        return Value.True;
    }
}

internal sealed class Dot(Expression owner, Text name, SourceLocation location) : Expression
{
    public override object? Compute(Scope scope) => Members.Dot(scope.Evaluate(owner, location), name);
}

internal sealed class Subscript(Expression owner, Expression key, SourceLocation location) : Expression
{
    public override object? Compute(Scope scope) => Members.Index(scope.Evaluate(owner), scope.Evaluate(key, location));
}

internal sealed class Slice(Expression owner, Expression? start, Expression? stop, Expression? step, SourceLocation location) : Expression
{
    private static readonly Constant None = new(null);

    public override object? Compute(Scope scope) =>
        Members.Slice(
            scope.Evaluate(owner), scope.Evaluate(start ?? None), scope.Evaluate(stop ?? None), scope.Evaluate(step ?? None, location));
}

/// <summary>The text that the body of a <c>set</c> or <c>filter</c> block prints.</summary>
internal sealed class Capture : Expression
{
    /// <summary>Set last, since the filters around it are written before it.</summary>
    public Block Body { get; set; } = new([]);

    public override object? Compute(Scope scope) => Body.Capture(scope.Inner());
}
