using System.Diagnostics;
using System.Diagnostics.Metrics;
using Oriel.Engine.Caching;
using Oriel.Engine.Connections;

namespace Oriel.Server.Data;

/// <summary>Spans and metrics of queries. They hold no SQL and no tenant's name.</summary>
internal sealed class QueryTelemetry : IQueryListener, IDisposable
{
    private static readonly ActivitySource Spans = new("Oriel");
    private static readonly InstrumentAdvice<double> Seconds = new()
    {
        HistogramBucketBoundaries = [0.001, 0.01, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 10, 60],
    };

    private readonly Meter meter = new("Oriel");
    private readonly Histogram<double> statements;
    private readonly Histogram<double> answers;

    public QueryTelemetry(Connector connector, ResultCache cache)
    {
        statements = meter.CreateHistogram("oriel.statement.duration", "s", "Statements sent to databases", advice: Seconds);
        answers = meter.CreateHistogram("oriel.answer.duration", "s", "Charts' queries, by where their answer came from", advice: Seconds);
        meter.CreateObservableGauge("oriel.cache.size", () => cache.Bytes, "By");
        meter.CreateObservableGauge("oriel.connections.busy", () => connector.Pool.Counts.Busy);
        meter.CreateObservableGauge("oriel.connections.idle", () => connector.Pool.Counts.Idle);
        meter.CreateObservableGauge("oriel.queries.waiting", () => connector.Pool.Counts.Waiting);
    }

    public void Answered(string source, TimeSpan took) =>
        answers.Record(took.TotalSeconds, new KeyValuePair<string, object?>("source", source));

    public void Ran(QueryRun run)
    {
        var outcome =
            run.Error switch { null => "ok", OperationCanceledException => "cancelled", OverloadException => "shed", _ => "failed" };
        var tags = new TagList
        {
            { "db.namespace", run.Database.Name },
            { "db.system.name", run.Database.Backend },
            { "outcome", outcome },
        };
        statements.Record(run.Elapsed.TotalSeconds, tags);
        if (Spans.HasListeners())
        {
            using var span = Spans.StartActivity(
                ActivityKind.Client, tags: tags, startTime: DateTimeOffset.UtcNow - run.Elapsed, name: "query");
            span?.SetTag("db.response.returned_rows", run.Rows)
                .SetStatus(outcome == "failed" ? ActivityStatusCode.Error : ActivityStatusCode.Unset);
        }
    }

    public void Dispose() => meter.Dispose();
}
