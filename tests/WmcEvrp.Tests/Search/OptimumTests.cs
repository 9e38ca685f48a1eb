using FsCheck;
using WmcEvrp.Generation;
using WmcEvrp.Tests.Json;
using static WmcEvrp.Tests.Search.Cases;

namespace WmcEvrp.Tests.Search;

[Category("Long")]
public class OptimumTests
{
    private static readonly int[] TenSeeds = [.. Enumerable.Range(1, 10)];

    [TestCaseSource(nameof(Files), new object[] { "tiny" })]
    [TestCaseSource(nameof(Files), new object[] { "rules" })]
    public void TheDefaultPresetReachesTheOptimumWithTenSeedsOfTen(string set, string name) =>
        Assert.That(TenSeeds.Where(seed => !Reaches(LnsSolver.Default, set, name, new() { Seed = seed, Iterations = 200_000 })), Is.Empty);

    [TestCaseSource(nameof(Files), new object[] { "tiny" })]
    public void TheArticlePresetReachesTheOptimumWithTheBestOfTenSeeds(string set, string name) =>
        Assert.That(TenSeeds.Any(seed => Reaches(LnsSolver.Article, set, name, new() { Seed = seed })));

    [Property(Replay = "1234,5679", MaxTest = 150)]
    public void TheDefaultPresetMatchesBruteForce(DoNotSize<int> seed)
    {
        Instance instance = RandomInstances.Create(seed.Item, 1 + (seed.Item & 0xFF) % 3);
        double? optimum = BruteForce.CheapestPlan(instance)?.Cost;

        Plan plan = LnsSolver.Default.Solve(instance, new() { Iterations = 20_000, TargetCost = optimum }).Plan;

        Assert.That(plan.Cost ?? -1, Is.EqualTo(optimum ?? -1).Within(1e-6), () => $"{plan.Text()} for {Texts.Of(instance)}");
    }

    [Property(Replay = "1234,5679", MaxTest = 300)]
    public void EveryResultIsAValidPlanOrGivesReasons(DoNotSize<int> seed)
    {
        var random = new Random(seed.Item);
        Instance instance = RandomInstances.Create(seed.Item, random.Next(0, 16));
        var preset = (Preset)random.Next(2);
        double announced = double.NaN;

        Plan plan = Solver(preset).Solve(instance, new()
        {
            Seed = seed.Item,
            Threads = random.Next(1, 4),
            Iterations = preset == Preset.Article ? 60 : 400,
            Progress = new FakeProgress(news => announced = news.Cost),
        }).Plan;

        if (plan.IsFeasible)
        {
            AssertValid(instance, plan);
        }
        else
        {
            Assert.That((plan.Reasons.Count > 0, plan.Routes.Count, plan.Cost), Is.EqualTo((true, 0, (double?)null)));
        }

        // A plan that the search announces and the checker then refuses would otherwise pass as none found.
        Assert.That(instance.Sites.Count == 1 ? double.NaN : plan.Cost ?? double.NaN, Is.EqualTo(announced).Within(1e-6), instance.Name);
    }

    [Test]
    public void ThreadsThatShareOutRoutesReturnThePlanTheyAnnounce(
        [Values(0, 1000)] double vehicleCost, [Values(600, 6000)] int iterations)
    {
        // The start has no chargers, which lets threads share it out, and cheap chargers tempt each thread to call one in.
        Instance instance = new UniformFamily
        {
            Sites = 200,
            Vehicle = new() { Capacity = 20, Battery = 1420, FixedCost = vehicleCost },
            Charger = new() { ChargeRate = 3, FixedCost = 5 },
        }.Generate(1);
        Plan start = LnsSolver.Default.Solve(instance with { Charger = null }, new() { Iterations = 0 }).Plan;
        double announced = double.NaN;
        var listener = new FakeProgress(news => announced = news.Cost);

        Plan plan = LnsSolver.Default
            .Solve(instance, new() { Start = start, Threads = 2, Iterations = iterations, Progress = listener }).Plan;

        AssertValid(instance, plan);
        Assert.That(plan.Cost, Is.EqualTo(announced).Within(1e-6));
    }

    [TestCase(50, "charge", 1, 1, 270)]
    [TestCase(500, "charge", 2, 0, 340)]
    [TestCase(500, "random", 1, 1, 720)]
    public void TheChargePairTradesADearChargerForAVehicle(double price, string pair, int vehicles, int chargers, double cost)
    {
        Instance instance = Examples.TwoSites.Limit(battery: 80) with { Charger = Examples.TwoSites.Charger! with { FixedCost = price } };
        LnsSolverBuilder builder = FakeOperator.EmptyBuilder().UseRounds(false).UseAcceptance<WmcEvrp.Search.ImprovingOnly>();
        builder = pair == "charge"
            ? builder.AddOperator("charge-removal")
            : builder.AddOperator("random-removal").AddOperator("random-insertion");

        Plan plan = builder.Build().Solve(instance, new() { Start = Examples.TwoSitesPlan, Iterations = 50 }).Plan;

        Assert.That((plan.Routes.Count, plan.Chargers.Count, plan.Cost), Is.EqualTo((vehicles, chargers, (double?)cost)));
    }

    internal static IEnumerable<string[]> Files(string set) =>
        Repository.Instances(set).Select(file => new[] { set, Path.GetFileNameWithoutExtension(file) });

    private static bool Reaches(LnsSolver solver, string set, string name, SolveOptions options)
    {
        (Instance instance, Plan optimum) = Known(set, name);
        Plan plan = solver.Solve(instance, options with { TargetCost = optimum.Cost + 1e-6 }).Plan;
        return Math.Abs((plan.Cost ?? -1) - optimum.Cost!.Value) <= 1e-6;
    }
}
