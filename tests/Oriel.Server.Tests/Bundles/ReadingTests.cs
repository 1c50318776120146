using System.Text;
using System.Text.Json.Nodes;
using Oriel.Server.Bundles;
using Oriel.Server.Bundles.Files;
using Oriel.Server.Bundles.Format;
using static Oriel.Server.Tests.Bundles.SmallBundle;

namespace Oriel.Server.Tests.Bundles;

public sealed class ReadingTests
{
    private readonly SmallBundle bundle = new();

    [Theory]
    [InlineData("", "utf-8")]
    [InlineData("a/b/c/", "utf-16")]
    [InlineData("dashboards/export/", "utf-16BE")]
    [InlineData(@"export\", "iso-8859-1")]
    [InlineData("./", "utf-8")]
    public void Wrapping_folders_encodings_and_what_Windows_and_macOS_add_change_nothing(string root, string encodingName)
    {
        var encoding = Encoding.GetEncoding(encodingName);
        var files = bundle.Files.SelectMany(file => new (string, byte[])[]
        {
            (root + (root.Contains('\\') ? file.Key.Replace('/', '\\') : file.Key), [.. encoding.Preamble, .. encoding.GetBytes(file.Value.ReplaceLineEndings("\r\n"))]),
            ($"__MACOSX/{root}{Path.GetDirectoryName(file.Key)}/._{Path.GetFileName(file.Key)}", [0, 5, 22, 7]),
        });
        Assert.Equal(
            Contents(Read(bundle.Zip())),
            Contents(Read(Zip([.. files, ($"{root}charts/.DS_Store", [0]), ($"{root}charts/Thumbs.db", [0])]))));
    }

    [Theory]
    [InlineData("../outside.yaml")]
    [InlineData("export/charts/../../../outside.yaml")]
    [InlineData(@"..\outside.yaml")]
    [InlineData("/outside.yaml")]
    [InlineData(@"C:\outside.yaml")]
    public void A_path_that_leaves_the_archive_is_refused(string path) => AssertRefused(Zip([(path, [])]), "leads out of the archive");

    [Fact]
    public void A_link_that_leaves_the_folder_is_refused()
    {
        using var folder = new TempFolder();
        File.WriteAllText(folder.File("outside.yaml"), "");
        File.CreateSymbolicLink(Path.Combine(bundle.WriteTo(folder.File("export")), "charts/link.yaml"), folder.File("outside.yaml"));
        Assert.Contains("leads out of the folder", Assert.Throws<BundleException>(() => BundleSource.Open(folder.File("export"))).Message);
    }

    [Fact]
    public void Folders_that_are_too_deep_are_refused_and_not_skipped()
    {
        using var folder = new TempFolder();
        Directory.CreateDirectory(Path.Combine([bundle.WriteTo(folder.File("export")), .. Enumerable.Repeat("deeper", 17)]));
        Assert.Contains("more than 16 deep", Assert.Throws<BundleException>(() => BundleSource.Open(folder.File("export"))).Message);
    }

    [Fact]
    public void What_is_too_large_too_deep_or_multiplies_is_refused()
    {
        var laughs = string.Concat(
            Enumerable.Range(1, 30).Select(level => $"k{level}: &k{level} [*k{level - 1}, *k{level - 1}, *k{level - 1}]\n"));
        AssertRefused(Zip([("charts/a.yaml", Encoding.UTF8.GetBytes($"k0: &k0 lol\n{laughs}"))]), "Aliases would grow the file");
        AssertRefused(Zip([("charts/a.yaml", "k: &k [*k]"u8.ToArray())]), "names no complete value");
        AssertRefused(Zip([("charts/a.yaml", Encoding.UTF8.GetBytes("k: " + new string('[', 100_000)))]), "charts/a.yaml: Line 1");
        AssertRefused(Zip([("charts/a.yaml", new byte[BundleLimits.FileBytes + 1])]), "larger than 16 MB");
        AssertRefused(
            Zip(Enumerable.Range(0, 9).Select(n => ($"charts/{n}.yaml", new byte[BundleLimits.FileBytes]))), "unpacks to more than 128 MB");
    }

    [Fact]
    public void Every_faulty_file_is_named_with_its_cause()
    {
        bundle.Change(FileOfA, "slice_name: A", "slice_name: [A")
            .Change(FileOfB, "dataset_uuid:", "dataset:")
            .Change(DatasetFile, "1.0.0", "2.0.0");
        bundle.WithOwnFiles()
            .Change("oriel/row_rules/north.yaml", "roles:", "role:")
            .Change("oriel/macros/half.jinja", "{% endmacro %}", "");
        var problems = Assert.Throws<BundleException>(() => Read(bundle.Zip())).Problems.ToDictionary(
            problem => problem.File, problem => problem.Message);

        Assert.Equal(5, problems.Count);
        Assert.StartsWith("Line ", problems[FileOfA]);
        Assert.StartsWith("'dataset_uuid' is missing", problems[FileOfB]);
        Assert.Contains("version 2.0.0", problems[DatasetFile]);
        Assert.Contains("no key named 'role'", problems["oriel/row_rules/north.yaml"]);
        Assert.Contains("endmacro", problems["oriel/macros/half.jinja"]);
    }

    [Fact]
    public void A_stray_byte_spoils_no_other_letter_and_Pythons_NaN_is_null()
    {
        var notes = new List<BundleNote>();
        Assert.Equal("Sië Gâtü é", TextFiles.Decode("a.yaml", [.. "Sië Gâtü "u8, 0xE9], notes));
        Assert.Single(notes);
        Assert.Equal("""{"a":[null,null],"b":"\"NaN"}""", Nodes.ParseStrictly("""{"a": [NaN, -Infinity], "b": "\"NaN"}""")!.ToText());
    }

    [Fact]
    public void What_is_no_export_is_called_so()
    {
        AssertRefused([], "not a Superset export");
        AssertRefused("city,amount"u8.ToArray(), "not a Superset export");
        AssertRefused("{}"u8.ToArray(), "nothing to import");
        AssertRefused(bundle.Zip()[..500], "damaged");
    }

    [Fact]
    public void Any_text_comes_back_from_written_yaml_as_it_was() => Seeded.ForTexts(
        ["a", " ", "\n", "\r", "\t", ":", "#", "-", "'", "\"", "\\", "{{", "yes", "null", "~", "1", ".", "e+3", "_", "é", "😀", "\u0085", "\u2028", "*", "&", "|", "<<", "---"],
        5_000,
        text =>
        {
            var document = new JsonObject { [text] = new JsonArray(text, new JsonObject { ["k"] = text }) };
            Assert.Equal(document.ToJsonString(), new YamlReader().Read("a.yaml", YamlWriter.Write(document))!.ToJsonString());
        });

    [Fact]
    public void Yaml_is_read_as_Superset_writes_it()
    {
        var read = new YamlReader()
            .Read("a.yaml", "a: &a {on: yes, big: 9007199254740993, day: 2024-05-15, small: 1.0e-07}\nb: {<<: *a, big: ~}")!;
        Assert.Equal("""{"on":true,"big":9007199254740993,"day":"2024-05-15","small":1.0e-07}""", read["a"]!.ToJsonString());
        Assert.Equal("""{"on":true,"big":null,"day":"2024-05-15","small":1.0e-07}""", read["b"]!.ToJsonString());
    }

    private static Bundle Read(byte[] file)
    {
        using var source = BundleSource.Open(new MemoryStream(file), "export.zip");
        return BundleReader.Read(source);
    }

    private static List<string> Contents(Bundle read) => [.. read.Assets.Select(asset => $"{asset.Path} {asset.Content.ToJsonString()}")];

    private static void AssertRefused(byte[] file, string cause) =>
        Assert.Contains(cause, Assert.Throws<BundleException>(() => Read(file)).Message);
}
