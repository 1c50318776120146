using System.Data.Common;
using System.Globalization;
using System.Text.Json.Nodes;
using Npgsql;
using Oriel.Server.Tests.Support;

namespace Oriel.Server.Tests.Bundles;

/// <summary>
/// A real export on a real PostgreSQL. Each chart's figures are worked out again from the one table, without its datasets.
/// </summary>
public sealed class MedicareTests(TestServer server)
{
    private const string Export = "medicare-prescriptions";

    private const string Views = """
        CREATE VIEW nj AS SELECT *, tot_drug_cst AS cost, tot_clms AS claims, prscrbr_type AS specialty, prscrbr_npi AS doctor,
            lower(brnd_name) = lower(gnrc_name) AS is_generic, width_bucket(-tot_drug_cst / tot_clms, ARRAY[-600.0, -100.0]) AS tier
            FROM medicare_prescriptions WHERE prscrbr_state_abrvtn = 'NJ';
        CREATE VIEW drugs AS SELECT brnd_name AS drug, sum(cost) AS cost, sum(claims) AS claims
            FROM nj GROUP BY 1 HAVING sum(claims) > 100 ORDER BY 2 DESC LIMIT 25;
        CREATE VIEW specialties AS SELECT specialty, sum(ge65_tot_drug_cst) AS senior, sum(cost) AS cost
            FROM nj GROUP BY 1 HAVING sum(cost) > 100000;
        CREATE VIEW doctors AS SELECT specialty, prscrbr_city AS city, sum(claims) AS claims, sum(cost) AS cost, sum(cost) / sum(claims) AS each,
            count(DISTINCT gnrc_name) AS drugs, sum(tot_benes) AS patients, avg(is_generic::int) * 100 AS generic
            FROM nj GROUP BY doctor, 1, 2;
        """;

    // For each chart, a statement for each of its results.
    private static readonly Dictionary<string, string[]> Expected = new()
    {
        ["Total Healthcare Expenditure"] = ["SELECT sum(cost) FROM nj"],
        ["Total Prescription Volume"] = ["SELECT count(*) FROM nj"],
        ["Average Cost per Claim"] = ["SELECT sum(cost) / sum(claims) FROM nj"],
        ["Cost Per Claim"] = ["SELECT sum(cost) / sum(claims) FROM nj"],
        ["Cost Per Member Per Month"] = ["SELECT sum(cost) / (12 * sum(tot_benes)) FROM nj"],
        ["Generic Dispensing Rate"] = ["SELECT avg(is_generic::int) FROM nj"],
        ["NJ City-Level Cost Heatmap"] = ["SELECT prscrbr_city, sum(cost) FROM nj GROUP BY 1 HAVING sum(claims) > 500"],
        ["Specialty Drug Risk Matrix"] = ["SELECT drug, claims, cost / claims, cost FROM drugs"],
        ["Top 25 High-Impact Drugs - Cost & Volume Analysis"] = ["SELECT drug, cost FROM drugs", "SELECT drug, cost / claims FROM drugs"],
        ["Senior Population Cost Impact"] =
        [
            "SELECT specialty, senior, cost - senior FROM specialties", "SELECT specialty, 100 * senior / cost FROM specialties",
        ],
        ["Brand vs Generic Cost Exposure"] =
        [
            """
            SELECT CASE WHEN is_generic THEN 'Generic' ELSE 'Brand' END,
                (ARRAY['Specialty (>$600/claim)', 'Mid-Tier ($100-$600)', 'Low-Tier (<$100)'])[tier + 1], sum(cost) FROM nj GROUP BY 1, 2
            """,
        ],
        ["Prescriber Specialty Cost Ranking"] =
        [
            """
            SELECT (ARRAY['Specialty', 'Mid-Tier', 'Generic-Heavy'])[tier + 1], specialty, count(DISTINCT doctor), sum(cost)
            FROM nj GROUP BY tier, 2 ORDER BY 3 DESC FETCH FIRST 50 ROWS WITH TIES
            """,
        ],
        ["Prescriber Efficiency Scatter"] = ["SELECT generic, specialty, avg(each) FROM doctors WHERE claims > 200 GROUP BY 1, 2"],
        ["Polypharmacy Risk Distribution"] =
        [
            """
            WITH bins AS (SELECT least(20, width_bucket(drugs, min(drugs) OVER (), max(drugs) OVER (), 20)) AS bin FROM doctors)
            SELECT count(bin) FROM generate_series(1, 20) n LEFT JOIN bins ON bin = n GROUP BY n ORDER BY n
            """,
        ],
        ["Medication Adherence Patterns"] =
        [
            """
            SELECT specialty, avg(days), percentile_cont(0.5) WITHIN GROUP (ORDER BY days), count(*)
            FROM (SELECT DISTINCT specialty, tot_day_suply * 1.0 / claims AS days FROM nj) d GROUP BY 1
            """,
        ],
        ["Prescriber Network Analysis Table"] =
        [
            """
            WITH scored AS (
                SELECT *, (each - avg(each) OVER ()) / stddev(each) OVER () AS z FROM doctors WHERE claims > 100 ORDER BY cost DESC LIMIT 100)
            SELECT claims, cost, each, drugs, patients, z FROM scored WHERE city = ANY(@city) AND specialty = ANY(@specialty) ORDER BY cost DESC LIMIT 25
            """,
        ],
    };

