using System.Globalization;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Oriel.Server.Bundles.Files;

/// <summary>What an unquoted value means in YAML 1.1, which Superset reads and writes. Numbers keep all their digits.</summary>
internal static partial class YamlScalars
{
    /// <summary>
    /// Dates, times and numbers with leading zeros stay text: nobody who types <c>010</c> or <c>12:30</c> means 8 or 750.
    /// </summary>
    public static JsonNode? Read(string text) => text switch
    {
        "" or "~" or "null" or "Null" or "NULL" => null,
        "true" or "True" or "TRUE" or "yes" or "Yes" or "YES" or "on" or "On" or "ON" => true,
        "false" or "False" or "FALSE" or "no" or "No" or "NO" or "off" or "Off" or "OFF" => false,
        ".nan" or ".NaN" or ".NAN" or ".inf" or ".Inf" or ".INF" or "-.inf" or "-.Inf" or "-.INF" => null,
        _ when Number().Match(text) is { Success: true } number => AsJson(number),
        _ => text,
    };

    /// <summary>Whether any YAML reader could take the text for something else, were it not quoted.</summary>
    public static bool NeedsQuotes(string text) =>
        text is "" or "=" or "<<" or "y" or "Y" or "n" or "N"
        || text[0] is (>= '0' and <= '9') or '+' or '-' or '.' && !SafeWithDigit().IsMatch(text)
        || Read(text)?.GetValueKind() != System.Text.Json.JsonValueKind.String;

    /// <summary>PyYAML reads an exponent only after a decimal point, and with a sign.</summary>
    public static string WriteNumber(string json)
    {
        if (json.Split('e', 'E') is not [var digits, var exponent])
        {
            return json;
        }

        return $"{digits}{(digits.Contains('.', StringComparison.Ordinal) ? "" : ".0")}e{(char.IsAsciiDigit(exponent[0]) ? "+" : "")}{exponent}";
    }

    private static JsonNode AsJson(Match number)
    {
        var whole = number.Groups["whole"].Value.Replace("_", "", StringComparison.Ordinal);
        var fraction = number.Groups["fraction"].Value;
        var json = string.Create(
            CultureInfo.InvariantCulture,
            $"{number.Groups["minus"]}{(whole.Length == 0 ? "0" : whole)}{(fraction == "." ? ".0" : fraction)}{number.Groups["exponent"]}");
        return JsonNode.Parse(json)!;
    }

    [GeneratedRegex(
        @"\A(?:\+|(?<minus>-))?(?=\.?[0-9])(?<whole>0|[1-9][0-9_]{0,400})?(?:(?<fraction>\.[0-9]*)(?<exponent>[eE][-+][0-9]{1,3})?)?\z")]
    private static partial Regex Number();

    // A uuid, the format's version, or words that start with a number.
    [GeneratedRegex(@"\A(?:[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}|1\.0\.0|[0-9]+[ _]+[A-Za-z][A-Za-z ]*[A-Za-z])\z")]
    private static partial Regex SafeWithDigit();
}
