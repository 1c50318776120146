using System.Text.Json.Nodes;
using Oriel.Server.Access;
using Oriel.Server.Rest;
using Oriel.Server.Store;

namespace Oriel.Server.Datasets;

internal sealed record DatasetRequest : AssetRequest
{
    /// <summary>What every new dataset starts with.</summary>
    public static StoredMetric CountMetric { get; } = new("count", "COUNT(*)", VerboseName: "Count", MetricType: "count");

    /// <summary>Superset's POST names the database so, and its PUT says <c>database_id</c>. Both work in both.</summary>
    public int? Database { get; init; }

    public int? DatabaseId { get; init; }

    public string? TableName { get; init; }

    public Clearable<string> Schema { get; init; }

    public Clearable<string> Catalog { get; init; }

    public Clearable<string> Sql { get; init; }

    public Clearable<string> Description { get; init; }

    public Clearable<string> MainDttmCol { get; init; }

    public int? Offset { get; init; }

    public Clearable<int?> CacheTimeout { get; init; }

    public Clearable<string> TemplateParams { get; init; }

    public Clearable<string> Extra { get; init; }

    public Clearable<JsonArray> Folders { get; init; }

    public Clearable<string> FetchValuesPredicate { get; init; }

    public Clearable<string> DefaultEndpoint { get; init; }

    public bool? FilterSelectEnabled { get; init; }

    public bool? IsSqllabView { get; init; }

    public bool? NormalizeColumns { get; init; }

    public bool? AlwaysFilterMainDttm { get; init; }

    public string? CurrencyCodeColumn { get; init; }

    /// <summary>The complete new set. One with an id changes only the fields that it gives.</summary>
    public List<JsonObject>? Columns { get; init; }

    public List<JsonObject>? Metrics { get; init; }

    public DatasetEntity Create(Viewer viewer)
    {
        var dataset = new DatasetEntity
        {
            Name = Field.Name(TableName, "table_name"),
            DatabaseId = Field.Required(Database ?? DatabaseId, "database"),
            Metrics = [CountMetric],
        };
        Apply(dataset, viewer);
        return dataset;
    }

    /// <returns>Whether the dataset now reads from something else.</returns>
    public bool Apply(DatasetEntity dataset, Viewer viewer, bool overrideColumns = false)
    {
        Field.Unused(!string.IsNullOrEmpty(CurrencyCodeColumn), "currency_code_column", "currencies that vary by row");
        ApplyCommon(dataset, viewer);
        var before = DatasetSource.Of(dataset);
        dataset.DatabaseId = Database ?? DatabaseId ?? dataset.DatabaseId;
        dataset.Name = Field.Name(TableName ?? dataset.Name, "table_name");
        dataset.Schema = Field.NullIfBlank(Schema.Or(dataset.Schema));
        dataset.Catalog = Field.NullIfBlank(Catalog.Or(dataset.Catalog));
        dataset.Sql = Field.NullIfBlank(Sql.Or(dataset.Sql));
        dataset.TemplateParams = Field.JsonText(TemplateParams, dataset.TemplateParams, "template_params");
        var hasNewSource = dataset.Id == 0 || DatasetSource.Of(dataset) != before;
        if (hasNewSource)
        {
            DatasetSource.RequireAllowed(dataset, viewer);
        }

        if (DatasetSource.Twin(dataset, viewer.Catalog) is not null
            && (hasNewSource || dataset.Name != viewer.Catalog.Datasets.Find(dataset.Id)?.Name))
        {
            throw ApiException.BrokenRule("table_name", $"Dataset {dataset.QualifiedName} already exists");
        }

        dataset.Description = Field.NullIfBlank(Description.Or(dataset.Description));
        dataset.MainDttmCol = Field.NullIfBlank(MainDttmCol.Or(dataset.MainDttmCol));
        dataset.Offset = Offset is < -168 or > 168
            ? throw ApiException.InvalidField("offset", "Give hours, from -168 to 168.")
            : Offset ?? dataset.Offset;
        dataset.CacheTimeout = Field.CacheTimeout(CacheTimeout.Or(dataset.CacheTimeout));
        dataset.Extra = Field.JsonText(Extra, dataset.Extra, "extra");
        dataset.Folders = Folders.IsGiven ? Folders.Value?.ToJsonString() : dataset.Folders;
        dataset.FetchValuesPredicate = Field.NullIfBlank(FetchValuesPredicate.Or(dataset.FetchValuesPredicate));
        dataset.DefaultEndpoint = Field.NullIfBlank(DefaultEndpoint.Or(dataset.DefaultEndpoint));
        dataset.FilterSelectEnabled = FilterSelectEnabled ?? dataset.FilterSelectEnabled;
        dataset.IsSqlLabView = IsSqllabView ?? dataset.IsSqlLabView;
        dataset.NormalizeColumns = NormalizeColumns ?? dataset.NormalizeColumns;
        dataset.AlwaysFilterMainDttm = AlwaysFilterMainDttm ?? dataset.AlwaysFilterMainDttm;
        dataset.Columns = Columns is null ? dataset.Columns : DatasetMembers.Columns(Columns, dataset.Columns, overrideColumns);
        dataset.Metrics = Metrics is null ? dataset.Metrics : DatasetMembers.Metrics(Metrics, dataset.Metrics);
        DatasetExpressions.RequireReadable(dataset, viewer.Catalog.Databases[dataset.DatabaseId], viewer);
        return hasNewSource;
    }
}
