using System.Runtime.CompilerServices;
using WmcEvrp.Compact;

namespace WmcEvrp.Charging;

/// <summary>
/// A planner's view of the routes, and its means of changing the chargers' tours. The tours keep every rule at all times. Routes and
/// chargers are numbered slots, of which some are empty. A span is good until the next change.
/// </summary>
public sealed partial class ChargingEditor
{
    private readonly Problem _problem;
    private readonly RouteSet _routes;

    // The route that has gained escorts since its shortfall was worked out, or -1.
    private int _unsettled = -1;
    private bool _isPlanning;

    internal ChargingEditor(TourSet tours, SearchRandom random)
    {
        _routes = tours.Routes;
        _problem = _routes.Problem;
        Tours = tours;
        Random = random;
    }

    /// <summary>The instance being solved.</summary>
    public Instance Instance => _problem.Instance;

    /// <summary>The seeded random source.</summary>
    public SearchRandom Random { get; }

    /// <summary>The number of route slots.</summary>
    public int RouteCount => _routes.Count;

    /// <summary>The routes that the last move changed. Their escorts are already dropped.</summary>
    public ReadOnlySpan<int> ChangedRoutes => _routes.Changed.Members;

    /// <summary>The routes whose battery runs out, changed or not.</summary>
    public ReadOnlySpan<int> ShortRoutes => Settled.ShortRoutes.Members;

    /// <summary>The energy that all routes still lack.</summary>
    public double TotalShortfall => Settled.Shortfall;

    /// <summary>The most shortfall with which the move could still be accepted. Beyond it, a planner may give up.</summary>
    public double AcceptableShortfall { get; internal set; } = double.PositiveInfinity;

    /// <summary>A planner sets this once it has proved that no tours for these routes are cheaper, or that none cover them.</summary>
    /// <remarks>It becomes <see cref="ChargingResult.IsProved"/>, and the search ignores it.</remarks>
    public bool IsProved { get; set; }

    /// <summary>The usual distance between neighbouring stops, as a measure of what is a small detour.</summary>
    public double TypicalDistance => _problem.Roads.TypicalDistance;

    /// <summary>Whether the solve is being stopped. A slow planner should then return with what it has.</summary>
    public bool IsStopping => StopCheck?.Invoke() ?? false;

    internal TourSet Tours { get; }

    internal Func<bool>? StopCheck { get; set; }

    /// <summary>The type that <see cref="IdleCharger"/> tries first.</summary>
    internal int OfferedType { get; set; }

    /// <summary>The tours, with every shortfall up to date.</summary>
    private TourSet Settled
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            Settle();
            return Tours;
        }
    }

    /// <summary>The sites that a route drives to, with its stations and without its depots.</summary>
    public ReadOnlySpan<int> Stops(int route) => State(route).Stops;

    /// <summary>A stop's route, or -1 where it has none.</summary>
    public int RouteOf(int site) => _routes.RouteOf[Checked(site)];

    /// <summary>The stops nearest to a site, nearest first.</summary>
    public ReadOnlySpan<int> Neighbours(int site) => _problem.Neighbours.Of(Checked(site));

    /// <summary>A route's battery and legs, which are quicker to read this way than by <see cref="Leg"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public RouteEnergy EnergyOf(int route) => new(State(route), Tours.EscortsOf(route), Tours.Rates);

    /// <summary>The number of a route's legs: one more than its stops if it returns, and 0 for an empty slot.</summary>
    public int LegCount(int route) => State(route).Legs;

    /// <summary>A route's vehicle type, as an index into <see cref="Instance.Vehicles"/>.</summary>
    public int TypeOfRoute(int route) => State(route).Vehicle.Index;

    /// <summary>Where and when a leg runs, and what it does to the battery.</summary>
    public RouteLeg Leg(int route, int leg)
    {
        Job job = JobOf(route, leg);
        NodeTimes times = State(route).Timetable.Nodes[leg];
        int escort = Tours.EscortsOf(route)[leg];
        double offeredRate = _problem.Chargers.Length > 0 ? _problem.GainRate(_problem.Chargers[OfferedType]) : 0;
        return new RouteLeg
        {
            From = job.From,
            To = job.To,
            Departure = _problem.Clock.Origin + times.Departure,
            Arrival = _problem.Clock.Origin + job.End,
            Use = Problem.Above(times.Use - (leg == 0 ? State(route).Vehicle.InitialUse : 0)),
            Gain = (escort > 0 ? Tours.Rates[escort] : offeredRate) * times.Duration,
            Charger = escort - 1,
        };
    }

    /// <summary>The energy that a route still lacks; 0 once its battery never runs out.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Shortfall(int route) => (uint)route < (uint)RouteCount ? Settled.ShortfallOf(route) : throw NoSuch(nameof(route));

    /// <summary>Calls a planner. Until it returns, a route's shortfall is worked out only once for a run of new escorts.</summary>
    internal void Run(IChargingPlanner planner)
    {
        _firstMark = Tours.Mark;
        _isPlanning = true;
        try
        {
            planner.Plan(this);
        }
        finally
        {
            Settle();
            _isPlanning = false;
            _firstMark = 0;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Settle()
    {
        if (_unsettled >= 0)
        {
            Tours.Refresh(_unsettled);
            _unsettled = -1;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private RouteState State(int route) => (uint)route < (uint)RouteCount ? _routes[route] : throw NoSuch(nameof(route));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Checked(int route, int leg)
    {
        RouteState state = State(route);
        return (uint)leg < (uint)state.Count || (uint)leg < (uint)state.Legs ? leg : throw NoSuch(nameof(leg));
    }

    private int Checked(int site) => (uint)site < (uint)_problem.Size ? site : throw NoSuch(nameof(site));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Job JobOf(int route, int leg) => Job.Of(_routes, route, Checked(route, leg));

    private static ArgumentOutOfRangeException NoSuch(string name) => new(name);
}
