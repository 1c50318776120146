using System.IO.Compression;
using System.Text;

namespace Oriel.Server.Tests.Bundles;

/// <summary>An export as Superset writes it, with fresh uuids: a database, two datasets, the charts A and B, and a dashboard.</summary>
internal sealed class SmallBundle
{
    public const string DatabaseFile = "databases/shop.yaml";
    public const string DatasetFile = "datasets/shop/orders_42.yaml";
    public const string QueryFile = "datasets/shop/big_orders_43.yaml";
    public const string FileOfA = "charts/A_901.yaml";
    public const string FileOfB = "charts/B_902.yaml";
    public const string DashboardFile = "dashboards/Sales_5.yaml";

    public SmallBundle(string uri = "sqlite:///shop.db")
    {
        Files["metadata.yaml"] = "version: 1.0.0\ntype: Dashboard\ntimestamp: '2024-05-15T13:45:30+00:00'\n";
        Files[DatabaseFile] = $"database_name: {DatabaseName}\nsqlalchemy_uri: {uri}\nuuid: {Database}\nversion: 1.0.0\n";
        Files[DatasetFile] = DatasetYaml("orders", Dataset, "null");
        Files[QueryFile] = DatasetYaml("big_orders", Query, "SELECT * FROM {{ dataset(42) }} WHERE amount > 10");
        Files[FileOfA] = ChartYaml("A", A, Dataset, 42);
        Files[FileOfB] = ChartYaml("B", B, Query, 43);
        Files[DashboardFile] = DashboardYaml(withB: true);
    }

    public Dictionary<string, string> Files { get; } = [];

    public string DatabaseName { get; } = $"shop_{Guid.NewGuid():N}";

    public string Slug { get; } = $"sales-{Guid.NewGuid():N}";

    public Guid Database { get; } = Guid.NewGuid();

    public Guid Dataset { get; } = Guid.NewGuid();

    public Guid Query { get; } = Guid.NewGuid();

    public Guid A { get; } = Guid.NewGuid();

    public Guid B { get; } = Guid.NewGuid();

    public Guid Dashboard { get; } = Guid.NewGuid();

    public static byte[] Zip(IEnumerable<(string Path, byte[] Content)> files)
    {
        using var content = new MemoryStream();
        using (var archive = new ZipArchive(content, ZipArchiveMode.Create))
        {
            foreach (var (path, bytes) in files)
            {
                using var entry = archive.CreateEntry(path).Open();
                entry.Write(bytes);
            }
        }

        return content.ToArray();
    }

    /// <summary>The texts by their paths, without the root folder.</summary>
    public static SortedDictionary<string, string> Unzip(byte[] zip)
    {
        using var archive = new ZipArchive(new MemoryStream(zip));
        return new(
            archive.Entries.ToDictionary(entry => entry.FullName.Split('/', 2)[1], entry => new StreamReader(entry.Open()).ReadToEnd()));
    }

    public byte[] Zip() => Zip(Files.Select(file => ($"dashboard_export_20240515T134530/{file.Key}", Encoding.UTF8.GetBytes(file.Value))));

    public SmallBundle Change(string file, string text, string replacement)
    {
        Assert.Contains(text, Files[file], StringComparison.Ordinal);
        Files[file] = Files[file].Replace(text, replacement, StringComparison.Ordinal);
        return this;
    }

    public SmallBundle WithoutB()
    {
        Files.Remove(FileOfB);
        Files[DashboardFile] = DashboardYaml(withB: false);
        return this;
    }

