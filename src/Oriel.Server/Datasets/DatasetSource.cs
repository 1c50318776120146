using Oriel.Server.Access;
using Oriel.Server.Rest;
using Oriel.Server.Store;
using Oriel.Sql;
using Oriel.Sql.Statements;

namespace Oriel.Server.Datasets;

/// <summary>What a dataset reads from. Its owners may read whatever that is, so changing it needs the right to the data.</summary>
/// <param name="TemplateParams">They count for a table too, since its row rules can read them.</param>
internal sealed record DatasetSource(int DatabaseId, string? Catalog, string? Schema, string? Table, string? Sql, string? TemplateParams)
{
    public static DatasetSource Of(DatasetEntity dataset) => new(
        dataset.DatabaseId,
        Field.NullIfBlank(dataset.Catalog),
        Field.NullIfBlank(dataset.Schema),
        dataset.IsVirtual ? null : dataset.Name,
        dataset.IsVirtual ? dataset.Sql : null,
        Field.NullIfBlank(dataset.TemplateParams));

    public static bool IsOpenTo(Viewer viewer, DatasetEntity dataset, DatabaseEntity database) =>
        dataset.IsVirtual || !string.IsNullOrWhiteSpace(dataset.Catalog)
            ? viewer.CanReadAllOf(database)
            : viewer.CanReadSchema(database, dataset.Schema);

    /// <summary>Another dataset of the same name in the same place.</summary>
    public static DatasetEntity? Twin(DatasetEntity dataset, Catalog catalog) => catalog.Datasets.FirstOrDefault(other =>
        other.Id != dataset.Id
        && (other.DatabaseId, other.Catalog ?? "", other.Schema ?? "", other.Name)
            == (dataset.DatabaseId, dataset.Catalog ?? "", dataset.Schema ?? "", dataset.Name));

    public static void RequireAllowed(DatasetEntity dataset, Viewer viewer)
    {
        if (viewer.Catalog.Databases.Find(dataset.DatabaseId) is not { } database || !viewer.CanSee(database))
        {
            throw ApiException.BrokenRule("database", "Database does not exist");
        }

        if (!IsOpenTo(viewer, dataset, database))
        {
            var need = dataset.IsVirtual
                ? "A dataset from SQL needs a grant on the whole database"
                : "You have no grant on this table's schema";
            throw ApiException.Forbidden($"{need}. Ask an admin for one on '{database.Name}'.");
        }

        RequireUnguarded(dataset, viewer);
        RequirePlainTable(dataset, database, viewer);
    }

    /// <summary>A row rule guards a table through its dataset, so moving or deleting that would lift the rule.</summary>
    public static void RequireUnguarded(DatasetEntity dataset, Viewer viewer)
    {
        if (!viewer.IsAdmin && viewer.Catalog.RowRules.Any(rule => rule.DatasetIds.Contains(dataset.Id)))
        {
            throw ApiException.Forbidden($"A row rule guards '{dataset.Name}', so only an admin can delete it or change what it reads.");
        }
    }

    /// <summary>A system table or a file can show a guarded table's rows, so what is refused in SQL is refused as a dataset too.</summary>
    public static void RequirePlainTable(DatasetEntity dataset, DatabaseEntity database, Viewer viewer)
    {
        string[] parts = [.. new[] { dataset.Catalog, dataset.Schema, dataset.Name }.Select(Field.NullIfBlank).OfType<string>()];
        if (!dataset.IsVirtual && !viewer.IsAdmin && viewer.HasRowRulesOn(database) && SqlDialect.Find(database.Backend) is { } dialect
            && Obstacles.InTableName(parts, dialect.Grammar) is { } obstacle)
        {
            throw ApiException.Forbidden($"Row rules apply to you on this database, and this is {obstacle}. Ask an admin to add it.");
        }
    }
}
