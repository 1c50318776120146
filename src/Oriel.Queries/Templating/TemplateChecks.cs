using Oriel.Jinja.Texts;
using Oriel.Queries.Model;
using Oriel.Sql;

namespace Oriel.Queries.Templating;

/// <summary>What is looked at once a template has rendered.</summary>
internal static class TemplateChecks
{
    /// <remarks>What a signed token or the database says is not the viewer's choice. Its origin has the user as its source.</remarks>
    public static void Check(SafeSql sql, List<string?> chosenNames, List<TemplateNote> notes)
    {
        foreach (var landing in sql.Landings)
        {
            var origin = landing.Origin;
            if (landing.IsName && origin.Source is not QueryUser)
            {
                chosenNames.Add((origin.Source as QueryFilter)?.SourceId);
            }

            if (origin.IsLeftOutOfKey && landing.Place != LandingPlace.Comment && notes.Count < TemplateNote.Most)
            {
                notes.Add(new TemplateNote(
                    $"The value from {origin.Description} is left out of the cache key, so one viewer can get another's rows. "
                    + "Remove add_to_cache_keys=False, or use the value only in a comment.",
                    landing.PrintedAt));
            }
        }
    }

    /// <summary>A tag's <c>-</c> can make one word of two, and the database's error would not say why.</summary>
    public static void NoteJoinedWords(ReadOnlySpan<char> sql, List<Seam> seams, List<TemplateNote> notes)
    {
        var last = 0;
        foreach (var seam in seams)
        {
            var at = seam.Position;
            if (at > last && at < sql.Length && IsWordPart(sql[at - 1]) && char.IsLetter(sql[at]) && notes.Count < TemplateNote.Most)
            {
                var before = sql[Math.Max(at - 40, 0)..at].ToString().Split('\n')[^1];
                var line = before + sql[at..Math.Min(at + 40, sql.Length)].ToString().Split('\n')[0];
                notes.Add(
                    new TemplateNote($"The - in this tag removes the space between two words, which gives '{line.Trim()}'.", seam.Tag));
                last = at;
            }
        }

        static bool IsWordPart(char c) => char.IsLetterOrDigit(c) || c == '_';
    }
}
