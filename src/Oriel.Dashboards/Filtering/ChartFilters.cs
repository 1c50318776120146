using Oriel.Dashboards.Filters;
using Oriel.Queries.Charts;
using Oriel.Queries.Compiling;
using Oriel.Queries.Datasets;
using Oriel.Queries.Model;
using Oriel.Sql;

namespace Oriel.Dashboards.Filtering;

/// <summary>What a dashboard's filters add to one chart's queries, and afterwards what the compiler made of each.</summary>
internal sealed class ChartFilters
{
    private readonly FilterState state;
    private readonly int chartId;
    private readonly Dataset dataset;

    private ChartFilters(FilterState state, int chartId, Dataset dataset)
    {
        this.state = state;
        this.chartId = chartId;
        this.dataset = dataset;
        Input = BuildInput();
    }

    public ChartInput Input { get; }

    private IEnumerable<DashboardFilter> InScope => state.Dashboard.FiltersOver(chartId);

    private IEnumerable<Selection> Selections => state.Selections.Where(selection => selection.Source.Reaches(chartId));

    public static ChartFilters Of(FilterState state, DashboardChart chart) => new(
        state,
        chart.Id,
        chart.Dataset ?? throw QueryException.ForAnyone("This chart's dataset no longer exists.", "Edit the chart and choose another."));

    /// <summary>One for each filter in scope, and for each cross-filter in scope that has a selection.</summary>
    /// <param name="queries">The chart's queries, compiled from <see cref="Input"/>.</param>
    public List<Indicator> Indicators(IReadOnlyList<CompiledQuery> queries)
    {
        var applied = queries.SelectMany(query => query.AppliedFilters).Select(outcome => outcome.SourceId).ToHashSet();
        return
        [
            .. InScope.Select(filter => applied.Contains(filter.Id)
                ? new Indicator(filter.Id, IndicatorState.Applied)
                : Unused(filter, queries)),
            .. Selections.Select(selection => applied.Contains(selection.Source.Id)
                ? new Indicator(selection.Source.Id, IndicatorState.Applied)
                : new Indicator(selection.Source.Id, IndicatorState.Incompatible, IndicatorReason.NoColumn)),
        ];
    }

    private ChartInput BuildInput()
    {
        var input = ChartInput.None;
        var conditions = new List<QueryFilter>();
        foreach (var filter in InScope)
        {
            switch (filter.Kind, state.ValueOf(filter))
            {
                case (_, null) when Blocks(filter):
                    input = input with { MatchesNothing = true };
                    break;
                case (FilterKind.Select or FilterKind.Range, IReadOnlyList<object?> value):
                    conditions.AddRange(filter.On(filter.ColumnIn(dataset, chartId), value));
                    break;
                case (FilterKind.Time, string range):
                    input = input with { TimeRange = range, TimeSources = input.TimeSources with { Range = filter.Id } };
                    break;
                case (FilterKind.TimeGrain, IReadOnlyList<object?> and [string grain]):
                    input = input with { TimeGrain = TimeGrains.Find(grain), TimeSources = input.TimeSources with { Grain = filter.Id } };
                    break;
                case (FilterKind.TimeColumn, IReadOnlyList<object?> and [string column]) when IsTimeColumn(column):
                    input = input with { TimeColumn = column, TimeSources = input.TimeSources with { Column = filter.Id } };
                    break;
            }
        }

        // A chart's own SQL means nothing in another dataset.
        conditions.AddRange(Selections.SelectMany(selection =>
            selection.Conditions.Where(condition => condition.Column is NamedColumn || selection.DatasetId == dataset.Id)));
        return conditions.Count == 0 ? input : input with { Filters = conditions };
    }

    private bool IsTimeColumn(string name) => dataset.FindColumn(name)?.Kind == ColumnKind.Time;

    /// <summary>A required filter without a value empties the charts that it could filter, and leaves the others alone.</summary>
    private bool Blocks(DashboardFilter filter)
    {
        if (!filter.IsRequired)
        {
            return false;
        }

        if (!filter.HasColumn)
        {
            return dataset.Columns.Any(column => column.Kind == ColumnKind.Time);
        }

        var name = filter.ColumnIn(dataset, chartId);
        return dataset.FindColumn(name) is not null || (dataset.Sql is { } sql
            && (sql.Contains($"'{name}'", StringComparison.Ordinal) || sql.Contains($"\"{name}\"", StringComparison.Ordinal))
            && sql.Contains('{', StringComparison.Ordinal));
    }

    private Indicator Unused(DashboardFilter filter, IReadOnlyList<CompiledQuery> queries)
    {
        var value = state.ValueOf(filter);
        if (value is null && Blocks(filter))
        {
            return new Indicator(filter.Id, IndicatorState.NotFiltered, IndicatorReason.Required);
        }

        if (filter.HasColumn)
        {
            var column = filter.ColumnIn(dataset, chartId);
            var isKnown = dataset.FindColumn(column) is not null || queries.Any(query => query.TemplateColumns.Contains(column));
            return isKnown && value is null
                ? new Indicator(filter.Id, IndicatorState.NotFiltered)
                : new Indicator(filter.Id, IndicatorState.Incompatible, IndicatorReason.NoColumn);
        }

        var (key, setter) = filter.Kind switch
        {
            FilterKind.Time => (TimeKeys.Range, Input.TimeSources.Range),
            FilterKind.TimeGrain => (TimeKeys.Grain, Input.TimeSources.Grain),
            _ => (TimeKeys.Column, Input.TimeSources.Column),
        };
        return (queries.Any(query => query.TimeKeysUsed.HasFlag(key)), value) switch
        {
            (true, null) => new Indicator(filter.Id, IndicatorState.NotFiltered),
            (true, IReadOnlyList<object?> and [string name]) when key == TimeKeys.Column && !IsTimeColumn(name) =>
                new Indicator(filter.Id, IndicatorState.Incompatible, IndicatorReason.NoColumn),
            (true, _) when setter != filter.Id => new Indicator(filter.Id, IndicatorState.Incompatible, IndicatorReason.Overridden),
            _ => new Indicator(filter.Id, IndicatorState.Incompatible, IndicatorReason.NoTime),
        };
    }
}
