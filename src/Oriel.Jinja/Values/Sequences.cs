using System.Collections;
using System.Runtime.CompilerServices;
using Oriel.Jinja.Texts;

namespace Oriel.Jinja.Values;

/// <summary>A list that a function gives to every caller. The call copies it wherever the template could change it.</summary>
internal class KeptList : List<object?>;

/// <param name="fields">Names for the items, as <c>groupby</c> gives them.</param>
internal sealed class TupleValue(object?[] items, string[]? fields = null) : TemplateObject, IReadOnlyList<object?>
{
    public override string TypeName => "tuple";

    public override int? Length => items.Length;

    public override IEnumerable<object?> Items => items;

    public int Count => items.Length;

    public object? this[int index] => items[index];

    public override object? Get(string name) => fields?.IndexOf(name) is >= 0 and var at ? items[at] : Arguments.Absent;

    public override void Write(TextBuilder output) => Printer.Sequence("(", items, items.Length == 1 ? ",)" : ")", output);

    public IEnumerator<object?> GetEnumerator() => Items.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}

internal sealed class RangeValue(long start, long stop, long step) : TemplateObject, IReadOnlyList<object?>
{
    public override string TypeName => "range";

    public override int? Length => Count;

    public override IEnumerable<object?> Items => Enumerable.Range(0, Count).Select(index => this[index]);

    public int Count { get; } = int.CreateSaturating(Int128.Max(0, ((Int128)stop - start + step - Math.Sign(step)) / step));

    /// <summary>Set if its start or its step came from outside.</summary>
    public Origin? Origin { get; init; }

    public object? this[int index] => Number.Of(start + (index * step)).From(Origin);

    public RangeValue Slice(int from, int to, int by) =>
        checked(new(start + (from * step), start + (to * step), step * by) { Origin = Origin });

    public override void Write(TextBuilder output) =>
        output.Append(step == 1 ? $"range({start}, {stop})" : $"range({start}, {stop}, {step})", Origin);

    public IEnumerator<object?> GetEnumerator() => Items.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}

/// <summary>What <c>map</c>, <c>select</c> and their like give: items that are computed when asked for, and only once.</summary>
internal sealed class Generator(Func<IEnumerable<object?>> source) : TemplateObject
{
    public const string Hint = "Add |list, or |join(', ').";

    private IEnumerator<object?>? cursor;
    private bool isRunning;

    public override string TypeName => "generator";

    public override IEnumerable<object?> Items
    {
        get
        {
            while (MoveNext())
            {
                yield return cursor!.Current;
            }
        }
    }

    // Python would print an address, which no SQL can want.
    public override void Write(TextBuilder output) => throw Faults.Type("A generator cannot be printed.", Hint);

    private bool MoveNext()
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        isRunning = !isRunning ? true : throw Faults.Value("A generator cannot read from itself.");
        var hasItem = (cursor ??= source().GetEnumerator()).MoveNext();
        isRunning = false;
        return hasItem;
    }
}
