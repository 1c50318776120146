using Oriel.Queries.Compiling;
using Oriel.Queries.Datasets;
using Oriel.Queries.Model;
using Oriel.Queries.Results;
using Oriel.Queries.Templating;
using Oriel.Server.Bundles.Importing;
using Oriel.Server.Store;
using Oriel.Sql;

namespace Oriel.Server.Bundles.Checking;

/// <summary>Compiles with the real compiler, for a made-up user, and never reaches a database.</summary>
internal sealed class TrialCompiler(ImportResult result, TemplateEngine templates)
{
    private const int MaxLookups = 50;

    private static readonly QueryUser Someone = new()
    {
        Id = 1,
        Username = "someone",
        FirstName = "Some",
        LastName = "One",
        Email = "someone@example.com",
        Roles = ["Gamma"],
    };

    private readonly Dictionary<int, Dataset?> datasets = [];

    public Dataset? FindDataset(int id)
    {
        if (!datasets.TryGetValue(id, out var dataset))
        {
            datasets[id] = dataset = result.Find<DatasetEntity>(id) is { } row ? DatasetDefinitions.Read(row) : null;
        }

        return dataset;
    }

    /// <summary>Why the dataset's database cannot be reached as it is, or null.</summary>
    public string? ObstacleOf(Dataset dataset) => DatabaseOf(dataset) switch
    {
        { Uri: DatabaseImport.Unconnected } database =>
            $"The database '{database.Name}' is not in the bundle, so the SQL was compiled for PostgreSQL. Choose a connection for it at import.",
        var database when SqlDialect.Find(database.Backend) is null =>
            $"Oriel has no driver for {database.Backend}, so the SQL was compiled for PostgreSQL. Point '{database.Name}' at another connection.",
        _ => null,
    };

    /// <summary>Throws <see cref="QueryException"/>.</summary>
    public CompiledQuery Compile(Dataset dataset, Func<QueryContext, CompiledQuery> compile)
    {
        var lookups = new Dictionary<string, ResultTable>();
        var dialect = SqlDialect.Find(DatabaseOf(dataset).Backend) ?? SqlDialect.Get("postgresql");
        var context = new QueryContext(dialect, DateTimeOffset.UtcNow)
        {
            User = Someone,
            FindDataset = FindDataset,
            Lookups = lookups,
            Templates = templates,
        };
        while (lookups.Count < MaxLookups)
        {
            try
            {
                return compile(context);
            }
            catch (LookupNeededException lookup)
            {
                lookups[lookup.Sql] = new ResultTable([], []);
            }
        }

        throw new QueryException($"Its templates make more than {MaxLookups} look-ups in the database.");
    }

    public CompiledQuery Compile(Dataset dataset, Query query) =>
        Compile(dataset, context => QueryCompiler.Compile(dataset, query, context));

    private DatabaseEntity DatabaseOf(Dataset dataset) => result.Find<DatabaseEntity>(dataset.DatabaseId)!;
}
