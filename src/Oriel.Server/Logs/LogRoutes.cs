using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Linq.Expressions;
using System.Text.Json;
using Microsoft.EntityFrameworkCore;
using Oriel.Server.Data;
using Oriel.Server.Hosting;
using Oriel.Server.Lists;
using Oriel.Server.Rest;
using Oriel.Server.Routing;
using Oriel.Server.Store;

namespace Oriel.Server.Logs;

/// <summary>The logs are too long for memory, so the store filters and pages them, by fewer columns than other lists.</summary>
[SuppressMessage("Globalization", "CA1304", Justification = "ToLower runs in the store.")]
[SuppressMessage("Globalization", "CA1311", Justification = "ToLower runs in the store.")]
internal sealed class LogRoutes : IFeature
{
    public void AddServices(IServiceCollection services)
    {
        services.AddSingleton<AuditLog>().AddSingleton<IQueryListener, QueryLog>().AddSingleton<LogWriter>().AddSingleton<Retention>();
        services.AddHostedService(provider => provider.GetRequiredService<LogWriter>());
        services.AddHostedService(provider => provider.GetRequiredService<Retention>());
    }

    public void MapRoutes(RouteTable routes)
    {
        var logs = routes.Group("/api/v1/log", Allow.Admins);
        logs.MapGet("/audit", AuditAsync).Summary("Who did what. Filters: text ct, actor eq, time gt and lt.");
        logs.MapGet("/query", QueriesAsync).Summary("The queries that ran. Filters: text ct, actor eq, time gt and lt, failed eq.");
    }

    private static Task<CountOf<AuditEntity>> AuditAsync(ListCaller caller, OrielDb db, LogWriter writer) =>
        PageAsync<AuditEntity>(caller.Query, db, writer, [], filter => (filter.Col, filter.Opr, PatternOf(filter)) switch
        {
            ("text", "ct", var pattern) => entry =>
                EF.Functions.Like(
                    (entry.Actor + " " + entry.Action + " " + entry.Kind + " " + entry.Name + " " + entry.Details).ToLower(), pattern, "!"),
            _ => null,
        });

    private static Task<CountOf<QueryLogEntity>> QueriesAsync(ListCaller caller, OrielDb db, LogWriter writer) =>
        PageAsync<QueryLogEntity>(
            caller.Query,
            db,
            writer,
            new() { ["duration_ms"] = entry => entry.DurationMs, ["rows"] = entry => entry.Rows },
            filter => (filter.Col, filter.Opr, PatternOf(filter), filter.Value.ValueKind != JsonValueKind.False) switch
            {
                ("text", "ct", var pattern, _) => entry =>
                EF.Functions.Like((entry.Actor + " " + entry.Database + " " + entry.Sql + " " + entry.Error).ToLower(), pattern, "!"),
                ("failed", "eq", _, var failed) => entry => (entry.Error != null) == failed,
                _ => null,
            });

    private static string PatternOf(ListFilter filter) =>
        $"%{string.Concat(filter.Value.ToString().ToLowerInvariant().Select(letter => letter is '%' or '_' or '!' ? $"!{letter}" : $"{letter}"))}%";

    private static async Task<CountOf<T>> PageAsync<T>(
        ListQuery query,
        OrielDb db,
        LogWriter writer,
        Dictionary<string, Expression<Func<T, long>>> orders,
        Func<ListFilter, Expression<Func<T, bool>>?> ownTest)
        where T : LogEntity
    {
        await writer.FlushAsync();
        var rows = db.Set<T>().AsNoTracking();
        foreach (var filter in (query.Filters ?? []).OfType<ListFilter>())
        {
            rows = rows.Where(ownTest(filter) ?? CommonTest<T>(filter));
        }

        var isOldestFirst = query is { OrderColumn: not null, OrderDirection: OrderDirection.Asc };
        var ordered = query.OrderColumn is null or "time"
            ? isOldestFirst ? rows.OrderBy(entry => entry.Time) : rows.OrderByDescending(entry => entry.Time)
            : orders.GetValueOrDefault(query.OrderColumn) is { } key
                ? isOldestFirst ? rows.OrderBy(key) : rows.OrderByDescending(key)
                : throw ApiException.BadRequest($"Invalid order by column: {query.OrderColumn}");
        return new(
            await rows.CountAsync(), await ordered.ThenByDescending(entry => entry.Id).Skip(query.Skipped).Take(query.Size).ToListAsync());
    }

    private static Expression<Func<T, bool>> CommonTest<T>(ListFilter filter)
        where T : LogEntity
    {
        var text = filter.Value.ToString();
        var isTime = DateTimeOffset.TryParse(text, CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal, out var given);
        var time = given.UtcDateTime;
        return (filter.Col, filter.Opr) switch
        {
            ("actor", "eq") => entry => entry.Actor == text,
            ("time", "gt") when isTime => entry => entry.Time > time,
            ("time", "lt") when isTime => entry => entry.Time < time,
            _ => throw ApiException.BadRequest($"Filter operation: {filter.Opr} with this value not allowed on column: {filter.Col}."),
        };
    }
}
