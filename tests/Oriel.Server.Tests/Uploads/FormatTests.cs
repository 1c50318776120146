using System.IO.Compression;
using System.Text;
using DuckDB.NET.Data;
using Oriel.Server.Rest;
using Oriel.Server.Uploads;
using static Oriel.Server.Tests.Uploads.Workbook;

namespace Oriel.Server.Tests.Uploads;

public sealed class FormatTests
{
    private static readonly object?[][] Orders =
    [
        ["zip", "customer", "ordered", "amount", "quantity", "paid", "note"],
        [new Postcode(2134), "Zoë Müller", new DateTime(2024, 1, 5), 1234.5, 3, true, "first, rush"],
        [new Postcode(10001), "José Peña", new DateTime(2024, 2, 17), -19.990000000000002, 1200, false],
        ["00501", "Anna O'Neil", "2024-03-28", "0.25", "7", "TRUE", "said \"thanks\""],
        [94105, " Bob Ng ", new DateTime(2024, 11, 2), 25000, 12, false, "NA"],
    ];

    [Fact]
    public void A_sheet_gives_the_same_table_as_a_CSV_file() =>
        Assert.Equal(CsvTests.Expected, Loaded.From(Of(new Sheet("Orders", Orders))).Table);

    // orders.xls holds the rows of Orders, saved in the old binary format by SheetJS.
    [Fact]
    public void So_does_a_workbook_of_Excel_97() => Assert.Equal(
        CsvTests.Expected, Loaded.From(File.ReadAllBytes(Repository.PathOf("tests", "Oriel.Server.Tests", "Uploads", "orders.xls"))).Table);

    [Theory]
    [InlineData("xl/workbook.bin", "XLSB")]
    [InlineData("content.xml", "ODS")]
    [InlineData("orders.csv", "Unpack it")]
    public void Another_kind_of_archive_is_named(string entry, string cause)
    {
        var file = new MemoryStream();
        using (var zip = new ZipArchive(file, ZipArchiveMode.Create))
        {
            zip.CreateEntry(entry);
        }

        Assert.Contains(cause, Assert.Throws<ApiException>(() => Loaded.From(file.ToArray())).Message);
    }

    [Fact]
    public void A_report_is_found_behind_a_cover_a_title_and_a_margin()
    {
        object?[][] report = [["Orders in 2024"], [], .. Orders, ["Total", null, null, 26214.76], [], ["Source: the shop"]];
        var workbook = Of(
            new Sheet("Old", ["a", "b"], [1, 2]) { IsHidden = true },
            new Sheet("Empty"),
            new Sheet("Cover", ["Made by finance"]),
            new Sheet("Orders", [.. report.Select(row => (object?[])[null, .. row])]));
        var loaded = Loaded.From(workbook);
        Assert.Equal(CsvTests.Expected, loaded.Table);
        Assert.Equal(["Old", "Cover", "Orders"], loaded.Preview.Sheets);
        Assert.Equal("a BIGINT|b BIGINT\n1|2", Loaded.From(workbook, new() { Sheet = "Old" }).Table);
    }

    [Fact]
    public void Merged_cells_stand_for_each_row_and_errors_are_empty()
    {
        var time = new DateTime(2024, 1, 5, 14, 30, 59);
        var sheet = new Sheet("S", ["land", "x", "at"], ["UK", 1.234, time], [null, "#DIV/0!", time.Date], ["FR", 2]) { Merged = "A2:A3" };
        Assert.Equal(
            "land VARCHAR|x DECIMAL(18,3)|at TIMESTAMP\nUK|1.234|2024-01-05 14:30:59\nUK|∅|2024-01-05 00:00:00\nFR|2.000|∅",
            Loaded.From(Of(sheet), new() { DecimalMark = DecimalMark.Comma }).Table);
    }

