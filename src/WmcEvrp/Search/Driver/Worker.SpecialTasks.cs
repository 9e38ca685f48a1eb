using WmcEvrp.Compact;

namespace WmcEvrp.Search;

// What a thread does between and after the rounds.
internal sealed partial class Worker
{
    /// <summary>The plan that is left of a state without its broken routes, if that is one. The instance has optional stops.</summary>
    public Solution? WithoutBrokenRoutes(Solution closest)
    {
        _iteration.ActivePart = null;
        try
        {
            Begin(new SearchTask(closest, Fleet.Open(_state.Problem), default));
            BrokenRoutes.LeaveOut(_state, _iteration.Editor);
            SaveIfBest();
        }
        catch (Exception error) when (IsFromAPart(error))
        {
            Blame(error);
        }

        return _state.Best.Saved();
    }

    /// <summary>Lists the sets of routes in a band of costs, and returns the best plan among them if it beats the given cost.</summary>
    public Solution? Enumerate(CostBand band, double costToBeat)
    {
        _costToBeat = costToBeat;
        _costElsewhere = null;
        _iteration.ActivePart = null;
        long end = Iterations + band.Iterations;
        Solution? best = null;
        try
        {
            new RouteEnumeration(_state, band, TakeIteration, Offer).Run();
        }
        catch (Exception error) when (IsFromAPart(error))
        {
            Blame(error);
        }

        return best;

        bool TakeIteration()
        {
            bool mayGoOn = Iterations < end && CanGoOn && !ShouldStop();
            Iterations += mayGoOn ? 1 : 0;
            return mayGoOn;
        }

        double Offer()
        {
            best = SaveIfBest() ? _state.Best.Saved() : best;
            return _costToBeat;
        }
    }

    /// <summary>Returns a plan with as few routes as it finds in the given time, which may be the given one.</summary>
    public Solution Shed(Solution plan, int fewestRoutes, Cooling cooling)
    {
        SearchState ownState = _state;
        Iteration ownIteration = _iteration;
        _state = new SearchState(ownState.Problem, _parts.Planner, ownState.Random, shedsRoutes: true, _userRules);
        _state.Planner.Editor.StopCheck = _budget.Poll;
        _iteration = new Iteration(_state, _parts with { Acceptance = new Annealing() });
        long began = Iterations;
        try
        {
            return new RouteShedding(_state, _iteration).Run(plan, fewestRoutes, cooling.CostScale, TakeIteration);
        }
        catch (Exception error) when (IsFromAPart(error))
        {
            Blame(error);
            return plan;
        }
        finally
        {
            _state = ownState;
            _iteration = ownIteration;
        }

        double TakeIteration()
        {
            double share = CanGoOn && !ShouldStop() ? cooling.Done(Iterations - began, _budget.TimeSpent(_status.Elapsed)) : 1;
            Iterations += share < 1 ? 1 : 0;
            return share;
        }
    }
}
