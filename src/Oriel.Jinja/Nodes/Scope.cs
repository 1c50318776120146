using Oriel.Jinja.Values;

namespace Oriel.Jinja.Nodes;

/// <summary>The variables of a template, a macro call, a block or one pass of a loop.</summary>
internal sealed class Scope(Rendering rendering, Scope? parent = null)
{
    private readonly Scope? parent = parent;
    private Dictionary<string, object?>? variables;

    public Rendering Rendering => rendering;

    public Scope Root => parent?.Root ?? this;

    public Scope Inner() => new(rendering, this);

    public void Set(string name, object? value) => (variables ??= [])[name] = value;

    public void Clear() => variables?.Clear();

    /// <summary>A variable of this very scope, or <see cref="Arguments.Absent"/>.</summary>
    public object? Own(string name) => variables is not null && variables.TryGetValue(name, out var value) ? value : Arguments.Absent;

    /// <summary>A variable of this scope or of one around it, or <see cref="Arguments.Absent"/>.</summary>
    public object? Find(string name)
    {
        for (var scope = this; scope is not null; scope = scope.parent)
        {
            if (scope.Own(name) is var own && own != Arguments.Absent)
            {
                return own;
            }
        }

        return Arguments.Absent;
    }

    /// <summary>The one way to an expression's value, so that none escapes the budgets.</summary>
    public object? Evaluate(Expression expression)
    {
        rendering.StepDeeper();
        return expression.Compute(this);
    }

    public object?[] Evaluate(Expression[] expressions)
    {
        var values = expressions.Length == 0 ? [] : new object?[expressions.Length];
        for (var index = 0; index < values.Length; index++)
        {
            values[index] = Evaluate(expressions[index]);
        }

        return values;
    }

    /// <summary>Evaluates the last operand of the operation at <paramref name="location"/>, which is then the one under way.</summary>
    public object? Evaluate(Expression expression, SourceLocation location)
    {
        var value = Evaluate(expression);
        rendering.At = location;
        return value;
    }

    public bool IsTrue(Expression expression) => Value.IsTrue(Evaluate(expression));
}
