using System.Buffers;

namespace Oriel.Sql.Tokens;

/// <summary>How a dialect delimits strings, names and comments. The defaults are standard SQL.</summary>
internal sealed record SqlSyntax
{
    /// <summary>Every character that can open a string, a quoted name or a comment.</summary>
    public required SearchValues<char> Openers { get; init; }

    public bool BackslashInStrings { get; init; }

    public bool BackslashInNames { get; init; }

    public bool DoubleQuotedStrings { get; init; }

    /// <summary>Whether <c>]]</c> stands for a bracket inside <c>[name]</c>.</summary>
    public bool DoubledBrackets { get; init; }

    /// <summary><c>E'...'</c>, which goes on in the next string if only a line break parts them.</summary>
    public bool EscapeStrings { get; init; }

    /// <summary><c>U&amp;'...'</c>, whose escape character is chosen after it ends.</summary>
    public bool UnicodeStrings { get; init; }

    /// <summary><c>$tag$...$tag$</c>.</summary>
    public bool DollarStrings { get; init; }

    /// <summary>Any text between two dollar signs may be a tag, so a lone <c>$</c> has no certain meaning.</summary>
    public bool LooseDollarTags { get; init; }

    /// <summary><c>$name(...)</c> is one token that swallows quotes.</summary>
    public bool ParametersWithSuffix { get; init; }

    /// <summary>A backslash before a line break in a string removes both.</summary>
    public bool LineContinuation { get; init; }

    public bool NestedComments { get; init; }

    /// <summary><c>/*! ... */</c> is code.</summary>
    public bool ExecutableComments { get; init; }

    /// <summary><c>--</c> opens a comment only before white space.</summary>
    public bool DashCommentsNeedSpace { get; init; }

    public bool SlashComments { get; init; }

    public HashComments HashComments { get; init; }

    public bool CarriageReturnEndsComments { get; init; }

    public bool NamesStartWithDigits { get; init; }

    /// <summary><c>@a.</c> is a whole variable, so a keyword after that dot is no name.</summary>
    public bool DottedVariables { get; init; }

    /// <summary>Any run of symbols can be an operator, so <c>!=-</c> is one.</summary>
    public bool CustomOperators { get; init; }

    /// <summary>Whether a character can be part of an unquoted name.</summary>
    public static bool IsWordPart(char c) => char.IsAsciiLetterOrDigit(c) || c is '_' or '$' || c >= 0x80;

    public static bool IsSpace(char c) => c is ' ' or (>= '\t' and <= '\r');
}

internal enum HashComments
{
    Never,
    Always,
    BeforeSpaceOrBang,
}
