using System.Reflection;

namespace WmcEvrp.Benchmarks.Rig.Contenders;

/// <summary>One of the ready-made solvers that <see cref="LnsSolver"/> offers as static properties.</summary>
internal sealed record NamedSolver(string Name, LnsSolver Solver)
{
    public static IReadOnlyList<NamedSolver> All { get; } =
    [
        .. typeof(LnsSolver).GetProperties(BindingFlags.Public | BindingFlags.Static)
            .Where(property => property.PropertyType == typeof(LnsSolver))
            .Select(property => new NamedSolver(property.Name.ToLowerInvariant(), (LnsSolver)property.GetValue(null)!)),
    ];

    public static NamedSolver Named(string name) =>
        All.FirstOrDefault(preset => preset.Name == name)
        ?? throw new InputException("--preset", $"'{name}' is not one of: {string.Join(", ", All.Select(preset => preset.Name))}");

    /// <summary>Solves the problems in turn for a while, so that the JIT has compiled the search before anything is timed.</summary>
    public void WarmUp(IReadOnlyList<Problem> problems, SolveOptions options, TimeSpan time)
    {
        const int FirstSeed = 1_000_000;
        using var deadline = new CancellationTokenSource(time);
        for (int turn = 0; time > TimeSpan.Zero && !deadline.IsCancellationRequested; turn++)
        {
            Solver.Solve(problems[turn % problems.Count].Instance, options with { Seed = FirstSeed + turn }, deadline.Token);
        }
    }
}
