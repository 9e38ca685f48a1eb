using static WmcEvrp.Diagnosis.Wording;

namespace WmcEvrp.Diagnosis;

/// <summary>Proofs that the demands do not fit the vehicles.</summary>
internal static class LoadObstacles
{
    public static void Add(Instance instance, List<Reason> reasons)
    {
        VehicleType vehicle = instance.Vehicle;
        var heavy = new List<(int, double)>();
        for (int site = 1; site < instance.Sites.Count; site++)
        {
            if (Tolerance.Exceeds(instance.Sites[site].Demand, vehicle.Capacity))
            {
                heavy.Add((site, instance.Sites[site].Demand));
            }
        }

        AddWorstFirst(
            instance,
            heavy,
            Rule.Capacity,
            (site, demand) => $"{instance.Label(site)} needs a capacity of {Needed(demand)}, its demand; a vehicle has {vehicle.Capacity}.",
            reasons);

        if (vehicle.Available == 0 && instance.Sites.Count > 1)
        {
            reasons.Add(Say(Rule.VehiclesAvailable, $"There are sites to visit, and 0 vehicles are available.", []));
        }
        else if (heavy.Count == 0 && vehicle is { Capacity: { } capacity, Available: { } available }
            && available < instance.Sites.Count - 1)
        {
            reasons.AddRange(TooFewVehicles(instance, capacity, available) is { } reason ? [reason] : []);
        }
    }

    private static Reason? TooFewVehicles(Instance instance, double capacity, int available)
    {
        double room = (capacity + Tolerance.Of(capacity)) * (1 + ShortestTrips.RoundingError);
        int[] sites = [.. Enumerable.Range(1, instance.Sites.Count - 1).OrderByDescending(site => instance.Sites[site].Demand)];
        double total = sites.Sum(site => instance.Sites[site].Demand), byTotal = Math.Ceiling(total / room);

        // However the largest demands are packed, a vehicle takes no more of them than it could of the smallest among them.
        (double Vehicles, int Sites, double Each) bySize = default;
        for (int count = 1; count <= sites.Length; count++)
        {
            double each = Math.Floor(room / instance.Sites[sites[count - 1]].Demand);
            bySize = Math.Ceiling(count / each) > bySize.Vehicles ? (Math.Ceiling(count / each), count, each) : bySize;
        }

        if (Math.Max(byTotal, bySize.Vehicles) <= available)
        {
            return null;
        }

        string need = FormattableString.Invariant($"at least {Math.Max(byTotal, bySize.Vehicles)} vehicles, with {available} available");
        if (byTotal >= bySize.Vehicles)
        {
            string demand = Needed(total), larger = Needed(Math.Max(total / available, instance.Sites[sites[0]].Demand));
            return Say(Rule.VehiclesAvailable, $"The total demand of {demand} needs {need}, or a capacity of at least {larger}.", []);
        }

        int[] large = sites[..bySize.Sites];
        return Say(Rule.VehiclesAvailable, $"{List(instance, large)} need {need}: a vehicle has room for {bySize.Each} of them.", large);
    }
}
