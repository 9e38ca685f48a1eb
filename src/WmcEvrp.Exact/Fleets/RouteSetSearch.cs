using System.Numerics;
using WmcEvrp.Exact.Proofs;

namespace WmcEvrp.Exact.Fleets;

/// <summary>
/// The default method for a mixed fleet. It lists every set of routes below a ceiling on cost, gives each its cheapest chargers, and raises
/// the ceiling until it reaches the best plan.
/// </summary>
internal sealed class RouteSetSearch(FleetNetwork network, Proof proof, Action pause, CancellationToken cancellationToken)
{
    /// <summary>The tables have an entry for each set of stops, and filling one takes three to the power of their number.</summary>
    public const int MaxStops = 15;

    /// <summary>Each type of vehicle has tables of its own, of some megabytes.</summary>
    public const int MaxTypes = 32;

    /// <summary>The first ceiling lies this share above the first bound.</summary>
    private const double FirstStep = 0.002;

    /// <summary>Each step is this many times the last, so that the rounds before the last take a fraction of its time.</summary>
    private const double StepGrowth = 1.5;

    private readonly List<ListedRoute> _routes = [];
    private double _ceiling;

    /// <summary>Sets of routes below this have had their chargers in an earlier round.</summary>
    private double _done;

    /// <summary>The least bound of all that this round has passed over.</summary>
    private double _leastRefused;

    /// <exception cref="OperationCanceledException">The token was cancelled. The proof holds what was found until then.</exception>
    public void Run()
    {
        var first = VehicleSlot.Chain(network, cancellationToken);
        int all = first.Least.Length - 1;
        double bound = first.Least[all].With(network.LeastChargerCost);
        proof.RaiseBound(bound);
        for (double step = FirstStep * bound; !proof.IsComplete; step = Math.Max(StepGrowth * step, FirstStep * bound))
        {
            _ceiling = bound + step;
            _leastRefused = double.PositiveInfinity;
            Assign(first, all, int.MaxValue, default);
            _done = _ceiling * (1 - Proof.Precision);
            bound = _leastRefused;
            proof.RaiseBound(bound);
        }
    }

    private bool Admits(CostBound cost)
    {
        double bound = cost.With(network.LeastChargerCost);
        bool isAdmitted = bound <= _ceiling && bound < proof.Cutoff;
        _leastRefused = isAdmitted ? _leastRefused : Math.Min(_leastRefused, bound);
        return isAdmitted;
    }

    /// <summary>Gives the stops that are left to a slot and those after it. Vehicles of a type are alike, so their sets descend.</summary>
    private void Assign(VehicleSlot slot, int left, int below, CostBound spent)
    {
        cancellationToken.ThrowIfCancellationRequested();
        if (!Admits(spent + slot.Least[left]))
        {
            return;
        }

        if (slot.Routes is not { } routes)
        {
            Charge(spent + slot.Least[left]);
            return;
        }

        if (slot.Unused is { } unused)
        {
            Assign(unused, left, int.MaxValue, spent);
        }

        // Only a vehicle that must have a route may have one with no stops.
        for (int set = left; set >= (slot.Unused is null ? 0 : 1); set = set == 0 ? -1 : (set - 1) & left)
        {
            if (set < below && Admits(spent + routes.Cheapest[set] + slot.Next!.Least[left ^ set]))
            {
                var route = new ListedRoute(routes.Vehicle, [routes.Vehicle.Departure]);
                _routes.Add(route);
                Order(new Turn(slot, set, left ^ set, spent), route.States, set);
                _routes.RemoveAt(_routes.Count - 1);
            }
        }
    }

    /// <summary>Tries each order of the stops that a route has still to serve.</summary>
    private void Order(Turn turn, List<RouteState> states, int unserved)
    {
        cancellationToken.ThrowIfCancellationRequested();
        RouteCosts routes = turn.Slot.Routes!;
        VehicleSlot next = turn.Slot.Next!;
        if (unserved == 0 && routes.Vehicle.Finish(states[^1]) is { } end)
        {
            states.Add(end);
            CostBound spent = turn.Spent + CostBound.Of(routes.Vehicle.Cost(end), end.NeedsCharger);
            Assign(next, turn.Left, next.Routes == routes ? turn.Set : int.MaxValue, spent);
            states.RemoveAt(states.Count - 1);
        }

        for (int untried = unserved; untried > 0; untried &= untried - 1)
        {
            int stop = BitOperations.TrailingZeroCount(untried);
            int rest = unserved & ~(1 << stop);
            if (routes.Vehicle.Serve(states[^1], stop) is not { } state)
            {
                continue;
            }

            bool needsCharger = state.NeedsCharger || double.IsPositiveInfinity(routes.Cheapest[turn.Set].Alone);
            double least = routes.Vehicle.Cost(state) + routes.ToFinish(stop, rest);
            if (Admits(turn.Spent + CostBound.Of(least, needsCharger) + next.Least[turn.Left]))
            {
                states.Add(state);
                Order(turn, states, rest);
                states.RemoveAt(states.Count - 1);
            }
        }
    }

    private void Charge(CostBound cost)
    {
        if (cost.With(network.LeastChargerCost) >= _done)
        {
            pause();
            new TourSearch(network, _routes, proof, cancellationToken).Cover(cost.Any);
        }
    }

    /// <summary>A slot with the set that it serves, the set left for those after it, and the cost of those before.</summary>
    private readonly record struct Turn(VehicleSlot Slot, int Set, int Left, CostBound Spent);
}

/// <summary>A route as its states: the departure, one for each stop, and the end.</summary>
internal sealed record ListedRoute(VehicleKind Vehicle, List<RouteState> States);
