using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;
using Microsoft.EntityFrameworkCore.Storage.ValueConversion;
using Oriel.Server.Access;
using Oriel.Server.Logs;
using Oriel.Server.Versions;

namespace Oriel.Server.Store;

/// <summary>
/// Oriel's own store. Take it as a handler parameter, or from <see cref="OrielStore.Connect"/>.
/// When a save returns, the catalog already shows it.
/// </summary>
internal abstract class OrielDb(DbContextOptions options, OrielStore store) : DbContext(options)
{
    private bool catalogChanged;

    public OrielStore Store => store;

    /// <summary>Who is recorded as having made the changes.</summary>
    public int? UserId { get; set; }

    /// <summary>Where their request came from.</summary>
    public string? Address { get; set; }

    public static ValueTask<OrielDb?> BindAsync(HttpContext context)
    {
        var db = context.RequestServices.GetRequiredService<OrielDb>();
        db.UserId = context.Features.Get<Viewer>()?.User?.Id;
        db.Address = context.Connection.RemoteIpAddress?.ToString();
        return ValueTask.FromResult<OrielDb?>(db);
    }

    /// <summary>Runs several saves as one transaction, or for a dry run undoes them at the end.</summary>
    public async Task<T> AtomicallyAsync<T>(Func<Task<T>> work, bool dryRun = false, CancellationToken ct = default)
    {
        if (Database.CurrentTransaction is not null)
        {
            return dryRun ? throw new InvalidOperationException("A dry run cannot be part of another transaction.") : await work();
        }

        // The turn is held until the catalog shows the change, so the next writer's checks see it.
        using var turn = await store.TakeWriteTurnAsync(ct);
        T result;
        catalogChanged = false;
        await using (var transaction = await Database.BeginTransactionAsync(ct))
        {
            // With the lock held and the catalog current, checks made against it hold across processes too.
            if (await Database.GetDbConnection().NumberAsync(store.Provider.TakeWriteLock) != store.Catalog.Revision)
            {
                await store.RefreshAsync();
            }

            result = await work();
            if (dryRun)
            {
                return result;
            }

            if (catalogChanged)
            {
                await Database.ExecuteSqlRawAsync(CatalogRevision.Raise, ct);
            }

            await transaction.CommitAsync(CancellationToken.None);
        }

        if (catalogChanged)
        {
            await store.RefreshAsync();
        }

        return result;
    }

    public override Task<int> SaveChangesAsync(bool acceptAllChangesOnSuccess, CancellationToken cancellationToken = default) =>
        AtomicallyAsync(
            async () =>
            {
                var changes = StampCatalogEntities();
                var count = await SaveAsTheyAreAsync(cancellationToken);

                // Afterwards, since new rows have no ids before; and in the same transaction, so that no change goes unrecorded.
                AddRange(changes.Select(change => AuditEntity.Of(change, this)).OfType<AuditEntity>());
                AddRange(changes.Select(VersionEntity.Of).OfType<VersionEntity>());
                await SaveAsTheyAreAsync(cancellationToken);
                return count;
            },
            ct: cancellationToken);

    /// <summary>Saves without a turn, versions or records: for logs, and for copying a store.</summary>
    public Task<int> SaveAsTheyAreAsync(CancellationToken ct) => base.SaveChangesAsync(acceptAllChangesOnSuccess: true, ct);

    public override int SaveChanges(bool acceptAllChangesOnSuccess) => throw new NotSupportedException("Use SaveChangesAsync.");

    protected override void ConfigureConventions(ModelConfigurationBuilder configurationBuilder)
    {
        configurationBuilder.Properties<DateTime>().HaveConversion<UtcConverter>();
        configurationBuilder.Properties<List<int>>().HaveConversion<JsonColumns.Converter<List<int>>, JsonColumns.Comparer<List<int>>>();
        configurationBuilder.Properties<List<string>>()
            .HaveConversion<JsonColumns.Converter<List<string>>, JsonColumns.Comparer<List<string>>>();
    }

    protected override void OnModelCreating(ModelBuilder modelBuilder) =>
        modelBuilder.ApplyConfigurationsFromAssembly(typeof(OrielDb).Assembly);

    private List<CatalogChange> StampCatalogEntities()
    {
        foreach (var entity in ChangeTracker.Entries<CatalogEntity>().Select(entry => entry.Entity).ToList())
        {
            (entity as DatasetEntity)?.NumberMembers();
            if (entity is DatabaseEntity database)
            {
                DatabaseSecrets.Seal(database, store.Keys);
            }
        }

        var now = store.Time.GetUtcNow().UtcDateTime;
        var changes = new List<CatalogChange>();
        foreach (var entry in ChangeTracker.Entries<CatalogEntity>().Where(entry => entry.State != EntityState.Unchanged))
        {
            changes.Add(new(
                entry.Entity, entry.State, [.. entry.Properties.Where(field => field.IsModified).Select(field => field.Metadata.Name)]));
            catalogChanged = true;
            entry.Entity.Version++;
            entry.Entity.ChangedOn = now;
            entry.Entity.ChangedById = UserId;
            if (entry.Entity is IHoldsSql asset)
            {
                WrittenSql.Attribute(asset, UserId);
            }

            if (entry.State == EntityState.Added)
            {
                entry.Entity.CreatedOn = now;
                entry.Entity.CreatedById = UserId;
            }
        }

        return changes;
    }

    internal sealed class UtcConverter() : ValueConverter<DateTime, DateTime>(
        time => time.Kind == DateTimeKind.Local ? time.ToUniversalTime() : DateTime.SpecifyKind(time, DateTimeKind.Utc),
        time => DateTime.SpecifyKind(time, DateTimeKind.Utc));
}

/// <param name="Fields">The properties that changed, in a row that was modified.</param>
internal sealed record CatalogChange(CatalogEntity Row, EntityState State, List<string> Fields);

/// <summary>The one row that counts changes to the catalog, so that other processes on the same store notice them.</summary>
internal sealed class CatalogRevision
{
    public const string Raise = """UPDATE catalog_revision SET "Number" = "Number" + 1""";
    public const string Read = """SELECT "Number" FROM catalog_revision""";

    public int Id { get; set; }

    public long Number { get; set; }

    private sealed class Configuration : IEntityTypeConfiguration<CatalogRevision>
    {
        public void Configure(EntityTypeBuilder<CatalogRevision> builder) =>
            builder.ToTable("catalog_revision").HasData(new CatalogRevision { Id = 1 });
    }
}
