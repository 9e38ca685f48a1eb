namespace WmcEvrp.Exact.Bounds;

/// <summary>Bounds the vehicles' distance by column generation. Routes and prices found for one fleet size serve the others too.</summary>
internal sealed class DistanceBound(RouteRules rules) : IDisposable
{
    private const int Neighbours = 10;
    private const int RoutesPerRound = 40;
    private const double FirstPenalty = 2;
    private const double LastPenalty = 2000;

    /// <summary>A thorough search comes at least this often, so that a short time limit still gets a bound.</summary>
    private const int RoundsPerBound = 12;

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
        double penalty = FirstPenalty;
        for (int round = 1; _program.Solve(vehicles, penalty, cancellationToken) is { } cover; round++)
        {
            if (round % RoundsPerBound != 0 && _search.Run(cover.Prices, isThorough: false, cancellationToken) && AddRoutes(_program, cover))
            {
                continue;
            }

            if (Appraise(cover.Prices, cancellationToken) is not { } prices)
            {
                yield break;
            }

            bool isSolved = !AddRoutes(_program, cover) || prices.LeastDistance(vehicles) >= cover.Distance * (1 - 1e-4);
            yield return prices;
            if (isSolved && (!cover.HasMisses || (penalty *= 10) > LastPenalty))
            {
                yield break;
            }
        }
    }

    /// <summary>The cheapest starts of routes at the fleet size's best prices, or <see langword="null"/> where they do not fit in memory.</summary>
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

        _found.Add(new SitePrices(bySite, _search.Routes().Select(route => route.Cost).DefaultIfEmpty(double.PositiveInfinity).Min()));
        return _found[^1];
    }

    private bool AddRoutes(CoverProgram program, CoverProgram.Cover cover) => _search.Routes()
        .Where(route => route.Cost < cover.VehiclePrice - (1e-6 * program.Unit))
        .OrderBy(route => route.Cost)
        .Take(RoutesPerRound)
        .Aggregate(false, (isAnyNew, route) => program.Add(_search.StopsOf(route.Label)) | isAnyNew);
}
