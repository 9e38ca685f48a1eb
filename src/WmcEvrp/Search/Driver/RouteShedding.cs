using WmcEvrp.Compact;
using static WmcEvrp.Search.SheddingParameters;

namespace WmcEvrp.Search;

/// <summary>
/// Looks for plans with ever fewer routes (after Christiaens and Vanden Berghe 2020). A route is taken away, the rules stay hard, and stops
/// that fit nowhere are absent. An absence gets dearer for as long as it lasts, so hard stops go in and push easier ones out.
/// </summary>
internal sealed class RouteShedding(SearchState state, Iteration iteration)
{
    private readonly OptionalStops _absences = state.Optional!;

    /// <summary>The share of the budget that shedding deserves on this plan. Where only loads bind, adaptive prices do as well.</summary>
    public static double ShareFor(Problem problem, Solution plan)
    {
        bool countsVehicles = problem.Costs is { Vehicle: > 0, HasSurcharges: false } && !problem.HasOptionalStops;
        if (!problem.HasWindows || !countsVehicles || problem.Stops.Length < FewestStops)
        {
            return 0;
        }

        double driving = plan.Cost - problem.Costs.Of(0, plan.Routes.Length, plan.Tours.Length);
        double share = BudgetShare * problem.Costs.Vehicle / Math.Max(problem.Costs.Vehicle, driving);
        return share < LeastBudgetShare ? 0 : share;
    }

    /// <summary>Sheds routes, and returns the plan with the fewest.</summary>
    /// <param name="plan">The plan to start from.</param>
    /// <param name="fewestRoutes">A number of routes that no plan can beat.</param>
    /// <param name="costScale">The cost of a typical leg.</param>
    /// <param name="takeIteration">Counts one iteration, and gives the share of the budget that is spent.</param>
    public Solution Run(Solution plan, int fewestRoutes, double costScale, Func<double> takeIteration)
    {
        _absences.SetPrices(FirstPrice * costScale);
        state.Rules.Harden();
        state.Load(plan, Fleet.Open(state.Problem));
        var status = new SearchStatus { Progress = Progress, CostScale = costScale };
        double nearMiss = Math.Max(NearMissStops, NearMissShare * state.Problem.Stops.Length);
        double lastNearMiss = 0;
        while (plan.Routes.Length > fewestRoutes && takeIteration() is < 1 and double share && share < lastNearMiss + Patience)
        {
            lastNearMiss = _absences.Skipped.Length <= nearMiss ? share : lastNearMiss;
            if (_absences.Skipped.IsEmpty && state.IsFeasible && state.Routes.Used == plan.Routes.Length)
            {
                ShedRoute();
            }

            iteration.Step(status with { CurrentCost = state.Cost });
            _absences.RaisePrices(PriceRise * costScale);
            state.Reprice();
            if (_absences.Skipped.IsEmpty && state.IsFeasible)
            {
                plan = state.Best.Current() with { Cost = state.TrueCost };
            }
        }

        return plan;
    }

    /// <summary>Takes away the route whose stops have been absent least.</summary>
    private void ShedRoute()
    {
        RouteEditor editor = iteration.Editor;
        int route = Enumerable.Range(0, state.Routes.Count)
            .Where(route => state.Routes[route] is { Count: > 0, Vehicle.Type.Underway: false })
            .MinBy(route => editor.Stops(route).ToArray().Sum(_absences.PriceOf));
        editor.Remove(new Segment(route, 0, state.Routes[route].Count));
        state.Fleet = state.Fleet with { Vehicles = state.Routes.Used, PrepaidVehicles = state.Routes.Used };
        iteration.Begin(double.PositiveInfinity, guesses: false);
        Reinsertion.AtCheapestPlaces(editor);
        state.Judge(double.PositiveInfinity);
    }
}
