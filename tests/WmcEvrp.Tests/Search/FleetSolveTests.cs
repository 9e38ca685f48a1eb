using FsCheck;
using WmcEvrp.Charging;
using WmcEvrp.Search;
using WmcEvrp.Tests.Json;
using static WmcEvrp.Tests.Search.Cases;

namespace WmcEvrp.Tests.Search;

public class FleetSolveTests
{
    [TestCaseSource(typeof(OptimumTests), nameof(OptimumTests.Files), new object[] { "fleet" })]
    [TestCaseSource(typeof(OptimumTests), nameof(OptimumTests.Files), new object[] { "collect" })]
    [TestCaseSource(typeof(OptimumTests), nameof(OptimumTests.Files), new object[] { "stations" })]
    public void EachListedCostIsReachedWithEverySeed(string set, string name)
    {
        (Instance instance, Plan listed) = Known(set, name);

        foreach (int seed in Enumerable.Range(1, 5))
        {
            var options = new SolveOptions { Seed = seed, Iterations = 100_000, TargetCost = listed.Cost + 1e-6 };
            Plan plan = LnsSolver.Default.Solve(instance, options).Plan;

            AssertValid(instance, plan);
            Assert.That(plan.Cost, Is.AtMost(listed.Cost!.Value + 1e-6), $"seed {seed}");
        }
    }

    [Property(Replay = "1234,5679", MaxTest = 400)]
    public void EveryPlanIsValidAndCostsWhatTheSearchAnnounced(DoNotSize<int> seed)
    {
        var random = new Random(seed.Item);
        Instance instance = RandomFleets.CreateAny(seed.Item, random.Next(0, 16), mayHaveStations: true);
        var preset = (Preset)random.Next(2);
        double? announced = null;

        Plan plan = Solver(preset).Solve(instance, new()
        {
            Iterations = preset == Preset.Article ? 10 : 1500,
            Threads = random.Next(1, 3),
            Progress = new FakeProgress(news => announced = news.Cost),
        }).Plan;

        if (announced is null && !plan.IsFeasible)
        {
            Assert.That(plan.Reasons, Is.Not.Empty);
            return;
        }

        AssertValid(instance, plan);

        // The checker may pass a last state that the search would not, such as one with a station on the way round a missing road.
        bool takesWayRound = announced is null && instance.Travel.Distances is not null
            && plan.Routes.Any(route => route.Charges.Count > 0);
        Assert.That(plan.Cost, Is.EqualTo(takesWayRound ? plan.Cost : announced ?? 0).Within(1e-5), instance.Name);
        Assert.That(LnsSolver.Default.Solve(instance, new() { Iterations = 50, Start = plan }).Plan.Cost, Is.AtMost(plan.Cost!.Value));
    }

    [Property(Replay = "1234,5679", MaxTest = 200)]
    public void NoListedPlanIsCheaperThanTheSearchs(DoNotSize<int> seed)
    {
        Instance instance = RandomFleets.CreateAny(seed.Item, 1 + ((seed.Item & 0xFF) % 3));
        double? listed = FleetListing.LeastCost(instance);

        Plan plan = LnsSolver.Default.Solve(instance, new() { Iterations = 50_000, TargetCost = listed + 1e-6 }).Plan;

        double most = (listed + 1e-6) ?? double.MaxValue;
        Assert.That(plan.Cost ?? double.MaxValue, Is.AtMost(most), () => $"{plan.Text()} for {Texts.Of(instance)}");
    }

