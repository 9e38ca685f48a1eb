namespace WmcEvrp.Testing;

/// <summary>The optimum by trying everything, with <see cref="PlanChecker"/> as the only judge. It suits up to about 5 sites.</summary>
public static class BruteForce
{
    /// <summary>The cheapest valid plan, with its cost and schedule, or <see langword="null"/> where none exists.</summary>
    public static Plan? CheapestPlan(Instance instance)
    {
        Plan? best = null;
        foreach ((VehicleRoute[] routes, double cost) in RouteSets(instance.Sites.Count - 1)
            .Select(routes => (Routes: routes, PlanChecker.Check(instance, new Plan { Routes = routes }).Schedule!.Cost.Total))
            .OrderBy(set => set.Total))
        {
            // Chargers can only add to the routes' cost.
            if (cost >= best?.Cost)
            {
                break;
            }

            best = Cheaper(best, CheapestChargers(instance, routes));
        }

        return best;
    }

    /// <summary>
    /// The cheapest valid plan on these routes over all escort assignments, or <see langword="null"/> where none is valid.
    /// </summary>
    public static Plan? CheapestChargers(Instance instance, IReadOnlyList<VehicleRoute> routes)
    {
        var bare = new Plan { Routes = routes };
        PlanCheck check = PlanChecker.Check(instance, bare);
        if (check.IsValid)
        {
            return PlanChecker.Complete(instance, bare);
        }

        // Chargers mend nothing but a flat battery.
        if (instance.Charger is not { } charger || check.Violations.Any(violation => violation.Rule != Rule.VehicleBattery))
        {
            return null;
        }

        Escort[] legs =
            [.. routes.SelectMany((route, index) => Enumerable.Range(0, route.Stops.Count + 1).Select(leg => new Escort(index, leg)))];
        var tours = new Crew?[1 << legs.Length];
        AddTours(instance, bare, legs, [], 0, tours);

        // crews[set] is the cheapest way to escort exactly that set of legs, with one more charger allowed each round.
        var crews = new Crew?[tours.Length];
        crews[0] = new Crew([], 0);
        for (int round = 0; round < Math.Min(legs.Length, charger.Available ?? int.MaxValue); round++)
        {
            crews = WithOneMoreCharger(crews, tours);
        }

        return crews.OfType<Crew>()
            .OrderBy(crew => crew.Cost)
            .Select(crew => bare with { Chargers = crew.Tours })
            .Where(plan => PlanChecker.Check(instance, plan).IsValid)
            .Select(plan => PlanChecker.Complete(instance, plan))
            .FirstOrDefault();
    }

    /// <summary>Tries every order of every set of legs, and keeps the cheapest valid tour for each set.</summary>
    private static void AddTours(Instance instance, Plan bare, Escort[] legs, Escort[] prefix, int prefixSet, Crew?[] tours)
    {
        for (int leg = 0; leg < legs.Length; leg++)
        {
            int set = prefixSet | (1 << leg);
            if (set == prefixSet)
            {
                continue;
            }

            Escort[] escorts = [.. prefix, legs[leg]];
            ChargerTour[] tour = [new() { Escorts = escorts }];
            PlanCheck check = PlanChecker.Check(instance, bare with { Chargers = tour });
            double cost = check.Schedule!.Cost.ChargerFixed + check.Schedule.Cost.ChargerDistance;
            if (check.Violations.All(violation => violation.Rule == Rule.VehicleBattery) && !(tours[set]?.Cost <= cost))
            {
                tours[set] = new Crew(tour, cost);
            }

            // No later escort makes up for a missed one.
            if (check.Violations.All(violation => violation.Rule != Rule.Rendezvous))
            {
                AddTours(instance, bare, legs, escorts, set, tours);
            }
        }
    }

    private static Crew?[] WithOneMoreCharger(Crew?[] crews, Crew?[] tours)
    {
        Crew?[] larger = [.. crews];
        for (int set = 1; set < crews.Length; set++)
        {
            for (int part = set; part > 0; part = (part - 1) & set)
            {
                if (tours[part] is { } tour && crews[set ^ part] is { } rest && !(larger[set]?.Cost <= rest.Cost + tour.Cost))
                {
                    larger[set] = new Crew([.. rest.Tours, .. tour.Tours], rest.Cost + tour.Cost);
                }
            }
        }

        return larger;
    }

    /// <summary>
    /// Every way to put sites 1 to <paramref name="sites"/> on routes: the last one goes alone, or anywhere among the others.
    /// </summary>
    private static IEnumerable<VehicleRoute[]> RouteSets(int sites)
    {
        if (sites == 0)
        {
            yield return [];
            yield break;
        }

        foreach (VehicleRoute[] routes in RouteSets(sites - 1))
        {
            yield return [.. routes, new VehicleRoute { Stops = [sites] }];
            for (int route = 0; route < routes.Length; route++)
            {
                int[] stops = [.. routes[route].Stops];
                for (int place = 0; place <= stops.Length; place++)
                {
                    var longer = new VehicleRoute { Stops = [.. stops[..place], sites, .. stops[place..]] };
                    yield return [.. routes[..route], longer, .. routes[(route + 1)..]];
                }
            }
        }
    }

    private static Plan? Cheaper(Plan? first, Plan? second) => first is null || second?.Cost < first.Cost ? second : first;

    private sealed record Crew(ChargerTour[] Tours, double Cost);
}
