using System.Runtime.InteropServices;
using WmcEvrp.Exact.Proofs;

namespace WmcEvrp.Exact.Escorts;

/// <summary>
/// Tries every way to escort the next legs, needed or not, from each of a list of states. It is given several legs at once where they
/// leave at the same moment and some take no time, since a charger can then do them in any order.
/// </summary>
internal sealed class EscortStep(
    Network network, ChargerRoads roads, Dominance dominance, RemainingWork remaining, CancellationToken cancellationToken)
{
    /// <summary>States are handed on in batches, which bounds the memory and the comparisons.</summary>
    private const int BatchSize = 200;

    private readonly List<FleetState> _states = [];
    private readonly List<TimedLeg> _legs = [];
    private readonly bool[] _isEscorted = new bool[2 * network.Sites];
    private readonly FleetState _trial = new(remaining.DistanceLeft.Length, remaining.MostChargers);
    private Action _goOn = () => { };
    private int _count;

    /// <summary>The current batch: states after the legs, of which none is as good as another.</summary>
    public ReadOnlySpan<FleetState> States => CollectionsMarshal.AsSpan(_states)[.._count];

    /// <summary>Calls <paramref name="goOn"/> for each batch of <see cref="States"/>.</summary>
    public void Run(ReadOnlySpan<FleetState> before, ReadOnlySpan<TimedLeg> legs, Action goOn)
    {
        _goOn = goOn;
        _legs.Clear();
        _legs.AddRange(legs);
        foreach (FleetState state in before)
        {
            _trial.CopyFrom(state);
            Assign(0, 0);
        }

        HandOn();
    }

    /// <summary>Lets a charger and those after it take legs. New chargers are alike, so their first legs come in order.</summary>
    private void Assign(int charger, int firstForNew)
    {
        bool isNew = charger == _trial.Count;
        if (isNew)
        {
            Keep();
            if (charger == remaining.MostChargers || _trial.Cost + network.Charger.FixedCost >= remaining.Budget)
            {
                return;
            }

            _trial.Chargers[charger] = default;
        }
        else
        {
            Assign(charger + 1, firstForNew);
        }

        for (int leg = isNew ? firstForNew : 0; leg < _legs.Count; leg++)
        {
            if (!_isEscorted[leg])
            {
                TryEscort(charger, leg, isNew ? leg + 1 : firstForNew);
            }
        }
    }

    private void TryEscort(int charger, int index, int firstForNew)
    {
        TimedLeg leg = _legs[index];
        ChargerState before = _trial.Chargers[charger];
        if (before.Free + roads.Duration[before.Place][leg.From] > roads.LatestFor(leg.Departure))
        {
            return;
        }

        double spent = before.Spent + roads.Energy[before.Place][leg.From] + network.EscortEnergy[leg.From][leg.To];
        if (!Network.Fits(spent + network.HomeEnergy[leg.To], network.ChargerBattery)
            || (network.Duration[leg.From][leg.To] == 0 && dominance.IsAsWellPlaced(before, leg.To, leg.Arrival)))
        {
            return;
        }

        cancellationToken.ThrowIfCancellationRequested();
        int count = _trial.Count;
        double cost = _trial.Cost;
        _trial.Count = Math.Max(count, charger + 1);
        _trial.Cost += (charger == count ? network.Charger.FixedCost : 0)
            + (network.Charger.DistanceCost * (roads.Distance[before.Place][leg.From] + network.Distance[leg.From][leg.To]));
        _trial.Chargers[charger] = new ChargerState(leg.To, leg.Arrival, spent, new ChargerState.Trail(leg.Name, before.Escorts));
        _isEscorted[index] = true;
        Assign(charger, firstForNew);
        _isEscorted[index] = false;
        _trial.Count = count;
        _trial.Cost = cost;
        _trial.Chargers[charger] = before;
    }

    /// <summary>Drives the legs with the escorts chosen, and adds the outcome to the batch unless it is hopeless or beaten.</summary>
    private void Keep()
    {
        if (_count == _states.Count)
        {
            _states.Add(new FleetState(_trial.Used.Length, _trial.Chargers.Length));
        }

        FleetState state = _states[_count];
        state.CopyFrom(_trial);
        if (!Drive(state) || !remaining.IsHopeful(state))
        {
            return;
        }

        state.SortChargers();
        Span<FleetState> states = CollectionsMarshal.AsSpan(_states);
        for (int other = _count - 1; other >= 0; other--)
        {
            if (dominance.IsAsGood(states[other], state))
            {
                return;
            }

            if (dominance.IsAsGood(state, states[other]))
            {
                FleetState beaten = states[other];
                states[other] = states[--_count];
                states[_count] = state;
                states[_count + 1] = beaten;
            }
        }

        if (++_count == BatchSize)
        {
            HandOn();
        }
    }

    private bool Drive(FleetState state)
    {
        for (int index = 0; index < _legs.Count; index++)
        {
            TimedLeg leg = _legs[index];
            double gain = _isEscorted[index] ? network.Gain(leg.From, leg.To) : 0;
            double used = state.Used[leg.Name.Route] + (network.Consumption * network.Distance[leg.From][leg.To]) - gain;
            if (used > network.Battery)
            {
                return false;
            }

            state.Used[leg.Name.Route] = leg.To == 0 || used < 0 ? 0 : used;
        }

        return true;
    }

    private void HandOn()
    {
        if (_count > 0)
        {
            double budget = remaining.Budget;
            _goOn();
            remaining.Budget = budget;
            _count = 0;
        }
    }
}
