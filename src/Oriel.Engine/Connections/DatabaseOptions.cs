namespace Oriel.Engine.Connections;

/// <summary>Limits on the connections to the databases that are queried.</summary>
public sealed class DatabaseOptions
{
    /// <summary>The most open connections to one database, or to one tenant's.</summary>
    public int MaxConnectionsEach { get; set; } = 8;

    /// <summary>The most open connections in all.</summary>
    public int MaxConnections { get; set; } = 64;

    /// <summary>The most queries that wait for one database. Further ones are answered with 429.</summary>
    public int MaxWaitingEach { get; set; } = 1_024;

    /// <summary>The most queries that wait in all. Further ones are answered with 503.</summary>
    public int MaxWaiting { get; set; } = 4_096;

    /// <summary>How long a query waits for a connection before it is answered with 503.</summary>
    public TimeSpan WaitTimeout { get; set; } = TimeSpan.FromSeconds(30);

    /// <summary>How long a query may run.</summary>
    public TimeSpan QueryTimeout { get; set; } = TimeSpan.FromSeconds(60);

    /// <summary>How long a download may take.</summary>
    public TimeSpan DownloadTimeout { get; set; } = TimeSpan.FromMinutes(10);

    /// <summary>The most rows of a download.</summary>
    public int MaxDownloadRows { get; set; } = 1_000_000;

    /// <summary>How long an unused connection stays open.</summary>
    public TimeSpan IdleTimeout { get; set; } = TimeSpan.FromMinutes(5);

    /// <summary>Folders whose files the SQL of every DuckDB database may read.</summary>
    public IList<string> FileFolders { get; } = [];

    /// <summary>The first setting under which nothing could run, and what it must be.</summary>
    internal string? Problem()
    {
        (string Name, int Value)[] counts =
            [(nameof(MaxConnections), MaxConnections), (nameof(MaxConnectionsEach), MaxConnectionsEach), (nameof(MaxDownloadRows), MaxDownloadRows)];
        (string Name, TimeSpan Value)[] times =
        [
            (nameof(WaitTimeout), WaitTimeout), (nameof(QueryTimeout), QueryTimeout),
            (nameof(DownloadTimeout), DownloadTimeout), (nameof(IdleTimeout), IdleTimeout),
        ];
        return counts.Where(count => count.Value < 1).Select(count => $"{count.Name} must be at least 1.")
            .Concat(
                times.Where(time => time.Value.TotalMilliseconds < 1 || time.Value.TotalDays > 7)
                    .Select(time => $"{time.Name} must be from 1 ms to 7 days."))
            .FirstOrDefault();
    }
}
