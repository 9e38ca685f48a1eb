using WmcEvrp.Compact;
using static WmcEvrp.Search.EnumerationParameters;

namespace WmcEvrp.Search;

/// <summary>Gives <see cref="RouteEnumeration"/> turns between the rounds of a very small instance, each for a band of costs.</summary>
internal sealed class EnumerationSchedule(Problem problem, RuleSet rules, double costScale)
{
    private SubsetBounds? _bounds;
    private double _floor;
    private long _effort;
    private int _passes;

    /// <summary>The next band, if one is due after so many iterations in all.</summary>
    public CostBand? Next(long iterations, double costToBeat)
    {
        long inRounds = iterations - _effort;
        double share = _passes == 0 ? HeadStart + (FirstPassShare * inRounds) : inRounds / Math.Pow(LaterPassShrinkage, _passes);
        bool isListable = problem is { IsHomogeneous: true, RiskPolicy: null };
        if (!isListable || problem.Size - 1 > MostSites || inRounds < FirstTurn || _effort > share)
        {
            return null;
        }

        _bounds ??= new SubsetBounds(problem, rules);
        double least = _bounds.Routes(_bounds.All);
        double ceiling = Math.Min(least + Math.Max(costScale, Widening * (_floor - least)), CostMargin.Below(costToBeat));
        return new CostBand(_bounds, _floor, ceiling, costToBeat, HeadStart + (BandShare * inRounds));
    }

    public void Record(CostBand band, long iterations, double costToBeat)
    {
        _effort += Math.Max(LeastBandIterations, iterations);
        _floor = iterations < band.Iterations ? band.Ceiling : _floor;
        if (_floor >= CostMargin.Below(costToBeat))
        {
            _floor = 0;
            _passes++;
        }
    }
}

/// <summary>The costs, chargers' fixed ones included, whose routes one turn offers, and the most iterations that it may take.</summary>
internal sealed record CostBand(SubsetBounds Bounds, double Floor, double Ceiling, double CostToBeat, long Iterations);
