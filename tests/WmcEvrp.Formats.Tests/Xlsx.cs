using System.IO.Compression;
using System.Security;
using System.Text;
using static System.FormattableString;

namespace WmcEvrp.Formats.Tests;

/// <summary>Writes workbooks part by part, with no help from the library that reads them.</summary>
internal static class Xlsx
{
    private const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private const string Relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    /// <summary>
    /// The number formats that a <see cref="Styled"/> cell can have: built-in ones, and two from 164 that are spelled out.
    /// </summary>
    private static readonly int[] _formats = [0, 2, 9, 14, 18, 19, 20, 21, 22, 32, 45, 46, 164, 165];

    public static byte[] Of(params object?[][] rows) => Zip(Parts(("Sites", Sheet(rows))));

    /// <summary>A workbook in which format 164 is <paramref name="code"/>.</summary>
    public static byte[] WithFormat(string code, params object?[][] rows)
    {
        Dictionary<string, string> parts = Parts(("Sites", Sheet(rows)));
        parts["xl/styles.xml"] = parts["xl/styles.xml"].Replace("hh:mm", SecurityElement.Escape(code));
        return Zip(parts);
    }

    public static string Sheet(params object?[][] rows) => "<sheetData>" + string.Concat(rows.Select((cells, row) => cells.Length == 0
        ? ""
        : $"<row r=\"{row + 1}\">{string.Concat(cells.Select((value, column) => Cell($"{(char)('A' + column)}{row + 1}", value)))}</row>"))
        + "</sheetData>";

    /// <summary>A sheet whose name starts with a full stop is hidden.</summary>
    public static Dictionary<string, string> Parts(params (string Name, string Xml)[] sheets)
    {
        var parts = new Dictionary<string, string>
        {
            ["[Content_Types].xml"] = "<Types xmlns=\"http://schemas.openxmlformats.org/package/2006/content-types\"/>",
            ["xl/workbook.xml"] = $"<workbook xmlns=\"{Main}\" xmlns:r=\"{Relations}\"><sheets>"
                + string.Concat(sheets.Select((sheet, at) =>
                $"<sheet name=\"{sheet.Name}\" sheetId=\"{at + 1}\" r:id=\"rId{at}\"{(sheet.Name[0] == '.' ? " state=\"hidden\"" : "")}/>"))
                + "</sheets></workbook>",
            ["xl/_rels/workbook.xml.rels"] = "<Relationships xmlns=\"http://schemas.openxmlformats.org/package/2006/relationships\">"
                + string.Concat(sheets.Select((_, at) =>
                    $"<Relationship Id=\"rId{at}\" Type=\"{Relations}/worksheet\" Target=\"worksheets/sheet{at + 1}.xml\"/>"))
                + "</Relationships>",
            ["xl/styles.xml"] = $"<styleSheet xmlns=\"{Main}\"><numFmts><numFmt numFmtId=\"164\" formatCode=\"hh:mm\"/>"
                + "<numFmt numFmtId=\"165\" formatCode=\"[h]:mm\"/></numFmts><cellXfs>"
                + string.Concat(_formats.Select(format => $"<xf numFmtId=\"{format}\" applyNumberFormat=\"1\"/>"))
                    + "</cellXfs></styleSheet>",
        };
        for (int at = 0; at < sheets.Length; at++)
        {
            parts[$"xl/worksheets/sheet{at + 1}.xml"] = $"<worksheet xmlns=\"{Main}\">{sheets[at].Xml}</worksheet>";
        }

        return parts;
    }

    public static byte[] Zip(Dictionary<string, string> parts)
    {
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach ((string name, string xml) in parts)
            {
                ZipArchiveEntry entry = zip.CreateEntry(name);
                entry.LastWriteTime = new DateTime(2020, 1, 1);
                using Stream part = entry.Open();
                part.Write(Encoding.UTF8.GetBytes(xml));
            }
        }

        return bytes.ToArray();
    }

    private static string Cell(string at, object? value) => value switch
    {
        null => "",
        "#N/A" => $"<c r=\"{at}\" t=\"e\"><v>#N/A</v></c>",
        string text => $"<c r=\"{at}\" t=\"inlineStr\"><is><t xml:space=\"preserve\">{SecurityElement.Escape(text)}</t></is></c>",
        Styled cell => Invariant($"<c r=\"{at}\" s=\"{Array.IndexOf(_formats, cell.Format)}\"><v>{cell.Value}</v></c>"),
        Formula cell => Invariant($"<c r=\"{at}\"><f>{cell.Text}</f><v>{cell.Value}</v></c>"),
        _ => Invariant($"<c r=\"{at}\"><v>{value}</v></c>"),
    };

    public sealed record Styled(double Value, int Format);

    public sealed record Formula(string Text, double Value);
}
