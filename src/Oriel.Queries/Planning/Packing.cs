using Oriel.Sql;

namespace Oriel.Queries.Planning;

/// <summary>
/// Decides which queries share a summary. Each grouping costs a pass over the rows, so few are wanted, but none that is large.
/// </summary>
internal static class Packing
{
    /// <param name="needs">Over the same rows.</param>
    /// <param name="rows">Guesses a summary's size.</param>
    /// <param name="maxRows">Needs are merged up to this size. One that is larger by itself stays by itself.</param>
    public static List<SummaryShape> Pack(
        IEnumerable<SummaryShape> needs, Func<SummaryShape, double> rows, double maxRows, SqlDialect dialect)
    {
        var packs = new List<SummaryShape>();
        foreach (var need in needs.OrderByDescending(rows))
        {
            var best = packs.Select((pack, at) => (At: at, Merged: pack.Union(need), Before: rows(pack)))
                .Where(choice => choice.Merged.Dimensions.Count <= Scan.MaxDimensions
                    && rows(choice.Merged) <= Math.Max(maxRows, choice.Before)
                    && Saves(packs[choice.At], need, choice.Merged, dialect))
                .OrderBy(choice => rows(choice.Merged) / choice.Before)
                .ThenBy(choice => choice.Before)
                .FirstOrDefault();
            if (best.Merged is null)
            {
                packs.Add(need);
            }
            else
            {
                packs[best.At] = best.Merged;
            }
        }

        return packs;
    }

    /// <summary>The statements that build the summaries, each of at most about <paramref name="maxRows"/> rows.</summary>
    public static List<Scan> Scans(IEnumerable<SummaryShape> packs, Func<SummaryShape, double> rows, double maxRows, SqlDialect dialect)
    {
        var scans = new List<List<SummaryShape>>();
        foreach (var pack in packs)
        {
            var scan = !dialect.PrefersGroupingSets || pack.IsWholeTable
                ? null
                : scans.Find(others => others.Append(pack).Sum(rows) <= maxRows && CanShare([.. others, pack]));
            if (scan is null)
            {
                scans.Add(scan = []);
            }

            scan.Add(pack);
        }

        return scans.ConvertAll(shapes => new Scan(shapes));
    }

    // Where rows cost nothing to find, a grouping costs what its dimensions do, so two with none in common gain nothing together.
    private static bool Saves(SummaryShape pack, SummaryShape need, SummaryShape merged, SqlDialect dialect) =>
        !dialect.PrefersGroupingSets || !pack.IsWholeTable || need.Dimensions.Count == 0
        || merged.Dimensions.Count < pack.Dimensions.Count + need.Dimensions.Count;

    // A row's grouping set is told by which dimensions it has.
    private static bool CanShare(List<SummaryShape> shapes) =>
        shapes.Sum(shape => shape.Dimensions.Count) <= Scan.MaxDimensions
        && !shapes.Exists(shape => shape.Dimensions.Any(term => term.IsConstant))
        && shapes.DistinctBy(shape => string.Join('\0', shape.Dimensions.Select(term => term.Sql).Order(StringComparer.Ordinal)))
            .Count() == shapes.Count;
}
