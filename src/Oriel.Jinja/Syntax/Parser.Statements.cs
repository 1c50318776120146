using Oriel.Jinja.Nodes;

namespace Oriel.Jinja.Syntax;

internal sealed partial class Parser
{
    private static readonly string[] Tags =
        ["if", "for", "set", "with", "macro", "call", "filter", "import", "from", "include", "block", "autoescape", "print"];

    private int loops;

    /// <summary>Reads up to a tag with one of the closing names, and stops before that name.</summary>
    private Block ParseBody(Token opener, params string[] closers)
    {
        List<(string?, Statement?)> parts = [];
        while (Next() is { Kind: not TokenKind.End } token)
        {
            if (token.Kind == TokenKind.Data)
            {
                parts.Add(token.IsTrimmedBefore || token.IsTrimmedAfter
                    ? (null, new TrimmedText(token.Text, Locate(token), token.IsTrimmedBefore, token.IsTrimmedAfter))
                    : (token.Text, null));
            }
            else if (token.Text == "{{")
            {
                var value = ParseTuple();
                Expect("}}");
                parts.Add((null, new Output(value.ForReading(), Since(token))));
            }
            else if (closers.Any(Is))
            {
                return new Block([.. parts]);
            }
            else
            {
                parts.Add((null, Nested(() => ParseStatement(closers))));
                Expect("%}");
            }
        }

        return closers.Length == 0
            ? new Block([.. parts])
            : throw Fault($"This '{opener.Text}' is never closed.", opener, $"Add {{% {closers[^1]} %}}.");
    }

    private Block ParseBlock(Token opener, params string[] closers)
    {
        Accept(":");
        Expect("%}");
        return ParseBody(opener, closers);
    }

    /// <summary>A body with a scope of its own, and its one closing name.</summary>
    private Block ParseInner(Token opener)
    {
        var body = Conditional(false, () => ParseBlock(opener, $"end{opener.Text}"));
        Next();
        return body;
    }

    private Statement ParseStatement(string[] closers)
    {
        var tag = Current;
        return ExpectName() switch
        {
            "if" => Conditional(true, () => ParseIf(tag)),
            "for" => ParseFor(tag),
            "set" => ParseSet(tag),
            "with" => ParseWith(tag),
            "macro" => ParseMacro(tag),
            "call" => ParseCallBlock(tag),
            "filter" => new Output(ParseCapture(tag, startsWithFilter: true), Locate(tag)),
            "import" or "from" or "include" => ParseImport(tag),
            "block" => ParseNamedBlock(tag),
            "autoescape" => new Autoescape(ParseExpression(), ParseInner(tag)),
            "print" => new Output(ParseExpression(), Since(tag)),
            var name => throw Fault($"Unexpected tag '{name}'.", tag, name switch
            {
                "do" => "Write {% set _ = ... %}.",
                "break" or "continue" => "Filter the items instead: {% for x in xs if ... %}.",
                "extends" => "A template cannot extend another. Import macros instead.",
                "elseif" or "elsif" => "Did you mean 'elif'?",
                _ => Faults.DidYouMean(name, [.. Tags, .. closers])
                    ?? (closers.Length > 0 ? $"The innermost open tag needs {{% {closers[^1]} %}}." : "No tag is open here."),
            }),
        };
    }

    private Statement ParseIf(Token tag)
    {
        Stack<(Expression Condition, Block Body)> branches = [];
        do
        {
            branches.Push((ParseTuple(allowsIf: false).ForReading(), ParseBlock(tag, "elif", "else", "endif")));
        }
        while (Accept("elif"));

        Statement? otherwise = Accept("else") ? ParseBlock(tag, "endif") : null;
        Next();
        return branches.Aggregate(otherwise, (rest, branch) => new IfStatement(branch.Condition, branch.Body, rest))!;
    }

    private ForStatement ParseFor(Token tag)
    {
        loops++;
        var target = ParseTarget();
        Expect("in");
        var (first, items) = (Current, ParseTuple(allowsIf: false));
        var location = Since(first);
        var loop = Conditional(false, () => new ForStatement(target, items, location)
        {
            Condition = Accept("if") ? ParseExpression() : null,
            IsRecursive = Accept("recursive"),
            Body = ParseBlock(tag, "else", "endfor"),
            Otherwise = Accept("else") ? ParseBlock(tag, "endfor") : null,
        });
        loops--;
        Next();
        return loop;
    }

    private Assignment ParseSet(Token tag) =>
        new(ParseTarget(allowsAttribute: true), Accept("=") ? ParseTuple() : ParseCapture(tag), Locate(tag));

    private Expression ParseCapture(Token tag, bool startsWithFilter = false)
    {
        var capture = new Capture();
        var result = Conditional<Expression>(false, () => startsWithFilter ? ParseFilter(capture) : capture);
        while (Accept("|"))
        {
            result = Conditional(false, () => ParseFilter(result));
        }

        capture.Body = ParseInner(tag);
        return result;
    }

    private WithStatement ParseWith(Token tag)
    {
        List<(Target, Expression)> values = [];
        while (!Is("%}") && (values.Count == 0 || Accept(",")))
        {
            values.Add((ParseTarget(), Accept("=") ? ParseExpression() : throw Unexpected("'='")));
        }

        return new WithStatement([.. values], ParseInner(tag), Locate(tag));
    }

    // With no template to extend, a block only marks a stretch that is printed in place.
    private NamedBlock ParseNamedBlock(Token tag)
    {
        var (name, isScoped) = (ExpectName(), Accept("scoped"));
        var block = new NamedBlock(ParseInner(tag), isScoped);
        Accept(name);
        return block;
    }

    private Target ParseTarget(bool allowsAttribute = false)
    {
        List<Target> parts = [];
        var isTuple = false;
        do
        {
            if (Accept("("))
            {
                parts.Add(Nested(() => ParseTarget()));
                Expect(")");
            }
            else
            {
                parts.Add(allowsAttribute && Is(Following, ".") ? ParseAttributeTarget() : new NameTarget(ParseAssignedName()));
            }

            isTuple |= Is(",");
        }
        while (Accept(",") && !Is(")") && !Is("%}"));

        return isTuple ? new TupleTarget([.. parts]) : parts[0];
    }

    private AttributeTarget ParseAttributeTarget()
    {
        var owner = new Variable(ExpectName());
        Next();
        return new AttributeTarget(owner, ExpectName());
    }

    private string ParseAssignedName()
    {
        if (Current is { Kind: TokenKind.Name, Text: "true" or "false" or "none" or "True" or "False" or "None" }
            || (loops > 0 && Is("loop")))
        {
            throw Fault($"Nothing can be assigned to {Current}.", Current, "Choose another name.");
        }

        namesSet.Add(Current.Text);
        return ExpectName();
    }
}
