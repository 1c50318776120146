using Oriel.Engine.Caching;
using Oriel.Engine.Connections;
using Oriel.Engine.Drivers;
using Oriel.Engine.Scans;
using Oriel.Server.Hosting;
using Oriel.Server.Rest;
using Oriel.Server.Routing;
using Oriel.Server.Store;
using Oriel.Server.Tenants;

namespace Oriel.Server.Data;

internal sealed class DataFeature : IFeature
{
    /// <summary>In the data folder: the DuckDB and SQLite files that a relative URI names.</summary>
    public const string DatabasesFolder = "databases";

    private const string RollupsFolder = "rollups";

    public void AddServices(IServiceCollection services)
    {
        services.AddSingleton(provider => FilesOf(OptionsIn(provider)));
        services.AddSingleton(provider => ActivatorUtilities.CreateInstance<Connector>(provider, OptionsIn(provider).Databases));
        services.AddSingleton(provider => ActivatorUtilities.CreateInstance<ResultCache>(provider, OptionsIn(provider).Cache));
        services.AddSingleton(provider =>
            ActivatorUtilities.CreateInstance<FastPaths>(provider, OptionsIn(provider).Rollups, OptionsIn(provider).PathOf(RollupsFolder)));
        services.AddSingleton(ConnectToRedis);
        services.AddSingleton(provider => new QueryRunner(
            provider.GetRequiredService<ResultCache>(),
            new Lazy<FastPaths>(provider.GetRequiredService<FastPaths>),
            provider.GetRequiredService<TimeProvider>(),
            string.IsNullOrWhiteSpace(OptionsIn(provider).Redis) ? null : provider.GetRequiredService<RedisResults>()));
        services.AddSingleton<QueryTelemetry>();
        services.AddSingleton<IQueryListener>(provider => provider.GetRequiredService<QueryTelemetry>());
        services.AddSingleton<IStartupTask, StartEngine>();
        services.AddSingleton<TenantRouter>();
        services.AddSingleton<Sources>();
        services.AddSingleton<DataService>();
        services.AddSingleton<Repeats>();
        services.AddSingleton<Downloads>();
        services.AddSingleton<ColumnDiscovery>();
        services.AddSingleton<Invalidations>();
        services.AddSingleton<EmbeddedData>();
        services.AddSingleton<IErrorMapper, DataErrors>();
    }

    public void MapRoutes(RouteTable routes)
    {
    }

    private static OrielOptions OptionsIn(IServiceProvider provider) => provider.GetRequiredService<OrielOptions>();

    private static RedisResults ConnectToRedis(IServiceProvider provider)
    {
        try
        {
            return ActivatorUtilities.CreateInstance<RedisResults>(provider, OptionsIn(provider).Redis!);
        }
        catch (ArgumentException)
        {
            throw new StartupException(
                "Oriel__Redis cannot be read. Write host:port, and options such as ,password=secret,ssl=true after it.");
        }
    }

    private static DatabaseFiles FilesOf(OrielOptions options)
    {
        var folders = options.Databases.FileFolders.Select(DatabaseFiles.RealPath).ToList();
        var data = DatabaseFiles.RealPath(options.DataFolder) + Path.DirectorySeparatorChar;
        if (folders.Find(folder =>
            data.StartsWith(folder.TrimEnd(Path.DirectorySeparatorChar) + Path.DirectorySeparatorChar, StringComparison.Ordinal)) is { } open)
        {
            throw new StartupException(
                $"Oriel__Databases__FileFolders opens {open} to SQL, and the data folder is inside it. Name a narrower folder.");
        }

        // By prefix, which covers the store's journal.
        bool IsPrivate(string path) => new[] { OrielStore.FileName, RollupsFolder }
            .Any(name => path.StartsWith(DatabaseFiles.RealPath(options.PathOf(name)), StringComparison.OrdinalIgnoreCase));
        return new DatabaseFiles(options.PathOf(DatabasesFolder), IsPrivate, folders);
    }

    /// <summary>A bad setting then stops the start, and Redis is connected before the first viewer comes.</summary>
    private sealed class StartEngine(IServiceProvider services) : IStartupTask
    {
        public Task RunAsync(CancellationToken ct)
        {
            if (OptionsIn(services).Databases.Problem() is { } problem)
            {
                throw new StartupException($"Oriel__Databases__{problem}");
            }

            services.GetRequiredService<DatabaseFiles>();
            services.GetRequiredService<QueryRunner>();
            return Task.CompletedTask;
        }
    }
}
