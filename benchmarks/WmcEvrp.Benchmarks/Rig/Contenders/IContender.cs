namespace WmcEvrp.Benchmarks.Rig.Contenders;

/// <summary>A solver with its time limit. It may be asked for several runs at once.</summary>
internal interface IContender
{
    string Name { get; }

    /// <summary>Whether the solver knows every rule of the problem, and can read its file.</summary>
    bool Takes(Problem problem);

    Attempt Solve(Problem problem, int seed);
}
