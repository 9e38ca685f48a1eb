using FsCheck;
using WmcEvrp.Charging;
using WmcEvrp.Compact;

namespace WmcEvrp.Tests.Charging;

/// <summary>The labels that place stations on a fixed route, against a listing of every station, escort and whole amount.</summary>
public class StationProperties
{
    [Property(Replay = "1234,5679", MaxTest = 600)]
    public void PlanChargersFindsTheCheapestStations(DoNotSize<int> seed, bool hasWindows, bool ratesDiffer, bool pricesDiffer)
    {
        Instance instance = StationListing.Draw(seed.Item, 1 + (seed.Item & 3), 3, hasWindows, ratesDiffer, pricesDiffer);
        int[] stops = StationListing.SitesOf(instance, SiteKind.Stop);
        VehicleRoute[] routes = [new() { Stops = stops }];
        if (PlanChecker.Check(instance, new Plan { Routes = routes }).Violations.Any(fault => fault.Rule != Rule.VehicleBattery))
        {
            return;
        }

        double listed = new StationListing(instance).Cheapest();

        ChargingResult result = new IncrementalChargingPlanner().PlanChargers(instance, routes);

        Assert.That(result.Plan.IsFeasible || double.IsInfinity(listed), $"Seed {seed.Item} has a way that costs {listed}.");
        Assert.That(result.IsProved || (hasWindows && pricesDiffer));
        if (result.Plan.IsFeasible)
        {
            Assert.That(result.Plan.Routes[0].Stops.Intersect(stops), Is.EqualTo(stops));
            Assert.That(PlanChecker.Check(instance, result.Plan).IsValid);
            Assert.That(result.Plan.Cost, Is.AtMost(result.IsProved ? listed + 1e-6 : 1.1 * listed), $"Seed {seed.Item}");
        }
    }

    [Property(Replay = "1234,5679", MaxTest = 300)]
    public void LabelsWeighEscortsAgainstStations(DoNotSize<int> seed, bool hasWindows)
    {
        int stops = 1 + (seed.Item & 3);
        Instance instance = StationListing.Draw(seed.Item, stops, 2, hasWindows, ratesDiffer: false, pricesDiffer: !hasWindows);
        var problem = new Problem(instance);
        var placement = new StationPlacement(problem, new StationShortlist(problem), isExact: true);
        double listed = new StationListing(instance, escortRate: 2, escortPrice: 0.75).Cheapest();

        placement.Place(problem.Vehicles[0], problem.Stops, new EscortOffer(Rate: 2, Price: 0.75));

        double cost = placement.Shortfall > 0 ? double.PositiveInfinity : problem.Roads.LengthOf(problem.Stops) + placement.Cost;
        Assert.That(cost, Is.EqualTo(listed).Within(1e-6), $"Seed {seed.Item}");
    }

    [Property(Replay = "1234,5679", MaxTest = 300)]
    public void TheForecastIsWhatPlacingWouldCost(DoNotSize<int> seed, bool hasWindows)
    {
        Instance instance = StationListing.Draw(seed.Item, 4, 1, hasWindows, ratesDiffer: false, pricesDiffer: false);
        instance = instance with { Sites = [.. instance.Sites.SkipLast(1), instance.Sites[^1] with { Latest = null, Earliest = 0 }] };
        var problem = new Problem(instance);
        var routes = new RouteSet(problem);
        var shortlist = new StationShortlist(problem);
        var forecast = new StationForecast(routes, shortlist);
        var placement = new StationPlacement(problem, shortlist, isExact: true);
        int leg = seed.Item & 3;
        routes.Load([new SavedRoute(problem.Stops, 0)]);
        Forecast whole = forecast.Of(routes[0]);
        RouteState shorter = routes.Remove(0, leg, 1);

        Forecast again = forecast.With(shorter, leg, 0, [leg + 1], problem.Roads.LengthOf(problem.Stops) - shorter.Distance);

        placement.Place(problem.Vehicles[0], problem.Stops, EscortOffer.None);
        foreach (Forecast told in routes.OriginalOf(0).Deficit > 0 ? new[] { whole, again } : [])
        {
            Assert.That(told.Shortfall > 0, Is.EqualTo(placement.Shortfall > 0), $"Seed {seed.Item}");
            Assert.That(told.Shortfall > 0 ? placement.Cost : told.Cost, Is.EqualTo(placement.Cost).Within(1e-3), $"Seed {seed.Item}");
        }
    }

    [Test]
    public void PlacingAllocatesNothingOnceWarm()
    {
        var problem = new Problem(StationListing.Draw(3, 12, 4, hasWindows: false, ratesDiffer: true, pricesDiffer: true));
        var placement = new StationPlacement(problem, new StationShortlist(problem), isExact: true);
        for (int call = 0; call < 3; call++)
        {
            Assert.That(placement.Place(problem.Vehicles[0], problem.Stops, EscortOffer.None).Length, Is.Positive);
        }

        long before = GC.GetAllocatedBytesForCurrentThread();
        placement.Place(problem.Vehicles[0], problem.Stops, EscortOffer.None);

        Assert.That(GC.GetAllocatedBytesForCurrentThread() - before, Is.Zero);
    }
}
