using WmcEvrp.Generation;
using static WmcEvrp.Testing.Examples;

namespace WmcEvrp.Tests.Model;

public class SkipReasonTests
{
    /// <summary>The plan serves North in 60. Adding East takes 60 more, and a trip of its own 80.</summary>
    private static readonly Instance Town = new() { Sites = TwoSites.WithSite(2, site => site with { SkipCost = 50 }).Sites };

    private static IEnumerable<TestCaseData> Reasons()
    {
        const string Direct = "A direct trip to site 2 (East)";
        const string NoSpare = "No vehicle that could serve site 2 (East) is spare, and no route";
        const string Adds = "Serving site 2 (East) would add 60 on route 0";
        Instance dear = Town.WithSite(2, site => site with { SkipCost = 70 });
        yield return Why(Town, Rule.SkipCost, $"{Adds}, the cheapest place found, and its skip cost is 50.");
        yield return Why(dear, Rule.None, $"{Adds}, less than its skip cost of 70. No rule keeps it out, so a longer search may serve it.");
        yield return Why(
            Town with { Vehicle = new() { Capacity = 2, FixedCost = 7 } }, Rule.SkipCost,
            "Serving site 2 (East) would add 87 on a route of its own, the cheapest place found, and its skip cost is 50.");
        yield return Why(
            Town.WithSite(2, site => site with { Skills = ["cold"] }), Rule.Skills,
            "Site 2 (East) needs the skill \"cold\", which no vehicle has.");
        yield return Why(
            Town.WithSite(2, site => site with { Latest = 39 }), Rule.TimeWindow,
            $"{Direct} arrives at 40, after its latest time, 39.");
        yield return Why(Town with { Vehicle = new() { Latest = 80 } }, Rule.Shift, $"{Direct} ends at 85, and the shift ends at 80.");
        yield return Why(
            Town with { Vehicle = new() { MaxDuration = 80 } }, Rule.Duration, $"{Direct} takes 85, above the longest duration of 80.");
        yield return Why(
            Town with { Vehicles = [new() { MaxDistance = 60 }, new() { Name = "far", MaxDistance = 70 }] }, Rule.Distance,
            $"{Direct}, at best with vehicle type 1 (far), drives 80, above the longest distance of 70.");
        yield return Why(
            Town with { Vehicle = new() { Battery = 70 } }, Rule.VehicleBattery, $"{Direct} needs a battery of 80 (it is 70).");
        yield return Why(
            Town with { Vehicle = new() { Capacity = 2, Available = 1 } }, Rule.Capacity, $"{NoSpare} has room for its demand of 1.");
        yield return Why(
            Town with { Vehicle = new() { Latest = 100, Available = 1 } }, Rule.TimeWindow,
            $"{NoSpare} with room can serve it and keep its other times.");
        yield return Why(
            dear with { Vehicle = new() { Battery = 70 }, Charger = TwoSites.Charger }, Rule.SkipCost,
            $"{Adds}, but needs more of the chargers, and no way was found within its skip cost of 70.");
        Site station = new() { Kind = SiteKind.Station, X = 20, Y = 0, ChargeRate = 1 };
        yield return Why(
            dear with { Sites = [.. dear.Sites, station], Vehicle = new() { Battery = 70 } }, Rule.SkipCost,
            $"{Adds}, but needs other charging at stations or on the move, and no way was found within its skip cost of 70.");

        static TestCaseData Why(Instance instance, Rule rule, string message) =>
            new TestCaseData(instance, rule, message).SetArgDisplayNames(message);
    }

    [TestCaseSource(nameof(Reasons))]
    public void AStopLeftOutHasItsReasonAndFigures(Instance instance, Rule rule, string message) => Assert.That(
        PlanChecker.Complete(instance, PlanOf([[1]])).Skipped,
        Is.EqualTo(new[] { new SkippedStop { Site = 2, Rule = rule, Message = message } }));

