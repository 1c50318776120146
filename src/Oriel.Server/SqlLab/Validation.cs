using System.Text.Json;
using System.Text.RegularExpressions;
using Oriel.Engine.Drivers;
using Oriel.Jinja;
using Oriel.Queries.Model;
using Oriel.Server.Access;
using Oriel.Server.Data;
using Oriel.Server.Hosting;
using Oriel.Server.Rest;
using Oriel.Server.Routing;
using Oriel.Sql;
using Oriel.Sql.Statements;

namespace Oriel.Server.SqlLab;

/// <summary>Asks the database about a script's queries without running them.</summary>
internal sealed partial class Validation : IFeature
{
    private const int MaxStatements = 10;

    private static readonly TimeSpan Timeout = TimeSpan.FromSeconds(5);

    public void MapRoutes(RouteTable routes) => routes.Group("/api/v1/database/{id:int}", Allow.With(Permission.SqlLab))
        .MapPost("/validate_sql", ValidateAsync)
        .WithBodyLimit(LabRoutes.MaxBody).Summary("What is wrong with a script's queries. Nothing is run.");

    private static async Task<ResultOf<SqlProblem[]>> ValidateAsync(
        int id, ValidationRequest body, Viewer viewer, Sources sources, CancellationToken ct)
    {
        var request = new LabRequest(id, body.Sql)
        {
            Schema = body.Schema,
            TemplateParams = body.TemplateParams?.ToString(),
            Filters = body.Filters,
            TimeRange = body.TimeRange,
            UrlParams = body.UrlParams,
            AsUser = body.AsUser,
        };
        var script = await LabScript.OpenAsync(request, viewer, sources, isPreview: false, ct);
        var dialect = script.Source.Dialect;
        var validator = sources.Options.SqlLab.Validators.FirstOrDefault(each => SqlDialect.Find(each.Key)?.Name == dialect.Name).Value;
        try
        {
            // Planning refuses what a run would refuse. What follows a statement that writes can depend on it.
            var queries = (await script.PlanAsync(limit: 1, ct)).Statements.TakeWhile(each => each.IsReadOnly).Where(each => each.IsQuery);
            foreach (var query in queries.Take(MaxStatements))
            {
                if (await (validator is null ? AskForPlanAsync(query.Text) : validator(query.Text, AskAsync)) is { } problem)
                {
                    return new([Place(problem, body.Sql)]);
                }
            }

            return new([]);
        }
        catch (QueryException fault)
        {
            var place = (fault.InnerException as TemplateException)?.Location;
            return new(
                [place?.IsIn(body.Sql) is true ? SqlProblem.At(fault.MessageWithHint, place) : Place(fault.MessageWithHint, body.Sql)]);
        }

        async Task<string?> AskForPlanAsync(string sql) =>
            await AskAsync(dialect.Validation(sql)) is [[string problem], ..] && dialect.ValidationListsErrors ? problem : null;

        async Task<IReadOnlyList<object?[]>> AskAsync(string sql) => (await script.Source.RunScriptAsync(
            SqlStatement.Split(sql, dialect), new RunOptions { MaxRows = 1_000, Schema = script.Schema, Timeout = Timeout },
            ct)).Table.Rows;
    }

    // The database saw other text than the editor holds, so a problem is placed by the word that it names, if that stands just once.
    private static SqlProblem Place(string message, string source)
    {
        message = QuotedLine().Replace(message, "").Trim();
        var word = NamedWord().Match(message).Groups["word"].Value.Split('.')[^1];
        var found = word == ""
            ? null
            : Regex.Matches(source, $@"(?<!\w){Regex.Escape(word)}(?!\w)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);
        return found is [var only]
            ? SqlProblem.At(message, new SourceLocation(source, null, only.Index, only.Length))
            : new SqlProblem(message);
    }

    [GeneratedRegex(@"\s*\nLINE \d+:.*", RegexOptions.Singleline)]
    private static partial Regex QuotedLine();

    [GeneratedRegex(
        """(with name|no such \w+:) (?<word>[\w.]{0,99}\w)|["'`](?<word>[^"'`\s]{1,100})["'`]|near '(?<word>\w{1,100})""",
        RegexOptions.ExplicitCapture)]
    private static partial Regex NamedWord();
}

/// <param name="TemplateParams">A JSON object, or one as text.</param>
internal sealed record ValidationRequest(
    string Sql,
    string? Schema = null,
    JsonElement? TemplateParams = null,
    IReadOnlyList<TriedFilter>? Filters = null,
    string? TimeRange = null,
    Dictionary<string, string?>? UrlParams = null,
    string? AsUser = null);

/// <summary>Lines and columns start at 1, and offsets at 0. They are null if the place is not known.</summary>
internal sealed record SqlProblem(
    string Message, int? LineNumber = null, int? StartColumn = null, int? EndColumn = null, int? From = null, int? To = null)
{
    public static SqlProblem At(string message, SourceLocation place) =>
        new(message, place.Line, place.Column, place.Column + place.Length, place.Offset, place.Offset + place.Length);
}
