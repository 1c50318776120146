using System.Globalization;
using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using Oriel.Engine.Results;
using Oriel.Queries.Results;
using Oriel.Sql;

namespace Oriel.Server.Data.Files;

/// <summary>A workbook of one sheet, written forwards. Text is stored as text, so no cell is ever a formula.</summary>
internal sealed partial class XlsxWriter : IRowWriter
{
    /// <summary>Excel's limit, less the header and a closing remark.</summary>
    public const int MaxRows = 1_048_574;

    private const int MaxText = 32_767;
    private const int ExcelDigits = 15;
    private const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private const string Package = "http://schemas.openxmlformats.org/package/2006";
    private const string Related = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private const string Kind = "application/vnd.openxmlformats-officedocument.spreadsheetml";

    private static readonly (string Name, string Xml)[] Parts =
    [
        ("[Content_Types].xml", $"""
            <Types xmlns="{Package}/content-types">
            <Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
            <Override PartName="/xl/workbook.xml" ContentType="{Kind}.sheet.main+xml"/>
            <Override PartName="/xl/styles.xml" ContentType="{Kind}.styles+xml"/>
            <Override PartName="/xl/worksheets/sheet1.xml" ContentType="{Kind}.worksheet+xml"/></Types>
            """),
        ("_rels/.rels", $"""
            <Relationships xmlns="{Package}/relationships"><Relationship Id="rId1" Type="{Related}/officeDocument" Target="xl/workbook.xml"/>
            </Relationships>
            """),
        ("xl/workbook.xml", $"""<workbook xmlns="{Main}" xmlns:r="{Related}"><sheets><sheet name="Data" sheetId="1" r:id="rId1"/></sheets></workbook>"""),
        ("xl/_rels/workbook.xml.rels", $"""
            <Relationships xmlns="{Package}/relationships"><Relationship Id="rId1" Type="{Related}/worksheet" Target="worksheets/sheet1.xml"/>
            <Relationship Id="rId2" Type="{Related}/styles" Target="styles.xml"/></Relationships>
            """),
        ("xl/styles.xml", $"""
            <styleSheet xmlns="{Main}">
            <numFmts count="2"><numFmt numFmtId="164" formatCode="yyyy\-mm\-dd"/><numFmt numFmtId="165" formatCode="yyyy\-mm\-dd\ hh:mm:ss"/></numFmts>
            <fonts count="2"><font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font></fonts>
            <fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>
            <borders count="1"><border/></borders><cellStyleXfs count="1"><xf/></cellStyleXfs>
            <cellXfs count="4"><xf/><xf numFmtId="164" applyNumberFormat="1"/><xf numFmtId="165" applyNumberFormat="1"/>
            <xf fontId="1" applyFont="1"/></cellXfs><cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>
            """),
    ];

    // Excel has no earlier dates, and counts a 29 February 1900.
    private static readonly DateTime FirstDate = new(1900, 3, 1);

    private readonly ZipArchive zip;
    private readonly StreamWriter sheet;
    private readonly bool[] holdsDates;

    public XlsxWriter(Stream stream, IReadOnlyList<ResultColumn> columns)
    {
        zip = new ZipArchive(stream, ZipArchiveMode.Create, leaveOpen: true);
        holdsDates = [.. columns.Select(column => TypeFamilies.Of(column.Type) == TypeFamily.Date)];
        foreach (var (name, xml) in Parts)
        {
            using var part = Open(name);
            part.Write(xml);
        }

        sheet = Open("xl/worksheets/sheet1.xml");
        sheet.Write($"""
            <worksheet xmlns="{Main}"><sheetViews><sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" state="frozen"/></sheetView>
            </sheetViews><sheetFormatPr defaultColWidth="20" defaultRowHeight="15"/><sheetData><row>
            """);
        foreach (var column in columns)
        {
            WriteText(column.Name, """ s="3" """);
        }

        sheet.Write("</row>");
    }

    public void Write(object?[] row)
    {
        sheet.Write("<row>");
        for (var at = 0; at < row.Length; at++)
        {
            switch (row[at])
            {
                case null or double.NaN or double.PositiveInfinity or double.NegativeInfinity:
                    sheet.Write("<c/>");
                    break;
                case bool flag:
                    WriteValue(""" t="b" """, flag ? "1" : "0");
                    break;
                case DateTime time when time >= FirstDate:
                    WriteValue(holdsDates[at] ? """ s="1" """ : """ s="2" """, CellText.Of(time.ToOADate()));
                    break;
                case double:
                case long or decimal or ExactNumber when CellText.Of(row[at]) is var digits && IsKept(digits):
                    WriteValue("", CellText.Of(row[at]));
                    break;
                default:
                    WriteText(CellText.Of(row[at]), "");
                    break;
            }
        }

        sheet.Write("</row>");
    }

    public void Dispose()
    {
        sheet.Write("</sheetData></worksheet>");
        sheet.Dispose();
        zip.Dispose();
    }

    // Excel would round a number with more digits.
    private static bool IsKept(string digits) =>
        digits.Length <= ExcelDigits || digits.Replace(".", "", StringComparison.Ordinal).Trim('-', '0').Length <= ExcelDigits;

    [GeneratedRegex(@"[<>&\x00-\x08\x0B-\x1F\uFFFE\uFFFF]|_(?=x[0-9A-Fa-f]{4}_)")]
    private static partial Regex Unwritable();

    private StreamWriter Open(string name) => new(zip.CreateEntry(name, CompressionLevel.Fastest).Open(), new UTF8Encoding(false), 16_384);

    private void WriteValue(string attributes, string value) => sheet.Write($"<c{attributes}><v>{value}</v></c>");

    private void WriteText(string text, string attributes)
    {
        var escaped = Unwritable().Replace(text.Length > MaxText ? text[..MaxText] : text, match => match.Value switch
        {
            "<" => "&lt;",
            ">" => "&gt;",
            "&" => "&amp;",
            var other => string.Create(CultureInfo.InvariantCulture, $"_x{(int)other[0]:X4}_"),
        });
        sheet.Write($"""<c{attributes} t="inlineStr"><is><t xml:space="preserve">{escaped}</t></is></c>""");
    }
}
