using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using System.Xml.Linq;

namespace Oriel.Server.Tests.Architecture;

public sealed class DependencyTests
{
    private static readonly Dictionary<string, string[]> Design = new()
    {
        ["Oriel.Jinja"] = [],
        ["Oriel.Sql"] = ["Oriel.Jinja"],
        ["Oriel.Queries"] = ["Oriel.Sql"],
        ["Oriel.Dashboards"] = ["Oriel.Queries"],
        ["Oriel.Engine"] = ["Oriel.Queries"],
        ["Oriel.Server"] = ["Oriel.Dashboards", "Oriel.Engine"],
        ["Oriel.Cli"] = ["Oriel.Server"],
    };

    [Fact]
    public void Projects_refer_to_each_other_only_as_designed()
    {
        var actual = Directory.GetFiles(Repository.PathOf("src"), "*.csproj", SearchOption.AllDirectories).ToDictionary(
            path => Path.GetFileNameWithoutExtension(path),
            path => Includes(path, "ProjectReference").Select(reference => Path.GetFileNameWithoutExtension(reference)).Order().ToArray());

        Assert.Equal(Design, actual);
    }

    [Fact]
    public void The_template_language_needs_no_package()
    {
        Assert.Empty(Includes(Repository.PathOf("src", "Oriel.Jinja", "Oriel.Jinja.csproj"), "PackageReference"));
    }

    [Theory]
    [InlineData("Oriel.Jinja")]
    [InlineData("Oriel.Sql")]
    [InlineData("Oriel.Queries")]
    [InlineData("Oriel.Dashboards")]
    public void The_pure_projects_reach_no_file_socket_or_database(string project)
    {
        string[] forbidden =
            ["System.IO.File", "System.IO.Directory", "System.Net.Http", "System.Net.Sockets", "System.Data", "Microsoft.AspNetCore"];

        Assert.DoesNotContain(TypesUsedBy(project), type => forbidden.Any(prefix => type.StartsWith(prefix, StringComparison.Ordinal)));
    }

    [Fact]
    public void The_server_reaches_users_databases_only_through_the_engine()
    {
        // Oriel's own store, and loading files into its embedded DuckDB, answer no viewer's query.
        string[] own = ["Store/", "Uploads/", "Data/EmbeddedData.cs"];
        string[] connections = ["DuckDBConnection", "NpgsqlConnection", "MySqlConnection", "SqliteConnection", "SqlConnection"];
        var server = Repository.PathOf("src/Oriel.Server");

        Assert.Empty(
            from file in Directory.EnumerateFiles(server, "*.cs", SearchOption.AllDirectories)
            let name = Path.GetRelativePath(server, file).Replace('\\', '/')
            where !own.Any(name.StartsWith) && connections.Any(File.ReadAllText(file).Contains)
            select name);
    }

    private static IEnumerable<string> Includes(string project, string element) =>
        XDocument.Load(project).Descendants(element).Select(item => item.Attribute("Include")!.Value);

    private static List<string> TypesUsedBy(string project)
    {
        using var file = new PEReader(File.OpenRead(Assembly.Load(project).Location));
        var metadata = file.GetMetadataReader();
        return metadata.TypeReferences.Select(metadata.GetTypeReference)
            .Select(type => $"{metadata.GetString(type.Namespace)}.{metadata.GetString(type.Name)}")
            .ToList();
    }
}
