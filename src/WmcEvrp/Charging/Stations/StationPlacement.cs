using System.Runtime.InteropServices;
using WmcEvrp.Compact;
using static WmcEvrp.Charging.StationParameters;

namespace WmcEvrp.Charging;

/// <summary>
/// Finds the cheapest stations and amounts for a fixed order of stops, by labels with dominance (after Froger et al. 2019). Where no way
/// keeps every rule, it gives one that comes near. It allocates nothing once its buffers have grown.
/// </summary>
/// <remarks>
/// With <c>isExact</c> and no label dropped, it misses no way that keeps the battery, windows, shift, longest distance and, from a fixed
/// departure, longest duration. The way is the cheapest unless time and money pull an amount in opposite directions, and
/// <see cref="AmountShift"/> then improves it.
/// </remarks>
internal sealed class StationPlacement(Problem problem, StationShortlist shortlist, bool isExact)
{
    private readonly LabelExtension _extension = new(problem, shortlist) { Log = new CallLog(), TriesAll = isExact };
    private readonly Itinerary _trial = new(problem);
    private readonly List<ChargeCall> _calls = [];
    private readonly List<ChargeCall> _bestCalls = [];
    private readonly HashSet<int> _barredLegs = [];
    private readonly bool _pricesDiffer = problem.Stations!.PricesDiffer;
    private LabelSet _labels = new();
    private LabelSet _next = new();
    private (double Shortfall, double Cost) _best;

    /// <summary>The most labels at one point. Several prices, rates and limits together can make their number grow very fast.</summary>
    public int MostLabels { get; init; } = isExact ? MostExactLabels : MostSearchLabels;

    /// <summary>Whether that limit has ever dropped a label, so that a result may not be the best.</summary>
    public bool HasDroppedLabels => _extension.HasDropped;

    /// <summary>What the last placement lacks, if it gets the escorts that it counts on.</summary>
    public double Shortfall => _best.Shortfall;

    /// <summary>What the last placement costs, with those escorts at their price.</summary>
    public double Cost => _best.Cost;

    /// <summary>Places a route's stations. With no departure given, it is chosen too. The result is good until the next call.</summary>
    public ReadOnlySpan<ChargeCall> Place(Vehicle vehicle, ReadOnlySpan<int> stops, in EscortOffer escorts, double? departure = null)
    {
        _extension.Use(vehicle);
        _extension.Escorts = escorts;
        _extension.MostLabels = escorts.Rate > 0 ? MostLabels / EscortLabelDivisor : MostLabels;
        _best = (double.PositiveInfinity, double.PositiveInfinity);
        _bestCalls.Clear();
        double usual = departure ?? Departures.Usual(problem, vehicle, stops);
        TryFrom(new Start(usual, usual, departure), vehicle, stops);

        // Leaving earlier makes time to charge, and a later departure may then take the waiting away again.
        bool isChosen = departure is null && vehicle.MayLeaveLater && (vehicle.CountsDuration || problem.Rides is not null);
        if (isChosen && (usual > vehicle.Opens || _best.Shortfall > 0))
        {
            TryFrom(new Start(vehicle.Opens, vehicle.LatestDeparture, null), vehicle, stops);
        }

        return CollectionsMarshal.AsSpan(_bestCalls);
    }

    /// <summary>Labels do not time the rides that begin at a stop. Where one gets too long, a station is barred from it.</summary>
    private void TryFrom(in Start start, Vehicle vehicle, ReadOnlySpan<int> stops)
    {
        _barredLegs.Clear();
        for (int retries = 0; retries <= RideRetries; retries++)
        {
            Label(start, vehicle, stops);
            foreach (ref readonly ChargeLabel label in _labels.Labels)
            {
                Consider(label, start, vehicle, stops);
            }

            int leg = problem.Rides is null || _best.Shortfall == 0 || _labels.Shortfall > 0 ? -1 : LegOfLongRide(start, vehicle, stops);
            if (leg < 0 || !_barredLegs.Add(leg))
            {
                return;
            }
        }
    }

    private void Label(in Start start, Vehicle vehicle, ReadOnlySpan<int> stops)
    {
        _extension.Log!.Clear();
        _labels.Start(ChargeLabel.AtStart(start.Time, vehicle.InitialUse));
        double end = Math.Min(vehicle.StatedCloses, start.CountsFrom + (vehicle.Type.MaxDuration ?? double.PositiveInfinity));
        for (int leg = 0; leg <= stops.Length; leg++)
        {
            int to = leg < stops.Length ? stops[leg] : vehicle.End;
            double ride = problem.Rides is null || leg == stops.Length ? double.PositiveInfinity : problem.Rides.StatedDelivery(to);
            var crossing = new LabelLeg(leg == 0 ? vehicle.Start : stops[leg - 1], to)
            {
                Number = leg,
                Latest = Math.Min(end, start.CountsFrom + ride),
                BarsStations = to == problem.Roads.OpenEnd || _barredLegs.Contains(leg),
            };
            _extension.Cross(_labels.Labels, crossing, _next);
            (_labels, _next) = (_next, _labels);
        }
    }

