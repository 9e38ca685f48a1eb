using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using WmcEvrp.Compact;

namespace WmcEvrp.Search;

/// <summary>
/// An operator's view of the routes, and its means of changing them. Routes are numbered slots, of which some are empty. A route may
/// break a rule for a while, at a price that is part of every cost here. Types and departures are chosen for the operator, and are part of
/// those costs too. A span is good until the next change.
/// </summary>
/// <remarks>
/// A shipment moves as one stop. When one end is removed, the other leaves its route too: after a removal operator has returned, and in
/// any other at once. Only one end is then among <see cref="Removed"/>, and inserting it puts the other at its best place on that route.
/// </remarks>
public sealed class RouteEditor
{
    private readonly SearchState _state;
    private readonly Problem _problem;
    private readonly RouteSet _routes;
    private readonly OptionalStops? _optional;
    private readonly ShipmentEditing? _shipments;
    private readonly InsertionFinder _finder;
    private readonly SegmentMoves _moves;
    private readonly TailPricing _tails;
    private readonly PlannedRule? _forecasting;
    private double _threshold = double.PositiveInfinity;

    internal RouteEditor(SearchState state)
    {
        _state = state;
        _problem = state.Problem;
        _routes = state.Routes;
        _optional = state.Optional;
        _shipments = state.Shipments;
        _finder = new InsertionFinder(state);
        _moves = new SegmentMoves(state);
        _tails = new TailPricing(state);
        _forecasting = Array.Find(state.Rules.Planned, rule => rule.Forecasts);
        Random = state.Random;
        Loan = new VehicleLoan(state);
    }

    /// <summary>The instance being solved.</summary>
    public Instance Instance => _problem.Instance;

    /// <summary>The seeded random source.</summary>
    public SearchRandom Random { get; }

    /// <summary>
    /// The stops that this thread works on, each of which had a route before this move: all that are served, unless threads have shared
    /// out a large instance.
    /// </summary>
    public ReadOnlySpan<int> Sites => _optional is null ? _routes.Sites : _optional.Served;

    /// <summary>The sites that wait to be inserted.</summary>
    public ReadOnlySpan<int> Removed => _routes.Removed.Members;

    /// <summary>The number of route slots.</summary>
    public int RouteCount => _routes.Count;

    /// <summary>The number of routes that have stops, or whose vehicle is already out.</summary>
    public int VehiclesUsed => _routes.Used;

    /// <summary>
    /// An empty route, or -1 where all the instance's vehicles are in use. In a round that tries a smaller fleet, a route beyond it has
    /// an infinite price, and a move that ends with one is undone.
    /// </summary>
    public int EmptyRoute => _finder.EmptyRoute is >= 0 and int route ? route : Loan.EmptyRoute;

    /// <summary>
    /// The route of an <see cref="Insertion"/> that leaves an optional stop out. It is beyond <see cref="RouteCount"/>, and stays empty.
    /// </summary>
    public int LeftOut => _problem.RouteSlots;

    /// <summary>The cost of distance, vehicles, stops left out and the rules that routes break, as they stand.</summary>
    public double RoutingCost => _state.RoutingCost;

    /// <summary>The most that better routes could save on chargers, stations and lacking energy, as last planned.</summary>
    public double ChargingCost => _state.ChargingCost;

    /// <summary>Whether the move already costs too much to be accepted. An insertion may then return with sites still removed.</summary>
    public bool IsRejected => Allowance < 0;

    /// <summary>Whether the solve is being stopped. A slow operator should then return, with every site on a route.</summary>
    public bool IsStopping => _state.Planner.Editor.IsStopping;

    internal bool IsImproving { get; set; }

    internal VehicleLoan Loan { get; }

    /// <summary>Whether the other end of a removed stop stays on its route until <see cref="RemovePartners"/>.</summary>
    internal bool KeepsPartners { get; set; }