    /// <summary>
    /// Without batteries, durations or a choice of departure, a stop is said to fit exactly where the checker finds it a place.
    /// </summary>
    [Property(Replay = "1234,5679", MaxTest = 1500, EndSize = 1_000_000)]
    public void AStopIsSaidToFitWhereTheCheckerFindsItAPlace(int seed)
    {
        (Instance instance, Plan plan) = TightFleets.Create(seed, 6);
        instance = instance with
        {
            Sites = [.. instance.Sites.Select(site => site.SkipCost is null ? site : site with { SkipCost = 1e9 })],
            Vehicles =
            [
                .. instance.Vehicles.Select(
                    type => type with { Battery = null, InitialCharge = null, MaxDuration = null, LatestDeparture = null }),
            ],
        };
        plan = PlanChecker.Complete(instance, new Plan { Routes = [.. plan.Routes.Select(route => route with { Departure = null })] });

        Assert.That(plan.Skipped.Count + plan.Routes.Sum(route => route.Stops.Count), Is.EqualTo(6));
        foreach (SkippedStop stop in plan.Skipped)
        {
            bool fits = WithStop(instance, plan, stop.Site).Any(larger => PlanChecker.Check(instance, larger).IsValid);
            Assert.That(stop.Rule == Rule.None, Is.EqualTo(fits), stop.Message);
        }
    }

    /// <summary>Without escorts, a stop is said to fit only where the checker finds it a place, and never blamed on a rule then.</summary>
    [Property(Replay = "1234,5679", MaxTest = 1500, EndSize = 1_000_000)]
    public void NoReasonIsFalseOnRoutesWithStations(int seed)
    {
        (Instance instance, Plan plan) = TightFleets.Create(seed, 6, stations: 2);
        Site[] sites = [.. instance.Sites.Select(site => site.SkipCost is null ? site : site with { SkipCost = 1e9 })];
        instance = instance with
        {
            // Any ride limit makes each trial drive the whole route.
            Sites = [.. sites.Select(site => site.Kind == SiteKind.Stop && seed % 2 == 0 ? site with { MaxRide = 1e9 } : site)],
            Vehicles = [.. instance.Vehicles.Select(type => type with { MaxDuration = null, LatestDeparture = null })],
            Chargers = [],
        };
        plan = new Plan { Routes = [.. plan.Routes.Select(route => route with { Departure = null })] };
        foreach (SkippedStop stop in PlanChecker.Check(instance, plan).IsValid ? PlanChecker.Complete(instance, plan).Skipped : [])
        {
            bool fits = WithStop(instance, plan, stop.Site).Any(larger => PlanChecker.Check(instance, larger).IsValid);
            if (stop.Rule != Rule.SkipCost)
            {
                Assert.That(stop.Rule == Rule.None, Is.EqualTo(fits), stop.Message);
            }
        }
    }

    [Test]
    public void AmongManyStopsEachIsTriedNearby()
    {
        Instance plain = new UniformFamily { Sites = 20_000 }.Generate(1);
        Site[] twins = [.. plain.Sites.Skip(1).Select(site => site with { SkipCost = 0 })];
        var instance = new Instance { Sites = [.. plain.Sites, .. twins] };

        Plan plan = PlanChecker.Complete(instance, PlanOf([.. Enumerable.Range(1, twins.Length).Chunk(100)]));

        Assert.That(plan.Skipped.Select(stop => stop.Site), Is.EqualTo(Enumerable.Range(20_001, twins.Length)));
        Assert.That(
            plan.Skipped.Count(stop => stop.Message.Contains(" would add 0 on route ", StringComparison.Ordinal)),
            Is.GreaterThan(19_900));
    }

    private static IEnumerable<Plan> WithStop(Instance instance, Plan plan, int stop)
    {
        for (int type = 0; type < instance.Vehicles.Count; type++)
        {
            yield return new Plan { Routes = [.. plan.Routes, new() { Type = type, Stops = [stop] }] };
        }

        foreach (VehicleRoute route in plan.Routes)
        {
            for (int place = 0; place <= route.Stops.Count; place++)
            {
                VehicleRoute longer = route with { Stops = [.. route.Stops.Take(place), stop, .. route.Stops.Skip(place)] };
                yield return new Plan { Routes = [.. plan.Routes.Select(other => ReferenceEquals(other, route) ? longer : other)] };
            }
        }
    }
}
