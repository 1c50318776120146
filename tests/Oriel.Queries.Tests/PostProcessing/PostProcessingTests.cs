using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using Oriel.Queries.Model;
using Oriel.Queries.PostProcessing;
using Oriel.Queries.Results;
using Oriel.Sql;

namespace Oriel.Queries.Tests.PostProcessing;

public sealed class PostProcessingTests
{
    private const string Pivot =
        """{"operation": "pivot", "options": {"index": ["day"], "columns": ["city"], "aggregates": {"a": {"operator": "mean"}}}}""";
    private const string Flatten = """{"operation": "flatten"}""";

    // Recorded from pandas 1.5.3 by record-pandas.py.
    private static readonly string[] Recorded = File.ReadAllLines(
        Repository.PathOf("tests/Oriel.Queries.Tests/PostProcessing/pandas.jsonl"));

    private static readonly DateTime Day = new(2024, 1, 1);

    private static readonly ResultColumn[] Columns =
        [new("day", ColumnKind.Time), new("city", ColumnKind.Text), new("a", ColumnKind.Number), new("b", ColumnKind.Number)];

    public static TheoryData<int> Lines => new(Enumerable.Range(1, Recorded.Length - 1));

    [Theory]
    [MemberData(nameof(Lines))]
    public void Each_step_gives_what_pandas_gives(int line)
    {
        var rows = JsonNode.Parse(Recorded[0])!.AsArray()
            .Select(row =>
                new object?[]
                {
                    DateTime.Parse((string)row![0]!, CultureInfo.InvariantCulture),
                    (string?)row[1],
                    (double?)row[2],
                    (long?)row[3],
                });
        var expected = JsonElement.Parse(Recorded[line]);
        var steps = PostStepJson.Read(expected.GetProperty("steps"));
        var result = PostProcessor.Apply(new ResultTable(Columns, [.. rows]), steps);

        Assert.Equal(expected.GetProperty("columns").Deserialize<string[]>(), result.Columns.Select(column => column.Name));
        AssertClose(expected.GetProperty("rows"), JsonSerializer.SerializeToElement(result.Rows));

        var written = PostStepJson.Write(steps);
        Assert.Equal(written.ToJsonString(), PostStepJson.Write(PostStepJson.Read(written)).ToJsonString());
    }

    [Fact]
    public void Null_empty_and_the_text_null_are_three_series()
    {
        var result = Apply($"[{Pivot}, {Flatten}]", [Day, null, 1L, 0L], [Day, "", 2L, 0L], [Day, "<NULL>", 3L, 0L]);
        Assert.Equal(4, result.Columns.DistinctBy(column => column.Name).Count());
        Assert.Equal(["", "<NULL>", null], result.Columns.Skip(1).Select(column => column.Parts![^1]));
        Assert.Equal([Day, 2L, 3L, 1L], result.Rows.Single());
    }

    [Fact]
    public void Large_integers_and_decimals_stay_exact()
    {
        const string Running = """[{"operation": "cum", "options": {"operator": "sum", "columns": {"a": "a", "b": "b"}}}]""";
        var sums = Apply(Running, [Day, "", 0.1m, long.MaxValue], [Day, "", 0.2m, 2L]).Rows[1];
        Assert.Equal(["0.3", "9223372036854775809"], sums[2..].Select(Cells.Name));
        Assert.Equal(-3297260625658750778L, Apply($"[{Pivot}, {Flatten}]", [Day, "", -3297260625658750778L, 0L]).Rows[0][1]);
    }

    [Fact]
    public void A_ratio_to_zero_is_missing_rather_than_infinite()
    {
        const string Ratio =
            """[{"operation": "compare", "options": {"source_columns": ["a"], "compare_columns": ["b"], "compare_type": "ratio"}}]""";
        Assert.Equal([null, 0.3333], Apply(Ratio, [Day, "", 1L, 0L], [Day, "", 1L, 3L]).Rows.Select(row => row[^1]));
    }

    [Theory]
    [InlineData("""{"operation": "prophet"}""", "does not forecast")]
    [InlineData("""{"operation": "eval"}""", "no post-processing step named 'eval'")]
    [InlineData("""{"operation": "sort", "options": {"by": ["c"]}}""", "'c'")]
    [InlineData("""{"operation": "rolling", "options": {"rolling_type": "sum", "window": 0, "columns": {"a": "a"}}}""", "at least one period")]
    [InlineData("""{"operation": "histogram", "options": {"column": "a", "bins": 1000000}}""", "from 1 to 1000 bins")]
    [InlineData("""{"operation": "resample", "options": {"rule": "1D", "method": "sum"}}""", "pivoted on one time column")]
    [InlineData(Pivot + """, {"operation": "resample", "options": {"rule": "1S", "method": "sum"}}""", "the limit is 500000")]
    public void A_step_that_cannot_run_says_why(string steps, string cause) =>
        Assert.Contains(
            cause, Assert.Throws<QueryException>(() => Apply($"[{steps}]", [Day, "", 1L, 0L], [Day.AddYears(9), "", 1L, 0L])).Message);

    private static ResultTable Apply(string steps, params object?[][] rows) =>
        PostProcessor.Apply(new ResultTable(Columns, rows), PostStepJson.Read(JsonElement.Parse(steps)));

    private static void AssertClose(JsonElement expected, JsonElement actual)
    {
        Assert.Equal(expected.ValueKind, actual.ValueKind);
        switch (expected.ValueKind)
        {
            case JsonValueKind.Array:
                Assert.Equal(expected.GetArrayLength(), actual.GetArrayLength());
                expected.EnumerateArray().Zip(actual.EnumerateArray()).ToList().ForEach(pair => AssertClose(pair.First, pair.Second));
                break;
            case JsonValueKind.Number:
                Assert.Equal(expected.GetDouble(), actual.GetDouble(), tolerance: 1e-7);
                break;
            default:
                Assert.Equal(expected.GetString(), actual.GetString());
                break;
        }
    }
}
