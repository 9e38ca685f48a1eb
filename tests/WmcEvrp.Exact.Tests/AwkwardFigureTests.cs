using FsCheck;
using WmcEvrp.Json;

namespace WmcEvrp.Exact.Tests;

public class AwkwardFigureTests
{
    [Property(MaxTest = 60, Replay = "7890,1351")]
    public void TheMilpAgreesWithBranchAndBound(DoNotSize<ushort> seed)
    {
        Instance instance = AwkwardInstances.Create(seed.Item, 2 + (seed.Item % 3));
        Plan proved = ExactSolver.Default.Solve(instance, Proofs.Unaided).Plan;
        var news = new List<ExactProgress>();

        ExactResult result = ExactSolver.Milp.Solve(instance, Proofs.Unaided with { Progress = new Listener(news.Add) });

        Proofs.AssertProved(result, instance, proved.Cost);
        Assert.That(news.Select(item => item.LowerBound), Is.All.AtMost((proved.Cost ?? double.PositiveInfinity) * (1 + 1e-9)));
    }

    [Property(MaxTest = 300, Replay = "8901,2463")]
    public void BranchAndBoundAgreesWithBruteForce(DoNotSize<ushort> seed)
    {
        Instance instance = AwkwardInstances.Create(seed.Item, 3);
        Proofs.AssertProves(ExactSolver.Default, instance, BruteForce.CheapestPlan(instance)?.Cost);
    }

    [TestCase("huge-roads", 127.9)]
    [TestCase("tiny-costs", 3.343e-7)]
    [TestCase("four-sites", 185)]
    [TestCase("lost-in-presolving", 118_800)]
    [TestCase("endless-pivots", 1.3e12)]
    public void EachMethodProvesTheOptimumWithOrWithoutTheSearch(string name, double optimum)
    {
        Instance instance = InstanceFile.Read(Path.Combine(Repository.Root, "tests", "instances", "awkward", $"{name}.json"));
        foreach (ExactSolver solver in (ExactSolver[])[ExactSolver.Default, ExactSolver.Milp])
        {
            Proofs.AssertProves(solver, instance, optimum);
            Proofs.AssertProved(solver.Solve(instance), instance, optimum);
        }
    }

    /// <summary>Each of the 12 single routes is late by less than the model's margin, so the checker has to refuse them.</summary>
    [Test]
    public void TheMilpOutlastsManyRefusedSolutions()
    {
        var instance = new Instance
        {
            Sites = [new() { Latest = 49.9999 }, new(), new(), new(), new()],
            Travel = new Travel { Distances = new(5, (from, to) => (from, to) is (1, 2) or (2, 1) ? double.PositiveInfinity : 10) },
        };
        var start = new Plan { Routes = [new() { Stops = [1, 3] }, new() { Stops = [2, 4] }] };
        Proofs.AssertProved(ExactSolver.Milp.Solve(instance, Proofs.Unaided with { Start = start }), instance, 60);
    }
}
