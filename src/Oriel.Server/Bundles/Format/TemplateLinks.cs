using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Oriel.Server.Bundles.Format;

/// <summary>The dataset ids that templates give to <c>dataset()</c> and <c>metric()</c>.</summary>
internal static partial class TemplateLinks
{
    /// <summary>Rewrites every text in a file. Where <paramref name="map"/> gives null, the id stays.</summary>
    /// <returns>Whether some template computes its id, which then cannot be rewritten.</returns>
    public static bool Rewrite(JsonObject content, Func<int, int?> map)
    {
        var isComputed = false;
        foreach (var node in content.Descendants().Where(node => node.GetValueKind() == JsonValueKind.String).ToList())
        {
            var text = node.ToString();
            if (text.Contains('{', StringComparison.Ordinal) && Tag().Replace(text, RewriteTag) is var rewritten && rewritten != text)
            {
                node.ReplaceWith(rewritten);
            }
        }

        return isComputed;

        string RewriteTag(Match tag)
        {
            isComputed |= ComputedCall().IsMatch(tag.Value) && !Call().IsMatch(tag.Value);
            return Call().Replace(tag.Value, call =>
            {
                var id = call.Groups["id"];
                var mapped = map(int.Parse(id.ValueSpan, CultureInfo.InvariantCulture));
                return mapped is null
                    ? call.Value
                    : call.Value.Remove(id.Index - call.Index, id.Length).Insert(id.Index - call.Index, $"{mapped}");
            });
        }
    }

    public static List<int> IdsIn(JsonObject content)
    {
        var ids = new List<int>();
        Rewrite(content, id =>
        {
            ids.Add(id);
            return null;
        });
        return ids;
    }

    [GeneratedRegex(@"\{\{.*?\}\}|\{%.*?%\}", RegexOptions.Singleline | RegexOptions.NonBacktracking)]
    private static partial Regex Tag();

    [GeneratedRegex(
        """
        \b(?: dataset \s* \( \s*
            | metric \s* \( \s* (?: '[^']*' | "[^"]*" | \w+ ) \s* , \s*
            | (?: dataset | metric ) \s* \( (?: '[^']*' | "[^"]*" | [^()'"] )*? \b dataset_id \s* = \s* )
        ['"]? (?<id> [0-9]{1,9} ) ['"]? \s* [,)]
        """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.NonBacktracking)]
    private static partial Regex Call();

    [GeneratedRegex(@"\bdataset\s*\(", RegexOptions.NonBacktracking)]
    private static partial Regex ComputedCall();
}
