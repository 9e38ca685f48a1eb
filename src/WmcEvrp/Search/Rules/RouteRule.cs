using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using WmcEvrp.Compact;

namespace WmcEvrp.Search;

/// <summary>
/// A rule that each route keeps or breaks on its own. Its violation follows every edit. <see cref="Measure"/> defines the rule, and
/// the other methods give the same numbers faster, from what the rule keeps in <see cref="RouteColumns"/>.
/// </summary>
internal abstract class RouteRule(RouteSet routes, Penalty penalty) : PricedRule(penalty)
{
    private readonly int _violation = routes.Columns.AddFigure();
    private readonly IndexSet _broken = new(routes.Problem.RouteSlots);
    private readonly List<int> _stops = [];
    private readonly List<int> _between = [];
    private double _total;
    private double _keptTotal;

    public sealed override double Violation => _total;

    public sealed override double Cost => Penalty.CostOf(_total);

    public sealed override ReadOnlySpan<int> BrokenRoutes => _broken.Members;

    /// <summary>Whether its violation is a part of the true cost, at a fixed price of 1. Such a rule is never broken.</summary>
    public bool IsCost { get; init; }

    /// <summary>Whether one more stop can well lower a route's violation, even where no way round is a short cut.</summary>
    public virtual bool MayFall => false;

    public override double RepairCost => IsCost ? 0 : base.RepairCost;

    protected RouteSet Routes { get; } = routes;

    protected Problem Problem { get; } = routes.Problem;

    /// <summary>
    /// The resource extension function: drives one more leg of a route that began with the default resource. The violation so far is at
    /// most the whole route's.
    /// </summary>
    public abstract void Extend(ref Resource resource, Vehicle vehicle, int from, int to);

    /// <summary>The violation of a route in use.</summary>
    public virtual double Measure(Vehicle vehicle, ReadOnlySpan<int> stops)
    {
        Resource resource = default;
        int last = ExtendThrough(ref resource, vehicle, vehicle.Start, stops);
        Extend(ref resource, vehicle, last, vehicle.End);
        return resource.Violation;
    }

    /// <summary>The violation of a route that stays in use, with a run of its stops replaced by others.</summary>
    public virtual double ViolationAfter(RouteState route, int start, int count, ReadOnlySpan<int> replacement)
    {
        _stops.Clear();
        _stops.AddRange(route.Stops[..start]);
        _stops.AddRange(replacement);
        _stops.AddRange(route.Stops[(start + count)..]);
        return Measure(route.Vehicle, CollectionsMarshal.AsSpan(_stops));
    }

    /// <summary>The same with its stops from an index on replaced by another route's tail, whose vehicle has the same shift.</summary>
    public virtual double ViolationWithTail(RouteState route, int start, RouteState other, int tailStart) =>
        ViolationAfter(route, start, route.Count - start, other.Stops[tailStart..]);

    /// <summary>The violation of a route in use, with another type.</summary>
    public virtual double ViolationAs(RouteState route, Vehicle vehicle) => Measure(vehicle, route.Stops);

    /// <summary>For a rule that prices by route, the same with one more site.</summary>
    public virtual double ViolationAs(RouteState route, Vehicle vehicle, int site) => throw new NotSupportedException();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double ViolationOf(RouteState route) => route.Figures[_violation];

    /// <summary>The violation that the rule predicts for a route with one more site.</summary>
    public double ViolationWith(RouteState route, in Visit visit) => ViolationOf(route) + AddedViolation(route, visit);

    public sealed override double InsertionCost(RouteState route, in Visit visit, ref bool breaksRule) =>
        AddedCost(AddedViolation(route, visit), ref breaksRule);

    public sealed override double InsertionCost(RouteState route, in PairVisit visit, ref bool breaksRule) =>
        AddedCost(AddedViolation(route, visit), ref breaksRule);

