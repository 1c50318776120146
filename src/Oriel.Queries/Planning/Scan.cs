using Oriel.Queries.Compiling;
using Oriel.Queries.Results;
using Oriel.Sql;
using Oriel.Sql.Numbers;

namespace Oriel.Queries.Planning;

/// <summary>One statement that reads a source once, and gives the rows of one or more summaries over the same rows.</summary>
internal sealed class Scan
{
    /// <summary>GROUPING gives one bit for each.</summary>
    public const int MaxDimensions = 30;

    private readonly List<Term> dimensions;
    private readonly List<Measure> measures;
    private readonly List<int> ranked;

    public Scan(IReadOnlyList<SummaryShape> shapes)
    {
        Shapes = shapes;
        dimensions = [.. shapes.SelectMany(shape => shape.Dimensions).DistinctBy(term => term.Sql)];
        measures = [.. shapes.SelectMany(shape => shape.Measures).Distinct()];

        // Only the source knows how its collations, enums and floats compare.
        ranked = [.. Enumerable.Range(0, dimensions.Count).Where(at => dimensions[at] is { IsWhole: false, Grain: null })];
    }

    public IReadOnlyList<SummaryShape> Shapes { get; }

    public IReadOnlyList<Term> Dimensions => dimensions;

    private bool HasSets => Shapes.Count > 1;

    public bool Holds(SummaryShape need) => Shapes.Any(shape => shape.Holds(need));

    /// <summary>Its columns are the dimensions, the measures, the grouping set if there are several, and then the ranks.</summary>
    public string Sql(SqlDialect dialect, int maxRows)
    {
        var (source, conditions) = (Shapes[0].Source, Shapes[0].Conditions);
        List<Term> set = HasSets ? [new Term($"GROUPING({List(dimensions)})")] : [];
        var select = new Select(source with { With = "" }, [.. conditions.Select(sql => new Condition(sql))])
        {
            Columns = HasSets || dimensions.Count < 2 ? dimensions : dimensions.ConvertAll(term => AsOneKeyOfMany(term, dialect)),
            Metrics = [.. measures.Select(measure => new Term(measure.Sql)), .. set],
            Aliases = [.. dimensions.Select((_, at) => $"d{at}__"), .. measures.Select((_, at) => $"m{at}__"), "set__"],
            GroupingSets = HasSets ? [.. Shapes.Select(shape => List(shape.Dimensions))] : null,
            Limit = maxRows + 1,
        };
        var sql = SelectWriter.Write(select, dialect);
        var ranks = string.Concat(ranked.Select(at => $",\n       DENSE_RANK() OVER (ORDER BY d{at}__) AS r{at}__"));
        return source.With + (ranked.Count == 0 ? sql : $"SELECT summary.*{ranks}\nFROM (\n{sql}\n) AS summary");
    }

    public SummaryRows Read(SummaryShape shape, ResultTable result)
    {
        var setAt = dimensions.Count + measures.Count;
        var ranksAt = HasSets ? setAt + 1 : setAt;
        if (result.Columns.Count != ranksAt + ranked.Count)
        {
            throw new DetourException(Detour.RowsMultiplied);
        }

        var own = shape.Dimensions.Select(term => dimensions.FindIndex(other => other.Sql == term.Sql)).ToList();
        var set = Enumerable.Range(0, dimensions.Count).Aggregate(0L, (bits, at) => (bits * 2) + (own.Contains(at) ? 0 : 1));
        var rows = HasSets ? [.. result.Rows.Where(row => (long)row[setAt]! == set)] : result.Rows;
        var codes = own.Select(at =>
            Dimension.Encode(rows, at, ranked.Contains(at) ? ranksAt + ranked.IndexOf(at) : null, result.Columns[at]));
        var values = shape.Measures
            .Select(measure => dimensions.Count + measures.IndexOf(measure))
            .Select(at => MeasureColumn.Encode(rows, at, result.Columns[at]));
        return new SummaryRows(rows.Count, [.. codes], [.. values]);
    }

    private static Term AsOneKeyOfMany(Term term, SqlDialect dialect) =>
        term is { Kind: ColumnKind.Text, IsConstant: false } ? term with { Sql = dialect.AsOneKeyOfMany(term.Sql) } : term;

    private static string List(IEnumerable<Term> terms) => string.Join(", ", terms.Select(term => term.Sql));
}

/// <summary>A summary's rows as numbers, by column.</summary>
internal sealed record SummaryRows(
    int Count, IReadOnlyList<(Dimension Values, int[] Codes)> Dimensions,
    IReadOnlyList<(MeasureColumn? Type, SqlNumber[] Values)> Measures);
