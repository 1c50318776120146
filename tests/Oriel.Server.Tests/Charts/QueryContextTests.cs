using System.Text.Json;
using System.Text.Json.Nodes;
using Oriel.Queries.Charts;
using Oriel.Queries.Model;
using Oriel.Server.Bundles.Files;
using Oriel.Server.Bundles.Format;
using Oriel.Server.Store;

namespace Oriel.Server.Tests.Charts;

/// <summary>The queries that Oriel builds from <c>params</c>, against those that Superset's pages built and saved with a chart.</summary>
public sealed class QueryContextTests(ITestOutputHelper output)
{
    private static readonly (string Name, Func<Query, object?> Of)[] Aspects =
    [
        ("columns", query => (query.IsTimeseries, Join(query.Columns.Select(QueryItemJson.Write)))),
        ("metrics", query => query.Metrics is null ? null : Join(query.Metrics.Select(QueryItemJson.Write))),
        ("filters", query => (Join(query.Filters.Select(QueryItemJson.Write)), query.Where, query.Having)),
        ("time", query => (query.TimeColumn, query.TimeRange)),
        ("order", query => Join(query.OrderBy.Select(order => new JsonArray(order.Item.Label, order.Ascending)))),
        ("limit", query => (query.RowLimit ?? 0, query.RowOffset, query.SeriesLimit)),
        ("ranking", query => query.SeriesLimit > 0 ? query.SeriesLimitMetric?.Label : null),
    ];

    /// <summary>Each known kind of difference, as the change to Oriel's query that would undo it.</summary>
    private static readonly Kind[] Kinds =
    [
        new("a table's time column comes first", (chart, ours, theirs) => chart.VizType == "table"
            ? ours with { Columns = [.. ours.Columns.OrderBy(column => theirs.Columns.Labels().ToList().IndexOf(column.Label))] }
            : ours),
        new("a paged table breaks ties by its columns", (chart, ours, theirs) => IsPaged(chart)
            ? ours with { OrderBy = [.. ours.OrderBy.Where((order, at) => at < theirs.OrderBy.Count || order.Item is QueryMetric)] }
            : ours),
        new("a count of rows has no order or limit", (_, ours, theirs) => ours.IsRowCount
            ? ours with { OrderBy = theirs.OrderBy, RowLimit = theirs.RowLimit }
            : ours),
        new("a network fetches its source_category", (chart, ours, theirs) => chart.Params.TryGetProperty("source_category", out var key)
            ? ours with { Columns = [.. ours.Columns.Where(column => column.Label != $"{key}" || theirs.Columns.Contains(column))] }
            : ours),
        new("a histogram counts all rows", (chart, ours, theirs) => chart.VizType == "histogram_v2" && ours.RowLimit is null
            ? ours with { RowLimit = theirs.RowLimit }
            : ours),
    ];

    [Fact]
    public void Queries_agree_with_the_query_contexts_of_real_charts_or_differ_in_a_known_way()
    {
        var folders = Directory.GetDirectories(Repository.SharedBundle()).Where(path => Directory.Exists(Path.Combine(path, "charts")));
        var charts = folders.SelectMany(Read).ToList();
        var current = charts.Where(chart => chart.IsCurrent).ToList();
        var agreeing = current.Count(chart => !chart.Differences([]).Any());

        output.WriteLine($"{charts.Count} charts have a query_context, {current.Count} a current one, and {agreeing} of those agree.");
        foreach (var kind in Kinds)
        {
            output.WriteLine($"{current.Count(chart => chart.Differences([.. Kinds.Except([kind])]).Any())} differ because {kind.Name}.");
        }

        Assert.All(current, chart => Assert.Equal("", string.Join("\n", chart.Differences(Kinds))));
        Assert.InRange(agreeing, Math.Max(charts.Count * 0.9, 1), charts.Count);
    }

    private static List<Compared> Read(string folder)
    {
        using var source = BundleSource.Open(folder);
        var bundle = BundleReader.Read(source);
        return
        [
            .. from asset in bundle.Of(AssetKind.Chart)
               let context = asset.Content["query_context"].Unwrap()
               where context is JsonObject
               let file = bundle.Of(AssetKind.Dataset).First(each => each.Uuid == asset.Content["dataset_uuid"].AsUuid())
               let dataset = AssetFormats.Dataset.Fill(AssetFormats.Dataset.Create(), file.Content).Definition()
               let type = asset.Content["viz_type"].AsText()!
               let chart = SavedChart.Read(type, asset.Content["params"].Unwrap()!.AsObject())
               let theirs = context["queries"]!.AsArray().Select(query => QueryJson.Read(JsonSerializer.SerializeToElement(query)))

               // Superset draws retired types and deck.gl maps through another route, and never runs the context that it saves for them.
               let isCurrent = chart.VizType == type && !type.StartsWith("deck_", StringComparison.Ordinal)
               select new Compared($"{Path.GetFileName(folder)}/{asset.Path}", chart, chart.BuildQueries(dataset), [.. theirs], isCurrent),
        ];
    }

    private static bool IsPaged(SavedChart chart) =>
        chart.Params.TryGetProperty("server_pagination", out var paged) && paged.ValueKind == JsonValueKind.True;

    private static string Join(IEnumerable<JsonNode> nodes) => string.Join(", ", nodes.Select(node => node.ToJsonString()));

    private sealed record Kind(string Name, Func<SavedChart, Query, Query, Query> Undo);

    private sealed record Compared(string Path, SavedChart Chart, IReadOnlyList<Query> Ours, IReadOnlyList<Query> Theirs, bool IsCurrent)
    {
        public IEnumerable<string> Differences(Kind[] known) => Ours.Count != Theirs.Count
            ? [$"{Path}: {Ours.Count} queries against {Theirs.Count}"]
            : from pair in Ours.Zip(Theirs)
              let ours = known.Aggregate(pair.First, (query, kind) => kind.Undo(Chart, query, pair.Second))
              from aspect in Aspects
              where !Equals(aspect.Of(ours), aspect.Of(pair.Second))
              select $"{Path}, {aspect.Name}: {aspect.Of(ours)} against {aspect.Of(pair.Second)}";
    }
}
