using System.Text.Json.Nodes;
using Oriel.Queries.Charts;
using Oriel.Queries.Legacy;

namespace Oriel.Queries.Tests.Legacy;

public sealed class LegacyChartTests
{
    // The old type and settings, then the successor and some of its settings. Single quotes stand for double ones.
    [Theory]
    [InlineData("line", "{'granularity_sqla': 'ds', 'time_compare': ['1 year'], 'comparison_type': 'absolute', 'contribution': true}",
        "echarts_timeseries_line", "{'x_axis': 'ds', 'time_grain_sqla': 'P1D', 'time_compare': ['1 year ago'], 'comparison_type': 'difference', 'contributionMode': 'row'}")]
    [InlineData("line", "{'line_interpolation': 'cardinal', 'time_grain_sqla': null}", "echarts_timeseries_smooth", "{'time_grain_sqla': null}")]
    [InlineData("line", "{'line_interpolation': 'step-after', 'time_grain_sqla': 'P0.25Y'}", "echarts_timeseries_step", "{'time_grain_sqla': 'P3M'}")]
    [InlineData("area", "{'stacked_style': 'expand'}", "echarts_area", "{'stack': 'Expand'}")]
    [InlineData("bar", "{'bar_stacked': true, 'granularity_sqla': 'ds', 'time_range': 'Last year'}", "echarts_timeseries_bar",
        "{'stack': 'Stack', 'adhoc_filters': [{'expressionType': 'SIMPLE', 'clause': 'WHERE', 'subject': 'ds', 'operator': 'TEMPORAL_RANGE', 'comparator': 'Last year'}]}")]
    [InlineData("dist_bar", "{'groupby': ['a', 'b'], 'columns': ['c']}", "echarts_timeseries_bar", "{'x_axis': 'a', 'groupby': ['b', 'c']}")]
    [InlineData("dual_line", "{'metric': 'm', 'metric_2': 'n', 'where': 'x > 1'}", "mixed_timeseries",
        "{'metrics': ['m'], 'metrics_b': ['n'], 'adhoc_filters_b': [{'expressionType': 'SQL', 'clause': 'WHERE', 'sqlExpression': 'x > 1'}]}")]
    [InlineData("pivot_table", "{'groupby': ['a'], 'columns': ['b'], 'row_limit': 5, 'pandas_aggfunc': 'mean'}", "pivot_table_v2",
        "{'groupbyRows': ['a'], 'groupbyColumns': ['b'], 'series_limit': 5, 'aggregateFunction': 'Average'}")]
    [InlineData("treemap", "{'metrics': ['m', 'n']}", "treemap_v2", "{'metric': 'm'}")]
    [InlineData("sunburst", "{'groupby': ['a', 'b']}", "sunburst_v2", "{'columns': ['a', 'b']}")]
    [InlineData("bubble", "{'limit': 9}", "bubble_v2", "{'row_limit': 9}")]
    [InlineData("heatmap", "{'all_columns_x': 'a', 'all_columns_y': 'b'}", "heatmap_v2", "{'x_axis': 'a', 'groupby': 'b'}")]
    [InlineData("histogram", "{'all_columns_x': ['a'], 'link_length': '25', 'normalized': true}", "histogram_v2", "{'column': 'a', 'bins': 25, 'normalize': true}")]
    [InlineData("histogram_v2", "{'all_columns_x': ['a']}", "histogram_v2", "{'column': 'a'}")]
    [InlineData("sankey", "{'groupby': ['a', 'b']}", "sankey_v2", "{'source': 'a', 'target': 'b'}")]
    [InlineData("directed_force", "{'groupby': ['a', 'b']}", "graph_chart", "{'source': 'a', 'target': 'b'}")]
    [InlineData("pie", "{'metrics': ['m'], 'since': '7 days ago', 'until': 'now', 'filters': [{'col': 'a', 'op': 'not in', 'val': [1]}]}", "pie",
        "{'metric': 'm', 'time_range': '7 days ago : now', 'adhoc_filters': [{'expressionType': 'SIMPLE', 'clause': 'WHERE', 'subject': 'a', 'operator': 'NOT IN', 'comparator': [1]}]}")]
    public void An_old_chart_is_read_as_its_successor(string type, string settings, string successor, string expected)
    {
        var stored = Parse(settings);
        var upgraded = LegacyCharts.Upgrade(type, stored);

        Assert.Equal(successor, upgraded.VizType);
        Assert.True(ChartTypes.IsSupported(successor));
        Assert.All(Parse(expected), setting => Assert.Equal(setting.Value?.ToJsonString(), upgraded.Params[setting.Key]?.ToJsonString()));
        Assert.Equal(Parse(settings).ToJsonString(), stored.ToJsonString());
        Assert.Equal(upgraded.Params.ToJsonString(), LegacyCharts.Upgrade(successor, upgraded.Params).Params.ToJsonString());
    }

    [Fact]
    public void What_the_successor_cannot_draw_is_told() =>
        Assert.StartsWith(
            "Only the first metric of 2", Assert.Single(LegacyCharts.Upgrade("treemap", Parse("{'metrics': ['m', 'n']}")).Notes));

    [Fact]
    public void Settings_of_any_shape_never_throw()
    {
        string[] types = ["line", "area", "bar", "dist_bar", "dual_line", "bubble", "pivot_table", "treemap", "sunburst", "heatmap", "histogram", "sankey", "table"];
        string[] keys =
        [
            "granularity_sqla", "groupby", "columns", "metrics", "metric", "filters", "adhoc_filters", "where", "since", "time_compare",
            "link_length",
            "all_columns_x", "include_time", "temporal_columns_lookup", "stack", "time_grain_sqla", "order_bars",
        ];
        string[] values =
            ["null", "true", "7", "''", "'a'", "[]", "[null]", "['a', 1]", "[[]]", "{}", "[{}]", "[{'operator': 1, 'label': []}]"];
        var random = new Random(1);
        for (var round = 0; round < 3_000; round++)
        {
            var settings = Parse(
                $"{{{string.Join(',', keys.Where(_ => random.Next(3) == 0).Select(key => $"'{key}': {random.Pick(values)}"))}}}");
            Assert.True(SavedChart.Read(random.Pick(types), settings).IsSupported, settings.ToJsonString());
        }
    }

    private static JsonObject Parse(string json) => JsonNode.Parse(json.Replace('\'', '"'))!.AsObject();
}
