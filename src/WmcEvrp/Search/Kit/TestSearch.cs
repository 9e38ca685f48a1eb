using WmcEvrp.Charging;
using WmcEvrp.Compact;

namespace WmcEvrp.Search;

/// <summary>
/// A search on given routes that stands still between your calls, for unit tests of a part. Breaking a rule costs more than anything else.
/// </summary>
public sealed class TestSearch
{
    /// <summary>Takes up a plan's routes and tours, which may break rules. Required stops that it lacks wait to be inserted.</summary>
    /// <exception cref="InputException">
    /// The instance is not valid, or the plan has a stop twice, a leg or type that does not exist, or more than the fleet.
    /// </exception>
    public TestSearch(Instance instance, Plan plan, TestSearchOptions? options = null)
    {
        PlanChecker.RequireInput(instance, plan);
        options ??= new TestSearchOptions();
        RequireStructure(instance, plan);
        var problem = new Problem(instance);
        UserRule[] rules = [.. options.Rules.Select(rule => new UserRule(rule, instance))];
        IChargingPlanner planner = options.Planner ?? new IncrementalChargingPlanner();
        State = new SearchState(problem, planner, new SearchRandom(options.Seed), rules: rules);
        State.Rules.Harden();
        State.Load(Solution.From(plan, problem), Fleet.Open(problem), [.. plan.LeftOut(instance).Where(instance.IsRequired)]);
        Editor = new RouteEditor(State);
        Editor.Begin(double.PositiveInfinity, guesses: false);
    }

    /// <summary>What an operator gets.</summary>
    public RouteEditor Editor { get; }

    /// <summary>What a planner gets. It follows the routes at each <see cref="Keep"/>.</summary>
    public ChargingEditor Charging => State.Planner.Editor;

    internal SearchState State { get; }

    /// <summary>Calls an operator as the search would. Its changes stand, and sites that it removed stay removed.</summary>
    public void Apply(IRouteOperator routeOperator)
    {
        ArgumentNullException.ThrowIfNull(routeOperator);
        Editor.KeepsPartners = routeOperator.Kind == OperatorKind.Removal;
        Editor.IsImproving = routeOperator.Kind == OperatorKind.Improvement;
        routeOperator.Apply(Editor);
        Editor.KeepsPartners = false;
        Editor.IsImproving = false;
        if (State.Shipments is not null)
        {
            Editor.RemovePartners();
        }
    }

    /// <summary>Accepts the changes so far at any cost, plans the chargers for them, and returns the routes and tours, unchecked.</summary>
    /// <remarks>Changes that split a shipment are undone, as in a solve.</remarks>
    /// <exception cref="InvalidOperationException">A site is still removed.</exception>
    public Plan Keep()
    {
        if (Editor.Removed is [int site, ..])
        {
            throw new InvalidOperationException($"Site {site} was removed and not put back.");
        }

        if (State.Routes.Touched.Count > 0)
        {
            State.Judge(double.PositiveInfinity);
        }

        Editor.Begin(double.PositiveInfinity, guesses: false);
        return State.Best.Current().ToPlan(State.Problem);
    }

    private static void RequireStructure(Instance instance, Plan plan)
    {
        List<Reason> faults = [];
        new PlanStructure(instance, plan, faults) { AllowsPartial = true }.Check();
        if (faults.Count > 0 && plan.Routes.Count + plan.Chargers.Count > 0)
        {
            throw new InputException("plan", string.Join(' ', faults.Take(10)));
        }
    }
}

/// <summary>The settings of a <see cref="TestSearch"/>.</summary>
public sealed record TestSearchOptions
{
    /// <summary>The seed of the editors' random source.</summary>
    public int Seed { get; init; } = 1;

    /// <summary>What plans the chargers, or <see langword="null"/> for the default preset's planner.</summary>
    public IChargingPlanner? Planner { get; init; }

    /// <summary>Rules and costs of your own, which the editor's prices then include.</summary>
    public IReadOnlyList<IRouteRule> Rules { get; init => field = value ?? throw new ArgumentNullException(nameof(value)); } = [];
}