    /// <summary>Adds a macro file, a row rule, tenant routes and an embed.</summary>
    public SmallBundle WithOwnFiles(string macro = "half")
    {
        Files[$"oriel/macros/{macro}.jinja"] = $$$"""{% macro {{{macro}}}(column) %}{{ column }} / 2{% endmacro %}""";
        Files["oriel/row_rules/north.yaml"] =
            $"name: North {Slug}\nclause: city = 'Oslo'\nfilter_type: Regular\nroles: [north-{Slug}]\ndataset_uuids: [{Dataset}]\nuuid: {Guid.NewGuid()}";
        Files["oriel/routes/shop.yaml"] =
            $"database_uuid: {Database}\nkey: username\nroutes:\n  uk: postgresql://app:${{UK_PASSWORD}}@127.0.0.1:1/uk";
        Files["oriel/embeds/sales.yaml"] =
            $"uuid: {Guid.NewGuid()}\ndashboard_uuid: {Dashboard}\nallowed_domains: ['https://app.example.com']";
        return this;
    }

    /// <summary>Makes the folder hold these files and no others.</summary>
    public string WriteTo(string folder)
    {
        Directory.CreateDirectory(folder);
        var wanted = Files.ToDictionary(file => Path.Combine(folder, file.Key), file => file.Value);
        foreach (var stale in Directory.GetFiles(folder, "*", SearchOption.AllDirectories).Except(wanted.Keys))
        {
            File.Delete(stale);
        }

        foreach (var (path, text) in wanted)
        {
            Directory.CreateDirectory(Path.GetDirectoryName(path)!);
            File.WriteAllText(path, text);
        }

        return folder;
    }

    private static string ChartYaml(string name, Guid uuid, Guid dataset, int datasetId) => $$"""
        slice_name: {{name}}
        viz_type: pie
        params:
          datasource: {{datasetId}}__table
          groupby: [city]
          metric: count
          a_plugins_key: {kept: true}
        query_context: '{"datasource": {"id": {{datasetId}}, "type": "table"}, "queries": []}'
        uuid: {{uuid}}
        dataset_uuid: {{dataset}}
        version: 1.0.0
        """;

    private string DatasetYaml(string name, Guid uuid, string sql) => $"""
        table_name: {name}
        description: Commandes passées
        sql: {sql}
        template_params: ''
        a_future_key: 7
        columns:
        - column_name: city
          type: TEXT
        - column_name: amount
          type: INTEGER
        metrics:
        - metric_name: count
          expression: COUNT(*)
        uuid: {uuid}
        database_uuid: {Database}
        version: 1.0.0
        """;

    private string DashboardYaml(bool withB) => $$$"""
        dashboard_title: Sales
        slug: {{{Slug}}}
        published: true
        position:
          DASHBOARD_VERSION_KEY: v2
          ROOT_ID: {id: ROOT_ID, type: ROOT, children: [GRID_ID]}
          GRID_ID: {id: GRID_ID, type: GRID, children: [ROW-1]}
          ROW-1: {id: ROW-1, type: ROW, children: [CHART-A{{{(withB ? ", CHART-B" : "")}}}], meta: {}}
          CHART-A: {id: CHART-A, type: CHART, children: [], meta: {chartId: 901, uuid: {{{A}}}, sliceName: A, width: 6, height: 50}}
          {{{(withB ? "" : "# ")}}}CHART-B: {id: CHART-B, type: CHART, children: [], meta: {chartId: 902, uuid: {{{B}}}, sliceName: B, width: 6, height: 50}}
        metadata:
          timed_refresh_immune_slices: [901, 999]
          expanded_slices: {'902': true, '999': true}
          filter_immune_slice_fields: {'901': [city]}
          default_filters: '{"901": {"city": ["Oslo"]}}'
          label_colors: {excluded: '#ff0000'}
          chart_configuration:
            '901': {id: 901, crossFilters: {scope: {rootPath: [ROOT_ID], excluded: [902]}, chartsInScope: [999]}}
          native_filter_configuration:
          - id: NATIVE_FILTER-city
            name: City
            filterType: filter_select
            targets: [{datasetUuid: {{{Dataset}}}, column: {name: city}}]
            scope: {rootPath: [ROOT_ID], excluded: [902, 999]}
        uuid: {{{Dashboard}}}
        version: 1.0.0
        """;
}
