using WmcEvrp.Compact;

namespace WmcEvrp.Charging;

/// <summary>
/// A planner's view of the routes, and its means of changing the chargers' tours. The tours keep every rule at all times. Routes and
/// chargers are numbered slots, of which some are empty. A span is good until the next change.
/// </summary>
public sealed class ChargingEditor
{
    internal ChargingEditor(TourSet tours, SearchRandom random)
    {
        Tours = tours;
        Random = random;
    }

    /// <summary>The instance being solved.</summary>
    public Instance Instance => Tours.Routes.Problem.Instance;

    /// <summary>The seeded random source.</summary>
    public SearchRandom Random { get; }

    /// <summary>The number of route slots.</summary>
    public int RouteCount => Tours.Routes.Count;

    /// <summary>The routes that the last move changed. Their escorts are already dropped.</summary>
    public ReadOnlySpan<int> ChangedRoutes => Tours.Routes.Changed.Members;

    /// <summary>The routes whose battery runs out, changed or not.</summary>
    public ReadOnlySpan<int> ShortRoutes => Tours.ShortRoutes.Members;

    /// <summary>The number of charger slots.</summary>
    public int ChargerCount => Tours.Count;

    /// <summary>A charger with no work yet, or -1 where no more may be used. Of several types, each call of a planner gets one.</summary>
    public int IdleCharger
    {
        get
        {
            Charger[] types = Tours.Routes.Problem.Chargers;
            int idle = -1;
            for (int step = 0; step < types.Length && idle < 0; step++)
            {
                idle = Tours.IdleCharger(types[(OfferedType + step) % types.Length]);
            }

            return idle;
        }
    }

    /// <summary>Whether the solve is being stopped. A slow planner should then return with what it has.</summary>
    public bool IsStopping => StopCheck?.Invoke() ?? false;

    internal TourSet Tours { get; }

    internal Func<bool>? StopCheck { get; set; }

    /// <summary>The type that <see cref="IdleCharger"/> tries first.</summary>
    internal int OfferedType { get; set; }

    /// <summary>Whether the built-in planners may choose departures.</summary>
    internal bool MayRetime { get; init; } = true;

    /// <summary>The most shortfall with which the move under way could still be accepted.</summary>
    internal double AcceptableShortfall { get; set; } = double.PositiveInfinity;

    /// <summary>Whether the planner proved that no tours for these routes are cheaper, or that none cover them.</summary>
    internal bool IsProved { get; set; }

    /// <summary>The number of a route's legs: one more than its stops if it returns, and 0 for an empty slot.</summary>
    public int LegCount(int route) => State(route).Legs;

    /// <summary>A route's vehicle type, as an index into <see cref="Instance.Vehicles"/>.</summary>
    public int TypeOfRoute(int route) => State(route).Vehicle.Index;

    /// <summary>A charger's type, as an index into <see cref="Instance.Chargers"/>.</summary>
    public int TypeOfCharger(int charger) => Tours[charger].Type.Index;

    /// <summary>Where and when a leg runs, and what it does to the battery.</summary>
    public RouteLeg Leg(int route, int leg)
    {
        Job job = JobOf(route, leg);
        Problem problem = Tours.Routes.Problem;
        NodeTimes times = State(route).Timetable.Nodes[leg];
        int escort = Tours.EscortsOf(route)[leg];
        double offeredRate = problem.Chargers.Length > 0 ? problem.GainRate(problem.Chargers[OfferedType]) : 0;
        return new RouteLeg
        {
            From = job.From,
            To = job.To,
            Departure = problem.Clock.Origin + times.Departure,
            Arrival = problem.Clock.Origin + job.End,
            Use = Problem.Above(times.Use - (leg == 0 ? State(route).Vehicle.InitialUse : 0)),
            Gain = (escort > 0 ? Tours.RateOf(escort) : offeredRate) * times.Duration,
            Charger = escort - 1,
        };
    }

    /// <summary>The energy that a route still lacks; 0 once its battery never runs out.</summary>
    public double Shortfall(int route) => LegCount(route) == 0 ? 0 : Tours.ShortfallOf(route);

    /// <summary>What an escort would add to a charger's spending; infinity where the leg has one, or time or energy forbids it.</summary>
    public double AddedEnergy(int charger, int route, int leg)
    {
        Job job = JobOf(route, leg);
        Tour tour = Tours[charger];
        bool isOpen = Tours.EscortsOf(route)[leg] == 0 && Tours.MayWork(tour);
        double detour = isOpen ? tour.Detour(job, tour.PlaceOf(job)) : double.PositiveInfinity;
        return double.IsFinite(detour) ? tour.EnergyOf(job, detour) : detour;
    }

    /// <summary>Adds an escort at its place in the charger's day, if it fits.</summary>
    public bool TryAdd(int charger, int route, int leg)
    {
        if (double.IsInfinity(AddedEnergy(charger, route, leg)))
        {
            return false;
        }

        Job job = JobOf(route, leg);
        Tours.Add(charger, Tours[charger].PlaceOf(job), job);
        Tours.Refresh(route);
        return true;
    }

    /// <summary>Adds several escorts to the end of a charger's day, all or none. Together they may fit where one alone does not.</summary>
    public bool TryAppend(int charger, ReadOnlySpan<Escort> escorts)
    {
        int mark = Tours.Mark;
        Tour tour = Tours[charger];
        bool fits = Tours.MayWork(tour);
        foreach (Escort escort in escorts)
        {
            Job job = JobOf(escort.Route, escort.Leg);
            fits &= Tours.EscortsOf(escort.Route)[escort.Leg] == 0;
            if (fits)
            {
                Tours.Add(charger, tour.Count + 1, job);
                Tours.RefreshOrDefer(escort.Route);
            }
        }

        Tours.RefreshDeferred();
        if (fits && tour.FindFault() == 0)
        {
            return true;
        }

        Tours.Undo(mark);
        return false;
    }

    /// <summary>Removes a leg's escort, if it has one, and any other that the charger could only do by way of it.</summary>
    public void Remove(int route, int leg) => Tours.Drop(route, JobOf(route, leg).Leg, leg);

    /// <summary>Removes every escort of every route.</summary>
    public void Clear()
    {
        for (int charger = 0; charger < Tours.Count; charger++)
        {
            while (Tours[charger].Count > 0)
            {
                Tours.RemoveAt(charger, Tours[charger].Count);
            }
        }

        for (int route = 0; route < RouteCount; route++)
        {
            Tours.Refresh(route);
        }
    }

    private RouteState State(int route) =>
        (uint)route < (uint)RouteCount ? Tours.Routes[route] : throw new ArgumentOutOfRangeException(nameof(route));

    private Job JobOf(int route, int leg) =>
        (uint)leg < (uint)LegCount(route) ? Job.Of(Tours.Routes, route, leg) : throw new ArgumentOutOfRangeException(nameof(leg));
}
