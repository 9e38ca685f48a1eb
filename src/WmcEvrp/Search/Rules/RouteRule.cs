using System.Runtime.CompilerServices;
using WmcEvrp.Compact;

namespace WmcEvrp.Search;

/// <summary>
/// A rule that each route keeps or breaks on its own. Its violation follows every edit. <see cref="Extend"/> defines the rule, and the
/// other methods give the same numbers faster, from the columns and figures that the rule keeps in <see cref="RouteColumns"/>.
/// </summary>
internal abstract class RouteRule(RouteSet routes, Penalty penalty) : PricedRule(penalty)
{
    private readonly int _violation = routes.Columns.AddFigure();
    private readonly IndexSet _broken = new(routes.Problem.Size + 1);
    private double _total;
    private double _keptTotal;

    public sealed override double Violation => _total;

    public sealed override double Cost => Penalty.CostOf(_total);

    public sealed override ReadOnlySpan<int> BrokenRoutes => _broken.Members;

    protected RouteSet Routes { get; } = routes;

    protected Problem Problem { get; } = routes.Problem;

    /// <summary>The resource extension function: drives one more leg of a route that began with the default resource.</summary>
    public abstract void Extend(ref Resource resource, int from, int to);

    /// <summary>The route's violation with a run of its stops replaced by others.</summary>
    public virtual double ViolationAfter(RouteState route, int start, int count, ReadOnlySpan<int> replacement)
    {
        Resource resource = default;
        int last = ExtendThrough(ref resource, 0, route.Stops[..start]);
        last = ExtendThrough(ref resource, last, replacement);
        ExtendThrough(ref resource, last, route.Nodes[(start + count + 1)..]);
        return resource.Violation;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double ViolationOf(RouteState route) => route.Figures[_violation];

    public sealed override double InsertionCost(RouteState route, in Visit visit, ref bool breaksRule)
    {
        double added = AddedViolation(route, visit);
        breaksRule |= added > Tolerance.Share / 4;
        return Penalty.CostOf(_total + added) - Cost;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void OnInserted(RouteState route, int position, int site) => Record(route, AfterInsertion(route, position, site));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void OnRemoved(RouteState route, int position, ReadOnlySpan<int> sites) => Record(route, AfterRemoval(route, position, sites));

    public void OnAssigned(RouteState route) => Record(route, Rebuild(route));

    public void OnLoaded()
    {
        _total = 0;
        _broken.Clear();
        for (int route = 0; route < Routes.Count; route++)
        {
            OnAssigned(Routes[route]);
            _broken.Set(route, ViolationOf(Routes[route]) > 0);
        }

        _keptTotal = _total;
    }

    /// <summary>Keeps the changed routes. Whether the rule is kept is read from the broken ones, which no rounding error reaches.</summary>
    public void Keep()
    {
        foreach (int route in Routes.Changed.Members)
        {
            _broken.Set(route, ViolationOf(Routes[route]) > 0);
        }

        _total = _broken.Count == 0 ? 0 : _total;
        _keptTotal = _total;
    }

    public void Undo() => _total = _keptTotal;

    /// <summary>By how much an insertion would raise the route's violation.</summary>
    protected virtual double AddedViolation(RouteState route, in Visit visit) =>
        ViolationAfter(route, visit.Leg, 0, [visit.Site]) - ViolationOf(route);

    /// <summary>Works out afresh all that the rule keeps for a route, and returns its violation.</summary>
    protected virtual double Rebuild(RouteState route) => ViolationAfter(route, 0, 0, []);

    /// <summary>As <see cref="Rebuild"/>, for a route that has just gained a stop.</summary>
    protected virtual double AfterInsertion(RouteState route, int position, int site) => Rebuild(route);

    /// <summary>As <see cref="Rebuild"/>, for a route that has just lost a run of stops.</summary>
    protected virtual double AfterRemoval(RouteState route, int position, ReadOnlySpan<int> sites) => Rebuild(route);

    /// <summary>Drives through the sites in turn, and returns where it ends.</summary>
    protected int ExtendThrough(ref Resource resource, int from, ReadOnlySpan<int> sites)
    {
        foreach (int site in sites)
        {
            Extend(ref resource, from, site);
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
    public double Violation;
}
