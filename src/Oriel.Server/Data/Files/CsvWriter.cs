using System.Buffers;
using System.Globalization;
using System.Text;
using Oriel.Engine.Results;
using Oriel.Queries.Results;
using Oriel.Sql;

namespace Oriel.Server.Data.Files;

/// <summary>RFC 4180, with the byte order mark that makes Excel read UTF-8. NULL is nothing, and empty text is <c>""</c>.</summary>
internal sealed class CsvWriter : IRowWriter
{
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",\";\t\r\n");

    private readonly StreamWriter output;
    private readonly bool[] holdsDates;

    public CsvWriter(Stream stream, IReadOnlyList<ResultColumn> columns)
    {
        output = new StreamWriter(stream, new UTF8Encoding(false), bufferSize: 16_384, leaveOpen: true);
        holdsDates = [.. columns.Select(column => TypeFamilies.Of(column.Type) == TypeFamily.Date)];
        output.Write('\uFEFF');
        Write([.. columns.Select(column => column.Name)]);
    }

    public void Write(object?[] row)
    {
        for (var at = 0; at < row.Length; at++)
        {
            output.Write(at == 0 ? "" : ",");
            output.Write(row[at] switch
            {
                string or IReadOnlyList<object?> => Field(CellText.Of(row[at])),
                DateTime { TimeOfDay.Ticks: 0 } date when holdsDates[at] => date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture),
                var other => CellText.Of(other),
            });
        }

        output.Write("\r\n");
    }

    public void Dispose() => output.Dispose();

    private static string Field(string text)
    {
        // A spreadsheet would run it. Quotes do not stop that; an apostrophe does.
        if (text.AsSpan().TrimStart() is ['=' or '+' or '-' or '@', _, ..] && ExactNumber.TryParse(text) is null)
        {
            text = $"'{text}";
        }

        // Some locales split at semicolons and tabs.
        return text.Length == 0 || text.AsSpan().ContainsAny(NeedQuotes)
            ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\""
            : text;
    }
}
