using System.Text.Json;
using Oriel.Dashboards;
using Oriel.Dashboards.Filtering;
using Oriel.Dashboards.Filters;
using Oriel.Queries.Charts;
using Oriel.Queries.Compiling;
using Oriel.Queries.Datasets;
using Oriel.Queries.Model;
using Oriel.Server.Bundles.Files;
using Oriel.Server.Bundles.Format;
using Oriel.Server.Bundles.Importing;
using Oriel.Server.Store;
using Oriel.Server.Templates;
using Oriel.Sql;

namespace Oriel.Server.Bundles.Checking;

/// <summary>Tells what will work of the assets of an import, by reading and compiling each as serving it would.</summary>
internal sealed class BundleCheck
{
    private const int NamedCharts = 5;

    private readonly ImportResult result;
    private readonly TrialCompiler compiler;
    private readonly TemplateFindings templates;
    private readonly Dictionary<int, Findings> chartFindings = [];

    public BundleCheck(ImportResult result, TemplateEngines engines)
    {
        var macros = result.Rows.OfType<MacroFileEntity>().UnionBy(result.Catalog.Table<MacroFileEntity>(), file => file.Name);
        var engine = engines.With(macros.Select(file => (file.Name, file.Source)));
        (this.result, compiler, templates) = (result, new TrialCompiler(result, engine), new TemplateFindings(engine));
    }

    /// <summary>Checks a bundle on its own, with no store.</summary>
    public static async Task<CheckReport> RunAsync(Func<BundleSource> open, TemplateEngines engines, CancellationToken ct)
    {
        IReadOnlyList<BundleNote> unreadable = [];
        try
        {
            using var source = open();
            var bundle = BundleReader.ReadWhatIsSound(source, out unreadable);
            var options = new ImportOptions { DryRun = true };
            var result = await ImportRun.RunAsync(bundle, new ScratchTarget(), options);
            DataImport.Plan(source, result, options, out var notes);
            notes.AddRange(VariableRead.Objections(result.Variables, []));
            var report = new BundleCheck(result with { Notes = [.. result.Notes, .. notes] }, engines).Run(ct);
            return report with { Errors = [.. unreadable, .. report.Errors] };
        }
        catch (BundleException error)
        {
            return new CheckReport([], [], [], [.. unreadable, .. error.Problems], []);
        }
    }

    public CheckReport Run(CancellationToken ct)
    {
        // A legacy export is one file, so its notes cannot be put down to one asset.
        var own = result.Assets.GroupBy(item => item.Asset.Path)
            .Where(file => file.Count() == 1 && file.First().Row is DatasetEntity or ChartEntity or DashboardEntity)
            .Select(file => file.Key)
            .ToHashSet();
        var notes = result.Notes.ToLookup(note => own.Contains(note.File) ? note.File : null);

        List<CheckedItem> Each<T>(Func<T, Findings> check) =>
        [
            .. result.Assets.Where(item => item.Row is T).Select(item =>
            {
                ct.ThrowIfCancellationRequested();
                var findings = check((T)(object)item.Row);
                findings.Differences.AddRange(notes[item.Asset.Path].Select(note => note.Message));
                return findings.About(item.Asset);
            }),
        ];

        var others = result.Assets.SelectMany(item =>
        {
            var findings = new Findings();
            templates.Add(
                findings, $"the {item.Asset.Kind.Noun()}", (item.Row as RowRuleEntity)?.Clause ?? (item.Row as MacroFileEntity)?.Source);
            return findings.Differences.Select(difference => new BundleNote(item.Asset.Path, difference));
        });
        return new CheckReport(
            Each<ChartEntity>(Check), Each<DatasetEntity>(Check), Each<DashboardEntity>(Check), [], [.. notes[null], .. others]);
    }

    private static void Try(List<string> problems, string subject, Action attempt)
    {
        try
        {
            attempt();
        }
        catch (QueryException error)
        {
            problems.Add(subject + error.MessageWithHint);
        }
    }

    // Text that is safe only where it is quoted, as a viewer could choose.
    private static QueryFilter SampleFilter(Dataset dataset, string column) => new(
        new NamedColumn(column),
        FilterOperator.In,
        new object?[]
        {
            dataset.FindColumn(column)?.Kind switch
            {
                ColumnKind.Number => 1L,
                ColumnKind.Boolean => true,
                ColumnKind.Time => "2000-01-01",
                _ => "O'Hare Airport",
            },
        });

    private Findings Check(DatasetEntity row)
    {
        var (findings, dataset) = (new Findings(), compiler.FindDataset(row.Id)!);
        Try(findings.Failures, "", () =>
        {
            var source = compiler.Compile(dataset, context => QueryCompiler.Describe(dataset, context));
            findings.Differences.AddRange(source.Warnings);
        });
        templates.Add(findings, "its SQL", dataset.Sql, dataset);
        templates.Add(findings, "its fetch_values_predicate", dataset.FetchValuesPredicate, dataset);
        CheckMembers(dataset, findings);
        findings.Differences.AddRange(compiler.ObstacleOf(dataset) is { } obstacle ? [obstacle] : []);
        return findings;
    }