    [Theory]
    [InlineData("[%1, %2]", "utf-8")]
    [InlineData("\uFEFF[\n  %1,\n  %2,\n]", "utf-8")]
    [InlineData("\uFEFF[%1, %2]", "utf-16")]
    [InlineData("// exported today\n[%1, %2]", "utf-8")]
    [InlineData("%1\n\n%2\n", "utf-8")]
    [InlineData("""{"links": [{"next": 2}], "page": {"n": 1, "data": [%1, %2]}}""", "utf-8")]
    public void Records_in_any_JSON_wrapping_give_the_same_table(string wrapping, string encoding)
    {
        var json = wrapping
            .Replace("%1", """{"id": 9007199254740993, "zip": "007", "who": {"name": "Zoë"}, "tags": [{"a": 1}], "day": "2024-01-05"}""")
            .Replace("%2", """{"zip": "", "id": 2, "who": null, "late": 1.5}""");
        Assert.Equal(
            """
            id BIGINT|zip VARCHAR|who.name VARCHAR|tags VARCHAR|day DATE|late DECIMAL(18,1)
            9007199254740993|007|Zoë|[{"a":1}]|2024-01-05|∅
            2||∅|∅|∅|1.5
            """,
            Loaded.From(Encoding.GetEncoding(encoding).GetBytes(json)).Table);
    }

    [Fact]
    public void JSON_is_read_across_buffers_and_as_a_grid()
    {
        var records = Enumerable.Range(1, 9_000).Select(n => $$"""{"n": {{n}}, "text": "é{{new string('x', n == 500 ? 200_000 : 5)}}"}""");
        Assert.EndsWith("\n9000|éxxxxx", Loaded.From($"[{string.Join(',', records)}]").Table);
        Assert.Equal("a BIGINT|b VARCHAR\n1|x", Loaded.From("""[["a", "b"], [1, "x"]]""").Table);
    }

    [Fact]
    public void Parquet_keeps_its_types_and_names_the_row_that_does_not_fit_a_new_one()
    {
        using var folder = new TempFolder();
        using var duck = new DuckDBConnection("Data Source=:memory:");
        duck.Open();
        Loaded.Rows(duck, $$"""
            COPY (FROM (VALUES (1::INT, '007', 1.25::DECIMAL(30,2), TIMESTAMPTZ '2024-01-05 01:00:00+02', [1, 2]),
                (2, 'x', NULL, NULL, NULL)) t(n, code, exact, "at", list)) TO '{{folder.File("f.parquet")}}'
            """);
        var file = File.ReadAllBytes(folder.File("f.parquet"));
        Assert.Equal(
            "n INTEGER|code VARCHAR|exact DECIMAL(30,2)|at TIMESTAMP|list VARCHAR\n1|007|1.25|2024-01-04 23:00:00|[1,2]\n2|x|∅|∅|∅",
            Loaded.From(file).Table);

        var question = Loaded.QuestionOf(file, UploadOptions.ForColumn("code", new(UploadType.Number)));
        Assert.Equal("In “code”, row 2 has “x”, which is not a number.", question.Message);
        Assert.Contains("\n1|7.0|", Loaded.From(file, question.Choices[0].Options).Table);
    }

    [Fact]
    public void A_load_that_is_cancelled_halfway_leaves_the_old_table()
    {
        using var duck = new DuckDBConnection("Data Source=:memory:");
        duck.Open();
        Loaded.Rows(duck, "CREATE TABLE t AS SELECT 'old' AS n");
        var file = Encoding.UTF8.GetBytes($"n\n{string.Join('\n', Enumerable.Range(0, 9_000))}");
        var reports = 0;
        void CancelLate(double share) => new CancellationToken(++reports > 5).ThrowIfCancellationRequested();
        Loaded.With(
            file, null, table => Assert.Throws<OperationCanceledException>(() => table.Load(duck, new("t", ""), CancelLate, default)));
        Assert.Equal(["old"], Loaded.Rows(duck, "FROM t"));
    }
}
