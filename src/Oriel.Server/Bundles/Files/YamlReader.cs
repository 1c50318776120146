using System.Text.Json.Nodes;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace Oriel.Server.Bundles.Files;

/// <summary>Reads the YAML files of one bundle as JSON. Tags build no objects, and size, depth and aliases are bounded.</summary>
internal sealed class YamlReader
{
    private const int ValueWeight = 16;

    private readonly Dictionary<AnchorName, (JsonNode? Node, long Weight, int Height)> anchors = [];
    private Parser parser = new(TextReader.Null);
    private long values;
    private long weight;
    private long growth;
    private int deepest;

    /// <summary>Null for a file that holds only comments.</summary>
    public JsonNode? Read(string path, string text)
    {
        parser = new Parser(new StringReader(text));
        anchors.Clear();
        growth = 0;
        try
        {
            parser.Consume<StreamStart>();
            JsonNode? document = null;
            while (parser.TryConsume<DocumentStart>(out var start))
            {
                var next = ReadNode(0);
                document = document is not null && next is not null
                    ? throw Refusal(start, "A file can hold only one asset. Put the next one in a file of its own.")
                    : document ?? next;
                parser.Consume<DocumentEnd>();
            }

            return document;
        }
        catch (YamlException error)
        {
            throw new BundleException(path, $"Line {error.Start.Line}, column {error.Start.Column}: {error.Message}");
        }
        catch (Exception error) when (error is InvalidOperationException or ArgumentException)
        {
            // The parser reports a few malformed inputs this way.
            throw new BundleException(
                path, $"Line {parser.Current?.End.Line ?? 1}: what follows is not valid YAML. Is a bracket or a quote left open?");
        }
    }

    private static YamlException Refusal(ParsingEvent at, string message) => new(at.Start, at.End, message);

    private JsonNode? ReadNode(int depth)
    {
        if (parser.TryConsume<AnchorAlias>(out var alias))
        {
            return Expand(alias, depth);
        }

        var start = parser.Consume<NodeEvent>();
        var (weightBefore, deepestBefore) = (weight, deepest);
        deepest = depth;
        Count(start, depth, 1, ValueWeight + ((start as Scalar)?.Value.Length ?? 0));
        JsonNode? node = start switch
        {
            Scalar { Style: ScalarStyle.Plain } plain when plain.Tag != "tag:yaml.org,2002:str" => YamlScalars.Read(plain.Value),
            Scalar quoted => quoted.Value,
            SequenceStart => ReadSequence(depth),
            _ => ReadMapping(depth),
        };
        if (!start.Anchor.IsEmpty)
        {
            anchors[start.Anchor] = (node, weight - weightBefore, deepest - depth);
        }

        deepest = Math.Max(deepest, deepestBefore);
        return node;
    }

    private JsonNode? Expand(AnchorAlias alias, int depth)
    {
        if (!anchors.TryGetValue(alias.Value, out var anchor))
        {
            throw Refusal(alias, $"The alias *{alias.Value} names no complete value before it.");
        }

        if ((growth += anchor.Weight) > BundleLimits.AliasGrowth)
        {
            throw Refusal(alias, $"Aliases would grow the file by more than {BundleLimits.AliasGrowth / BundleLimits.Megabyte} MB.");
        }

        Count(alias, depth + anchor.Height, anchor.Weight / ValueWeight, anchor.Weight);
        return anchor.Node?.DeepClone();
    }

    private void Count(ParsingEvent at, int depth, long addedValues, long addedWeight)
    {
        weight += addedWeight;
        deepest = Math.Max(deepest, depth);
        if (depth > BundleLimits.Depth)
        {
            throw Refusal(at, $"Values are nested more than {BundleLimits.Depth} deep.");
        }

        if ((values += addedValues) > BundleLimits.Values)
        {
            throw Refusal(at, $"The bundle holds more than {BundleLimits.Values} values. Import it in parts.");
        }
    }

    private JsonArray ReadSequence(int depth)
    {
        var items = new JsonArray();
        while (!parser.TryConsume<SequenceEnd>(out _))
        {
            items.Add(ReadNode(depth + 1));
        }

        return items;
    }

    private JsonObject ReadMapping(int depth)
    {
        var members = new JsonObject();
        while (!parser.TryConsume<MappingEnd>(out _))
        {
            if (!parser.TryConsume<Scalar>(out var key))
            {
                throw Refusal(parser.Current!, "A key must be plain text. If this is a template, put it in quotes.");
            }

            var value = ReadNode(depth + 1);
            if (key is not { Value: "<<", Style: ScalarStyle.Plain })
            {
                members[key.Value] = value;
                continue;
            }

            IEnumerable<JsonNode?> merged = value is JsonArray several ? several : new[] { value };
            foreach (var (name, inherited) in merged.OfType<JsonObject>().SelectMany(source => source))
            {
                members.TryAdd(name, inherited?.DeepClone());
            }
        }

        return members;
    }
}
