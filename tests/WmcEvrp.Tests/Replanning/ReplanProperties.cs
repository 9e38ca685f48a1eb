using WmcEvrp.Tests.Json;

namespace WmcEvrp.Tests.Replanning;

/// <summary>Replans days that just keep every kind of rule, at any moment, and holds the results to the whole day's own instance.</summary>
public class ReplanProperties
{
    private static readonly SolveOptions Quick = new() { Iterations = 40 };

    [Property(Replay = "1234,5679", MaxTest = 600, EndSize = 1_000_000)]
    public void WithNoChangesTheOldPlansRestStillHolds(int seed)
    {
        (Instance instance, Plan plan, double now) = Day(seed);
        var rest = RestOfDay.At(instance, plan, now, new() { Interchangeable = seed % 3 == 0 });

        Assert.That(rest.OldCost, Is.Not.Null.And.LessThanOrEqualTo(CostFrom(instance, plan, now) + 1e-6));
        Assert.That(rest.Instance.Vehicles.Where(type => type.Underway).Select(type => type.Earliest), Is.All.GreaterThanOrEqualTo(now));
    }

    [Property(Replay = "1234,5679", MaxTest = 150, EndSize = 1_000_000)]
    public void TheRestCostsNoMoreAndCompletesTheDayByItsRules(int seed)
    {
        (Instance instance, Plan plan, double now) = Day(seed);
        bool interchangeable = seed % 3 == 0;
        var rest = RestOfDay.At(instance, plan, now, new() { Interchangeable = interchangeable });
        ReplanResult result = rest.Solve(Quick);

        Assert.That(result.Plan.Cost, Is.LessThanOrEqualTo(CostFrom(instance, plan, now) + 1e-6));
        Assert.That(PlanChecker.Check(Texts.ReadInstance(Texts.Of(rest.Instance)), result.Plan).Violations, Is.Empty);
        Assert.That(result.Differences.Count == 0 || result.Plan.Cost < rest.OldCost, "A change must pay.");
        Assert.That(new WholeDay(instance, plan, now, rest, result).Faults(interchangeable), Is.Empty);
    }

    [Property(Replay = "1234,5679", MaxTest = 80, EndSize = 1_000_000)]
    public void ARestCanBeReplannedAgain(int seed)
    {
        (Instance instance, Plan plan, double now) = Day(seed);
        var rest = RestOfDay.At(instance, plan, now, new() { Interchangeable = seed % 2 == 0 });
        Plan second = rest.Solve(Quick).Plan;
        double later = Math.Max(now, Moment(second, new Random(seed)));

        double? cost = RestOfDay.At(rest.Instance, second, later, new() { Interchangeable = seed % 3 == 0 }).OldCost;
        Assert.That(cost, Is.Not.Null.And.LessThanOrEqualTo(CostFrom(rest.Instance, second, later) + 1e-6));
    }

    [Property(Replay = "1234,5679", MaxTest = 150, EndSize = 1_000_000)]
    public void AnyChangesGiveAPlanThatKeepsTheRulesOrItsReasons(int seed)
    {
        (Instance instance, Plan plan, double now) = Day(seed);
        var random = new Random(seed);
        IEnumerable<int> open = plan.Routes.SelectMany((route, index) => route.Stops.Skip(WholeDay.LegsDone(plan, index, now)));
        IEnumerable<int> driving = Enumerable.Range(0, plan.Routes.Count)
            .Where(route => WholeDay.LegsDone(plan, route, now) < plan.Schedule!.Routes[route].Visits.Count);
        var changes = new DayChanges
        {
            NewStops = [new() { Site = new() { Name = "new", Demand = random.Next(2), Pickup = random.Next(2) }, At = 1 }],
            Cancelled = [.. open.Where(site => instance.IsStop(site) && random.Next(4) == 0)],
            Vehicles = [.. driving.Select(route => News(route, instance.Vehicles[plan.Routes[route].Type].Battery))],
            Chargers = [.. plan.Chargers.Select((tour, index) => News(index, instance.Chargers[tour.Type].Battery))],
            Interchangeable = random.Next(2) == 0,
        };
        var rest = RestOfDay.At(instance, plan, now, changes);
        Plan found = rest.Solve(Quick with { ServeMost = random.Next(2) == 0 }).Plan;

        Assert.That(rest.OldSites.Intersect(changes.Cancelled.Cast<int?>()), Is.Empty);
        Assert.That(rest.OldSites, Does.Contain(instance.Sites.Count));
        Assert.That(found.HasRoutes ? PlanChecker.Judge(rest.Instance, found, allowsPartial: true).IsValid : found.Reasons.Count > 0);

        DriverChange News(int index, double? battery) => new()
        {
            Index = index,
            Delay = random.Next(4) == 0 ? random.Next(5) : 0,
            Battery = random.Next(4) == 0 ? battery * random.NextDouble() : null,
            BrokenDown = random.Next(6) == 0,
        };
    }

    private static (Instance Instance, Plan Plan, double Now) Day(int seed)
    {
        var random = new Random(seed);
        int stations = random.Next(3);
        (Instance instance, Plan plan) =
            random.Next(3) == 0 ? TightFleets.Create(seed, 7, stations) : TightGoods.Create(seed, 8, stations);
        return (instance, plan, Moment(plan, random));
    }

    /// <summary>A moment at which a drive begins, or one shortly after.</summary>
    private static double Moment(Plan plan, Random random)
    {
        double[] starts =
        [
            0, .. plan.Schedule!.Routes.SelectMany(route => route.Visits.Select(visit => visit.Departure).Append(route.Departure)),
            .. plan.Schedule.Chargers.SelectMany(tour => tour.Drives.Select(drive => drive.Departure)),
        ];
        return starts[random.Next(starts.Length)] + (random.Next(3) * random.NextDouble());
    }

    /// <summary>What a plan spends on drives that begin from now on, on those who have yet to leave, and on stops left out.</summary>
    private static double CostFrom(Instance instance, Plan plan, double now)
    {
        double cost = plan.Schedule!.Cost.Skipped;
        foreach ((int index, RouteSchedule route) in plan.Schedule.Routes.Index())
        {
            VehicleType type = instance.Vehicles[plan.Routes[index].Type];
            int done = WholeDay.LegsDone(plan, index, now);
            double since = done == 0 ? route.Departure : route.Visits[done - 1].Departure;
            cost += (done == 0 ? type.FixedCost : 0) + (type.TimeCost * (route.Departure + route.Duration - since));
            cost += route.Visits.Skip(done).Sum(visit => (type.DistanceCost * visit.Distance) + Bill(visit.Site, visit.Charge));
        }

        foreach ((int index, ChargerSchedule tour) in plan.Schedule.Chargers.Index())
        {
            ChargerType type = instance.Chargers[plan.Chargers[index].Type];
            cost += tour.Drives[0].Departure >= now ? type.FixedCost : 0;
            cost += tour.Drives.Where(drive => drive.Departure >= now)
                .Sum(drive => (type.DistanceCost * drive.Distance) + Bill(drive.To, drive.Refill?.Amount));
        }

        return cost;

        double Bill(int site, double? amount) => instance.Sites[site].EnergyCost * amount ?? 0;
    }
}
