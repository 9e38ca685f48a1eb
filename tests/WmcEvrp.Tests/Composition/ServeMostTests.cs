using static WmcEvrp.Testing.Examples;

namespace WmcEvrp.Tests.Composition;

public class ServeMostTests
{
    private static readonly SolveOptions Most = new() { ServeMost = true, Iterations = 500 };

    /// <summary>East is out of range.</summary>
    private static readonly Instance NoChargers = TwoSites with { Charger = null };

    [Test]
    public void WhereAllCanBeServedThePlanIsAnOrdinaryOne()
    {
        Plan plan = LnsSolver.Default.Solve(TwoSites, Most).Plan;

        Assert.That((plan.Status, plan.Cost, plan.Skipped.Count), Is.EqualTo((PlanStatus.Feasible, 270, 0)));
    }

    [Test]
    public void APartialPlanHasItsTrueCostAndListsTheRest()
    {
        var news = new List<SolveProgress>();

        SolveResult result = LnsSolver.Default.Solve(NoChargers, Most with { TargetCost = 1e9, Progress = new Listener(news) });

        Plan plan = result.Plan;
        Assert.That((plan.Status, plan.Cost, plan.Schedule!.Cost.Skipped), Is.EqualTo((PlanStatus.Partial, 160, 0)));
        Assert.That(plan.Skipped.Single().Message, Is.EqualTo("A direct trip to site 2 (East) needs a battery of 80 (it is 70)."));
        Assert.That((news[^1].Cost, news[^1].Unserved), Is.EqualTo((160, 1)));
        Assert.That(result.StopReason, Is.Not.EqualTo(StopReason.TargetCost));
    }

    [Test]
    public void TwoDearStopsBeatOneCheapOneAndAnyOptionalOne()
    {
        var instance = new Instance
        {
            Sites =
            [
                new() { X = 0, Y = 0 },
                new() { X = 1, Y = 0, Demand = 2 },
                new() { X = 900, Y = 0, Demand = 1 },
                new() { X = -900, Y = 0, Demand = 1 },
                new() { X = 0, Y = 1, Demand = 1, SkipCost = 1e5 },
            ],
            Vehicle = new() { Capacity = 2, Available = 1 },
        };

        Plan plan = LnsSolver.Default.Solve(instance, Most).Plan;

        Assert.That(plan.Skipped.Select(stop => (stop.Site, stop.Rule)), Is.EqualTo(new[] { (1, Rule.Capacity), (4, Rule.Capacity) }));
        Assert.That(plan.Cost, Is.EqualTo(103_600));
    }

    [Test]
    public void AStartMayLeaveOutRequiredStopsButBreakNoOtherRule()
    {
        Assert.That(LnsSolver.Default.Solve(TwoSites, Most with { Start = PlanOf([[1]]) }).Plan.Cost, Is.EqualTo(270));
        Assert.That(
            () => LnsSolver.Default.Solve(TwoSites, Most with { Start = PlanOf([[2]]) }),
            Throws.TypeOf<InputException>().With.Message.StartsWith("starting plan: Route 0, leg 1: the battery"));
    }

    [Test]
    public void WithNoVehicleEveryStopIsListed()
    {
        Plan plan = LnsSolver.Default.Solve(TwoSites with { Vehicle = new() { Available = 0 } }, Most).Plan;

        Assert.That((plan.Status, plan.Cost, plan.Skipped.Count), Is.EqualTo((PlanStatus.Partial, 0, 2)));
    }

    [Property(Replay = "1234,5679", MaxTest = 1000, EndSize = 1_000_000)]
    public void ThePriceOfAStopIsAboveTheCostOfAnyPlan(int seed)
    {
        (Instance instance, Plan plan) = TightFleets.Create(seed, 1 + Math.Abs(seed % 6));

        Assert.That(PlanCostBound.Of(instance), Is.GreaterThan(plan.Cost!.Value));
    }

    [Test]
    public void ASearchThatNeverKeepsEveryRuleEndsWithoutItsBrokenRoutes([Range(1, 6)] int seed)
    {
        // One type breaks its longest duration for the second stop, and the other its battery, so each price spoils the other's work.
        Instance instance = TightFleets.Squeezed(TightFleets.Squeezed(TightFleets.Create(4, 3).Instance, 4), ~4);
        VehicleType[] vehicles = [.. instance.Vehicles.Select(type => type with { LatestDeparture = null, Underway = false })];
        instance = instance with { Vehicles = vehicles };

        Plan plan = LnsSolver.Default.Solve(instance, Most with { Iterations = 200, Seed = seed }).Plan;

        Assert.That(plan.HasRoutes);
    }

    [Test]
    public void ThereIsAlwaysAPlanAndItNearlyAlwaysServesAsManyAsBruteForce()
    {
        const double Price = 1e6;
        int[] excess = [.. Enumerable.Range(0, 150).Select(Excess)];

        Assert.That(excess, Is.All.GreaterThanOrEqualTo(0));
        Assert.That(excess.Count(stops => stops > 0), Is.LessThanOrEqualTo(2));

        static int Excess(int seed)
        {
            Instance instance = TightFleets.Squeezed(TightFleets.Squeezed(TightFleets.Create(seed, 3).Instance, seed), ~seed);
            VehicleType[] vehicles = [.. instance.Vehicles.Select(type => type with { LatestDeparture = null, Underway = false })];
            instance = instance with { Vehicles = vehicles };
            Site[] priced = [.. instance.Sites.Select((site, index) => instance.IsRequired(index) ? site with { SkipCost = Price } : site)];
            int fewest = (int)(FleetBruteForce.CheapestCost(instance with { Sites = priced })!.Value / Price);

            Plan plan = LnsSolver.Default.Solve(instance, Most with { Iterations = 2000 }).Plan;

            Assert.That(plan.HasRoutes, $"seed {seed}");
            return plan.Skipped.Count(stop => instance.IsRequired(stop.Site)) - fewest;
        }
    }

    [Test]
    public void AScarceChargerStillGivesAPlan()
    {
        Instance plain = new WmcEvrp.Generation.UniformFamily { Sites = 100 }.Generate(1);
        Instance instance = plain with { Vehicle = plain.Vehicle with { Battery = 600 }, Charger = plain.Charger! with { Available = 1 } };
        int inRange = Enumerable.Range(1, 100).Count(site => instance.Distance(0, site) <= 300);

        Plan plan = LnsSolver.Default.Solve(instance, Most with { Iterations = 5000 }).Plan;

        Assert.That(plan.Status, Is.EqualTo(PlanStatus.Partial));
        Assert.That(100 - plan.Skipped.Count, Is.GreaterThan(inRange));
    }

    private sealed class Listener(List<SolveProgress> news) : IProgress<SolveProgress>
    {
        public void Report(SolveProgress value) => news.Add(value);
    }
}
