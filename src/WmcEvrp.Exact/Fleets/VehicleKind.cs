using WmcEvrp.Exact.Proofs;

namespace WmcEvrp.Exact.Fleets;

/// <summary>A route so far, on leaving its last place.</summary>
/// <param name="Place">Where it is.</param>
/// <param name="Clock">When it leaves.</param>
/// <param name="Distance">How far it has driven.</param>
/// <param name="Used">How far the battery is below full, with the strongest escort on every leg.</param>
/// <param name="UsedAlone">The same with no escort: infinity once that would have broken the rule.</param>
internal readonly record struct RouteState(int Place, double Clock, double Distance, double Used, double UsedAlone)
{
    public bool NeedsCharger => double.IsPositiveInfinity(UsedAlone);

    /// <summary>Whether every way on from another state at the same place is open to this one, at no more cost to the vehicle.</summary>
    public bool IsAsGood(RouteState other) =>
        Clock <= other.Clock && Distance <= other.Distance && Used <= other.Used && UsedAlone <= other.UsedAlone;
}

/// <summary>One type of vehicle, and the rules that each of its routes keeps whatever the chargers do.</summary>
internal sealed class VehicleKind
{
    private readonly FleetNetwork _network;
    private readonly double _battery;

    public VehicleKind(FleetNetwork network, int index)
    {
        _network = network;
        Index = index;
        Type = network.Instance.Vehicles[index];
        Shift = network.Shift(Type.Start, Type.End, Type.Earliest, Type.Latest, Type.Returns);
        _battery = Network.WithTolerance(Type.Battery);
        double deficit = Type.Battery - Type.InitialCharge ?? 0;
        Departure = new RouteState(Shift.Start, Shift.Opens, 0, deficit, deficit);
    }

    public int Index { get; }

    public VehicleType Type { get; }

    public Shift Shift { get; }

    public RouteState Departure { get; }

    /// <summary>Whether it has the skills and the room for a set of stops. Sums are eased, since their order is not known yet.</summary>
    public bool CanCarry(int set)
    {
        Site[] stops = [.. Enumerable.Range(0, _network.Stops).Where(stop => (set & (1 << stop)) != 0).Select(_network.SiteAt)];
        return Fits(stops.Sum(stop => stop.Demand), Type.Capacity)
            && stops.All(stop => stop.Skills.All(skill => Type.Skills.Any(skill.Equals)))
            && stops.SelectMany(stop => stop.Demands).GroupBy(load => load.Key, load => load.Value)
                .All(load => Fits(load.Sum(), Type.Capacities.FirstOrDefault(room => room.Key == load.Key).Value));

        static bool Fits(double load, double? room) => load * (1 - Proof.Precision) <= Network.WithTolerance(room);
    }

    /// <summary>How far the battery is below full after a leg with a gain.</summary>
    public double UsedAfter(double used, double distance, double gain) =>
        Type.Battery is null ? 0 : Math.Max(0, used + (Type.Consumption * distance) - gain);

    public bool IsFlat(double used) => used + Type.Reserve > _battery;

    /// <summary>The state after serving a stop, or <see langword="null"/> where that breaks a rule.</summary>
    public RouteState? Serve(RouteState state, int stop)
    {
        Site site = _network.SiteAt(stop);
        return Drive(state, stop) is { } arrived && ServiceStart(site, arrived.Clock) is { } start
            ? WithinLimits(arrived with { Clock = start + site.Service })
            : null;
    }

    /// <summary>The state at the route's end, or <see langword="null"/> where that breaks a rule.</summary>
    public RouteState? Finish(RouteState state) => (Type.Returns ? Drive(state, Shift.End) : state) is { } end ? WithinLimits(end) : null;

    public double Cost(RouteState state) =>
        Type.FixedCost + (Type.DistanceCost * state.Distance) + (Type.TimeCost * (state.Clock - Shift.Opens));

    /// <summary>The least that a leg, and the service at its end, add to the cost.</summary>
    public double LeastCost(int from, int to) => double.IsFinite(_network.Distance[from][to])
        ? (Type.DistanceCost * _network.Distance[from][to])
            + (Type.TimeCost * (_network.Duration[from][to] + (to < _network.Stops ? _network.SiteAt(to).Service : 0)))
        : double.PositiveInfinity;

    private RouteState? Drive(RouteState state, int to)
    {
        double distance = _network.Distance[state.Place][to];
        if (!double.IsFinite(distance))
        {
            return null;
        }

        double used = UsedAfter(state.Used, distance, _network.MostGain[state.Place][to]);
        double alone = UsedAfter(state.UsedAlone, distance, 0);
        double arrival = state.Clock + _network.Duration[state.Place][to];
        return IsFlat(used) ? null : new(to, arrival, state.Distance + distance, used, IsFlat(alone) ? double.PositiveInfinity : alone);
    }

    private double? ServiceStart(Site site, double arrival)
    {
        if (site.Windows.Count == 0)
        {
            return _network.IsLate(arrival, site.Latest) ? null : Math.Max(arrival, site.Earliest);
        }

        foreach (TimeWindow window in site.Windows)
        {
            if (!_network.IsLate(arrival, window.Closes))
            {
                return Math.Max(arrival, window.Opens);
            }
        }

        return null;
    }

    private RouteState? WithinLimits(RouteState state) => !_network.IsLate(state.Clock, Shift.Closes)
        && state.Clock - Shift.Opens <= Network.WithTolerance(Type.MaxDuration) && state.Distance <= Network.WithTolerance(Type.MaxDistance)
        ? state
        : null;
}
