using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Oriel.Server.Bundles.Format;

/// <summary>
/// Turns the single JSON file that Superset exported until 2021 into a bundle's assets. It names its databases but holds no
/// connections, and most things in it have no uuid. Throws <see cref="FormatException"/>.
/// </summary>
internal sealed class LegacyExport
{
    private static readonly string[] StoreKeys =
    [
        "changed_by_fk", "changed_on", "created_by_fk", "created_on", "table_id", "database_id", "datasource_name", "datasource_type",
        "datasource_id", "perm", "schema_perm", "is_sqllab_view",
    ];

    private readonly string path;
    private readonly List<BundleAsset> assets = [];

    private LegacyExport(string path)
    {
        this.path = path;
    }

    public static List<BundleAsset> Read(string path, string text, List<BundleNote> notes)
    {
        JsonNode? root;
        try
        {
            root = Nodes.ParseStrictly(text);
        }
        catch (JsonException error)
        {
            throw new FormatException(
                $"The JSON is malformed at line {error.LineNumber + 1}, column {error.BytePositionInLine + 1}.", error);
        }

        var export = new LegacyExport(path);
        foreach (var source in root.At("datasources").Items())
        {
            if (source.At("__SqlaTable__") is JsonObject table)
            {
                export.ReadDataset(table);
            }
            else
            {
                notes.Add(new BundleNote(path, "A data source that is not a SQL table, such as a native Druid one, is left out."));
            }
        }

        foreach (var dashboard in root.At("dashboards").Items())
        {
            export.ReadDashboard(Unpack(dashboard, "__Dashboard__"));
        }

        return export.assets;
    }

    private static JsonObject Unpack(JsonNode item, string wrapper)
    {
        var content = (item.At(wrapper) ?? item) is JsonObject inner
            ? inner.Copy()
            : throw new FormatException($"A {wrapper} must be an object.");
        foreach (var key in StoreKeys)
        {
            content.Remove(key);
        }

        return content;
    }

    private static Guid DatasetUuid(JsonNode? database, JsonNode? schema, JsonNode? table) =>
        Bundle.UuidFor("dataset", database.AsText(), schema.AsText(), table.AsText());

    private void ReadDataset(JsonObject table)
    {
        var content = Unpack(table, "__SqlaTable__");
        var origin = content["params"].Unwrap();
        var database = origin.At("database_name");
        content["uuid"] = DatasetUuid(database, content["schema"], content["table_name"]).ToString();
        content["database_uuid"] = Bundle.UuidFor("database", database.AsText()).ToString();
        content["params"] = null;
        content["columns"] = new JsonArray([.. content["columns"].Items().Select(column => Unpack(column, "__TableColumn__"))]);
        content["metrics"] = new JsonArray([.. content["metrics"].Items().Select(metric => Unpack(metric, "__SqlMetric__"))]);
        assets.Add(Read(AssetKind.Dataset, content) with { SourceId = origin.At("remote_id").AsId(), DatabaseName = database.AsText() });
    }

    private void ReadDashboard(JsonObject content)
    {
        var position = content["position_json"].Unwrap() as JsonObject ?? [];
        var metadata = content["json_metadata"].Unwrap() as JsonObject ?? [];
        var places = DashboardLinks.ChartPlaces(position).ToLookup(place => place["chartId"].AsId());
        var charts = content["slices"].Items().Select(slice => ReadChart(Unpack(slice, "__Slice__"), places)).ToList();
        content["uuid"] ??= Bundle.UuidFor("dashboard", metadata["remote_id"].AsText(), content["dashboard_title"].AsText()).ToString();
        content.Remove("slices");
        content.Remove("position_json");
        content.Remove("json_metadata");
        metadata.Remove("remote_id");
        metadata.Remove("import_time");
        content["position"] = position;
        content["metadata"] = metadata;
        assets.Add(Read(AssetKind.Dashboard, content) with { Charts = charts });
    }

    private Guid ReadChart(JsonObject content, ILookup<int?, JsonObject> places)
    {
        var settings = content["params"].Unwrap() as JsonObject ?? [];
        var id = settings["remote_id"].AsId() ?? content["id"].AsId();
        var uuid = content["uuid"].AsUuid()
            ?? places[id].FirstOrDefault()?["uuid"].AsUuid()
            ?? Bundle.UuidFor("chart", id?.ToString(CultureInfo.InvariantCulture), content["slice_name"].AsText());
        foreach (var place in places[id])
        {
            place["uuid"] = uuid.ToString();
        }

        content["uuid"] = uuid.ToString();
        content["dataset_uuid"] = FindDataset(settings).ToString();
        foreach (var key in (string[])["remote_id", "import_time", "datasource_name", "database_name", "schema"])
        {
            settings.Remove(key);
        }

        content["params"] = settings;
        assets.Add(Read(AssetKind.Chart, content) with { SourceId = id });
        return uuid;
    }

    // A chart names its table, in some versions with the schema in front, and also gives the table's id.
    private Guid FindDataset(JsonObject settings)
    {
        var named = DatasetUuid(settings["database_name"], settings["schema"], settings["datasource_name"]);
        var id = ChartLinks.DatasetIdIn(settings);
        var datasets = assets.FindAll(asset => asset.Kind == AssetKind.Dataset);
        var found = datasets.Find(dataset => dataset.Uuid == named)
            ?? datasets.Find(dataset => $"{dataset.Content["schema"]}.{dataset.Name}" == settings["datasource_name"].AsText())
            ?? datasets.Find(dataset => id is not null && dataset.SourceId == id);
        return found?.Uuid ?? named;
    }

    private BundleAsset Read(AssetKind kind, JsonObject content) => AssetReader.Read(kind, path, content) with { SourceId = null };
}
