using WmcEvrp.Json;

namespace WmcEvrp.Benchmarks.Rig.Contenders;

/// <summary>The wmcevrp tool as a user runs it, so that its time has start-up in it and its memory nothing else.</summary>
internal sealed class ToolContender(FileInfo executable, TimeSpan timeLimit, int threads) : IContender
{
    public string Name => "wmcevrp";

    public bool Takes(Problem problem) => true;

    public Attempt Solve(Problem problem, int seed)
    {
        using var child = new ChildRun(executable, timeLimit);
        string plan = Path.Combine(child.Folder, "plan.json");
        return child.Solve(
            ["solve", problem.FilePath, "--time-limit", timeLimit.TotalSeconds, "--seed", seed, "--threads", threads, "--output", plan],
            plan,
            PlanFile.Read);
    }
}
