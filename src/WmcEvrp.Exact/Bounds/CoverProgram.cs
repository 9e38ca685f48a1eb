using Google.OrTools.LinearSolver;
using WmcEvrp.Exact.Proofs;

namespace WmcEvrp.Exact.Bounds;

/// <summary>The linear program that visits each site once with fractions of known routes. A row may be missed, at a penalty.</summary>
internal sealed class CoverProgram : IDisposable
{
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
        Unit = Enumerable.Range(1, network.Sites)
            .Select(site => network.ShortestDistance[0][site] + network.ShortestDistance[site][0])
            .Where(trip => trip is > 0 and < double.PositiveInfinity)
            .DefaultIfEmpty(1)
            .Max();
        _solver.SetSolverSpecificParametersAsString("use_preprocessing: false");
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

    /// <summary>The longest round trip to one site. The program counts in these, so that the instance's units do not matter.</summary>
    public double Unit { get; }

    /// <summary>Adds a route, and returns whether it is new.</summary>
    public bool Add(int[] stops)
    {
        if (!_known.Add(string.Concat(stops.Select(stop => (char)stop))))
        {
            return false;
        }

        Variable share = _solver.MakeNumVar(0, double.PositiveInfinity, "");
        int[] places = [0, .. stops];
        _objective.SetCoefficient(share, places.Zip([.. stops, 0], (from, to) => _network.Distance[from][to]).Sum() / Unit);
        foreach (IGrouping<int, int> visits in places.GroupBy(place => place))
        {
            _rows[visits.Key].SetCoefficient(share, visits.Count());
        }

        return true;
    }

    /// <summary>Solves with a penalty, in units, for each miss. Returns <see langword="null"/> where the solver fails or is interrupted.</summary>
    public Cover? Solve(int vehicles, double penalty, CancellationToken cancellationToken)
    {
        _rows[0].SetBounds(vehicles, vehicles);
        _misses.ForEach(miss => _objective.SetCoefficient(miss, penalty));
        return NativeSolvers.Interruptibly(_solver, _solver.Solve, cancellationToken) != Solver.ResultStatus.OPTIMAL ? null : new Cover(
            Distance: _objective.Value() * Unit,
            Prices: [0, .. _rows.Skip(1).Select(row => row.DualValue() * Unit)],
            VehiclePrice: _rows[0].DualValue() * Unit,
            HasMisses: _misses.Any(miss => miss.SolutionValue() > 1e-6));
    }

    public void Dispose() => _solver.Dispose();

    internal sealed record Cover(double Distance, double[] Prices, double VehiclePrice, bool HasMisses);
}
