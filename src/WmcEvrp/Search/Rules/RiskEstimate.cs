using WmcEvrp.Charging;
using WmcEvrp.Compact;

namespace WmcEvrp.Search;

/// <summary>Applies <see cref="RiskRule"/> to a solution outside a search.</summary>
internal static class RiskEstimate
{
    /// <summary>A solution's estimated chance of stranding; infinity where it lacks the slack that its problem asks for.</summary>
    public static double Of(Solution solution, Problem problem)
    {
        var state = new SearchState(problem, new IncrementalChargingPlanner(), new SearchRandom(0));
        state.Load(solution, Fleet.Open(problem));
        return state.Tours.Shortfall > 0 ? double.PositiveInfinity : state.Rules.Planned.OfType<RiskRule>().Sum(rule => rule.Chance);
    }
}
