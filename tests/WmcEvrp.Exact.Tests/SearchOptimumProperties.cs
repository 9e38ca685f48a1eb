using FsCheck;
using WmcEvrp.Json;

namespace WmcEvrp.Exact.Tests;

/// <summary>The search finds what the exact method proves, on small instances that local moves get wrong.</summary>
public class SearchOptimumProperties
{
    private const int Iterations = 60_000;

    [TestCase("one-way", 67200)]
    [TestCase("way-round", 611)]
    public void TheSearchFindsAnOptimumThatNeedsAShortCut(string name, double optimum)
    {
        Instance instance = InstanceFile.Read(Repository.Instances("short-cuts").Single(file => file.Contains(name)));

        Assert.That(Search(instance, optimum), Is.EqualTo(optimum).Within(1e-6));
    }

    [Property(MaxTest = 300, Replay = "1234,5679")]
    public void TheSearchFindsTheProvedOptimum(DoNotSize<ushort> seed)
    {
        Instance instance = ShortCutInstances.Create(seed.Item);
        ExactResult proof = ExactSolver.Default.Solve(instance, Proofs.Unaided);
        Assert.That(proof.StopReason, Is.EqualTo(ExactStopReason.Proved), instance.Name);

        Assert.That(Search(instance, proof.Plan.Cost) ?? -1, Is.EqualTo(proof.Plan.Cost ?? -1).Within(1e-6), instance.Name);
    }

    // Where there is no plan, a short search is enough to show that none is claimed.
    private static double? Search(Instance instance, double? optimum) =>
        LnsSolver.Default.Solve(instance, new() { Iterations = optimum is null ? 2000 : Iterations, TargetCost = optimum }).Plan.Cost;
}
