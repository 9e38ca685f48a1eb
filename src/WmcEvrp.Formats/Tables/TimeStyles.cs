using System.IO.Compression;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using WmcEvrp.Formats.Text;

namespace WmcEvrp.Formats.Tables;

/// <summary>The workbook library takes a cell in a format such as [h]:mm for a plain number, so that 8:30 would become 0.35.</summary>
internal static partial class TimeStyles
{
    private const string Part = "xl/styles.xml";
    private const string KnownTimeFormat = "46";

    /// <summary>The built-in East Asian formats for a time of day.</summary>
    private static readonly string[] _regionalFormats = ["32", "33", "34", "35", "55", "56"];

    /// <summary>The workbook, with such formats replaced by one that the library knows.</summary>
    public static Source Normalise(Source workbook)
    {
        using var original = new ZipArchive(workbook.OpenBytes());
        using Stream? part = original.GetEntry(Part)?.Open();
        XDocument styles = part is null ? new() : XDocument.Load(part);
        HashSet<string?> formats =
        [
            .. _regionalFormats,
            .. styles.Descendants().Where(format => Elapsed().IsMatch((string?)format.Attribute("formatCode") ?? ""))
                .Select(format => (string?)format.Attribute("numFmtId")),
        ];
        List<XAttribute> uses = [.. styles.Descendants().Where(style => style.Name.LocalName == "xf")
            .Attributes("numFmtId").Where(use => formats.Contains(use.Value))];
        if (uses.Count == 0)
        {
            return workbook;
        }

        uses.ForEach(use => use.Value = KnownTimeFormat);
        using var copy = new MemoryStream();
        copy.Write(workbook.Bytes);
        using (var zip = new ZipArchive(copy, ZipArchiveMode.Update, leaveOpen: true))
        {
            zip.GetEntry(Part)!.Delete();
            using Stream replacement = zip.CreateEntry(Part).Open();
            styles.Save(replacement);
        }

        copy.Position = 0;
        return Source.Read(copy, workbook.Name);
    }

    [GeneratedRegex(@"\[([hH]+|[mM]+|[sS]+)\]")]
    private static partial Regex Elapsed();
}
