using System.IO.Compression;
using System.Xml;
using WmcEvrp.Formats.Text;

namespace WmcEvrp.Formats.Tables;

/// <summary>Sees KML placemarks as a table: the latitude, the longitude, the name, and then the fields of extended data.</summary>
internal sealed class Kml(Source source)
{
    private readonly Dictionary<string, int> _columns =
        new(StringComparer.OrdinalIgnoreCase) { [GeoJson.Latitude] = 0, [GeoJson.Longitude] = 1 };

    /// <summary>Whether the file is KML, or a KMZ archive.</summary>
    public static bool Recognises(Source source) =>
        source.IsZip ? WithPart(source, _ => source) is not null : XmlSource.RootOf(source) is "kml";

    public Table Table()
    {
        Source text = source.IsZip ? WithPart(source, Unzip)! : source;

        // A first pass finds the columns.
        if (Rows(text).Take(Instance.MaxSites + 1).Count() > Instance.MaxSites)
        {
            throw source.Fault($"there are more placemarks than the limit of {Instance.MaxSites} sites");
        }

        var header = new Row(0, [.. _columns.OrderBy(column => column.Value).Select(column => new Cell(column.Key))]);
        return new Table { Name = source.Name, Description = "KML placemarks", RowNoun = "placemark", Rows = Rows(text).Prepend(header) };
    }

    /// <summary>Uses the archive's first KML part. Null where it has none, or is damaged, which the workbook reader reports.</summary>
    private static Source? WithPart(Source archive, Func<ZipArchiveEntry, Source> use)
    {
        try
        {
            using var zip = new ZipArchive(archive.OpenBytes());
            return zip.Entries.FirstOrDefault(part => part.Name.EndsWith(".kml", StringComparison.OrdinalIgnoreCase)) is { } part
                ? use(part)
                : null;
        }
        catch (Exception fault) when (WorkbookGuard.IsDamage(fault))
        {
            return null;
        }
    }

    private Source Unzip(ZipArchiveEntry part)
    {
        if ((ulong)part.Length > Limits.UnzippedBytes)
        {
            throw source.Fault($"it unzips to more than the limit of {Limits.UnzippedBytes >> 20} MiB");
        }

        try
        {
            using Stream content = part.Open();
            return Source.Read(content, source.Name);
        }
        catch (Exception fault) when (WorkbookGuard.IsDamage(fault))
        {
            throw source.Fault("the archive is damaged or cut short", fault);
        }
    }

    private IEnumerable<Row> Rows(Source text)
    {
        using XmlReader xml = XmlSource.Reader(text);
        for (int number = 1; Next(xml, number) is { } row; number++)
        {
            yield return row;
        }
    }

    private Row? Next(XmlReader xml, int number)
    {
        try
        {
            while (Read(xml))
            {
                if (xml is { NodeType: XmlNodeType.Element, LocalName: "Placemark" })
                {
                    return ReadPlacemark(xml, number);
                }
            }

            return null;
        }
        catch (XmlException fault)
        {
            throw source.Fault(Math.Max(1, fault.LineNumber), "the KML is not well-formed XML, or is cut short");
        }
    }

    private Row ReadPlacemark(XmlReader xml, int number)
    {
        var cells = new List<Cell>();
        var shapes = new List<string>();
        string? field = null;
        string coordinates = "";
        bool hasContent = !xml.IsEmptyElement;
        for (int depth = xml.Depth; hasContent && Read(xml) && xml.Depth > depth;)
        {
            switch (xml.NodeType == XmlNodeType.Element ? xml.LocalName : null)
            {
                case "name" or "description" when xml.Depth == depth + 1:
                    Put(xml.LocalName);
                    break;
                case "Data":
                    field = xml.GetAttribute("name");
                    break;
                case "value" when field is not null:
                    Put(field);
                    break;
                case "SimpleData":
                    Put(xml.GetAttribute("name") ?? "");
                    break;
                case "Point" or "LineString" or "Polygon" or "Track" or "Model" when shapes.Count < 2:
                    shapes.Add(xml.LocalName);
                    break;
                case "coordinates" when shapes is ["Point"]:
                    coordinates = Text(xml);
                    break;
                default:
                    break;
            }
        }

        // The longitude comes first, and a height may follow.
        if (shapes is not ["Point"] || coordinates.Split(',', 4) is not ({ Length: 2 or 3 } and [var longitude, var latitude, ..]))
        {
            return new Row(number, [.. cells], shapes switch
            {
                [] => "it has no geometry",
                ["Point"] => $"its coordinates, {PlainText.Quote(coordinates.Trim())}, are not a longitude and a latitude",
                _ => $"its geometry, {PlainText.Quote(string.Join(" and ", shapes))}, is not one point",
            });
        }

        SheetRows.Put(cells, 1, new Cell(latitude));
        SheetRows.Put(cells, 2, new Cell(longitude));
        return new Row(number, [.. cells]);

        void Put(string column)
        {
            if (_columns.TryAdd(column, _columns.Count) && _columns.Count > Limits.Columns)
            {
                throw source.Fault($"the placemarks have more fields than the limit of {Limits.Columns}");
            }

            SheetRows.Put(cells, _columns[column] + 1, new Cell(Text(xml)));
        }
    }

    /// <summary>The text within the element at whose start the reader stands.</summary>
    private string Text(XmlReader xml)
    {
        var pieces = new List<string>();
        bool hasContent = !xml.IsEmptyElement;
        for (int depth = xml.Depth; hasContent && Read(xml) && xml.Depth > depth;)
        {
            pieces.Add(xml.Value);
        }

        return string.Concat(pieces);
    }

    private bool Read(XmlReader xml) =>
        xml.Depth <= Limits.Depth ? xml.Read() : throw source.Fault($"its XML is nested deeper than the limit of {Limits.Depth}");
}