    [Fact]
    public async Task All_sixteen_charts_show_what_independent_sql_gives()
    {
        var folder = Repository.SharedBundle(Export);
        await using var database = await ScratchDatabase.PostgresAsync();
        await using var connection = (NpgsqlConnection)await database.OpenAsync();
        await LoadAsync(connection, folder);
        var name = (await server.AddDatabaseAsync(database.Uri)).Name;
        var report = await server.Admin.ImportAsync(
            BundleCalls.Report, RealExportTests.Zip(Export), 200, $$"""connections={"pharma_analytics": "{{name}}"}""");
        var dashboard = report["items"]!.AsArray().Single(item => item!.Text("kind") == "dashboard")!.Int("id");

        using var response = await server.Admin.PostAsync($"dashboard/{dashboard}/data", JsonCalls.Body("{}"));
        var lines = (await response.Content.ReadAsStringAsync()).Split('\n', StringSplitOptions.RemoveEmptyEntries);
        Assert.Equal(16, lines.Length);
        await Assert.AllAsync(lines.Select(line => JsonNode.Parse(line)!), async line =>
        {
            var chart = server.Catalog.Charts[line.Int("chart_id")];
            Assert.True(line["error"] is null, $"{chart.Name}: {line["error"]}");
            Assert.Equal(Expected[chart.Name].Length, line["result"]!.AsArray().Count);
            foreach (var (sql, result) in Expected[chart.Name].Zip(line["result"]!.AsArray()))
            {
                var wanted = await QueryAsync(connection, sql, JsonNode.Parse(chart.Params)!);
                var shown = RowsOf(chart.VizType, result!).ToList();
                Assert.NotEmpty(wanted);
                if (chart.VizType == "pivot_table_v2")
                {
                    // Its row limit falls among rows with equal counts, of which any may be shown.
                    var last = wanted[^1][2];
                    wanted.RemoveAll(row => row[2] == last && !shown.Exists(other => other[0] == row[0] && other[1] == row[1]));
                    Assert.Equal(50, wanted.Count);
                }

                Assert.Equal(Comparable(chart.Name, wanted), Comparable(chart.Name, shown));
            }
        });
    }

    private static async Task LoadAsync(NpgsqlConnection connection, string folder)
    {
        var columns = JsonNode.Parse(
            await File.ReadAllTextAsync(Path.Combine(folder, "data/medicare_prescriptions.schema.json")))!["columns"]!.AsArray();
        var definitions = string.Join(", ", columns.Select(column => $"{column!["name"]} {column["type"]}"));
        await using var create = new NpgsqlCommand($"CREATE TABLE medicare_prescriptions ({definitions}); {Views}", connection);
        await create.ExecuteNonQueryAsync();
        await using var copy = await connection.BeginTextImportAsync("COPY medicare_prescriptions FROM STDIN (FORMAT csv, HEADER)");
        await copy.WriteAsync(await File.ReadAllTextAsync(Path.Combine(folder, "data/medicare_prescriptions.csv")));
    }

    // The chart's own lists of filter values are the statement's parameters.
    private static async Task<List<string?[]>> QueryAsync(NpgsqlConnection connection, string sql, JsonNode settings)
    {
        await using var command = new NpgsqlCommand(sql, connection);
        foreach (var filter in settings["adhoc_filters"]?.AsArray().Where(filter => filter!["comparator"] is JsonArray) ?? [])
        {
            command.Parameters.AddWithValue(
                filter!.Text("subject"), filter!["comparator"]!.AsArray().Select(value => value!.ToString()).ToArray());
        }

        command.AllResultTypesAreUnknown = true;
        await using var reader = await command.ExecuteReaderAsync();
        return [.. reader.Cast<DbDataRecord>().Select(row => Enumerable.Range(0, row.FieldCount).Select(at => row[at] as string).ToArray())];
    }

    // Undoes what post-processing spread over columns.
    private static IEnumerable<string?[]> RowsOf(string vizType, JsonNode result)
    {
        var names = result["colnames"]!.AsArray().Select(name => name!.ToString()).ToList();
        var rows = result["data"]!.AsArray().Select(row => names.Select(name => row![name]?.ToString()).ToArray());
        return vizType switch
        {
            "histogram_v2" => rows.Single().Select(count => new[] { count }),
            "box_plot" => rows.Select(row => new[] { row[0], row[1], row[2], row[7] }),
            "echarts_timeseries_scatter" => rows.SelectMany(row => names.Index().Skip(1)
                .Where(series => row[series.Index] is not null)
                .Select(series => new[] { row[0], series.Item, row[series.Index] })),
            _ => rows,
        };
    }

    private static List<string> Comparable(string chart, IEnumerable<string?[]> rows)
    {
        static string? Rounded(string? cell) =>
            double.TryParse(cell, CultureInfo.InvariantCulture, out var number)
                ? number.ToString("G11", CultureInfo.InvariantCulture)
                : cell;

        var lines = rows.Select(row => $"{string.Join(" | ", row.Select(Rounded))} in {chart}");
        return chart == "Polypharmacy Risk Distribution" ? [.. lines] : [.. lines.Order(StringComparer.Ordinal)];
    }
}
