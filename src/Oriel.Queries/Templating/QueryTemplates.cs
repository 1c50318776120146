using Oriel.Jinja;
using Oriel.Jinja.Texts;
using Oriel.Queries.Compiling;
using Oriel.Queries.Datasets;
using Oriel.Queries.Model;
using Oriel.Queries.Templating.Macros;
using Oriel.Queries.Time;
using Oriel.Sql;

namespace Oriel.Queries.Templating;

internal enum Purpose
{
    Query,

    /// <summary>Only the columns are wanted, so stand-ins take the place of a time range and of missing values.</summary>
    Discovery,

    /// <summary>SQL Lab: there is no chart to read from, and printing an undefined name is an error.</summary>
    Script,
}

/// <summary>Renders the templates of one query, and remembers what they read.</summary>
internal sealed partial class QueryTemplates(Dataset dataset, Query? query, QueryContext context, TimeBounds bounds)
{
    public Purpose Purpose { get; init; }

    public Dataset Dataset => dataset;

    public Query? Query => Purpose == Purpose.Discovery ? field ??= StandIns.Query(dataset) : query;

    public QueryContext Context => context;

    /// <summary>The <c>cache_key_wrapper</c> values.</summary>
    public List<string> KeyValues { get; } = [];

    public FilterReads FiltersRead { get; } = [];

    /// <summary>The columns whose filters were looked up.</summary>
    public IEnumerable<string> ColumnsAsked => FiltersRead.Select(read => read.Column);

    public IEnumerable<string> ColumnsFound => FiltersRead.Where(read => read.IsFound).Select(read => read.Column);

    /// <summary>The columns whose filters the outer query must leave out.</summary>
    public IEnumerable<string> ColumnsRemoved => FiltersRead.Where(read => read.IsRemoved).Select(read => read.Column);

    /// <summary>For each viewer's value that landed as a name: the id of its dashboard filter, or null if it has none.</summary>
    public List<string?> ChosenNames { get; } = [];

    /// <summary>What rendered without an error, but is probably not what the author meant.</summary>
    public List<TemplateNote> Notes { get; } = [];

    public IEnumerable<string> Warnings => Notes.Select(note => note.ToString()).Distinct();

    public TimeKeys TimeKeysRead { get; set; }

    /// <summary>The template being rendered came with the query, so its macros may read only what the viewer may.</summary>
    public bool IsAdhoc { get; private set; }

    /// <summary>The metrics being rendered, outermost first.</summary>
    public List<DatasetMetric> MetricTrail => field ??= [];

    /// <param name="what">Completes "In ...", as <c>the metric 'x'</c> does.</param>
    /// <exception cref="QueryException">With the <see cref="TemplateException"/> inside it, if that was the cause.</exception>
    public SafeSql Render(string template, string what, bool isAdhoc = false)
    {
        IsAdhoc = isAdhoc;
        try
        {
            if (IsPlain(template))
            {
                return new SafeSql(template);
            }

            var output = new TextBuilder(template.Length) { Seams = [] };
            Write(template, output);
            TemplateChecks.NoteJoinedWords(output.View.Plain, output.Seams, Notes);
            var sql = SafeText.Render(Purpose == Purpose.Discovery ? StandIns.Unquote(output.Build()) : output.View, context.Dialect);
            output.Release();
            TemplateChecks.Check(sql, ChosenNames, Notes);
            return sql;
        }
        catch (TemplateException fault)
        {
            var place = fault.Location is null ? "" : $", {fault.Location}";
            throw new QueryException($"In {what}{place}: {fault.Message.TrimEnd('.')}.", fault.Hint, fault);
        }
    }

    /// <summary>Renders, and leaves outside text as it is: where that lands is known only in the outermost template.</summary>
    public Text Process(string template) => IsPlain(template) ? template : Write(template, new TextBuilder()).Build();

    public void Note(string message) => Note(message, Rendering.Current.At);

    private void Note(string message, SourceLocation? location)
    {
        if (Notes.Count < TemplateNote.Most)
        {
            Notes.Add(new TemplateNote(message, location));
        }
    }

    // Jinja changes line ends even where there is no tag.
    private bool IsPlain(string template) => !context.Templates.IsEnabled
        || !(template.AsSpan().ContainsAny('{', '\r') || template.EndsWith('\n')
            || context.Templates.Processors.ContainsKey(context.Dialect.Name));

    private TextBuilder Write(string template, TextBuilder output)
    {
        if (context.Templates.Processors.TryGetValue(context.Dialect.Name, out var processor))
        {
            return output.Append(processor(new TemplateRequest(template, context.LocalNow, RenderJinja)));
        }

        context.Templates.Parse(template).Render(this, output);
        return output;
    }

    private Text RenderJinja(string source) => context.Templates.Parse(source).Render(this);
}

internal sealed record TemplateNote(string Message, SourceLocation? Location)
{
    /// <summary>A loop could repeat one without end.</summary>
    public const int Most = 50;

    public override string ToString() => Location is null ? Message : $"Template {Location}: {Message}";
}
