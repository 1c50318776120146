using AngleSharp.Dom;
using Ganss.Xss;
using Markdig;

namespace Oriel.Server.Viewing;

/// <summary>Turns Markdown, which may hold HTML, into HTML that cannot run script, load from elsewhere or ask for input.</summary>
internal static class Markup
{
    public const int MaxLength = 200_000;

    private const int MaxTags = 5000;

    private static readonly MarkdownPipeline Pipeline =
        new MarkdownPipelineBuilder().UsePipeTables().UseEmphasisExtras().UseAutoLinks().Build();

    private static readonly HtmlSanitizer Sanitizer = NewSanitizer();

    public static string? ToHtml(string? markdown)
    {
        if (string.IsNullOrWhiteSpace(markdown))
        {
            return null;
        }

        // The sanitiser's parser recurses, and a stack overflow would end the process.
        if (markdown.Length > MaxLength || markdown.AsSpan().Count('<') > MaxTags)
        {
            return $"<p>This text is not shown: it has more than {MaxLength} characters or {MaxTags} HTML tags. Split it up.</p>";
        }

        try
        {
            return Sanitizer.Sanitize(Markdown.ToHtml(markdown, Pipeline));
        }
        catch (ArgumentException)
        {
            return "<p>This text is not shown: its lists, quotes or brackets are nested too deeply.</p>";
        }
    }

    private static HtmlSanitizer NewSanitizer()
    {
        var sanitizer = new HtmlSanitizer();
        sanitizer.AllowedTags.ExceptWith(
            ["form", "input", "button", "select", "option", "optgroup", "textarea", "keygen", "datalist", "map", "area", "main"]);
        sanitizer.AllowedAttributes.ExceptWith(["name", "target", "rel", "tabindex", "accesskey", "contenteditable", "draggable"]);
        sanitizer.AllowedAttributes.Add("class");
        sanitizer.AllowedSchemes.UnionWith(["mailto", "tel"]);
        sanitizer.FilterUrl += (_, url) =>
        {
            if (url.Tag.LocalName == "img" && url.OriginalUrl.StartsWith("data:image/", StringComparison.Ordinal))
            {
                url.SanitizedUrl = url.OriginalUrl;
            }
        };
        sanitizer.PostProcessDom += (_, dom) =>
        {
            foreach (var image in dom.Document.QuerySelectorAll("img").Where(image => IsElsewhere(image.GetAttribute("src"))))
            {
                image.Replace(LinkTo(image, dom.Document));
            }

            foreach (var link in dom.Document.QuerySelectorAll("a").Where(link => link.GetAttribute("href") is [not '#', ..]))
            {
                link.SetAttribute("target", "_blank");
                link.SetAttribute("rel", "noopener noreferrer");
            }
        };
        return sanitizer;
    }

    private static bool IsElsewhere(string? url) =>
        url is ['/', '/', ..] || url?.StartsWith("http", StringComparison.OrdinalIgnoreCase) == true;

    /// <summary>The pages' policy would leave a broken image, since loading it tells another site who is reading.</summary>
    private static IElement LinkTo(IElement image, IDocument document)
    {
        var isInLink = image.Closest("a") is not null;
        var link = document.CreateElement(isInLink ? "span" : "a");
        link.TextContent = image.GetAttribute("alt") is { Length: > 0 } text ? text : "Image";
        if (!isInLink)
        {
            link.SetAttribute("href", image.GetAttribute("src"));
        }

        return link;
    }
}
