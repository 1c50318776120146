using Oriel.Sql.Tokens;

namespace Oriel.Sql.Safety;

/// <summary>The last check on safe text: the final SQL has just the quotes and comments that the author's outline has.</summary>
internal static class Structure
{
    public static void RequireSame(ReadOnlySpan<char> outline, ReadOnlySpan<int> marks, string sql, Landing[] landings, SqlSyntax syntax)
    {
        var intended = new QuoteScanner(outline, syntax);
        var actual = new QuoteScanner(sql, syntax);
        var passed = 0;
        var statement = 0;
        while (true)
        {
            var hasExpected = intended.Next(out var expected);
            bool hasFound;
            Token found;
            do
            {
                hasFound = actual.Next(out found);
            }
            while (hasFound && IsInStatement(found, landings, ref statement));

            var isSame = hasExpected == hasFound && (!hasFound || (
                (expected.Kind, expected.Escaping) == (found.Kind, found.Escaping)
                && Moved(expected.Start, marks, landings, ref passed) == found.Start
                && Moved(expected.End, marks, landings, ref passed) == found.End));
            if (!isSame)
            {
                var culprit = Culprit(landings, hasFound ? found.End : sql.Length);
                throw Refusal.Of(culprit.Origin, culprit.PrintedAt, "would end a quote or a comment, or open another");
            }

            // After the last value, both texts are the same, and so is what the scanner carries over from a second token.
            if (!hasFound || expected.Start > marks[^1])
            {
                return;
            }
        }
    }

    // Where a position of the outline is in the SQL. Positions are asked for in order.
    private static int Moved(int position, ReadOnlySpan<int> marks, Landing[] landings, ref int passed)
    {
        while (passed < marks.Length && marks[passed] < position)
        {
            passed++;
        }

        return passed == 0 ? position : landings[passed - 1].Start + landings[passed - 1].Length + (position - marks[passed - 1] - 1);
    }

    private static bool IsInStatement(Token token, Landing[] landings, ref int index)
    {
        while (index < landings.Length && landings[index].Start + landings[index].Length <= token.Start)
        {
            index++;
        }

        return index < landings.Length
            && landings[index] is { Place: LandingPlace.Statement } statement
            && statement.Start <= token.Start
            && token.End <= statement.Start + statement.Length;
    }

    private static Landing Culprit(Landing[] landings, int position) =>
        landings[Math.Max(Array.FindLastIndex(landings, landing => landing.Start <= position), 0)];
}
