using System.Globalization;
using Oriel.Engine.Rollups;
using Oriel.Engine.Scans;
using Oriel.Engine.Tests.Queries;
using Oriel.Queries.Compiling;
using Oriel.Queries.Model;
using Oriel.Queries.Planning;
using Oriel.Queries.Results;
using Oriel.Sql;

namespace Oriel.Engine.Tests.Scans;

/// <summary>Shared scans and rollups against the plain query, on random dashboards. ORIEL_TEST_DASHBOARDS sets how many.</summary>
public abstract class SameAnswerTests(TestDatabase database)
{
    private static readonly int Dashboards =
        int.Parse(Environment.GetEnvironmentVariable("ORIEL_TEST_DASHBOARDS") ?? "15", CultureInfo.InvariantCulture);

    [Fact]
    public async Task Every_path_gives_the_plain_answer_and_the_fast_ones_run()
    {
        var dataset = RandomDashboard.Dataset(database.Dialect);
        await database.CreateOnceAsync(dataset, new RandomDashboard(new Random(0)).Rows(600));
        using var folder = new TempFolder();
        using var paths = new FastPaths(new RollupOptions { SlowerThan = TimeSpan.Zero }, folder.Path, TimeProvider.System);
        var target = new ScanTarget("source", database.Dialect, (sql, _) => database.RunAsync(sql));
        var (cold, prepared) = (new List<Answer>(), new List<Answer>());
        for (var seed = 1; seed <= Dashboards; seed++)
        {
            var dashboard = new RandomDashboard(new Random(seed));
            var charts = Enumerable.Range(0, 6).Select(_ => dashboard.Chart()).ToList();
            var context = database.Context with { RowRules = dashboard.Rules() };
            var (changing, held) = (dashboard.Filter("changing"), seed % 2 == 0 ? dashboard.Filter("held")() : query => query);

            // Without a new version, the last dashboard's summaries could answer this one's first request.
            List<Miss> Request(Func<Query, Query> filter) => charts.ConvertAll(chart =>
                new Miss(QueryCompiler.Compile(dataset, filter(held(chart)), context), dataset.Id,
                    default) { Lifetime = TimeSpan.FromHours(1), Version = $"{seed}" });

            cold.AddRange(await CheckAsync(paths, target, Request(changing())));

            // A value that repeats the held filter's condition leaves no trace in the query.
            var example = Enumerable.Range(0, 10).Select(_ => Request(changing())).First(request =>
                request.Exists(miss => miss.Query.Select!.Conditions.Any(condition => condition.SourceId == "changing")));
            await paths.Builder.PrepareAsync(target, example, "changing", isUrgent: true);
            prepared.AddRange(await CheckAsync(paths, target, Request(changing())));
            prepared.AddRange(await CheckAsync(paths, target, Request(changing())));
        }

        // Only MySQL 9 leaves some charts to the database for their quotients: as many cold ones as in each later request.
        var rounded = prepared.RemoveAll(answer => answer.Detour == Detour.RoundedQuotient);
        Assert.Equal(database.Dialect.Name == "mysql" && Show.Rows(await database.RunAsync("SELECT 2 / 3 * 100")) == "66.67", rounded > 0);
        Assert.InRange(cold.Count(answer => answer.Path == AnswerPath.SharedScan), (cold.Count - (rounded / 2)) * 0.7, cold.Count);
        Assert.InRange(prepared.Count(answer => answer.Path == AnswerPath.Rollup), prepared.Count * 0.7, prepared.Count);
        Assert.All(prepared, answer => Assert.True(
            answer.Detour is null or Detour.UnknownValue or Detour.ValueType or Detour.Quotient, $"No rollup was used: {answer.Detour}"));
    }

    private async Task<Answer[]> CheckAsync(FastPaths paths, ScanTarget target, List<Miss> misses)
    {
        var answers = await Task.WhenAll(paths.Dispatcher.Run(target, misses));
        foreach (var (miss, answer) in misses.Zip(answers))
        {
            var (plain, fast) = (Exactly(await database.RunAsync(miss.Query.Sql)), Exactly(answer.Table));
            var at = plain.Zip(fast).TakeWhile(pair => pair.First == pair.Second).Count();
            Assert.True(
                at == plain.Count && at == fast.Count,
                $"Row {at} is [{plain.ElementAtOrDefault(at)}], but by {answer.Path} [{fast.ElementAtOrDefault(at)}] for\n{miss.Query.Sql}");
        }

        return answers;
    }

    // Every digit counts, but for the last of a float. Of the spellings that it holds equal, MariaDB itself shows any one.
    private List<string> Exactly(ResultTable table) =>
    [
        .. table.Rows.Select(row => string.Join(" | ", row.Select(cell => cell switch
        {
            null => "NULL",
            double real => (Math.Round(real, 9) + 0.0).ToString("G12", CultureInfo.InvariantCulture),
            string text when database.Dialect.Name == "mysql" => text.TrimEnd().ToUpperInvariant().Replace('Ä', 'A'),
            decimal or ExactNumber when Convert.ToString(cell, CultureInfo.InvariantCulture) is { } digits && digits.Contains('.') =>
                digits.TrimEnd('0').TrimEnd('.'),
            _ => Convert.ToString(cell, CultureInfo.InvariantCulture),
        }))),
    ];

    public sealed class OnDuckDb(TestDatabase.DuckDb database) : SameAnswerTests(database), IClassFixture<TestDatabase.DuckDb>;

    public sealed class OnPostgres(TestDatabase.Postgres database) : SameAnswerTests(database), IClassFixture<TestDatabase.Postgres>;

    public sealed class OnMariaDb(TestDatabase.MariaDb database) : SameAnswerTests(database), IClassFixture<TestDatabase.MariaDb>;
}
