using System.Text.Json.Nodes;
using Oriel.Server.Tests.Support;
using static Oriel.Server.Tests.Viewing.DashboardCalls;

namespace Oriel.Server.Tests.Viewing;

public sealed class FilteredChartTests(TestServer server)
{
    private const string July = "1688169600000";
    private const string August = "1690848000000";

    [Theory]
    [InlineData("""{"filters": {"country": ["USA", null], "people": [2, 80]}}""", 2)]
    [InlineData("""{"filters": {"range": "2023-08-01 : 2024-06-01", "grain": ["P1Y"]}}""", 3)]
    [InlineData($$$$"""{"filters": {"range": "2023-07-25 : "}, "cross_filters": {"SOURCE": {"visited": [{{{{July}}}}]}}}""", 1)]
    public async Task Explore_draws_from_the_settings_what_the_dashboard_draws(string state, int towns)
    {
        var (onDashboard, settings) = await AskAsync(state);

        var alone = await server.Admin.PostJsonAsync("explore/data", settings);

        Assert.Empty(settings["left_out"]!.AsArray());
        Assert.Equal(towns, onDashboard.Pluck("result.0.data", "count").Sum(count => int.Parse(count!, provider: null)));
        Assert.Equal(onDashboard["result"]![0]!["data"]!.ToJsonString(), alone["result"]![0]!["data"]!.ToJsonString());
    }

    [Fact]
    public async Task A_selection_of_several_periods_is_said_to_be_left_out()
    {
        var (_, settings) = await AskAsync($$$$"""{"cross_filters": {"SOURCE": {"visited": [{{{{July}}}}, {{{{August}}}}]}}}""");

        Assert.Single(settings["left_out"]!.AsArray());
        Assert.Equal(["TEMPORAL_RANGE"], settings.Pluck("params.adhoc_filters", "operator"));
    }

    private async Task<(JsonNode Line, JsonNode Settings)> AskAsync(string state)
    {
        var (_, towns) = await Towns.AddAsync(server);
        var anyTime = new { expressionType = "SIMPLE", subject = "visited", @operator = "TEMPORAL_RANGE", comparator = "No filter" };
        var form = new { x_axis = "visited", time_grain_sqla = "P1M", metrics = new[] { "count" }, adhoc_filters = new[] { anyTime } };
        var source = await server.AddChartAsync(towns, "echarts_timeseries_bar", form);
        var chart = await server.AddChartAsync(towns, "echarts_timeseries_line", form);
        var dashboard = await server.AddDashboardAsync([source, chart], Filters(
            Filter(towns, "country"),
            Filter(towns, "people", type: "range"),
            Filter(towns, "range", type: "time"),
            Filter(towns, "grain", type: "timegrain")));
        var body = state.Replace("SOURCE", $"{source.Id}", StringComparison.Ordinal);
        return (
            (await server.Admin.LinesAsync(dashboard, body))[chart.Id],
            await server.Admin.AskAsync(dashboard, $"charts/{chart.Id}/settings", body));
    }
}
