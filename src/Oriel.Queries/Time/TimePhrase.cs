using System.Globalization;
using System.Text.RegularExpressions;
using Oriel.Sql;

namespace Oriel.Queries.Time;

/// <summary>A date, a timestamp or an English phrase, as in <c>DATETIME('...')</c>.</summary>
internal static partial class TimePhrase
{
    private const RegexOptions Plain = RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture | RegexOptions.CultureInvariant;

    private static readonly string[] ShortForms = ["yyyy", "yyyyMMdd", "yyyyMMdd'T'HHmmss", "yyyy-MM-dd'T'HH", "yyyy-MM-dd HH"];
    private static readonly string[] Clocks = ["H:mm", "H:mm:ss", "htt", "h tt", "h:mmtt", "h:mm tt"];

    /// <summary>A phrase without a time of day means midnight.</summary>
    public static DateTime Parse(string text, DateTime now)
    {
        text = text.Trim();
        if (TimeStep.Read(text, out var hasDirection) is { } step)
        {
            return hasDirection
                ? step.From(step.HasClock ? now : now.Date)
                : throw new FormatException($"'{text}' could be past or future. Write '{text} ago' or '{text} later'");
        }

        return text.Equals("now", StringComparison.OrdinalIgnoreCase)
            ? now
            : Absolute(text) ?? Relative(text, now.Date, now.Date) ?? Named(text, now)
                ?? throw new FormatException($"'{text}' is not a date or a phrase such as '7 days ago'");
    }

    /// <summary>A date or a timestamp that names its year. The clock time stands as written, whatever zone follows it.</summary>
    public static DateTime? Absolute(string text)
    {
        var culture = CultureInfo.InvariantCulture;
        return DateTime.TryParseExact(text, ShortForms, culture, DateTimeStyles.None, out var time) ? time
            : Year().IsMatch(text) && DateTimeOffset.TryParse(text, culture, DateTimeStyles.AssumeUniversal, out var stamp) ? stamp.DateTime
            : null;
    }

    /// <summary>
    /// <c>last 3 months</c> or <c>start of next week</c>, counted from <paramref name="past"/> or <paramref name="future"/>.
    /// </summary>
    public static DateTime? Relative(string text, DateTime past, DateTime future)
    {
        var match = RelativeShape().Match(text);
        if (!match.Success || TimeStep.UnitOf(match.Groups["unit"].Value) is not { } unit)
        {
            return null;
        }

        var count = match.Groups["count"].Success ? int.Parse(match.Groups["count"].Value, CultureInfo.InvariantCulture) : 1;
        var time = match.Groups["back"].Success ? TimeStep.Of(-count, unit).From(past)
            : match.Groups["forward"].Success ? TimeStep.Of(count, unit).From(future)
            : past;
        return match.Groups["start"].Success ? unit.Truncate(time) : match.Groups["end"].Success ? LastDay(time, unit) : time;
    }

    /// <summary>The midnight at which the period's last day starts.</summary>
    public static DateTime LastDay(DateTime time, TimeGrain unit) => TimeStep.Of(1, unit).From(unit.Truncate(time)).AddTicks(-1).Date;

    // "yesterday", "last friday", "March 5" or "tomorrow at 5pm".
    private static DateTime? Named(string text, DateTime now)
    {
        var match = NamedShape().Match(text.ToLowerInvariant());
        var day = match.Groups["day"].Value.Trim() switch
        {
            "today" => now.Date,
            "" when match.Groups["clock"].Success => now.Date,
            "yesterday" => now.Date.AddDays(-1),
            "tomorrow" => now.Date.AddDays(1),
            var other => Weekday(other, now.Date)
                ?? (other is [>= 'a' and <= 'z', ..] or [.., >= 'a' and <= 'z'] ? Absolute($"{other} {now.Year}") : null),
        };
        return match.Groups["clock"].Value switch
        {
            "" or "midnight" => day,
            "noon" => day?.AddHours(12),
            var clock =>
                TimeOnly.TryParseExact(clock, Clocks, CultureInfo.InvariantCulture, default, out var time) ? day + time.ToTimeSpan() : null,
        };
    }

    // As Superset reads them: "this" and "next" name the week, which starts on Monday. "last" and a bare name go to the nearest such day.
    private static DateTime? Weekday(string text, DateTime today)
    {
        var words = text.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        if (words is not [.., [>= 'a' and <= 'z', ..] name] || !Enum.TryParse<DayOfWeek>(name, ignoreCase: true, out var day))
        {
            return null;
        }

        var thisWeek = TimeGrain.Week.Truncate(today).AddDays(((int)day + 6) % 7);
        return words[..^1] switch
        {
            [] => thisWeek > today ? thisWeek : thisWeek.AddDays(7),
            ["this"] => thisWeek,
            ["last" or "previous" or "prior"] => thisWeek < today ? thisWeek : thisWeek.AddDays(-7),
            ["next"] => thisWeek.AddDays(7),
            _ => null,
        };
    }

    [GeneratedRegex("(?<![0-9.])[0-9]{4}(?![0-9])")]
    private static partial Regex Year();

    [GeneratedRegex(
        @"\A(((?<start>start|beginning)|(?<end>end))\s+of\s+)?(the\s+)?"
            + @"(this|(?<back>last|prior|previous)|(?<forward>next))\s+(?<count>[0-9]{1,9})?\s*(?<unit>[a-z]+)\z",
        Plain)]
    private static partial Regex RelativeShape();

    [GeneratedRegex(@"\A(?<day>.*?)(\b(at\s+)?(?<clock>noon|midnight|[0-9]{1,2}(:[0-9]{2}){1,2}(\s?[ap]m)?|[0-9]{1,2}\s?[ap]m))?\z", Plain)]
    private static partial Regex NamedShape();
}
