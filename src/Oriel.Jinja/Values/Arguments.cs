namespace Oriel.Jinja.Values;

/// <summary>The arguments of one call. The last of the values are the named ones, one for each name.</summary>
internal readonly struct Arguments(object?[] values, Text[]? names = null)
{
    /// <summary>Stands for an argument that was not given, or a member that does not exist. A template never sees it.</summary>
    public static readonly object Absent = new();

    /// <summary>How many are not named.</summary>
    public int Count => values.Length - (names?.Length ?? 0);

    /// <summary>How many there are, named or not.</summary>
    public int Total => values.Length;

    public bool HasNames => names is { Length: > 0 };

    public ReadOnlySpan<object?> Positional => values.AsSpan(0, Count);

    /// <summary>Null if it was not given.</summary>
    public object? this[int index] => Has(index) ? values[index] : null;

    public bool Has(int index) => index < Count && values[index] != Absent;

    public object? Or(int index, object? fallback) => Has(index) ? values[index] : fallback;

    public bool Flag(int index, bool fallback = false) => Has(index) ? Value.IsTrue(values[index]) : fallback;

    public int Int(int index, int fallback = 0) => Has(index) ? Value.ToInt(values[index]) : fallback;

    /// <summary>It must be text.</summary>
    public Text Text(int index) => Value.AsText(this[index]);

    /// <summary>It must be text or none.</summary>
    public Text? TextOrNone(int index) => this[index] is null ? null : Text(index);

    /// <summary>Whatever it is, as it prints.</summary>
    public Text Printed(int index, string fallback = "") => Has(index) ? Printer.ToText(values[index]) : fallback;

    public IEnumerable<(Text Name, object? Value)> Named() => (names ?? []).Zip(values.Skip(Count));

    /// <summary>The named argument, or <see cref="Absent"/>.</summary>
    public object? Named(string name) =>
        names is not null && Array.FindIndex(names, each => each.Plain == name) is >= 0 and var at ? values[Count + at] : Absent;

    /// <summary>With <paramref name="first"/> in place of the first <paramref name="dropped"/> arguments.</summary>
    public Arguments StartingWith(object? first, int dropped = 0) => new([first, .. values.AsSpan(dropped)], names);
}
