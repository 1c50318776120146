using System.Text;
using Oriel.Server.Hosting;

namespace Oriel.Server.Guests;

/// <summary>
/// Every guest holds a token, and can try secrets against it at leisure. A weak one is still taken, since hosts already sign with it.
/// </summary>
internal sealed partial class GuestSecretCheck(OrielOptions options, ILogger<GuestSecretCheck> logger) : IStartupTask
{
    private const int StrongBytes = 32;

    public Task RunAsync(CancellationToken ct)
    {
        if (options.GuestTokens.Secret is { Length: > 0 } secret && Encoding.UTF8.GetByteCount(secret) < StrongBytes)
        {
            LogWeak(StrongBytes);
        }

        return Task.CompletedTask;
    }

    [LoggerMessage(
        LogLevel.Warning,
        "Oriel__GuestTokens__Secret is shorter than {Bytes} bytes, and whoever guesses it can read every dashboard as any tenant. "
        + "Make one with: openssl rand -hex 32")]
    private partial void LogWeak(int bytes);
}
