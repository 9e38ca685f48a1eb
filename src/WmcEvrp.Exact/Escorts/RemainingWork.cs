using WmcEvrp.Exact.Proofs;

namespace WmcEvrp.Exact.Escorts;

/// <summary>What the vehicles have still to drive, and what that asks of the chargers.</summary>
internal sealed class RemainingWork(Network network, ChargerRoads roads, int vehicles, int mostChargers)
{
    /// <summary>The least distance that each vehicle has left.</summary>
    public double[] DistanceLeft { get; } = new double[vehicles];

    public int MostChargers => mostChargers;

    /// <summary>The chargers must cost less than this in all.</summary>
    public double Budget { get; set; }

    /// <summary>Whether the chargers could still hand over what the vehicles lack, and get home, within the budget.</summary>
    public bool IsHopeful(FleetState state)
    {
        double lacking = 0, wayHome = 0;
        for (int vehicle = 0; vehicle < DistanceLeft.Length; vehicle++)
        {
            double lack = ((state.Used[vehicle] + (network.Consumption * DistanceLeft[vehicle])) * (1 - Proof.Precision)) - network.Battery;
            lacking += lack > 0 ? lack : 0;
        }

        double escorting = lacking * network.DistancePerGain;
        foreach (ref readonly ChargerState charger in state.Chargers.AsSpan(0, state.Count))
        {
            lacking -= network.ChargerBattery - charger.Spent;
            wayHome += network.ShortestDistance[charger.Place][0];
        }

        double cost = state.Cost + (network.Charger.DistanceCost * (escorting > wayHome ? escorting : wayHome));
        double more = lacking > 0 ? Math.Max(1, Math.Ceiling(lacking / network.ChargerBattery)) : 0;
        return state.Count + more <= mostChargers && cost + (more * network.Charger.FixedCost) < Budget;
    }

    /// <summary>The chargers' whole cost once each has driven straight home, or infinity where one cannot.</summary>
    public double FinalCost(FleetState state)
    {
        double cost = state.Cost;
        foreach (ChargerState charger in state.Chargers.AsSpan(0, state.Count))
        {
            bool getsHome = Network.Fits(charger.Spent + roads.Energy[charger.Place][0], network.ChargerBattery)
                && charger.Free + roads.Duration[charger.Place][0] <= roads.LatestHome;
            cost += getsHome ? network.Charger.DistanceCost * roads.Distance[charger.Place][0] : double.PositiveInfinity;
        }

        return cost;
    }
}
