using System.Globalization;
using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;

namespace WmcEvrp.Formats.Tables;

/// <summary>What the sheets of a workbook share: their list, the texts, the number formats and the calendar.</summary>
internal sealed class WorkbookParts
{
    public WorkbookParts(ZipArchive zip)
    {
        XDocument book = Load(zip, "xl/workbook.xml");
        List<XElement> links = [.. Named(Load(zip, "xl/_rels/workbook.xml.rels"), "Relationship")];
        ILookup<string?, XElement> worksheets = links.Where(link => IsOfType(link, "/worksheet")).ToLookup(link => Attribute(link, "Id"));
        Sheets = [.. Named(book, "sheet").SelectMany(sheet => worksheets[Attribute(sheet, "id")].Take(1).Select(link =>
            new Sheet(Attribute(sheet, "name") ?? "", PathOf(link), Attribute(sheet, "state") is null or "visible")))];
        CountsFrom1904 = Named(book, "workbookPr").Any(settings => Attribute(settings, "date1904") is "1" or "true");
        IsUncalculated = Named(book, "calcPr").Any(settings => Attribute(settings, "fullCalcOnLoad") is "1" or "true");
        Texts = Linked("sharedStrings") is { } texts ? ReadTexts(texts) : [];
        Formats = Linked("styles") is { } styles ? ReadFormats(Load(zip, styles.FullName)) : [];

        ZipArchiveEntry? Linked(string type) =>
            Find(zip, links.Find(link => IsOfType(link, $"/{type}")) is { } link ? PathOf(link) : $"xl/{type}.xml");
    }

    /// <summary>The sheets that hold cells, and not those that are charts.</summary>
    public List<Sheet> Sheets { get; }

    /// <summary>Whether day 0 is the first of 1904, as in old Mac workbooks.</summary>
    public bool CountsFrom1904 { get; }

    /// <summary>Whether the program that wrote it left the formulas for a spreadsheet to work out.</summary>
    public bool IsUncalculated { get; }

    public List<string> Texts { get; }

    /// <summary>The number format of each cell style.</summary>
    public List<NumberFormat?> Formats { get; }

    public static XmlReader Open(ZipArchive zip, string path) => XmlReader.Create(
        Find(zip, path)?.Open() ?? throw new InvalidDataException($"{path} is missing."), new XmlReaderSettings { CloseInput = true });

    private static ZipArchiveEntry? Find(ZipArchive zip, string path) =>
        zip.GetEntry(path) ?? zip.Entries.FirstOrDefault(part => part.FullName.Equals(path, StringComparison.OrdinalIgnoreCase));

    private static XDocument Load(ZipArchive zip, string path)
    {
        using XmlReader xml = Open(zip, path);
        return XDocument.Load(xml);
    }

    private static List<string> ReadTexts(ZipArchiveEntry part)
    {
        using var xml = XmlReader.Create(part.Open(), new XmlReaderSettings { CloseInput = true });
        var texts = new List<string>();
        while (xml.Read())
        {
            if (xml is { NodeType: XmlNodeType.Element, LocalName: "si" })
            {
                texts.Add(CellXml.ReadText(xml));
            }
        }

        return texts;
    }

    private static List<NumberFormat?> ReadFormats(XDocument styles)
    {
        var spelledOut = new Dictionary<string, NumberFormat>();
        foreach (XElement format in Named(styles, "numFmts").Elements())
        {
            spelledOut[Attribute(format, "numFmtId") ?? ""] = NumberFormat.Parse(Attribute(format, "formatCode") ?? "");
        }

        return [.. Named(styles, "cellXfs").Elements().Select(style => Attribute(style, "numFmtId") ?? "0").Select(id =>
            spelledOut.GetValueOrDefault(id)
            ?? (int.TryParse(id, CultureInfo.InvariantCulture, out int number) ? NumberFormat.BuiltIn(number) : null))];
    }

    /// <summary>Only parts that <see cref="WorkbookGuard"/> has measured may be read.</summary>
    private static string PathOf(XElement link)
    {
        string target = Attribute(link, "Target") ?? "";
        string path = target.StartsWith('/') ? target[1..] : $"xl/{target}";
        return path.StartsWith("xl/", StringComparison.OrdinalIgnoreCase) && path.EndsWith(".xml", StringComparison.OrdinalIgnoreCase)
            && (!IsOfType(link, "/styles") || path.EndsWith("/styles.xml", StringComparison.Ordinal))
            ? path
            : throw new InvalidDataException($"{path} is not a part of a workbook.");
    }

    private static bool IsOfType(XElement link, string ending) =>
        Attribute(link, "Type")?.EndsWith(ending, StringComparison.Ordinal) is true;

    private static IEnumerable<XElement> Named(XDocument part, string name) =>
        part.Descendants().Where(element => element.Name.LocalName == name);

    private static string? Attribute(XElement element, string name) =>
        element.Attributes().FirstOrDefault(key => key.Name.LocalName == name)?.Value;

    /// <summary>A sheet, with the path of its part in the archive.</summary>
    public sealed record Sheet(string Name, string Path, bool IsVisible);
}
