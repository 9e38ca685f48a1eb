using WmcEvrp.Diagnosis;
using WmcEvrp.Json;
using WmcEvrp.Tests.Json;
using static WmcEvrp.Testing.Examples;

namespace WmcEvrp.Tests.Model;

/// <summary>Pickups, shipments and ride limits: their schedule, their faults, the proofs about them and why they are left out.</summary>
public class GoodsTests
{
    private const string Parcel = "shipment from site 1 (North) to site 2 (East)";

    /// <summary>North is 30 from the depot and takes 2. East is 50 further and 40 from home, and takes 1 in a service of 5.</summary>
    private static readonly Instance Town = new() { Sites = TwoSites.Sites };

    private static readonly Shipment NorthToEast = new() { Pickup = 1, Delivery = 2, Amount = 4 };
    private static readonly Dictionary<string, double> Ice = new() { ["ice"] = 3 };

    private static IEnumerable<TestCaseData> Faults()
    {
        Instance instance = With(NorthToEast);
        yield return Case(instance, PlanOf([[2, 1]]), Rule.Shipment, $"The {Parcel} is delivered before it is collected, on route 0.");
        yield return Case(instance, PlanOf([[1], [2]]), Rule.Shipment, $"The {Parcel} is collected on route 0, but delivered on route 1.");
        yield return Case(
            With(NorthToEast with { SkipCost = 9 }), PlanOf([[1]]), Rule.Shipment,
            $"The {Parcel} is collected on route 0, and never delivered.");
        yield return Case(
            instance with { Vehicle = new() { Capacity = 4 } }, PlanOf([[1, 2]]), Rule.Capacity,
            "Route 0 carries 5 after site 1 (North), above the capacity of 4.");
        yield return Case(
            With(NorthToEast with { MaxRide = 49 }), PlanOf([[1, 2]]), Rule.Ride,
            $"Route 0 has the {Parcel} on board for 50, above its limit of 49.");
    }

    private static IEnumerable<TestCaseData> Proofs()
    {
        Instance timed = With(NorthToEast with { MaxRide = 60 });
        yield return Case(
            Town.WithSite(1, site => site with { Pickup = 9 }) with { Vehicle = new() { Capacity = 8 } }, Rule.Capacity,
            "Site 1 (North) needs a capacity of 9, its pickup; a vehicle has 8.");
        yield return Case(
            timed with { Vehicle = new() { Capacity = 4 } }, Rule.Capacity,
            $"The {Parcel} needs a capacity of 5, with the demands and pickups of its stops; a vehicle has 4.");
        yield return Case(
            With(NorthToEast with { Amounts = Ice }), Rule.Capacity, $"The {Parcel} needs room for 3 of \"ice\"; no vehicle has any.");
        yield return Case(
            Town.WithSite(1, Collecting).WithSite(2, Collecting) with { Vehicle = new() { Capacity = 8, Available = 1 } },
            Rule.VehiclesAvailable, "The total pickup is 10, and the available vehicles that can take it have room for 8.");
        yield return Case(
            timed.WithSite(1, site => site with { Skills = ["cold"] }).WithSite(2, site => site with { Skills = ["lift"] }) with
            {
                Vehicles = [new() { Skills = ["cold"] }, new() { Skills = ["lift"] }],
            },
            Rule.Skills, $"The {Parcel} needs the skills \"cold\", \"lift\", and no one vehicle has them all.");
        yield return Case(
            timed.WithSite(1, site => site with { Earliest = 210 }), Rule.TimeWindow,
            $"The {Parcel} cannot arrive before 260: it is ready at 210, and the direct drive takes 50. Its latest time is 200.");
        yield return Case(
            With(NorthToEast with { MaxRide = 45 }), Rule.Ride,
            $"The {Parcel} is on board for at least 50, and its limit is 45: the direct drive takes 50.");
        yield return Case(
            timed.WithSite(1, site => site with { Latest = 40 }).WithSite(2, site => site with { Earliest = 120 }), Rule.Ride,
            $"The {Parcel} is on board for at least 80, and its limit is 60: the direct drive takes 50, "
            + "and 30 more pass, since it must leave its pickup by 40 and the stop opens at 120.");
        yield return Case(
            timed.WithDistances([0, 30, 40], [30, 0, 500], [40, 50, 0]), Rule.Ride,
            $"The {Parcel} is on board for at least 70, and its limit is 60: any drive takes at least 70.");
        yield return Case(
            Town.WithSite(1, site => site with { Earliest = 100, MaxRide = 60 }) with { Vehicle = new() { LatestDeparture = 20 } },
            Rule.Ride,
            "The delivery to site 1 (North) is on board for at least 80, and its limit is 60: the direct drive takes 30, "
            + "and 50 more pass, since the vehicle must leave by 20 and the stop opens at 100.");
        yield return Case(
            Town.WithSite(2, site => site with { Demand = 0, Pickup = 1, MaxRide = 35 }), Rule.Ride,
            "The pickup from site 2 (East) is on board for at least 40, and its limit is 35: the direct drive takes 40.");

        static Site Collecting(Site site) => site with { Pickup = 5 };
    }

