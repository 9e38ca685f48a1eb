using WmcEvrp.Charging;
using WmcEvrp.Compact;
using WmcEvrp.Search;

namespace WmcEvrp.Tests.Search;

/// <summary>A search state with no driver, so that a test makes each step itself.</summary>
internal sealed class Workbench
{
    private readonly SearchState _state;

    /// <summary>Takes up a plan as it is. With hard rules, a broken one costs more than anything else.</summary>
    public Workbench(Instance instance, Plan plan, int seed = 1, bool hardRules = true)
    {
        var problem = new Problem(instance);
        _state = new SearchState(problem, new IncrementalChargingPlanner(), RandomSource(seed));
        if (hardRules)
        {
            _state.Rules.Harden();
        }

        _state.Load(Solution.From(plan, problem), Fleet.Open(problem));
        Editor = new RouteEditor(_state) { IsImproving = true };
    }

    public RouteEditor Editor { get; }

    public ChargingEditor Charging => _state.Planner.Editor;

    public Plan Plan => _state.Best.Current().ToPlan(_state.Problem);

    /// <summary>The search's cost, with the prices of broken rules.</summary>
    public double Cost => _state.Cost;

    public double TrueCost => _state.TrueCost;

    public bool IsFeasible => _state.IsFeasible;

    public static SearchRandom RandomSource(int seed) => new(seed);

    public static IRouteOperator Operator(string name) => Presets.Operators.Select(create => create()).Single(known => known.Name == name);

    public static SearchParts PartsOf(IEnumerable<string> operators, IAcceptance acceptance, IChargingPlanner planner) => new()
    {
        Operators = [.. operators.Select(name => new OperatorSlot(Operator(name), 1, TimeProvider.System))],
        Planner = planner,
        Acceptance = acceptance,
        OpenerSelector = new UniformSelector(),
        InsertionSelector = new UniformSelector(),
        StopConditions = [],
    };

    public Workbench Apply(string name)
    {
        Operator(name).Apply(Editor);
        return this;
    }

    /// <summary>Plans the chargers, and keeps the edits if they cost at most the threshold. Otherwise it undoes them.</summary>
    public bool Judge(double threshold = double.PositiveInfinity) => _state.Judge(threshold) != Outcome.Rejected;
}