    /// <summary>Keeps a finished label's calls if they are the best so far, judged on the route as it would be driven.</summary>
    private void Consider(in ChargeLabel label, in Start start, Vehicle vehicle, ReadOnlySpan<int> stops)
    {
        bool needsTrial = vehicle.CountsDuration || problem.Rides is not null || _pricesDiffer;
        if (!needsTrial && (label.Shortfall, label.Cost).CompareTo(_best) >= 0)
        {
            return;
        }

        _extension.Log!.Read(label, _calls);
        DropIdleCalls(vehicle, stops);
        (double Shortfall, double Cost) result = (label.Shortfall, label.Cost);
        if (needsTrial && _calls.Count > 0)
        {
            _trial.Set(vehicle, stops, CollectionsMarshal.AsSpan(_calls), start.Fixed);
            bool hasEscorts = _extension.Escorts.Rate > 0;
            if (_pricesDiffer && !hasEscorts && _trial.Shortfall == 0)
            {
                AmountShift.Apply(problem, _trial, vehicle, stops, CollectionsMarshal.AsSpan(_calls), start.Fixed);
            }

            double addedTime = label.Time - start.Time - Departures.Shortest(problem, vehicle, stops).Duration;
            result = hasEscorts
                ? (label.Shortfall + _trial.Excess, label.Cost + (vehicle.Type.TimeCost * addedTime))
                : (_trial.Shortfall, _trial.Cost);
        }

        if (result.CompareTo(_best) < 0)
        {
            _best = result;
            _bestCalls.Clear();
            _bestCalls.AddRange(_calls);
        }
    }

    /// <summary>Drops calls that take no energy. A label can make one, since a station on the straight road costs it nothing.</summary>
    private void DropIdleCalls(Vehicle vehicle, ReadOnlySpan<int> stops)
    {
        Roads roads = problem.Roads;
        for (int index = _calls.Count - 1; index >= 0; index--)
        {
            (int leg, int station, double amount) = _calls[index];
            int from = index > 0 && _calls[index - 1].Leg == leg ? _calls[index - 1].Site : leg == 0 ? vehicle.Start : stops[leg - 1];
            int to = index + 1 < _calls.Count && _calls[index + 1].Leg == leg ? _calls[index + 1].Site
                : leg == stops.Length ? vehicle.End
                : stops[leg];
            if (amount == 0 && IsNoShorter(roads.Distance(from, station) + roads.Distance(station, to), roads.Distance(from, to))
                && IsNoShorter(roads.Duration(from, station) + roads.Duration(station, to), roads.Duration(from, to))
                && (_extension.Escorts.Rate == 0 || roads.Distance(from, station) * roads.Distance(station, to) == 0))
            {
                _calls.RemoveAt(index);
            }
        }

        static bool IsNoShorter(double wayRound, double straight) => wayRound >= straight * (1 - RoadParameters.RoundingShare);
    }

    /// <summary>The leg of the call whose absence would shorten the cheapest label's rides most; -1 where none would.</summary>
    private int LegOfLongRide(in Start start, Vehicle vehicle, ReadOnlySpan<int> stops)
    {
        int cheapest = 0;
        for (int index = 1; index < _labels.Labels.Length; index++)
        {
            cheapest = _labels.Labels[index].Cost < _labels.Labels[cheapest].Cost ? index : cheapest;
        }

        _extension.Log!.Read(_labels.Labels[cheapest], _calls);
        _trial.Set(vehicle, stops, CollectionsMarshal.AsSpan(_calls), start.Fixed);
        double least = _trial.Excess;
        int leg = -1;
        for (int index = 0; index < _calls.Count; index++)
        {
            ChargeCall call = _calls[index];
            _calls.RemoveAt(index);
            _trial.Set(vehicle, stops, CollectionsMarshal.AsSpan(_calls), start.Fixed);
            double excess = _calls.Count == 0 ? 0 : _trial.Excess;
            leg = excess < least ? call.Leg : leg;
            least = Math.Min(least, excess);
            _calls.Insert(index, call);
        }

        return leg;
    }

    /// <summary>When labels leave, the moment from which durations and rides are counted, and the departure if it is no choice.</summary>
    private readonly record struct Start(double Time, double CountsFrom, double? Fixed);
}
