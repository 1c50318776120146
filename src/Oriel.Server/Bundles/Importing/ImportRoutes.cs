using Oriel.Server.Access;
using Oriel.Server.Bundles.Checking;
using Oriel.Server.Bundles.Format;
using Oriel.Server.Rest;
using Oriel.Server.Routing;
using Oriel.Server.Templates;

namespace Oriel.Server.Bundles.Importing;

internal static class ImportRoutes
{
    private static readonly (string Resource, AssetKind? Kind, string Type, Permission Needs)[] Resources =
    [
        ("database", AssetKind.Database, "Database", Permission.WriteDatabases),
        ("dataset", AssetKind.Dataset, "SqlaTable", Permission.WriteDatasets),
        ("chart", AssetKind.Chart, "Slice", Permission.WriteCharts),
        ("dashboard", AssetKind.Dashboard, "Dashboard", Permission.WriteDashboards),
        ("saved_query", AssetKind.SavedQuery, "SavedQuery", Permission.SqlLab),
        ("assets", null, "assets", Permission.Import),
    ];

    public static void Map(RouteTable routes)
    {
        foreach (var (resource, kind, _, needs) in Resources)
        {
            Task<MessageResponse> ImportAsync(
                HttpRequest request, Viewer viewer, ImportRequests requests, BundleImporter importer, CancellationToken ct) =>
                requests.HandleAsync(request, form => ImportAsSupersetAsync(kind, request, form, viewer, importer, ct));

            routes.Group($"/api/v1/{resource}", Allow.With(needs)).MapPost("/import", ImportAsync).TakesBundle()
                .Summary(
                    kind is null ? "Imports all of an export." : $"Imports each {kind.Value.Noun()} of an export, with what it needs.");
        }

        routes.Group("/api/v1/assets", Allow.With(Permission.Import)).MapPost("/import/report", ImportWithReportAsync).TakesBundle()
            .Summary("Imports an export of any kind, or with dry_run only tries, and tells what changes and what will work.");
    }

    private static ApiRoute TakesBundle(this ApiRoute route) =>
        route.Accepts<ImportForm>("multipart/form-data").WithBodyLimit(BundleLimits.UploadBytes);

    private static async Task<MessageResponse> ImportAsSupersetAsync(
        AssetKind? kind, HttpRequest request, ImportForm form, Viewer viewer, BundleImporter importer, CancellationToken ct)
    {
        using var source = form.Open();
        var bundle = BundleReader.Read(source);
        var overwrite = form.Overwrite ?? kind is null;
        var options = form.ToOptions(viewer, request) with { RequirePasswords = true };
        if (kind is not { } own)
        {
            options = overwrite ? options : options with { Replace = AssetKinds.None, MustBeNew = [AssetKind.Dashboard, AssetKind.Chart] };
        }
        else
        {
            if (!bundle.Of(own).Any())
            {
                var instead = Array.Find(Resources, other => other.Type == bundle.Type && other.Kind != own).Resource ?? "assets";
                throw new BundleException("", $"The export holds no {own.Noun()}. Send it to /api/v1/{instead}/import/.");
            }

            // A dashboard that is replaced while its charts stay as they were is what people report as a fault in Superset.
            var replace = (form.OverwriteAll, own) switch
            {
                _ when !overwrite => AssetKinds.None,
                (true, _) => AssetKinds.All,
                (null, AssetKind.Dashboard) => new HashSet<AssetKind> { own, AssetKind.Chart, AssetKind.Embed },
                (_, AssetKind.Database) => new HashSet<AssetKind> { own, AssetKind.Routes },
                _ => new HashSet<AssetKind> { own },
            };
            (bundle, options) = (bundle.Reaching(own), options with { Replace = replace, MustBeNew = overwrite ? [] : [own] });
        }

        await importer.ImportAsync(source, bundle, options, ct);
        return MessageResponse.Ok;
    }

    private static Task<ImportReport> ImportWithReportAsync(
        HttpRequest request, Viewer viewer, ImportRequests requests, BundleImporter importer, TemplateEngines engines, CancellationToken ct) =>
        requests.HandleAsync(request, async form =>
        {
            using var source = form.Open();
            var replace =
                form.OverwriteAll == true ? AssetKinds.All : form.Overwrite == false ? AssetKinds.None : AssetKinds.AllButConnections;
            var options = form.ToOptions(viewer, request) with { Replace = replace };
            var result = await importer.ImportAsync(source, BundleReader.Read(source), options, ct);
            return ImportReport.Of(result, new BundleCheck(result, engines).Run(ct), isSaved: form.DryRun != true);
        });
}
