using WmcEvrp.Compact;

namespace WmcEvrp.Search;

/// <summary>Gives <see cref="RouteEnumeration"/> turns between the rounds of a very small instance, each for the next band of costs.</summary>
internal sealed class EnumerationSchedule(Problem problem, double costScale)
{
    // Most small instances are solved before this many iterations, and never pay for the bounds.
    private const int FirstTurn = 1500;
    private const int HeadStart = 25_000;
    private const double Widening = 1.3;

    private SubsetBounds? _bounds;
    private double _floor;
    private long _effort;
    private int _passes;

    /// <summary>The next listing, if one is due after so many iterations in all.</summary>
    public CostBand? Next(long iterations, double costToBeat)
    {
        // A later pass only gives the planner more luck, so it gets a far smaller share.
        long inRounds = iterations - _effort;
        long share = _passes == 0 ? HeadStart + (2 * inRounds) : inRounds >> (2 * _passes);
        if (problem.Size - 1 > SubsetBounds.MostSites || problem.MaxChargers == 0 || inRounds < FirstTurn || _effort > share)
        {
            return null;
        }

        _bounds ??= new SubsetBounds(problem);
        double least = _bounds.Routes(_bounds.All) + problem.Charger.FixedCost;
        double ceiling = Math.Min(least + Math.Max(costScale, Widening * (_floor - least)), CostMargin.Below(costToBeat));
        return new CostBand(_bounds, _floor, ceiling, HeadStart + (8 * inRounds));
    }

    public void Record(CostBand band, long iterations, double costToBeat)
    {
        _effort += Math.Max(100, iterations);
        _floor = iterations < band.Iterations ? band.Ceiling : _floor;
        if (_floor >= costToBeat * (1 - 1e-9))
        {
            (_floor, _passes) = (0, Math.Min(20, _passes + 1));
        }
    }
}

/// <summary>The costs, chargers included, whose routes one listing offers, and the most iterations that it may take.</summary>
internal sealed record CostBand(SubsetBounds Bounds, double Floor, double Ceiling, long Iterations);
