namespace WmcEvrp;

/// <summary>A cost above that of any plan of an instance, whichever stops it serves.</summary>
/// <remarks>A route could circle among stations for ever, so it is taken to call at each at most once between two stops.</remarks>
internal static class PlanCostBound
{
    /// <summary>A road this many times as long as the way to the furthest site stands for "no road", and does not set the bound.</summary>
    private const double NoRoadOverReach = 1e4;

    /// <summary>It is a power of two, so that its multiples and their remainders round nothing.</summary>
    public static double Of(Instance instance, double ruleCosts = 0)
    {
        IReadOnlyList<VehicleType> vehicles = instance.Vehicles;
        IReadOnlyList<ChargerType> chargers = instance.Chargers;
        Site[] stops = [.. instance.Sites.Where((_, site) => instance.IsStop(site))];
        double available = vehicles.Sum(type => (double)(type.MostRoutes ?? stops.Length));
        double routes = Math.Min(available, stops.Length + vehicles.Count(type => type.Underway));
        Site[] stations = [.. instance.FindStations().Select(station => instance.Sites[station])];
        double calls = (stops.Length + routes) * stations.Length;
        double legs = stops.Length + routes + calls;
        double tours = Math.Min(chargers.Sum(type => type.Available ?? legs), legs);
        double leg = LongestLeg(instance);
        double cost = (routes * vehicles.Max(type => type.FixedCost)) + (legs * leg * vehicles.Max(type => type.DistanceCost))
            + stops.Sum(stop => stop.SkipCost ?? 0) + instance.Shipments.Sum(shipment => shipment.SkipCost ?? 0);

        // Nobody buys more energy than the battery lacked at the departure, and has been spent since.
        double bought = (routes * vehicles.Max(type => type.Battery - type.InitialCharge ?? 0))
            + (legs * leg * vehicles.Max(type => type.Consumption));
        double price = stations.Max(station => (double?)station.EnergyCost) ?? 0;
        cost += price > 0 ? price * bought : 0;
        if (tours > 0)
        {
            // A charger drives alone before each escort, twice if it refills, and once more to get home.
            double distance = (((stations.Length > 0 ? 3 : 2) * legs) + tours) * leg;
            cost += (tours * chargers.Max(type => type.FixedCost)) + (distance * chargers.Max(type => type.DistanceCost));
            cost += price > 0 ? price * MostSpent(chargers, distance, legs * LongestDrive(instance, leg)) : 0;
        }

        if (vehicles.Max(type => type.TimeCost) is > 0 and var wage)
        {
            double lastOpening = stops.Concat(stations).Max(site => site.Windows.Count > 0 ? site.Windows[^1].Opens : site.Earliest);
            double charging = stations.Length == 0 ? 0
                : (calls * stations.Max(station => station.Service)) + (bought / stations.Min(station => station.ChargeRate!.Value));
            double wait = Math.Max(0, lastOpening - vehicles.Min(type => WorkingDay.Of(instance, type).Opens));
            cost += wage * ((legs * LongestDrive(instance, leg)) + (routes * wait) + stops.Sum(stop => stop.Service) + charging);
        }

        cost += ruleCosts;
        return Math.ScaleB(1, Math.Min(cost > 0 ? Math.ILogB(cost) + 1 : 0, Math.ILogB(FieldFault.LargestFigure)));
    }

    private static double MostSpent(IReadOnlyList<ChargerType> chargers, double distance, double escortTime) =>
        (distance * chargers.Max(type => Math.Max(type.Consumption, type.EscortConsumption)))
        + (escortTime * chargers.Max(type => type.ChargeRate));

    private static double LongestDrive(Instance instance, double longestLeg) =>
        instance.Travel.Durations is { } durations ? LongestRoad(durations) : longestLeg / instance.Travel.Speed;

    /// <summary>No two positions are further apart than twice the furthest from site 0, and rounding adds at most 1.</summary>
    private static double LongestLeg(Instance instance) => instance.Travel.Distances is { } distances
        ? LongestRoad(distances)
        : (2 * instance.Sites.Max(instance.Sites[0].StraightLineTo) * instance.Travel.Detour)
            + (instance.Travel.Rounding == Rounding.None ? 0 : 1);

    /// <summary>A site is as far as its shorter road to or from site 0. Where one has neither, every road counts.</summary>
    private static double LongestRoad(TravelMatrix matrix)
    {
        double reach = Enumerable.Range(1, matrix.Size - 1).Max(site => Math.Min(matrix[0, site], matrix[site, 0]));
        double most = reach > 0 ? Math.Min(NoRoadOverReach * reach, double.MaxValue) : double.MaxValue;
        double longest = 0;
        for (int from = 0; from < matrix.Size; from++)
        {
            for (int to = 0; to < matrix.Size; to++)
            {
                longest = from != to && matrix[from, to] <= most ? Math.Max(longest, matrix[from, to]) : longest;
            }
        }

        return longest;
    }
}
