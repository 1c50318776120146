using System.Text.Json;
using Oriel.Server.Store;
using Oriel.Server.Tests.Support;

namespace Oriel.Server.Tests.Rest;

public sealed class DashboardTests(TestServer server)
{
    [Fact]
    public async Task A_save_over_a_newer_one_is_refused_and_can_be_saved_as_a_copy()
    {
        var slug = TestServer.Unique("q3");
        var created = await server.Admin.PostJsonAsync("dashboard/", new { dashboard_title = "Sales", slug = $" {slug} r!e " }, 201);
        var path = $"dashboard/{created.Int("id")}";

        var saved = await server.Admin.PutJsonAsync(path, new { css = "a {}", version = created.Int("version") });
        var refused = await server.Admin.PutJsonAsync(path, new { dashboard_title = "Mine", version = created.Int("version") }, 409);
        var copy = await server.Admin.PostJsonAsync($"{path}/copy/", new { dashboard_title = "Mine", json_metadata = "{}" });

        Assert.Equal("""{"css":"a {}","version":1}""", saved["result"]!.ToJsonString());
        Assert.Equal(2, saved.Int("version"));
        Assert.StartsWith("Admin has saved this", refused.Text("message"), StringComparison.Ordinal);
        Assert.Equal("Sales", (await server.Admin.GetJsonAsync($"dashboard/{slug}-re")).Text("result.dashboard_title"));
        Assert.Equal(
            ("Mine", null, "a {}"), server.Catalog.Dashboards[copy.Int("result.id")] is var row ? (row.Title, row.Slug, row.Css) : default);
        await server.Admin.PostJsonAsync("dashboard", new { slug = $"{slug}-re" }, 422);
        await server.Admin.PutJsonAsync(path, new { slug = "12" }, 422);
        await server.Admin.PutJsonAsync(path, new { json_metadata = "{" }, 400);
    }

    [Fact]
    public async Task Of_saves_from_the_same_version_exactly_one_wins()
    {
        var dashboard = await server.AddDashboardAsync([]);

        var answers = await Task.WhenAll(Enumerable.Range(0, 8).Select(number =>
            server.Admin.PutAsync($"dashboard/{dashboard.Id}", JsonCalls.Body(new { dashboard_title = $"t{number}", version = 1 }))));

        Assert.Equal([200, 409, 409, 409, 409, 409, 409, 409], answers.Select(answer => (int)answer.StatusCode).Order());
    }

    [Fact]
    public async Task Charts_and_layout_stay_in_step()
    {
        var dataset = await DatasetAsync();
        var (kept, dropped) = (await server.AddChartAsync(dataset, "pie", "{}"), await server.AddChartAsync(dataset, "pie", "{}"));
        var dashboard = await server.AddDashboardAsync(
            [kept, dropped], new { expanded_slices = new Dictionary<int, bool> { [kept.Id] = true } });
        DashboardEntity Stored() => server.Catalog.Dashboards[dashboard.Id];

        var linked = await server.Admin.PostJsonAsync(
            "chart/",
            new { slice_name = "New", datasource_id = dataset.Id, datasource_type = "table", dashboards = new[] { dashboard.Id } },
            201);
        Assert.Equal([kept.Id, dropped.Id, linked.Int("id")], Stored().ChartIds);

        Assert.Equal(
            "Deleted 2 charts", (await server.Admin.DeleteJsonAsync($"chart/?q=!({dropped.Id},{linked.Int("id")})")).Text("message"));
        Assert.Equal([kept.Id], Stored().ChartIds);
        Assert.DoesNotContain($"\"CHART-{dropped.Id}\"", Stored().PositionJson, StringComparison.Ordinal);

        var copied = await server.Admin.PostJsonAsync($"dashboard/{dashboard.Id}/copy", new { duplicate_slices = true });
        var copy = server.Catalog.Dashboards[copied.Int("result.id")];
        var twin = Assert.Single(copy.ChartIds);
        Assert.NotEqual(kept.Id, twin);
        Assert.Contains($"\"chartId\":{twin}", copy.PositionJson, StringComparison.Ordinal);
        Assert.Contains($"\"{twin}\":true", copy.JsonMetadata, StringComparison.Ordinal);

        await server.Admin.PutJsonAsync($"dashboard/{dashboard.Id}", new { json_metadata = $$"""{"positions": {{copy.PositionJson}}}""" });
        Assert.Equal([twin], Stored().ChartIds);
        Assert.Equal("{}", Stored().JsonMetadata);
    }

    [Fact]
    public async Task Only_owners_change_things_and_others_drafts_stay_out_of_lists()
    {
        var (ann, bob) = (server.ClientFor(await server.AddUserAsync("Alpha")), await server.AddUserAsync("Alpha"));
        var title = TestServer.Unique("Draft");
        var id = (await ann.PostJsonAsync("dashboard", new { dashboard_title = title }, 201)).Int("id");
        var search = $"dashboard/?q=(filters:!((col:dashboard_title,opr:eq,value:{title})))";

        Assert.Equal(0, (await server.ClientFor(bob).GetJsonAsync(search)).Int("count"));
        await server.ClientFor(bob).PutJsonAsync($"dashboard/{id}", new { owners = new[] { bob.Id } }, 403);
        await ann.PutJsonAsync($"dashboard/{id}", new { owners = new[] { bob.Id } });

        Assert.Equal(2, (await server.ClientFor(bob).GetJsonAsync(search)).At("result.0.owners")!.AsArray().Count);
        await server.ClientFor(bob).DeleteJsonAsync($"dashboard/{id}");
    }

