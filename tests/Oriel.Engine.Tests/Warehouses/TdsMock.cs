using System.Buffers.Binary;
using System.Collections.Concurrent;
using System.Net;
using System.Net.Sockets;
using System.Text;

namespace Oriel.Engine.Tests.Warehouses;

/// <summary>As much of SQL Server's protocol (MS-TDS) as a login without TLS, batches and a cancellation need. It runs no SQL.</summary>
internal sealed class TdsMock : IDisposable
{
    private const byte Batch = 1, Attention = 6, Login = 16, PreLogin = 18;

    private readonly TcpListener listener = new(IPAddress.Loopback, 0);
    private readonly Func<string, byte[]?> answer;

    /// <param name="answer">The tokens before a batch's DONE, or null to leave it running.</param>
    public TdsMock(Func<string, byte[]?> answer)
    {
        this.answer = answer;
        listener.Start();
        _ = Task.Run(async () =>
        {
            while (true)
            {
                _ = ServeAsync(await listener.AcceptTcpClientAsync());
            }
        });
    }

    /// <summary>The batches, and <c>ATTENTION</c> for a cancellation.</summary>
    public ConcurrentQueue<string> Received { get; } = new();

    public string Uri =>
        $"mssql+pyodbc://sa:secret@{listener.LocalEndpoint}/sales?driver=ODBC+Driver+18+for+SQL+Server&Encrypt=no&connect_timeout=60";

    /// <summary>COLMETADATA and one ROW. Each column is its TYPE_INFO and its value, in hexadecimal.</summary>
    public static byte[] Row(params (string Type, string Value)[] columns) => Convert.FromHexString(
        $"81{columns.Length:X2}00{string.Concat(columns.Select(column => $"000000000100{column.Type}00"))}D1{string.Concat(columns.Select(column => column.Value))}");

    public void Dispose() => listener.Dispose();

    private static byte[] Done(byte status) => [0xFD, status, .. new byte[11]];

    private async Task ServeAsync(TcpClient client)
    {
        using var connection = client;
        var (stream, head) = (client.GetStream(), new byte[8]);
        while (await stream.ReadAtLeastAsync(head, 8, throwOnEndOfStream: false) == 8)
        {
            var body = new byte[BinaryPrimitives.ReadUInt16BigEndian(head.AsSpan(2)) - 8];
            await stream.ReadExactlyAsync(body);
            var sql = head[0] == Batch ? Encoding.Unicode.GetString(body.AsSpan(BitConverter.ToInt32(body))) : "ATTENTION";
            if (head[0] is Batch or Attention)
            {
                Received.Enqueue(sql);
            }

            byte[]? reply = head[0] switch
            {
                // Version 16, and no encryption.
                PreLogin => Convert.FromHexString("00000B0006" + "0100110001" + "FF" + "100000000000" + "02"),

                // LOGINACK for TDS 7.4.
                Login => [.. Convert.FromHexString("AD0A00" + "01" + "74000004" + "00" + "10000000"), .. Done(0)],
                Attention => Done(0x20),
                _ => answer(sql) is { } tokens ? [.. tokens, .. Done(0)] : null,
            };
            if (reply is not null)
            {
                await stream.WriteAsync((byte[])[4, 1, (byte)((reply.Length + 8) >> 8), (byte)(reply.Length + 8), 0, 0, 1, 0, .. reply]);
            }
        }
    }
}
