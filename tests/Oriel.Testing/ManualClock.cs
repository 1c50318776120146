namespace Oriel.Testing;

/// <summary>A clock that moves only when it is told to. Timers still run on real time.</summary>
public sealed class ManualClock(DateTime? start = null) : TimeProvider
{
    private long ticks = (start ?? new DateTime(2024, 5, 15)).Ticks;

    public override long TimestampFrequency => TimeSpan.TicksPerSecond;

    public override long GetTimestamp() => Interlocked.Read(ref ticks);

    public override DateTimeOffset GetUtcNow() => new(GetTimestamp(), TimeSpan.Zero);

    public void Advance(TimeSpan time) => Interlocked.Add(ref ticks, time.Ticks);
}
