using System.Text.Json;
using System.Text.Json.Nodes;
using Oriel.Queries.Datasets;
using Oriel.Queries.Legacy;
using Oriel.Queries.Model;

namespace Oriel.Queries.Charts;

/// <summary>
/// A chart's <c>viz_type</c> and <c>params</c>, read once. It is immutable, so keep it and share it. Reading never throws:
/// a chart with bad settings has a <see cref="Problem"/>, which is thrown when its queries are asked for.
/// </summary>
internal sealed class SavedChart
{
    private const int MaxSelectedValues = 10_000;

    private readonly ChartType? type;
    private readonly Query common = new();

    private SavedChart(string vizType, JsonObject parameters)
    {
        var upgraded = LegacyCharts.Upgrade(vizType, parameters);
        VizType = upgraded.VizType;
        upgraded.Params["viz_type"] = VizType;
        Params = JsonSerializer.SerializeToElement(upgraded.Params);
        var form = new ChartParams(Params);
        try
        {
            common = CommonSettings.Read(form);
            type = ChartTypes.Read(VizType, form);
            Differences = IsSupported ? [.. upgraded.Notes, .. IgnoredSettings.Describe(form)] : [];
        }
        catch (QueryException problem)
        {
            Problem = problem;
        }
    }

    private SavedChart(string vizType, QueryException problem)
    {
        VizType = vizType;
        Params = JsonSerializer.SerializeToElement(new JsonObject());
        Problem = problem;
    }

    /// <summary>Today's name for the type.</summary>
    public string VizType { get; }

    /// <summary>The settings in today's spelling, for an editor. They hold SQL.</summary>
    public JsonElement Params { get; }

    /// <summary>An unsupported type without a <see cref="Problem"/> is shown as a table.</summary>
    public bool IsSupported => ChartTypes.IsSupported(VizType);

    /// <summary>Why no query can be built.</summary>
    public QueryException? Problem { get; }

    /// <summary>A sentence for each setting that Oriel ignores.</summary>
    public IReadOnlyList<string> Differences { get; } = [];

    public static SavedChart Read(string vizType, JsonObject parameters) => new(vizType, parameters);

    public static SavedChart Read(string vizType, string? json)
    {
        try
        {
            var text = string.IsNullOrWhiteSpace(json) ? "{}" : json;
            var parsed = JsonNode.Parse(text, documentOptions: new JsonDocumentOptions { AllowDuplicateProperties = false });
            return Read(vizType, parsed as JsonObject ?? throw new JsonException("They are not an object."));
        }
        catch (JsonException error)
        {
            return new SavedChart(vizType, new QueryException($"The chart's params cannot be read: {error.Message}", "Save it again."));
        }
    }

    /// <summary>The first query holds the chart's rows. The browser needs the results of all of them, in order.</summary>
    public IReadOnlyList<Query> BuildQueries(Dataset dataset, ChartInput? input = null) => Type.BuildQueries(Request(dataset, input));

    /// <summary>It does not depend on filters, so one serves every request.</summary>
    public ChartView View(Dataset dataset)
    {
        if (type is null)
        {
            return new ChartView("none") { VizType = VizType, Notice = Problem?.GuestMessage };
        }

        var request = Request(dataset, null);
        var first = type.BuildQueries(request) is [var query, ..] ? query : null;
        var limits = new QueryLimits();
        return type.Describe(request) with
        {
            VizType = VizType,
            Selectable = type.Dimensions(request).Unique().Labels(),
            CanDrillBy = first?.Metrics is { Count: > 0 },
            RowLimit = Math.Min(first?.RowLimit is > 0 and var asked ? asked : limits.DefaultRows, limits.MaxRows),
        };
    }

    /// <summary>
    /// The filters for a click, to cross-filter or to drill. A filter on a <see cref="SqlColumn"/> holds the chart's own SQL,
    /// so it suits only charts of the same dataset.
    /// </summary>
    /// <param name="input">As the chart was drawn: it decides the grain and the time column.</param>
    /// <param name="key">One of <see cref="ChartView.Selectable"/>. Any other is forbidden.</param>
    /// <param name="values">As they were in the results; see <see cref="FilterValues.Read(JsonElement)"/>.</param>
    public IReadOnlyList<QueryFilter> FiltersAt(Dataset dataset, ChartInput? input, string key, IReadOnlyList<object?> values)
    {
        if (values.Count is 0 or > MaxSelectedValues)
        {
            throw QueryException.ForAnyone($"A selection needs from 1 to {MaxSelectedValues} values of '{key}'.");
        }

        var request = Request(dataset, input);
        var dimension = Type.Dimensions(request).FirstOrDefault(column => column.Label == key) ?? throw NotInChart(key);
        return Type.FiltersAt(request, dimension, values);
    }

    /// <summary>
    /// The raw rows behind the chart. Put the <see cref="FiltersAt"/> of the point in the input, and set the columns and page.
    /// </summary>
    /// <param name="query">Which of the chart's queries drew the point; a mixed chart's two have filters of their own.</param>
    public Query BuildRowsQuery(Dataset dataset, ChartInput? input, int query = 0) =>
        Type.RowsBehind(Request(dataset, input), query) with { Metrics = null, Having = null, RowLimit = null };

    /// <summary>The same metrics and filters by another column of the dataset. Put the point's filters in its input.</summary>
    public SavedChart DrillBy(Dataset dataset, string column, int query = 0)
    {
        var known = dataset.FindColumn(column) ?? throw NotInChart(column);
        var parameters = JsonSerializer.SerializeToNode(Params)!.AsObject();
        if (Type.DrillSetting(Request(dataset, null)) is { } setting)
        {
            parameters[setting] = new JsonArray(known.Name);
            return Read(VizType, parameters);
        }

        return Read("echarts_timeseries_bar", DrillBars.Settings(parameters, known, query));
    }

    /// <summary>For a viewer who names something that the saved chart does not show.</summary>
    public static QueryException NotInChart(string key)
    {
        var message = $"'{key}' is not a column that this chart can be sorted, filtered or drilled by.";
        return new QueryException(message) { GuestMessage = message, IsForbidden = true };
    }

    // A fresh exception each time, since threads share this chart.
    private ChartType Type => type ?? throw new QueryException(Problem!.Message, Problem.Hint) { GuestMessage = Problem.GuestMessage };

    private ChartRequest Request(Dataset dataset, ChartInput? input) => new(dataset, input ?? ChartInput.None, common);
}