    [Fact]
    public async Task Nobody_shares_data_that_they_cannot_read()
    {
        var (open, closed) = (await DatasetAsync(), await DatasetAsync());
        var mixed = await server.AddDashboardAsync(
            [await server.AddChartAsync(open, "pie", "{}"), await server.AddChartAsync(closed, "pie", "{}")]);
        var role = await server.AddRoleAsync(open);
        var gamma = server.ClientFor(await server.AddUserAsync("Gamma", role.Name));
        var filter = new { native_filter_configuration = new[] { new { targets = new[] { new { datasetId = $"{closed.Id}" } } } } };

        await gamma.PostJsonAsync("chart", new { slice_name = "x", datasource_id = closed.Id }, 422);
        await gamma.PostJsonAsync("dashboard", new { position_json = mixed.PositionJson }, 422);
        await gamma.PostJsonAsync("dashboard", new { json_metadata = JsonSerializer.Serialize(filter) }, 422);
        await gamma.PostJsonAsync($"dashboard/{mixed.Id}/copy", new { duplicate_slices = true }, 422);

        var copy = $"dashboard/{(await gamma.PostJsonAsync($"dashboard/{mixed.Id}/copy", "{}")).Int("result.id")}";
        await gamma.PutJsonAsync(copy, new { roles = new[] { role.Id } });
        await gamma.PutJsonAsync(copy, new { published = true }, 422);
        Assert.Single((await gamma.GetJsonAsync($"{copy}/charts"))["result"]!.AsArray());
    }

    [Fact]
    public async Task An_old_version_comes_back_without_its_sharing()
    {
        var chart = await server.AddChartAsync(await DatasetAsync(), "pie", "{}");
        var dashboard = await server.AddDashboardAsync([chart]);
        var path = $"dashboard/{dashboard.Id}";
        await server.Admin.PutJsonAsync(path, new { dashboard_title = "Spoilt", published = false, position_json = """{"ROOT_ID": {}}""" });
        await server.Admin.PutJsonAsync($"chart/{chart.Id}", new { viz_type = "table" });
        await server.Admin.PutJsonAsync($"dataset/{chart.DatasetId}", """{"metrics": []}""");

        var versions = await server.Admin.GetJsonAsync($"{path}/versions");
        foreach (var item in new[] { path, $"chart/{chart.Id}", $"dataset/{chart.DatasetId}" })
        {
            await server.Admin.PostJsonAsync($"{item}/versions/1/restore", null);
        }

        Assert.Equal(["Spoilt", dashboard.Title], versions.Pluck("result", "name"));
        Assert.Equal("""["title","layout","published","charts"]""", versions.At("result.0.changes")!.ToJsonString());
        var restored = server.Catalog.Dashboards[dashboard.Id];
        Assert.Equal(
            (dashboard.Title, chart.Id, false, 3), (restored.Title, restored.ChartIds.Single(), restored.Published, restored.Version));
        Assert.Equal("pie", server.Catalog.Charts[chart.Id].VizType);
        Assert.Single(server.Catalog.Datasets[chart.DatasetId].Metrics);
        await server.Admin.PostJsonAsync($"{path}/versions/9/restore", null, 404);
    }

    [Fact]
    public async Task Stars_recent_items_and_search_show_only_what_the_user_may_open()
    {
        var (open, closed) = (await DatasetAsync(), await DatasetAsync());
        var word = TestServer.Unique("zebra") + "x";
        var mine = await server.AddAsync(new ChartEntity { Name = $"Café {word}", DatasetId = open.Id });
        var hidden = await server.AddAsync(new ChartEntity { Name = $"Cafe {word}", DatasetId = closed.Id });
        var role = await server.AddRoleAsync(open);
        var gamma = server.ClientFor(await server.AddUserAsync("Gamma", role.Name));

        await gamma.PostJsonAsync($"chart/{mine.Id}/favorites/", null);
        await gamma.PostJsonAsync($"chart/{hidden.Id}/favorites/", null, 404);
        await gamma.PostJsonAsync("me/recent", new { kind = "chart", id = mine.Id });
        await gamma.PostJsonAsync("me/recent", new { kind = "dataset", id = open.Id });

        Assert.Equal([mine.Name], (await gamma.GetJsonAsync($"search?text={word} CAFE")).Pluck("result", "title"));
        Assert.Equal(["dataset", "chart"], (await gamma.GetJsonAsync("me/recent")).Pluck("result", "kind"));
        Assert.Equal(
            ["true", "false"], (await gamma.GetJsonAsync($"chart/favorite_status/?q=!({mine.Id},{hidden.Id})")).Pluck("result", "value"));
        Assert.Equal(1, (await gamma.GetJsonAsync("chart/?q=(filters:!((col:id,opr:chart_is_favorite,value:!t)))")).Int("count"));

        await server.Admin.PutJsonAsync($"security/roles/{role.Id}", """{"grants": []}""");
        Assert.Empty((await gamma.GetJsonAsync("me/favorites"))["result"]!.AsArray());
    }

    private async Task<DatasetEntity> DatasetAsync() =>
        await server.AddDatasetAsync(await server.AddDatabaseAsync("sqlite://"), "t", "a TEXT");
}