    private static IEnumerable<TestCaseData> Skips()
    {
        Instance optional = With(NorthToEast with { SkipCost = 100, MaxRide = 60 });
        Instance waits = optional.WithSite(2, site => site with { Earliest = 120 });
        string dear = $"Serving the {Parcel} would add 120 on a route of its own, the cheapest place found, and its skip cost is 100.";
        yield return Case(optional, Rule.SkipCost, dear);
        yield return Case(waits with { Vehicle = new() { LatestDeparture = 100 } }, Rule.SkipCost, dear);
        yield return Case(
            waits, Rule.Ride,
            $"A direct trip with the {Parcel} has its goods on board for 90 (50 driving, 40 waiting), above its limit of 60.");
        yield return Case(
            optional.WithSite(2, site => site with { Latest = 70 }), Rule.TimeWindow,
            $"A direct trip with the {Parcel} reaches site 2 (East) at 80, after its latest time, 70.");
    }

    [Test]
    public void TheScheduleHasWhatIsOnBoardAndEachRide()
    {
        Instance instance = With(NorthToEast with { Amounts = Ice, MaxRide = 50 })
            .WithSite(1, site => site with { Pickup = 7, MaxRide = 95 });
        instance = instance with { Vehicle = new() { Capacities = Ice } };

        Plan plan = PlanChecker.Complete(instance, PlanOf([[1, 2]]));

        RouteSchedule day = plan.Schedule!.Routes[0];
        Assert.That((day.Load, day.Loads["ice"]), Is.EqualTo((3, 0)));
        Assert.That(day.Visits.Select(visit => (visit.Load, visit.Loads["ice"])), Is.EqualTo(new[] { (12, 3), (7, 0), (0, 0) }));
        Assert.That(day.Rides, Is.EqualTo(new Ride[]
        {
            new() { To = 1, Duration = 30, Limit = 95 },
            new() { From = 1, To = 2, Duration = 50, Limit = 50 },
            new() { From = 1, Duration = 95, Limit = 95 },
        }));
        Assert.That(Texts.Of(plan, instance), Does.Contain("""{"from": 1, "to": 2, "duration": 50, "limit": 50}"""));
    }

    [TestCaseSource(nameof(Faults))]
    public void AFaultNamesTheGoodsAndTheFigures(Instance instance, Plan plan, Rule rule, string message) => Assert.That(
        PlanChecker.Check(instance, plan).Violations.Select(fault => (fault.Rule, fault.Message)), Is.EqualTo(new[] { (rule, message) }));

    [Test]
    public void AStopIsInOneShipmentAndHasNoSkipCostOfItsOwn()
    {
        Assert.That(
            With(NorthToEast, NorthToEast).Validate,
            Throws.TypeOf<InputException>().With.Message.StartsWith("shipments[1].pickup: site 1 (North) is already in shipments[0]"));
        Assert.That(
            With(NorthToEast).WithSite(2, site => site with { SkipCost = 1 }).Validate,
            Throws.TypeOf<InputException>().With.Message.StartsWith("sites[2].skipCost (East): the stop is in shipments[0]"));
    }

