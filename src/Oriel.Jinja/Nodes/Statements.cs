using Oriel.Jinja.Library;
using Oriel.Jinja.Texts;
using Oriel.Jinja.Values;

namespace Oriel.Jinja.Nodes;

internal abstract class Statement
{
    public abstract void Run(Scope scope, TextBuilder output);
}

/// <summary>Text between tags, from which a tag's <c>-</c> removed white space.</summary>
internal sealed class TrimmedText(string text, SourceLocation location, bool isTrimmedBefore, bool isTrimmedAfter) : Statement
{
    public override void Run(Scope scope, TextBuilder output)
    {
        if (isTrimmedBefore)
        {
            output.Seams?.Add(new Seam(output.Length, location, IsAtEnd: false));
        }

        output.Append(text);
        if (isTrimmedAfter)
        {
            output.Seams?.Add(new Seam(output.Length, location, IsAtEnd: true));
        }
    }
}

internal sealed class Output(Expression expression, SourceLocation location) : Statement
{
    public override void Run(Scope scope, TextBuilder output)
    {
        var value = scope.Evaluate(expression, location);
        if (value is Text text && !scope.Rendering.Autoescape)
        {
            output.Append(text, location);
            return;
        }

        var first = output.SpanCount;
        value = value is null or Undefined && value != Undefined.Silent
            ? scope.Rendering.Host.InPlaceOf((Undefined?)value, location)
            : value;
        Printer.Print(scope.Rendering.Autoescape ? WebFilters.Escape(value) : value, output);
        output.MarkPrinted(first, location);
    }
}

/// <param name="otherwise">The <c>else</c> block, or the next branch.</param>
internal sealed class IfStatement(Expression condition, Block body, Statement? otherwise) : Statement
{
    private readonly Expression condition = condition;
    private readonly Block body = body;
    private readonly Statement? otherwise = otherwise;

    public override void Run(Scope scope, TextBuilder output)
    {
        // A loop, since generated templates have thousands of branches.
        Statement? next = this;
        while (next is IfStatement branch)
        {
            next = scope.IsTrue(branch.condition) ? branch.body : branch.otherwise;
        }

        next?.Run(scope, output);
    }
}

internal sealed class Assignment(Target target, Expression value, SourceLocation location) : Statement
{
    public override void Run(Scope scope, TextBuilder output) => target.Assign(scope, scope.Evaluate(value, location));
}

internal sealed class WithStatement((Target Target, Expression Value)[] values, Block body, SourceLocation location) : Statement
{
    public override void Run(Scope scope, TextBuilder output)
    {
        var inner = scope.Inner();
        foreach (var (target, value) in values)
        {
            target.Assign(inner, scope.Evaluate(value, location));
        }

        body.Run(inner, output);
    }
}

internal sealed class NamedBlock(Block body, bool isScoped) : Statement
{
    public override void Run(Scope scope, TextBuilder output) => body.Run((isScoped ? scope : scope.Root).Inner(), output);
}

internal sealed class Autoescape(Expression isOn, Block body) : Statement
{
    public override void Run(Scope scope, TextBuilder output)
    {
        (var before, scope.Rendering.Autoescape) = (scope.Rendering.Autoescape, scope.IsTrue(isOn));
        body.Run(scope.Inner(), output);
        scope.Rendering.Autoescape = before;
    }
}
