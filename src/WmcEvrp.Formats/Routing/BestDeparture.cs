namespace WmcEvrp.Formats.Routing;

/// <summary>Chooses when a route leaves, for a file that does not say: the earliest moment that gives it its shortest duration.</summary>
internal static class BestDeparture
{
    /// <summary>Sums of travel times that should meet a window's end may pass it by this much.</summary>
    private const double Noise = 1e-7;

    /// <returns><see langword="null"/> where the opening is as good as any, or where the route is late even then.</returns>
    public static double? Of(Instance instance, VehicleRoute route)
    {
        VehicleType type = instance.Vehicles[route.Type];
        double opening = Math.Max(type.Earliest, instance.Sites[type.Start].Earliest);
        bool isChoice = type.LatestDeparture > opening
            && (type.MaxDuration is not null || type.TimeCost > 0 || HasRides(instance, route));
        if (!isChoice || route.Stops.Any(stop => stop >= instance.Sites.Count))
        {
            return null;
        }

        // Each pass covers the departures that use the same window at every stop, and so a route of single windows takes one.
        double best = opening;
        double shortest = double.PositiveInfinity;
        for (double departure = opening; departure <= type.LatestDeparture && Drive(instance, route, departure) is { } drive;)
        {
            double delay = Math.Max(0, Math.Min(Math.Min(drive.Slack, drive.Waiting), type.LatestDeparture.Value - departure));
            if (drive.End - departure - delay < shortest - Noise)
            {
                shortest = drive.End - departure - delay;
                best = departure + delay;
            }

            if (drive.Waiting == 0)
            {
                break;
            }

            departure = Math.BitIncrement(departure + Math.Max(0, drive.Slack) + (2 * Noise));
        }

        return best > opening ? best : null;
    }

    /// <summary>Whether a ride on the route has a limit. Less waiting shortens rides too.</summary>
    private static bool HasRides(Instance instance, VehicleRoute route) =>
        route.Stops.Any(stop => instance.Sites.ElementAtOrDefault(stop)?.MaxRide is not null)
        || instance.Shipments.Where(shipment => shipment.MaxRide is not null).Select(shipment => shipment.Pickup)
            .Intersect(route.Stops).Any();

    /// <summary>When the route ends, how long it waits, and how much later it could leave and still use the same windows.</summary>
    private static (double End, double Waiting, double Slack)? Drive(Instance instance, VehicleRoute route, double departure)
    {
        VehicleType type = instance.Vehicles[route.Type];
        double clock = departure;
        double waiting = 0;
        double slack = double.PositiveInfinity;
        int place = type.Start;
        int charged = 0;
        foreach (int stop in route.Stops)
        {
            clock += instance.Duration(place, stop);
            if (WindowFor(instance.Sites[stop], clock) is not { } window)
            {
                return null;
            }

            slack = Math.Min(slack, waiting + window.Closes - clock);
            waiting += Math.Max(0, window.Opens - clock);
            clock = Math.Max(clock, window.Opens) + instance.Sites[stop].Service;
            if (stop > 0 && instance.Sites[stop].ChargeRate is { } rate)
            {
                clock += route.Charges[charged++] / rate;
            }

            place = stop;
        }

        double closing = type.Latest ?? double.PositiveInfinity;
        if (type.Returns)
        {
            int end = type.End ?? type.Start;
            clock += instance.Duration(place, end);
            closing = Math.Min(closing, instance.Sites[end].Latest ?? double.PositiveInfinity);
        }

        return double.IsFinite(clock) && clock <= closing + Noise ? (clock, waiting, slack) : null;
    }

    private static TimeWindow? WindowFor(Site site, double arrival)
    {
        IReadOnlyList<TimeWindow> windows =
            site.Windows.Count > 0 ? site.Windows : [new(site.Earliest, site.Latest ?? double.PositiveInfinity)];
        return windows.Where(window => arrival <= window.Closes + Noise).Cast<TimeWindow?>().FirstOrDefault();
    }
}
