using WmcEvrp.Exact.Proofs;

namespace WmcEvrp.Exact.Fleets;

/// <summary>
/// Offers a proof the cheapest chargers for one set of routes. Wherever a battery runs flat, one more charger must escort that leg or one
/// before it, so every such tour is tried. A tour may escort any other leg too, needed or not, which covers riding along.
/// </summary>
internal sealed class TourSearch
{
    private readonly FleetNetwork _network;
    private readonly List<ListedRoute> _routes;
    private readonly Proof _proof;
    private readonly CancellationToken _cancellationToken;

    /// <summary>Each route's legs in turn.</summary>
    private readonly Leg[] _legs;
    private readonly int[] _byDeparture;

    /// <summary>The rate of the charger on each leg, which is 0 where it has none.</summary>
    private readonly double[] _rates;
    private readonly List<Tour> _tours = [];

    public TourSearch(FleetNetwork network, List<ListedRoute> routes, Proof proof, CancellationToken cancellationToken)
    {
        _network = network;
        _routes = routes;
        _proof = proof;
        _cancellationToken = cancellationToken;
        _legs = [.. routes.SelectMany(LegsOf)];
        _byDeparture = [.. Enumerable.Range(0, _legs.Length).OrderBy(leg => _legs[leg].Departure)];
        _rates = new double[_legs.Length];
    }

    /// <summary>Adds chargers to those so far until no battery runs flat. <paramref name="cost"/> is the plan's without them.</summary>
    public void Cover(double cost)
    {
        if (FirstFlat() is not { } flat)
        {
            _proof.Offer(ToPlan());
            return;
        }

        foreach (ChargerKind charger in _network.Chargers.Where(IsSpare).ToArray())
        {
            var tour = new Tour(charger, flat, []);
            _tours.Add(tour);
            tour.LeastNextCost =
                _network.Chargers.Where(IsSpare).Select(next => next.Type.FixedCost).DefaultIfEmpty(double.PositiveInfinity).Min();
            Extend(tour, new Position(charger.Shift.Start, charger.Shift.Opens, 0, cost + charger.Type.FixedCost), hasHelped: false);
            _tours.RemoveAt(_tours.Count - 1);
        }
    }

    private bool IsSpare(ChargerKind charger) => !(_tours.Count(tour => tour.Charger.Index == charger.Index) >= charger.Type.Available);

    private IEnumerable<Leg> LegsOf(ListedRoute route, int index) =>
        route.States.Zip(route.States.Skip(1)).SkipLast(route.Vehicle.Type.Returns ? 0 : 1).Select((ends, number) => new Leg(
            new Escort(index, number),
            ends.First.Place,
            ends.Second.Place,
            ends.First.Clock,
            _network.Distance[ends.First.Place][ends.Second.Place],
            _network.Duration[ends.First.Place][ends.Second.Place]));

    /// <summary>Of the legs after which a battery is flat, the one that leaves first.</summary>
    private Leg? FirstFlat()
    {
        Leg? first = null;
        double used = 0;
        for (int index = 0; index < _legs.Length; index++)
        {
            Leg leg = _legs[index];
            VehicleKind vehicle = _routes[leg.Name.Route].Vehicle;
            used = vehicle.UsedAfter(leg.Name.Leg == 0 ? vehicle.Departure.Used : used, leg.Distance, _rates[index] * leg.Duration);
            first = vehicle.IsFlat(used) && !(first?.Departure <= leg.Departure) ? leg : first;
        }

        return first;
    }

    /// <summary>Tries each next escort for a tour, and then sending it home.</summary>
    private void Extend(Tour tour, Position position, bool hasHelped)
    {
        _cancellationToken.ThrowIfCancellationRequested();
        bool isLast = position.Cost + tour.LeastNextCost >= _proof.Cutoff;
        Leg? due = isLast ? FirstFlat() : hasHelped ? null : tour.Flat;

        // Each escort to come may gain a moment's grace, so a charger is too late only beyond all of those.
        if (due is not null
            && position.Clock > due.Departure + ((_legs.Length + 1) * _network.Grace(Math.Max(position.Clock, due.Departure))))
        {
            return;
        }

        for (int rank = 0; rank < _legs.Length && position.Cost < _proof.Cutoff; rank++)
        {
            int index = _byDeparture[rank];
            Leg leg = _legs[index];
            if (_rates[index] == 0 && AfterEscort(tour, position, leg) is { } next)
            {
                _rates[index] = tour.Charger.Type.ChargeRate;
                tour.Escorts.Add(leg.Name);
                Extend(tour, next, hasHelped || (leg.Name.Route == tour.Flat.Name.Route && leg.Name.Leg <= tour.Flat.Name.Leg));
                tour.Escorts.RemoveAt(tour.Escorts.Count - 1);
                _rates[index] = 0;
            }
        }

        Shift shift = tour.Charger.Shift;
        if (hasHelped && !(isLast && due is not null) && AfterDrive(tour.Charger.Type, position, shift.End) is { } home
            && !_network.IsLate(home.Clock, shift.Closes))
        {
            Cover(home.Cost);
        }
    }

    private Position? AfterEscort(Tour tour, Position position, Leg leg)
    {
        ChargerType charger = tour.Charger.Type;
        bool isThere = tour.Escorts.Count == 0 ? position.Place == leg.From : tour.Escorts[^1] == leg.Name with { Leg = leg.Name.Leg - 1 };
        if (AfterDrive(charger, position, leg.From) is not { } start
            || _network.IsLate(start.Clock + (isThere ? 0 : charger.Margin), leg.Departure))
        {
            return null;
        }

        double energy = (charger.ChargeRate * leg.Duration) + (charger.EscortConsumption * leg.Distance);
        return IfAffordable(
            charger, new(leg.To, leg.Departure + leg.Duration, start.Spent + energy, start.Cost + (charger.DistanceCost * leg.Distance)));
    }

    private Position? AfterDrive(ChargerType charger, Position position, int to)
    {
        double distance = _network.Distance[position.Place][to];
        double arrival = position.Clock + _network.Duration[position.Place][to];
        double spent = position.Spent + (charger.Consumption * distance);
        double cost = position.Cost + (charger.DistanceCost * distance);
        return double.IsFinite(distance) ? IfAffordable(charger, new(to, arrival, spent, cost)) : null;
    }

    private Position? IfAffordable(ChargerType charger, Position position) =>
        position.Spent <= Network.WithTolerance(charger.Battery) && position.Cost < _proof.Cutoff ? position : null;

    private Plan ToPlan() => new()
    {
        Routes =
        [
            .. _routes.Select(route => new VehicleRoute
            {
                Type = route.Vehicle.Index,
                Stops = [.. route.States.Skip(1).SkipLast(1).Select(state => _network.SiteOf[state.Place])],
            }),
        ],
        Chargers = [.. _tours.Select(tour => new ChargerTour { Type = tour.Charger.Index, Escorts = [.. tour.Escorts] })],
    };

    private sealed record Leg(Escort Name, int From, int To, double Departure, double Distance, double Duration);

    /// <summary>A charger that was sent out because of a leg that ends flat.</summary>
    private sealed record Tour(ChargerKind Charger, Leg Flat, List<Escort> Escorts)
    {
        /// <summary>The least that one more charger after it would cost.</summary>
        public double LeastNextCost { get; set; }
    }

    /// <summary>Where a charger is, from when it is free, the energy that it has spent, and the plan's cost so far.</summary>
    private readonly record struct Position(int Place, double Clock, double Spent, double Cost);
}
