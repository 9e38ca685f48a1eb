namespace WmcEvrp.Formats.Routing;

/// <summary>Chooses what a route takes at its stations, for a file that does not say: a full battery, as the published sets do.</summary>
internal static class FullCharges
{
    public static double[] Of(Instance instance, VehicleRoute route)
    {
        if (route.Stops.Any(stop => stop >= instance.Sites.Count))
        {
            return [];
        }

        VehicleType type = instance.Vehicles[route.Type];
        var charges = new List<double>();
        double used = (type.Battery - type.InitialCharge) ?? 0;
        int place = type.Start;
        foreach (int stop in route.Stops)
        {
            used += type.Consumption * instance.Distance(place, stop);
            place = stop;
            if (stop > 0 && instance.Sites[stop].Kind == SiteKind.Station)
            {
                charges.Add(type.Battery is { } full ? Math.Min(used, full) : 0);
                used = 0;
            }
        }

        return [.. charges];
    }
}
