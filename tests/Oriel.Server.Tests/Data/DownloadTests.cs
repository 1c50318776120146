using System.IO.Compression;
using System.Text;
using ExcelDataReader;
using Oriel.Server.Store;
using Oriel.Server.Tests.Support;

namespace Oriel.Server.Tests.Data;

public sealed class DownloadTests(TestServer server)
{
    private const string Awkward = """
        SELECT '北京, "a"' || chr(10) || '<b>_x0041_' || chr(1) AS text, '=1+1' AS formula, '-5' AS minus, '' AS empty, NULL AS nothing,
            -3297260625658750778 AS id, 12.50 AS price, DATE '2023-07-24' AS day, TIMESTAMP '2023-07-24 00:00' AS moment, false AS flag
        """;

    private const string Names =
        "text TEXT, formula TEXT, minus TEXT, empty TEXT, nothing TEXT, id BIGINT, price DECIMAL, day DATE, moment TIMESTAMP, flag BOOLEAN";

    [Fact]
    public async Task A_csv_file_keeps_values_exact_and_formulas_as_text()
    {
        using var response = await DownloadAsync(await DatasetAsync(Awkward, Names), "csv");

        Assert.Equal(
            "\uFEFFtext,formula,minus,empty,nothing,id,price,day,moment,flag\r\n"
            + "\"北京, \"\"a\"\"\n<b>_x0041_\u0001\",'=1+1,-5,\"\",,-3297260625658750778,12.50,2023-07-24,2023-07-24 00:00:00,false\r\n",
            Encoding.UTF8.GetString(await response.Content.ReadAsByteArrayAsync()));
    }

    [Fact]
    public async Task A_workbook_has_typed_cells_and_no_formula()
    {
        using var response = await DownloadAsync(await DatasetAsync(Awkward, Names), "xlsx");

        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        using var sheet = ExcelReaderFactory.CreateOpenXmlReader(new MemoryStream(await response.Content.ReadAsByteArrayAsync()));
        Assert.True(sheet.Read() && sheet.Read());
        var day = new DateTime(2023, 7, 24);
        Assert.Equal(
            ["北京, \"a\"\n<b>_x0041_\u0001", "=1+1", "-5", null, null, "-3297260625658750778", 12.5, day, day, false],
            Enumerable.Range(0, sheet.FieldCount).Select(at => (object?)sheet.GetValue(at)));
    }

    [Fact]
    public async Task A_download_goes_past_the_row_limit_of_charts_under_the_charts_name_and_its_columns_labels()
    {
        var dataset = await DatasetAsync("SELECT range AS n FROM range(120000)", "n BIGINT");
        await server.ChangeAsync(dataset, row => row.Columns = [new("n", "BIGINT", VerboseName: "Number")]);
        var chart = await server.AddRowsChartAsync(dataset, "n");
        await server.ChangeAsync(chart, row => row.Name = "销售/\"Q1\"\r\n");

        using var response = await server.Admin.GetAsync($"chart/{chart.Id}/data/?format=csv");

        var lines = (await response.Content.ReadAsStringAsync()).Split("\r\n");
        Assert.Equal(("Number", "119999"), (lines[0], lines[^2]));
        Assert.Equal("销售__Q1___.csv", response.Content.Headers.ContentDisposition!.FileNameStar);
    }

    [Fact]
    public async Task A_file_that_is_cut_off_says_so_and_one_that_just_fits_does_not()
    {
        await using var small = await TestServer.StartAsync(options => options.Databases.MaxDownloadRows = 2);
        var database = await small.AddDatabaseAsync("duckdb:///:memory:");
        async Task<string[]> LinesAsync(int rows)
        {
            var dataset = await small.AddDatasetAsync(database, $"rows{rows}", "n BIGINT", $"SELECT range AS n FROM range({rows})");
            var chart = await small.AddRowsChartAsync(dataset, "n");
            return (await small.Admin.GetStringAsync($"chart/{chart.Id}/data/?format=csv")).TrimEnd().Split("\r\n");
        }

        Assert.Equal(["n", "0", "1"], await LinesAsync(2));
        Assert.Equal(["n", "0", "1", "Cut off: a download holds at most 2 rows. Filter to get the rest."], await LinesAsync(3));
    }

    [Fact]
    public async Task Several_queries_in_a_form_give_a_zip()
    {
        var queries = """{"columns": ["n"]}, {"metrics": ["count"], "post_processing": [{"operation": "rename", "options": {"columns": {"count": "all"}}}]}""";
        using var form = new FormUrlEncodedContent([new("form_data", DataCalls.Context(await DatasetAsync("SELECT 7 AS n", "n INTEGER"), queries, """, "result_format": "csv" """))]);
        using var response = await server.Admin.PostAsync("chart/data", form);

        using var zip = new ZipArchive(await response.Content.ReadAsStreamAsync());
        Assert.Equal(
            ["query_1.csv n\r\n7\r\n", "query_2.csv all\r\n1\r\n"],
            zip.Entries.Select(entry => $"{entry.Name} {new StreamReader(entry.Open()).ReadToEnd()}"));
    }

    [Fact]
    public async Task A_fault_is_an_error_answer_or_a_broken_transfer_and_never_a_short_file()
    {
        using var early = await DownloadAsync(await DatasetAsync("SELECT error('early') AS n", "n TEXT"), "xlsx");
        Assert.Equal((400, null), ((int)early.StatusCode, early.Content.Headers.ContentDisposition));

        var late = await DatasetAsync(
            "SELECT CASE WHEN range < 600000 THEN range ELSE error('late') END AS n FROM range(600001)", "n BIGINT");
        await Assert.ThrowsAsync<HttpRequestException>(async () => (await DownloadAsync(late, "csv")).EnsureSuccessStatusCode());
    }

    private async Task<DatasetEntity> DatasetAsync(string sql, string columns) =>
        await server.AddDatasetAsync(await server.AddDatabaseAsync("duckdb:///:memory:"), "rows", columns, sql);

    private Task<HttpResponseMessage> DownloadAsync(DatasetEntity dataset, string format) =>
        server.Admin.PostAsync(
            "chart/data",
            JsonCalls.Body(DataCalls.Context(dataset, "{}", $""", "result_type": "samples", "result_format": "{format}" """)));
}
