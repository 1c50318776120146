using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using System.Text;

namespace Oriel.Bench.Harness;

/// <summary>
/// Repeats one request on several connections. It uses bare sockets, so that the client's own cost does not flatter a ratio.
/// </summary>
internal static class Load
{
    private const int Connections = 32;

    private static long sent;

    /// <param name="heads">Request lines with their headers but <c>Host</c> and <c>Content-Length</c>, to be sent in turn.</param>
    public static async Task<double> RequestsPerSecondAsync(Uri server, IReadOnlyList<string> heads, string body, TimeSpan duration)
    {
        var tail = $"\r\nHost: {server.Authority}\r\nContent-Length: {Encoding.UTF8.GetByteCount(body)}\r\n\r\n{body}";
        var requests = heads.Select(head => Encoding.UTF8.GetBytes(head + tail)).ToList();
        var clock = Stopwatch.StartNew();
        var counts = await Task.WhenAll(Enumerable.Range(0, Connections).Select(_ => Task.Run(async () =>
        {
            using var socket = new Socket(SocketType.Stream, ProtocolType.Tcp) { NoDelay = true };
            await socket.ConnectAsync(IPAddress.Loopback, server.Port);
            var (buffer, count) = (new byte[64 * 1024], 0);
            for (; clock.Elapsed < duration; count++)
            {
                await socket.SendAsync(requests[(int)(Interlocked.Increment(ref sent) % requests.Count)]);
                for (var length = 0; !IsWhole(buffer.AsSpan(0, length));)
                {
                    length += await socket.ReceiveAsync(buffer.AsMemory(length)) is > 0 and var read
                        ? read
                        : throw new IOException("No whole answer came.");
                }
            }

            return count;
        })));
        return counts.Sum() / clock.Elapsed.TotalSeconds;
    }

    private static bool IsWhole(ReadOnlySpan<byte> answer)
    {
        var end = answer.IndexOf("\r\n\r\n"u8);
        if (end < 0)
        {
            return false;
        }

        if (!answer.StartsWith("HTTP/1.1 200"u8))
        {
            throw new InvalidOperationException(Encoding.UTF8.GetString(answer));
        }

        if (answer[..end].IndexOf("Content-Length: "u8) is not (>= 0 and var at))
        {
            return answer.EndsWith("\r\n0\r\n\r\n"u8);
        }

        return System.Buffers.Text.Utf8Parser.TryParse(answer[(at + 16)..], out int length, out _) && answer.Length == end + 4 + length;
    }
}
