using System.Text.Json;
using System.Text.Json.Nodes;
using Oriel.Server.SqlLab;
using Oriel.Server.Store;
using static Oriel.Server.Bundles.Format.FieldTraits;

namespace Oriel.Server.Bundles.Format;

/// <summary>The keys of each kind of file. Links between assets, and secrets, are the importer's and the exporter's business.</summary>
internal static class AssetFormats
{
    // Keys that are not stored as they come.
    private static readonly string[] Handled =
    [
        "uuid", "version", "id", "columns", "metrics", "database_uuid", "dataset_uuid", "sqlalchemy_uri", "password", "encrypted_extra",
        "masked_encrypted_extra",
    ];

    private static readonly Field[] Managed =
    [
        new("is_managed_externally", nameof(AssetEntity.IsManagedExternally), Recent),
        new("external_url", nameof(AssetEntity.ExternalUrl), Recent),
    ];

    public static FileFormat<DatabaseEntity> Database { get; } = new(
        () => new DatabaseEntity { Name = "", Uri = "", Extra = "{}" },
        [
            new("database_name", nameof(DatabaseEntity.Name), Required),
            new("cache_timeout", nameof(DatabaseEntity.CacheTimeout)),
            new("expose_in_sqllab", nameof(DatabaseEntity.ExposeInSqlLab)),
            new("allow_run_async", nameof(DatabaseEntity.AllowRunAsync)),
            new("allow_ctas", nameof(DatabaseEntity.AllowCtas)),
            new("allow_cvas", nameof(DatabaseEntity.AllowCvas)),
            new("allow_dml", nameof(DatabaseEntity.AllowDml), Recent),
            new("allow_file_upload", nameof(DatabaseEntity.AllowFileUpload)),
            new("impersonate_user", nameof(DatabaseEntity.ImpersonateUser), Recent),
            new("extra", nameof(DatabaseEntity.Extra), Map),
            .. Managed,
        ]);

    public static FileFormat<DatasetEntity> Dataset { get; } = new(
        () => new DatasetEntity { Name = "" },
        [
            new("table_name", nameof(DatasetEntity.Name), Required),
            new("schema", nameof(DatasetEntity.Schema)),
            new("catalog", nameof(DatasetEntity.Catalog), Recent),
            new("sql", nameof(DatasetEntity.Sql)),
            new("description", nameof(DatasetEntity.Description)),
            new("main_dttm_col", nameof(DatasetEntity.MainDttmCol)),
            new("offset", nameof(DatasetEntity.Offset)),
            new("cache_timeout", nameof(DatasetEntity.CacheTimeout)),
            new("default_endpoint", nameof(DatasetEntity.DefaultEndpoint)),
            new("params", nameof(DatasetEntity.Params), Json),
            new("template_params", nameof(DatasetEntity.TemplateParams), Json),
            new("extra", nameof(DatasetEntity.Extra), Json),
            new("folders", nameof(DatasetEntity.Folders), Json | Recent),
            new("filter_select_enabled", nameof(DatasetEntity.FilterSelectEnabled)),
            new("fetch_values_predicate", nameof(DatasetEntity.FetchValuesPredicate)),
            new("normalize_columns", nameof(DatasetEntity.NormalizeColumns), Recent),
            new("always_filter_main_dttm", nameof(DatasetEntity.AlwaysFilterMainDttm), Recent),
            .. Managed,
        ]);

    public static FileFormat<ChartEntity> Chart { get; } = new(
        () => new ChartEntity { Name = "" },
        [
            new("slice_name", nameof(ChartEntity.Name), Required),
            new("viz_type", nameof(ChartEntity.VizType), Required),
            new("params", nameof(ChartEntity.Params), Map),
            new("query_context", nameof(ChartEntity.QueryContext), JsonText | Recent),
            new("cache_timeout", nameof(ChartEntity.CacheTimeout)),
            new("description", nameof(ChartEntity.Description), Recent),
            new("certified_by", nameof(ChartEntity.CertifiedBy), Recent),
            new("certification_details", nameof(ChartEntity.CertificationDetails), Recent),
            .. Managed,
        ]);

    public static FileFormat<DashboardEntity> Dashboard { get; } = new(
        () => new DashboardEntity { Title = "Untitled dashboard" },
        [
            new("dashboard_title", nameof(DashboardEntity.Title)),
            new("slug", nameof(DashboardEntity.Slug)),
            new("description", nameof(DashboardEntity.Description)),
            new("css", nameof(DashboardEntity.Css)),
            new("published", nameof(DashboardEntity.Published), Recent),
            new("position", nameof(DashboardEntity.PositionJson), Map),
            new("metadata", nameof(DashboardEntity.JsonMetadata), Map),
            new("certified_by", nameof(DashboardEntity.CertifiedBy), Recent),
            new("certification_details", nameof(DashboardEntity.CertificationDetails), Recent),
            .. Managed,
        ]);

    public static FileFormat<SavedQueryEntity> SavedQuery { get; } = new(
        () => new SavedQueryEntity { Label = "Untitled query", Sql = "" },
        new("label", nameof(SavedQueryEntity.Label)),
        new("description", nameof(SavedQueryEntity.Description)),
        new("schema", nameof(SavedQueryEntity.Schema)),
        new("sql", nameof(SavedQueryEntity.Sql)),
        new("template_parameters", nameof(SavedQueryEntity.TemplateParameters), Map | Recent));

