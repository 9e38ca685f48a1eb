using FsCheck;

namespace WmcEvrp.Exact.Tests;

[Category("Long")]
public class AgreementProperties
{
    [Property(MaxTest = 40, Replay = "1234,5679")]
    public void BothMethodsAgreeWithBruteForce(DoNotSize<ushort> seed)
    {
        Instance instance = RandomInstances.Create(seed.Item, 1 + (seed.Item % 4));
        double? optimum = BruteForce.CheapestPlan(instance)?.Cost;
        Proofs.AssertProves(ExactSolver.Default, instance, optimum);
        Proofs.AssertProves(ExactSolver.Milp, instance, optimum);
    }

    [Property(MaxTest = 200, Replay = "2345,6781")]
    public void TheDefaultMethodAgreesWithBruteForce(DoNotSize<ushort> seed)
    {
        Instance instance = RandomInstances.Create(seed.Item, 4);
        Proofs.AssertProves(ExactSolver.Default, instance, BruteForce.CheapestPlan(instance)?.Cost);
    }

    [Property(MaxTest = 40, Replay = "3456,7893")]
    public void TheSearchIsNeverBelowAProvedBound(DoNotSize<ushort> seed)
    {
        Instance instance = RandomInstances.Create(seed.Item, 5 + (seed.Item % 4));
        Plan proved = ExactSolver.Default.Solve(instance, Proofs.Unaided).Plan;
        Plan found = LnsSolver.Default.Solve(instance, new SolveOptions { Iterations = 2000, Seed = seed.Item }).Plan;
        Assert.That(
            found.Cost ?? double.PositiveInfinity,
            Is.GreaterThanOrEqualTo((proved.LowerBound ?? double.PositiveInfinity) * (1 - 1e-9)));
        Assert.That(found.Status == PlanStatus.Infeasible && proved.IsFeasible, Is.False);
    }

    [Property(MaxTest = 40, Replay = "4567,8905")]
    public void BoundsRiseToTheOptimumAndCostsFallToIt(DoNotSize<ushort> seed)
    {
        var news = new List<ExactProgress>();
        Instance instance = RandomInstances.Create(seed.Item, 7);
        Plan plan = ExactSolver.Default.Solve(instance, Proofs.Unaided with { Progress = new Listener(news.Add) }).Plan;
        using (Assert.EnterMultipleScope())
        {
            double optimum = plan.Cost ?? double.PositiveInfinity;
            Assert.That(news.Select(item => item.LowerBound), Is.Ordered.And.All.LessThanOrEqualTo(optimum));
            Assert.That(news.Select(item => item.Cost).OfType<double>(), Is.Ordered.Descending);
            Assert.That(news[^1].LowerBound, Is.EqualTo(optimum));
        }
    }

    /// <summary>Beyond brute force's reach. Renumbering changes every order of search, and the start changes every cutoff.</summary>
    [Property(MaxTest = 30, Replay = "5678,9017")]
    public void TheOptimumDependsOnNeitherTheNumberingNorTheStart(DoNotSize<ushort> seed)
    {
        Instance instance = RandomInstances.Create(seed.Item, 8);
        int size = instance.Sites.Count;
        Instance mirrored = instance with
        {
            Sites = [.. Enumerable.Range(0, size).Select(site => instance.Sites[Mirror(site)])],
            Travel = new Travel
            {
                Distances = new TravelMatrix(size, (from, to) => instance.Distance(Mirror(from), Mirror(to))),
                Durations = new TravelMatrix(size, (from, to) => instance.Duration(Mirror(from), Mirror(to))),
            },
        };
        Proofs.AssertProves(ExactSolver.Default, mirrored, ExactSolver.Default.Solve(instance).Plan.Cost);

        int Mirror(int site) => (size - site) % size;
    }
}
