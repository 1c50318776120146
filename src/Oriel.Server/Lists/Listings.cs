using Oriel.Server.Rest;
using Oriel.Server.Store;

namespace Oriel.Server.Lists;

/// <summary>The columns and the <c>related</c> lists that resources have in common.</summary>
internal static class Listings
{
    public static Listing<T> OfRows<T>(string title)
        where T : CatalogEntity => new Listing<T>(title, row => row.Id)
        .Text("uuid", row => row.Uuid.ToString())
        .Time("created_on", row => row.CreatedOn)
        .Time("changed_on", row => row.ChangedOn)
        .Time("changed_on_delta_humanized", row => row.ChangedOn)
        .ToOne("created_by", row => row.CreatedById)
        .ToOne("changed_by", row => row.ChangedById)
        .Column("created_by.first_name", ListColumnKind.Text, (row, catalog) => catalog.Users.Find(row.CreatedById)?.FirstName)
        .Column("changed_by.first_name", ListColumnKind.Text, (row, catalog) => catalog.Users.Find(row.ChangedById)?.FirstName);

    public static Listing<T> OfAssets<T>(string title)
        where T : AssetEntity => OfRows<T>(title)
        .ToMany("owners", asset => asset.OwnerIds)
        .Flag("is_managed_externally", asset => asset.IsManagedExternally);

    /// <summary>Superset's filters on who made a chart or a dashboard. As there, "created by me" includes the last change.</summary>
    public static Listing<T> ByCreator<T>(this Listing<T> listing, string kind)
        where T : CatalogEntity => listing
        .Switch("created_by", $"{kind}_has_created_by", _ => row => row.CreatedById is not null)
        .Filter("created_by", $"{kind}_created_by_me", (_, caller) =>
            row => row.CreatedById == caller.Viewer.User!.Id || row.ChangedById == caller.Viewer.User.Id);

    /// <summary>The choices for a relation's field.</summary>
    /// <param name="fields">The relations that the resource has.</param>
    public static CountOf<RelatedItem> Related(string field, ListCaller caller, params string[] fields)
    {
        var (viewer, catalog) = (caller.Viewer, caller.Viewer.Catalog);
        IEnumerable<(int Id, string Text, string Alias)> choices = (fields.Contains(field) ? field : "") switch
        {
            "owners" or "created_by" or "changed_by" =>
                catalog.Users.Where(user => user.Active).Select(user => (user.Id, user.DisplayName, user.Username)),
            "roles" => catalog.Roles.Select(role => (role.Id, role.Name, "")),
            "database" => catalog.Databases.Where(viewer.CanSee).Select(database => (database.Id, database.Name, "")),
            "dashboards" => catalog.Dashboards.Where(viewer.IsListed).Select(dashboard => (dashboard.Id, dashboard.Title, "")),
            "tables" => catalog.Datasets.Where(viewer.CanRead).Select(dataset => (dataset.Id, dataset.QualifiedName, "")),
            _ => throw ApiException.NotFound(),
        };
        var words = new SearchWords(caller.Query.Filter ?? "");
        var matches = choices.Where(choice => words.AllIn(choice.Text, choice.Alias))
            .Select(choice => new RelatedItem(choice.Id, choice.Text))
            .OrderBy(item => item.Text, StringComparer.InvariantCultureIgnoreCase)
            .ToList();
        return new(matches.Count, caller.Query.PageOf(matches));
    }
}

internal sealed record RelatedItem(int Value, string Text);
