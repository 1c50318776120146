using Oriel.Jinja.Nodes;
using Oriel.Jinja.Values;

namespace Oriel.Jinja.Syntax;

// What can follow a value: attributes, subscripts, calls, filters and tests.
internal sealed partial class Parser
{
    private Expression ParsePostfix(Token first, Expression result)
    {
        while (true)
        {
            if (Accept("."))
            {
                result = Current.Number is { IsFloat: false }
                    ? new Subscript(result, new Constant(Next().Number), Since(first))
                    : new Dot(result, ExpectName(), Since(first));
            }
            else if (Accept("["))
            {
                result = ParseSubscript(first, result);
            }
            else if (Is("("))
            {
                mentions.AddRange(
                    first.Kind == TokenKind.Name && result is Variable or Dot ? [new(MentionKind.Call, first.Text, Locate(first))] : []);
                result = new Call(result, ParseArguments([]), Since(first));
            }
            else
            {
                return result;
            }
        }
    }

    private Expression ParseSubscript(Token first, Expression owner)
    {
        var start = Is(":") ? null : ParseTuple();
        var isSlice = Accept(":");
        var stop = !isSlice || Is(":") || Is("]") ? null : ParseExpression();
        var step = isSlice && Accept(":") && !Is("]") ? ParseExpression() : null;
        Expect("]");
        return isSlice ? new Slice(owner, start, stop, step, Since(first)) : new Subscript(owner, start!, Since(first));
    }

    private Expression ParseFilters(Token first, Expression result)
    {
        while (true)
        {
            if (Accept("|"))
            {
                result = ParseFilter(result);
            }
            else if (Accept("is"))
            {
                result = Accept("not") ? new Negation(ParseTest(result)) : ParseTest(result);
            }
            else if (Is("("))
            {
                result = new Call(result, ParseArguments([]), Since(first));
            }
            else
            {
                return result;
            }
        }
    }

    private Call ParseFilter(Expression value)
    {
        var (first, filter) = (Current, ParseFunctionName("filter", environment.Filters));
        mentions.AddRange(first.Text == "safe" ? [new(MentionKind.Safe, first.Text, Locate(first))] : []);
        value = filter.Value is Function { OnlyReads: true } ? value.ForReading() : value;
        return new Call(filter, Is("(") ? ParseArguments([value]) : new ArgumentList([value], []), Since(first));
    }

    private Call ParseTest(Expression value)
    {
        var (first, test) = (Current, ParseFunctionName("test", environment.Tests));
        var hasBareArgument = Current is { Kind: TokenKind.String or TokenKind.Number }
            or { Kind: TokenKind.Name, Text: not ("else" or "or" or "and") }
            or { Kind: TokenKind.Symbol, Text: "[" or "{" };
        var arguments = Is("is") ? throw Fault("Tests cannot be chained with 'is'.", Current, "Put the first in parentheses.")
            : Is("(") ? ParseArguments([value])
            : new ArgumentList(hasBareArgument ? [value, ParsePostfix(Current, ParsePrimary())] : [value], []);
        return new Call(test, arguments, Since(first));
    }

    private Constant ParseFunctionName(string kind, Functions known)
    {
        var (first, name) = (Current, ExpectName());
        while (Accept("."))
        {
            name += $".{ExpectName()}";
            name = name.Length <= 200 ? name : throw Fault("The name is too long.", first);
        }

        if (known.TryGetValue(name, out var function))
        {
            return Leaf(kind, name, _ => new Constant(function));
        }

        var location = Since(first);
        mentions.Add(new Mention(kind == "filter" ? MentionKind.UnknownFilter : MentionKind.UnknownTest, name, location));
        if (!isConditional)
        {
            unknownNames.Add(Faults.Unknown(kind, name, unknownNames.Count == 0 ? known.Keys : [], location));
        }

        return new Constant(new Function("unknown(*)", _ => throw Faults.Unknown(kind, name, known.Keys, location)));
    }

    private ArgumentList ParseArguments(List<Expression> positional)
    {
        var named = new OrderedDictionary<string, Expression>();
        Expression? spread = null, spreadNamed = null;
        Expect("(");
        Separated(")", () =>
        {
            var first = Current;
            var isNamed = first.Kind == TokenKind.Name && Is(Following, "=");
            if (spreadNamed is not null || (spread is not null && !isNamed && !Is("**"))
                || (named.Count > 0 && !isNamed && !Is("*") && !Is("**")))
            {
                throw Fault("The arguments are in the wrong order.", first, "Put those without a name first.");
            }

            position += isNamed ? 2 : 0;
            if (isNamed && !named.TryAdd(first.Text, ParseExpression()))
            {
                throw Fault($"The argument '{first.Text}' is given twice.", first);
            }

            if (!isNamed && Accept("*"))
            {
                spread = ParseExpression();
            }
            else if (!isNamed && Accept("**"))
            {
                spreadNamed = ParseExpression();
            }
            else if (!isNamed)
            {
                positional.Add(ParseExpression());
            }
        });
        return new ArgumentList([.. positional, .. named.Values], [.. named.Keys.Select(name => new Text(name))], spread, spreadNamed);
    }
}
