namespace WmcEvrp.Testing;

/// <summary>Instances and plans that are small enough to work out by hand.</summary>
public static class Examples
{
    /// <summary>A right triangle with legs of 30, 50 and 40. Its optimum is 270: one route, with an escort on the middle leg.</summary>
    public static Instance TwoSites { get; } = new()
    {
        Name = "two-sites",
        Sites =
        [
            new() { Name = "Depot", X = 0, Y = 0 },
            new() { Name = "North", X = 0, Y = 30, Demand = 2 },
            new() { Name = "East", X = 40, Y = 0, Demand = 1, Service = 5, Latest = 200 },
        ],
        Vehicle = new() { Capacity = 20, Battery = 70, FixedCost = 100 },
        Charger = new() { Battery = 300, ChargeRate = 2, FixedCost = 50 },
    };

    /// <summary>The optimum of <see cref="TwoSites"/>.</summary>
    public static Plan TwoSitesPlan { get; } = PlanOf([[1, 2]], [(0, 1)]);

    /// <summary>A plan from its routes' stops, and each charger's escorts.</summary>
    public static Plan PlanOf(int[][] routes, params (int Route, int Leg)[][] chargers) => new()
    {
        Routes = [.. routes.Select(stops => new VehicleRoute { Stops = stops })],
        Chargers = [.. chargers.Select(tour => new ChargerTour { Escorts = [.. tour.Select(leg => new Escort(leg.Route, leg.Leg))] })],
    };

    /// <summary>The instance with one site changed.</summary>
    public static Instance WithSite(this Instance instance, int index, Func<Site, Site> change) =>
        instance with { Sites = [.. instance.Sites.Select((site, at) => at == index ? change(site) : site)] };

    /// <summary>The instance with these road distances, where row = from.</summary>
    public static Instance WithDistances(this Instance instance, params double[][] rows) =>
        instance with { Travel = instance.Travel with { Distances = TravelMatrix.FromRows(rows) } };
}
