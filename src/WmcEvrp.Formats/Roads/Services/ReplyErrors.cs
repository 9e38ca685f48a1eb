namespace WmcEvrp.Formats.Roads.Services;

/// <summary>Says why a reply holds no matrix, in the service's own words where it has some.</summary>
internal static class ReplyErrors
{
    /// <summary>The error that the service reports, if any.</summary>
    public static string? Reported(ReplyFields fields, RoutingService service)
    {
        string? code = ReplyFields.Shown(fields.Find("ERROR_CODE") ?? fields.Find("ERROR", "code") ?? fields.Find("CODE"));
        code = code?.ToUpperInvariant() is "OK" or "200" ? null : code;
        string? message = ReplyFields.Shown(fields.Find("ERROR", "message")) ?? ReplyFields.Shown(fields.Find("ERROR"))
            ?? ReplyFields.Shown(fields.Find("MESSAGE"));
        if ((code ?? message) is null)
        {
            return null;
        }

        return $"{service.Name} answered with the error {string.Join(": ", new[] { code, message }.OfType<string>().Select(Quoted))}";

        static string Quoted(string text) => $"\"{text}\"";
    }

    /// <summary>What a file with neither a matrix nor an error is instead.</summary>
    public static string NoMatrix(ReplyFields fields) => fields switch
    {
        _ when fields.Has("WEIGHTS") =>
            $"it has only weights, which are neither distances nor times. {RoutingService.GraphHopper.HowToAsk}",
        _ when ReplyFields.Shown(fields.Find("STATUS")) is "waiting" or "processing" || fields.Has("JOB_ID") =>
            "GraphHopper has not finished this job; fetch its solution once the status is \"finished\"",
        _ when fields.Has("ROUTES") || fields.Has("PATHS") || fields.Has("TRIP") || fields.Has("TRIPS") =>
            "it is the reply for a route; ask the service for a table or matrix",
        _ when fields.Has("ORIGIN_ADDRESSES") =>
            "it is a reply of Google's Distance Matrix API, which is not read; save it as a table with the columns from, to and distance",
        _ => "it has neither \"distances\" nor \"durations\", so it is no matrix reply of OSRM, OpenRouteService, GraphHopper or Valhalla",
    };
}
