namespace WmcEvrp.Exact.Fleets;

/// <summary>
/// The next vehicle to be given stops, in a chain through all the types. It knows the least that it and those after it can cost for each
/// set of stops, counting the skip costs of those that they leave out.
/// </summary>
internal sealed class VehicleSlot
{
    private VehicleSlot(CostBound[] least) => Least = least;

    public CostBound[] Least { get; }

    /// <summary>The routes of its type, or <see langword="null"/> at the end of the chain.</summary>
    public RouteCosts? Routes { get; private init; }

    /// <summary>The slot after this one has had a route. For a type without limit, that is the same again.</summary>
    public VehicleSlot? Next { get; private set; }

    /// <summary>The next type's first slot, or <see langword="null"/> where this one must have a route.</summary>
    public VehicleSlot? Unused { get; private init; }

    /// <summary>Builds the chain from its end, and returns its first slot.</summary>
    public static VehicleSlot Chain(FleetNetwork network, CancellationToken cancellationToken)
    {
        VehicleSlot first = End(network);
        for (int type = network.Instance.Vehicles.Count - 1; type >= 0; type--)
        {
            VehicleType vehicle = network.Instance.Vehicles[type];
            var routes = new RouteCosts(network, new VehicleKind(network, type), cancellationToken);
            VehicleSlot? unused = vehicle.Underway ? null : first;
            bool isLimited = vehicle.Underway || vehicle.Available < network.Stops;
            for (int slots = isLimited && !vehicle.Underway ? vehicle.Available!.Value : 1; slots > 0; slots--)
            {
                var slot = new VehicleSlot(new CostBound[first.Least.Length]) { Routes = routes, Unused = unused };
                slot.Next = isLimited ? first : slot;
                slot.Fill(cancellationToken);
                first = slot;
            }
        }

        return first;
    }

    private static VehicleSlot End(FleetNetwork network)
    {
        var skipped = new CostBound[1 << network.Stops];
        for (int stop = 0; stop < network.Stops; stop++)
        {
            var cost = CostBound.Of(network.SiteAt(stop).SkipCost ?? double.PositiveInfinity, needsCharger: false);
            for (int set = 0; set < 1 << stop; set++)
            {
                skipped[set | (1 << stop)] = skipped[set] + cost;
            }
        }

        return new VehicleSlot(skipped);
    }

    private void Fill(CancellationToken cancellationToken)
    {
        CostBound[] cheapest = Routes!.Cheapest;
        CostBound[] rest = Next!.Least;
        for (int set = 0; set < Least.Length; set++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            CostBound least = Unused?.Least[set] ?? cheapest[0] + rest[set];
            for (int served = set; served > 0; served = (served - 1) & set)
            {
                if (double.IsFinite(cheapest[served].Any))
                {
                    least = CostBound.Least(least, cheapest[served] + rest[set ^ served]);
                }
            }

            Least[set] = least;
        }
    }
}
