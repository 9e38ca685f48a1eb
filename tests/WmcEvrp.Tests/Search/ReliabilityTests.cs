using FsCheck;
using WmcEvrp.Compact;
using WmcEvrp.Generation;
using WmcEvrp.Search;
using static WmcEvrp.Tests.Search.Cases;

namespace WmcEvrp.Tests.Search;

public class ReliabilityTests
{
    private static readonly Instance Uniform = new UniformFamily { Sites = 30 }.Generate(seed: 1);

    // One stop, whose round trip takes 98% of the battery.
    private static readonly Instance NearlyOutOfRange = new()
    {
        Sites = [new() { X = 0, Y = 0 }, new() { X = 49, Y = 0 }],
        Vehicle = new() { Battery = 100 },
    };

    [TestCase(0.9)]
    [TestCase(0.99)]
    public void ThePlanStrandsOnNoMoreDaysThanAllowed(double reliability)
    {
        SolveResult result = LnsSolver.Default.Solve(Uniform, new() { Iterations = 30_000, Reliability = reliability });

        AssertValid(Uniform, result.Plan);
        StressResult other = StressTest.Run(Uniform, result.Plan, new() { Seed = 777, Days = 20_000 });
        Assert.That(result.Reliability!.IsReached);
        Assert.That(other.StrandedShareLow, Is.AtMost(1 - reliability));
        Assert.That(result.Reliability.PunctualCost, Is.AtMost(result.Plan.Cost!.Value));
        Assert.That(result.Iterations, Is.AtMost(30_000));
    }

    [Test]
    public void ThePunctualPlanOfThatInstanceIsFragile() =>
        Assert.That(StressTest.Run(Uniform, LnsSolver.Default.Solve(Uniform, new() { Iterations = 30_000 }).Plan).IsFragile);

    [Test]
    public void AChargerIsBroughtInWhereOnlyThatMakesTheDaySafe()
    {
        Instance instance = NearlyOutOfRange with { Charger = new() { ChargeRate = 2, FixedCost = 30 } };

        SolveResult result = LnsSolver.Default.Solve(instance, new() { Iterations = 2000, Reliability = 0.99 });

        Assert.That(result.Plan.Cost, Is.EqualTo(128));
        Assert.That(result.Reliability, Has.Property("IsReached").True.And.Property("PunctualCost").EqualTo(98));
    }

    [Test]
    public void AStationIsCalledAtWhereOnlyThatMakesTheDaySafe()
    {
        Instance instance = NearlyOutOfRange with
        {
            Sites = [.. NearlyOutOfRange.Sites, new() { X = 49, Y = 1, Kind = SiteKind.Station, ChargeRate = 1 }],
        };

        SolveResult result = LnsSolver.Default.Solve(instance, new() { Iterations = 2000, Reliability = 0.99 });

        Assert.That(result.Plan.Routes.Single().Charges, Has.Count.EqualTo(1));
        Assert.That(result.Reliability!.IsReached);
    }

    [Test]
    public void AReliabilityThatCannotBeReachedIsSaidToBeMissed()
    {
        SolveResult result = LnsSolver.Default.Solve(NearlyOutOfRange, new() { Iterations = 2000, Reliability = 0.99 });

        Assert.That(result.Plan.Cost, Is.EqualTo(98));
        Assert.That(result.Reliability!.IsReached, Is.False);
        Assert.That(result.Reliability.Stress.StrandedShare, Is.EqualTo(0.38).Within(0.03));
    }

    [Test]
    public void ASafeStartIsNeverMadeDearer()
    {
        Plan start = LnsSolver.Default.Solve(Uniform, new() { Iterations = 30_000, Reliability = 0.999 }).Plan;

        Plan plan = LnsSolver.Default.Solve(Uniform, new() { Iterations = 10, Reliability = 0.99, Start = start }).Plan;

        Assert.That(plan.Cost, Is.AtMost(start.Cost!.Value));
    }

    [TestCase(1.0)]
    [TestCase(99.0)]
    [TestCase(-0.1)]
    [TestCase(double.NaN)]
    public void AShareOutOfRangeIsRefused(double reliability) => Assert.That(
        () => LnsSolver.Default.Solve(Uniform, new() { Reliability = reliability }),
        Throws.TypeOf<InputException>().With.Message.Contains("Reliability"));

    [Property(Replay = "1234,5679", MaxTest = 12)]
    public void TheEstimateAgreesWithSimulation(DoNotSize<int> seed)
    {
        Instance instance = new UniformFamily { Sites = 20 }.Generate(seed.Item);
        Plan plan = LnsSolver.Default.Solve(instance, new() { Iterations = 2000, RiskPolicy = new RiskPolicy(0.1, 2, 0.05) }).Plan;
        var problem = new Problem(instance, new RiskPolicy(0.1, 0, 1));

        double estimate = RiskEstimate.Of(Solution.From(plan, problem), problem);

        double simulated = StressTest.Run(instance, plan, new() { Days = 20_000 }).StrandedShare;
        Assert.That(estimate, Is.InRange((0.6 * simulated) - 0.002, (2 * simulated) + 0.005));
    }

    [Property(Replay = "1234,5679", MaxTest = 60)]
    public void UnderEveryRuleThePlanIsValidAndItsVerdictTrue(DoNotSize<int> seed)
    {
        Instance instance = RandomFleets.CreateAny(seed.Item, (seed.Item & 0xFF) % 10, mayHaveStations: true);
        var options = new SolveOptions { Iterations = 1500, Reliability = 0.9, Spread = (seed.Item & 3) * 0.1 };

        SolveResult result = LnsSolver.Default.Solve(instance, options);

        Assert.That(result.Reliability is not null, Is.EqualTo(result.Plan.IsFeasible));
        Assert.That(LnsSolver.Default.Solve(instance, options).Plan.Cost, Is.EqualTo(result.Plan.Cost));
        if (result.Reliability is { } verdict)
        {
            AssertValid(instance, result.Plan);
            double share = StressTest.Run(instance, result.Plan, new() { Spread = options.Spread, Days = 4000, Seed = -5 }).StrandedShare;
            Assert.That(share, verdict.IsReached ? Is.AtMost(0.13) : Is.AtLeast(0.07), instance.Name);
        }
    }
}
