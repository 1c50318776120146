using Oriel.Jinja.Nodes;
using Oriel.Jinja.Values;

namespace Oriel.Jinja.Syntax;

// From the loosest binding to the tightest. As in Jinja, and unlike Python, ** binds to the left and less tightly than a sign.
internal sealed partial class Parser
{
    private static readonly string[][] Levels = [["+", "-"], ["~"], ["*", "/", "//", "%"]];

    /// <summary>One expression or, with commas, a tuple.</summary>
    private Expression ParseTuple(bool allowsIf = true)
    {
        List<Expression> items = [ParseExpression(allowsIf)];
        var isTuple = false;
        while (Accept(","))
        {
            isTuple = true;
            if (Is("}}") || Is("%}") || Is(")"))
            {
                break;
            }

            items.Add(ParseExpression(allowsIf));
        }

        return isTuple ? new TupleLiteral([.. items]) : items[0];
    }

    private Expression ParseExpression(bool allowsIf = true) => Nested(() =>
    {
        var unknownBefore = unknownNames.Count;
        var result = ParseOr();
        while (allowsIf && Accept("if"))
        {
            result = new Choice(result, ParseOr(), Accept("else") ? ParseExpression() : new Constant(Undefined.Silent));
            unknownNames.RemoveRange(unknownBefore, unknownNames.Count - unknownBefore);
        }

        return result;
    });

    private Expression ParseOr()
    {
        var result = ParseAnd();
        while (Accept("or"))
        {
            result = new Logic(result, ParseAnd(), stopsAt: true);
        }

        return result;
    }

    private Expression ParseAnd()
    {
        var result = ParseNot();
        while (Accept("and"))
        {
            result = new Logic(result, ParseNot(), stopsAt: false);
        }

        return result;
    }

    private Expression ParseNot() => Accept("not") ? new Negation(Nested(ParseNot)) : ParseComparison();

    private Expression ParseComparison()
    {
        var (first, left) = (Current, ParseBinary(0));
        List<(string, Expression)> links = [];
        while (Is("in") || Current is { Kind: TokenKind.Symbol, Text: "==" or "!=" or "<" or "<=" or ">" or ">=" }
            || (Is("not") && Is(Following, "in")))
        {
            links.Add((string.Intern(Accept("not") ? $"not {Next().Text}" : Next().Text), ParseBinary(0).ForReading()));
        }

        return links switch
        {
            [] => left,
            [var (op, right)] => new Compare(left.ForReading(), op, right, Since(first)),
            _ => new CompareChain(left.ForReading(), [.. links], Since(first)),
        };
    }

    private Expression ParseBinary(int level)
    {
        if (level == Levels.Length)
        {
            return ParsePower();
        }

        var (first, result) = (Current, ParseBinary(level + 1));
        while (Current.Kind == TokenKind.Symbol && Levels[level].Contains(Current.Text))
        {
            result = new Binary(Next().Text, result, ParseBinary(level + 1), Since(first));
        }

        return result;
    }

    private Expression ParsePower()
    {
        var first = Current;
        List<Expression> operands = [];
        do
        {
            operands.Add(ParseFilters(Current, ParseSigned()));
        }
        while (Accept("**"));

        return operands is [var only] ? only : new Power([.. operands], Since(first));
    }

    private Expression ParseSigned()
    {
        var first = Current;
        var result = Is("-") || Is("+") ? new Signed(Next().Text == "-", Nested(ParseSigned), Since(first)) : ParsePrimary();
        return ParsePostfix(first, result);
    }

    private Expression ParsePrimary()
    {
        var first = Current;
        List<Expression> items = [];
        if (Accept("("))
        {
            var inner = Is(")") ? new TupleLiteral([]) : ParseTuple();
            Expect(")");
            return inner;
        }

        if (Accept("["))
        {
            Separated("]", () => items.Add(ParseExpression()));
            return items.Count == 0 ? Leaf("list", "", _ => new ListLiteral([])) : new ListLiteral([.. items]);
        }

        if (Accept("{"))
        {
            Separated("}", () => items.AddRange(ParseExpression(), Accept(":") ? ParseExpression() : throw MissingColon(first)));
            return new DictLiteral([.. items], Since(first));
        }

        return first.Kind switch
        {
            TokenKind.Number => new Constant(Next().Number),
            TokenKind.String => Leaf("text", string.Concat(ReadStrings()), text => new Constant(new Text(text))),
            TokenKind.Name => ParseName(),
            _ => throw Unexpected("an expression"),
        };
    }

    private TemplateException MissingColon(Token brace) => Is("}")
        ? Fault("Expected a dictionary's key and value.", brace, "Inside a tag, write a variable without {{ }}.")
        : Unexpected("':'");

    private IEnumerable<string> ReadStrings()
    {
        while (Current.Kind == TokenKind.String)
        {
            yield return Next().Text;
        }
    }

    private Expression ParseName()
    {
        var name = Next();
        namesRead.Add(name.Text);
        return name.Text switch
        {
            "true" or "True" => new Constant(Value.True),
            "false" or "False" => new Constant(Value.False),
            "none" or "None" => new Constant(null),
            _ => Leaf("name", name.Text, text => new Variable(text, environment.Reserved.GetValueOrDefault(text))),
        };
    }
}
