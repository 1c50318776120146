using System.Text.Json;
using System.Text.RegularExpressions;
using Oriel.Jinja.Values;
using Oriel.Testing.Templates;

namespace Oriel.Jinja.Tests;

/// <summary>Oriel gives the text that Jinja2 gives, and fails where it fails.</summary>
public class AgreementTests
{
    private static readonly TemplateEnvironment Environment = new();
    private static readonly string Folder = Repository.PathOf("tests", "Oriel.Jinja.Tests", "Fixtures");

    // Set ORIEL_TEMPLATE_ROUNDS for a longer search.
    private static readonly int Rounds = int.TryParse(System.Environment.GetEnvironmentVariable("ORIEL_TEMPLATE_ROUNDS"), out var count)
        ? count
        : 2_000;

    [Theory]
    [InlineData("language")]
    [InlineData("filters")]
    [InlineData("methods")]
    public void Fixtures_render_alike(string name) => Assert.Equal("", Disagreements(Fixtures(name), shouldFail: false));

    [Fact]
    public void Faulty_fixtures_fail_in_both() => Assert.Equal("", Disagreements(Fixtures("errors"), shouldFail: true));

    [Fact]
    public void Generated_templates_render_alike()
    {
        var generator = new TemplateGenerator(seed: 1);
        var sources = Enumerable.Range(0, Rounds).Select(_ => generator.Next()).ToList();
        Assert.Empty(Differences(sources));
        Assert.InRange(sources.Count(source => Render(source, null).Error is null), Rounds / 2, Rounds - 1);
    }

    [Fact]
    public void Damaged_templates_fail_with_a_place_or_render()
    {
        var generator = new TemplateGenerator(seed: 2);
        Assert.All(Enumerable.Range(0, Rounds * 5).Select(_ => generator.NextDamaged()), source =>
            Assert.Matches(@"\A(line \d+, column \d+: |\z)", Render(source, null).Error ?? ""));
    }

    [Fact]
    public void The_fixtures_use_every_filter_and_test()
    {
        var all = string.Join('\n', Fixtures("filters"));
        Assert.All(Environment.Filters.Keys, name => Assert.Matches($@"\|{name}\b", all));
        Assert.All(Environment.Tests.Keys, name => Assert.Matches($@"is {Regex.Escape(name)}\b|'{Regex.Escape(name)}'", all));
    }

    [Fact]
    public void Every_name_of_Jinja2_exists()
    {
        const string Listing =
            "{{ 'abs attr batch capitalize center count d default dictsort e escape filesizeformat first float forceescape format "
            + "groupby indent int join last length list lower items map min max pprint random reject rejectattr replace reverse round safe select "
            + "selectattr slice sort string striptags sum title trim truncate unique upper urlencode urlize wordcount wordwrap xmlattr tojson'"
            + ".split()|reject('filter')|list }}";
        Assert.Equal("[]", Render(Listing, null).Text);
    }

    private static List<string> Fixtures(string name) => [.. File.ReadLines(Path.Combine(Folder, $"{name}.txt"))
        .Where(line => line != "" && !line.StartsWith("# ", StringComparison.Ordinal))
        .Select(line => line.Replace('⏎', '\n'))];

    private static string Disagreements(List<string> sources, bool shouldFail) => string.Join('\n', [
        .. Differences(sources),
        .. sources.Where(source => Render(source, null).Error is null == shouldFail)
        .Select(source => $"{source}\n  {Render(source, null)}"),
    ]);

    // Outside text must behave like any other, so each template is rendered both ways.
    private static List<string> Differences(List<string> sources)
    {
        var expected = Jinja2.Render(sources.Select(source => new Jinja2.Input(source, TemplateGenerator.Variables)));
        var differences = sources.Zip(
            expected, (source, theirs) => (source, theirs, ours: Render(source, null), marked: Render(source, new Origin("a test"))))
            .Where(each => each.ours.Text != each.theirs.Text || each.marked.Text != each.theirs.Text)
            .OrderBy(each => each.source.Length)
            .Select(
                each =>
                    $"{each.source}\n  Jinja2: {each.theirs.Text ?? each.theirs.Error}\n  Oriel:  {each.marked.Text ?? each.marked.Error}")
            .ToList();
        differences.Take(25).ToList().ForEach(difference => TestContext.Current.TestOutputHelper!.WriteLine(difference));
        return differences;
    }

    private static Jinja2.Outcome Render(string source, Origin? origin)
    {
        try
        {
            var variables = TemplateGenerator.Variables.EnumerateObject()
                .ToDictionary(each => each.Name, each => HostValues.Import(each.Value, origin));
            return new(Environment.Parse(source).Render(variables).Plain, null);
        }
        catch (TemplateException fault)
        {
            return new(null, $"{fault.Location}: {fault.Message}");
        }
        catch (Exception fault)
        {
            throw new InvalidOperationException($"A crash on {JsonSerializer.Serialize(source)}", fault);
        }
    }
}
