using Microsoft.AspNetCore.Http.HttpResults;
using Oriel.Server.Access;
using Oriel.Server.Hosting;
using Oriel.Server.Lists;
using Oriel.Server.Rest;
using Oriel.Server.Routing;
using Oriel.Server.Store;

namespace Oriel.Server.RowRules;

internal sealed class RowRuleRoutes : IFeature
{
    private static Listing<RowRuleEntity> Listing() => Listings.OfRows<RowRuleEntity>("Row Level Security Filter")
        .Text("name", rule => rule.Name)
        .Text("filter_type", rule => $"{rule.FilterType}")
        .Text("group_key", rule => rule.GroupKey)
        .Text("clause", rule => rule.Clause)
        .ToMany("tables", rule => rule.DatasetIds)
        .ToMany("roles", rule => rule.RoleIds);

    public void AddServices(IServiceCollection services) => services.AddSingleton<RowRuleCheck>();

    public void MapRoutes(RouteTable routes)
    {
        var rules = routes.Group("/api/v1/rowlevelsecurity", Allow.Admins);
        var reads = new ResourceReads<RowRuleEntity>(rules, "row rules", Listing);
        reads.MapList(Show).Summary("Lists the row rules.");
        reads.MapRelated("tables", "roles");
        reads.MapInfo<RowRuleRequest>(toWrite: null, "name", "filter_type", "clause", "tables", "roles");
        reads.MapItem(Show).Summary("A row rule.");
        rules.MapPost("", CreateAsync).Summary("Adds a row rule. It holds from the next request.");
        rules.MapPut("/{id:int}", UpdateAsync).Summary("Changes the given fields of a row rule.");
        rules.MapDeletes("rule", "rules", (ids, viewer, db) => db.DeleteAsync<RowRuleEntity>(viewer, ids)).Summary("Deletes a row rule.");
    }

    private static RowRuleRow Show(RowRuleEntity row, Viewer viewer) => new(row, viewer.Catalog);

    private static async Task<Created<Saved<RowRuleRequest>>> CreateAsync(
        RowRuleRequest request, Viewer viewer, OrielDb db, RowRuleCheck check, CancellationToken ct)
    {
        var draft = request.Create(viewer);
        await check.RunAsync(draft.Clause, viewer.Catalog.Datasets.FindAll(draft.DatasetIds), viewer, ct);
        return Writes.Created((await db.CreateAsync(viewer, request.Create)).Echo(request));
    }

    private static async Task<Saved<RowRuleRequest>> UpdateAsync(
        int id, RowRuleRequest request, Viewer viewer, OrielDb db, RowRuleCheck check, CancellationToken ct)
    {
        // Only what is new is checked, so that a rule whose table has changed can still be given to another role.
        var stored = viewer.Catalog.RowRules.Find(id) ?? throw ApiException.NotFound();
        var clause = Field.NullIfBlank(request.Clause) ?? stored.Clause;
        var untried = (request.Tables ?? stored.DatasetIds).Except(clause == stored.Clause ? stored.DatasetIds : []);
        await check.RunAsync(clause, viewer.Catalog.Datasets.FindAll(untried), viewer, ct);
        return (await db.UpdateAsync<RowRuleEntity>(viewer, id, request.Apply)).Echo(request);
    }
}

internal sealed record GuardedTable(int Id, string? Schema, string TableName);

internal sealed class RowRuleRow(RowRuleEntity rule, Catalog catalog) : RowView(rule, catalog)
{
    public string Name => rule.Name;

    public string? Description => rule.Description;

    public RowRuleType FilterType => rule.FilterType;

    public string Clause => rule.Clause;

    public string? GroupKey => rule.GroupKey;

    public IReadOnlyList<GuardedTable> Tables { get; } =
        [.. catalog.Datasets.FindAll(rule.DatasetIds).Select(dataset => new GuardedTable(dataset.Id, dataset.Schema, dataset.Name))];

    public IReadOnlyList<Named> Roles { get; } = Named.Roles(catalog, rule.RoleIds);
}
