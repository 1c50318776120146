using Oriel.Queries.Model;
using Oriel.Queries.Time;

namespace Oriel.Queries.Tests.Time;

public class TimeRangeTests
{
    // A Wednesday.
    private static readonly DateTime Now = new(2024, 5, 15, 13, 45, 30);

    [Theory]
    [InlineData("No filter", "No filter")]
    [InlineData("Last day", "2024-05-14 : 2024-05-15")]
    [InlineData("Last week", "2024-05-08 : 2024-05-15")]
    [InlineData("last week", "2024-05-08 : 2024-05-15")]
    [InlineData("Last 7 days", "2024-05-08 : 2024-05-15")]
    [InlineData("Last month", "2024-04-15 : 2024-05-15")]
    [InlineData("Last quarter", "2024-02-15 : 2024-05-15")]
    [InlineData("Last year", "2023-05-15 : 2024-05-15")]
    [InlineData("Last 6 hours", "2024-05-14T18:00:00 : 2024-05-15")]
    [InlineData("Next 7 days", "2024-05-15 : 2024-05-22")]
    [InlineData("previous calendar week", "2024-05-06 : 2024-05-13")]
    [InlineData("previous calendar month", "2024-04-01 : 2024-05-01")]
    [InlineData("previous calendar quarter", "2024-01-01 : 2024-04-01")]
    [InlineData("previous calendar year", "2023-01-01 : 2024-01-01")]
    [InlineData("Current day", "2024-05-15 : 2024-05-16")]
    [InlineData("Current week", "2024-05-13 : 2024-05-20")]
    [InlineData("Current month", "2024-05-01 : 2024-06-01")]
    [InlineData("Current quarter", "2024-04-01 : 2024-07-01")]
    [InlineData("Current year", "2024-01-01 : 2025-01-01")]
    [InlineData("2024-01-01 : 2024-02-01T06:00:00", "2024-01-01 : 2024-02-01T06:00:00")]
    [InlineData("2024-01-01 : ", "2024-01-01 : ")]
    [InlineData("2024-01-01 :", "2024-01-01 : ")]
    [InlineData(" : yesterday", " : 2024-05-14")]
    [InlineData("2023 : 2024-03", "2023-01-01 : 2024-03-01")]
    [InlineData("March : 5 April 2024", "2024-03-01 : 2024-04-05")]
    [InlineData("2024-01-01 10:00:00.25 : 2024-01-02T03:00:00Z", "2024-01-01T10:00:00.25 : 2024-01-02T03:00:00")]
    [InlineData("100 years ago : now", "1924-05-15 : 2024-05-15T13:45:30")]
    [InlineData("3 hours ago : tomorrow", "2024-05-15T10:45:30 : 2024-05-16")]
    [InlineData("a year and 2 days ago : 2 weeks from now", "2023-05-13 : 2024-05-29")]
    [InlineData("last monday : next friday", "2024-05-13 : 2024-05-24")]
    [InlineData("last friday : tomorrow at 5pm", "2024-05-10 : 2024-05-16T17:00:00")]
    [InlineData("start of last month : end of this month", "2024-04-01 : 2024-05-31")]
    [InlineData("beginning of prior 2 years : end of next quarter", "2022-01-01 : 2024-09-30")]
    [InlineData("DATEADD(DATETIME(\"now\"), -7, day) : now", "2024-05-08T13:45:30 : 2024-05-15T13:45:30")]
    [InlineData("dateadd(datetime('2024-03-31'), -1, MONTH) : ", "2024-02-29 : ")]
    [InlineData("DATETRUNC(DATETIME('today'), quarter) : LASTDAY(DATETIME('today'), week)", "2024-04-01 : 2024-05-19")]
    [InlineData("DATEADD(DATETIME('today'), DATEDIFF(DATETIME('2024-01-11'), DATETIME('2024-01-01')), day) : ", "2024-05-05 : ")]
    [InlineData("today : HOLIDAY('christmas')", "2024-05-15 : 2024-12-25")]
    [InlineData("HOLIDAY('Independence Day', DATETIME('2021')) : HOLIDAY('Thanksgiving')", "2021-07-04 : 2024-11-28")]
    [InlineData("HOLIDAY(\"New Year's Day\") : HOLIDAY('Boxing day', DATETIME('today'), 'UK')", "2024-01-01 : 2024-12-26")]
    public void A_range_has_its_bounds(string range, string expected) => Assert.Equal(expected, Show(TimeRange.Parse(range, Now)));

    [Fact]
    public void Relative_ranges_can_count_from_now() =>
        Assert.Equal(
            "2024-05-14T13:45:30 : 2024-05-15T13:45:30", Show(TimeRange.Parse("Last day", Now, startsFromNow: true, endsAtNow: true)));

    [Theory]
    [InlineData("tomorrow : yesterday", "From date cannot be larger than to date")]
    [InlineData("7 days : now", "'7 days ago' or '7 days later'")]
    [InlineData("whenever", "a start and an end")]
    [InlineData("Last blue moon", "not a date")]
    [InlineData("2024-02-30 : now", "'2024-02-30' is not a date")]
    [InlineData("HOLIDAY('Towel day') : ", "no holiday starts with")]
    [InlineData("DATEADD(DATETIME('now'), 1, eon) : ", "eon")]
    [InlineData("DATEADD(DATETIME('now'), 1 : ", "it ends where")]
    [InlineData("999999999 years ago : now", "beyond the years")]
    public void A_bad_range_is_explained_to_anyone(string range, string cause) =>
        Assert.Contains(cause, Assert.Throws<QueryException>(() => TimeRange.Parse(range, Now)).GuestMessage, StringComparison.Ordinal);

    [Theory]
    [InlineData("1 year ago", "2023-03-01 : 2023-03-11")]
    [InlineData("52 weeks", "2023-03-03 : 2023-03-13")]
    [InlineData("1 month later", "2024-04-01 : 2024-04-11")]
    [InlineData("inherit", "2024-02-20 : 2024-03-01")]
    [InlineData("2020-01-01", "2020-01-01 : 2020-01-11")]
    public void A_shift_moves_both_bounds(string shift, string expected)
    {
        var bounds = TimeRange.Parse("2024-03-01 : 2024-03-11", Now);
        Assert.Equal(expected, Show(TimeRange.Shift(bounds, TimeRange.ParseShift(shift, bounds))));
    }

    [Fact]
    public void Any_text_is_refused_or_gives_bounds_that_can_be_written_and_read_again() => Seeded.ForTexts(
        [
            "Last ", "next ", "DATEADD(", "DATETIME(", "HOLIDAY(", "LASTDAY(", "'now'", "'christmas'", "'0001'", ")", ",", " : ", "-", "9",
            "99999",
            " year", " days", " ago", "end of ", "2024-05-01", "9999", "T25:00", " ", "'", "monday", "noon",
        ],
        3_000,
        range =>
        {
            if (Record.Exception(() => TimeRange.Parse(range, Now)) is not QueryException)
            {
                Assert.Equal(TimeRange.Parse(range, Now), TimeRange.Parse(TimeRange.Write(TimeRange.Parse(range, Now)), default));
            }
        });

    private static string Show(TimeBounds bounds) => TimeRange.Write(bounds).Replace("T00:00:00", "", StringComparison.Ordinal);
}
