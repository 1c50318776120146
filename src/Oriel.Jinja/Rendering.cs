using System.Runtime.CompilerServices;
using Oriel.Jinja.Nodes;
using Oriel.Jinja.Texts;
using Oriel.Jinja.Values;

namespace Oriel.Jinja;

/// <summary>What a host lends to one rendering.</summary>
internal interface ITemplateHost
{
    bool TryGetVariable(string name, out object? value);

    /// <summary>Writes a text that stands in a printed list. False leaves it to Python's rules.</summary>
    bool TryQuote(Text text, TextBuilder output) => false;

    /// <summary>Gives what is printed for none or for an undefined value.</summary>
    object? InPlaceOf(Undefined? missing, SourceLocation location) => missing;
}

/// <summary>
/// The state of one rendering. Rendering never awaits, so operations on values find it, and its budgets, on their thread.
/// </summary>
internal sealed class Rendering
{
    [ThreadStatic]
    private static Rendering? current;

    private readonly TemplateLimits limits;
    private long steps;
    private long bytes;
    private int depth;
    private int evaluations;

    private Rendering(TemplateEnvironment environment, ITemplateHost host, Rendering? outer)
    {
        (Environment, Host, limits) = (environment, host, environment.Limits);
        (steps, bytes, depth) = outer is null ? (limits.Steps, limits.Memory, 0) : (outer.steps, outer.bytes, outer.depth);
    }

    public static Rendering Current => current!;

    public static ITemplateHost? CurrentHost => current?.Host;

    public TemplateEnvironment Environment { get; }

    public ITemplateHost Host { get; }

    /// <summary>The operation under way, which is where a fault is reported.</summary>
    public SourceLocation? At { get; set; }

    public bool Autoescape { get; set; }

    /// <summary>
    /// The modules that were run for this rendering. Each has its own, so that none can leave a value for the next viewer.
    /// </summary>
    public Dictionary<Template, Module> Modules => field ??= [];

    public static void Run(TemplateEnvironment environment, ITemplateHost host, Block body, TextBuilder output)
    {
        var outer = current;
        var rendering = current = new Rendering(environment, host, outer);
        try
        {
            rendering.Enter();
            body.Run(new Scope(rendering), output);
            AllocateText(output.Length, output.SpanCount);
        }
        catch (TemplateException fault) when (fault.Location is null)
        {
            fault.Location = rendering.At;
            throw;
        }
        catch (InsufficientExecutionStackException)
        {
            throw Faults.TooDeep(rendering.At);
        }
        catch (Exception fault) when (fault is OverflowException or ArgumentOutOfRangeException)
        {
            throw new TemplateException("bad_value", "A number or a date is out of range.", null, rendering.At, fault);
        }
        finally
        {
            current = outer;
            outer?.steps = rendering.steps;
            outer?.bytes = rendering.bytes;
        }
    }

    public static void Spend(long count) => current?.Step(count);

    /// <summary>Pays for reading through a text.</summary>
    public static void Scan(int length) => current?.Step(length >> 4);

    public static void AllocateItems(long count) => current?.Allocate(count * 32);

    /// <summary>Pays for a text before it is made.</summary>
    public static void AllocateText(long length, int spans = 0)
    {
        if (current is { } rendering)
        {
            rendering.Fit(length);
            rendering.Allocate((length * 2) + (spans * 32L));
        }
    }

    public static void RequireLength(long length) => current?.Fit(length);

    public void Step(long count = 1)
    {
        if ((steps -= count) < 0)
        {
            throw OverBudget("takes more than", limits.Steps, "steps");
        }
    }

    /// <summary>Steps that can recurse. Each look at the stack ensures room for many more than eight of them.</summary>
    public void StepDeeper(int count = 1)
    {
        if ((evaluations++ & 7) == 0)
        {
            RuntimeHelpers.EnsureSufficientExecutionStack();
        }

        Step(count);
    }

    public void Enter()
    {
        if (++depth > limits.Depth)
        {
            throw Faults.TooDeep(At);
        }
    }

    public void Leave() => depth--;

    // Apart from the checks, so that they are small enough to be inlined.
    private static TemplateException OverBudget(string fault, long limit, string unit) => Faults.OverBudget($"{fault} {limit:N0} {unit}");

    private void Fit(long length)
    {
        if (length > limits.Output)
        {
            throw OverBudget("makes a text of more than", limits.Output, "characters");
        }
    }

    private void Allocate(long count)
    {
        if ((bytes -= count) < 0)
        {
            throw OverBudget("uses more than", limits.Memory >> 20, "MB of memory");
        }
    }
}
