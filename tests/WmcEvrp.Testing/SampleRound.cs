namespace WmcEvrp.Testing;

/// <summary>One van's round with a pickup, two shipments and ride limits, small enough to work out by hand. Its plan costs 147.</summary>
public static class SampleRound
{
    /// <summary>The hub, the clinic, the ward and the lab are the corners of a 30 by 40 rectangle.</summary>
    public static Instance Instance { get; } = new()
    {
        Name = "sample-round",
        Sites =
        [
            At("Hub", 0, 0),
            At("Clinic", 0, 30) with { Demand = 2, Pickup = 1, Pickups = Cold(1), MaxRide = 125, Service = 5 },
            At("Ward", 40, 30) with { Service = 5 },
            At("Lab", 40, 0),
            At("Farm", 90, 90),
            At("Dairy", 80, 90),
        ],
        Shipments =
        [
            new() { Pickup = 2, Delivery = 3, Amount = 4, Amounts = Cold(2), MaxRide = 40 },
            new() { Pickup = 4, Delivery = 5, Amount = 1, SkipCost = 7 },
        ],
        Vehicle = new() { Capacity = 5, Capacities = Cold(3) },
    };

    /// <summary>The van reaches the clinic at 30, the ward at 75, the lab at 110 and the hub at 150. The farm's goods stay there.</summary>
    public static Plan Plan { get; } = new() { Routes = [new() { Stops = [1, 2, 3] }] };

    /// <summary>It leaves out the ward's shipment too, which is required.</summary>
    public static Plan PartialPlan { get; } = new() { Status = PlanStatus.Partial, Routes = [new() { Stops = [1] }] };

    private static Dictionary<string, double> Cold(double amount) => new() { ["cold"] = amount };

    private static Site At(string name, double x, double y) => new() { Name = name, X = x, Y = y, Longitude = x / 100, Latitude = y / 100 };
}
