namespace WmcEvrp.Benchmarks.Rig.Contenders;

/// <summary>PyVRP (github.com/PyVRP/PyVRP), through its command line. Its limit leaves out start-up, reading and the first plan.</summary>
internal sealed class PyVrpContender(FileInfo python, TimeSpan timeLimit) : IContender
{
    public string Name => "PyVRP";

    /// <summary>PyVRP's name for the problem's rounding, or <see langword="null"/> where it would not read the same problem.</summary>
    public static string? RoundingOf(Problem problem) => problem switch
    {
        { IsEuclideanCvrplib: true } => "round",
        { IsVrplib: false } or { IsPlainVrptw: false } => null,
        _ when !new WholeNumberVrptw(problem.Instance).IsExact => null,
        { Instance.Travel.Distances: not null } => "round",
        { Instance.Travel.Rounding: Rounding.Dimacs } => "dimacs",
        _ => null,
    };

    public bool Takes(Problem problem) => RoundingOf(problem) is not null;

    public Attempt Solve(Problem problem, int seed)
    {
        using var child = new ChildRun(python, timeLimit);
        object[] arguments =
        [
            "-m", "pyvrp.cli", problem.FilePath,
            "--round_func", RoundingOf(problem)!,
            "--max_runtime", timeLimit.TotalSeconds,
            "--seed", seed,
            "--sol_dir", child.Folder,
        ];
        return child.Solve(arguments, Path.Combine(child.Folder, $"{problem.Name}.sol"), PeerSolution.Read);
    }
}
