using Oriel.Jinja.Texts;

namespace Oriel.Jinja.Nodes;

/// <summary>A body: text between tags, and statements. The text has no node, since reaching one would cost more than copying it.</summary>
internal sealed class Block((string? Text, Statement? Statement)[] parts) : Statement
{
    public override void Run(Scope scope, TextBuilder output)
    {
        scope.Rendering.StepDeeper(parts.Length);
        foreach (var (text, statement) in parts)
        {
            if (statement is null)
            {
                output.Append(text!);
            }
            else
            {
                statement.Run(scope, output);
            }
        }
    }

    public Text Capture(Scope scope)
    {
        var output = new TextBuilder();
        Run(scope, output);
        return output.Build(scope.Rendering.Autoescape);
    }
}
