using System.Net.Http.Headers;
using Oriel.Server.Tests.Support;

namespace Oriel.Server.Tests.Superset;

/// <summary>Oriel, and the Superset that <c>scripts/test-more</c> starts, each given one PostgreSQL database by the same calls.</summary>
public sealed class BothServers : IAsyncLifetime
{
    private const string Orders = """
        CREATE TABLE orders AS SELECT n AS id, (ARRAY['EU', 'US', 'Asia', NULL])[1 + n % 4] AS region,
            (ARRAY['tea', 'coffee', 'cocoa'])[1 + n * n % 7 % 3] AS product, (n * 37 % 1009 / 4.0)::numeric(10, 2) AS amount, n % 9 AS qty,
            (n % 13 / 8.0)::float8 AS ratio, n % 3 = 0 AS paid, timestamp '2023-01-01' + n * interval '17:13:07' AS ts,
            date '2023-01-01' + n % 700 AS day
        FROM generate_series(1, 1000) n
        """;

    private static readonly string? Port = Environment.GetEnvironmentVariable("ORIEL_TEST_SUPERSET_PORT");

    private ScratchDatabase database = null!;
    private Side[]? sides;

    internal TestServer Server { get; private set; } = null!;

    internal Side Superset => Sides[0];

    internal Side Oriel => Sides[1];

    private Side[] Sides => sides ?? throw Xunit.Sdk.SkipException.ForSkip("Run scripts/test-more to test beside Superset.");

    public async ValueTask InitializeAsync()
    {
        if (Port is null)
        {
            return;
        }

        database = await ScratchDatabase.PostgresAsync();
        await database.ExecuteAsync(Orders);
        Server = await TestServer.StartAsync();
        var superset = new HttpClient { BaseAddress = new Uri($"http://127.0.0.1:{Port}/api/v1/") };
        var login = await superset.PostJsonAsync("security/login", new { username = "admin", password = "oriel-test", provider = "db" });
        superset.DefaultRequestHeaders.Authorization = new AuthenticationHeaderValue("Bearer", login.Text("access_token"));
        superset.DefaultRequestHeaders.Accept.ParseAdd("application/json");
        sides = [await ConnectAsync(superset), await ConnectAsync(Server.Admin)];
    }

    public async ValueTask DisposeAsync()
    {
        if (sides is not null)
        {
            Superset.Client.Dispose();
            await Server.DisposeAsync();
            await database.DisposeAsync();
        }
    }

    private async Task<Side> ConnectAsync(HttpClient client)
    {
        var connection = new { database_name = database.Name, sqlalchemy_uri = database.Uri };
        var id = (await client.PostJsonAsync("database/", connection, 201)).Int("id");
        var orders = await client.PostJsonAsync("dataset/", new { database = id, schema = "public", table_name = "orders" }, 201);
        return new Side(client, id, orders.Int("id"));
    }

    internal sealed record Side(HttpClient Client, int Database, int Orders);
}
