using WmcEvrp.Json;

namespace WmcEvrp.Benchmarks.Rig.Contenders;

/// <summary>PyVRP (github.com/PyVRP/PyVRP), through run_pyvrp.py. Its limit leaves out start-up, reading and the first plan.</summary>
internal sealed class PyVrpContender(FileInfo python, TimeSpan timeLimit) : IContender
{
    private static readonly string _script = Path.Combine(AppContext.BaseDirectory, "run_pyvrp.py");

    public string Name => "PyVRP";

    public bool Takes(Problem problem) => PyVrpModel.CanHold(problem.Instance);

    public Attempt Solve(Problem problem, int seed)
    {
        using var child = new ChildRun(python, timeLimit);
        var model = new PyVrpModel(problem.Instance);
        model.Write(child.Folder);
        return child.Solve(
            [_script, child.Folder, timeLimit.TotalSeconds, seed],
            Path.Combine(child.Folder, "plan.json"),
            path => model.Unscaled(PlanFile.Read(path)));
    }
}
