using System.Globalization;
using Oriel.Queries.Model;
using Oriel.Queries.Time;
using Oriel.Sql;

namespace Oriel.Queries.Compiling;

/// <summary>
/// Writes one column's filters as conditions. Values are converted to the column's kind, and only ever written as literals.
/// </summary>
/// <param name="hourOffset">Taken from every time.</param>
internal sealed class FilterWriter(Operand column, QueryContext context, int hourOffset)
{
    public const int MaxValues = 100_000;

    private readonly SqlDialect dialect = context.Dialect;

    private TimeOperand Times => field ??= new TimeOperand(column, context);

    private string AsText => column.Family == TypeFamily.Text ? column.Sql : dialect.CastToText(column.Sql);

    public Condition Write(QueryFilter filter) => filter.Operator switch
    {
        FilterOperator.IsNull => Among([null], filter.Grain, negated: false),
        FilterOperator.IsNotNull => Among([null], filter.Grain, negated: true),
        FilterOperator.IsTrue or FilterOperator.IsFalse => IsBoolean(filter.Operator == FilterOperator.IsTrue),
        FilterOperator.Equal or FilterOperator.NotEqual => Among([First(filter)], filter.Grain, filter.Operator == FilterOperator.NotEqual),
        FilterOperator.In or FilterOperator.NotIn => Among(All(filter), filter.Grain, filter.Operator == FilterOperator.NotIn),
        FilterOperator.Like => new($"{AsText} LIKE {Pattern(filter)}"),
        FilterOperator.NotLike => new($"{AsText} NOT LIKE {Pattern(filter)}"),
        FilterOperator.ILike => new(dialect.LikeIgnoringCase(AsText, Pattern(filter))),
        FilterOperator.NotILike => new($"NOT ({dialect.LikeIgnoringCase(AsText, Pattern(filter))})"),
        _ => Inequality(filter.Operator, Convert(Required(filter)), filter.Grain),
    };

    public IEnumerable<Condition> Within(TimeBounds bounds, TimeGrain? grain)
    {
        var (start, end) = hourOffset == 0 ? bounds : TimeRange.Shift(bounds, TimeStep.Of(-hourOffset, TimeGrain.Hour));
        (FilterOperator Operator, DateTime? Bound)[] sides = [(FilterOperator.GreaterOrEqual, start), (FilterOperator.Less, end)];
        return sides.Where(side => side.Bound is not null).Select(side => Inequality(side.Operator, side.Bound!, grain));
    }

    public string Contains(string text) => dialect.Contains(AsText, text);

    private Condition IsBoolean(bool expected) => new(dialect.IsBoolean(column.Sql, expected))
    {
        Restriction = column.Kind == ColumnKind.Boolean ? new Restriction(Key(null), FilterOperator.In, [expected]) : null,
        MayFail = column.Family == TypeFamily.Text,
    };

    private Condition Among(IReadOnlyList<object?> given, TimeGrain? grain, bool negated)
    {
        var values = given.Select(value => value is null ? null : Convert(value)).Distinct().ToList();
        var sides = values.OfType<object>()
            .Select(value => Sides(value, grain, isBound: false))
            .ToLookup(pair => pair.Left, pair => pair.Right);
        var tests = sides
            .Select(group => group.Count() == 1
                ? $"{group.Key} {(negated ? "<>" : "=")} {group.First()}"
                : $"{group.Key} {(negated ? "NOT IN" : "IN")} ({string.Join(", ", group)})")
            .ToList();
        if (values.Contains(null))
        {
            tests.Insert(0, $"{column.Sql} IS {(negated ? "NOT " : "")}NULL");
        }

        return new Condition(tests is [var only] ? only : $"({string.Join(negated ? " AND " : " OR ", tests)})")
        {
            Restriction = new Restriction(Key(grain), negated ? FilterOperator.NotIn : FilterOperator.In, values),
            MayFail = sides.Any(group => Converts(group.Key)),
        };
    }

