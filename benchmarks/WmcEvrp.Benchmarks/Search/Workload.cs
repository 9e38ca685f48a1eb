using WmcEvrp.Charging;
using WmcEvrp.Compact;
using WmcEvrp.Generation;
using WmcEvrp.Search;

namespace WmcEvrp.Benchmarks.Search;

/// <summary>A generated instance with a plan from a short search, as a search state with no driver.</summary>
internal sealed class Workload
{
    private readonly SearchState _state;

    public Workload(int sites, IChargingPlanner planner)
    {
        Instance = InstanceOf(sites, needsChargers: true);
        Plan = LnsSolver.Default.Solve(Instance, new() { Iterations = 5000 }).Plan;
        var problem = new Problem(Instance);
        _state = new SearchState(problem, planner, new SearchRandom(1));
        _state.Rules.Harden();
        _state.Load(Solution.From(Plan, problem), Fleet.Open(problem));
        Editor = new RouteEditor(_state) { IsImproving = true };

        // Neighbours are worked out on first use, which is no part of an operator's steady state.
        foreach (int site in Editor.Sites)
        {
            _ = Editor.Neighbours(site);
        }
    }

    public Instance Instance { get; }

    public Plan Plan { get; }

    public RouteEditor Editor { get; }

    public static Instance InstanceOf(int sites, bool needsChargers)
    {
        Instance instance = new UniformFamily { Sites = sites }.Generate(seed: 1);
        return needsChargers ? instance : instance with { Vehicle = instance.Vehicle with { Battery = null }, Charger = null };
    }

    public static IRouteOperator Operator(string name) => Presets.Operators.Select(create => create()).Single(known => known.Name == name);

    public void Undo() => _state.Undo();
}
