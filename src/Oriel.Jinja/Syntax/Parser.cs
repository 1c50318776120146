using System.Runtime.CompilerServices;
using Oriel.Jinja.Nodes;

namespace Oriel.Jinja.Syntax;

/// <summary>Builds the tree that is run. This part walks the tokens; the others hold the grammar.</summary>
internal sealed partial class Parser
{
    private readonly TemplateEnvironment environment;
    private readonly string source;
    private readonly string? templateName;
    private readonly List<Token> tokens;

    // Every variable that is read, in order. A macro takes extra arguments only if its body names them.
    private readonly List<string> namesRead = [];
    private readonly HashSet<string> namesSet = [];
    private readonly List<Mention> mentions = [];

    // One node for each name and each text, however often it is written: rendering a tree waits mostly on memory.
    private readonly Dictionary<(string Kind, string Text), Expression> leaves = [];

    // Faults that an enclosing condition may still excuse.
    private readonly List<TemplateException> unknownNames = [];
    private bool isConditional;
    private int position;
    private int depth;

    private Parser(TemplateEnvironment environment, string source, string? templateName)
    {
        (this.environment, this.source, this.templateName) = (environment, source, templateName);
        tokens = Lexer.Read(source, Locate);
    }

    private Token Current => tokens[position];

    private Token Following => tokens[Math.Min(position + 1, tokens.Count - 1)];

    public static Template Parse(TemplateEnvironment environment, string source, string? name)
    {
        if (source.Length > environment.Limits.Output)
        {
            throw Faults.OverBudget($"is longer than {environment.Limits.Output:N0} characters");
        }

        var parser = new Parser(environment, source, name);
        var body = parser.ParseBody(default);
        return parser.unknownNames is [var first, ..]
            ? throw first
            : new Template(environment, body, parser.namesSet, source.Length) { Mentions = parser.mentions };
    }

    private SourceLocation Locate(int start, int end) => new(source, templateName, start, end - start);

    private SourceLocation Locate(Token token) => Locate(token.Start, token.End);

    /// <summary>From this token to the last one that was read.</summary>
    private SourceLocation Since(Token first) => Locate(first.Start, tokens[position - 1].End);

    private Token Next() => Current.Kind == TokenKind.End ? Current : tokens[position++];

    private static bool Is(Token token, string text) => token.Kind is TokenKind.Name or TokenKind.Symbol && token.Text == text;

    private bool Is(string text) => Is(Current, text);

    private bool Accept(string text)
    {
        var isThere = Is(text);
        position += isThere ? 1 : 0;
        return isThere;
    }

    private void Expect(string text)
    {
        if (!Accept(text))
        {
            throw Unexpected($"'{text}'");
        }
    }

    private string ExpectName() => Current.Kind == TokenKind.Name ? Next().Text : throw Unexpected("a name");

    /// <summary>Reads items with commas between them, and perhaps after them, and then the closing bracket.</summary>
    private void Separated(string closer, Action read)
    {
        while (!Accept(closer))
        {
            read();
            if (!Is(closer) && !Accept(","))
            {
                throw Unexpected($"',' or '{closer}'");
            }
        }
    }

    private T Leaf<T>(string kind, string text, Func<string, T> make)
        where T : Expression => (T)(leaves.GetValueOrDefault((kind, text)) ?? (leaves[(kind, text)] = make(text)));

    private T Nested<T>(Func<T> parse)
    {
        var parsed = ++depth <= environment.Limits.Depth && RuntimeHelpers.TryEnsureSufficientExecutionStack()
            ? parse()
            : throw Faults.TooDeep(Locate(Current));
        depth--;
        return parsed;
    }

    // Jinja reports an unknown filter under a condition only if that branch runs.
    private T Conditional<T>(bool value, Func<T> parse)
    {
        (var before, isConditional) = (isConditional, value);
        var parsed = parse();
        isConditional = before;
        return parsed;
    }

    private TemplateException Unexpected(string expected) => Fault($"Expected {expected}, but found {Current}.", Current, Current switch
    {
        { Text: "=" } => "To compare, write ==.",
        { Text: "{" } when Is(Following, "{") => "Inside a tag, write a variable without {{ }}.",
        { Text: "|" } => "Write 'or' for either condition, and ~ to join texts.",
        { Kind: TokenKind.Name, Text: "AND" or "OR" or "NOT" or "IN" or "IS" } => "Jinja's keywords are in lower case.",
        _ => "Check this tag for a missing operator, comma, quote or bracket.",
    });

    private TemplateException Fault(string message, Token token, string? hint = null) => new("syntax", message, hint, Locate(token));
}
