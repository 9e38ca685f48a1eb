using WmcEvrp.Exact.Proofs;

namespace WmcEvrp.Exact.Milp;

/// <summary>No valid plan makes all the choices of <paramref name="With"/> and none of <paramref name="Without"/>.</summary>
internal sealed record Conflict(Variable[] With, Variable[] Without);

/// <summary>
/// Finds the few choices that are to blame where the checker refuses a solution. Cutting those off also removes every other solution with
/// the same fault, of which there may be thousands.
/// </summary>
internal sealed class Conflicts(Network network, PlanModel plans)
{
    private readonly double _opening = network.Instance.Sites[0].Earliest;
    private readonly Dictionary<(int From, int To), Leg> _legs = plans.Legs.ToDictionary(leg => (leg.From, leg.To));
    private readonly Dictionary<(LegEnd? From, LegEnd? To), Link> _links = plans.Links.ToDictionary(link => (link.From, link.To));

    /// <summary>Conflicts that a solution has. Where its plan shows none, the one conflict is the whole solution.</summary>
    public Conflict[] Of(Plan plan, HashSet<Variable> chosen)
    {
        Conflict[] found = [.. In(plan).Where(conflict => conflict.With.All(chosen.Contains) && !conflict.Without.Any(chosen.Contains))];
        return found.Length > 0
            ? found
            : [new Conflict([.. plans.Choices.Where(chosen.Contains)], [.. plans.Choices.Where(choice => !chosen.Contains(choice))])];
    }

    private static Variable[] Driven(IEnumerable<Leg> legs) => [.. legs.Select(leg => leg.Driven).Distinct()];

    private IEnumerable<Conflict> In(Plan plan)
    {
        if (PlanChecker.Check(network.Instance, plan) is not { IsValid: false, Schedule: { } schedule })
        {
            return [];
        }

        Leg[][] routes = [.. plan.Routes.Select(route =>
            route.Stops.Prepend(0).Zip(route.Stops.Append(0), (from, to) => _legs[(from, to)]).ToArray())];
        return routes.Zip(schedule.Routes, InRoute)
            .Concat(plan.Chargers.Zip(schedule.Chargers, (tour, day) => InTour(tour, day, routes, schedule)))
            .SelectMany(conflicts => conflicts);
    }

    /// <summary>A vehicle's time and battery follow from the legs behind it.</summary>
    private IEnumerable<Conflict> InRoute(Leg[] legs, RouteSchedule route)
    {
        if (route.Load > network.Capacity)
        {
            yield return new Conflict(Driven(legs[1..]), []);
        }

        for (int index = 0; index < legs.Length; index++)
        {
            Visit visit = route.Visits[index];
            Leg[] behind = legs[..(index + 1)];
            if (visit.Start - _opening > network.Latest[visit.Site])
            {
                yield return new Conflict(Driven(behind), []);
                yield break;
            }

            if (network.Vehicle.Battery - visit.Battery > network.Battery)
            {
                IEnumerable<Leg> unescorted = behind.Where((_, leg) => route.Visits[leg].Charger is null);
                yield return new Conflict(Driven(behind), [.. unescorted.Select(leg => leg.Escorted).OfType<Variable>()]);
                yield break;
            }
        }
    }

    /// <summary>Whether a charger is in time for a link follows from the legs behind the vehicles at its two ends.</summary>
    private IEnumerable<Conflict> InTour(ChargerTour tour, ChargerSchedule day, Leg[][] routes, Schedule schedule)
    {
        var choices = new List<Variable>();
        Leg[] behindLast = [];
        LegEnd? end = null;
        double free = 0;
        foreach (Escort escort in tour.Escorts)
        {
            Leg leg = routes[escort.Route][escort.Leg];
            IReadOnlyList<Visit> visits = schedule.Routes[escort.Route].Visits;
            Variable link = _links[(end, leg.Start)].Taken;
            double departure = escort.Leg == 0 ? 0 : visits[escort.Leg - 1].Departure - _opening;
            if (free + network.Duration[end?.Place ?? 0][leg.From] > Network.WithTolerance(departure))
            {
                yield return new Conflict([link, .. Driven([.. behindLast, .. routes[escort.Route][..escort.Leg]])], []);
            }

            choices.AddRange([link, leg.Escorted!]);
            behindLast = routes[escort.Route][..(escort.Leg + 1)];
            end = leg.End;
            free = visits[escort.Leg].Arrival - _opening;
        }

        Variable home = _links[(end, null)].Taken;
        if (free + network.Duration[end?.Place ?? 0][0] > network.Latest[0])
        {
            yield return new Conflict([home, .. Driven(behindLast)], []);
        }

        if (day.Energy > network.ChargerBattery)
        {
            yield return new Conflict([home, .. choices], []);
        }
    }
}
