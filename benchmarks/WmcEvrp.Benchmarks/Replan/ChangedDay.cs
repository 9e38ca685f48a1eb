namespace WmcEvrp.Benchmarks.Replan;

/// <summary>A few changes to a day, the same in every run: new and cancelled stops, a delay and a low battery.</summary>
internal sealed class ChangedDay
{
    /// <summary>The new stops, of which every other one is a delivery and the rest are pickups, and the cancelled ones.</summary>
    private const int NewStops = 4, CancelledStops = 3;

    /// <summary>The delay as a share of the route's duration, and the share of its planned level that the low battery has.</summary>
    private const double DelayShare = 0.1, BatteryShare = 0.9;

    private readonly Instance _instance;
    private readonly Plan _plan;
    private readonly double _now;

    /// <summary>The time is that at which the given share of the plan's legs has begun.</summary>
    public ChangedDay(Instance instance, Plan plan, double share, bool interchangeable)
    {
        _instance = instance;
        _plan = plan;
        IReadOnlyList<RouteSchedule> routes = plan.Schedule!.Routes;
        double[] starts =
            [.. routes.SelectMany(route => route.Visits.SkipLast(1).Select(visit => visit.Departure).Append(route.Departure)).Order()];
        _now = starts[(int)(share * (starts.Length - 1))];

        var random = new Random(1);
        int[] stops = [.. Enumerable.Range(0, instance.Sites.Count).Where(instance.IsStop)];
        int[] open = [.. routes.SelectMany(Ahead).Select(visit => visit.Site).Where(instance.IsStop)];
        random.Shuffle(stops);
        random.Shuffle(open);
        int[] busiest = [.. Enumerable.Range(0, routes.Count).OrderByDescending(route => Ahead(routes[route]).Count())];
        Changes = new DayChanges
        {
            NewStops = [.. stops.Chunk(2).Take(NewStops).Select(Between)],
            Cancelled = [.. open.Take(CancelledStops)],
            Vehicles = [.. busiest.Take(2).Select((route, rank) => rank == 0
                ? new DriverChange { Index = route, Delay = DelayShare * routes[route].Duration }
                : new DriverChange { Index = route, Battery = BatteryShare * Next(routes[route]).Battery })],
            Interchangeable = interchangeable,
        };
    }

    public DayChanges Changes { get; }

    public RestOfDay Rest() => RestOfDay.At(_instance, _plan, _now, Changes);

    private Visit Next(RouteSchedule route) => route.Visits.FirstOrDefault(visit => visit.Departure >= _now, route.Visits[^1]);

    private IEnumerable<Visit> Ahead(RouteSchedule route) => route.Visits.SkipWhile(visit => visit.Departure < _now).Skip(1);

    private NewStop Between(int[] pair, int index)
    {
        Site one = _instance.Sites[pair[0]];
        Site other = _instance.Sites[pair[^1]];
        var site = new Site { Name = $"new {index}", X = (one.X + other.X) / 2, Y = (one.Y + other.Y) / 2 };
        return new NewStop { Site = index % 2 == 0 ? site with { Demand = one.Demand } : site with { Pickup = one.Demand } };
    }
}
