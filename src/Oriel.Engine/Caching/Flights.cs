namespace Oriel.Engine.Caching;

/// <summary>The results that are being fetched, so that equal requests share one query.</summary>
internal sealed class Flights
{
    private readonly Lock gate = new();
    private readonly Dictionary<string, Flight> flying = [];

    /// <summary>
    /// Joins the flight for a key. If there is none, or <paramref name="isFresh"/>, the caller gets a new one and must land it.
    /// </summary>
    public Flight Join(string key, bool isFresh, out bool isNew)
    {
        lock (gate)
        {
            isNew = isFresh || !flying.ContainsKey(key);
            var flight = isNew ? flying[key] = new Flight(key) : flying[key];
            flight.Callers++;
            return flight;
        }
    }

    /// <summary>Waits as one of its callers. The last to give up cancels it.</summary>
    public async Task<CachedResult> WaitAsync(Flight flight, CancellationToken ct)
    {
        try
        {
            return await flight.Task.WaitAsync(ct);
        }
        catch (OperationCanceledException) when (ct.IsCancellationRequested)
        {
            bool wasLast;
            lock (gate)
            {
                wasLast = --flight.Callers == 0 && Remove(flight);
            }

            await (wasLast ? flight.AbandonAsync() : Task.CompletedTask);
            throw;
        }
    }

    public async Task LandAsync(Flight flight, Task<CachedResult> work)
    {
        await ((Task)work).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        lock (gate)
        {
            Remove(flight);
        }

        flight.SetFromTask(work);

        // Nobody may be left to see a fault.
        _ = flight.Task.Exception;
    }

    private bool Remove(Flight flight)
    {
        if (flying.GetValueOrDefault(flight.Key) == flight)
        {
            flying.Remove(flight.Key);
        }

        return !flight.Task.IsCompleted;
    }
}

[System.Diagnostics.CodeAnalysis.SuppressMessage("Design", "CA1001", Justification = "A token source without a timer holds nothing to release.")]
internal sealed class Flight(string key) : TaskCompletionSource<CachedResult>(TaskCreationOptions.RunContinuationsAsynchronously)
{
    private readonly CancellationTokenSource abandoned = new();

    public string Key => key;

    public int Callers { get; set; }

    public CancellationToken Cancel => abandoned.Token;

    public Task AbandonAsync() => abandoned.CancelAsync();
}
