namespace WmcEvrp.Search;

/// <summary>Adapts the rules' prices through one task, in steps that suit its length.</summary>
internal sealed class PenaltyManager
{
    private readonly SearchState _state;
    private readonly double _stepSize;

    public PenaltyManager(SearchState state, in Cooling cooling)
    {
        _state = state;
        double period = cooling.Length / PenaltyParameters.StepsPerRound;
        Period = (int)Math.Clamp(period, PenaltyParameters.ShortestPeriod, PenaltyParameters.LongestPeriod);
        double stepSize = Math.Max(PenaltyParameters.LeastStep, PenaltyParameters.TravelPerRound * Period / cooling.Length);
        _stepSize = stepSize * Math.Min(1, PenaltyParameters.FullStepSites / state.Problem.Size);
        foreach (PricedRule rule in state.Rules.All)
        {
            rule.BeginRound(cooling.CostScale);
        }
    }

    /// <summary>The iterations between two steps.</summary>
    public int Period { get; }

    /// <summary>Takes one step on each price.</summary>
    public void Adapt(double progress, bool isUrgent)
    {
        var step = new PriceStep(_stepSize, progress, isUrgent);
        foreach (PricedRule rule in _state.Rules.All)
        {
            rule.AdaptPrice(step);
        }

        _state.Reprice();
    }
}
