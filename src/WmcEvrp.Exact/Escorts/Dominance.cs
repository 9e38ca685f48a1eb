using WmcEvrp.Exact.Proofs;

namespace WmcEvrp.Exact.Escorts;

/// <summary>Tells when one state can do all that another can, at no more cost. It does not assume the triangle inequality.</summary>
internal sealed class Dominance
{
    private readonly Network _network;

    /// <summary>The most by which any drive from one place is longer than the same drive from another.</summary>
    private readonly double[][] _extraDistance;
    private readonly double[][] _extraDuration;
    private readonly double[][] _extraEnergy;

    public Dominance(Network network, ChargerRoads roads)
    {
        _network = network;
        _extraDistance = Extra(roads.Distance);
        _extraDuration = Extra(roads.Duration);
        _extraEnergy = Extra(roads.Energy);

        double[][] Extra(double[][] drives) => network.Table((place, other) =>
            Enumerable.Range(0, network.Size)
                .Where(to => double.IsFinite(drives[other][to]))
                .Max(to => drives[place][to] - drives[other][to]));
    }

    /// <summary>Whether a charger gains nothing by having moved on to a place, such as the twin of its own.</summary>
    public bool IsAsWellPlaced(in ChargerState charger, int place, double free) =>
        _extraDistance[charger.Place][place] <= 0
        && _extraEnergy[charger.Place][place] <= 0
        && charger.Free + _extraDuration[charger.Place][place] <= free;

    public bool IsAsGood(FleetState state, FleetState other)
    {
        if (state.Count > other.Count)
        {
            return false;
        }

        for (int vehicle = 0; vehicle < state.Used.Length; vehicle++)
        {
            if (state.Used[vehicle] > other.Used[vehicle])
            {
                return false;
            }
        }

        double cost = state.Cost + (_network.Charger.FixedCost * (other.Count - state.Count));
        for (int index = 0; index < other.Count; index++)
        {
            ChargerState charger = index < state.Count ? state.Chargers[index] : default;
            ref readonly ChargerState rival = ref other.Chargers[index];
            if (charger.Free + _extraDuration[charger.Place][rival.Place] > rival.Free
                || charger.Spent + _extraEnergy[charger.Place][rival.Place] > rival.Spent)
            {
                return false;
            }

            cost += _network.Charger.DistanceCost * _extraDistance[charger.Place][rival.Place];
        }

        return cost <= other.Cost;
    }
}
