namespace WmcEvrp.Testing;

/// <summary>
/// The optimum of a mixed fleet by trying every plan whose routes leave at their opening, with <see cref="PlanChecker"/> as the only judge.
/// It suits up to about 3 stops.
/// </summary>
public static class FleetBruteForce
{
    /// <summary>The cost of the cheapest valid plan, or <see langword="null"/> where none exists.</summary>
    public static double? CheapestCost(Instance instance)
    {
        double best = double.PositiveInfinity;
        foreach ((Plan plan, PlanCheck check) in RouteSets(instance, instance.Sites.Count - 1)
            .Select(routes => new Plan { Routes = routes })
            .Select(plan => (Plan: plan, Check: PlanChecker.Check(instance, plan)))
            .OrderBy(each => each.Check.Schedule!.Cost.Total))
        {
            // Chargers can only add to the cost, and mend nothing but a flat battery.
            if (check.Schedule!.Cost.Total < best && check.Violations.All(fault => fault.Rule == Rule.VehicleBattery))
            {
                AddChargers(instance, plan, [.. Tours(instance, plan)], 0, ref best);
            }
        }

        return double.IsFinite(best) ? best : null;
    }

    /// <summary>Tries every set of tours from <paramref name="first"/> on.</summary>
    private static void AddChargers(Instance instance, Plan plan, ChargerTour[] tours, int first, ref double best)
    {
        PlanCheck check = PlanChecker.Check(instance, plan);
        double cost = check.Schedule!.Cost.Total;
        best = check.IsValid ? Math.Min(best, cost) : best;
        HashSet<Escort> taken = [.. plan.Chargers.SelectMany(tour => tour.Escorts)];
        bool canBeMended = check.Violations.All(fault => fault.Rule == Rule.VehicleBattery);
        for (int next = first; next < tours.Length && cost < best && canBeMended; next++)
        {
            if (!taken.Overlaps(tours[next].Escorts))
            {
                AddChargers(instance, plan with { Chargers = [.. plan.Chargers, tours[next]] }, tours, next + 1, ref best);
            }
        }
    }

    /// <summary>Every tour of every type that is in time for each of its escorts.</summary>
    private static IEnumerable<ChargerTour> Tours(Instance instance, Plan plan)
    {
        Escort[] legs =
        [
            .. plan.Routes.SelectMany((route, index) => Enumerable
                .Range(0, route.Stops.Count + (instance.Vehicles[route.Type].Returns ? 1 : 0))
                .Select(leg => new Escort(index, leg))),
        ];
        return Enumerable.Range(0, instance.Chargers.Count).SelectMany(type => Longer(new ChargerTour { Type = type, Escorts = [] }));

        IEnumerable<ChargerTour> Longer(ChargerTour tour) => legs.Except(tour.Escorts)
            .Select(leg => tour with { Escorts = [.. tour.Escorts, leg] })
            .Where(longer => PlanChecker.Check(instance, plan with { Chargers = [longer] }).Violations
                .All(fault => fault.Rule != Rule.Rendezvous))
            .SelectMany(longer => Longer(longer).Prepend(longer));
    }

    /// <summary>
    /// Every way to place the sites up to <paramref name="last"/>, which is left out, goes alone, or goes among the others.
    /// </summary>
    private static IEnumerable<VehicleRoute[]> RouteSets(Instance instance, int last)
    {
        IEnumerable<int> types = Enumerable.Range(0, instance.Vehicles.Count);
        return last == 0
            ? [[.. types.Where(type => instance.Vehicles[type].Underway).Select(type => new VehicleRoute { Type = type, Stops = [] })]]
            : RouteSets(instance, last - 1)
                .SelectMany(routes => instance.Sites[last].Kind == SiteKind.Stop ? With(routes).Append(routes) : [routes]);

        IEnumerable<VehicleRoute[]> With(VehicleRoute[] routes)
        {
            foreach (int type in types)
            {
                yield return [.. routes, new VehicleRoute { Type = type, Stops = [last] }];
            }

            for (int route = 0; route < routes.Length; route++)
            {
                int[] stops = [.. routes[route].Stops];
                for (int place = 0; place <= stops.Length; place++)
                {
                    VehicleRoute longer = routes[route] with { Stops = [.. stops[..place], last, .. stops[place..]] };
                    yield return [.. routes[..route], longer, .. routes[(route + 1)..]];
                }
            }
        }
    }
}
