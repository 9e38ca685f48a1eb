using WmcEvrp.Json;

namespace WmcEvrp.Exact.Tests;

[Category("Long")]
public class KnownOptimaTests
{
    private static IEnumerable<string> Solvable => Repository.Instances("tiny").Concat(Repository.Instances("rules"));

    private static IEnumerable<string> Hospitals => Repository.Instances("singapore");

    private static IEnumerable<string> Impossible => Repository.Instances("infeasible");

    /// <summary>SCIP needs from seconds to minutes for the others.</summary>
    private static IEnumerable<string> Smallest => Solvable.Where(file => InstanceFile.Read(file).Sites.Count <= 5);

    [TestCaseSource(nameof(Solvable))]
    public void TheDefaultMethodProvesTheOptimum(string file) =>
        Proofs.AssertProves(ExactSolver.Default, InstanceFile.Read(file), Optimum(file));

    [TestCaseSource(nameof(Smallest))]
    public void TheMilpProvesTheOptimum(string file) => Proofs.AssertProves(ExactSolver.Milp, InstanceFile.Read(file), Optimum(file));

    [Test]
    public void NoPlanIsProvedWhereThereIsNone([ValueSource(nameof(Impossible))] string file, [Values("default", "milp")] string method)
    {
        Instance instance = InstanceFile.Read(file);
        Proofs.AssertProves(Proofs.Solver(method), instance, null);
        Proofs.AssertProved(Proofs.Solver(method).Solve(instance), instance, null);
    }

    [TestCaseSource(nameof(Hospitals))]
    public void HospitalsAreProvedFromTheSearchsPlan(string file)
    {
        Instance instance = InstanceFile.Read(file);
        Proofs.AssertProved(ExactSolver.Default.Solve(instance), instance, Optimum(file));
    }

    private static double? Optimum(string file) => PlanFile.Read(Repository.PlanOf(file)).Cost;
}
