using Oriel.Queries.Compiling;
using Oriel.Queries.Results;

namespace Oriel.Queries.PostProcessing;

/// <summary>Puts the figures of another period beside the main ones.</summary>
internal static class TimeComparison
{
    /// <summary>Adds <c>metric__offset</c> for each metric. Rows match on all other columns, and NULL matches NULL.</summary>
    /// <param name="main">The main result, which may already hold the columns of other offsets.</param>
    /// <param name="shifted">The result of <see cref="OffsetQuery.Query"/>.</param>
    public static ResultTable Join(ResultTable main, OffsetQuery offset, ResultTable shifted)
    {
        var outputs = offset.Query.Columns.Index().ToLookup(output => output.Item.IsMetric, output => output.Index);
        var keys = outputs[false].Select(at => (Shifted: at, Main: main.IndexOf(shifted.Columns[at].Name)))
            .Where(key => key.Main >= 0)
            .ToList();
        var axis = offset.AxisLabel is null ? -1 : main.IndexOf(offset.AxisLabel);
        var partners = new Dictionary<object?[], object?[]>(Cells.RowEquality);
        foreach (var row in shifted.Rows)
        {
            partners.TryAdd([.. keys.Select(key => row[key.Shifted])], row);
        }

        object?[] Extend(object?[] row)
        {
            object?[] wanted =
                [.. keys.Select(key => key.Main == axis && row[axis] is DateTime time ? offset.AxisValueFor(time) : row[key.Main])];
            var partner = partners.GetValueOrDefault(wanted);
            return [.. row, .. outputs[true].Select(at => partner?[at])];
        }

        var added = outputs[true].Select(at => shifted.Columns[at] with { Name = $"{shifted.Columns[at].Name}__{offset.Offset}" });
        return new ResultTable([.. main.Columns, .. added], [.. main.Rows.Select(Extend)]);
    }
}
