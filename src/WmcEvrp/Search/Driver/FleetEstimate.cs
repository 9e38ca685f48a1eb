using WmcEvrp.Compact;

namespace WmcEvrp.Search;

/// <summary>What a round's fleet might cost after more search: the least cost of its states, with a mild price on broken rules.</summary>
internal sealed class FleetEstimate(SearchState state)
{
    private readonly bool _keepsState =
        state.Fleet is { PrepaidChargers: > 0, ReducesChargers: false } && state.Problem.Size <= RoundParameters.MostResumedSites;

    public double Cost { get; private set; } = double.PositiveInfinity;

    /// <summary>The state with that cost, where a later round may resume it.</summary>
    public Solution? State { get; private set; }

    /// <summary>Takes in the state as it stands.</summary>
    public void Update()
    {
        double cost = state.TrueCost + state.Rules.RepairCost;
        if (cost < Cost)
        {
            Cost = cost;
            State = _keepsState ? state.Best.Current() : null;
        }
    }
}
