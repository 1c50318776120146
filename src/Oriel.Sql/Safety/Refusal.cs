using Oriel.Jinja;

namespace Oriel.Sql.Safety;

internal static class Refusal
{
    public const string QuoteIt =
        "Put it between single quotes, use |where_in for a list, or list the allowed values with |one_of(['a', 'b']).";

    /// <param name="fault">Completes "The value from the URL parameter 'x' ...". It never quotes the value, which may be a secret.</param>
    public static TemplateException Of(OutsideSpan span, string fault, string hint = QuoteIt) =>
        Of(span.Origin, span.PrintedAt, fault, hint);

    public static TemplateException Of(Origin origin, SourceLocation? printedAt, string fault, string hint = QuoteIt) =>
        new("unsafe_value", $"The value from {origin.Description} {fault}.", hint, printedAt);
}
