using System.Text;
using Oriel.Queries.Templating.Macros;
using Oriel.Sql;

namespace Oriel.Queries.Templating;

/// <summary>What a rendering read and wrote, in words.</summary>
internal static class Explanation
{
    public static string Describe(LandingPlace place) => place switch
    {
        LandingPlace.Literal => "in a string literal",
        LandingPlace.QuotedName => "in a quoted name, so the viewer chooses a column or a table",
        LandingPlace.Name => "as a name, so the viewer chooses a column or a table",
        LandingPlace.Comment => "in a comment",
        LandingPlace.Number => "as a number",
        LandingPlace.Constant => "as true, false or null",
        _ => "as a query of its own",
    };

    /// <summary>As SQL comments, so that the SQL and its explanation can be run together.</summary>
    public static string Write(SafeSql sql, QueryTemplates templates, IEnumerable<TemplateNote> notes)
    {
        var text = new StringBuilder();
        Section("Filters read", [
            .. templates.FiltersRead.Select(read => $"{read.Column}: {State(read)}"),
            .. templates.TimeKeysRead.HasFlag(Compiling.TimeKeys.Range)
                ? [$"the time range: {templates.Query?.TimeRange ?? "not set"}"]
                : Array.Empty<string>(),
        ]);
        Section("Outside values", sql.Landings.Select(landing =>
            $"{landing.PrintedAt}: {landing.Origin.Description} landed {Describe(landing.Place)}: "
            + sql.Sql[landing.Start..(landing.Start + landing.Length)]));
        Section("Cache key", [
            "the connection and the SQL above",
            .. sql.Landings.Select(landing => landing.Origin)
            .Where(origin => origin.IsLeftOutOfKey).Select(origin => $"but not {origin.Description}").Distinct(),
            .. templates.KeyValues.Select(value => $"cache_key_wrapper: {value}"),
        ]);
        Section("Warnings", notes.Select(note => note.ToString()).Distinct());
        return text.ToString();

        static string State(FilterRead read) => read.IsRemoved ? "set, and removed from the outer query" : read.IsFound ? "set" : "not set";

        void Section(string title, IEnumerable<string> lines) =>
            text.Append("-- ").Append(title)
                .Append(":\n").AppendJoin("", lines.DefaultIfEmpty("none").Select(line => $"--   {line.ReplaceLineEndings("\\n")}\n"));
    }
}
