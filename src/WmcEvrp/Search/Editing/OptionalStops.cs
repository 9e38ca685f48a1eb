using WmcEvrp.Compact;

namespace WmcEvrp.Search;

/// <summary>
/// Which stops are left out, where an instance allows that, and what they cost. Such a stop is on no route and is not removed. It becomes
/// a removed one when it is offered again.
/// </summary>
/// <param name="routes">The routes.</param>
/// <param name="areAbsences">Whether required stops are left out instead, where they fit nowhere, while routes are shed.</param>
internal sealed class OptionalStops(RouteSet routes, bool areAbsences)
{
    // The sum is worked out afresh once it falls below this share of its peak, whose rounding errors it still holds.
    private const double ResumShare = 1e-3;

    private readonly Problem _problem = routes.Problem;
    private readonly IndexSet _served = new(routes.Problem.Size);
    private readonly IndexSet _skipped = new(routes.Problem.Size);

    // The stops that were offered or left out since the last Keep.
    private readonly IndexSet _touched = new(routes.Problem.Size);
    private readonly int[] _partners = routes.Problem.Shipments.Partners;
    private readonly double[] _prices = areAbsences ? new double[routes.Problem.Size] : routes.Problem.SkipCost;
    private double _keptCost;
    private double _peakCost;

    /// <summary>The number that stands for no route in an insertion. It is beyond every slot.</summary>
    public int LeftOut { get; } = routes.Problem.RouteSlots;

    public bool AreAbsences => areAbsences;

    /// <summary>A site that the coming move should start near, or 0 for any.</summary>
    public int Centre { get; set; }

    /// <summary>The skip costs of the stops that are left out now.</summary>
    public double Cost { get; private set; }

    /// <summary>An insertion serves a stop at up to this many times its skip cost, since later stops may share its detour.</summary>
    public double Optimism { get; set; } = 1;

    /// <summary>The stops that were on routes when the state was last kept.</summary>
    public ReadOnlySpan<int> Served => _served.Members;

    /// <summary>The stops that were left out then.</summary>
    public ReadOnlySpan<int> Skipped => _skipped.Members;

    public bool IsOptional(int site) => double.IsFinite(_prices[site]);

    public double PriceOf(int site) => _prices[site];

    public bool IsBetterLeftOut(int site, in Insertion best) =>
        IsOptional(site) && (best.Route < 0 || (areAbsences ? best.BreaksRules : Optimism * _prices[site] < best.Cost));

    /// <summary>A random stop that is served, near the <see cref="Centre"/> if there is one.</summary>
    public int DrawServed(SearchRandom random)
    {
        int[] neighbours = Centre == 0 ? [] : _problem.Neighbours.Of(Centre);
        int near = neighbours.Length == 0 ? 0 : neighbours[random.Next(1 + random.Next(neighbours.Length))];
        return _served.Contains(near) ? near : Served[random.Next(Served.Length)];
    }

    /// <summary>Makes each absence dearer, between two moves.</summary>
    public void RaisePrices(double step)
    {
        foreach (int site in Skipped)
        {
            _prices[site] += step;
        }

        Resum();
    }

    /// <summary>Gives every absence the same price.</summary>
    public void SetPrices(double price) => Array.Fill(_prices, price);

    public bool IsLeftOut(int site) =>
        routes.RouteOf[site] == RouteSet.NoRoute && !routes.Removed.Contains(site) && !routes.Removed.Contains(_partners[site]);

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
        Touch(site);
        Cost += _prices[site];
    }

    /// <summary>Makes a stop that is left out a removed one.</summary>
    public void Offer(int site)
    {
        routes.Removed.Add(site);
        Touch(site);
        Cost -= _prices[site];
    }

    public void Keep()
    {
        foreach (int site in _touched.Members)
        {
            bool isServed = routes.RouteOf[site] != RouteSet.NoRoute;
            _served.Set(site, isServed);
            _skipped.Set(site, !isServed);
            _peakCost = Math.Max(_peakCost, _prices[site]);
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

    private void Touch(int site)
    {
        _touched.Add(site);
        _touched.Add(_partners[site] == 0 ? site : _partners[site]);
    }

    private void Resum()
    {
        Cost = 0;
        foreach (int site in Skipped)
        {
            Cost += _problem.Shipments.IsDelivery(site) ? 0 : _prices[site];
        }

        _keptCost = Cost;
        _peakCost = Cost;
    }
}
