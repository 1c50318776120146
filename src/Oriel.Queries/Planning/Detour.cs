namespace Oriel.Queries.Planning;

/// <summary>Why a query goes to its database instead of a rollup.</summary>
internal enum Detour
{
    TurnedOff,
    NotCached,
    UnknownRules,
    RawRows,
    Metric,
    Quotient,
    RoundedQuotient,
    Having,
    OthersSeries,
    RowsMultiplied,
    QuickSource,
    Template,
    NotBuilt,
    Refreshed,
    UnknownValue,
    ValueType,
    TooLarge,
    Failed,
}

/// <summary>A summary turned out not to give the database's own answer.</summary>
internal sealed class DetourException(Detour reason) : Exception(reason.Explain())
{
    public Detour Reason { get; } = reason;
}

internal static class Detours
{
    /// <summary>For a chart's inspector. It tells nothing of the SQL or the data.</summary>
    public static string Explain(this Detour detour) => detour switch
    {
        Detour.TurnedOff => "Rollups are turned off for this dataset or its database.",
        Detour.NotCached => "This chart's results are not cached, so it is always read fresh.",
        Detour.UnknownRules => "Oriel cannot compute exactly as this kind of database does.",
        Detour.RawRows => "The chart shows rows, not totals.",
        Detour.Metric => "A metric is more than arithmetic over counts, sums, minima, maxima and averages.",
        Detour.Quotient => "It divides row by row, and this database keeps digits of a quotient that it does not show.",
        Detour.RoundedQuotient => "A metric computes further with a quotient, which this database rounds by rules of its own.",
        Detour.Having => "The chart has a HAVING condition.",
        Detour.OthersSeries => "The chart groups its smaller series as Others.",
        Detour.RowsMultiplied => "A column makes several rows out of one.",
        Detour.QuickSource => "The source answers quickly without one.",
        Detour.Template => "A template reads one of the filters, so each of its values makes another source.",
        Detour.NotBuilt => "No summary covers these filters yet. A time range must start and end at midnight.",
        Detour.Refreshed => "The refresh was forced.",
        Detour.UnknownValue => "The summary lacks a filter's value, and only the database knows which spellings it equals.",
        Detour.ValueType => "A column or metric has a type that a summary cannot hold exactly.",
        Detour.TooLarge => "A summary would have too many rows.",
        _ => "The summary could not be built.",
    };
}
