using WmcEvrp.Exact.Escorts;
using WmcEvrp.Exact.Proofs;

namespace WmcEvrp.Exact.Enumeration;

/// <summary>
/// Finds the cheapest plan for a partition. It drives all vehicles at once, always moving the one that leaves first, and carries along
/// every useful way to have escorted them. An order that the chargers cannot keep up with is so dropped after its first few legs.
/// </summary>
internal sealed class OrderSearch
{
    private readonly Network _network;
    private readonly Fleet _fleet;
    private readonly RouteEnds _ends;
    private readonly Proof _proof;
    private readonly CancellationToken _cancellationToken;
    private readonly Outlook _outlook;
    private readonly Progress[] _vehicles;
    private readonly TimedLeg[] _legs;
    private readonly FleetState[] _atDepot;

    /// <summary>By the number of legs driven once the step is taken.</summary>
    private readonly (EscortStep Step, Action GoOn)[] _steps;
    private readonly double _shortestDuration;
    private double _ceiling;

    public OrderSearch(Fleet fleet, RouteEnds ends, Proof proof, CancellationToken cancellationToken)
    {
        (_network, _fleet, _ends, _proof, _cancellationToken) = (fleet.Network, fleet, ends, proof, cancellationToken);
        _outlook = new Outlook(_network, fleet.Vehicles, fleet.MostChargers);
        _vehicles = new Progress[fleet.Vehicles];
        _legs = new TimedLeg[_network.Sites + fleet.Vehicles];
        _atDepot = [new FleetState(fleet.Vehicles, fleet.MostChargers)];
        _shortestDuration = _network.Duration.SelectMany((row, from) => row.Where((_, to) => to != from)).Min();
        var dominance = new Dominance(_network);
        _steps = [.. Enumerable.Range(0, _legs.Length + 1).Select(driven =>
        {
            var step = new EscortStep(_network, dominance, _outlook, cancellationToken);
            return (step, new Action(() => Move(driven, driven, step.States)));
        })];
    }

    /// <summary>The legs tried so far, as a measure of work.</summary>
    public long Steps { get; private set; }

    /// <summary>The least cost of a plan that passed here but not the checker, through rounding at a limit. No bound may go above it.</summary>
    public double LeastDoubtfulCost { get; private set; } = double.PositiveInfinity;

    /// <summary>Offers the proof the partition's cheapest plan, if that is below the ceiling and the cutoff.</summary>
    public void Run(Cluster[] partition, double ceiling)
    {
        _ceiling = Math.Min(ceiling, _proof.Cutoff);
        for (int vehicle = 0; vehicle < partition.Length; vehicle++)
        {
            _vehicles[vehicle] = new Progress(0, 0, partition[vehicle].Sites, 0, 0);
            _outlook.DistanceLeft[vehicle] = partition[vehicle].Distance;
        }

        _outlook.Budget = _ceiling - _fleet.RoutingCost(LeastDistance());
        if (_outlook.IsHopeful(_atDepot[0]))
        {
            Move(0, 0, _atDepot);
        }
    }

    /// <summary>Tries each next leg. The states follow the first <paramref name="settled"/> legs.</summary>
    private void Move(int driven, int settled, ReadOnlySpan<FleetState> states)
    {
        _cancellationToken.ThrowIfCancellationRequested();
        if (driven == _legs.Length)
        {
            Finish(states);
            return;
        }

        int vehicle = NextToLeave();
        ulong left = _vehicles[vehicle].Left;
        if (left == 0)
        {
            TryLeg(vehicle, 0, 0, (driven, settled), states);
            return;
        }

        foreach (double distanceLeft in _ends.Distances(left))
        {
            if (distanceLeft < double.PositiveInfinity)
            {
                TryLeg(vehicle, SiteSets.First(left), distanceLeft, (driven, settled), states);
            }

            left &= left - 1;
        }
    }

    private void TryLeg(int vehicle, int to, double distanceLeft, (int Driven, int Settled) legs, ReadOnlySpan<FleetState> states)
    {
        (Progress before, double leftBefore) = (_vehicles[vehicle], _outlook.DistanceLeft[vehicle]);
        double arrival = before.Departure + _network.Duration[before.Place][to], start = Math.Max(arrival, _network.Earliest[to]);
        if (!Network.Fits(start, _network.Latest[to]))
        {
            return;
        }

        double departure = to == 0 ? double.PositiveInfinity : start + _network.Service[to];
        double distance = before.Distance + _network.Distance[before.Place][to];
        _vehicles[vehicle] = new Progress(to, departure, before.Left & ~SiteSets.Of(to), distance, before.Legs + 1);
        _outlook.DistanceLeft[vehicle] = distanceLeft;
        _outlook.Budget = _ceiling - _fleet.RoutingCost(LeastDistance());
        if (_outlook.Budget > _fleet.LeastChargerCost)
        {
            Steps++;
            _legs[legs.Driven++] = new TimedLeg(new Escort(vehicle, before.Legs), before.Place, to, before.Departure, arrival);
            if (CouldComeFirst(before.Departure))
            {
                Move(legs.Driven, legs.Settled, states);
            }
            else
            {
                (EscortStep step, Action goOn) = _steps[legs.Driven];
                step.Run(states, _legs.AsSpan(legs.Settled..legs.Driven), goOn);
            }
        }

        (_vehicles[vehicle], _outlook.DistanceLeft[vehicle]) = (before, leftBefore);
    }

    /// <summary>Whether a leg that is yet to be driven could end in time for its charger to make this departure.</summary>
    private bool CouldComeFirst(double departure) => _vehicles[NextToLeave()].Departure + _shortestDuration <= Network.WithTolerance(departure);

    private int NextToLeave()
    {
        int first = 0;
        for (int vehicle = 1; vehicle < _vehicles.Length; vehicle++)
        {
            first = _vehicles[vehicle].Departure < _vehicles[first].Departure ? vehicle : first;
        }

        return first;
    }

    private double LeastDistance()
    {
        double distance = 0;
        for (int vehicle = 0; vehicle < _vehicles.Length; vehicle++)
        {
            distance += _vehicles[vehicle].Distance + _outlook.DistanceLeft[vehicle];
        }

        return distance;
    }

    private void Finish(ReadOnlySpan<FleetState> states)
    {
        foreach (FleetState state in states)
        {
            double cost = _fleet.RoutingCost(LeastDistance()) + _outlook.FinalCost(state);
            if (cost < _ceiling && !_proof.Offer(ToPlan(state)))
            {
                LeastDoubtfulCost = Math.Min(LeastDoubtfulCost, cost);
            }

            _ceiling = Math.Min(_ceiling, _proof.Cutoff);
        }
    }

    private Plan ToPlan(FleetState state) => new()
    {
        Routes = [.. _legs.Where(leg => leg.To != 0).GroupBy(leg => leg.Name.Route).OrderBy(route => route.Key)
            .Select(route => new Route { Stops = [.. route.Select(leg => leg.To)] })],
        Chargers = [.. state.Chargers.Take(state.Count).Select(charger => charger.ToTour())],
    };

    /// <summary>A vehicle on its way. Its departure is infinite once it is home.</summary>
    private readonly record struct Progress(int Place, double Departure, ulong Left, double Distance, int Legs);
}
