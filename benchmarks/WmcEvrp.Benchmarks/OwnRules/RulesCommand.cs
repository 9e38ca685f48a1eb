using System.CommandLine;
using WmcEvrp.Benchmarks.Rates;
using WmcEvrp.Benchmarks.Rig;

namespace WmcEvrp.Benchmarks.OwnRules;

internal static class RulesCommand
{
    public static Command Create() => RateComparison.Create(
        "rules", "Compares iterations a second with the load rule built in, and as a user's in both forms.", "A CVRP file.", FormsOf);

    private static RateForm[] FormsOf(Problem problem)
    {
        Instance instance = problem.Instance;
        bool collects = instance.Shipments.Count > 0 || instance.Sites.Any(site => site.Pickup > 0);
        if (instance.Vehicles is not [{ Capacity: { } capacity }] || collects)
        {
            throw new InputException(problem.Name, "it needs one type of vehicle, with a capacity, and only deliveries");
        }

        Instance unlimited = instance with { Vehicle = instance.Vehicle with { Capacity = null } };
        double[] demand = [.. instance.Sites.Select(site => site.Demand)];
        return
        [
            new("built-in", problem, LnsSolver.Default, instance),
            new("fast form", problem, new LnsSolverBuilder().AddRule(() => new FastOverload(demand, capacity)).Build(), unlimited),
            new("easy form", problem, new LnsSolverBuilder().AddRule(() => new Overload(demand, capacity)).Build(), unlimited),
        ];
    }
}
