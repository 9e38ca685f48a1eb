namespace WmcEvrp.Json;

/// <summary>Keys of rules that this version cannot keep. A file that uses one is refused, even where unknown keys are ignored.</summary>
internal static class LaterKeys
{
    public const string Stations = "charging stations are not supported yet";

    /// <summary>Why a key of this kind of object is refused, or <see langword="null"/> where it is no such key.</summary>
    public static string? Refusal(Type owner, string key) => key.ToUpperInvariant() switch
    {
        "CHARGERATE" or "ENERGYCOST" when owner == typeof(SiteJson) => Stations,
        "CHARGES" when owner == typeof(PlanJson.RouteJson) => Stations,
        "REFILL" when owner == typeof(PlanJson.EscortJson) => Stations,
        _ => null,
    };
}
