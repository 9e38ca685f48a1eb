using System.Runtime.CompilerServices;
using WmcEvrp.Compact;

namespace WmcEvrp.Charging;

/// <summary>
/// One step of the dynamic program that places stations. It takes labels across a leg in every way: straight, or by one or more stations,
/// and on each drive with an escort or without. It can also run from a route's end backwards, with the clock mirrored.
/// </summary>
internal sealed class LabelExtension(Problem problem, StationShortlist shortlist)
{
    private readonly Roads _roads = problem.Roads;
    private readonly ServiceWindows _windows = problem.Windows;
    private readonly Stations _stations = problem.Stations!;
    private readonly LabelSet[] _atStations = Array.ConvertAll(problem.Stations!.Sites, _ => new LabelSet());
    private Vehicle _vehicle = problem.Vehicles[0];
    private LabelLimits _limits;
    private double _distanceCost;
    private double _energyPerTime;
    private double _chargingTimeCost;
    private int _leg;

    // Whether a label has run out of energy on the drives since this was last cleared.
    private bool _hasRunOut;

    public bool IsBackward { get; init; }

    /// <summary>Where calls are noted, so that they can be read back. Without it, labels only forecast a cost.</summary>
    public CallLog? Log { get; init; }

    /// <summary>Whether all stations are tried on every leg in every order, and not the shortlist.</summary>
    public bool TriesAll { get; set; }

    public EscortOffer Escorts { get; set; }

    /// <summary>The most labels that are kept at one point.</summary>
    public int MostLabels { get; set; } = StationParameters.MostForecastLabels;

    /// <summary>Whether that limit has ever dropped a label.</summary>
    public bool HasDropped { get; private set; }

    /// <summary>Takes up a type. A forecast counts time into its other prices, since it has no route's end to count it at.</summary>
    public void Use(Vehicle vehicle)
    {
        _vehicle = vehicle;
        bool hasClock = problem.HasWindows || vehicle.CountsDuration || problem.Rides is not null;
        _limits = (hasClock ? LabelLimits.Time : 0) | (double.IsFinite(vehicle.MaxDistance) ? LabelLimits.Distance : 0);
        double distanceCost = Log is null ? problem.Costs.WeightOf(vehicle.Type) : vehicle.Type.DistanceCost;
        _distanceCost = Math.Max(problem.Costs.DistanceWeight, distanceCost);
        _chargingTimeCost = Log is null ? vehicle.Type.TimeCost : 0;
        _energyPerTime = vehicle.EnergyPerDistance * problem.TypicalSpeed;
    }

    /// <summary>Replaces the arrivals by the labels that leave the leg's end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Cross(ReadOnlySpan<ChargeLabel> labels, in LabelLeg leg, LabelSet arrivals)
    {
        _leg = leg.Number;
        double straight = Distance(leg.From, leg.To);
        arrivals.Clear();
        Drive(labels, leg.From, new Goal(leg.To, leg.Latest, leg.Serves, IsStation: false, straight), arrivals);
        if (leg.BarsStations)
        {
            return;
        }

        ReadOnlySpan<int> stations;
        if (!TriesAll && shortlist.TryGet(_vehicle, IsBackward ? leg.To : leg.From, IsBackward ? leg.From : leg.To, out stations))
        {
            ReachInOrder(labels, leg.From, stations);
        }
        else
        {
            stations = _stations.UsableBy(_vehicle);
            ReachInAnyOrder(labels, leg.From, stations);
        }

        for (int index = 0; index < stations.Length; index++)
        {
            if (_atStations[index].Shortfall <= arrivals.Shortfall)
            {
                Drive(_atStations[index].Labels, stations[index], new Goal(leg.To, leg.Latest, leg.Serves, false, straight), arrivals);
            }
        }
    }

    private static Goal AtStation(int station) => new(station, double.PositiveInfinity, Serves: true, IsStation: true, 0);

    private double Distance(int from, int to) => IsBackward ? _roads.Distance(to, from) : _roads.Distance(from, to);

    /// <summary>Reaches each station straight, and by way of the nearer ones where a label lacks the energy for that.</summary>
    private void ReachInOrder(ReadOnlySpan<ChargeLabel> labels, int from, ReadOnlySpan<int> stations)
    {
        int step = IsBackward ? -1 : 1;
        int first = IsBackward ? stations.Length - 1 : 0;
        for (int index = first; (uint)index < (uint)stations.Length; index += step)
        {
            _atStations[index].Clear();
            _hasRunOut = false;
            Drive(labels, from, AtStation(stations[index]), _atStations[index]);
            for (int nearer = first; _hasRunOut && nearer != index; nearer += step)
            {
                Drive(_atStations[nearer].Labels, stations[nearer], AtStation(stations[index]), _atStations[index]);
            }
        }
    }

