using static WmcEvrp.Diagnosis.ShortestTrips;
using static WmcEvrp.Diagnosis.Wording;

namespace WmcEvrp.Diagnosis;

/// <summary>
/// Proofs that one type cannot reach a site and leave it, or not in time, or not on a route that is short enough. A site that a direct trip
/// serves needs no closer look.
/// </summary>
internal sealed class TravelObstacles(Instance instance, int type, FleetTrips fleet)
{
    private readonly VehicleType _vehicle = instance.Vehicles[type];
    private readonly WorkingDay _day = WorkingDay.Of(instance, instance.Vehicles[type]);
    private readonly ShortestTrips _trips = fleet[type];

    /// <summary>Times count from site 0's opening, as the tolerance does.</summary>
    private readonly double _origin = instance.Sites[0].Earliest;

    public bool DirectTripWillDo(int site)
    {
        int end = _day.End ?? site;
        double length = instance.Distance(_day.Start, site) + instance.Distance(site, end);
        return double.IsFinite(length) && Fault(site, instance.Duration(_day.Start, site), instance.Duration(site, end), length) is null;
    }

    /// <summary>The site is a stop, or the depot where the route of a vehicle under way ends.</summary>
    public Obstacle? Of(int site)
    {
        if (DirectTripWillDo(site))
        {
            return null;
        }

        Trips distances = _trips.Distances;
        if (double.IsInfinity(distances.Out[site]) || double.IsInfinity(distances.Back[site]))
        {
            string way = double.IsInfinity(distances.Out[site]) ? $"from {Depot(_day.Start)}" : $"back to {Depot(_day.End!.Value)}";
            return new(ObstacleKind.NoRoad, site, 0, () => $"{instance.Label(site)} has no road {way}, not even by way of other sites.");
        }

        double there = _trips.Durations.Out[site];
        return Fault(site, there, _trips.Durations.Back[site], distances.Out[site] + distances.Back[site]) is var (kind, need, limit)
            ? new(kind, site, need - limit, () => Message(kind, site, need, limit))
            : null;
    }

    /// <summary>The first limit that a route passes, if it takes at least these durations and this distance.</summary>
    private (ObstacleKind Kind, double Need, double Limit)? Fault(int index, double there, double back, double length)
    {
        Site site = instance.Sites[index];
        bool isStop = instance.IsStop(index);
        double arrival = _day.Opens - _origin + there;
        if (isStop && IsLate(arrival, site.LastStart))
        {
            return (ObstacleKind.Late, _origin + arrival, site.LastStart!.Value);
        }

        double service = isStop ? site.Service : 0;
        double opens = isStop ? FirstOpening(site, arrival) - _origin : arrival;
        double end = Math.Max(arrival, opens) + service + back;
        if (IsLate(end, _day.Closes))
        {
            return (_day.ClosesByShift ? ObstacleKind.LateForShift : ObstacleKind.LateHome, _origin + end, _day.Closes!.Value);
        }

        // A route cannot put off its departure for ever, so it may have to wait for the window.
        double lastDeparture = _day.LastDeparture - _origin;
        double duration = Math.Max(there, opens - lastDeparture - Tolerance.Of(lastDeparture)) + service + back;
        return Tolerance.Exceeds(Relaxed(duration), _vehicle.MaxDuration) ? (ObstacleKind.TooSlow, duration, _vehicle.MaxDuration!.Value)
            : Tolerance.Exceeds(Relaxed(length), _vehicle.MaxDistance) ? (ObstacleKind.TooFar, length, _vehicle.MaxDistance!.Value)
            : null;
    }

    /// <summary>When the first window opens that has not closed by an arrival.</summary>
    public double FirstOpening(Site site, double arrival)
    {
        int window = 0;
        while (window < site.Windows.Count && IsLate(arrival, site.Windows[window].Closes))
        {
            window++;
        }

        return window < site.Windows.Count ? site.Windows[window].Opens : site.Earliest;
    }

    /// <summary>The checker lets a route leave a hair before its opening, and so must a proof.</summary>
    public bool IsLate(double time, double? limit) =>
        Tolerance.Exceeds(Relaxed(time) - Tolerance.Of(_day.Opens - _origin), limit - _origin);

    private string Depot(int depot) => instance.Vehicles.Count == 1 && _day is { Start: 0, End: 0 } ? "the depot" : instance.Label(depot);

    private FormattableString Message(ObstacleKind kind, int site, double need, double limit)
    {
        string label = instance.Label(site);
        string subject = $"A vehicle that {(instance.IsStop(site) ? "serves" : "ends at")} {label}";
        return kind switch
        {
            ObstacleKind.Late => $"{label} cannot be reached before {Needed(need)}, and its latest time is {limit}.",
            ObstacleKind.LateHome => $"{subject} cannot be back before {Needed(need)}, and the day ends at {limit}.",
            ObstacleKind.LateForShift => $"{subject} cannot finish before {Needed(need)}, and its shift ends at {limit}.",
            ObstacleKind.TooSlow => $"{subject} is out for at least {Needed(need)}, and the longest duration is {limit}.",
            _ => (FormattableString)$"{subject} drives at least {Needed(need)}, and the longest distance is {limit}.",
        };
    }
}
