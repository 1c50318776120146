using System.Globalization;
using System.IO.Compression;
using System.Text;
using System.Xml;
using ExcelDataReader;
using ExcelDataReader.Exceptions;
using Oriel.Server.Rest;

namespace Oriel.Server.Uploads.Reading;

/// <summary>One sheet of an Excel workbook.</summary>
internal sealed class SheetSource(string path, string sheet) : RowSource
{
    // ExcelDataReader asks for a Windows code page even where the workbook needs none.
    static SheetSource() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public override string Format => "excel";

    public override string LineWord => "row";

    public static SheetSource Open(string path, bool isZip, UploadOptions options)
    {
        var sheets = Guarded(() => ListSheets(path, isZip));
        var names = sheets.ConvertAll(each => each.Name);
        if (options.Sheet is { } given && !names.Contains(given))
        {
            throw ApiException.InvalidField("sheet", $"There is no sheet '{given}' with data. There are: {string.Join(", ", names)}.");
        }

        // A cover sheet of a few remarks often comes before the data.
        var chosen = options.Sheet
            ?? sheets.OrderByDescending(each => each.IsVisible).ThenByDescending(each => each.IsTable).FirstOrDefault()?.Name
            ?? throw ApiException.Unprocessable("The workbook is empty.");
        return new SheetSource(path, chosen)
        {
            Options = options with { Sheet = chosen },
            Sheets = names,
            Findings = options.Sheet is null && names.Count > 1
                ? [Finding.Note($"The workbook has {names.Count} sheets with data. {Finding.Quote(chosen)} was read.")]
                : [],
        };
    }

    public override IEnumerable<Row> Read(Action<double> progress)
    {
        using var reader = Guarded(() => ExcelReaderFactory.CreateReader(File.OpenRead(path)));
        while (reader.Name != sheet && Guarded(reader.NextResult))
        {
        }

        var tallCells = (reader.MergeCells ?? []).Where(range => range.ToRow > range.FromRow).ToLookup(range => range.FromRow);
        var carried = new Dictionary<int, (Cell Cell, int ToRow)>();
        for (var index = 0; Guarded(reader.Read); index++)
        {
            if (index % 1024 == 0)
            {
                progress(index / Math.Max(reader.RowCount, 1.0));
            }

            var row = RowOf(reader, index);
            if (row.Extent > UploadLimits.Columns)
            {
                throw TooManyColumns($"Row {row.Line}");
            }

            foreach (var range in tallCells[index].Where(range => range.FromColumn < row.Cells.Length))
            {
                carried[range.FromColumn] = (row[range.FromColumn], range.ToRow);
            }

            if (row.Extent > 0)
            {
                // A cell merged over several rows stands for each of them.
                foreach (var (column, tall) in carried.Where(each => each.Value.ToRow >= index))
                {
                    row.Cells[column] = tall.Cell;
                }

                yield return row;
            }
        }
    }

    private static List<Sheet> ListSheets(string path, bool isZip)
    {
        if (isZip)
        {
            CheckArchive(path);
        }

        using var reader = ExcelReaderFactory.CreateReader(File.OpenRead(path));
        var sheets = new List<Sheet>();
        do
        {
            var filled = new List<int>();
            while (filled.Count < 200 && reader.Read())
            {
                filled.Add(RowOf(reader, 0).Filled);
            }

            if (filled.Exists(count => count > 0))
            {
                sheets.Add(new(reader.Name, reader.VisibleState is null or "visible", filled.Count(count => count > 1) > 1));
            }
        }
        while (reader.NextResult());
        return sheets;
    }

    private static void CheckArchive(string path)
    {
        using var archive = ZipFile.OpenRead(path);
        bool Has(string name) => archive.Entries.Any(entry => entry.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
        if (!Has("workbook.xml"))
        {
            var kind = Has("workbook.bin") ? "binary workbooks (XLSB)"
                : Has("content.xml") ? "OpenDocument files (ODS)"
                : Has("Document.iwa") ? "Numbers files"
                : null;
            throw ApiException.Unprocessable(kind is null
                ? "This is an archive, not an Excel workbook. Unpack it, or save the data as XLSX or CSV."
                : $"Oriel cannot read {kind}. Open it, save it as XLSX or CSV, and upload that.");
        }

        var held = archive.Entries.Where(entry => !entry.FullName.Contains("worksheets", StringComparison.OrdinalIgnoreCase)
            && Path.GetExtension(entry.Name) is ".xml");
        if (held.Any(entry => entry.Length > UploadLimits.WorkbookTextBytes)
            || archive.Entries.Sum(entry => entry.Length) > UploadLimits.FileBytes)
        {
            throw ApiException.Unprocessable("The workbook is too large once unpacked. Save the sheet as CSV and upload that.");
        }
    }

    private static Row RowOf(IExcelDataReader reader, int index)
    {
        var cells = new Cell[reader.FieldCount];
        for (var column = 0; column < cells.Length; column++)
        {
            cells[column] = reader.GetValue(column) switch
            {
                null => default,
                string text => Cell.Of(text),
                bool flag => new(flag ? "true" : "false"),
                DateTime { Year: < 1900 } time => new(time.ToString("HH:mm:ss", CultureInfo.InvariantCulture)),
                DateTime time => new(time.ToString("yyyy-MM-dd HH:mm:ss.FFF", CultureInfo.InvariantCulture)),
                TimeSpan span => new($"{(span < TimeSpan.Zero ? "-" : "")}{(long)span.Duration().TotalHours:00}:{span:mm\\:ss}"),
                var number => NumberCell(Convert.ToDouble(number, CultureInfo.InvariantCulture), reader.GetNumberFormatString(column)),
            };
        }

        return new Row(index + 1, cells);
    }

    private static Cell NumberCell(double number, string? format)
    {
        // A format such as 00000 is how a sheet keeps the zeros of a postcode.
        if (format is ['0', '0', ..] && !format.AsSpan().ContainsAnyExcept('0') && double.IsInteger(number))
        {
            return new(number.ToString(format, CultureInfo.InvariantCulture));
        }

        // Excel shows fifteen digits; the rest is the noise of binary arithmetic.
        var isWhole = double.IsInteger(number) && Math.Abs(number) < 1e18;
        return new(number.ToString(isWhole ? "F0" : "G15", CultureInfo.InvariantCulture), IsNumber: true);
    }

    private static T Guarded<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (InvalidPasswordException)
        {
            throw ApiException.Unprocessable("The workbook has a password. Save a copy without one and upload that.");
        }
        catch (Exception error) when (error is ExcelReaderException or InvalidDataException or XmlException or FormatException
            or ArgumentException or IndexOutOfRangeException or EndOfStreamException or NotSupportedException or OverflowException)
        {
            throw ApiException.Unprocessable("The workbook is damaged or incomplete. Open it in Excel and save it again.");
        }
    }

    private sealed record Sheet(string Name, bool IsVisible, bool IsTable);
}
