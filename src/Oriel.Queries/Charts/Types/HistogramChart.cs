using Oriel.Queries.Charts.Parts;
using Oriel.Queries.Model;
using Oriel.Queries.PostProcessing;

namespace Oriel.Queries.Charts.Types;

[VizType("histogram_v2")]
internal sealed class HistogramChart(ChartParams form) : ChartType
{
    private readonly QueryColumn column = form.RequiredColumn("column");
    private readonly IReadOnlyList<QueryColumn> groups = form.Columns("groupby");
    private readonly int bins = form.Count("bins") ?? 5;
    private readonly bool cumulative = form.Flag("cumulative");
    private readonly bool normalize = form.Flag("normalize");
    private readonly string? binFormat = form.Style("x_axis_format").Format;
    private readonly string? countFormat = form.Style("y_axis_format").Format;

    private readonly object settings = new
    {
        XTitle = form.Text("x_axis_title"),
        YTitle = form.Text("y_axis_title"),
        ShowValues = form.Flag("show_value"),
        Legend = Legend.Read(form),
    };

    public override IReadOnlyList<Query> BuildQueries(ChartRequest request) =>
    [
        request.Query with
        {
            Columns = QueryItems.Of([.. groups, column]),

            // It matters only where the database cannot count the bins, and a sample would pass for the whole.
            RowLimit = null,
            PostProcessing =
            [
                new HistogramStep(column.Label, groups.Labels(), bins)
                {
                    Cumulative = cumulative,
                    Normalize = normalize,
                    CountsInDatabase = true,
                },
            ],
        },
    ];

    public override ChartView Describe(ChartRequest request) => new("histogram", settings)
    {
        Fields =
        {
            ["x"] = [request.Field(column) with { Format = binFormat }],
            ["groups"] = request.Fields(groups),
            ["metrics"] = [new ChartField("count", normalize ? "Share of rows" : "Rows", countFormat ?? (normalize ? ".1~%" : null))],
        },
    };

    public override IReadOnlyList<QueryFilter> FiltersAt(ChartRequest request, QueryColumn dimension, IReadOnlyList<object?> values) =>
        dimension.Label == column.Label ? Intervals.Filters(column, values) : base.FiltersAt(request, dimension, values);
}
