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
    private readonly ChargerRoads _roads;
    private readonly Func<double, FleetState, double> _found;
    private readonly CancellationToken _cancellationToken;
    private readonly RemainingWork _remaining;
    private readonly Progress[] _vehicles;
    private readonly TimedLeg[] _legs;
    private readonly FleetState[] _atDepot;

    /// <summary>By the number of legs driven once the step is taken.</summary>
    private readonly (EscortStep Step, Action GoOn)[] _steps;
    private readonly double _shortestDuration;
    private readonly double _leastChargerCost;
    private double _ceiling;
    private double _otherDistance;
    private int _legCount;

    /// <summary>Searches for some vehicles of a fleet. <paramref name="found"/> hears of each plan, and returns the new ceiling.</summary>
    public OrderSearch(
        Fleet fleet,
        int vehicles,
        ChargerRoads roads,
        RouteEnds ends,
        Func<double, FleetState, double> found,
        CancellationToken cancellationToken)
    {
        _network = fleet.Network;
        _fleet = fleet;
        _roads = roads;
        _ends = ends;
        _found = found;
        _cancellationToken = cancellationToken;
        _leastChargerCost = vehicles == fleet.Vehicles ? fleet.LeastChargerCost : 0;
        _remaining = new RemainingWork(_network, roads, vehicles, fleet.MostChargers);
        _vehicles = new Progress[vehicles];
        _legs = new TimedLeg[_network.Sites + vehicles];
        _atDepot = [new FleetState(vehicles, fleet.MostChargers)];
        _shortestDuration = _network.Duration.SelectMany((row, from) => row.Where((_, to) => to != from)).Min();
        var dominance = new Dominance(_network, roads);
        _steps = [.. Enumerable.Range(0, _legs.Length + 1).Select(driven =>
        {
            var step = new EscortStep(_network, roads, dominance, _remaining, cancellationToken);
            return (step, new Action(() => Move(driven, driven, step.States)));
        })];
    }

    /// <summary>The legs tried so far, as a measure of work.</summary>
    public long Steps { get; private set; }

    /// <summary>
    /// Searches below a ceiling. Vehicles of the fleet that are not among the clusters add <paramref name="otherDistance"/>.
    /// </summary>
    public void Run(ReadOnlySpan<Cluster> partition, double otherDistance, double ceiling)
    {
        _otherDistance = otherDistance;
        _ceiling = ceiling;
        _legCount = 0;
        for (int vehicle = 0; vehicle < partition.Length; vehicle++)
        {
            _vehicles[vehicle] = new Progress(0, 0, partition[vehicle].Sites, 0, 0);
            _remaining.DistanceLeft[vehicle] = partition[vehicle].Distance;
            _legCount += SiteSets.Count(partition[vehicle].Sites) + 1;
        }

        _remaining.Budget = _ceiling - _fleet.RoutingCost(LeastDistance());
        if (_remaining.IsHopeful(_atDepot[0]))
        {
            Move(0, 0, _atDepot);
        }
    }

    /// <summary>The plan that has just been found.</summary>
    public Plan ToPlan(FleetState state) => new()
    {
        Routes = [.. _legs.Where(leg => leg.To != 0).GroupBy(leg => leg.Name.Route).OrderBy(route => route.Key)
            .Select(route => new VehicleRoute { Stops = [.. route.Select(leg => leg.To)] })],
        Chargers = [.. state.Chargers.Take(state.Count).Select(charger => charger.ToTour())],
    };

    /// <summary>Tries each next leg. The states follow the first <paramref name="settled"/> legs.</summary>
    private void Move(int driven, int settled, ReadOnlySpan<FleetState> states)
    {
        _cancellationToken.ThrowIfCancellationRequested();
        if (driven == _legCount)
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
        Progress before = _vehicles[vehicle];
        double leftBefore = _remaining.DistanceLeft[vehicle];
        double arrival = before.Departure + _network.Duration[before.Place][to], start = Math.Max(arrival, _network.Earliest[to]);
        if (!Network.Fits(start, _network.Latest[to]))
        {
            return;
        }

        double departure = to == 0 ? double.PositiveInfinity : start + _network.Service[to];
        double distance = before.Distance + _network.Distance[before.Place][to];
        _vehicles[vehicle] = new Progress(to, departure, before.Left & ~SiteSets.Of(to), distance, before.Legs + 1);
        _remaining.DistanceLeft[vehicle] = distanceLeft;
        _remaining.Budget = _ceiling - _fleet.RoutingCost(LeastDistance());
        if (_remaining.Budget > _leastChargerCost)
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

        _vehicles[vehicle] = before;
        _remaining.DistanceLeft[vehicle] = leftBefore;
    }

    /// <summary>Whether a leg that is yet to be driven could end in time for its charger to make this departure.</summary>
    private bool CouldComeFirst(double departure) => _vehicles[NextToLeave()].Departure + _shortestDuration <= _roads.LatestFor(departure);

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
        double distance = _otherDistance;
        for (int vehicle = 0; vehicle < _vehicles.Length; vehicle++)
        {
            distance += _vehicles[vehicle].Distance + _remaining.DistanceLeft[vehicle];
        }

        return distance;
    }

    private void Finish(ReadOnlySpan<FleetState> states)
    {
        foreach (FleetState state in states)
        {
            double cost = _fleet.RoutingCost(LeastDistance()) + _remaining.FinalCost(state);
            if (cost < _ceiling)
            {
                _ceiling = Math.Min(_ceiling, _found(cost, state));
            }
        }
    }

    /// <summary>A vehicle on its way. Its departure is infinite once it is home.</summary>
    private readonly record struct Progress(int Place, double Departure, ulong Left, double Distance, int Legs);
}
