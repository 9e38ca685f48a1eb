using Google.OrTools.LinearSolver;
using WmcEvrp.Exact.Proofs;

namespace WmcEvrp.Exact.Bounds;

/// <summary>The linear program that visits each site once with fractions of known routes. A row may be missed, at a penalty.</summary>
internal sealed class CoverProgram : IDisposable
{
    /// <summary>
    /// Where distances are far apart in size, GLOP can pivot for ever. The limit is far above what a sound solve takes, and the proof goes
    /// on with the prices that it has.
    /// </summary>
    private const string Settings = "use_preprocessing: false max_number_of_iterations: 50000";

    private readonly Solver _solver = NativeSolvers.Create("GLOP");
    private readonly Network _network;

    /// <summary>Row 0 counts the vehicles, and row s the visits to site s.</summary>
    private readonly Constraint[] _rows;
    private readonly List<Variable> _misses = [];
    private readonly HashSet<string> _known = [];
    private readonly Objective _objective;

    public CoverProgram(Network network)
    {
        _network = network;
        double shortestRoad = network.Distance.SelectMany(row => row)
            .Where(distance => distance is > 0 and < double.PositiveInfinity)
            .DefaultIfEmpty(1)
            .Min();
        Unit = Enumerable.Range(1, network.Sites)
            .Select(site => network.ShortestDistance[0][site] + network.ShortestDistance[site][0])
            .Where(trip => trip is > 0 and < double.PositiveInfinity)
            .DefaultIfEmpty(shortestRoad)
            .Max();
        _solver.SetSolverSpecificParametersAsString(Settings);
        _objective = _solver.Objective();
        _rows = [.. Enumerable.Range(0, network.Size).Select(_ => _solver.MakeConstraint(1, 1))];
        foreach (Constraint row in _rows)
        {
            foreach (int sign in (int[])[1, -1])
            {
                _misses.Add(_solver.MakeNumVar(0, double.PositiveInfinity, ""));
                row.SetCoefficient(_misses[^1], sign);
            }
        }
    }

    /// <summary>
    /// The longest round trip to one site, or the shortest road above 0 where all trips are 0. The program counts in these, so that the
    /// instance's units do not matter.
    /// </summary>
    public double Unit { get; }

    /// <summary>Adds a route that is new and shorter than the cover's prices for it, and returns whether it is.</summary>
    public bool AddIfCheaper(int[] stops, Cover cover)
    {
        int[] places = [0, .. stops];
        double distance = places.Zip([.. stops, 0], (from, to) => _network.Distance[from][to]).Sum();
        if (distance >= cover.VehiclePrice + stops.Sum(stop => cover.Prices[stop]) - (1e-6 * Unit)
            || !_known.Add(string.Concat(stops.Select(stop => (char)stop))))
        {
            return false;
        }

        Variable share = _solver.MakeNumVar(0, double.PositiveInfinity, "");
        _objective.SetCoefficient(share, distance / Unit);
        foreach (IGrouping<int, int> visits in places.GroupBy(place => place))
        {
            _rows[visits.Key].SetCoefficient(share, visits.Count());
        }

        return true;
    }

    /// <summary>
    /// Solves with misses priced so that each site's price stays within a reach, in units, of the centre's. Returns
    /// <see langword="null"/> where the solver fails or is interrupted.
    /// </summary>
    public Cover? Solve(int vehicles, SitePrices centre, double reach, CancellationToken cancellationToken)
    {
        _rows[0].SetBounds(vehicles, vehicles);
        for (int row = 0; row < _rows.Length; row++)
        {
            // A route's price moves with those of all its sites.
            (double price, double most) = row == 0 ? (centre.LeastRouteCost, reach * _network.Sites) : (centre.BySite[row], reach);
            _objective.SetCoefficient(_misses[2 * row], most + (price / Unit));
            _objective.SetCoefficient(_misses[(2 * row) + 1], most - (price / Unit));
        }

        return NativeSolvers.Interruptibly(_solver, _solver.Solve, cancellationToken) != Solver.ResultStatus.OPTIMAL ? null : new Cover(
            Distance: _objective.Value() * Unit,
            Prices: [0, .. _rows.Skip(1).Select(row => row.DualValue() * Unit)],
            VehiclePrice: _rows[0].DualValue() * Unit,
            HasMisses: _misses.Any(miss => miss.SolutionValue() > 1e-6));
    }

    public void Dispose() => _solver.Dispose();

    internal sealed record Cover(double Distance, double[] Prices, double VehiclePrice, bool HasMisses);
}
