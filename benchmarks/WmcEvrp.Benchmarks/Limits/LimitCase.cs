using WmcEvrp.Generation;

namespace WmcEvrp.Benchmarks.Limits;

/// <summary>
/// Uniform sites of demand 1 in a square, around a depot that closes. With no capacity there is one vehicle. The size and the long routes
/// make it hard to keep a short time limit.
/// </summary>
internal sealed record LimitCase(int Sites, int? Capacity, bool HasChargers)
{
    private const int Side = 100_000;

    /// <summary>The shortest tour of n uniform sites tends to this times the square root of n times their area.</summary>
    private const double TourConstant = 0.7124;

    /// <summary>The depot closes after this many mean routes of a good plan, which leaves room for a hurried one.</summary>
    private const double ClosingInRoutes = 3;

    /// <summary>The battery lasts this share of a mean route, so that nearly every route needs a charger.</summary>
    private const double BatteryInRoutes = 0.5;

    /// <summary>A charger gives this many times the energy that the vehicle uses meanwhile.</summary>
    private const double ChargeRate = 3;

    public static IReadOnlyList<LimitCase> All { get; } =
    [
        new(30_000, Capacity: null, HasChargers: false),
        new(30_000, Capacity: null, HasChargers: true),
        new(60_000, Capacity: 15_000, HasChargers: false),
        new(60_000, Capacity: 15_000, HasChargers: true),
        new(150_000, Capacity: 1_000, HasChargers: false),
        new(150_000, Capacity: 1_000, HasChargers: true),
    ];

    public string Name => $"n{Sites}-{(Capacity is null ? "tour" : $"q{Capacity}")}-{(HasChargers ? "chargers" : "plain")}";

    /// <summary>The fewest routes that can carry the demand.</summary>
    public static int FewestRoutes(Instance instance) =>
        instance.Vehicle.Capacity is { } capacity ? (int)Math.Ceiling(instance.Sites.Sum(site => site.Demand) / capacity) : 1;

    /// <summary>About the length of a good plan for a generated case: one tour, plus each site's share of a trip out and back.</summary>
    public static double EstimatedLength(Instance instance)
    {
        int sites = instance.Sites.Count - 1;
        double tour = TourConstant * Math.Sqrt(sites) * Side;
        double roundTrips = Enumerable.Range(1, sites).Sum(site => 2 * instance.Distance(0, site) * instance.Sites[site].Demand);
        return tour + (roundTrips / instance.Vehicle.Capacity ?? 0);
    }

    /// <summary>The same instance at every call. A vehicle or a charger costs as much as driving the square's side.</summary>
    public Instance Generate()
    {
        var instance = new Instance
        {
            Name = Name,
            Sites = new UniformFamily { Sites = Sites, Side = Side, MaxDemand = 1 }.Generate(seed: 1).Sites,
            Vehicle = new VehicleType { Capacity = Capacity, Available = Capacity is null ? 1 : null, FixedCost = Side },
        };
        double meanRoute = EstimatedLength(instance) / FewestRoutes(instance);
        return instance with
        {
            Sites = [instance.Sites[0] with { Latest = Math.Ceiling(ClosingInRoutes * meanRoute) }, .. instance.Sites.Skip(1)],
            Vehicle = instance.Vehicle with { Battery = HasChargers ? Math.Ceiling(BatteryInRoutes * meanRoute) : null },
            Charger = HasChargers ? new ChargerType { ChargeRate = ChargeRate, FixedCost = Side } : null,
        };
    }
}
