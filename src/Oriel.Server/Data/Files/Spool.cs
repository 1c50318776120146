namespace Oriel.Server.Data.Files;

/// <summary>
/// Gathers what synchronous writers produce, and passes it on without blocking. A fault before the first part is still an error
/// answer.
/// </summary>
internal sealed class Spool(Stream response) : MemoryStream
{
    private const int PartBytes = 64 * 1024;

    // Or a ZIP writer would go back to parts that have been sent.
    public override bool CanSeek => false;

    public bool IsFull => Length >= PartBytes;

    public async Task SendAsync(CancellationToken ct)
    {
        await response.WriteAsync(GetBuffer().AsMemory(0, (int)Length), ct);
        SetLength(0);
    }
}