    /// <summary>What the move may still add to the cost.</summary>
    private double Allowance
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => _threshold - _state.RoutingCost - (_forecasting is null || double.IsInfinity(_threshold) ? 0 : _forecasting.ExpectedCost);
    }

    /// <summary>A random one of <see cref="Sites"/> to start a move from. While a region is repaired, it is from there.</summary>
    public int DrawSite() => _optional is null ? _routes.Focus[Random.Next(_routes.Focus.Length)] : _optional.DrawServed(Random);

    /// <summary>A random one of the routes that broke a rule before this move; -1 where none did, or that one has no stops.</summary>
    public int DrawBrokenRoute() => _state.Rules.DrawBrokenRoute(Random) is >= 0 and int route && _routes[route].Count > 0 ? route : -1;

    /// <summary>The type of a route in use, as an index into <see cref="Instance.Vehicles"/>; -1 for any other route.</summary>
    public int TypeOf(int route) => State(route) is { IsUsed: true } used ? used.Vehicle.Index : -1;

    /// <summary>A route's sites, in driving order and without the depot.</summary>
    public ReadOnlySpan<int> Stops(int route) => State(route).Stops;

    /// <summary>A site's route; -1 for a depot, a site that is removed or left out, or one that another thread works on.</summary>
    public int RouteOf(int site) => _routes.RouteOf[Checked(site)];

    /// <summary>A site's index among its route's stops; -1 where it has no route.</summary>
    public int PositionOf(int site) => RouteOf(site) is >= 0 and int route ? _routes[route].Stops.IndexOf(site) : -1;

    /// <summary>The stops nearest to a site, nearest first. Some may have no route.</summary>
    public ReadOnlySpan<int> Neighbours(int site) => _problem.Neighbours.Of(Checked(site));

    /// <summary>The distance from one site to another. A missing road is a very long one.</summary>
    public double Distance(int from, int to) => _problem.Roads.Distance(Checked(from), Checked(to));

    /// <summary>A site's demand.</summary>
    public double Demand(int site) => _problem.Demand[Checked(site)];

    /// <summary>A route's total demand.</summary>
    public double Load(int route)
    {
        double demand = 0;
        foreach (int site in Stops(route))
        {
            demand += _problem.Demand[site];
        }

        return demand;
    }

    /// <summary>A route's total distance.</summary>
    public double Length(int route) => State(route).Distance;

    /// <summary>The energy that a route uses beyond its battery.</summary>
    public double Deficit(int route) => Deficit(route, 0);

    /// <summary>The energy that a route would use beyond its battery, with the given detour added.</summary>
    public double Deficit(int route, double detour) =>
        State(route) is var state && (state.Count > 0 || detour > 0) ? state.Vehicle.Deficit(state.Distance + detour) : 0;

    /// <summary>Takes a site off its route.</summary>
    public void Remove(int site)
    {
        if (RouteOf(site) >= 0)
        {
            Remove(new Segment(RouteOf(site), PositionOf(site), 1));
        }
        else if (!_routes.Removed.Contains(_problem.Shipments.Partners[site]))
        {
            Refuse<int>($"Site {site} is on no route.");
        }
    }

    /// <summary>Takes a run of stops off their route.</summary>
    public void Remove(Segment segment)
    {
        _state.Remove(Checked(segment).Route, segment.Start, segment.Count);
        _finder.Nearby.IsCurrent = false;
        if (_shipments is not null && !KeepsPartners)
        {
            RemovePartners();
        }
    }

    /// <summary>Puts a removed site on a route, where it gets the given index among the stops.</summary>
    public void Insert(int site, int route, int position)
    {
        if (_shipments is not null && _problem.Shipments.Partners[Checked(site)] != 0)
        {
            InsertShipment(site, route, position);
            return;
        }

        RequirePlace(Checked(site), route, position);
        if (route == LeftOut)
        {
            _optional!.LeaveOut(site);
        }
        else
        {
            _state.Insert(site, route, position);
        }
    }

    /// <summary>
    /// The routes in use that are worth trying for a site: all of a few, or the nearest of many. The next call overwrites them.
    /// </summary>
    public ReadOnlySpan<int> NearbyRoutes(int site) => _finder.RoutesInUse(Checked(site));

    /// <summary>The cheapest place for a removed site: on a nearby route, a new one or <see cref="LeftOut"/>. There is one.</summary>
    public Insertion BestInsertion(int site) => BestInsertion(site, 0);

    /// <summary>The cheapest place for a removed site, where each is overlooked with the chance <paramref name="blinkRate"/>.</summary>
    public Insertion BestInsertion(int site, double blinkRate) =>
        _finder.Best(Checked(site), blinkRate, Allowance);

    /// <summary>The cheapest place for a removed site on one route.</summary>
    public Insertion BestInsertionOn(int site, int route) =>
        route == LeftOut ? InsertionAt(site, route, 0)
        : Loan.Naming(route, _finder.BestOn(Checked(site), Checked(new Segment(route, 0, 0)).Route));

    /// <summary>What <see cref="Insert"/> would cost.</summary>
    public Insertion InsertionAt(int site, int route, int position) =>
        route != LeftOut ? Loan.Naming(route, _finder.At(Checked(site), route, Checked(new Segment(route, position, 0)).Start))
        : position == 0 && _optional?.IsOptional(Checked(site)) is true ? new Insertion { Route = route, Cost = _optional.PriceOf(site) }
        : Insertion.None;

    /// <summary>What <see cref="Swap"/> would do.</summary>
    public CostChange SwapCost(Segment one, Segment other) =>
        _tails.Suits(Checked(one), Checked(other)) ? _tails.Price(one, other) : _moves.Swap(one, other).Price();

    /// <summary>Makes two runs of stops change places, on one route or two. An empty segment makes it a move of the other.</summary>
    public void Swap(Segment one, Segment other) =>
        (_moves.Swap(Checked(one), Checked(other)).FitsFleet || Loan.Covers(_moves.RoutesAfter())
            ? _moves
            : Refuse<SegmentMoves>("No more vehicles may be used.")).Apply();

    /// <summary>What <see cref="Reverse"/> would do.</summary>
    public CostChange ReverseCost(Segment segment) => _moves.Reverse(Checked(segment)).Price();

    /// <summary>Turns a run of stops round.</summary>
    public void Reverse(Segment segment) => _moves.Reverse(Checked(segment)).Apply();

    /// <summary>
    /// For improvement operators: plans the chargers, and keeps the changes so far if the whole cost fell. Otherwise it undoes them.
    /// </summary>
    public bool KeepIfCheaper()
    {
        if (!IsImproving || !Removed.IsEmpty)
        {
            Refuse<int>(IsImproving
                ? $"Site {Removed[0]} was removed and not put back."
                : "Only an improvement operator may keep a change itself.");
        }

        double threshold = Loan.IsOverdrawn ? double.NegativeInfinity : CostMargin.Below(_state.Cost) - double.Epsilon;
        return _state.Judge(threshold) != Outcome.Rejected;
    }

    /// <summary>Starts a move that is accepted at up to the given cost.</summary>
    /// <param name="threshold">The highest cost that is accepted.</param>
    /// <param name="guesses">Whether insertions also pay for what planning may add later.</param>
    internal void Begin(double threshold, bool guesses)
    {
        // Where an insertion can well shorten a route or mend a rule, a move is never lost early.
        _threshold = _problem.ShortCutsAreRare && _state.Rules.Plugged is not { MayFall: true } ? threshold : double.PositiveInfinity;
        _finder.Nearby.IsCurrent = false;
        Loan.Forget();
        foreach (PlannedRule rule in _state.Rules.Planned)
        {
            rule.BeginMove(guesses);
        }
    }

    /// <summary>Adds a stop that is left out to <see cref="Removed"/>.</summary>
    internal void Offer(int site)
    {
        _optional!.Offer(site);
        _finder.Nearby.IsCurrent = false;
    }

    /// <inheritdoc cref="ShipmentEditing.RemovePartners"/>
    internal void RemovePartners()
    {
        _shipments!.RemovePartners();
        _finder.Nearby.IsCurrent = false;
    }

    [DoesNotReturn]
    private static T Refuse<T>(string message) => throw new InvalidOperationException(message);

    private void InsertShipment(int site, int route, int position)
    {
        // An operator that knows no shipments may put back each end in turn, or name the one that is not on the list.
        int partner = _problem.Shipments.Partners[site];
        if (!_routes.Removed.Contains(site) && !_routes.Removed.Contains(partner))
        {
            return;
        }

        RequirePlace(_routes.Removed.Contains(site) ? site : partner, route, position);
        if (_routes.RouteOf[partner] >= 0 || _routes.RouteOf[site] >= 0)
        {
            RemovePartners();
            position = Math.Min(position, State(route).Count);
        }

        _routes.Removed.Remove(partner);
        if (route == LeftOut)
        {
            _optional!.LeaveOut(site);
            return;
        }

        PairPlace place = _finder.Pairs.At(site, route, position);
        _shipments!.Insert(site, route, place.PickupLeg, place.DeliveryLeg);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void RequirePlace(int site, int route, int position)
    {
        if (!_routes.Removed.Contains(site) || (uint)position > (uint)State(route).Count
            || (route == LeftOut ? !_optional!.IsOptional(site) : !_routes[route].IsUsed && EmptyRoute < 0))
        {
            throw BadInsertion(site, route, position);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private RouteState State(int route) => (uint)route < (uint)_routes.Count ? _routes[route] : EmptyState(route);

    private RouteState EmptyState(int route) =>
        route == LeftOut && _optional is not null ? _routes[_routes.EmptyRoute] : throw NoSuch(nameof(route), route);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Checked(int site) => (uint)site < (uint)_problem.Size ? site : throw NoSuch(nameof(site), site);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Segment Checked(Segment segment) =>
        (ulong)(uint)segment.Start + (uint)segment.Count <= (uint)State(segment.Route).Count && segment.Route != LeftOut
            ? segment
            : throw OutsideItsRoute(segment);

    private static ArgumentOutOfRangeException NoSuch(string name, int number) => new(name, $"There is no {name} {number}.");

    private static ArgumentOutOfRangeException OutsideItsRoute(Segment segment) =>
        new(nameof(segment), $"{segment} reaches outside its route.");

    private Exception BadInsertion(int site, int route, int position) =>
        !_routes.Removed.Contains(site) ? new InvalidOperationException($"Site {site} is not removed, so it would be visited twice.")
        : route == LeftOut ? new InvalidOperationException($"Site {site} must be served.")
        : position == 0 ? new InvalidOperationException("No more vehicles may be used.")
        : new ArgumentOutOfRangeException(nameof(position), $"Route {route} has no position {position}.");
}
