using System.Numerics;

namespace WmcEvrp.Exact.Fleets;

/// <summary>A lower bound on vehicles' own cost: for routes that need no charger, and for any. Infinity is no such routes.</summary>
internal readonly record struct CostBound(double Alone, double Any)
{
    public static CostBound None => new(double.PositiveInfinity, double.PositiveInfinity);

    public static CostBound operator +(CostBound left, CostBound right) => new(left.Alone + right.Alone, left.Any + right.Any);

    public static CostBound Of(double cost, bool needsCharger) => new(needsCharger ? double.PositiveInfinity : cost, cost);

    public static CostBound Least(CostBound left, CostBound right) => new(Math.Min(left.Alone, right.Alone), Math.Min(left.Any, right.Any));

    /// <summary>A bound on the whole plan, where one that needs any charger pays at least <paramref name="chargerCost"/>.</summary>
    public double With(double chargerCost) => Math.Min(Alone, Any + chargerCost);
}

/// <summary>
/// For one type, the cost of the cheapest route through each set of stops, and a bound on finishing a route that is begun.
/// </summary>
internal sealed class RouteCosts
{
    private readonly int _stops;
    private readonly double[] _toFinish;

    public RouteCosts(FleetNetwork network, VehicleKind vehicle, CancellationToken cancellationToken)
    {
        _stops = network.Stops;
        Vehicle = vehicle;
        Cheapest = new CostBound[1 << _stops];
        _toFinish = new double[Cheapest.Length * _stops];
        Array.Fill(Cheapest, CostBound.None);
        FindCheapest(cancellationToken);
        FindFinishes(cancellationToken);
    }

    public VehicleKind Vehicle { get; }

    public CostBound[] Cheapest { get; }

    /// <summary>The least that it costs to go from a stop through a set of others to the route's end, with no regard to limits.</summary>
    public double ToFinish(int stop, int set) => _toFinish[(set * _stops) + stop];

    private static void Keep(List<RouteState> states, RouteState state)
    {
        if (!states.Exists(other => other.Place == state.Place && other.IsAsGood(state)))
        {
            states.RemoveAll(other => other.Place == state.Place && state.IsAsGood(other));
            states.Add(state);
        }
    }

    /// <summary>Extends every undominated way through each set by each other stop.</summary>
    private void FindCheapest(CancellationToken cancellationToken)
    {
        var states = new List<RouteState>?[Cheapest.Length];
        states[0] = [Vehicle.Departure];
        for (int set = 0; set < states.Length; set++)
        {
            List<RouteState> ways = states[set] is { } found && Vehicle.CanCarry(set) ? found : [];
            states[set] = null;
            foreach (RouteState state in ways)
            {
                cancellationToken.ThrowIfCancellationRequested();
                if (Vehicle.Finish(state) is { } end)
                {
                    Cheapest[set] = CostBound.Least(Cheapest[set], CostBound.Of(Vehicle.Cost(end), end.NeedsCharger));
                }

                for (int stop = 0; stop < _stops; stop++)
                {
                    if ((set & (1 << stop)) == 0 && Vehicle.Serve(state, stop) is { } next)
                    {
                        Keep(states[set | (1 << stop)] ??= [], next);
                    }
                }
            }
        }
    }

    /// <summary>Held and Karp's recursion, backwards from the route's end.</summary>
    private void FindFinishes(CancellationToken cancellationToken)
    {
        for (int set = 0; set < Cheapest.Length; set++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            for (int stop = 0; stop < _stops; stop++)
            {
                double least = set > 0 ? double.PositiveInfinity : Vehicle.Type.Returns ? Vehicle.LeastCost(stop, Vehicle.Shift.End) : 0;
                for (int left = set; left > 0; left &= left - 1)
                {
                    int next = BitOperations.TrailingZeroCount(left);
                    least = Math.Min(least, Vehicle.LeastCost(stop, next) + ToFinish(next, set & ~(1 << next)));
                }

                _toFinish[(set * _stops) + stop] = least;
            }
        }
    }
}
