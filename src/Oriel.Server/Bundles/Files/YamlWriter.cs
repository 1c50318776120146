using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace Oriel.Server.Bundles.Files;

/// <summary>Writes YAML that diffs well: sorted keys, unfolded lines, and SQL as it was typed.</summary>
internal static class YamlWriter
{
    public static string Write(JsonNode document)
    {
        using var text = new StringWriter(CultureInfo.InvariantCulture);
        var emitter = new Emitter(text, EmitterSettings.Default.WithBestWidth(int.MaxValue).WithNewLine("\n"));
        emitter.Emit(new StreamStart());
        emitter.Emit(new DocumentStart());
        Write(emitter, document);
        emitter.Emit(new DocumentEnd(isImplicit: true));
        emitter.Emit(new StreamEnd());
        return text.ToString();
    }

    private static void Write(Emitter emitter, JsonNode? node)
    {
        switch (node)
        {
            case JsonObject members:
                emitter.Emit(new MappingStart());
                foreach (var (key, value) in members.OrderBy(member => member.Key, StringComparer.Ordinal))
                {
                    // YamlDotNet reads "a *b:" as if it held an alias.
                    emitter.Emit(Text(key, quote: key.Contains(" *", StringComparison.Ordinal)));
                    Write(emitter, value);
                }

                emitter.Emit(new MappingEnd());
                break;
            case JsonArray items:
                emitter.Emit(new SequenceStart(AnchorName.Empty, TagName.Empty, isImplicit: true, SequenceStyle.Block));
                foreach (var item in items)
                {
                    Write(emitter, item);
                }

                emitter.Emit(new SequenceEnd());
                break;
            default:
                emitter.Emit(node?.GetValueKind() switch
                {
                    JsonValueKind.String => Text(JsonSerializer.Deserialize<string>(node)!),
                    JsonValueKind.Number => new Scalar(YamlScalars.WriteNumber(node.ToJsonString())),
                    _ => new Scalar(node?.ToJsonString() ?? "null"),
                });
                break;
        }
    }

    private static Scalar Text(string text, bool quote = false)
    {
        // Only escapes bring these characters, and blank edges, through every reader unchanged.
        var isFragile = text.Any(letter =>
            letter is '\u2028' or '\u2029' or '\uFEFF' || (char.IsControl(letter) && letter is not ('\n' or '\t')));
        var isMultiline = text.Contains('\n', StringComparison.Ordinal);
        var style = text switch
        {
            _ when isFragile || (isMultiline && char.IsWhiteSpace(text[0])) => ScalarStyle.DoubleQuoted,
            _ when isMultiline => ScalarStyle.Literal,
            _ when text.Contains('\t', StringComparison.Ordinal) => ScalarStyle.DoubleQuoted,
            _ when quote || YamlScalars.NeedsQuotes(text) => ScalarStyle.SingleQuoted,
            _ => ScalarStyle.Any,
        };
        return new Scalar(AnchorName.Empty, TagName.Empty, text, style, isPlainImplicit: true, isQuotedImplicit: true);
    }
}
