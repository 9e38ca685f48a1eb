using WmcEvrp.Benchmarks.Rig;

namespace WmcEvrp.Benchmarks.Tests;

/// <summary>A depot and three sites on the corners of a 30 by 40 rectangle, with plans of known cost.</summary>
internal static class Rectangle
{
    public static Instance Instance { get; } = new()
    {
        Sites = [new() { X = 0, Y = 0 }, new() { X = 0, Y = 30 }, new() { X = 40, Y = 30 }, new() { X = 40, Y = 0 }],
        Vehicle = new() { Capacity = 10 },
    };

    public static Plan Costs140 => PlanOf([1, 2, 3]);

    public static Plan Costs160 => PlanOf([1, 3, 2]);

    public static Plan Costs180 => PlanOf([2, 1, 3]);

    public static Plan MissesASite => PlanOf([1, 2]);

    public static Problem Named(string name, double? bestKnown) => new($"{name}.json", Instance, bestKnown);

    public static Run RunOf(Problem problem, Plan? plan, double seconds = 1, params Improvement[] improvements) =>
        Run.Judge(problem, "solver", 1, new Attempt { Plan = plan, Seconds = seconds, Improvements = improvements });

    private static Plan PlanOf(int[] stops) => new() { Routes = [new VehicleRoute { Stops = stops }] };
}