    [Test]
    public void AListOfShipmentsMayChangeBetweenUses()
    {
        Shipment[] shipments = [NorthToEast];
        Instance instance = With(shipments);
        Assert.That(PlanChecker.Check(instance, new Plan()).IsValid, Is.False);

        shipments[0] = NorthToEast with { SkipCost = 7 };

        Assert.That(PlanChecker.Complete(instance, new Plan()).Cost, Is.EqualTo(7));
    }

    [Property(Replay = "1234,5679", MaxTest = 200, EndSize = 1_000_000)]
    public void WhatIsReadBackIsWrittenAlike(int seed)
    {
        (Instance instance, Plan plan) = TightGoods.Create(seed, 5);

        Instance read = Texts.ReadInstance(Texts.Of(instance));

        Assert.That(Texts.Of(read), Is.EqualTo(Texts.Of(instance)));
        Assert.That(PlanChecker.Check(read, Texts.ReadPlan(Texts.Of(plan, instance))).Violations, Is.Empty);
    }

    [Test]
    public void EachFigureOfTheGoodsIsInASweepsHash()
    {
        Instance[] instances =
        [
            Town,
            Town.WithSite(1, site => site with { Pickup = 1 }),
            Town.WithSite(1, site => site with { Pickups = Ice }),
            Town.WithSite(1, site => site with { MaxRide = 1 }),
            With(NorthToEast),
            With(NorthToEast with { Amount = 1 }),
            With(NorthToEast with { Amounts = Ice }),
            With(NorthToEast with { MaxRide = 1 }),
            With(NorthToEast with { SkipCost = 1 }),
        ];

        Assert.That(instances.Select(Hashed), Is.Unique);

        static string Hashed(Instance instance)
        {
            using var bytes = new MemoryStream();
            InstanceFile.WriteForHash(bytes, instance);
            return Convert.ToHexString(bytes.ToArray());
        }
    }

    [TestCaseSource(nameof(Proofs))]
    public void AProofNamesTheRuleAndTheFigures(Instance instance, Rule rule, string message) =>
        Assert.That(Obstacles.Prove(instance).Select(reason => (reason.Rule, reason.Message)), Is.EqualTo(new[] { (rule, message) }));

    [Test]
    public void NoStoredInstanceIsRuledOut() =>
        Assert.That(Repository.Instances("collect").SelectMany(file => Obstacles.Prove(InstanceFile.Read(file))), Is.Empty);

    [Property(Replay = "1234,5679", MaxTest = 3000, EndSize = 1_000_000)]
    public void LimitsCutToWhatAPlanUsesProveNothing(int seed) =>
        Assert.That(Obstacles.Prove(TightGoods.Create(seed, 1 + Math.Abs(seed % 5)).Instance), Is.Empty);

    [Test]
    public void TheClosestPlansRideIsAccountedFor() => Assert.That(
        Obstacles.Explain(With(NorthToEast with { MaxRide = 60 }).WithSite(2, site => site with { Earliest = 120 }), PlanOf([[1, 2]]))
            .Single().Message,
        Is.EqualTo($"The closest plan found has the {Parcel} on board for 90 (50 driving, 40 waiting), above its limit of 60. "
            + "The direct drive takes 50. A later latestDeparture may save the waiting."));

    [Property(Replay = "1234,5679", MaxTest = 500, EndSize = 1_000_000)]
    public void EachRuleThatTheClosestPlanBreaksIsExplained(int seed)
    {
        (Instance instance, Plan plan) = TightGoods.Create(seed, 5);
        instance = TightGoods.Squeezed(instance, seed);
        Rule[] broken = [.. PlanChecker.Check(instance, plan with { Cost = null }).Violations.Select(fault => fault.Rule).Distinct()];

        Assert.That(
            Obstacles.Explain(instance, plan).Select(reason => reason.Rule).Distinct(), Is.EqualTo(broken.DefaultIfEmpty(Rule.None)));
    }

    [TestCaseSource(nameof(Skips))]
    public void BothEndsOfAShipmentLeftOutHaveItsReason(Instance instance, Rule rule, string message) => Assert.That(
        PlanChecker.Complete(instance, new Plan()).Skipped.Select(stop => (stop.Site, stop.Rule, stop.Message)),
        Is.EqualTo(new[] { (1, rule, message), (2, rule, message) }));

