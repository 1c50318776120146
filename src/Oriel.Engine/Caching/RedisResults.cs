using System.Text.Json;
using Microsoft.Extensions.Logging;
using Oriel.Engine.Results;
using Oriel.Engine.Scans;
using StackExchange.Redis;

namespace Oriel.Engine.Caching;

/// <summary>
/// Shares results through Redis. Their keys say all about them, so nothing here ever has to be deleted for an answer to be
/// right.
/// </summary>
internal sealed partial class RedisResults : ISharedResults, IDisposable
{
    // The number changes with the format, so that replicas of two versions do not read each other's entries.
    private const string Prefix = "oriel:result:1:";
    private const int MaxBytes = 16 << 20;

    private static readonly RedisChannel Notices = RedisChannel.Literal("oriel:refreshed:1");
    private static readonly TimeSpan Patience = TimeSpan.FromMilliseconds(500);
    private static readonly TimeSpan Rest = TimeSpan.FromSeconds(2);
    private static readonly TimeSpan LongestKept = TimeSpan.FromDays(1);

    private readonly Guid replica = Guid.NewGuid();
    private readonly Task<ConnectionMultiplexer> connecting;
    private readonly ILogger logger;
    private long restsUntil;

    /// <param name="address"><c>host:port</c>, with any of StackExchange.Redis's options after commas.</param>
    /// <exception cref="ArgumentException">The address cannot be read.</exception>
    public RedisResults(string address, ILogger<RedisResults> logger)
    {
        this.logger = logger;
        var settings = ConfigurationOptions.Parse(address);
        (settings.AbortOnConnectFail, settings.BacklogPolicy) = (false, BacklogPolicy.FailFast);
        settings.ReconnectRetryPolicy = new LinearRetry(1_000);
        connecting = settings.EndPoints.Count > 0
            ? Task.Run(() => ConnectAsync(settings))
            : throw new ArgumentException("It names no server.");
    }

    public event Action<Refresh>? Refreshed;

    public bool IsConnected => Redis is not null;

    private IDatabase? Redis =>
        connecting is { IsCompletedSuccessfully: true, Result: { IsConnected: true } redis }
            && Environment.TickCount64 >= Volatile.Read(ref restsUntil)
            ? redis.GetDatabase()
            : null;

    public async Task<CachedResult?[]> FindAsync(IReadOnlyList<string> keys)
    {
        try
        {
            if (Redis is { } redis)
            {
                // One by one, since in a cluster they lie on different nodes.
                return Array.ConvertAll(
                    await Task.WhenAll(keys.Select(key => redis.StringGetAsync(Prefix + key))).WaitAsync(Patience), Read);
            }
        }
        catch (Exception fault) when (IsOutage(fault))
        {
            Volatile.Write(ref restsUntil, Environment.TickCount64 + (long)Rest.TotalMilliseconds);
            LogDown(fault.GetType().Name);
        }

        return new CachedResult?[keys.Count];
    }

    public void Share(string key, CachedResult result, TimeSpan keepFor, Refresh? refresh)
    {
        try
        {
            if (Redis is not { } redis)
            {
                return;
            }

            if (result.Body is { Size: <= MaxBytes })
            {
                // Only a refresh replaces an entry: a slow query that began before it must not.
                var when = refresh is null ? When.NotExists : When.Always;
                redis.StringSet(
                    Prefix + key, Write(result), keepFor < LongestKept ? keepFor : LongestKept, when, CommandFlags.FireAndForget);
            }
            else if (refresh is not null)
            {
                redis.KeyDelete(Prefix + key, CommandFlags.FireAndForget);
            }

            if (refresh is not null)
            {
                redis.Publish(Notices, JsonSerializer.Serialize(new Notice(replica, refresh)), CommandFlags.FireAndForget);
            }
        }
        catch (Exception fault) when (IsOutage(fault))
        {
            LogDown(fault.GetType().Name);
        }
    }

    public void Dispose() => connecting.ContinueWith(
        connected => connected.Result.Dispose(), default, TaskContinuationOptions.OnlyOnRanToCompletion, TaskScheduler.Default);

    private static bool IsOutage(Exception fault) =>
        fault is RedisException or TimeoutException or ObjectDisposedException or TaskCanceledException;

    private static byte[] Write(CachedResult result)
    {
        using var bytes = new MemoryStream();
        using var writer = new BinaryWriter(bytes);
        var body = result.Body!;
        writer.Write(result.ReadAt.UtcTicks);
        writer.Write((byte)result.Path);
        writer.Write(body.RowCount);
        foreach (var part in (byte[][][])[body.Rows, [body.Index], [body.Labels], [body.LabelsWithSql]])
        {
            writer.Write(part.Sum(piece => piece.Length));
            Array.ForEach(part, writer.Write);
        }

        return bytes.ToArray();
    }

    private static CachedResult? Read(RedisValue value)
    {
        if ((byte[]?)value is not { } bytes)
        {
            return null;
        }

        using var reader = new BinaryReader(new MemoryStream(bytes));
        byte[] Part() => reader.ReadInt32() is var length && length <= bytes.Length - reader.BaseStream.Position
            ? reader.ReadBytes(length)
            : throw new EndOfStreamException();
        try
        {
            var (readAt, path) = (new DateTimeOffset(reader.ReadInt64(), default), (AnswerPath)reader.ReadByte());
            return new CachedResult(
                new ResultBody(reader.ReadInt32(), [Part()], Part(), Part(), Part()), null, readAt, path, null) { IsShared = true };
        }
        catch (Exception fault) when (fault is EndOfStreamException or ArgumentException)
        {
            return null;
        }
    }

    private async Task<ConnectionMultiplexer> ConnectAsync(ConfigurationOptions settings)
    {
        var redis = await ConnectionMultiplexer.ConnectAsync(settings);
        redis.ConnectionFailed += (_, failure) => LogDown(failure.FailureType.ToString());
        try
        {
            await redis.GetSubscriber().SubscribeAsync(Notices, (_, message) => Hear(message));
        }
        catch (Exception fault) when (IsOutage(fault))
        {
            // The subscription is kept, and is made when Redis comes up.
            LogDown(fault.GetType().Name);
        }

        return redis;
    }

    private void Hear(RedisValue message)
    {
        if (JsonSerializer.Deserialize<Notice>(message.ToString()) is { } notice && notice.Replica != replica)
        {
            Refreshed?.Invoke(notice.Refresh);
        }
    }

    [LoggerMessage(LogLevel.Warning, "Redis does not answer ({Cause}). This replica uses its own cache until it does")]
    private partial void LogDown(string cause);

    private sealed record Notice(Guid Replica, Refresh Refresh);
}
