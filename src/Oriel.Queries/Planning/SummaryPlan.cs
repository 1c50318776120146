using Oriel.Queries.Compiling;
using Oriel.Queries.Results;
using Oriel.Sql;
using Oriel.Sql.Numbers;
using Oriel.Sql.Tokens;

namespace Oriel.Queries.Planning;

/// <summary>One group of a query, merged from a summary's rows.</summary>
/// <param name="Ranks">For each column: where the source sorts its value. Values that the source holds equal have the same.</param>
internal sealed record Group(object?[] Cells, int[] Ranks, SqlNumber[] Measures);

/// <summary>How to get a query's exact answer from partial totals: the measures that it needs, and the steps after merging them.</summary>
internal sealed class SummaryPlan
{
    private readonly List<Measure> measures = [];
    private readonly List<Formula> formulas = [];
    private readonly List<(int Column, int Formula, int Sign)> order = [];

    private SummaryPlan(Select select, SqlDialect dialect)
    {
        Select = select;
        var terms = select.Metrics!.Concat(select.OrderBy.Select(by => by.Term).Where(term => !select.Columns.Contains(term))).ToList();
        var read = terms.ConvertAll(term =>
            term.Kind == ColumnKind.Text ? throw new DetourException(Detour.ValueType) : FormulaReader.Read(term.Sql, dialect, measures));
        formulas.AddRange(read.Select(metric => metric.Formula));
        order.AddRange(
            select.OrderBy.Select(by => (select.Columns.ToList().IndexOf(by.Term), terms.IndexOf(by.Term), by.Ascending ? 1 : -1)));
        order.AddRange(select.Columns.Select((_, at) => (at, -1, 1)));
        Ranking = select.Top is { } top ? new SummaryPlan(top.Ranking, dialect) : null;
        ReusesQuotient = read.Exists(metric => metric.ReusesQuotient) || Ranking is { ReusesQuotient: true };
        var perRow = measures.Select(measure => measure.Sql)
            .Concat(select.Conditions.Select(condition => condition.Restriction?.Key.Sql ?? ""))
            .Concat(select.Columns.Select(column => column.Sql))
            .Append(select.Source.Sql);
        if (dialect.Arithmetic!.HidesDigits && perRow.Any(sql => Divides(new TokenList(sql, dialect))))
        {
            throw new DetourException(Detour.Quotient);
        }

        // A trial finds casts and the like that the rules do not cover, before a scan is spent on them.
        Compute([.. measures.Select(_ => SqlNumber.Null(NumberKind.Decimal, scale: 10))], Detour.Metric);
    }

    public Select Select { get; }

    public IReadOnlyList<Measure> Measures => measures;

    /// <summary>The plan that picks the series to keep.</summary>
    public SummaryPlan? Ranking { get; }

    /// <summary>A metric computes further with a quotient or an average.</summary>
    public bool ReusesQuotient { get; }

    /// <summary>Null, with the reason, if only the database can answer.</summary>
    public static SummaryPlan? Of(Select? select, SqlDialect dialect, out Detour reason)
    {
        var obstacle = select switch
        {
            _ when dialect.Arithmetic is null => Detour.UnknownRules,
            null or { Metrics: null } => Detour.RawRows,
            { Having: not null } => Detour.Having,
            { Top.GroupsOthers: true } => Detour.OthersSeries,
            _ when select.Columns.Any(column => MultipliesRows(column, dialect)) => Detour.RowsMultiplied,
            _ => (Detour?)null,
        };
        try
        {
            reason = obstacle ?? Detour.NotBuilt;
            return obstacle is null ? new SummaryPlan(select!, dialect) : null;
        }
        catch (DetourException detour)
        {
            reason = detour.Reason;
            return null;
        }
    }

    public static bool MultipliesRows(Term column, SqlDialect dialect)
    {
        var tokens = new TokenList(column.Sql, dialect);
        return Enumerable.Range(0, tokens.Count).Any(at => tokens.IsName(at) && tokens.Is(at + 1, '(')
            && (dialect.Grammar.PureTableFunctions.Contains(tokens.Name(at)) || tokens.Is(at, "COLUMNS", "UNLIST")));
    }

    /// <param name="merge">Gives a plan's groups. It is asked for this plan's, and for those of its ranking.</param>
    public ResultTable Answer(Func<SummaryPlan, IReadOnlyList<Group>> merge)
    {
        var page = Page(merge);
        if (Select.IsCounted)
        {
            return new ResultTable([new ResultColumn(SelectWriter.CountLabel, ColumnKind.Number)], [[(long)page.Count]]);
        }

        var metrics = Select.Metrics!.Count;
        List<object?[]> rows =
            [.. page.Select(row => row.Group.Cells.Concat(row.Values.Take(metrics).Select(value => value.ToCell())).ToArray())];
        var columns = Select.Columns.Concat(Select.Metrics).Select((term, at) => new ResultColumn(
            Select.Aliases[at],
            rows.Select(row => row[at]).FirstOrDefault(cell => cell is not null) switch
            {
                null => term.Kind ?? (at < Select.Columns.Count ? ColumnKind.Text : ColumnKind.Number),
                string => ColumnKind.Text,
                DateTime => ColumnKind.Time,
                bool => ColumnKind.Boolean,
                _ => ColumnKind.Number,
            }));
        return new ResultTable([.. columns], rows);
    }

    private static bool Divides(TokenList tokens) => Enumerable.Range(0, tokens.Count).Any(at => tokens.Is(at, '/'));

    private List<(Group Group, SqlNumber[] Values)> Page(Func<SummaryPlan, IReadOnlyList<Group>> merge)
    {
        IEnumerable<Group> groups = merge(this);
        if (Ranking is not null)
        {
            var kept = Ranking.Page(merge).Select(series => string.Join(' ', series.Group.Ranks)).ToHashSet();
            var positions = Ranking.Select.Columns.Select(column => Select.Columns.ToList().IndexOf(column)).ToList();
            groups = groups.Where(group => kept.Contains(string.Join(' ', positions.Select(at => group.Ranks[at]))));
        }

        var rows = groups.Select(group => (Group: group, Values: Compute(group.Measures, Detour.ValueType))).ToList();
        rows.Sort(Compare);
        return [.. rows.Skip(Select.Offset).Take(Select.Limit ?? int.MaxValue)];
    }

    private SqlNumber[] Compute(SqlNumber[] values, Detour otherwise)
    {
        try
        {
            return [.. formulas.Select(formula => formula(values))];
        }
        catch (ArithmeticException)
        {
            throw new DetourException(otherwise);
        }
    }

    // NULL comes last in either direction, as the compiler's SQL has it.
    private int Compare((Group Group, SqlNumber[] Values) left, (Group Group, SqlNumber[] Values) right)
    {
        foreach (var (column, formula, sign) in order)
        {
            var (isLeftNull, isRightNull) = column >= 0
                ? (left.Group.Cells[column] is null, right.Group.Cells[column] is null)
                : (left.Values[formula].IsNull, right.Values[formula].IsNull);
            var result = isLeftNull || isRightNull ? isLeftNull.CompareTo(isRightNull)
                : column >= 0 ? sign * left.Group.Ranks[column].CompareTo(right.Group.Ranks[column])
                : sign * SqlNumber.Compare(left.Values[formula], right.Values[formula]);
            if (result != 0)
            {
                return result;
            }
        }

        return 0;
    }
}
