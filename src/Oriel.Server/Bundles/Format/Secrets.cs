using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Oriel.Server.Databases;

namespace Oriel.Server.Bundles.Format;

/// <summary>Superset's stand-in for a password in an export.</summary>
internal static partial class Secrets
{
    public const string Mask = DatabaseMask.Mask;

    public static bool IsMasked(string uri) => uri.Contains(Mask, StringComparison.Ordinal);

    public static string WithPassword(string uri, string password)
    {
        var escaped = Uri.EscapeDataString(password);
        return IsMasked(uri)
            ? uri.Replace(Mask, escaped, StringComparison.Ordinal)
            : Login().Replace(uri, login => $"{login.Groups[1]}:{escaped}@");
    }

    /// <summary>Whether the two are the same connection, but for what is masked. A stored password never goes to another address.</summary>
    public static bool Matches(string masked, string stored) => DatabaseMask.Hide(stored) == masked;

    /// <summary>
    /// Masks passwords, keys and tokens in a database's <c>extra</c> or <c>ssh_tunnel</c>, which are not stored encrypted.
    /// </summary>
    public static void MaskSettings(JsonNode? settings)
    {
        foreach (var holder in settings.Descendants().OfType<JsonObject>())
        {
            foreach (var key in holder.Where(member => member.Value.AsText() is { Length: > 0 }).Select(member => member.Key).ToList())
            {
                if (SecretName().IsMatch(key))
                {
                    holder[key] = Mask;
                }
            }
        }
    }

    [GeneratedRegex(@"\A([^/]*//[^:@/]*)(?::[^@]*)?@")]
    private static partial Regex Login();

    [GeneratedRegex("password|passwd|secret|token|private_key|api_?key", RegexOptions.IgnoreCase)]
    private static partial Regex SecretName();
}