    // Each on a plain table, so that a fault of the dataset's query is not told once for every member.
    private void CheckMembers(Dataset dataset, Findings findings)
    {
        var plain = dataset with { Sql = null };
        void Compile(string subject, Query query) =>
            Try(findings.Differences, subject, () => findings.Differences.AddRange(compiler.Compile(plain, query).Warnings));

        foreach (var column in dataset.Columns.Where(column => !string.IsNullOrWhiteSpace(column.Expression)))
        {
            Compile($"The column '{column.Name}' cannot be used. ", new Query { Columns = [new NamedColumn(column.Name)] });
            templates.Add(findings, $"the column '{column.Name}'", column.Expression, dataset);
        }

        foreach (var metric in dataset.Metrics)
        {
            Compile($"The metric '{metric.Name}' cannot be used. ", new Query { Metrics = [new SavedMetric(metric.Name)] });
            templates.Add(findings, $"the metric '{metric.Name}'", metric.Expression, dataset);
        }
    }

    private Findings Check(ChartEntity row)
    {
        if (chartFindings.TryGetValue(row.Id, out var known))
        {
            return known;
        }

        var findings = chartFindings[row.Id] = new Findings();
        var chart = SavedChart.Read(row.VizType, row.Params);
        if (compiler.FindDataset(row.DatasetId) is not { } dataset)
        {
            findings.Failures.Add("It has no dataset.");
            return findings;
        }

        if (!chart.IsSupported)
        {
            var instead = chart.Problem is null ? "shows its data as a table" : "says so";
            findings.Failures.Add(
                $"Oriel cannot draw the type {chart.VizType}. The chart keeps its settings and {instead}. Choose another type for it.");
        }

        List<CompiledQuery> Compile(ChartInput input) =>
            [.. chart.BuildQueries(dataset, input).Select(query => compiler.Compile(dataset, query))];

        Try(chart is { IsSupported: false, Problem: not null } ? [] : findings.Failures, "", () =>
        {
            chart.View(dataset);
            var queries = Compile(ChartInput.None);
            findings.Differences.AddRange(queries.SelectMany(query => query.Warnings));
            foreach (var column in queries.SelectMany(query => query.TemplateColumns).Distinct())
            {
                Try(findings.Differences, $"With a filter on '{column}' it can fail. ", () =>
                {
                    var filtered = Compile(new ChartInput { Filters = [SampleFilter(dataset, column)] });
                    findings.Differences.AddRange(filtered.SelectMany(query => query.Warnings));
                });
            }
        });
        templates.Add(findings, "the dataset's SQL", dataset.Sql, dataset);
        foreach (var sql in Nodes.Parse(row.Params).Descendants().Select(node => node.At("sqlExpression").AsText()))
        {
            templates.Add(findings, "its custom SQL", sql, dataset);
        }

        findings.Differences.AddRange(chart.Differences);
        findings.Differences.AddRange(compiler.ObstacleOf(dataset) is { } obstacle ? [obstacle] : []);
        return findings;
    }

    private Findings Check(DashboardEntity row)
    {
        var findings = new Findings();
        var rows = row.ChartIds.Select(result.Find<ChartEntity>).OfType<ChartEntity>().ToList();
        var charts = rows.Select(chart =>
            new DashboardChart(chart.Id, chart.Name, SavedChart.Read(chart.VizType, chart.Params), compiler.FindDataset(chart.DatasetId)));
        var model = new DashboardModel(
            JsonElement.Parse(row.PositionJson), JsonElement.Parse(row.JsonMetadata), charts, compiler.FindDataset);
        var state = new FilterState(model);
        var fails = model.Charts.ToLookup(chart => Check(result.Find<ChartEntity>(chart.Id)!).Failures.Count > 0);
        if (fails[true].Select(chart => $"'{chart.Name}'").ToList() is [var first, ..] names)
        {
            var some = string.Join(", ", names.Take(NamedCharts)) + (names.Count > NamedCharts ? " and others" : "");
            findings.Failures.Add(
                names.Count == 1 ? $"Its chart {first} does not work." : $"{names.Count} of its charts do not work: {some}.");
        }

        foreach (var chart in fails[false])
        {
            Try(findings.Failures, $"Its chart '{chart.Name}' fails with the filters' defaults. ", () =>
            {
                foreach (var query in chart.Saved.BuildQueries(chart.Dataset!, ChartFilters.Of(state, chart).Input))
                {
                    compiler.Compile(chart.Dataset!, query);
                }
            });
        }

        foreach (var filter in model.Filters.Where(filter => filter.HasColumn))
        {
            Try(findings.Failures, $"Its filter '{filter.Name}' has no options. ", () =>
            {
                var dataset = model.DatasetOf(filter)
                    ?? throw new QueryException("It has no dataset.", "Choose one in the filter's settings.");
                var options = new OptionQueries(state, filter, dataset);
                compiler.Compile(dataset, filter.Kind == FilterKind.Range ? options.Limits(filter.Column!) : options.Values());
            });
        }

        findings.Differences.AddRange(model.Problems);
        return findings;
    }
}
