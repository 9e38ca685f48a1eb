using WmcEvrp.Compact;

namespace WmcEvrp.Search;

/// <summary>
/// Which stops are left out, where an instance allows that, and what they cost. Such a stop is on no route and is not removed. It becomes
/// a removed one when it is offered again.
/// </summary>
internal sealed class OptionalStops(RouteSet routes)
{
    // The sum is worked out afresh once it falls below this share of its peak, whose rounding errors it still holds.
    private const double ResumShare = 1e-3;

    private readonly Problem _problem = routes.Problem;
    private readonly IndexSet _served = new(routes.Problem.Size);
    private readonly IndexSet _skipped = new(routes.Problem.Size);

    // The stops that were offered or left out since the last Keep.
    private readonly IndexSet _touched = new(routes.Problem.Size);
    private double _keptCost;
    private double _peakCost;

    /// <summary>The number that stands for no route in an insertion. It is beyond every slot.</summary>
    public int LeftOut { get; } = routes.Problem.RouteSlots;

    /// <summary>The skip costs of the stops that are left out now.</summary>
    public double Cost { get; private set; }

    /// <summary>An insertion serves a stop at up to this many times its skip cost, since later stops may share its detour.</summary>
    public double Optimism { get; set; } = 1;

    /// <summary>The stops that were on routes when the state was last kept.</summary>
    public ReadOnlySpan<int> Served => _served.Members;

    /// <summary>The stops that were left out then.</summary>
    public ReadOnlySpan<int> Skipped => _skipped.Members;

    public bool IsOptional(int site) => double.IsFinite(_problem.SkipCost[site]);

    public bool IsBetterLeftOut(int site, double insertionCost) =>
        IsOptional(site) && (Optimism * _problem.SkipCost[site] < insertionCost || double.IsPositiveInfinity(insertionCost));

    public bool IsLeftOut(int site) => routes.RouteOf[site] == RouteSet.NoRoute && !routes.Removed.Contains(site);

    /// <summary>Follows newly loaded routes and removed sites. Every other stop is left out.</summary>
    public void OnLoaded()
    {
        _touched.Clear();
        foreach (int stop in _problem.Stops)
        {
            _served.Set(stop, !IsLeftOut(stop));
            _skipped.Set(stop, IsLeftOut(stop));
        }

        Resum();
    }

    /// <summary>Leaves out a removed stop.</summary>
    public void LeaveOut(int site)
    {
        routes.Removed.Remove(site);
        _touched.Add(site);
        Cost += _problem.SkipCost[site];
    }

    /// <summary>Makes a stop that is left out a removed one.</summary>
    public void Offer(int site)
    {
        routes.Removed.Add(site);
        _touched.Add(site);
        Cost -= _problem.SkipCost[site];
    }

    public void Keep()
    {
        foreach (int site in _touched.Members)
        {
            bool isServed = routes.RouteOf[site] != RouteSet.NoRoute;
            _served.Set(site, isServed);
            _skipped.Set(site, !isServed);
            _peakCost = Math.Max(_peakCost, _problem.SkipCost[site]);
        }

        _touched.Clear();
        _keptCost = Cost;
        _peakCost = Math.Max(_peakCost, Cost);
        if (Cost < ResumShare * _peakCost)
        {
            Resum();
        }
    }

    /// <summary>Goes before the routes' own undo, which gives the served stops their routes back.</summary>
    public void Undo()
    {
        foreach (int site in _touched.Members)
        {
            routes.RouteOf[site] = RouteSet.NoRoute;
        }

        _touched.Clear();
        Cost = _keptCost;
    }

    private void Resum()
    {
        Cost = 0;
        foreach (int site in Skipped)
        {
            Cost += _problem.SkipCost[site];
        }

        _keptCost = Cost;
        _peakCost = Cost;
    }
}
