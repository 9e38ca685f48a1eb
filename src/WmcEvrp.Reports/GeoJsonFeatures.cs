using System.Text.Json;
using WmcEvrp.Reports.Day;

namespace WmcEvrp.Reports;

/// <summary>Starts a GeoJSON feature, and ends it with its geometry. Its properties are written in between.</summary>
internal static class GeoJsonFeatures
{
    public static void StartFeature(Utf8JsonWriter json, string kind)
    {
        json.WriteStartObject();
        json.WriteString("type", "Feature");
        json.WriteStartObject("properties");
        json.WriteString("kind", kind);
    }

    public static void StartSite(Utf8JsonWriter json, PlannedDay day, string kind, int site)
    {
        StartFeature(json, kind);
        json.WriteNumber("site", site);
        json.WriteString("name", day.NameOf(site));
    }

    public static void EndPoint(Utf8JsonWriter json, PlannedDay day, int site)
    {
        StartGeometry(json, "Point");
        (double east, double north) = Degrees(day, site);
        json.WriteNumberValue(east);
        json.WriteNumberValue(north);
        EndFeature(json);
    }

    public static void EndLine(Utf8JsonWriter json, PlannedDay day, Drive drive)
    {
        (double East, double North) from = Degrees(day, drive.From), to = Degrees(day, drive.To);
        if (Math.Abs(to.East - from.East) <= 180)
        {
            StartGeometry(json, "LineString");
            WritePoints(json, from, to);
        }
        else
        {
            // The short way crosses the 180th meridian, where the standard has a line cut in two.
            double edge = Math.CopySign(180, from.East), span = to.East + (2 * edge) - from.East;
            double north = from.North + (span == 0 ? 0 : (to.North - from.North) * (edge - from.East) / span);
            StartGeometry(json, "MultiLineString");
            json.WriteStartArray();
            WritePoints(json, from, (edge, north));
            json.WriteEndArray();
            json.WriteStartArray();
            WritePoints(json, (-edge, north), to);
            json.WriteEndArray();
        }

        EndFeature(json);
    }

    private static (double East, double North) Degrees(PlannedDay day, int site) =>
        (Math.IEEERemainder(day.Instance.Sites[site].Longitude!.Value, 360), day.Instance.Sites[site].Latitude!.Value);

    private static void WritePoints(Utf8JsonWriter json, params ReadOnlySpan<(double East, double North)> points)
    {
        foreach ((double east, double north) in points)
        {
            json.WriteStartArray();
            json.WriteNumberValue(east);
            json.WriteNumberValue(north);
            json.WriteEndArray();
        }
    }

    private static void StartGeometry(Utf8JsonWriter json, string type)
    {
        json.WriteEndObject();
        json.WriteStartObject("geometry");
        json.WriteString("type", type);
        json.WriteStartArray("coordinates");
    }

    private static void EndFeature(Utf8JsonWriter json)
    {
        json.WriteEndArray();
        json.WriteEndObject();
        json.WriteEndObject();
    }
}
