namespace WmcEvrp;

/// <summary>The rules of one call at a station, which are the same for a vehicle and a charger.</summary>
internal static class StationCall
{
    /// <summary>The energy taken. An amount that is negative, or not finite, is a fault and then counts as none.</summary>
    /// <remarks><paramref name="used"/> is how far below full the battery is on arrival.</remarks>
    public static double Take(Instance instance, FaultLog log, string driver, int station, double amount, double? battery, double used)
    {
        if (amount < 0 || !double.IsFinite(amount))
        {
            log.Add(Rule.Station, $"{driver} takes {amount} at {instance.Label(station)}, but an amount is a number from 0 up.", station);
            return 0;
        }

        if (battery is { } full && Tolerance.Exceeds(full - used + amount, full))
        {
            log.Add(
                Rule.Station,
                $"{driver} takes {amount:G9} at {instance.Label(station)}, but its battery of {full} has room for {used:G9}.",
                station);
        }

        return amount;
    }

    /// <summary>When a visitor is ready to leave, who plugs in at <paramref name="start"/>.</summary>
    public static double End(Site station, double start, double amount) => start + station.Service + (amount / station.ChargeRate!.Value);
}
