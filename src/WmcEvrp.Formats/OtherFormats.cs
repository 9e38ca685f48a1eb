using System.Text;
using WmcEvrp.Formats.Text;

namespace WmcEvrp.Formats;

/// <summary>Recognises files of formats that are not read, so that the refusal can name the format.</summary>
internal static class OtherFormats
{
    private const string ListTheStops = "list the stops in a CSV file with a header such as name,lat,lon,demand";

    /// <summary>Why the text is not tried as a site list or an instance file, if it is of another format.</summary>
    public static string? Refusal(Source source) =>
        (source.IsJson ? OfJson(source) : OfXml(source) ?? OfLines(source)) is { } format
            ? $"this is {format}, which is not read; {ListTheStops}"
            : IsSolution(source) ? "this is a .sol file, which holds a plan; give its instance here, and the plan to check or --start"
            : null;

    private static string? OfJson(Source source)
    {
        if (JsonSource.ForeignKeys(source) is not { } keys)
        {
            return "a JSON array";
        }

        return Has("SERVICES") || Has("VEHICLE_TYPES") ? "a GraphHopper route optimisation request"
            : Has("ROUTES", "UNASSIGNED") ? "a VROOM solution"
            : Has("MODEL") ? "a Google Route Optimization request"
            : Has("PLAN", "FLEET") ? "a problem in vrp-cli's pragmatic format"
            : Has("ARCS", "OBJECTS") ? "TopoJSON"
            : Has("ELEMENTS") ? "an OpenStreetMap Overpass reply"
            : null;

        bool Has(params string[] wanted) => keys.IsSupersetOf(wanted);
    }

    private static string? OfXml(Source source) => XmlSource.RootOf(source)?.ToLowerInvariant() switch
    {
        "gpx" => "a GPX file",
        "osm" => "OpenStreetMap XML",
        "instance" => "a VRP-REP instance",
        "problem" => "a jsprit problem",
        "workbook" => "an Excel 2003 XML spreadsheet",
        "html" or "table" => "an HTML page",
        "featurecollection" => "a GML file",
        _ => source.Utf8.Span.StartsWith("<?xml"u8) ? "XML, but not well-formed KML" : null,
    };

    /// <summary>This format has no header, and shows by the count of numbers on its first lines.</summary>
    private static string? OfLines(Source source)
    {
        var lines = new LineScanner(source);
        return lines.NextLine() && lines.CountNumbers() == 4 && lines.NextLine() && lines.CountNumbers() == 2
            ? "a multi-depot or periodic instance in Cordeau's format"
            : null;
    }

    private static bool IsSolution(Source source)
    {
        ReadOnlySpan<byte> start = "Route #1:"u8;
        return source.Utf8.Length >= start.Length && Ascii.EqualsIgnoreCase(source.Utf8.Span[..start.Length], start);
    }
}
