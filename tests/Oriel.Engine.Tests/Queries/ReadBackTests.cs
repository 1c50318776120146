using Oriel.Queries.Datasets;
using Oriel.Queries.Model;
using Oriel.Queries.Templating;

namespace Oriel.Engine.Tests.Queries;

/// <summary>Whatever a viewer sends, a real database reads back exactly that, or the template is refused.</summary>
/// <param name="own">Idioms that only this database has.</param>
public abstract class ReadBackTests(TestDatabase database, params string[] own)
{
    private static readonly string[] Pieces =
    [
        "'", "''", "\\", "\\'", "\"", "`", "--", "/*", "*/", "#", ";", "$$", "$t$", "\n", "\r", "\t", " ", "%", "%s", "{}", "{{ 1 }}", "?",
        ":a", "@a", "$1", "a", "E", "0", ",", ")", "]", "é", "ʼ", "😀", "\u001a", "\u2028", " OR 1=1", "\\x27", "\\u0027",
    ];

    // Each is an expression whose value is v.
    private static readonly string[] Idioms =
    [
        "'{{ v }}'", "{{ filter_values('c')|where_in }}", "{{ \"'\" + \"','\".join(filter_values('c')) + \"'\" }}", "{{ \"'%s'\" % v }}",
        "{{ \"'{}'\".format(v) }}", "'{{ v|replace(\"'\", \"''\") }}'", "'{{ v.split(',')|join(',') }}'", "'{{ v[:2] ~ v[2:] }}'",
        "'{% for ch in v %}{{ ch }}{% endfor %}'", "{{ quote(v|reverse|reverse) }}", "{% set b %}'{{ v }}'{% endset %}{{ b }}",
        "{{ ([v]|string)[1:-1] }}", "'{{ get_filters('c')[0].escaped_val[0] }}'", "'{{ {v: 1}|first }}'",
        "/* {{ v }} */ '{{ v }}' -- {{ v }}\n",
    ];

    [Fact]
    public async Task A_database_reads_back_the_value()
    {
        var random = new Random(3);
        var refused = new List<string>();
        for (var round = 0; round < 150; round++)
        {
            var value = string.Concat(Enumerable.Range(0, random.Next(1, 7)).Select(_ => random.Pick(Pieces)));
            var accepted = Idioms.Concat(own).Select(idiom => Render(idiom, value)).OfType<string>().ToList();
            var table = await database.RunAsync($"SELECT {string.Join(", ", accepted.Select((sql, index) => $"{sql} AS c{index}"))}");
            Assert.Equal(accepted.Select(object? (_) => value), Assert.Single(table.Rows));
        }

        // Only dollar quotes have values that they cannot hold.
        Assert.All(refused, idiom => Assert.StartsWith("$", idiom));

        string? Render(string idiom, string value)
        {
            var query = new Query { Filters = [new("c", FilterOperator.In, new object[] { value })] };
            try
            {
                return new QueryTemplates(new Dataset(0, ""), query, database.Context, default)
                    .Render("{% macro quote(x) %}'{{ x }}'{% endmacro %}{% set v = filter_values('c')[0] %}" + idiom + " ", "the test").Sql;
            }
            catch (QueryException)
            {
                refused.Add(idiom);
                return null;
            }
        }
    }

    public sealed class OnDuckDb(TestDatabase.DuckDb database)
        : ReadBackTests(database, "$t${{ v }}$t$"), IClassFixture<TestDatabase.DuckDb>;

    public sealed class OnSqlite(TestDatabase.Sqlite database) : ReadBackTests(database), IClassFixture<TestDatabase.Sqlite>;

    public sealed class OnPostgres(TestDatabase.Postgres database)
        : ReadBackTests(database, "$t${{ v }}$t$", "$${{ v }}$$", "E'{{ v }}'"), IClassFixture<TestDatabase.Postgres>;

    public sealed class OnMariaDb(TestDatabase.MariaDb database)
        : ReadBackTests(database, "\"{{ v }}\"", "'{{ v }}' # {{ v }}\n"), IClassFixture<TestDatabase.MariaDb>;
}
