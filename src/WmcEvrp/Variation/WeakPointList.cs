using static System.FormattableString;

namespace WmcEvrp;

/// <summary>Turns the counts of the days played into means, and into sentences for what fails most.</summary>
internal sealed class WeakPointList(Instance instance, Plan plan, VariedDays played)
{
    /// <summary>The most weak points of one kind that a result names.</summary>
    private const int MostOfAKind = 10;

    public StressResult ToResult(StressOptions options)
    {
        ILookup<WeakPointKind, Count> counts = OfRoutes().Concat(OfTours()).Where(count => count.Days > 0).ToLookup(count => count.Kind);
        return new StressResult
        {
            Options = options,
            StrandedDays = played.StrandedDays,
            MissedEscortsPerDay = PerDay(WeakPointKind.MissedEscort),
            LateStopsPerDay = PerDay(WeakPointKind.LateStop),
            LateRidesPerDay = PerDay(WeakPointKind.LateRide),
            LateEndsPerDay = PerDay(WeakPointKind.LateEnd),
            OverdrawnChargersPerDay = PerDay(WeakPointKind.OverdrawnCharger),
            WeakPoints =
            [
                .. counts.OrderBy(kind => kind.Key)
                    .SelectMany(kind => kind.OrderByDescending(count => count.Days).Take(MostOfAKind))
                    .Select(count => count.Route is { } route ? OnRoute(count, route, count.Leg!.Value) : OnTour(count)),
            ],
        };

        double PerDay(WeakPointKind kind) => counts[kind].Sum(count => (double)count.Days) / played.Days;
    }

    private IEnumerable<Count> OfRoutes()
    {
        for (int index = 0; index < played.Routes.Length; index++)
        {
            VariedRoute route = played.Routes[index];
            for (int leg = 0; leg < route.Legs.Length; leg++)
            {
                yield return new Count(WeakPointKind.Stranding, route.Legs[leg].StrandedDays, index, leg);
                yield return new Count(WeakPointKind.LateStop, route.Legs[leg].LateDays, index, leg);
            }

            for (int ride = 0; ride < route.LateRides.Length; ride++)
            {
                Ride limited = plan.Schedule!.Routes[index].Rides[ride];
                yield return new Count(WeakPointKind.LateRide, route.LateRides[ride], index, route.LastLegOf(ride)) { Ride = limited };
            }

            if (route.Legs.Length > 0)
            {
                yield return new Count(WeakPointKind.LateEnd, route.LateEnds, index, route.Legs.Length - 1);
            }
        }
    }

    private IEnumerable<Count> OfTours()
    {
        for (int index = 0; index < played.Tours.Length; index++)
        {
            VariedTour tour = played.Tours[index];
            for (int job = 0; job < tour.MissedDays.Length; job++)
            {
                Escort escort = plan.Chargers[index].Escorts[job];
                yield return new Count(WeakPointKind.MissedEscort, tour.MissedDays[job], escort.Route, escort.Leg) { Charger = index };
            }

            yield return new Count(WeakPointKind.LateEnd, tour.LateEnds, null, null) { Charger = index };
            yield return new Count(WeakPointKind.OverdrawnCharger, tour.OverdrawnDays, null, null) { Charger = index };
        }
    }

    private WeakPoint OnRoute(Count count, int route, int leg)
    {
        VariedLeg driven = played.Routes[route].Legs[leg];
        string from = instance.Label(driven.From);
        string to = instance.Label(driven.To);
        return Point(count, count.Kind == WeakPointKind.MissedEscort ? driven.From : driven.To, count.Kind switch
        {
            WeakPointKind.Stranding => $"Route {route} runs out on leg {leg}, from {from} to {to}.",
            WeakPointKind.MissedEscort => $"Charger {count.Charger} misses route {route} at {from}, for leg {leg}.",
            WeakPointKind.LateStop => $"Route {route} reaches {to} too late.",
            WeakPointKind.LateRide => Invariant(
                $"Route {route} has {RouteRides.Label(instance, count.Ride!)} on board for longer than {count.Ride!.Limit:G9}."),
            _ => $"Route {route} ends too late.",
        });
    }

    private WeakPoint OnTour(Count count)
    {
        ChargerType type = instance.Chargers[plan.Chargers[count.Charger!.Value].Type];
        string what = count.Kind == WeakPointKind.LateEnd ? "is home too late" : "is asked for more energy than it holds";
        return Point(count, type.End ?? type.Start, $"Charger {count.Charger} {what}.");
    }

    private WeakPoint Point(Count count, int site, string message) => new()
    {
        Kind = count.Kind,
        Share = (double)count.Days / played.Days,
        Route = count.Route,
        Leg = count.Leg,
        Charger = count.Charger,
        Site = site,
        Message = message,
    };

    private sealed record Count(WeakPointKind Kind, int Days, int? Route, int? Leg)
    {
        public int? Charger { get; init; }

        public Ride? Ride { get; init; }
    }
}
