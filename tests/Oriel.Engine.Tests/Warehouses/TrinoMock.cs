using System.Collections.Concurrent;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;

namespace Oriel.Engine.Tests.Warehouses;

/// <summary>A coordinator as the page "Trino client REST API" describes it. It runs no SQL: it gives a list of answers in turn.</summary>
internal sealed class TrinoMock : IAsyncDisposable
{
    private readonly ConcurrentQueue<Func<HttpContext, Task>> answers = new();
    private readonly WebApplication app;

    private TrinoMock()
    {
        var builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions());
        builder.WebHost.UseKestrelCore().UseUrls("http://127.0.0.1:0");
        app = builder.Build();
        app.Run(async context =>
        {
            var request = context.Request;
            using var body = new StreamReader(request.Body);
            Requests.Enqueue(
                new(
                    $"{request.Method} {request.Path}",
                    await body.ReadToEndAsync(),
                    request.Headers.ToDictionary(each => each.Key, each => $"{each.Value}")));
            context.Response.StatusCode = request.Method == "DELETE" ? 204 : 200;
            await (request.Method != "DELETE" && answers.TryDequeue(out var answer) ? answer(context) : Task.CompletedTask);
        });
    }

    public ConcurrentQueue<Seen> Requests { get; } = new();

    public string Authority => new Uri(app.Urls.Single()).Authority;

    public static async Task<TrinoMock> StartAsync()
    {
        var mock = new TrinoMock();
        await mock.app.StartAsync();
        return mock;
    }

    /// <param name="members">Of a <c>QueryResults</c> document, each after a comma.</param>
    /// <param name="next">The number in its <c>nextUri</c>, or null for the last page.</param>
    public TrinoMock Page(string members, int? next, params (string Name, string Value)[] headers) => Then(context =>
    {
        Array.ForEach(headers, header => context.Response.Headers.Append(header.Name, header.Value));
        context.Response.ContentType = "application/json";
        var link = next is null ? "" : $""", "nextUri": "http://{Authority}/v1/statement/executing/q/{next}" """;
        return context.Response.WriteAsync($$"""{"id": "q", "stats": {"state": "RUNNING"}{{link}}{{members}}}""");
    });

    public TrinoMock Status(int status) => Then(context =>
    {
        (context.Response.StatusCode, context.Response.Headers.RetryAfter) = (status, "0");
        return Task.CompletedTask;
    });

    public TrinoMock Then(Func<HttpContext, Task> answer)
    {
        answers.Enqueue(answer);
        return this;
    }

    public ValueTask DisposeAsync() => app.DisposeAsync();

    internal sealed record Seen(string Line, string Body, Dictionary<string, string> Headers);
}
