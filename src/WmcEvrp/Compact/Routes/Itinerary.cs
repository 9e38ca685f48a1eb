using System.Runtime.InteropServices;

namespace WmcEvrp.Compact;

/// <summary>A route's stops with its calls at stations, and what those calls cost and break. It is written over for each use.</summary>
internal sealed class Itinerary(Problem problem)
{
    private readonly List<ChargeCall> _calls = [];
    private readonly List<int> _sites = [];

    // For each of the sites, the energy taken there and the time that it takes.
    private readonly List<double> _amounts = [];
    private readonly List<double> _charging = [];
    private Vehicle _vehicle = problem.Vehicles[0];

    public ReadOnlySpan<ChargeCall> Calls => CollectionsMarshal.AsSpan(_calls);

    /// <summary>The stops and the stations, in driving order.</summary>
    public ReadOnlySpan<int> Sites => CollectionsMarshal.AsSpan(_sites);

    /// <summary>When it leaves. This and the figures below are only set where there are calls.</summary>
    public double Departure { get; private set; }

    /// <summary>What the calls add to the route's cost: their detours, energy and time.</summary>
    public double Cost { get; private set; }

    /// <summary>By how much it passes its limits of time and distance, converted to the energy that so much driving would use.</summary>
    public double Excess { get; private set; }

    /// <summary>The energy that it lacks with no escort, and its <see cref="Excess"/>.</summary>
    public double Shortfall { get; private set; }

    /// <summary>The energy taken at the end of a leg.</summary>
    public double AmountAfter(int leg) => leg < _amounts.Count ? _amounts[leg] : 0;

    /// <summary>The time spent charging at the end of a leg.</summary>
    public double ChargingAfter(int leg) => leg < _charging.Count ? _charging[leg] : 0;

    /// <summary>The first leg, from this one on, at whose end the vehicle charges; or else the last leg.</summary>
    public int NextChargingLeg(int leg)
    {
        while (leg < _charging.Count && _charging[leg] == 0)
        {
            leg++;
        }

        return leg;
    }

    /// <summary>Takes up a route. With no departure given, it leaves at the usual one.</summary>
    public void Set(Vehicle vehicle, ReadOnlySpan<int> stops, ReadOnlySpan<ChargeCall> calls, double? departure)
    {
        _vehicle = vehicle;
        Merge(stops, calls);
        Cost = 0;
        if (!calls.IsEmpty)
        {
            Departure = departure ?? Departures.Usual(problem, vehicle, Sites, CollectionsMarshal.AsSpan(_charging));
            Evaluate(stops);
        }
    }

    /// <summary>Its <see cref="Shortfall"/> with escorts, which are given as for <see cref="Timetable.ShortfallWith"/>.</summary>
    public double ShortfallWith(NodeTimes[] legs, int[] escorts, double[] rates)
    {
        double spent = _vehicle.InitialUse;
        double shortfall = Excess;
        for (int leg = 0; leg <= _sites.Count; leg++)
        {
            shortfall += Drive(ref spent, leg, legs[leg].Distance, rates[escorts[leg]] * legs[leg].Duration);
        }

        return shortfall;
    }

    /// <summary>Drives one leg and charges at its end. It returns the energy that is lacking, or that is taken and does not fit.</summary>
    /// <param name="spent">How far below full the battery is.</param>
    /// <param name="leg">The leg.</param>
    /// <param name="distance">Its length.</param>
    /// <param name="gain">What an escort hands over on it.</param>
    private double Drive(ref double spent, int leg, double distance, double gain)
    {
        spent = Problem.Above(spent + (_vehicle.Consumption * distance) - gain);
        double lacking = Problem.Above(spent - _vehicle.Battery);
        double overflow = _vehicle.Type.Battery is { } full ? Problem.Above(AmountAfter(leg) - spent - (Tolerance.Of(full) / 2)) : 0;
        spent = Problem.Above(spent - lacking - AmountAfter(leg));
        return lacking + overflow;
    }

    private void Merge(ReadOnlySpan<int> stops, ReadOnlySpan<ChargeCall> calls)
    {
        _calls.Clear();
        _calls.AddRange(calls);
        _sites.Clear();
        _amounts.Clear();
        _charging.Clear();
        int next = 0;
        for (int leg = 0; leg <= stops.Length; leg++)
        {
            for (; next < calls.Length && calls[next].Leg == leg; next++)
            {
                Add(calls[next].Site, calls[next].Amount, calls[next].Amount / problem.Stations!.Rates[calls[next].Site]);
            }

            if (leg < stops.Length)
            {
                Add(stops[leg], 0, 0);
            }
        }
    }

    private void Add(int site, double amount, double charging)
    {
        _sites.Add(site);
        _amounts.Add(amount);
        _charging.Add(charging);
    }

    private void Evaluate(ReadOnlySpan<int> stops)
    {
        Vehicle vehicle = _vehicle;
        double clock = Departure;
        double spent = vehicle.InitialUse;
        double length = 0;
        double lacking = 0;
        double overtime = problem.Rides?.Excess(vehicle, Sites, Departure, CollectionsMarshal.AsSpan(_charging)) ?? 0;
        int from = vehicle.Start;
        for (int leg = 0; leg <= _sites.Count; leg++)
        {
            int to = leg < _sites.Count ? _sites[leg] : vehicle.End;
            double distance = problem.Roads.Distance(from, to);
            clock += problem.Roads.Duration(from, to, distance);
            clock = Timetable.Serve(problem, to, clock, out double lateness) + ChargingAfter(leg);
            overtime += lateness;
            length += distance;
            lacking += Drive(ref spent, leg, distance, 0);
            Cost += AmountAfter(leg) * problem.Stations!.Prices[to];
            from = to;
        }

        overtime += Problem.Above(clock - vehicle.Closes) + Problem.Above(clock - Departure - vehicle.MaxDuration);
        Excess = vehicle.EnergyPerDistance * ((problem.TypicalSpeed * overtime) + Problem.Above(length - vehicle.MaxDistance));
        Shortfall = lacking + Excess;
        Cost += vehicle.Type.DistanceCost * (length - problem.Roads.LengthOf(vehicle, stops));
        if (vehicle.Type.TimeCost > 0)
        {
            Cost += vehicle.Type.TimeCost * (clock - Departure - Departures.Shortest(problem, vehicle, stops).Duration);
        }
    }
}
