namespace WmcEvrp.Testing;

/// <summary>A real fleet's day that is small enough to work out by hand, with a plan that costs 332.</summary>
public static class MixedDay
{
    /// <summary>The hub, the clinic, the annex and the lab are the corners of a 30 by 40 rectangle.</summary>
    public static Instance Instance { get; } = new()
    {
        Name = "mixed-day",
        Sites =
        [
            At("Hub", 0, 0),
            At("Clinic", 0, 30) with
            {
                Demand = 2,
                Demands = new Dictionary<string, double> { ["cold"] = 1 },
                Skills = ["nurse"],
                Windows = [new(0, 10), new(50, 70)],
                Service = 5,
            },
            At("Annex", 40, 30) with { Kind = SiteKind.Depot },
            At("Lab", 40, 0) with { Demand = 1, Service = 10 },
            At("Farm", 90, 90) with { SkipCost = 7 },
        ],
        Vehicles =
        [
            new()
            {
                Name = "cold van",
                End = 2,
                Battery = 60,
                InitialCharge = 50,
                Reserve = 5,
                Capacities = new Dictionary<string, double> { ["cold"] = 3 },
                Skills = ["nurse"],
                LatestDeparture = 20,
                TimeCost = 1,
                FixedCost = 100,
            },
            new() { Name = "courier", Start = 2, Returns = false, Earliest = 100, Available = 2 },
            new() { Start = 2, Returns = false, Underway = true, Battery = 9 },
        ],
        Chargers = [new() { ChargeRate = 0.1 }, new() { Name = "fast", Start = 2, ChargeRate = 1, Battery = 200, FixedCost = 50 }],
    };

    /// <summary>The cold van leaves late and is escorted to the annex, the courier stays at the lab, and the third stands.</summary>
    public static Plan Plan { get; } = new()
    {
        Routes = [new() { Stops = [1], Departure = 20 }, new() { Stops = [3], Type = 1 }, new() { Stops = [], Type = 2 }],
        Chargers = [new() { Type = 1, Escorts = [new(0, 1)] }],
    };

    /// <summary>The day with one more required stop, which needs a skill that no vehicle has.</summary>
    public static Instance WithWard { get; } =
        Instance with { Sites = [.. Instance.Sites, At("Ward", 15, 12) with { Skills = ["crane"] }] };

    /// <summary>The same routes, as a plan for <see cref="WithWard"/>.</summary>
    public static Plan PartialPlan { get; } = Plan with { Status = PlanStatus.Partial };

    private static Site At(string name, double x, double y) => new() { Name = name, X = x, Y = y, Longitude = x / 100, Latitude = y / 100 };
}
