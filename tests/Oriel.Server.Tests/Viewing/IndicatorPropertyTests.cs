using System.Text.Json;
using System.Text.Json.Nodes;
using Oriel.Server.Store;
using Oriel.Server.Tests.Support;
using static Oriel.Server.Tests.Viewing.DashboardCalls;

namespace Oriel.Server.Tests.Viewing;

/// <summary>
/// The table holds every combination of four two-valued columns and two years, so each filter that really ran halves a count.
/// Indicators are held against that count, against the SQL's text, and against a scope that the test works out for itself.
/// </summary>
public sealed class IndicatorPropertyTests(TestServer server)
{
    private const int Rows = 32;

    private static readonly Dictionary<string, (string Type, object Value, string InSql)> Kinds = new()
    {
        ["a"] = ("select", new[] { "a1" }, "'a1'"),
        ["b"] = ("select", new[] { "b1" }, "'b1'"),
        ["c"] = ("select", new[] { "c1" }, "'c1'"),
        ["n"] = ("range", new int?[] { 777, null }, "777"),
        ["when"] = ("time", "2020-01-01 : 2021-01-01", "2021-01-01"),
    };

    [Fact]
    public async Task Over_random_layouts_indicators_equal_what_the_executed_sql_used()
    {
        var (source, charts) = await AddChartsAsync();
        var seen = new HashSet<string>();
        for (var seed = 0; seed < 40; seed++)
        {
            var random = new Random(seed);
            var layout = new RandomLayout(random, charts);
            var scopes = Kinds.Keys.Where(_ => random.Next(5) > 0).ToDictionary(id => id, _ => (
                Roots: random.GetItems([.. layout.Roots], random.Next(1, 3)),
                Excluded: charts.Where(_ => random.Next(5) == 0).Select(chart => chart.Id).ToList()));
            var filters = scopes.Select(each =>
                Filter(
                    source,
                    each.Key,
                    new { scope = new { rootPath = each.Value.Roots, excluded = each.Value.Excluded } },
                    Kinds[each.Key].Type));
            var dashboard = await server.AddDashboardAsync(charts, Filters([.. filters]), layout.Position);
            var set = scopes.Keys.Where(_ => random.Next(3) > 0).ToList();

            var lines = await server.Admin.LinesAsync(dashboard, new { filters = set.ToDictionary(id => id, id => Kinds[id].Value) });
            var withAll = await server.Admin.LinesAsync(
                dashboard, new { filters = scopes.Keys.ToDictionary(id => id, id => Kinds[id].Value) });

            foreach (var (id, line) in lines)
            {
                var states = line["filters"]!.AsArray().ToDictionary(each => each!.Text("id"), each => each!.Text("state"));
                var inScope = scopes.Where(each => layout.Above[id].Intersect(each.Value.Roots).Any() && !each.Value.Excluded.Contains(id));
                string[] In(params string[] wanted) => [.. states.Keys.Where(filter => wanted.Contains(states[filter]))];
                string Fault(string what) => $"Seed {seed}, {what}: {line.ToJsonString()}";

                Assert.True(inScope.Select(each => each.Key).SequenceEqual(states.Keys), Fault("scope"));
                Assert.True(UsedBy(line).SequenceEqual(In("applied")), Fault("SQL"));
                Assert.True(Rows >> In("applied").Length == line.Count(), Fault("rows"));
                Assert.True(UsedBy(withAll[id]).SequenceEqual(In("applied", "not_filtered")), Fault("what would apply"));
                seen.UnionWith(states.Select(state => $"{state.Key} {state.Value}"));
            }
        }

        Assert.Equal(Kinds.Count * 3, seen.Count);
    }

    private static IEnumerable<string> UsedBy(JsonNode line) =>
        Kinds.Keys.Where(id => line.Text("result.0.query").Contains(Kinds[id].InSql, StringComparison.Ordinal));

    private async Task<(DatasetEntity, ChartEntity[])> AddChartsAsync()
    {
        var database = await server.AddSqliteAsync("""
            CREATE TABLE t AS SELECT * FROM (SELECT 'a1' a UNION SELECT 'a2'), (SELECT 'b1' b UNION SELECT 'b2'), (SELECT 'c1' c UNION SELECT 'c2'),
              (SELECT 1 n UNION SELECT 1000), (SELECT '2020-06-01' d UNION SELECT '2022-06-01')
            """);
        static string Reads(string column, string remove) =>
            $"{{% set v = filter_values('{column}'{remove}) %}}{{% if v %}} AND {column} IN {{{{ v|where_in }}}}{{% endif %}}";
        const string ReadsTime =
            "{% set p = get_time_filter('d', target_type='DATE', remove_filter=True) %}{% if p.to_expr %} AND d < {{ p.to_expr }}{% endif %}";
        (string Columns, string? Sql)[] shapes =
        [
            ("a TEXT, b TEXT, c TEXT, n INT, d DATE", null),
            ("a TEXT, n INT", "SELECT a, n FROM t"),
            ("b TEXT, d DATE", $"SELECT b, d FROM t WHERE TRUE {Reads("a", "")}"),
            ("b TEXT, c TEXT", $"SELECT b, c FROM t WHERE TRUE {Reads("b", ", remove_filter=True")} {Reads("c", "")}"),
            ("x INT", $"SELECT 1 AS x FROM t WHERE TRUE {ReadsTime}"),
            ("x INT", $"SELECT 1 AS x FROM t WHERE TRUE {{% if false %}}{Reads("a", "")}{{% endif %}}"),
        ];
        var (datasets, charts) = (new List<DatasetEntity>(), new List<ChartEntity>());
        foreach (var (columns, sql) in shapes)
        {
            var dataset = await server.AddDatasetAsync(database, sql is null ? "t" : TestServer.Unique("v"), columns, sql);
            datasets.Add(dataset);
            charts.Add(await server.AddCountAsync(dataset));
            charts.Add(
                await server.AddChartAsync(dataset, "big_number_total", new { metric = "count", granularity_sqla = dataset.MainDttmCol }));
        }

        return (datasets[0], [.. charts]);
    }

    private sealed class RandomLayout
    {
        private readonly Dictionary<string, string[]> paths = [];

        public RandomLayout(Random random, ChartEntity[] charts)
        {
            Add("ROOT_ID", null);
            List<string> holders = [Add("GRID_ID", "ROOT_ID")];
            for (var set = random.Next(5); set > 0; set--)
            {
                var tabs = Add($"TABS-{set}", holders[random.Next(holders.Count)]);
                holders.AddRange([.. Enumerable.Range(0, random.Next(1, 4)).Select(tab => Add($"TAB-{set}{tab}", tabs))]);
            }

            foreach (var chart in charts)
            {
                var row = Add($"ROW-{chart.Id}", holders[random.Next(holders.Count)]);
                var parent = random.Next(3) == 0 ? Add($"COLUMN-{chart.Id}", row) : row;
                Above[chart.Id] = paths[Add($"CHART-{chart.Id}", parent, new { chartId = chart.Id })];
            }

            Roots = ["ROOT_ID", .. holders];
        }

        public JsonObject Position { get; } = [];

        public List<string> Roots { get; }

        public Dictionary<int, string[]> Above { get; } = [];

        private string Add(string id, string? parent, object? meta = null)
        {
            Position[id] = JsonSerializer.SerializeToNode(new { type = id.Split('-', '_')[0], children = Array.Empty<string>(), meta });
            paths[id] = parent is null ? [id] : [.. paths[parent], id];
            Position[parent ?? ""]?["children"]!.AsArray().Add(id);
            return id;
        }
    }
}