    /// <summary>Drives labels from station to station until none is new, or each station could have had two calls.</summary>
    private void ReachInAnyOrder(ReadOnlySpan<ChargeLabel> labels, int from, ReadOnlySpan<int> stations)
    {
        for (int index = 0; index < stations.Length; index++)
        {
            _atStations[index].Clear();
            Drive(labels, from, AtStation(stations[index]), _atStations[index]);
        }

        bool isAnyNew = true;
        for (int pass = 0; isAnyNew && pass < 2 * stations.Length; pass++)
        {
            isAnyNew = false;
            for (int index = 0; index < stations.Length; index++)
            {
                foreach (ref ChargeLabel label in _atStations[index].Labels)
                {
                    for (int next = 0; !label.IsExtended && next < stations.Length; next++)
                    {
                        isAnyNew = true;
                        Drive(next == index ? [] : new(in label), stations[index], AtStation(stations[next]), _atStations[next]);
                    }

                    label.IsExtended = true;
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Drive(ReadOnlySpan<ChargeLabel> labels, int from, in Goal goal, LabelSet arrivals)
    {
        double distance = Distance(from, goal.Site);
        if (distance >= _roads.Far && (goal.IsStation || _stations.Rates[from] > 0))
        {
            return;
        }

        double duration = IsBackward ? _roads.Duration(goal.Site, from, distance) : _roads.Duration(from, goal.Site, distance);
        double gain = Escorts.Rate > 0 ? Escorts.GainOn(from, goal.Site, duration) : 0;
        double use = _vehicle.Consumption * distance;
        double cost = _distanceCost * (distance - goal.StraightDistance);
        int windows = goal.Serves ? _windows.CountOf(goal.Site) : 1;
        for (int window = 0; window < windows; window++)
        {
            TimeWindow hours = Hours(goal, window);
            foreach (ref readonly ChargeLabel label in labels)
            {
                Arrive(label, new Trip(distance, duration, use, cost), goal, hours, arrivals);
                if (gain > 0)
                {
                    Arrive(label, new Trip(distance, duration, use - gain, cost + (Escorts.Price * gain)), goal, hours, arrivals);
                }
            }
        }

        if (arrivals.Labels.Length > MostLabels)
        {
            HasDropped = true;
            arrivals.Trim(MostLabels);
        }
    }

    /// <summary>When service may start. Backwards, a station's closing time is left out, since it bounds the call's other end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private TimeWindow Hours(in Goal goal, int index)
    {
        if (!goal.Serves)
        {
            return new TimeWindow(double.NegativeInfinity, goal.Latest);
        }

        TimeWindow window = _windows.Of(goal.Site, index);
        double service = problem.Service[goal.Site];
        return IsBackward
            ? new TimeWindow(goal.IsStation ? double.NegativeInfinity : -window.Closes - service, -window.Opens - service)
            : new TimeWindow(window.Opens, Lanes.Min(window.Closes, goal.Latest));
    }

    /// <summary>Makes one drive, takes at the last station what the drive lacks, and serves the goal.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Arrive(ChargeLabel label, in Trip trip, in Goal goal, TimeWindow hours, LabelSet arrivals)
    {
        label.Cost += trip.Cost;
        label.Distance += trip.Distance;
        label.Spent = Problem.Above(label.Spent + trip.Use);
        label.Time = Lanes.Max(label.Time + trip.Duration, hours.Opens);
        label.TimeWithoutWaiting += trip.Duration;
        label.Extra = Lanes.Min(label.Extra, label.Spent);
        if (label.TimeWithoutWaiting + (label.TimePerEnergy * label.Extra) > hours.Closes)
        {
            label.Extra = Problem.Above((hours.Closes - label.TimeWithoutWaiting) / label.TimePerEnergy);
        }

        if (label.Time > hours.Closes && label.Time > problem.Clock.Allowing(hours.Closes))
        {
            label.Shortfall += _energyPerTime * (label.Time - hours.Closes);
            label.Time = hours.Closes;
            label.TimeWithoutWaiting = Lanes.Min(label.TimeWithoutWaiting, label.Time);
        }

        if (label.Spent > _vehicle.StatedBattery)
        {
            label.Take(Lanes.Min(label.Extra, label.Spent - _vehicle.StatedBattery));
            _hasRunOut |= label.Spent > _vehicle.Battery;
            label.Shortfall += Problem.Above(label.Spent - _vehicle.Battery);
            label.Spent = Lanes.Min(label.Spent, _vehicle.Battery);
        }

        label.Shortfall += label.Distance > _vehicle.MaxDistance ? _vehicle.EnergyPerDistance * (label.Distance - _vehicle.MaxDistance) : 0;
        if (label.Shortfall > arrivals.Shortfall)
        {
            return;
        }

        double service = goal.Serves ? problem.Service[goal.Site] : 0;
        label.Time += service;
        label.TimeWithoutWaiting += service;
        if (goal.IsStation)
        {
            PlugIn(label, goal.Site, arrivals);
        }
        else
        {
            arrivals.Add(label, _limits);
        }
    }

    /// <summary>Settles the amount at the last station. The best is the least, the most, or what waiting leaves time for.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void PlugIn(in ChargeLabel label, int station, LabelSet arrivals)
    {
        double timePerEnergy = 1 / _stations.Rates[station];
        double price = _stations.Prices[station] + (_chargingTimeCost * timePerEnergy);
        double whileWaiting = label.ExtraWhileWaiting;
        Call(label, whileWaiting, station, timePerEnergy, price, arrivals);
        if (whileWaiting > 0 && label.Price > 0)
        {
            Call(label, 0, station, timePerEnergy, price, arrivals);
        }

        if (whileWaiting < label.Extra && (label.Price < price || label.TimePerEnergy < timePerEnergy))
        {
            Call(label, label.Extra, station, timePerEnergy, price, arrivals);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Call(ChargeLabel label, double lastAmount, int station, double timePerEnergy, double price, LabelSet arrivals)
    {
        label.Take(lastAmount);
        label.Call = Log?.Add(_leg, station, label) ?? -1;
        label.Taken = 0;
        label.Extra = label.Spent;
        label.TimeWithoutWaiting = label.Time;
        label.TimePerEnergy = timePerEnergy;
        label.Price = price;
        label.IsExtended = false;
        arrivals.Add(label, _limits);
    }

    /// <summary>Where a drive ends. At a leg's end, the straight road's length is taken off the cost, which leaves the detour.</summary>
    private readonly record struct Goal(int Site, double Latest, bool Serves, bool IsStation, double StraightDistance);

    private readonly record struct Trip(double Distance, double Duration, double Use, double Cost);
}
