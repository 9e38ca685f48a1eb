namespace WmcEvrp.Exact.Tests;

/// <summary>Runs the methods with no help from the search, and judges what they return.</summary>
internal static class Proofs
{
    public static ExactOptions Unaided { get; } = new() { Search = null };

    public static ExactSolver Solver(string method) => method == "milp" ? ExactSolver.Milp : ExactSolver.Default;

    public static void AssertProves(ExactSolver solver, Instance instance, double? optimum) =>
        AssertProved(solver.Solve(instance, Unaided), instance, optimum);

    /// <summary>An optimum of <see langword="null"/> means that no plan exists.</summary>
    public static void AssertProved(ExactResult result, Instance instance, double? optimum)
    {
        using (Assert.EnterMultipleScope())
        {
            Assert.That(result.StopReason, Is.EqualTo(ExactStopReason.Proved), instance.Name);
            Assert.That(result.Plan.Status, Is.EqualTo(optimum is null ? PlanStatus.Infeasible : PlanStatus.Optimal), instance.Name);
            if (optimum is null)
            {
                Assert.That(result.Plan.Reasons, Is.Not.Empty);
                return;
            }

            Assert.That(result.Plan.Cost, Is.EqualTo(optimum).Within(1e-6).Percent, instance.Name);
            Assert.That(result.Plan.LowerBound, Is.EqualTo(result.Plan.Cost));
            Assert.That(result.Gap, Is.Zero);
            Assert.That(PlanChecker.Check(instance, result.Plan).Violations, Is.Empty);
        }
    }
}

/// <summary>Calls back at once, where <see cref="Progress{T}"/> would post to another thread.</summary>
internal sealed class Listener(Action<ExactProgress> heard) : IProgress<ExactProgress>
{
    public void Report(ExactProgress value) => heard(value);
}
