using System.Collections.Concurrent;
using Oriel.Queries.Compiling;
using Oriel.Queries.Model;
using Oriel.Queries.Results;
using Oriel.Sql;

namespace Oriel.Queries.Planning;

/// <summary>Guesses how many rows a summary of one dataset would have. A wrong guess costs time, and never changes an answer.</summary>
internal sealed class SourceProfile
{
    private const int MaxTerms = 2_000;
    private const double Countless = 1e9;

    private readonly ConcurrentDictionary<string, (double Count, bool IsSeen)> distinct = new();

    /// <summary>The source had fewer rows than a sample asks for.</summary>
    public bool IsSmall { get; private set; }

    /// <summary>No setting of the database has changed how it computes.</summary>
    public bool ComputesAsKnown { get; private set; }

    /// <summary>See <see cref="Sql.Numbers.SqlArithmetic.KeepsQuotients"/>.</summary>
    public bool KeepsQuotients { get; private set; }

    public bool IsSampled { get; private set; }

    public List<Term> Unknown(IEnumerable<SummaryShape> shapes) =>
        [.. shapes.SelectMany(shape => shape.Dimensions).DistinctBy(term => term.Sql).Where(term => !distinct.ContainsKey(term.Sql))];

    /// <summary>Counts values in the first rows that the user may see. Filters are left out: they could make it read them all.</summary>
    public static string SampleSql(Select query, IReadOnlyList<Term> terms, SqlDialect dialect, int rows)
    {
        var source = query.Source;
        var sample = new Select(source with { With = "" }, [.. query.Conditions.Where(condition => condition.IsRowRule)])
        {
            Columns = [.. terms, new Term("1")],
            Aliases = [.. terms.Select((_, at) => $"d{at}__"), "one__"],
            Limit = rows,
        };
        var counts = string.Concat(terms.Select((_, at) => $", COUNT(DISTINCT d{at}__)"));
        return $"{source.With}SELECT CASE WHEN {dialect.Arithmetic!.Precondition} THEN 1 ELSE 0 END,\n"
            + $"CASE WHEN {dialect.Arithmetic.KeepsQuotients} THEN 1 ELSE 0 END, COUNT(*){counts}\n"
            + $"FROM (\n{SelectWriter.Write(sample, dialect)}\n) AS first_rows";
    }

    public void TakeSample(IReadOnlyList<Term> terms, ResultTable result, int rows)
    {
        var counts = Array.ConvertAll(result.Rows[0], cell => Convert.ToInt64(cell, System.Globalization.CultureInfo.InvariantCulture));
        (ComputesAsKnown, KeepsQuotients, IsSmall, IsSampled) = (counts[0] == 1, counts[1] == 1, counts[2] < rows, true);
        if (distinct.Count > MaxTerms)
        {
            distinct.Clear();
        }

        foreach (var (term, count) in terms.Zip(counts.Skip(3)))
        {
            // Rows often come in order of time, so the first say little about periods.
            distinct[term.Sql] =
                (IsSmall ? count : count > rows / 2 ? Countless : Math.Max(count, UsualPeriods(term.Grain)), IsSeen: false);
        }
    }

    public void Saw(SummaryShape shape, SummaryRows rows)
    {
        foreach (var (term, count) in shape.Dimensions.Zip(rows.Dimensions.Select(column => column.Values.Cells.Length)))
        {
            // Conditions can hide values, so a count only ever lowers the usual number of periods.
            var isGuess = term.Grain is not null && !distinct.GetValueOrDefault(term.Sql).IsSeen;
            distinct[term.Sql] = (isGuess ? count : Math.Max(Count(term), count), IsSeen: true);
        }
    }

    /// <summary>A summary outgrew its guess, so later ones get fewer dimensions.</summary>
    public void Overflowed(IEnumerable<Term> terms)
    {
        foreach (var term in terms)
        {
            distinct[term.Sql] = (Count(term) * 3, IsSeen: true);
        }
    }

    /// <param name="conditions">Those that list a dimension's values bound it.</param>
    public double Rows(SummaryShape shape, IEnumerable<Condition> conditions)
    {
        var lists =
            conditions.Where(condition => condition.Restriction?.Operator == FilterOperator.In && shape.Conditions.Contains(condition.Sql))
            .ToLookup(condition => condition.Restriction!.Key.Sql, condition => (double)condition.Restriction!.Values.Count);
        return shape.Dimensions.Aggregate(1.0, (rows, term) => rows * lists[term.Sql].Append(Count(term)).Min());
    }

    private double Count(Term term) => Math.Max(distinct.TryGetValue(term.Sql, out var known) ? known.Count : UsualPeriods(term.Grain), 1);

    private static double UsualPeriods(TimeGrain? grain) => grain switch
    {
        null => 1,
        < TimeGrain.Day => 365.0 * 86_400 / grain.Value.Seconds()!.Value,
        TimeGrain.Day => 365,
        TimeGrain.Month => 24,
        TimeGrain.Quarter or TimeGrain.Year => 8,
        _ => 53,
    };
}
