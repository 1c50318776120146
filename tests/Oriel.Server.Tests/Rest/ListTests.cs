using System.Text.Json;
using CsCheck;
using Oriel.Server.Rest;
using Oriel.Server.Tests.Support;

namespace Oriel.Server.Tests.Rest;

public sealed class ListTests(TestServer server)
{
    [Theory]
    [InlineData("(a:1,b:x)", """{"a":1,"b":"x"}""")]
    [InlineData("!(!t,!f,!n,-1.5e3,'',1a)", """[true,false,null,-1.5e3,"","1a"]""")]
    [InlineData("('a b':'it!'s !! (ok)')", """{"a b":"it's ! (ok)"}""")]
    [InlineData("""{"page": 2}""", """{"page":2}""")]
    public void Rison_reads_as_json(string rison, string json) =>
        Assert.True(JsonElement.DeepEquals(JsonElement.Parse(json), Rison.Parse(rison)));

    [Fact]
    public void Any_text_is_read_or_refused_with_400() => Gen.String[Gen.Char["()!':,tfn1a {\"\\"], 0, 14].Sample(
        text =>
            Assert.True(Record.Exception(() => Rison.Parse(text)) is null or ApiException { Status: 400 }),
            seed: "0000000000001",
            iter: 3000,
            threads: 1);

    [Fact]
    public async Task A_list_is_filtered_ordered_and_paged()
    {
        var database = await server.AddDatabaseAsync("sqlite://");
        foreach (var name in new[] { "b sales", "A sales", "c costs" })
        {
            await server.AddDatasetAsync(database, name, "a TEXT");
        }

        async Task<string> NamesAsync(string filter, string rest = "order_column:table_name") => string.Join('|', (await server.Admin
            .GetJsonAsync($"dataset/?q=(filters:!((col:database,opr:rel_o_m,value:{database.Id}){filter}),{rest})")).Pluck("result", "table_name"));

        Assert.Equal("A sales|b sales|c costs", await NamesAsync(""));
        Assert.Equal("b sales", await NamesAsync(",(col:table_name,opr:eq,value:'b sales')"));
        Assert.Equal("A sales|b sales", await NamesAsync(",(col:table_name,opr:ew,value:SALES)"));
        Assert.Equal("c costs", await NamesAsync(",(col:table_name,opr:nct,value:sales)"));
        Assert.Equal("", await NamesAsync(",(col:sql,opr:dataset_is_null_or_empty,value:!f)"));
        Assert.Equal("c costs|A sales", await NamesAsync("", "order_column:changed_on_delta_humanized,order_direction:desc,page_size:2"));
        Assert.Equal("c costs", await NamesAsync("", "page:1,page_size:2"));
        Assert.Equal("", await NamesAsync("", "page:2147483647,page_size:-1"));

        var narrow = await server.Admin.GetJsonAsync(
            $"dataset?q=(filters:!((col:database,opr:eq,value:{database.Id})),columns:!(table_name,database.id),keys:!(none),page_size:1)");
        Assert.Equal(3, narrow.Int("count"));
        Assert.Equal(["count", "ids", "result"], narrow.AsObject().Select(member => member.Key));
        Assert.Equal($$$"""{"table_name":"b sales","database":{"id":{{{database.Id}}}}}""", narrow.At("result.0")!.ToJsonString());
    }

    [Theory]
    [InlineData("(page:", "Not a valid rison/json argument")]
    [InlineData("(page:x)", "Not a valid rison schema")]
    [InlineData("(filters:!((col:password_hash,opr:sw,value:A)))", "not allowed to filter")]
    [InlineData("(filters:!((col:active,opr:ct,value:A)))", "not allowed on column")]
    [InlineData("(filters:!((col:id,opr:eq,value:x)))", "does not suit")]
    [InlineData("(order_column:stamp)", "Invalid order by column")]
    public async Task A_bad_query_is_told_why(string query, string message) =>
        Assert.Contains(
            message, (await server.Admin.GetJsonAsync($"security/users/?q={query}", 400)).Text("message"), StringComparison.Ordinal);

    [Theory]
    [InlineData("database")]
    [InlineData("dataset")]
    [InlineData("chart")]
    [InlineData("dashboard")]
    [InlineData("rowlevelsecurity")]
    [InlineData("security/users")]
    [InlineData("security/roles")]
    public async Task Every_resource_answers_the_calls_that_sync_tools_start_with(string resource)
    {
        var page = await server.Admin.GetJsonAsync(
            $"{resource}/?q=(filters:!(),order_column:changed_on_delta_humanized,order_direction:desc,page:99,page_size:100)");
        var info = await server.Admin.GetJsonAsync($"{resource}/_info?q=(keys:!(edit_columns))");

        Assert.Empty(page["result"]!.AsArray());
        Assert.NotEmpty(Assert.Single(info.AsObject()).Value!.AsArray());
    }
}
