using System.Text.Json;
using Oriel.Queries.Charts;
using Oriel.Queries.Datasets;
using Oriel.Queries.Model;

namespace Oriel.Dashboards.Filtering;

/// <summary>One step into a chart: the point that was clicked, and what to show of it.</summary>
/// <param name="Point">A value for some of the chart's fields. None means the whole chart.</param>
/// <param name="By">The column to break it down by. Without one, its rows are meant.</param>
/// <param name="Query">Which of a mixed chart's queries drew the point.</param>
internal sealed record DrillStep(Dictionary<string, JsonElement>? Point = null, string? By = null, int Query = 0);

/// <summary>A saved chart under a dashboard's filters, or what drilling into it leads to.</summary>
internal sealed record ChartQueries(SavedChart Chart, Dataset Dataset, ChartInput Input)
{
    public const int MaxDrillDepth = 10;

    /// <summary>Set once a step has asked for the rows behind that query of the chart.</summary>
    public int? RowsOf { get; private init; }

    /// <param name="columns">Those that rows may show. The first one sorts them.</param>
    public IReadOnlyList<Query> Build(IReadOnlyList<string> columns) => RowsOf is not { } query ? Chart.BuildQueries(Dataset, Input) :
    [
        Chart.BuildRowsQuery(Dataset, Input, query) with
        {
            Columns = [.. columns.Select(name => new NamedColumn(name))],
            OrderBy = [new QueryOrder(new SqlColumn(columns[0], columns[0]), Ascending: true)],
        },
    ];

    public ChartQueries Follow(IReadOnlyList<DrillStep> path) =>
        path.Count > MaxDrillDepth || path.SkipLast(1).Any(step => step.By is null) || path.Any(step => step.Query is not (0 or 1))
            ? throw QueryException.ForAnyone(
                $"A drill takes at most {MaxDrillDepth} steps, each with a query of 0 or 1, and only its last step can ask for rows.")
            : path.Aggregate(this, (drilled, step) => drilled.Take(step));

    private ChartQueries Take(DrillStep step)
    {
        var point = FilterState.ReadFields(step.Point).SelectMany(field => Chart.FiltersAt(Dataset, Input, field.Key, field.Value));
        var narrowed = Input with { Filters = [.. Input.Filters, .. point], Table = null };
        return step.By is null
            ? this with { Input = narrowed, RowsOf = step.Query }
            : new ChartQueries(Chart.DrillBy(Dataset, step.By, step.Query), Dataset, narrowed);
    }
}
