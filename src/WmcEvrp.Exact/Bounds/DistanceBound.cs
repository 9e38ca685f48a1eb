using WmcEvrp.Exact.Proofs;

namespace WmcEvrp.Exact.Bounds;

/// <summary>Bounds the vehicles' distance by column generation. Routes and prices found for one fleet size serve the others too.</summary>
internal sealed class DistanceBound(RouteRules rules) : IDisposable
{
    private const int Neighbours = 10;
    private const int RoutesPerRound = 40;

    /// <summary>How far the linear program's prices may be from the best so far. The reach grows whenever it holds them back.</summary>
    private const double FirstReach = 0.01, LastReach = 2000;

    /// <summary>A thorough search comes at least this often, so that a short time limit still gets a bound.</summary>
    private const int RoundsPerBound = 12;

    /// <summary>A bound within this share of the linear program's value is as good as it gets.</summary>
    private const double Closeness = 1e-4;

    private readonly List<SitePrices> _found = [];
    private PathSearch _search = new(rules, Neighbours);
    private CoverProgram? _program;

    public RouteRules Rules => rules;

    /// <summary>The prices that give this fleet size its best bound so far.</summary>
    public SitePrices? BestPrices(int vehicles) => _found.MaxBy(prices => prices.LeastDistance(vehicles));

    /// <summary>Improves the prices for a fleet size, pausing after each bound, until the linear program is solved.</summary>
    public IEnumerable<SitePrices> Improve(int vehicles, CancellationToken cancellationToken)
    {
        _program ??= new CoverProgram(rules.Network);
        if (_found.Count == 0 && Appraise(Guess(), cancellationToken) is { } first)
        {
            yield return first;
        }

        SitePrices? centre = BestPrices(vehicles);
        double reach = FirstReach;
        for (int round = 1; centre is { HasRoutes: true }; round++)
        {
            if (_program.Solve(vehicles, centre, reach, cancellationToken) is not { } cover)
            {
                yield break;
            }

            // The program's prices swing from round to round, so a search halfway to the best ones finds more useful routes.
            double[] halfway = [.. centre.BySite.Zip(cover.Prices, (steady, swinging) => (steady + swinging) / 2)];
            bool hasNewRoutes = SearchQuickly(halfway, cover) || SearchQuickly(cover.Prices, cover);
            if (hasNewRoutes && !IsClose(cover) && round % RoundsPerBound != 0)
            {
                continue;
            }

            if (Appraise(hasNewRoutes ? centre.BySite : cover.Prices, cancellationToken) is not { } prices)
            {
                yield break;
            }

            hasNewRoutes |= AddRoutes(_program, cover);
            centre = BestPrices(vehicles)!;
            bool isSolved = !hasNewRoutes || IsClose(cover);
            yield return prices;
            if (isSolved && (!cover.HasMisses || (reach *= 4) > LastReach))
            {
                yield break;
            }
        }

        bool IsClose(CoverProgram.Cover cover) => centre.LeastDistance(vehicles) >= cover.Distance * (1 - Closeness);

        bool SearchQuickly(double[] bySite, CoverProgram.Cover cover)
        {
            if (!_search.Run(bySite, isThorough: false, cancellationToken) || LastRun(bySite) is not { HasRoutes: true } estimate)
            {
                return false;
            }

            centre = estimate.LeastDistance(vehicles) > centre.LeastDistance(vehicles) ? estimate : centre;
            return AddRoutes(_program, cover);
        }
    }

    /// <summary>
    /// The cheapest starts of routes at the fleet size's best prices, or <see langword="null"/> where they do not fit in memory.
    /// </summary>
    public RouteStarts? Starts(int vehicles, CancellationToken cancellationToken) =>
        Appraise(BestPrices(vehicles)?.BySite ?? new double[rules.Network.Size], cancellationToken) is { } prices
            ? new RouteStarts(rules.Network, _search, prices)
            : null;

    public void Dispose() => _program?.Dispose();

    private SitePrices? Appraise(double[] bySite, CancellationToken cancellationToken)
    {
        while (!_search.Run(bySite, isThorough: true, cancellationToken))
        {
            if (_search.Neighbourhoods.Size == 0)
            {
                return null;
            }

            _search = new PathSearch(rules, _search.Neighbourhoods.Size / 2);
        }

        _found.Add(LastRun(bySite));
        return _found[^1];
    }

    /// <summary>The prices with the least cost that the last search met. They give a true bound only if it was thorough.</summary>
    private SitePrices LastRun(double[] bySite) =>
        new(bySite, _search.Routes().Select(route => route.Cost).DefaultIfEmpty(double.PositiveInfinity).Min());

    /// <summary>Prices to start from: a site's shortest legs, and its demand's share of a trip there and back.</summary>
    private double[] Guess()
    {
        Network network = rules.Network;
        IEnumerable<int> places = Enumerable.Range(0, network.Size);
        return [0, .. places.Skip(1).Select(site =>
        {
            double legs = places.Where(other => other != site).Min(other => network.Distance[other][site] + network.Distance[site][other]);
            double trip = network.ShortestDistance[0][site] + network.ShortestDistance[site][0];
            double price = (legs / 2) + (trip * network.Demand[site] / network.Capacity);
            return double.IsFinite(price) ? Math.Min(price, trip) : 0;
        })];
    }

    /// <summary>Adds the last search's cheapest routes that would improve the cover, and returns whether there were any.</summary>
    private bool AddRoutes(CoverProgram program, CoverProgram.Cover cover) => _search.Routes()
        .OrderBy(route => route.Cost)
        .Take(RoutesPerRound)
        .Aggregate(false, (isAnyNew, route) => program.AddIfCheaper(_search.StopsOf(route.Label), cover) | isAnyNew);
}
