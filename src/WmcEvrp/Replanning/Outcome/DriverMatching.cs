namespace WmcEvrp.Replanning;

/// <summary>Says which vehicle and charger of the old plan has each route and tour of a new one.</summary>
internal sealed class DriverMatching
{
    private readonly int?[] _routeOf;
    private readonly int?[] _routeAt;

    public DriverMatching(Remainder rest, Plan plan)
    {
        Func<int, bool> isStop = rest.Instance.IsStop;
        Drivers = Match(
            [.. plan.Routes.Select(route => new Work(route.Type, route.Stops.Where(isStop)))],
            [.. rest.OldRoutes.Select(route => new Work(route?.Type ?? -1, route?.Calls.Select(call => call.Site).Where(isStop) ?? []))]);
        TourParts = Match(
            [.. plan.Chargers.Select(tour => new Work(tour.Type, tour.Escorts.Select(escort => EndOf(plan, escort))))],
            [.. rest.OldTours.Select(tour => new Work(tour.Type, tour.Jobs.Select(job => job.End.Site)))]);
        _routeOf = new int?[rest.OldRoutes.Length];
        _routeAt = new int?[rest.Sites.Count];
        for (int route = 0; route < Drivers.Length; route++)
        {
            if (Drivers[route] is { } driver)
            {
                _routeOf[driver] = route;
            }

            foreach (int site in plan.Routes[route].Stops)
            {
                _routeAt[site] = route;
            }
        }
    }

    /// <summary>For each route, its index in the old plan, or <see langword="null"/> for a vehicle that it did not use.</summary>
    public int?[] Drivers { get; }

    /// <summary>For each tour, its index among the old parts, or <see langword="null"/> for a charger that had none.</summary>
    public int?[] TourParts { get; }

    /// <summary>The site at a leg's end, or 0 for the way home, as an editable plan has it.</summary>
    public static int EndOf(Plan plan, Escort leg) => plan.Routes[leg.Route].Stops.ElementAtOrDefault(leg.Leg);

    /// <summary>The new route of a vehicle of the old plan, if it has one.</summary>
    public int? RouteOf(int driver) => _routeOf[driver];

    /// <summary>The new route that serves a stop, if any does.</summary>
    public int? RouteAt(int stop) => _routeAt[stop];

    /// <summary>Within a type, those that share the most sites are paired first, and then any that are left.</summary>
    private static int?[] Match(Work[] work, Work[] oldWork)
    {
        ILookup<(int Type, int Site), int> owners = oldWork
            .SelectMany((old, index) => old.Sites.Where(site => site > 0).Select(site => (Key: (old.Type, site), Index: index)))
            .ToLookup(owned => owned.Key, owned => owned.Index);
        IEnumerable<(int New, int Old)> pairs = work
            .SelectMany((own, index) => own.Sites.SelectMany(site => owners[(own.Type, site)]).Select(old => (index, old)))
            .GroupBy(pair => pair).OrderByDescending(shared => shared.Count()).Select(shared => shared.Key);
        int?[] matched = new int?[work.Length];
        var taken = new HashSet<int>();
        foreach ((int index, int old) in pairs)
        {
            matched[index] ??= taken.Add(old) ? old : null;
        }

        Dictionary<int, Queue<int>> idle = Enumerable.Range(0, oldWork.Length).Where(old => !taken.Contains(old))
            .GroupBy(old => oldWork[old].Type).ToDictionary(type => type.Key, type => new Queue<int>(type));
        for (int index = 0; index < work.Length; index++)
        {
            matched[index] ??= idle.GetValueOrDefault(work[index].Type) is { Count: > 0 } left ? left.Dequeue() : null;
        }

        return matched;
    }

    private sealed record Work(int Type, IEnumerable<int> Sites);
}
