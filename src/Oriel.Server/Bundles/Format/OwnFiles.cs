using System.Text.Json.Nodes;
using Oriel.Server.Guests;
using Oriel.Server.Rest;
using Oriel.Server.Store;

namespace Oriel.Server.Bundles.Format;

/// <summary>
/// The files under <c>oriel/</c>. They decide who sees which rows, so a key that is misspelt or missing is an error, never a default.
/// </summary>
internal static class OwnFiles
{
    public static (RowRuleEntity Rule, List<string> Roles, List<Guid> Datasets) ReadRowRule(JsonObject content)
    {
        var rule = AssetFormats.RowRule.Create();
        AllowOnly(AssetFormats.RowRule.Read(content, rule), "uuid", "filter_type", "roles", "dataset_uuids");
        rule.FilterType = content["filter_type"].AsText() switch
        {
            "Regular" => RowRuleType.Regular,
            "Base" => RowRuleType.Base,
            _ => throw new FormatException("'filter_type' must be Regular or Base."),
        };
        var datasets = Texts(content, "dataset_uuids").ConvertAll(text =>
            Guid.TryParse(text, out var uuid) ? uuid : throw new FormatException($"'{text}' in 'dataset_uuids' is not a uuid."));
        return (rule, Texts(content, "roles"), datasets);
    }

    public static JsonObject WriteRowRule(RowRuleEntity rule, IEnumerable<string> roles, IEnumerable<Guid> datasets)
    {
        var content = AssetFormats.RowRule.Write(rule);
        content["filter_type"] = rule.FilterType.ToString();
        content["roles"] = Nodes.ListOf(roles.Order(StringComparer.Ordinal));
        content["dataset_uuids"] = Nodes.ListOf(datasets.Select(uuid => uuid.ToString()).Order(StringComparer.Ordinal));
        return content;
    }

    public static TenantRouteTable ReadRoutes(JsonObject content)
    {
        AllowOnly(content, "database_uuid", "key", "routes", "unmatched");
        var key = content["key"].AsText() ?? "";
        if (key is not ("username" or "first_name" or "last_name") && key.Split('.', 2) is not ["attributes", { Length: > 0 }])
        {
            throw new FormatException("'key' must be username, first_name, last_name or attributes.NAME.");
        }

        var routes = (content["routes"] as JsonObject ?? throw new FormatException("'routes' must map each tenant to a URI."))
            .ToDictionary(
                route => route.Key, route => route.Value.AsText() ?? throw new FormatException($"The route '{route.Key}' needs a URI."));
        return new TenantRouteTable(key, routes, content["unmatched"].AsText() switch
        {
            null or "deny" => UnmatchedTenant.Deny,
            "default" => UnmatchedTenant.Default,
            _ => throw new FormatException("'unmatched' must be deny or default."),
        });
    }

    public static JsonObject WriteRoutes(TenantRouteTable table) => new()
    {
        ["key"] = table.Key,
        ["routes"] = new JsonObject(table.Routes.Select(route => KeyValuePair.Create(route.Key, (JsonNode?)route.Value))),
        ["unmatched"] = table.Unmatched == UnmatchedTenant.Deny ? "deny" : "default",
    };

    public static List<string> ReadAllowedDomains(JsonObject content)
    {
        AllowOnly(content, "uuid", "dashboard_uuid", "allowed_domains");
        try
        {
            return AllowedDomains.Check(Texts(content, "allowed_domains"));
        }
        catch (ApiException error)
        {
            throw new FormatException(error.Message, error);
        }
    }

    private static List<string> Texts(JsonObject content, string key) =>
        content[key] is JsonArray items && items.All(item => !string.IsNullOrWhiteSpace(item.AsText()))
            ? [.. items.Select(item => item.AsText()!)]
            : throw new FormatException($"'{key}' must be a list of names. For none, write [].");

    private static void AllowOnly(JsonObject content, params string[] keys)
    {
        if (content.Select(member => member.Key).Except([.. keys, "version"]).FirstOrDefault() is { } unknown)
        {
            throw new FormatException($"There is no key named '{unknown}' in this kind of file. Correct it, or remove it.");
        }
    }
}
