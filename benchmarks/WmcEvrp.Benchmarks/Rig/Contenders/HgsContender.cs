using System.Globalization;

namespace WmcEvrp.Benchmarks.Rig.Contenders;

/// <summary>HGS-CVRP (github.com/vidalt/HGS-CVRP). Its limit is on processor time, from when it has read the file.</summary>
internal sealed class HgsContender(FileInfo executable, TimeSpan timeLimit) : IContender
{
    public string Name => "HGS-CVRP";

    public bool Takes(Problem problem) => problem.IsEuclideanCvrplib;

    public Attempt Solve(Problem problem, int seed)
    {
        using var child = new ChildRun(executable, timeLimit);
        string plan = Path.Combine(child.Folder, "plan.sol"), progress = plan + ".PG.csv";
        object[] arguments = [problem.FilePath, plan, "-t", timeLimit.TotalSeconds, "-seed", seed, "-log", 0];
        Attempt attempt = child.Solve(arguments, plan, PeerSolution.Read);
        return File.Exists(progress) ? attempt with { Improvements = [.. File.ReadLines(progress).Select(ReadImprovement)] } : attempt;
    }

    /// <summary>A line is: instance;seed;cost;seconds.</summary>
    private static Improvement ReadImprovement(string line)
    {
        string[] cells = line.Split(';');
        return new(double.Parse(cells[^1], CultureInfo.InvariantCulture), double.Parse(cells[^2], CultureInfo.InvariantCulture));
    }
}