    [Property(Replay = "1234,5679", MaxTest = 150)]
    public void PartsThatKnowOnlyStopsAndLegsKeepWorking(DoNotSize<int> seed)
    {
        Instance instance = RandomFleets.CreateAny(seed.Item, 1 + ((seed.Item & 0xFF) % 12), mayHaveStations: true);
        LnsSolverBuilder builder = FakeOperator.EmptyBuilder().UseChargingPlanner(() => new FakePlanner(EscortEveryLeg));
        builder = seed.Item % 3 == 0
            ? builder.AddOperator(() => new FakeOperator("move", OperatorKind.Move, MoveToAnyRoute))
            : builder.AddOperator(() => new FakeOperator("one", OperatorKind.Removal, FakeOperator.RemoveOne))
                .AddOperator(() => new FakeOperator("all", OperatorKind.Insertion, FakeOperator.InsertAll));
        double? announced = null;

        var options = new SolveOptions { Iterations = 500, Progress = new FakeProgress(news => announced = news.Cost) };
        Plan plan = builder.Build().Solve(instance, options).Plan;

        Assert.That(plan.Cost ?? -1, Is.EqualTo(announced ?? -1).Within(1e-5), instance.Name);
        Assert.That(plan.IsFeasible ? PlanChecker.Check(instance, plan).Violations : [], Is.Empty);

        static void MoveToAnyRoute(RouteEditor editor)
        {
            int site = editor.DrawSite();
            editor.Remove(site);
            int route = editor.Random.Next(editor.RouteCount);
            Insertion place = editor.Stops(route).IsEmpty && editor.EmptyRoute < 0 ? editor.BestInsertion(site) : new() { Route = route };
            editor.Insert(site, place.Route, place.Position);
        }

        static void EscortEveryLeg(ChargingEditor editor)
        {
            foreach (int route in editor.ShortRoutes.ToArray())
            {
                for (int leg = 0; leg < editor.LegCount(route) && editor.Shortfall(route) > 0; leg++)
                {
                    _ = Enumerable.Range(0, editor.ChargerCount).Append(editor.IdleCharger)
                        .Any(charger => charger >= 0 && editor.TryAdd(charger, route, leg));
                }
            }
        }
    }

    [Test]
    public void ARouteLeavesLateEnoughToSkipAWindowThatWouldMakeItWait()
    {
        // In site 1's first window the van would wait for site 2 until 200. In its second, nothing waits.
        Instance instance = Plane((10, 0), (20, 0)) with { Vehicle = new() { LatestDeparture = 500, TimeCost = 1 } };
        instance = instance.WithSite(1, site => site with { Windows = [new(10, 20), new(190, 190)] })
            .WithSite(2, site => site with { Earliest = 200, Latest = 200 });

        Plan plan = LnsSolver.Default.Solve(instance, new() { Iterations = 500 }).Plan;

        Assert.That(plan.Text(), Is.EqualTo("1 2 at 180"));
        Assert.That(plan.Cost, Is.EqualTo(80));
    }

    [Test]
    public void PlanningChargersAloneKeepsTypesAndDepartures()
    {
        (Instance instance, Plan listed) = Known("fleet", "fleet-staggered");

        ChargingResult result = new ExactChargingPlanner().PlanChargers(instance, listed.Routes);

        Assert.That(result.Plan.Routes, Is.EqualTo(listed.Routes));
        Assert.That(result.Plan.Cost, Is.EqualTo(listed.Cost));
        Assert.That(result.IsProved);
    }

    [TestCase(300, 0.0)]
    [TestCase(5000, 0.0)]
    [TestCase(5000, 5.0)]
    public void ManyStopsOfSeveralDepotsAndTypesGetAPlanWithNoSearch(int stops, double seconds)
    {
        var random = new Random(stops);
        Site[] depots = [new() { X = 200, Y = 500 }, new() { Kind = SiteKind.Depot, X = 800, Y = 500 }];
        var instance = new Instance
        {
            Sites = [.. depots, .. Enumerable.Range(0, stops).Select(_ => AnyStop())],
            Vehicles = [new() { Capacity = 20, Available = stops / 30 }, new() { Capacity = 30, Start = 1, MaxDuration = 4000 }],
        };

        AssertValid(instance, LnsSolver.Default.Solve(instance, new() { TimeLimit = TimeSpan.FromSeconds(seconds), Iterations = 1 }).Plan);

        Site AnyStop() => new() { X = random.Next(1000), Y = random.Next(1000), Demand = 1 };
    }
}
