namespace WmcEvrp.Search;

/// <summary>The tuned numbers that all rules' prices share. Each rule's own are in its file.</summary>
internal static class PenaltyParameters
{
    /// <summary>The lowest price, as a multiple of a rule's unit.</summary>
    public const double LowestPrice = 0.02;

    /// <summary>The highest price, as a multiple of a rule's unit, before fixed costs raise it.</summary>
    public const double HighestPrice = 1e5;

    /// <summary>Fixed costs are measured against a route of this many typical legs.</summary>
    public const double LegsOfShortRoute = 10;

    /// <summary>How many times a price is added again for violation beyond <see cref="Penalty.MildViolation"/>.</summary>
    public const float Steepness = 8;

    /// <summary>Repairing a violation is expected to cost this many times its price.</summary>
    public const double RepairFactor = 2;

    /// <summary>The share of the time for which no route should break a rule, unless the rule says otherwise.</summary>
    public const double KeptShare = 0.7;

    /// <summary>The number of times that prices adapt in a round, where the next two limits allow it.</summary>
    public const double StepsPerRound = 500;

    /// <summary>The fewest iterations between two steps.</summary>
    public const double ShortestPeriod = 2;

    /// <summary>The most iterations between two steps.</summary>
    public const double LongestPeriod = 64;

    /// <summary>The least share by which a step changes a price.</summary>
    public const double LeastStep = 0.04;

    /// <summary>The steps of a round add up to at least this, so that prices can travel far within a short one.</summary>
    public const double TravelPerRound = 100;

    /// <summary>Above this many sites the steps shrink in proportion, so that prices do not outrun the repairs.</summary>
    public const double FullStepSites = 400;
}
