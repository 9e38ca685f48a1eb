namespace WmcEvrp.Replanning;

/// <summary>Compares a new plan with the old plan's rest. Its sentences number vehicles and chargers as the old plan does.</summary>
internal sealed class DifferenceList(Remainder rest, Plan plan)
{
    private readonly Situation _situation = rest.Situation;
    private readonly DriverMatching _matching = new(rest, plan);

    private int?[] Drivers => _matching.Drivers;

    private int?[] TourParts => _matching.TourParts;

    public ReplanResult ToResult(SolveResult search) => new()
    {
        Search = search with { Plan = plan },
        OldRoutes = Drivers,
        OldChargers = [.. TourParts.Select(ChargerOf)],
        Differences = [.. OfStops().Concat(OfRoutes()).Concat(OfTours()).Concat(OfIdleChargers()).OrderBy(difference => difference.Kind)],
    };

    private static PlanDifference Of(DifferenceKind kind, string message) =>
        new() { Kind = kind, Message = PlainText.Line(PlainText.Capitalised(message)) };

    private int? ChargerOf(int? part) => part is { } old ? rest.Chargers.TourParts[old].Charger.Charger : null;

    private string Driver(int route) => Drivers[route] is { } old ? $"vehicle {old}" : $"a new vehicle (route {route})";

    private IEnumerable<PlanDifference> OfStops()
    {
        for (int site = 0; site < _situation.OldSites; site++)
        {
            if (_situation.IsCancelled[site])
            {
                string from = _situation.DriverOf[site] is { } vehicle ? $", and taken from vehicle {vehicle.Route}" : "";
                yield return Of(DifferenceKind.Cancelled, $"the stop \"{rest.Sites.NameOf(site)}\" is cancelled{from}.");
            }
        }

        foreach (int stop in Enumerable.Range(0, rest.Sites.Count).Where(rest.Instance.IsStop))
        {
            if (OfStop(stop, _matching.RouteAt(stop)) is { } difference)
            {
                yield return difference with { Site = stop, Route = _matching.RouteAt(stop) };
            }
        }
    }

    private PlanDifference? OfStop(int stop, int? route)
    {
        int? origin = rest.Sites.OriginOf(stop);
        int? old = origin is { } site ? _situation.DriverOf[site]?.Route : null;
        string name = $"the stop \"{rest.Sites[stop].Name}\"";
        return (old, route) switch
        {
            (null, null) => origin < _situation.OldSites ? null : Of(DifferenceKind.LeftOut, $"{name} is new, and is left out."),
            (null, { } to) => rest.IsDummyPickup(stop) ? null : Of(DifferenceKind.Added, $"{name} is added to {Driver(to)}."),
            (_, null) => Of(DifferenceKind.LeftOut, $"{name} is taken from vehicle {old}, and is left out."),
            (_, { } to) => Drivers[to] == old ? null : Of(DifferenceKind.Moved, $"{name} moves from vehicle {old} to {Driver(to)}."),
        };
    }

    private IEnumerable<PlanDifference> OfRoutes()
    {
        for (int index = 0; index < Drivers.Length; index++)
        {
            if (Drivers[index] is not { } driver)
            {
                continue;
            }

            VehicleRoute old = rest.OldRoutes[driver]!.ToRoute();
            VehicleRoute route = plan.Routes[index];
            double departure = plan.Schedule!.Routes[index].Departure;
            double planned = _situation.Vehicles[driver].PlannedDeparture;
            string?[] news =
            [
                Kept(old, route).SequenceEqual(Kept(route, old)) ? null : "serves its stops in another order",
                Charges(old).SequenceEqual(Charges(route)) ? null : "charges differently at stations",
                Math.Abs(departure - planned) <= Tolerance.Of(planned - rest.Instance.Sites[0].Earliest)
                    ? null
                    : FormattableString.Invariant($"leaves at {departure:0.##}, and not at {planned:0.##}"),
            ];
            foreach (string what in news.OfType<string>())
            {
                yield return Of(DifferenceKind.Route, $"vehicle {driver} {what}.") with { Route = index };
            }
        }

        IEnumerable<int> Kept(VehicleRoute route, VehicleRoute other) => route.Stops.Where(rest.Instance.IsStop).Intersect(other.Stops);

        IEnumerable<(int, float)> Charges(VehicleRoute route) =>
            route.Stops.Where(rest.Instance.IsStation).Zip(route.Charges, (site, amount) => (site, (float)amount));
    }

    private IEnumerable<PlanDifference> OfTours()
    {
        var drivers = new Dictionary<EditablePlan.Call, int?>();
        for (int driver = 0; driver < rest.OldRoutes.Length; driver++)
        {
            for (int leg = 0; leg <= rest.OldRoutes[driver]?.Calls.Count; leg++)
            {
                drivers[rest.OldRoutes[driver]!.EndOf(leg)] = driver;
            }
        }

        for (int index = 0; index < TourParts.Length; index++)
        {
            ChargerTour tour = plan.Chargers[index];
            List<EditablePlan.Job> old = TourParts[index] is { } part ? rest.OldTours[part].Jobs : [];
            bool isSame = old.Select(job => (drivers[job.End], job.End.Site))
                .SequenceEqual(tour.Escorts.Select(leg => (Drivers[leg.Route], DriverMatching.EndOf(plan, leg))))
                && old.Select(job => job.Refill?.Site).OfType<int>().SequenceEqual(tour.Refills.Select(refill => refill.Site));
            if (!isSame)
            {
                string who = ChargerOf(TourParts[index]) is { } own ? $"charger {own}" : $"a new charger (tour {index})";
                string whom = string.Join(", ", tour.Escorts.Select(leg => leg.Route).Distinct().Select(Driver));
                yield return Of(DifferenceKind.Escorts, $"{who} has new escorts, of {whom}.") with { Charger = index };
            }
        }
    }

    private IEnumerable<PlanDifference> OfIdleChargers()
    {
        foreach (int part in Enumerable.Range(0, rest.OldTours.Length).Except(TourParts.OfType<int>()))
        {
            TourPart idle = rest.Chargers.TourParts[part];
            if (Array.Exists(idle.Drives, drive => drive.Escort is not null))
            {
                string what = _situation.Day.IsStation(idle.Drives[^1].To) ? "drives straight to its refill" : "has no more escorts";
                yield return Of(DifferenceKind.Escorts, $"charger {idle.Charger.Charger} {what}.");
            }
        }
    }
}
