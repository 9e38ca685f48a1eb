using System.Text.Json;

namespace WmcEvrp.Json;

/// <summary>Writes the result of a stress test, in the format <c>wmc-evrp/stress/1</c>.</summary>
public static class StressFile
{
    /// <summary>Writes a result to a file, whole or not at all.</summary>
    public static void Write(string path, StressResult result) => WholeFile.Write(path, stream => Write(stream, result));

    /// <summary>Writes a result as UTF-8 to a stream, which is left open.</summary>
    public static void Write(Stream stream, StressResult result)
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(result);
        using var layout = new LayoutStream(stream);
        using var json = new Utf8JsonWriter(layout, new JsonWriterOptions { Encoder = FileContext.Files.Options.Encoder });
        json.WriteStartObject();
        json.WriteString("format", "wmc-evrp/stress/1");
        json.WriteNumber("spread", result.Options.Spread);
        json.WriteNumber("days", result.Options.Days);
        json.WriteNumber("seed", result.Options.Seed);
        json.WriteNumber("strandedDays", result.StrandedDays);
        json.WriteNumber("strandedShare", result.StrandedShare);
        json.WriteNumber("strandedShareLow", result.StrandedShareLow);
        json.WriteNumber("strandedShareHigh", result.StrandedShareHigh);
        json.WriteNumber("missedEscortsPerDay", result.MissedEscortsPerDay);
        json.WriteNumber("lateStopsPerDay", result.LateStopsPerDay);
        json.WriteNumber("lateRidesPerDay", result.LateRidesPerDay);
        json.WriteNumber("lateEndsPerDay", result.LateEndsPerDay);
        json.WriteNumber("overdrawnChargersPerDay", result.OverdrawnChargersPerDay);
        json.WriteStartArray("weakPoints");
        foreach (WeakPoint point in result.WeakPoints)
        {
            Write(json, point);
        }

        json.WriteEndArray();
        json.WriteEndObject();
        json.Flush();
        layout.Write("\n"u8);
    }

    private static void Write(Utf8JsonWriter json, WeakPoint point)
    {
        json.WriteStartObject();
        json.WriteString("kind", Keywords.Of(point.Kind));
        json.WriteNumber("share", point.Share);
        WriteIndex(json, "route", point.Route);
        WriteIndex(json, "leg", point.Leg);
        WriteIndex(json, "charger", point.Charger);
        WriteIndex(json, "site", point.Site);
        json.WriteString("message", point.Message);
        json.WriteEndObject();
    }

    private static void WriteIndex(Utf8JsonWriter json, string key, int? index)
    {
        if (index is { } given)
        {
            json.WriteNumber(key, given);
        }
    }
}