    /// <summary>Without batteries or a choice of departure, the trials are exact.</summary>
    [Property(Replay = "1234,5679", MaxTest = 1000, EndSize = 1_000_000)]
    public void GoodsAreSaidToFitWhereTheCheckerFindsThemAPlace(int seed)
    {
        (Instance instance, Plan plan) = TightGoods.Create(seed, 6);
        instance = instance with
        {
            Vehicles = [.. instance.Vehicles.Select(type => type with { Battery = null, InitialCharge = null, LatestDeparture = null })],
        };

        // Every other route is left out, so that there are many goods to try and vehicles to spare.
        plan = new Plan
        {
            Status = PlanStatus.Partial,
            Routes = [.. plan.Routes.Where((route, index) => index % 2 == 0 || instance.Vehicles[route.Type].Underway)],
        };
        if (!PlanChecker.Judge(instance, plan, allowsPartial: true).IsValid)
        {
            return;
        }

        foreach (SkippedStop stop in PlanChecker.Complete(instance, plan).Skipped)
        {
            bool fits = WithRequest(instance, plan, Request.Of(instance, stop.Site))
                .Any(larger => PlanChecker.Judge(instance, larger, allowsPartial: true).IsValid);
            Assert.That(stop.Rule is Rule.None or Rule.SkipCost, Is.EqualTo(fits), stop.Message);
        }
    }

    [Property(Replay = "1234,5679", MaxTest = 300, EndSize = 1_000_000)]
    public void ThePriceOfAStopIsAboveTheCostOfAnyPlan(int seed)
    {
        (Instance instance, Plan plan) = TightGoods.Create(seed, 1 + Math.Abs(seed % 6));

        Assert.That(PlanCostBound.Of(instance), Is.GreaterThan(plan.Cost!.Value));
    }

    [Test]
    public void ServingMostPricesAShipmentAsTwoStopsAndReportsTheTrueCost()
    {
        Instance instance = With(NorthToEast) with { Sites = [.. Town.Sites, new() { X = 0, Y = 1 }] };
        Instance? searched = null;

        Plan plan = new ServeMostRun(instance, new() { ServeMost = true }, ServeOnlyTheThird).Run().Plan;

        Assert.That(searched!.Shipments[0].SkipCost, Is.EqualTo(2 * searched.Sites[3].SkipCost));
        Assert.That((plan.Status, plan.Cost), Is.EqualTo((PlanStatus.Partial, 2)));
        Assert.That(plan.Skipped.Select(stop => stop.Site), Is.EqualTo(new[] { 1, 2 }));

        SolveResult ServeOnlyTheThird(Instance priced, SolveOptions options)
        {
            searched = priced;
            return new SolveResult { Plan = PlanChecker.Complete(priced, PlanOf([[3]])), StopReason = StopReason.TimeLimit };
        }
    }

    private static Instance With(params Shipment[] shipments) => Town with { Shipments = shipments };

    private static TestCaseData Case(params object[] arguments) => new TestCaseData(arguments).SetArgDisplayNames($"{arguments[^1]}");

    /// <summary>The plan with the request at each place of each route, and on a new route of each type.</summary>
    private static IEnumerable<Plan> WithRequest(Instance instance, Plan plan, Request request) =>
        from route in plan.Routes.Concat(instance.Vehicles.Select((_, type) => new VehicleRoute { Type = type, Stops = [] }))
        from stops in request.Stops.Aggregate<int, IEnumerable<IReadOnlyList<int>>>([route.Stops], Inserted)
        select new Plan { Routes = [.. plan.Routes.Where(other => !ReferenceEquals(other, route)), route with { Stops = stops }] };

    private static IEnumerable<IReadOnlyList<int>> Inserted(IEnumerable<IReadOnlyList<int>> orders, int stop) =>
        from order in orders
        from place in Enumerable.Range(0, order.Count + 1)
        select order.Take(place).Append(stop).Concat(order.Skip(place)).ToArray();
}
