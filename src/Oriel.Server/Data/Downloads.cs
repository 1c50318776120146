using System.Globalization;
using System.IO.Compression;
using Microsoft.Net.Http.Headers;
using Oriel.Engine.Drivers;
using Oriel.Engine.Results;
using Oriel.Queries.Model;
using Oriel.Queries.Results;
using Oriel.Server.Access;
using Oriel.Server.Data.Files;
using Oriel.Server.Store;
using Oriel.Sql.Statements;

namespace Oriel.Server.Data;

internal enum DownloadFormat
{
    Csv,
    Xlsx,
}

/// <summary>Sends results as files, row by row as the database gives them.</summary>
internal sealed class Downloads(Sources sources)
{
    private const int MaxNameLength = 120;

    /// <summary>Several queries give a ZIP with a file for each.</summary>
    /// <param name="name">Without its extension. Any text will do.</param>
    public async Task SendAsync(
        HttpContext http, Viewer viewer, IReadOnlyList<DataRequest> requests, DataOptions options, DownloadFormat format, string name)
    {
        viewer.Require(Permission.Download);

        // One more than is sent tells whether the file is whole.
        var most = MaxRows(format) + 1;
        options = options with { Limits = new QueryLimits(most, most, most) };
        using var spool = Start(http, requests.Count == 1 ? Extension(format) : "zip", name);
        using (var zip = requests.Count == 1 ? null : new ZipArchive(spool, ZipArchiveMode.Create, leaveOpen: true))
        {
            foreach (var (at, request) in requests.Index())
            {
                using var entry = zip?.CreateEntry($"query_{at + 1}.{Extension(format)}", CompressionLevel.Fastest).Open();
                await WriteAsync(viewer, request, options, new Sheet(format, MaxRows(format), entry ?? spool, spool), http.RequestAborted);
            }
        }

        await spool.SendAsync(http.RequestAborted);
    }

    /// <summary>Runs a script again, read-only, and sends its last result.</summary>
    public async Task SendScriptAsync(
        HttpContext http,
        Viewer viewer,
        DatabaseEntity database,
        IReadOnlyList<SqlStatement> statements,
        string? schema,
        DownloadFormat format,
        string name)
    {
        viewer.Require(Permission.Download);
        var source = await sources.OpenAsync(viewer, database, http.RequestAborted);
        using var spool = Start(http, Extension(format), name);
        var sheet = new Sheet(format, MaxRows(format), spool, spool);
        await source.StreamAsync(
            statements, Streaming(schema), (rows, ct) => sheet.WriteAsync(rows.Columns, rows.ReadAsync, ct), http.RequestAborted);
        await spool.SendAsync(http.RequestAborted);
    }

    private static string Extension(DownloadFormat format) => format == DownloadFormat.Csv ? "csv" : "xlsx";

    private static Spool Start(HttpContext http, string extension, string name)
    {
        var plain = string.Concat(name.Trim(' ', '.').EnumerateRunes().Take(MaxNameLength)
            .Select(letter =>
                System.Text.Rune.IsControl(letter) || "/\\:*?\"<>|".Contains($"{letter}", StringComparison.Ordinal) ? "_" : $"{letter}"));
        var disposition = new ContentDispositionHeaderValue("attachment");
        disposition.SetHttpFileName($"{(plain.Length == 0 ? "data" : plain)}.{extension}");
        http.Response.Headers.ContentDisposition = disposition.ToString();
        http.Response.ContentType = extension switch
        {
            "csv" => "text/csv; charset=utf-8",
            "xlsx" => "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
            _ => "application/zip",
        };
        return new Spool(http.Response.Body);
    }

    private static List<ResultColumn> Titled(IReadOnlyList<ResultColumn> columns, DatasetEntity dataset) =>
    [
        .. columns.Select(column =>
            (dataset.Definition().FindMetric(column.Name)?.VerboseName ?? dataset.Definition().FindColumn(column.Name)?.VerboseName) is [_, ..] title
                ? column with { Name = title }
                : column),
    ];

    public int MaxRows(DownloadFormat format) =>
        Math.Min(sources.Options.Databases.MaxDownloadRows, format == DownloadFormat.Xlsx ? XlsxWriter.MaxRows : int.MaxValue - 1);

    private RunOptions Streaming(string? schema) => new() { Schema = schema, Timeout = sources.Options.Databases.DownloadTimeout };

    private async Task WriteAsync(Viewer viewer, DataRequest request, DataOptions options, Sheet sheet, CancellationToken ct)
    {
        var source = await sources.OpenAsync(viewer, viewer.Catalog.Databases[request.Dataset.DatabaseId], ct);
        var job = await source.PlanAsync(request, options, ct);
        if (job.Steps.Count == 0 && job.Query.Offsets.Count == 0)
        {
            await source.StreamAsync([SqlStatement.Single(job.Query.Sql, source.Dialect)], Streaming(null), Copy, ct);
            return;
        }

        // A pivot needs all its rows at once.
        var table = (await sources.Runner.Run(source.Target, [job with { KeepsTable = true, Lifetime = default }], ct)[0]).Result.Table!;
        using var each = table.Rows.GetEnumerator();
        await sheet.WriteAsync(Titled(table.Columns, request.Dataset), () => new(each.MoveNext() ? each.Current : null), ct);

        Task<int> Copy(Rows rows, CancellationToken cancel)
        {
            var labels = new Labelling(rows.Columns, job.Query);
            return sheet.WriteAsync(
                Titled(labels.Columns, request.Dataset), async () => await rows.ReadAsync() is { } row ? labels.Apply(row) : null, cancel);
        }
    }

    private sealed record Sheet(DownloadFormat Format, int MaxRows, Stream File, Spool Spool)
    {
        public async Task<int> WriteAsync(IReadOnlyList<ResultColumn> columns, Func<ValueTask<object?[]?>> next, CancellationToken ct)
        {
            using IRowWriter writer = Format == DownloadFormat.Csv ? new CsvWriter(File, columns) : new XlsxWriter(File, columns);
            var count = 0;
            for (; count < MaxRows && await next() is { } row; count++)
            {
                writer.Write(row);
                if (Spool.IsFull)
                {
                    await Spool.SendAsync(ct);
                }
            }

            // The headers are long gone, so only the file can say it.
            if (count == MaxRows && await next() is not null)
            {
                var row = new object?[columns.Count];
                row[0] = string.Create(
                    CultureInfo.InvariantCulture, $"Cut off: a download holds at most {count:N0} rows. Filter to get the rest.");
                writer.Write(row);
            }

            return count;
        }
    }
}
