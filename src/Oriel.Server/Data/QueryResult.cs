using System.Buffers;
using System.Text.Json;
using Oriel.Engine.Caching;
using Oriel.Engine.Results;
using Oriel.Engine.Scans;
using Oriel.Queries.Compiling;

namespace Oriel.Server.Data;

/// <summary>One query's answer for one viewer.</summary>
internal sealed class QueryResult(QueryJob job, Served served, bool showsSql, TimeSpan compileTime, TimeSpan totalTime)
{
    private static readonly byte[] Comma = [(byte)','];
    private static readonly byte[] Close = [(byte)'}'];

    public CompiledQuery Compiled => job.Query;

    public bool IsCached => served.IsCached;

    public string Source => IsCached ? "cache" : served.Result.Path switch
    {
        AnswerPath.Rollup => "rollup",
        AnswerPath.SharedScan => "shared_scan",
        _ => "database",
    };

    public int RowCount => Body.RowCount;

    public Repeat Repeat => new(job, served.Key);

    private ResultBody Body => served.Result.Body!;

    /// <summary>Each statement with a semicolon and a blank line, as Superset shows them.</summary>
    public static string SqlOf(CompiledQuery query) => string.Concat(query.Offsets.Select(offset => offset.Query).Prepend(query).Select(each =>
        each.Sql.AsSpan(each.Sql.LastIndexOf('\n') + 1).Contains("--", StringComparison.Ordinal)
            ? $"{each.Sql}\n;\n\n"
            : $"{each.Sql};\n\n"));

    /// <summary>Writes one item of a chart's <c>result</c>, on one line.</summary>
    public void WriteTo(IBufferWriter<byte> output)
    {
        WriteHead(output);
        foreach (var part in Rest())
        {
            output.Write(part);
        }
    }

    /// <summary>What <see cref="WriteTo"/> writes, with the cached parts not copied.</summary>
    public byte[][] Parts()
    {
        var head = new ArrayBufferWriter<byte>();
        WriteHead(head);
        return [head.WrittenSpan.ToArray(), .. Rest()];
    }

    /// <summary>Only the rows and their columns.</summary>
    public byte[][] RowParts() => [[(byte)'{'], .. Body.Rows, Close];

    private byte[][] Rest() => [Comma, showsSql ? Body.LabelsWithSql : Body.Labels, Comma, Body.Index, Comma, .. Body.Rows, Close];

    private void WriteHead(IBufferWriter<byte> output)
    {
        using var json = new Utf8JsonWriter(output, CellJson.Options);
        json.WriteStartObject();
        WriteQuery(json);
        WriteOrigin(json);
    }

    private void WriteQuery(Utf8JsonWriter json)
    {
        json.WriteString("status"u8, "success"u8);
        json.WriteNull("error"u8);
        json.WriteNull("stacktrace"u8);
        json.WriteString("result_format"u8, "json"u8);
        json.WriteStartObject("annotation_data"u8);
        json.WriteEndObject();
        json.WritePropertyName("from_dttm"u8);
        CellJson.Write(json, Compiled.Bounds.Start);
        json.WritePropertyName("to_dttm"u8);
        CellJson.Write(json, Compiled.Bounds.End);
        WriteFilters(json, "applied_filters"u8, Compiled.AppliedFilters);
        WriteFilters(json, "rejected_filters"u8, Compiled.RejectedFilters);
        json.WritePropertyName("applied_template_filters"u8);
        CellJson.Write(json, Compiled.TemplateFilters);
        if (showsSql)
        {
            json.WriteString("query"u8, SqlOf(Compiled));
            json.WritePropertyName("warnings"u8);
            CellJson.Write(json, Compiled.Warnings);
        }
    }

    private void WriteOrigin(Utf8JsonWriter json)
    {
        var result = served.Result;
        json.WriteBoolean("is_cached"u8, IsCached);
        json.WriteBoolean("is_stale"u8, served.IsStale);

        // The key is a hash of secrets among other things, so only its start is shown.
        json.WriteString("cache_key"u8, served.Key.AsSpan(0, 16));
        json.WriteNumber(
            "cache_timeout"u8,
            job.Lifetime == CachePolicy.Forever ? 0 : job.Lifetime > TimeSpan.Zero ? (long)job.Lifetime.TotalSeconds : -1);
        json.WriteString("queried_dttm"u8, result.ReadAt.UtcDateTime);
        if (IsCached)
        {
            json.WriteString("cached_dttm"u8, result.ReadAt.UtcDateTime);
        }
        else
        {
            json.WriteNull("cached_dttm"u8);
        }

        json.WriteString("source"u8, Source);
        json.WriteString("rollup_note"u8, showsSql && !IsCached ? result.RollupNote : null);
        json.WriteStartObject("timings"u8);
        WriteTime(json, "compile_ms"u8, compileTime);
        WriteTime(json, "query_ms"u8, IsCached ? default : result.QueryTime);
        WriteTime(json, "process_ms"u8, IsCached ? default : result.ProcessTime);
        WriteTime(json, "total_ms"u8, totalTime);
        json.WriteEndObject();
    }

    private static void WriteTime(Utf8JsonWriter json, ReadOnlySpan<byte> name, TimeSpan time) =>
        json.WriteNumber(name, new decimal((int)Math.Min(time.Ticks / 100, int.MaxValue), 0, 0, false, 2));

    private static void WriteFilters(Utf8JsonWriter json, ReadOnlySpan<byte> name, IReadOnlyList<FilterOutcome> filters)
    {
        json.WriteStartArray(name);
        foreach (var filter in filters)
        {
            json.WriteStartObject();
            json.WriteString("column"u8, filter.Column);
            if (filter.Reason is not null)
            {
                json.WriteString("reason"u8, filter.Reason);
            }

            json.WriteEndObject();
        }

        json.WriteEndArray();
    }
}
