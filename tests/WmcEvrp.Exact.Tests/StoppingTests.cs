using WmcEvrp.Json;

namespace WmcEvrp.Exact.Tests;

public class StoppingTests
{
    private static readonly string HardFile = Repository.Instances("tiny").Single(file => Path.GetFileName(file) == "tiny-12c.json");
    private static readonly Instance Hard = InstanceFile.Read(HardFile);
    private static readonly Plan Optimum = PlanFile.Read(Repository.PlanOf(HardFile));

    [Test]
    public void CancellingWithNoPlanIsUnknownAndNotInfeasible([Values("default", "milp")] string method)
    {
        ExactResult result = Proofs.Solver(method).Solve(Hard, Proofs.Unaided, new CancellationToken(canceled: true));
        using (Assert.EnterMultipleScope())
        {
            Assert.That(result.StopReason, Is.EqualTo(ExactStopReason.Canceled));
            Assert.That(result.Plan.Status, Is.EqualTo(PlanStatus.Unknown));
            Assert.That(result.Plan.LowerBound, Is.InRange(1, Optimum.Cost!));
            Assert.That(result.Gap, Is.Null);
        }
    }

    [Test]
    public void CancellingMidwayKeepsThePlanAndTheBound([Values(0.5, 0.9, 0.95)] double shareOfOptimum)
    {
        using var source = new CancellationTokenSource();
        var listener = new Listener(news =>
        {
            if (news.LowerBound >= shareOfOptimum * Optimum.Cost)
            {
                source.Cancel();
            }
        });
        ExactResult result = ExactSolver.Default.Solve(Hard, Proofs.Unaided with { Start = Optimum, Progress = listener }, source.Token);
        AssertUnproved(result, ExactStopReason.Canceled);
        Assert.That(result.Plan.LowerBound, Is.AtLeast(shareOfOptimum * Optimum.Cost!.Value));
    }

    /// <summary>SCIP is far from this proof after seconds, so it is always stopped first.</summary>
    [Test]
    public void ScipStopsAtTheTimeLimit() => AssertUnproved(
        ExactSolver.Milp.Solve(Hard, Proofs.Unaided with { Start = Optimum, TimeLimit = TimeSpan.FromSeconds(1) }),
        ExactStopReason.TimeLimit);

    [Test]
    public void ScipStopsOnCancellation([Values(20, 700)] int milliseconds)
    {
        using var source = new CancellationTokenSource(milliseconds);
        AssertUnproved(ExactSolver.Milp.Solve(Hard, Proofs.Unaided with { Start = Optimum }, source.Token), ExactStopReason.Canceled);
    }

    [Test]
    public void TooManySitesForAProofStillGetABound()
    {
        var instance = new Instance
        {
            Sites = [new() { X = 0, Y = 0 }, .. Enumerable.Range(1, 70).Select(site => new Site { X = site, Y = 0, Demand = 1 })],
            Vehicle = new VehicleType { Capacity = 2 },
        };
        ExactResult result = ExactSolver.Default.Solve(instance, Proofs.Unaided);

        // Neighbours share a vehicle, which drives to the further one and back.
        double optimum = Enumerable.Range(1, 35).Sum(pair => 4 * pair);
        using (Assert.EnterMultipleScope())
        {
            Assert.That(result.StopReason, Is.EqualTo(ExactStopReason.OutOfReach));
            Assert.That(result.Plan.LowerBound, Is.InRange(0.98 * optimum, optimum));
        }
    }

    /// <summary>The limit has passed before the search begins.</summary>
    [Test]
    public void AnySizeGetsAPlanAndABoundAtTheTimeLimit([Values("default", "milp")] string method, [Values(150, 200, 600)] int sites)
    {
        var instance = new Instance
        {
            Sites = [.. Enumerable.Range(0, sites + 1).Select(site => new Site { X = site % 17, Y = site / 17, Demand = 1 })],
            Vehicle = new VehicleType { Capacity = 10 },
        };
        Plan plan = Proofs.Solver(method).Solve(instance, new() { TimeLimit = TimeSpan.FromTicks(1) }).Plan;
        using (Assert.EnterMultipleScope())
        {
            Assert.That(plan.Status, Is.EqualTo(PlanStatus.Feasible));
            Assert.That(PlanChecker.Check(instance, plan).Violations, Is.Empty);
            Assert.That(plan.LowerBound, Is.Positive.And.LessThan(plan.Cost!));
        }
    }

    private static void AssertUnproved(ExactResult result, ExactStopReason reason)
    {
        using (Assert.EnterMultipleScope())
        {
            Assert.That(result.StopReason, Is.EqualTo(reason));
            Assert.That(result.Plan.Status, Is.EqualTo(PlanStatus.Feasible));
            Assert.That(result.Plan.Cost, Is.EqualTo(Optimum.Cost));
            Assert.That(result.Plan.LowerBound, Is.Positive.And.LessThan(Optimum.Cost!));
            Assert.That(result.Gap, Is.EqualTo(1 - (result.Plan.LowerBound / Optimum.Cost)).Within(1e-12));
        }
    }
}
