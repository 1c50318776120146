using Oriel.Jinja;
using Oriel.Queries.Model;
using Oriel.Queries.Templating;
using Oriel.Server.Access;
using Oriel.Server.Data;
using Oriel.Server.Hosting;
using Oriel.Server.Routing;
using Oriel.Sql;

namespace Oriel.Server.SqlLab;

/// <summary>What a script renders to, for showing beside the editor.</summary>
internal sealed class PreviewRoutes : IFeature
{
    private const int MaxValuesShown = 500;

    public void MapRoutes(RouteTable routes) => routes.Group("/api/v1/sqllab", Allow.With(Permission.SqlLab))
        .MapPost("/render", RenderAsync)
        .WithBodyLimit(LabRoutes.MaxBody).Summary("Renders a script without running it, and says what came from a viewer.");

    private static async Task<LabPreview> RenderAsync(LabRequest request, Viewer viewer, Sources sources, CancellationToken ct)
    {
        var script = await LabScript.OpenAsync(request, viewer, sources, isPreview: true, ct);
        try
        {
            var sql = await script.RenderAsync(ct);
            var templates = script.Templates!;
            var landings = sql.Landings.Where(landing => landing.Place != LandingPlace.Statement).Take(MaxValuesShown).ToList();
            var names = landings.Where(landing => landing.IsName)
                .Select(landing => new TemplateNote(Describe(landing), landing.PrintedAt));
            var notes = templates.Notes.Concat(names).Concat(TemplateLint.Notes(request.Sql, templates.Context.Templates));
            return new LabPreview(sql.Sql, [.. templates.ColumnsAsked])
            {
                Values = landings.ConvertAll(landing => new LabMark(landing.Start, landing.Start + landing.Length, Describe(landing))),
                Warnings = [.. notes.Select(note => Mark(note.Message, note.Location)).Distinct()],
            };
        }
        catch (QueryException fault)
        {
            return new LabPreview(null, [.. script.Templates?.ColumnsAsked ?? []])
            {
                Error = Mark(fault.MessageWithHint, (fault.InnerException as TemplateException)?.Location),
            };
        }

        // A place in a macro file or in a metric is not a place in the editor.
        LabMark Mark(string message, SourceLocation? place) =>
            place?.IsIn(request.Sql) is true ? new(place.Offset, place.Offset + place.Length, message) : new(null, null, message);
    }

    private static string Describe(Landing landing) =>
        $"The value from {landing.Origin.Description} stands {Explanation.Describe(landing.Place)}.";
}

/// <param name="Sql">Without row rules. Null if it cannot be rendered.</param>
/// <param name="FiltersRead">The columns whose filters the template asks for.</param>
internal sealed record LabPreview(string? Sql, IReadOnlyList<string> FiltersRead)
{
    /// <summary>The parts of the rendered SQL that came from a viewer.</summary>
    public IReadOnlyList<LabMark> Values { get; init; } = [];

    /// <summary>Placed in the template, as is the error.</summary>
    public IReadOnlyList<LabMark> Warnings { get; init; } = [];

    public LabMark? Error { get; init; }
}

/// <summary>Offsets count UTF-16 units.</summary>
internal sealed record LabMark(int? From, int? To, string Message);
