using Oriel.Jinja.Nodes;

namespace Oriel.Jinja.Syntax;

internal sealed partial class Parser
{
    private Assignment ParseMacro(Token tag)
    {
        var name = ParseAssignedName();
        return new Assignment(new NameTarget(name), ParseMacroBody(tag, name, ParseParameters()), Locate(tag));
    }

    private Output ParseCallBlock(Token tag)
    {
        var parameters = Is("(") ? ParseParameters() : [];
        var call = ParseExpression() as Call ?? throw Fault("Expected a call.", tag, "Write {% call name(...) %}.");
        return new Output(call.With("caller", ParseMacroBody(tag, "caller", parameters)), Locate(tag));
    }

    private MacroDefinition ParseMacroBody(Token tag, string name, OrderedDictionary<string, Expression?> parameters)
    {
        var start = namesRead.Count;
        var body = ParseInner(tag);
        return new MacroDefinition(name, parameters, body)
        {
            TakesCaller = Reads("caller"),
            TakesVarargs = Reads("varargs"),
            TakesKwargs = Reads("kwargs"),
        };

        bool Reads(string special) => !parameters.ContainsKey(special) && namesRead.IndexOf(special, start) >= 0;
    }

    private OrderedDictionary<string, Expression?> ParseParameters()
    {
        OrderedDictionary<string, Expression?> parameters = [];
        var needsDefault = false;
        Expect("(");
        Separated(")", () =>
        {
            var (first, name) = (Current, ParseAssignedName());
            needsDefault |= Is("=");
            var fallback = Accept("=") ? ParseExpression()
                : needsDefault ? throw Fault("A parameter without a default follows one with a default.", first, "Put it first.")
                : null;
            if (!parameters.TryAdd(name, fallback))
            {
                throw Fault($"The parameter '{name}' is named twice.", first);
            }
        });
        return parameters;
    }

    private Block ParseImport(Token tag)
    {
        var module = new ModuleReference(ParseExpression(), Since(tag));
        List<Statement> statements = [];
        if (tag.Text == "include")
        {
            statements.Add(
                new Include(module, ignoresMissing: Accept("ignore") && (Accept("missing") ? true : throw Unexpected("'missing'"))));
        }
        else if (tag.Text == "import")
        {
            Expect("as");
            statements.Add(new Assignment(new NameTarget(ParseAssignedName()), module, Locate(tag)));
        }
        else
        {
            Expect("import");
            do
            {
                var name = Current.Text.StartsWith('_') ? throw Fault("A name that starts with _ cannot be imported.", Current) : Current;
                position += Is(Following, "as") ? 2 : 0;
                statements.Add(new Assignment(new NameTarget(ParseAssignedName()), new Dot(module, name.Text, Locate(name)), Locate(name)));
            }
            while (Accept(",") && !Is(Following, "context"));
        }

        // A module always sees the host's variables, so these words change nothing.
        if (Accept("with") || Accept("without"))
        {
            Expect("context");
        }

        return new Block([.. statements.Select(statement => ((string?)null, statement))]);
    }
}
