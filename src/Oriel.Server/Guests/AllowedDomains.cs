using Oriel.Server.Rest;

namespace Oriel.Server.Guests;

/// <summary>The sites that may frame an embed.</summary>
internal static class AllowedDomains
{
    public const int MaxCount = 100;

    /// <summary>The origin of an address, as browsers write it, or null if it has none. Safe to put into a header.</summary>
    public static string? OriginOf(string? address) =>
        Uri.TryCreate(address?.Trim(), UriKind.Absolute, out var uri)
        && uri is { Scheme: "http" or "https", HostNameType: UriHostNameType.Dns or UriHostNameType.IPv4 }
            ? $"{uri.Scheme}://{uri.IdnHost}{(uri.IsDefaultPort ? "" : $":{uri.Port}")}"
            : null;

    /// <summary>The origins to store. Superset's dialog sends a blank for an empty list.</summary>
    public static List<string> Check(List<string> addresses) => addresses.Count > MaxCount
        ? throw ApiException.InvalidField("allowed_domains", $"List at most {MaxCount} sites, or none to admit all.")
        : [.. addresses.Where(address => !string.IsNullOrWhiteSpace(address))
            .Select(address => OriginOf(address) ?? throw NotASite(address)).Distinct()];

    private static ApiException NotASite(string address) =>
        ApiException.InvalidField(
            "allowed_domains", $"'{address}' is not a site's address. Write it whole, such as https://app.example.com.");
}
