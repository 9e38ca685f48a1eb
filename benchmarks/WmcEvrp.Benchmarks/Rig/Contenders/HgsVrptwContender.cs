namespace WmcEvrp.Benchmarks.Rig.Contenders;

/// <summary>
/// HGS-VRPTW (github.com/ortec/euro-neurips-vrp-2022-quickstart). Its limit is in whole seconds of the wall clock, reading included.
/// </summary>
internal sealed class HgsVrptwContender(FileInfo executable, TimeSpan timeLimit) : IContender
{
    /// <summary>
    /// The first penalty for lateness where there is no matrix. The default of 1 suits the competition's road matrices, but on the
    /// 1,000-site planar instances it gives no feasible plan in a run of a few seconds.
    /// </summary>
    private const int PlanarTimeWarpPenalty = 100;

    public string Name => "HGS-VRPTW";

    /// <summary>The solver needs positions in a plane, and a depot that opens at 0.</summary>
    public bool Takes(Problem problem) =>
        problem.IsPlainVrptw
        && problem.Instance.Sites[0] is { X: not null, Earliest: 0 }
        && new WholeNumberVrptw(problem.Instance).IsExact;

    public Attempt Solve(Problem problem, int seed)
    {
        using var child = new ChildRun(executable, timeLimit);
        string instance = Path.Combine(child.Folder, "instance.vrp");
        string plan = Path.Combine(child.Folder, "plan.sol");
        new WholeNumberVrptw(problem.Instance).Write(instance);
        object[] arguments = [instance, plan, "-t", Math.Ceiling(timeLimit.TotalSeconds), "-useWallClockTime", 1, "-seed", seed];
        object[] penalty = problem.Instance.Travel.Distances is null ? ["-initialTimeWarpPenalty", PlanarTimeWarpPenalty] : [];
        return child.Solve([.. arguments, .. penalty], plan, PeerSolution.Read);
    }
}
