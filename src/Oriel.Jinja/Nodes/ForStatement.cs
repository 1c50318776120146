using Oriel.Jinja.Texts;
using Oriel.Jinja.Values;

namespace Oriel.Jinja.Nodes;

internal sealed class ForStatement(Target target, Expression items, SourceLocation location) : Statement
{
    public Expression? Condition { get; init; }

    public bool IsRecursive { get; init; }

    public required Block Body { get; init; }

    public Block? Otherwise { get; init; }

    public override void Run(Scope scope, TextBuilder output) => Run(scope, scope.Evaluate(items, location), 0, output);

    private void Run(Scope scope, object? source, int depth, TextBuilder output)
    {
        var loop = new Loop(Condition is null ? Value.Items(source) : Chosen(scope.Inner(), source), depth, IsRecursive ? Recur : null);
        var inner = scope.Inner();
        while (loop.MoveNext())
        {
            scope.Rendering.At = location;
            inner.Clear();
            inner.Set("loop", loop);
            target.Assign(inner, loop.Current);
            Body.Run(inner, output);
        }

        if (loop.Length == 0)
        {
            Otherwise?.Run(inner, output);
        }

        Text Recur(object? children)
        {
            var nested = new TextBuilder();
            scope.Rendering.Enter();
            Run(scope, children, depth + 1, nested);
            scope.Rendering.Leave();
            return nested.Build(scope.Rendering.Autoescape);
        }
    }

    private IEnumerable<object?> Chosen(Scope scope, object? source) => Value.Items(source).Where(item =>
    {
        target.Assign(scope, item);
        return scope.IsTrue(Condition!);
    });
}

/// <summary>The <c>loop</c> variable. It reads ahead only when asked, since a loop's body can change what its condition says.</summary>
internal sealed class Loop(IEnumerable<object?> source, int depth, Func<object?, Text>? recur) : TemplateObject
{
    private readonly IEnumerator<object?> rest = source.GetEnumerator();
    private readonly Queue<object?> ahead = [];

    // Older items are let go: keeping a long loop's items would cost more than making them.
    private object? previous;
    private TupleValue? lastChanged;
    private int index = -1;

    public override string TypeName => "LoopContext";

    public override int? Length => HasAhead(int.MaxValue) ? null : index + 1 + ahead.Count;

    public override bool IsCallable => true;

    public object? Current { get; private set; }

    public bool MoveNext()
    {
        if (!HasAhead(1))
        {
            return false;
        }

        (previous, Current) = (Current, ahead.Dequeue());
        index++;
        return true;
    }

    public override object? Get(string name) => name switch
    {
        "index" => Number.Of(index + 1),
        "index0" => Number.Of(index),
        "first" => Value.Of(index == 0),
        "last" => Value.Of(!HasAhead(1)),
        "length" => Number.Of(Length!.Value),
        "revindex" => Number.Of(Length!.Value - index),
        "revindex0" => Number.Of(Length!.Value - index - 1),
        "depth" => Number.Of(depth + 1),
        "depth0" => Number.Of(depth),
        "previtem" => index > 0 ? previous : Undefined.Because("there is no previous item"),
        "nextitem" => HasAhead(1) ? ahead.Peek() : Undefined.Because("there is no next item"),
        "cycle" => new Function("cycle(first, *)", a => a[index % a.Count]),
        "changed" => new Function("changed(*)", a => !Comparison.AreEqual(lastChanged, lastChanged = new TupleValue([.. a.Positional]))),
        _ => Arguments.Absent,
    };

    public override object? Call(Arguments arguments) => recur is null
        ? throw Faults.Type("This loop cannot be called.", "Add 'recursive' to its tag.")
        : new Function("loop(iterable)", a => recur(a[0])).Call(arguments);

    public override void Write(TextBuilder output) => output.Append($"<LoopContext {index + 1}/{Length}>");

    private bool HasAhead(int count)
    {
        while (ahead.Count < count && rest.MoveNext())
        {
            ahead.Enqueue(rest.Current);
        }

        return ahead.Count >= count;
    }
}
