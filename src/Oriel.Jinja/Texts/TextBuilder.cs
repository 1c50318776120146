using System.Buffers;

namespace Oriel.Jinja.Texts;

/// <summary>Builds one <see cref="Text"/> in borrowed buffers, within the budgets of the rendering under way.</summary>
internal sealed class TextBuilder(int capacity = 256)
{
    private char[] buffer = ArrayPool<char>.Shared.Rent(capacity);
    private OutsideSpan[] spans = [];

    public int Length { get; private set; }

    public int SpanCount { get; private set; }

    /// <summary>Collects them, if it is set.</summary>
    public List<Seam>? Seams { get; init; }

    /// <summary>What it holds now. The next change, and the end of its use, make this void.</summary>
    public TextView View => new(buffer.AsSpan(0, Length), spans.AsSpan(0, SpanCount));

    /// <summary>Adds the author's text.</summary>
    public TextBuilder Append(string plain) => Append(plain.AsSpan());

    public TextBuilder Append(ReadOnlySpan<char> plain)
    {
        plain.CopyTo(Extend(plain.Length));
        return this;
    }

    public TextBuilder Append(char c)
    {
        Extend(1)[0] = c;
        return this;
    }

    public TextBuilder Append(char c, int count)
    {
        Extend(Math.Max(count, 0)).Fill(c);
        return this;
    }

    public TextBuilder Append(ReadOnlySpan<char> plain, Origin? origin, SpanKind kind = SpanKind.Value) =>
        origin is null ? Append(plain) : Append(plain, new OutsideSpan(0, 0, origin) { Kind = kind });

    /// <summary>Adds outside text that takes the place of <paramref name="like"/>.</summary>
    public TextBuilder Append(ReadOnlySpan<char> plain, OutsideSpan like)
    {
        ExtendSpans(1)[0] = like with { Start = Length, Length = plain.Length };
        return Append(plain);
    }

    /// <param name="printedAt">For the spans that were not printed before.</param>
    public TextBuilder Append(Text text, SourceLocation? printedAt = null)
    {
        var added = ExtendSpans(text.Spans.Length);
        for (var index = 0; index < added.Length; index++)
        {
            ref readonly var span = ref text.Spans[index];
            added[index] = span with { Start = span.Start + Length, PrintedAt = span.PrintedAt ?? printedAt };
        }

        return Append(text.Plain);
    }

    /// <summary>Notes where the spans from <paramref name="first"/> on were printed, unless they were printed before.</summary>
    public void MarkPrinted(int first, SourceLocation location)
    {
        foreach (ref var span in spans.AsSpan(first..SpanCount))
        {
            span = span with { PrintedAt = span.PrintedAt ?? location };
        }
    }

    /// <summary>Ends the builder's use.</summary>
    public Text Build(bool isMarkup = false)
    {
        Rendering.AllocateText(Length, SpanCount);
        var text = new Text(new string(View.Plain), View.Spans.ToArray()) { IsMarkup = isMarkup };
        Release();
        return text;
    }

    /// <summary>Ends the builder's use without making a text. If a fault skips this, the buffers are merely collected.</summary>
    public void Release()
    {
        ArrayPool<char>.Shared.Return(buffer);
        ReturnSpans();
        (buffer, spans, Length, SpanCount) = ([], [], 0, 0);
    }

    private Span<char> Extend(int count)
    {
        if (count > buffer.Length - Length)
        {
            Grow(count);
        }

        Length += count;
        return buffer.AsSpan(Length - count, count);
    }

    private Span<OutsideSpan> ExtendSpans(int count)
    {
        if (count > spans.Length - SpanCount)
        {
            GrowSpans(count);
        }

        SpanCount += count;
        return spans.AsSpan(SpanCount - count, count);
    }

    private void Grow(int count)
    {
        Rendering.RequireLength((long)Length + count);
        var larger = ArrayPool<char>.Shared.Rent(Math.Max(Length + count, buffer.Length * 2));
        Rendering.AllocateItems(larger.Length / 16);
        View.Plain.CopyTo(larger);
        ArrayPool<char>.Shared.Return(buffer);
        buffer = larger;
    }

    private void GrowSpans(int count)
    {
        // A whole template's builder starts with room for many, and one for a single value with room for few.
        var size = Math.Max(SpanCount + count, spans.Length > 0 ? spans.Length * 2 : Math.Min(buffer.Length / 64, 64));
        Rendering.AllocateText(0, size);
        var larger = ArrayPool<OutsideSpan>.Shared.Rent(size);
        View.Spans.CopyTo(larger);
        ReturnSpans();
        spans = larger;
    }

    // Cleared, or the pool would keep viewers' filters alive.
    private void ReturnSpans()
    {
        if (spans.Length > 0)
        {
            spans.AsSpan(0, SpanCount).Clear();
            ArrayPool<OutsideSpan>.Shared.Return(spans);
        }
    }
}
