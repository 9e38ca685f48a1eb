namespace WmcEvrp.Formats.Roads.Services;

/// <summary>A service whose matrix replies are read. All of them give durations in seconds.</summary>
/// <param name="Name">What messages call it.</param>
/// <param name="DistanceUnit">The unit of distances where a reply states none.</param>
/// <param name="HowToAsk">A sentence that says how to get both matrices.</param>
internal sealed record RoutingService(string Name, RoadUnit DistanceUnit, string HowToAsk)
{
    public static readonly RoutingService Osrm = new("OSRM", RoadUnit.Metres, "Ask OSRM with annotations=distance,duration.");

    public static readonly RoutingService OpenRouteService =
        new("OpenRouteService", RoadUnit.Metres, "Ask OpenRouteService with \"metrics\": [\"distance\", \"duration\"].");

    public static readonly RoutingService GraphHopper =
        new("GraphHopper", RoadUnit.Metres, "Ask GraphHopper with \"out_arrays\": [\"distances\", \"times\"].");

    public static readonly RoutingService Valhalla = new("Valhalla", RoadUnit.Kilometres, "Ask Valhalla's sources_to_targets.");

    /// <summary>A reply that was cut down to its matrices, which is read as OSRM's.</summary>
    public static readonly RoutingService Unknown = new("a routing service", RoadUnit.Metres, "Ask the service for both matrices.");

    /// <summary>Tells the service by the keys that only it writes.</summary>
    public static RoutingService Of(ReplyFields fields) => fields switch
    {
        _ when fields.Has("SOURCES_TO_TARGETS") || fields.Has("ERROR_CODE") => Valhalla,
        _ when fields.Has("CODE") => Osrm,
        _ when fields.Has("TIMES") || fields.Has("WEIGHTS") || fields.Has("HINTS") || fields.Has("JOB_ID") || fields.Has("SOLUTION")
            || fields.Find("INFO", "copyrights") is not null => GraphHopper,
        _ when (fields.Find("METADATA", "query") ?? fields.Find("METADATA", "service") ?? fields.Find("INFO", "query")
            ?? fields.Find("INFO", "engine") ?? fields.Find("ERROR", "code")) is not null => OpenRouteService,
        _ => Unknown,
    };
}