    /// <summary>What more violation would add to <see cref="Cost"/>, and whether that breaks the rule by more.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double AddedCost(double added, ref bool breaksRule)
    {
        breaksRule |= !IsCost && added > Tolerance.Share / 4;
        return Penalty.CostOf(_total + added) - Cost;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void OnInserted(RouteState route, int position, int site) => Record(route, AfterInsertion(route, position, site));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void OnRemoved(RouteState route, int position, ReadOnlySpan<int> sites)
    {
        double violation = AfterRemoval(route, position, sites);
        Record(route, route.IsUsed ? violation : 0);
    }

    public void OnAssigned(RouteState route)
    {
        double violation = Rebuild(route);
        Record(route, route.IsUsed ? violation : 0);
    }

    public void OnLoaded()
    {
        _total = 0;
        _broken.Clear();
        for (int route = 0; route < Routes.Count; route++)
        {
            OnAssigned(Routes[route]);
            _broken.Set(route, !IsCost && ViolationOf(Routes[route]) > 0);
        }

        _keptTotal = _total;
    }

    public override void AdaptPrice(in PriceStep step)
    {
        if (!IsCost)
        {
            Penalty.Adapt(!BrokenRoutes.IsEmpty, step.Size, PenaltyParameters.KeptShare);
        }
    }

    /// <summary>Keeps the changed routes. Whether the rule is kept is read from the broken ones, which no rounding error reaches.</summary>
    public void Keep()
    {
        foreach (int route in Routes.Changed.Members)
        {
            _broken.Set(route, !IsCost && ViolationOf(Routes[route]) > 0);
        }

        _total = _broken.Count == 0 && !IsCost ? 0 : _total;
        _keptTotal = _total;
    }

    /// <summary>Goes before the routes' own undo.</summary>
    public virtual void Undo() => _total = _keptTotal;

    /// <summary>By how much an insertion would raise the route's violation.</summary>
    protected virtual double AddedViolation(RouteState route, in Visit visit) =>
        ViolationAfter(route, visit.Leg, 0, [visit.Site]) - ViolationOf(route);

    /// <summary>By how much inserting a shipment would raise the route's violation.</summary>
    protected virtual double AddedViolation(RouteState route, in PairVisit visit)
    {
        _between.Clear();
        _between.Add(visit.Pickup.Site);
        _between.AddRange(route.Stops[visit.Pickup.Leg..visit.Delivery.Leg]);
        _between.Add(visit.Delivery.Site);
        return ViolationAfter(route, visit.Pickup.Leg, _between.Count - 2, CollectionsMarshal.AsSpan(_between)) - ViolationOf(route);
    }

    /// <summary>Works out afresh all that the rule keeps for a route, and returns its violation.</summary>
    protected virtual double Rebuild(RouteState route) => Measure(route.Vehicle, route.Stops);

    /// <summary>As <see cref="Rebuild"/>, for a route that has just gained a stop.</summary>
    protected virtual double AfterInsertion(RouteState route, int position, int site) => Rebuild(route);

    /// <summary>As <see cref="Rebuild"/>, for a route that has just lost a run of stops.</summary>
    protected virtual double AfterRemoval(RouteState route, int position, ReadOnlySpan<int> sites) => Rebuild(route);

    /// <summary>Drives through the sites in turn, and returns where it ends.</summary>
    protected int ExtendThrough(ref Resource resource, Vehicle vehicle, int from, ReadOnlySpan<int> sites)
    {
        foreach (int site in sites)
        {
            Extend(ref resource, vehicle, from, site);
            from = site;
        }

        return from;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Record(RouteState route, double violation)
    {
        ref double recorded = ref route.Figures[_violation];
        _total += violation - recorded;
        recorded = violation;
    }
}

/// <summary>What a rule counts along a route, such as its load or its clock, and by how much the rule is broken so far.</summary>
internal struct Resource
{
    public double Amount;

    /// <summary>The most that the amount has been, for a rule whose amount can fall.</summary>
    public double Peak;
    public double Violation;
}
