using static WmcEvrp.Diagnosis.Wording;

namespace WmcEvrp.Diagnosis;

/// <summary>Proofs that the required stops' loads, each of which fits a vehicle, do not fit the fleet together.</summary>
internal sealed class LoadObstacles(Instance instance, int[] required)
{
    private readonly VehicleType[] _types = [.. instance.Vehicles.Where(vehicle => vehicle.Available != 0)];

    public IEnumerable<Reason> Find()
    {
        if (required.Length == 0)
        {
            return [];
        }

        if (_types.Length == 0)
        {
            return [Say(Rule.VehiclesAvailable, $"There are sites to visit, and 0 vehicles are available.", [])];
        }

        Reason? main = _types is [{ Capacity: { } capacity, MostRoutes: { } available }]
            ? TooFewVehicles(capacity, available)
            : TooLittleRoom("demand", required, site => site.Demand, _types, vehicle => vehicle.Capacity);

        // Every demand is on board at a route's departure, and every pickup at its end.
        Reason?[] reasons =
        [
            main,
            TooLittleRoom("pickup", required, site => site.Pickup, _types, vehicle => vehicle.Capacity),
            .. NamedLoads("load", site => site.Demands),
            .. NamedLoads("pickup", site => site.Pickups),
            .. SkilledLoads(main),
        ];
        return reasons.OfType<Reason>();
    }

    /// <summary>The most that the checker lets into a vehicle, and a little more for sums in another order.</summary>
    private static double Room(double capacity) => (capacity + Tolerance.Of(capacity)) * (1 + ShortestTrips.RoundingError);

    private IEnumerable<Reason?> NamedLoads(string noun, Func<Site, IReadOnlyDictionary<string, double>> loads)
    {
        Dictionary<VehicleType, Equipment> equipment =
            _types.Distinct().ToDictionary(vehicle => vehicle, vehicle => new Equipment(vehicle));
        return
            from stop in required
            from demand in loads(instance.Sites[stop])
            where demand.Value > Room(0)
            group stop by demand.Key into load
            let carriers = _types.Where(vehicle => equipment[vehicle].Room(load.Key) > 0).ToArray()
            let what = $"{noun} of {Equipment.Quote(load.Key)}"
            select TooLittleRoom(what, [.. load], site => loads(site)[load.Key], carriers, vehicle => equipment[vehicle].Room(load.Key));
    }

    /// <summary>The stops that need a skill must fit the vehicles that have it. That says nothing new if all stops do not fit.</summary>
    private IEnumerable<Reason?> SkilledLoads(Reason? main)
    {
        ILookup<string, VehicleType> skilled = _types
            .SelectMany(vehicle => vehicle.Skills.Distinct(), (vehicle, skill) => (Skill: skill, Vehicle: vehicle))
            .ToLookup(pair => pair.Skill, pair => pair.Vehicle);
        return
            from stop in main is null ? required : []
            from skill in instance.Sites[stop].Skills.Distinct()
            group stop by skill into stops
            let what = $"demand of the stops that need {Equipment.Quote(stops.Key)}"
            select TooLittleRoom(what, [.. stops], site => site.Demand, [.. skilled[stops.Key]], vehicle => vehicle.Capacity);
    }

    private Reason? TooLittleRoom(
        string what, int[] stops, Func<Site, double> load, VehicleType[] types, Func<VehicleType, double?> capacity)
    {
        if (types.Any(vehicle => capacity(vehicle) is null || vehicle.MostRoutes is null))
        {
            return null;
        }

        double total = stops.Sum(stop => load(instance.Sites[stop]));
        double room = types.Sum(vehicle => vehicle.MostRoutes!.Value * capacity(vehicle)!.Value);
        return total > types.Sum(vehicle => vehicle.MostRoutes!.Value * Room(capacity(vehicle)!.Value))
            ? Say(
                Rule.VehiclesAvailable,
                $"The total {what} is {Needed(total)}, and the available vehicles that can take it have room for {room:G15}.",
                stops == required ? [] : stops)
            : null;
    }

    private Reason? TooFewVehicles(double capacity, int available)
    {
        if (available >= required.Length)
        {
            return null;
        }

        double room = Room(capacity);
        int[] sites = [.. required.OrderByDescending(site => instance.Sites[site].Demand)];
        double total = sites.Sum(site => instance.Sites[site].Demand);
        double byTotal = Math.Ceiling(total / room);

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
            string demand = Needed(total);
            string larger = Needed(Math.Max(total / available, instance.Sites[sites[0]].Demand));
            return Say(Rule.VehiclesAvailable, $"The total demand of {demand} needs {need}, or a capacity of at least {larger}.", []);
        }

        int[] large = sites[..bySize.Sites];
        return Say(Rule.VehiclesAvailable, $"{List(instance, large)} need {need}: a vehicle has room for {bySize.Each} of them.", large);
    }
}
