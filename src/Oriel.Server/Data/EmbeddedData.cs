using DuckDB.NET.Data;
using Oriel.Engine.Drivers;
using Oriel.Engine.Drivers.DuckDb;
using Oriel.Queries.Model;
using Oriel.Server.Store;
using Oriel.Sql;

namespace Oriel.Server.Data;

/// <summary>Writes to the DuckDB databases in the data folder, for uploads and a bundle's data files.</summary>
internal sealed class EmbeddedData(OrielStore store, DatabaseFiles files, Invalidations invalidations) : IDisposable
{
    public const string UploadsUri = "duckdb:///uploads.duckdb";

    private readonly SemaphoreSlim creating = new(1);

    /// <summary>The database of uploaded files, created on first use.</summary>
    public async Task<DatabaseEntity> UploadsAsync(CancellationToken ct)
    {
        await creating.WaitAsync(ct);
        try
        {
            return FindUploads() ?? await CreateUploadsAsync(ct);
        }
        finally
        {
            creating.Release();
        }
    }

    public bool IsEmbedded(DatabaseEntity database)
    {
        try
        {
            return FileOf(database) is not null;
        }
        catch (QueryException)
        {
            return false;
        }
    }

    /// <summary>The one folder whose files the database's SQL can read. It is created if it is missing.</summary>
    public string StagingFolder(DatabaseEntity database) => Directory.CreateDirectory(RequireFile(database).StagingFolder).FullName;

    /// <summary>
    /// Runs <paramref name="write"/> on a thread of its own, then invalidates the database's results, which writes to the
    /// store.
    /// </summary>
    public async Task WriteAsync(DatabaseEntity database, Action<DuckDBConnection> write, CancellationToken ct)
    {
        await OnConnectionAsync(RequireFile(database), write, ct);
        await invalidations.OfDatabaseAsync(database.Id, CancellationToken.None);
    }

    /// <summary>Creates or replaces a table from a Parquet, CSV or JSON file, whose format its name tells.</summary>
    public async Task LoadFileAsync(DatabaseEntity database, TableName table, string path, CancellationToken ct)
    {
        var name = Path.GetFileName(path);
        var suffix = name.EndsWith(".gz", StringComparison.OrdinalIgnoreCase) ? ".gz" : "";
        var extension = Path.GetExtension(name[..^suffix.Length]).ToLowerInvariant();
        var reader = extension switch
        {
            ".parquet" => "read_parquet({0})",
            ".csv" or ".tsv" => "read_csv({0}, header = true, sample_size = -1)",
            ".json" or ".jsonl" or ".ndjson" => "read_json({0}, sample_size = -1)",
            _ => throw new QueryException($"The format of '{name}' is unknown.", "Use a .parquet, .csv, .tsv, .json or .jsonl file."),
        };
        var (dialect, staged) = (SqlDialect.Get("duckdb"), Path.Combine(StagingFolder(database), $"{Guid.NewGuid():N}{extension}{suffix}"));
        var schema = dialect.QuoteName(string.IsNullOrEmpty(table.Schema) ? "main" : table.Schema);
        try
        {
            File.Copy(path, staged);
            await WriteAsync(database, Load, ct);
        }
        catch (DuckDBException fault)
        {
            ct.ThrowIfCancellationRequested();
            throw new QueryException(
                $"'{name}' cannot be loaded: {fault.Message.Replace(staged, name, StringComparison.Ordinal)}", inner: fault);
        }
        finally
        {
            File.Delete(staged);
        }

        void Load(DuckDBConnection connection)
        {
            using var command = connection.CreateCommand();
            using var watch = ct.Register(command.Cancel);
            command.CommandText =
                $"CREATE SCHEMA IF NOT EXISTS {schema}; CREATE OR REPLACE TABLE {schema}.{dialect.QuoteName(table.Name)} AS FROM "
                + reader.Replace("{0}", dialect.StringLiteral(staged), StringComparison.Ordinal);
            command.ExecuteNonQuery();
        }
    }

    public void Dispose() => creating.Dispose();

    private DatabaseEntity? FindUploads() => store.Catalog.Databases.FirstOrDefault(database => database.Uri == UploadsUri);

    private async Task<DatabaseEntity> CreateUploadsAsync(CancellationToken ct)
    {
        var names = store.Catalog.Databases.Select(database => database.Name).ToHashSet();
        var name = Enumerable.Range(1, names.Count + 1)
            .Select(number => number == 1 ? "Uploads" : $"Uploads {number}")
            .First(each => !names.Contains(each));
        var uploads = new DatabaseEntity { Name = name, Uri = UploadsUri, AllowFileUpload = true };
        await OnConnectionAsync(RequireFile(uploads), _ => { }, ct);
        await using var db = store.Connect();
        db.Add(uploads);
        await db.SaveChangesAsync(ct);
        return FindUploads()!;
    }

    private Task OnConnectionAsync(DatabaseFile file, Action<DuckDBConnection> write, CancellationToken ct) => Task.Factory.StartNew(
        () =>
        {
            Directory.CreateDirectory(Path.GetDirectoryName(file.Path)!);
            using var connection = DuckDbDriver.Open(file, files);
            write(connection);
        },
        ct,
        TaskCreationOptions.LongRunning,
        TaskScheduler.Default);

    private DatabaseFile? FileOf(DatabaseEntity database) =>
        DatabaseUri.Parse(database.Uri) is { Scheme: "duckdb" } uri && files.Locate(uri) is { IsManaged: true } file ? file : null;

    private DatabaseFile RequireFile(DatabaseEntity database) => FileOf(database) ?? throw new QueryException(
        $"Files cannot be loaded into the database '{database.Name}'.", "Use a DuckDB database in the data folder: duckdb:///name.duckdb.");
}
