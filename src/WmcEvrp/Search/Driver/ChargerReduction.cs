namespace WmcEvrp.Search;

/// <summary>
/// Thins out a large fleet of chargers within one cooling, where a round for each number would take too long. Whenever the state is a
/// plan, the least busy charger goes. Where the search cannot make up for it in time, chargers are called back.
/// </summary>
internal sealed class ChargerReduction(SearchState state)
{
    private double _lastPlan;

    /// <summary>Takes one step, at the given share of the task.</summary>
    public void Step(double share)
    {
        if (state.IsFeasible && state.Tours.Used > 1 && share < FleetParameters.LastReductionShare)
        {
            _lastPlan = share;
            int fewer = state.Tours.Used - 1;
            state.RemoveCharger(LeastBusy(), state.Fleet with { Chargers = fewer, PrepaidChargers = fewer });
        }
        else if (share > _lastPlan + FleetParameters.ReductionPatience && state.Tours.ShortRoutes.Count > 0)
        {
            _lastPlan = share;
            state.CoverShortRoutes(state.Fleet with { Chargers = state.Problem.MaxChargers });
            state.Fleet = state.Fleet with { Chargers = state.Tours.Used, PrepaidChargers = state.Tours.Used };
        }
    }

    private int LeastBusy()
    {
        int leastBusy = -1;
        double least = double.PositiveInfinity;
        for (int charger = 0; charger < state.Tours.Count; charger++)
        {
            double escorting = 0;
            foreach (ref readonly Charging.Job job in state.Tours[charger].Jobs)
            {
                escorting += state.Tours[charger].EnergyOf(job, 0);
            }

            if (state.Tours[charger].Count > 0 && escorting < least)
            {
                leastBusy = charger;
                least = escorting;
            }
        }

        return leastBusy;
    }
}