    private Condition Inequality(FilterOperator op, object value, TimeGrain? grain)
    {
        var isBound = op is FilterOperator.GreaterOrEqual or FilterOperator.Less;
        var (left, right) = Sides(value, grain, isBound);
        return new Condition($"{left} {op.Code()} {right}")
        {
            Restriction = value is DateTime time && grain is null
                ? isBound ? Times.AsDays(op, time) : null
                : new Restriction(Key(grain), op, [value]),
            MayFail = Converts(left),
        };
    }

    // SQLite gives NULL for what is no time.
    private bool Converts(string left) => left != column.Sql && column.Family.Kind() != ColumnKind.Time && !dialect.StoresTimesAsText;

    private Term Key(TimeGrain? grain) => column.ToTerm(grain, context);

    private (string Left, string Right) Sides(object value, TimeGrain? grain, bool isBound) => value switch
    {
        DateTime time => grain is null ? Times.Compare(time, isBound) : (Times.Cut(grain).Sql, dialect.TimestampLiteral(time)),
        ExactNumber number when column.Family == TypeFamily.Float => (column.Sql, dialect.FloatLiteral(number.Digits)),
        _ => (column.Sql, dialect.Literal(value)),
    };

    private object Convert(object value)
    {
        var text = TextOf(value);
        return column.Kind switch
        {
            ColumnKind.Number => ExactNumber.TryParse(value is bool flag ? flag ? "1" : "0" : text.Trim()) ?? throw Unfit(text, "a number"),
            ColumnKind.Boolean => text.Trim().ToLowerInvariant() switch
            {
                "true" or "t" or "yes" or "y" or "1" => true,
                "false" or "f" or "no" or "n" or "0" => false,
                _ => throw Unfit(text, "true or false"),
            },
            ColumnKind.Time => TimeOf(value, text) ?? throw Unfit(text, "a date, a timestamp or milliseconds since 1970"),
            ColumnKind.Text => text,
            _ => value is string or bool ? value : ExactNumber.TryParse(text) ?? throw Unfit(text, "a finite number"),
        };
    }

    // A URL carries milliseconds as text, too.
    private DateTime? TimeOf(object value, string text)
    {
        var ticks = value is string && TimePhrase.Absolute(text.Trim()) is { } time ? time.Ticks
            : decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var count) && Math.Abs(count) < 1e15m
                ? DateTime.UnixEpoch.Ticks + (count * TimeSpan.TicksPerMillisecond)
                : decimal.MinusOne;
        var moved = ticks - (hourOffset * TimeSpan.TicksPerHour);
        return Math.Min(ticks, moved) >= 0 && moved <= DateTime.MaxValue.Ticks ? new DateTime((long)moved) : null;
    }

    private string Pattern(QueryFilter filter) => dialect.StringLiteral(TextOf(Required(filter)));

    private object Required(QueryFilter filter) => First(filter) ?? throw NeedsValue(filter);

    private object? First(QueryFilter filter) => filter.Values is [var first, ..] ? first : throw NeedsValue(filter);

    private IReadOnlyList<object?> All(QueryFilter filter) => filter.Values switch
    {
        [] => throw NeedsValue(filter),
        { Count: > MaxValues } => throw QueryException.ForAnyone($"The filter on '{column.Name}' has more than {MaxValues} values."),
        var values => values,
    };

    private QueryException NeedsValue(QueryFilter filter) =>
        QueryException.ForAnyone(
            $"The filter '{column.Name} {filter.Operator.Code()}' needs a value.", "Give it one, or remove the filter.");

    private QueryException Unfit(string text, string wanted) =>
        QueryException.ForAnyone($"The filter on '{column.Name}' needs {wanted}, not '{(text.Length > 80 ? $"{text[..80]}..." : text)}'.");

    private static string TextOf(object value) =>
        value is bool flag ? flag ? "true" : "false" : System.Convert.ToString(value, CultureInfo.InvariantCulture)!;
}
