using Oriel.Queries.Model;
using Oriel.Queries.Results;
using Oriel.Sql;

namespace Oriel.Queries.PostProcessing;

/// <summary>One part of a column's name: a metric's label, or a value that a pivot turned into a column.</summary>
internal sealed record NamePart(object? Value, string Text)
{
    public NamePart(string label)
        : this(label, label)
    {
    }
}

/// <param name="Parts">One for each level. A part that was renamed to nothing is null.</param>
internal sealed record FrameColumn(IReadOnlyList<NamePart?> Parts, ColumnKind Kind, object?[] Cells)
{
    public FrameColumn(string name, ColumnKind kind, object?[] cells)
        : this([new NamePart(name)], kind, cells)
    {
    }

    public string Name => string.Join(", ", Parts.OfType<NamePart>().Select(part => part.Text));

    public FrameColumn WithPart(int level, NamePart? part) => this with { Parts = [.. Parts.Take(level), part, .. Parts.Skip(level + 1)] };

    public FrameColumn WithNumbers(object?[] cells) => this with { Kind = ColumnKind.Number, Cells = cells };

    public FrameColumn WithRows(IReadOnlyList<int> rows) => this with { Cells = [.. rows.Select(row => Cells[row])] };
}

/// <summary>A result between two steps, stored by column.</summary>
/// <param name="Index">The columns that a pivot set aside to identify the rows. Steps do not compute on them.</param>
internal sealed record Frame(IReadOnlyList<FrameColumn> Index, IReadOnlyList<FrameColumn> Columns, int RowCount)
{
    public const int MaxColumns = 10_000;
    public const int MaxCells = 5_000_000;

    /// <summary>Which part of the column names is the metric's label.</summary>
    public int MetricLevel { get; init; }

    /// <summary>Whether the names still have levels: the frame was pivoted on some column, and not yet flattened.</summary>
    public bool HasLevels { get; init; }

    public static Frame From(ResultTable table) => new(
        [],
        [.. table.Columns.Select((column, at) => new FrameColumn(column.Name, column.Kind, [.. table.Rows.Select(row => row[at])]))],
        table.Rows.Count);

    /// <summary>Refuses a frame before it is allocated.</summary>
    public static void CheckSize(long rows, long columns, string hint)
    {
        if (columns > MaxColumns || rows * columns > MaxCells)
        {
            throw QueryException.ForAnyone(
                $"The result would have {rows} rows and {columns} columns; the limits are {MaxColumns} columns and {MaxCells} cells.",
                hint);
        }
    }

    public ResultTable ToTable()
    {
        FrameColumn[] all = [.. Index, .. Columns];
        var rows = new object?[RowCount][];
        for (var row = 0; row < RowCount; row++)
        {
            rows[row] = new object?[all.Length];
            for (var column = 0; column < all.Length; column++)
            {
                rows[row][column] = all[column].Cells[row];
            }
        }

        var taken = new HashSet<string>(StringComparer.Ordinal);
        return new ResultTable([.. all.Select(column => Describe(column, taken))], rows);
    }

    public string? MetricOf(FrameColumn column) => HasLevels ? column.Parts[MetricLevel]?.Text : column.Name;

    public FrameColumn Renamed(FrameColumn column, string metric) =>
        HasLevels ? column.WithPart(MetricLevel, new NamePart(metric)) : column with { Parts = [new NamePart(metric)] };

    /// <summary>The column with this name, or after a pivot, every series of this metric.</summary>
    public List<FrameColumn> Series(string name) =>
        Columns.Where(column => MetricOf(column) == name).ToList() is { Count: > 0 } found ? found : throw Missing(name);

    public FrameColumn Column(string name) => Index.Concat(Columns).FirstOrDefault(column => column.Name == name) ?? throw Missing(name);

    /// <summary>Computes each mapping's target from its source: in place if they are equal, else as further columns.</summary>
    public Frame Map(IEnumerable<ColumnMapping> mappings, Func<FrameColumn, object?[]> compute)
    {
        var made = mappings.SelectMany(mapping => Series(mapping.Source).Select(column => (Column: column, mapping.Target))).ToList();
        CheckSize(RowCount, made.Count, "Use fewer series.");
        return With(made.Select(item => Renamed(item.Column, item.Target ?? MetricOf(item.Column)!).WithNumbers(compute(item.Column))));
    }

    /// <summary>Each given column replaces the one with the same name parts, or is added at the end.</summary>
    public Frame With(IEnumerable<FrameColumn> changed)
    {
        var columns = Columns.ToList();
        var places = new Dictionary<object?[], int>(Cells.RowEquality);
        foreach (var (at, column) in columns.Index())
        {
            places.TryAdd(KeyOf(column), at);
        }

        foreach (var column in changed)
        {
            if (places.TryAdd(KeyOf(column), columns.Count))
            {
                columns.Add(column);
            }
            else
            {
                columns[places[KeyOf(column)]] = column;
            }
        }

        CheckSize(RowCount, columns.Count, "Use fewer series.");
        return this with { Columns = columns };
    }

    public Frame WithRows(IReadOnlyList<int> rows) => this with
    {
        Index = [.. Index.Select(column => column.WithRows(rows))],
        Columns = [.. Columns.Select(column => column.WithRows(rows))],
        RowCount = rows.Count,
    };

    /// <summary>The rows of each combination of values, in ascending order of those. NULL is a value, and comes last.</summary>
    public List<(object?[] Key, List<int> Rows)> GroupBy(IReadOnlyList<FrameColumn> columns)
    {
        var groups = new Dictionary<object?[], List<int>>(Cells.RowEquality);
        for (var row = 0; row < RowCount; row++)
        {
            object?[] key = [.. columns.Select(column => column.Cells[row])];
            if (!groups.TryGetValue(key, out var rows))
            {
                groups[key] = rows = [];
            }

            rows.Add(row);
        }

        return [.. groups.OrderBy(group => group.Key, Cells.RowOrder).Select(group => (group.Key, group.Value))];
    }

    /// <summary>The key columns of grouped rows.</summary>
    public static List<FrameColumn> KeysOf(IReadOnlyList<FrameColumn> columns, List<(object?[] Key, List<int> Rows)> groups) =>
        [.. columns.Select((column, at) => column with { Cells = [.. groups.Select(group => group.Key[at])] })];

    public static object?[] KeyOf(FrameColumn column) => [.. column.Parts.Select(part => part?.Value)];

    // Different series can spell one name: NULL and the text "<NULL>", or ("a, b", "c") and ("a", "b, c").
    private static ResultColumn Describe(FrameColumn column, HashSet<string> taken)
    {
        var name = column.Name;
        for (var copy = 2; !taken.Add(name); copy++)
        {
            name = $"{column.Name} ({copy})";
        }

        var isPlain = column.Parts is [{ Value: string }] && name == column.Name;
        return new ResultColumn(name, column.Kind)
        {
            Parts = isPlain ? null : [.. column.Parts.OfType<NamePart>().Select(part => part.Value)],
        };
    }

    private QueryException Missing(string name) => new(
        $"Post-processing needs the column '{name}', which the result does not have.",
        $"It has: {string.Join(", ", Index.Select(column => column.Name).Concat(Columns.Select(MetricOf)).Distinct().Take(20))}.");
}
