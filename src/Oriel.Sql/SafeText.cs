using System.Buffers;
using Oriel.Jinja;
using Oriel.Jinja.Texts;
using Oriel.Sql.Safety;
using Oriel.Sql.Tokens;

namespace Oriel.Sql;

/// <summary>
/// Turns a rendered template into SQL. The tokenizer reads an outline that has one placeholder for each outside value, so only the
/// author's text decides where a value stands. Each value is then written as that place needs, or refused.
/// </summary>
internal static class SafeText
{
    // A letter of a name everywhere, and a prefix or an escape nowhere.
    private const char Placeholder = '_';

    /// <exception cref="TemplateException">A value cannot stand where it landed.</exception>
    public static SafeSql Render(TextView text, SqlDialect dialect)
    {
        var spans = text.Spans;
        if (spans.IsEmpty)
        {
            return new SafeSql(new string(text.Plain));
        }

        var buffer = ArrayPool<char>.Shared.Rent(text.Plain.Length + spans.Length);
        try
        {
            var marks = spans.Length <= 128 ? stackalloc int[spans.Length] : new int[spans.Length];
            var outline = Outline(text, buffer, marks);
            var landings = new Landing[spans.Length];
            var written = new string?[spans.Length];
            var needsProof = Place(text, dialect, outline, marks, landings, written);
            var sql = Assemble(text, landings, written);
            if (needsProof)
            {
                Structure.RequireSame(outline, marks, sql, landings, dialect.Syntax);
            }

            return new SafeSql(sql, KeyText(sql, landings), landings);
        }
        finally
        {
            ArrayPool<char>.Shared.Return(buffer);
        }
    }

    private static ReadOnlySpan<char> Outline(TextView text, Span<char> buffer, scoped Span<int> marks)
    {
        var (read, length) = (0, 0);
        for (var index = 0; index < marks.Length; index++)
        {
            var span = text.Spans[index];
            text.Plain[read..span.Start].CopyTo(buffer[length..]);
            marks[index] = length + span.Start - read;
            buffer[marks[index]] = Placeholder;
            (read, length) = (span.End, marks[index] + 1);
        }

        text.Plain[read..].CopyTo(buffer[length..]);
        return buffer[..(length + text.Plain.Length - read)];
    }

    // Fills in each value's place, and its new spelling if it needs one. False if all stand between quotes that escaping keeps shut.
    private static bool Place(
        TextView text, SqlDialect dialect, ReadOnlySpan<char> outline, ReadOnlySpan<int> marks, Landing[] landings, string?[] written)
    {
        var scanner = new QuoteScanner(outline, dialect.Syntax);
        var hasToken = scanner.Next(out var token);
        var (needsProof, growth) = (false, 0);
        var word = (End: -1, Place: LandingPlace.Name);
        for (var index = 0; index < marks.Length; index++)
        {
            ref readonly var span = ref text.Spans[index];
            while (hasToken && token.End <= marks[index])
            {
                hasToken = scanner.Next(out token);
            }

            LandingPlace place;
            if (hasToken && token.Start <= marks[index])
            {
                var value = text.Plain.Slice(span.Start, span.Length);
                (place, written[index]) = EnclosedValue.Write(value, span, outline, marks[index], token, dialect);
                needsProof |= token.Escaping is not (Escaping.Doubling or Escaping.Backslash);
            }
            else
            {
                // Values that are parts of one word are judged together, once.
                word = marks[index] < word.End ? word : BareValue.Judge(text, index, outline, marks, dialect);
                place = word.Place;
                needsProof = true;
            }

            var length = written[index]?.Length ?? span.Length;
            landings[index] = new Landing(span.Origin, span.PrintedAt, place, span.Start + growth, length);
            growth += length - span.Length;
        }

        return needsProof;
    }

    private static string Assemble(TextView text, Landing[] landings, string?[] written)
    {
        var length = landings[^1].Start + landings[^1].Length + (text.Plain.Length - text.Spans[^1].End);
        return string.Create(length, new Parts(text, written), static (sql, parts) => parts.CopyTo(sql));
    }

    private static string KeyText(string sql, Landing[] landings)
    {
        System.Text.StringBuilder? key = null;
        var read = 0;
        foreach (var landing in landings)
        {
            if (landing.Origin.IsLeftOutOfKey)
            {
                (key ??= new()).Append(sql, read, landing.Start - read).Append(Placeholder);
                read = landing.Start + landing.Length;
            }
        }

        return key?.Append(sql, read, sql.Length - read).ToString() ?? sql;
    }

    private readonly ref struct Parts(TextView text, string?[] written)
    {
        private readonly TextView text = text;

        public void CopyTo(Span<char> sql)
        {
            var read = 0;
            for (var index = 0; index < written.Length; index++)
            {
                if (written[index] is { } value)
                {
                    var before = text.Plain[read..text.Spans[index].Start];
                    before.CopyTo(sql);
                    value.CopyTo(sql[before.Length..]);
                    sql = sql[(before.Length + value.Length)..];
                    read = text.Spans[index].End;
                }
            }

            text.Plain[read..].CopyTo(sql);
        }
    }
}
