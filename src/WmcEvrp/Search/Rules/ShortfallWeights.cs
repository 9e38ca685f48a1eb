using WmcEvrp.Charging;
using WmcEvrp.Compact;

namespace WmcEvrp.Search;

/// <summary>
/// Makes a route's shortfall dearer for as long as it lasts (the breakout method, Morris 1993). With one price for all, the last shortfall
/// stays on the route where it is smallest. A rising weight moves it from route to route, until it reaches one that can get rid of it.
/// </summary>
internal sealed class ShortfallWeights(TourSet tours)
{
    // For each route, what its weight has above 1.
    private readonly double[] _extra = new double[tours.Routes.Problem.RouteSlots];
    private readonly IndexSet _weighted = new(tours.Routes.Problem.RouteSlots);

    /// <summary>Energy added to each short route's shortfall, so that a near miss is no place to rest.</summary>
    public double Surcharge { get; set; }

    /// <summary>The weighted shortfall of all routes.</summary>
    public double Total
    {
        get
        {
            double total = tours.Shortfall + (Surcharge * tours.ShortRoutes.Count);
            foreach (int route in _weighted.Count < tours.ShortRoutes.Count ? _weighted.Members : tours.ShortRoutes.Members)
            {
                total += _extra[route] * Unweighted(route);
            }

            return total;
        }
    }

    public double Of(int route) => (1 + _extra[route]) * Unweighted(route);

    /// <summary>Raises the weights of the routes that are short, and lowers the others.</summary>
    public void Adapt()
    {
        if (tours.ShortRoutes.Count > Parameters.MostRoutes)
        {
            Reset();
            return;
        }

        foreach (int route in tours.ShortRoutes.Members)
        {
            _weighted.Add(route);
            _extra[route] = Math.Min(Parameters.HighestExtra, _extra[route] + (Parameters.Rise * (1 + _extra[route])));
        }

        for (int index = _weighted.Count - 1; index >= 0; index--)
        {
            int route = _weighted.Members[index];
            _extra[route] *= tours.ShortRoutes.Contains(route) ? 1 : 1 - Parameters.Decay;
            if (_extra[route] < Parameters.Rise)
            {
                _extra[route] = 0;
                _weighted.Remove(route);
            }
        }
    }

    /// <summary>Gives every route the weight 1.</summary>
    public void Reset()
    {
        foreach (int route in _weighted.Members)
        {
            _extra[route] = 0;
        }

        _weighted.Clear();
    }

    private double Unweighted(int route) => tours.ShortfallOf(route) is > 0 and double shortfall ? shortfall + Surcharge : 0;

    private static class Parameters
    {
        /// <summary>The share by which each step raises a short route's weight.</summary>
        public const double Rise = 0.01;

        /// <summary>The share of its extra weight that any other route loses in each step.</summary>
        public const double Decay = 0.005;

        /// <summary>The most extra weight. More would trade a small shortfall on one route for a hopeless one on another.</summary>
        public const double HighestExtra = 20;

        /// <summary>With more short routes than this, the common price does the work, and all weights are 1.</summary>
        public const int MostRoutes = 64;
    }
}
