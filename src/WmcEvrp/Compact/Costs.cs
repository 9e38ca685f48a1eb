namespace WmcEvrp.Compact;

/// <summary>
/// The costs that all types share, which the search counts by vehicles, chargers and distance. What a type costs beyond them is its
/// surcharge.
/// </summary>
internal sealed class Costs
{
    // Where all driving is free, the search prices this many typical legs like a vehicle and a charger.
    private const double FreeLegsPerFixedCost = 20;

    // Where only some driving is free, distance has this share of its typical weight: enough to break ties.
    private const double TieBreakShare = 1e-5;

    private readonly double _typicalSpeed;

    public Costs(Instance instance, double typicalDistance, double typicalSpeed)
    {
        _typicalSpeed = typicalSpeed;
        IReadOnlyList<VehicleType> vehicles = instance.Vehicles;
        double[] chargerCosts = [.. instance.Chargers.Select(type => type.FixedCost).DefaultIfEmpty()];
        Vehicle = vehicles.Min(type => type.FixedCost);
        Charger = chargerCosts.Min();
        Distance = vehicles.Min(type => type.DistanceCost);
        HasSurcharges = vehicles.Any(type => type.FixedCost != Vehicle || type.DistanceCost != Distance);
        IEnumerable<double?> skipCosts = instance.Sites.Select(site => site.SkipCost);
        double skipCost = skipCosts.Concat(instance.Shipments.Select(shipment => shipment.SkipCost)).Max() ?? 0;
        LargestStep = vehicles.Max(type => type.FixedCost) + chargerCosts.Max() + skipCost;

        // A small price on free distance still leads the search towards fewer vehicles and chargers.
        double running = vehicles.Average(WeightOf);
        double fixedCosts = Vehicle + Charger;
        TypicalWeight = running > 0 ? running : (fixedCosts > 0 ? fixedCosts : 1) / (FreeLegsPerFixedCost * typicalDistance);
        DistanceWeight = Distance > 0 ? Distance : running > 0 ? TieBreakShare * running : TypicalWeight;
    }

    /// <summary>The least fixed cost of a vehicle.</summary>
    public double Vehicle { get; }

    /// <summary>The least fixed cost of a charger.</summary>
    public double Charger { get; }

    /// <summary>The least cost of a unit of a vehicle's distance.</summary>
    public double Distance { get; }

    /// <summary>The search's price for a unit of any vehicle's distance. It is always above 0.</summary>
    public double DistanceWeight { get; }

    /// <summary>What a unit of distance usually costs, with its time. Temperatures and prices are scaled by it.</summary>
    public double TypicalWeight { get; }

    /// <summary>Whether vehicle types differ in their fixed or distance costs.</summary>
    public bool HasSurcharges { get; }

    /// <summary>The dearest vehicle, charger and skip cost together: the most that it can take to mend one broken rule.</summary>
    public double LargestStep { get; }

    /// <summary>What a unit of distance costs with a type, with its time.</summary>
    public double WeightOf(VehicleType type) => type.DistanceCost + (type.TimeCost / _typicalSpeed);

    public double Of(double distance, int routes, int chargers) => (Distance * distance) + (Vehicle * routes) + (Charger * chargers);

    /// <summary>What a route costs with this type, beyond the shared costs.</summary>
    public double Surcharge(Vehicle vehicle, double distance) =>
        vehicle.Type.FixedCost - Vehicle + ((vehicle.Type.DistanceCost - Distance) * distance);
}
