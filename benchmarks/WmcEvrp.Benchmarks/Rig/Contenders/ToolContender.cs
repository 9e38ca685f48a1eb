using WmcEvrp.Json;

namespace WmcEvrp.Benchmarks.Rig.Contenders;

/// <summary>The wmcevrp tool as a user runs it, so that its time has start-up in it and its memory nothing else.</summary>
internal sealed class ToolContender(ToolBuild build, TimeSpan timeLimit, int threads) : IContender
{
    private readonly Lazy<bool> _knowsDimacs = new(build.KnowsDimacs);

    public string Name => build.Name;

    public bool Takes(Problem problem) => true;

    /// <summary>The arguments that make a build read the problem as the rig does. A file for them may be written to the folder.</summary>
    public static object[] InputArguments(Problem problem, bool knowsDimacs, string folder)
    {
        Instance instance = problem.Instance;
        if (instance.Travel is { Distances: null, Rounding: Rounding.Dimacs } && !knowsDimacs)
        {
            string path = Path.Combine(folder, "instance.json");
            var distances = new TravelMatrix(instance.Sites.Count, instance.Distance);
            InstanceFile.Write(path, instance with { Travel = instance.Travel with { Distances = distances, Rounding = Rounding.None } });
            return [path];
        }

        return problem.RoundingOverride is { } rounding
            ? [problem.FilePath, "--rounding", rounding.ToString().ToLowerInvariant()]
            : [problem.FilePath];
    }

    public Attempt Solve(Problem problem, int seed)
    {
        using var child = new ChildRun(build.Executable, timeLimit);
        string plan = Path.Combine(child.Folder, "plan.json");
        object[] input = InputArguments(problem, _knowsDimacs.Value, child.Folder);
        return child.Solve(
            ["solve", .. input, "--time-limit", timeLimit.TotalSeconds, "--seed", seed, "--threads", threads, "--output", plan],
            plan,
            PlanFile.Read);
    }
}
