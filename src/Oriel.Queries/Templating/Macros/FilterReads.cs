using Oriel.Jinja;
using Oriel.Jinja.Values;

namespace Oriel.Queries.Templating.Macros;

/// <summary>The columns whose filters a query's templates looked up, in the order of asking.</summary>
internal sealed class FilterReads : List<FilterRead>
{
    // Searching this many is within the price of any call.
    private const int Few = 16;

    /// <summary>Notes that the column was asked about.</summary>
    public FilterRead Ask(string column)
    {
        if (Count > Few)
        {
            Rendering.Spend(Count);
        }

        foreach (var read in this)
        {
            if (read.Column == column)
            {
                return read;
            }
        }

        Add(new FilterRead(column));
        return this[^1];
    }
}

internal sealed class FilterRead(string column)
{
    public string Column => column;

    /// <summary>A filter is set on the column.</summary>
    public bool IsFound { get; set; }

    /// <summary>The outer query must leave the column's filters out.</summary>
    public bool IsRemoved { get; set; }

    /// <summary>Kept for this query, since real templates test and print the same filter in every sub-query.</summary>
    public FilterList? Values { get; set; }
}

/// <summary>What <c>filter_values</c> gives.</summary>
internal sealed class FilterList : KeptList
{
    /// <summary>The items as <c>where_in</c> wrote them.</summary>
    public Text? WhereIn { get; set; }
}