    public static FileFormat<RowRuleEntity> RowRule { get; } = new(
        () => new RowRuleEntity { Name = "", Clause = "" },
        new("name", nameof(RowRuleEntity.Name), Required),
        new("clause", nameof(RowRuleEntity.Clause), Required),
        new("description", nameof(RowRuleEntity.Description)),
        new("group_key", nameof(RowRuleEntity.GroupKey)));

    private static FileFormat<StoredColumn> Column { get; } = new(
        () => new StoredColumn(""),
        new("column_name", nameof(StoredColumn.ColumnName), Required),
        new("verbose_name", nameof(StoredColumn.VerboseName), Recent),
        new("type", nameof(StoredColumn.Type)),
        new("is_dttm", nameof(StoredColumn.IsDttm)),
        new("is_active", nameof(StoredColumn.IsActive)),
        new("groupby", nameof(StoredColumn.Groupby)),
        new("filterable", nameof(StoredColumn.Filterable)),
        new("expression", nameof(StoredColumn.Expression), Recent),
        new("description", nameof(StoredColumn.Description), Recent),
        new("python_date_format", nameof(StoredColumn.PythonDateFormat), Recent),
        new("advanced_data_type", nameof(StoredColumn.AdvancedDataType), Recent),
        new("extra", nameof(StoredColumn.Extra), Json | Recent));

    private static FileFormat<StoredMetric> Metric { get; } = new(
        () => new StoredMetric("", ""),
        new("metric_name", nameof(StoredMetric.MetricName), Required),
        new("expression", nameof(StoredMetric.Expression)),
        new("verbose_name", nameof(StoredMetric.VerboseName), Recent),
        new("metric_type", nameof(StoredMetric.MetricType), Recent),
        new("description", nameof(StoredMetric.Description), Recent),
        new("d3format", nameof(StoredMetric.D3format), Recent),
        new("currency", nameof(StoredMetric.Currency), Json | Recent),
        new("warning_text", nameof(StoredMetric.WarningText), Recent),
        new("extra", nameof(StoredMetric.Extra), Json | Recent));

    /// <summary>Fills an asset from its file, keeping the keys that Oriel does not know. Throws <see cref="FormatException"/>.</summary>
    public static T Fill<T>(this FileFormat<T> format, T asset, JsonObject content)
        where T : AssetEntity
    {
        var others = WithoutHandled(format.Read(content, asset));
        asset.OtherKeys = others.Count == 0 ? null : others.ToText();
        if (asset is DatasetEntity dataset)
        {
            FillMembers(dataset, content);
        }

        return asset;
    }

    public static JsonObject Describe<T>(this FileFormat<T> format, T asset)
        where T : AssetEntity
    {
        var content = format.Write(asset, Nodes.Parse(asset.OtherKeys) as JsonObject);
        if (asset is DatasetEntity dataset)
        {
            content["columns"] = new JsonArray([.. dataset.Columns.Select(column => Column.Write(column, AsNode(column.OtherKeys)))]);
            content["metrics"] = new JsonArray([.. dataset.Metrics.Select(metric => Metric.Write(metric, AsNode(metric.OtherKeys)))]);
        }

        return content;
    }

    // Columns and metrics that the dataset already has keep their ids, which scripts may hold.
    private static void FillMembers(DatasetEntity dataset, JsonObject content)
    {
        var columns = dataset.Columns.ToLookup(column => column.ColumnName);
        dataset.Columns = [.. ReadMembers(content, "columns", Column).DistinctBy(read => read.Member.ColumnName).Select(read =>
        {
            var known = columns[read.Member.ColumnName].FirstOrDefault();
            return read.Member with { Id = known?.Id, Uuid = known?.Uuid, OtherKeys = read.Others };
        })];
        var metrics = dataset.Metrics.ToLookup(metric => metric.MetricName);
        dataset.Metrics = [.. ReadMembers(content, "metrics", Metric).DistinctBy(read => read.Member.MetricName).Select(read =>
        {
            var known = metrics[read.Member.MetricName].FirstOrDefault();
            return read.Member with { Id = known?.Id, Uuid = known?.Uuid, OtherKeys = read.Others };
        })];
    }

    private static List<(T Member, Dictionary<string, JsonElement>? Others)> ReadMembers<T>(
        JsonObject content, string key, FileFormat<T> format)
        where T : class
    {
        if (content[key] is not (null or JsonArray))
        {
            throw new FormatException($"'{key}' must be a list.");
        }

        var members = new List<(T, Dictionary<string, JsonElement>?)>();
        foreach (var item in content[key].Items())
        {
            try
            {
                var member = format.Create();
                var others = WithoutHandled(format.Read(item as JsonObject ?? throw new FormatException("It must be a map."), member));
                members.Add((member, others.Count == 0 ? null : others.Deserialize<Dictionary<string, JsonElement>>()));
            }
            catch (FormatException error)
            {
                throw new FormatException($"Item {members.Count + 1} of '{key}': {error.Message}", error);
            }
        }

        return members;
    }

    private static JsonObject WithoutHandled(JsonObject others)
    {
        foreach (var key in Handled)
        {
            others.Remove(key);
        }

        return others;
    }

    private static JsonObject? AsNode(Dictionary<string, JsonElement>? others) => JsonSerializer.SerializeToNode(others) as JsonObject;
}
