using System.Text;
using Oriel.Jinja;
using Oriel.Jinja.Dates;
using Oriel.Jinja.Texts;
using Oriel.Jinja.Values;
using Oriel.Sql;

namespace Oriel.Queries.Templating.Macros;

/// <summary>The filters that Superset adds to Jinja, and <c>one_of</c>.</summary>
internal static class SqlFilters
{
    public static Functions All { get; } = new()
    {
        new Function("where_in(values, mark?, default_to_none?)", WhereIn) { OnlyReads = true },
        { "to_datetime(value, format?)", a => a.Flag(0) ? ToTime(a.Text(0).Plain, a.Printed(1, "%Y-%m-%d %H:%M:%S").Plain) : null },
        { "one_of(value, allowed, default?)", OneOf },
    };

    // No viewer has given a value yet.
    private static bool IsDiscovering => QueryTemplates.Current.Purpose == Purpose.Discovery;

    /// <summary>A string literal. Outside text goes between the quotes as it is, and is escaped with all the rest, once.</summary>
    public static void WriteString(Text text, SqlDialect dialect, TextBuilder output)
    {
        if (text.Origin is not { } origin)
        {
            output.Append(
                text.Plain.Contains('\0', StringComparison.Ordinal)
                    ? throw NoLiteral("Text with a NUL character")
                    : dialect.StringLiteral(text.Plain));
            return;
        }

        // SQL Server wants N before text that is not ASCII.
        var opening = Ascii.IsValid(text.Plain) ? "'" : dialect.StringLiteral("é")[..^2];
        output.Append(opening).Append(text.Plain, origin, SpanKind.Quoted).Append('\'');
    }

    private static Text? WhereIn(Arguments a)
    {
        var values = a[0] as List<object?> ?? (a[0] is null && IsDiscovering ? [] : Value.ListOf(a[0]));
        if (values.Count == 0 && a.Flag(2))
        {
            return null;
        }

        Rendering.Spend(values.Count);
        return values is FilterList kept ? kept.WhereIn ??= InBrackets(values) : InBrackets(values);
    }

    private static Text InBrackets(List<object?> values)
    {
        var dialect = QueryTemplates.Current.Context.Dialect;
        var output = new TextBuilder().Append('(');
        for (var index = 0; index < values.Count; index++)
        {
            WriteLiteral(values[index], dialect, index > 0 ? output.Append(", ") : output);
        }

        return output.Append(')').Build();
    }

    private static void WriteLiteral(object? value, SqlDialect dialect, TextBuilder output)
    {
        if (value is Text text)
        {
            WriteString(text, dialect, output);
            return;
        }

        _ = value switch
        {
            Number { IsFloat: true, Digits: null } number when !double.IsFinite(number.Real) => throw NoLiteral("Infinity or NaN"),
            Number => Printer.Print(value, output),
            null or bool or DateTime or DateOnly => output.Append(dialect.Literal(value)),
            _ => throw Faults.Expected("texts, numbers or times for where_in", value),
        };
    }

    private static TemplateException NoLiteral(string what) => new("bad_value", $"{what} cannot be written in SQL.");

    private static DateTime ToTime(string text, string format)
    {
        Rendering.Spend(200 + (format.Length * 10));
        return Strptime.TryParse(text.Trim('\'', '"'), format, out var time)
            ? time
            : throw new TemplateException(
                "bad_value", $"The time does not match the format '{format}'.", "from_dttm and to_dttm need '%Y-%m-%dT%H:%M:%S'.");
    }

    // The item of the author's list is what is returned, so it is the author's text.
    private static object? OneOf(Arguments a)
    {
        var allowed = a[1] is Text ? throw Faults.Expected("a list of allowed values", a[1]) : Value.ListOf(a[1]);
        var fallback = a.Or(2, IsDiscovering ? allowed.FirstOrDefault() : Arguments.Absent);
        return a[0] is List<object?> values ? Value.ToList(Value.Items(values).Select(Choose)) : Choose(a[0]);

        object? Choose(object? value)
        {
            var chosen = Value.Items(allowed).FirstOrDefault(item => Comparison.AreEqual(item, value), fallback);
            var source = Value.OriginOf(value) is { } origin ? $" from {origin.Description}" : "";
            return chosen != Arguments.Absent ? chosen : throw new TemplateException(
                "not_allowed", $"The value{source} is not one of {Printer.Represent(allowed)}.", "To fall back on one, pass default=.");
        }
    }
}
