namespace Oriel.Jinja.Texts;

/// <summary>A text that is read where it lies, which may be in a builder's buffers.</summary>
internal readonly ref struct TextView(ReadOnlySpan<char> plain, ReadOnlySpan<OutsideSpan> spans)
{
    public ReadOnlySpan<char> Plain { get; } = plain;

    public ReadOnlySpan<OutsideSpan> Spans { get; } = spans;

    public static implicit operator TextView(Text text) => new(text.Plain, text.Spans);
}
