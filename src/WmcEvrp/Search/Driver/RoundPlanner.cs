using WmcEvrp.Compact;
using static WmcEvrp.Search.RoundParameters;

namespace WmcEvrp.Search;

/// <summary>
/// Sets the length and temperature of each round. Short rounds give a good plan early, and a few long ones use the rest of the budget.
/// </summary>
internal sealed class RoundPlanner(Problem problem, Budget budget)
{
    private readonly double _sites = problem.Size;

    // Iterations a second.
    private double _speed;

    /// <summary>The cost of a typical leg, which temperatures are measured in.</summary>
    public required double CostScale { get; set; }

    /// <summary>Notes how fast a thread went in the last round.</summary>
    public void Measure(long iterations, TimeSpan time) =>
        _speed = time > TimeSpan.Zero && iterations > 0 ? iterations / time.TotalSeconds : _speed;

    /// <summary>A round for a fleet whose longest so far is given, on threads that share its routes if there are several.</summary>
    public Cooling Next(double longestSoFar, bool fleetsCompete, long done, int sharingThreads)
    {
        double shortRound = ShortRoundPerSite * _sites;
        double length = Math.Max(Growth * longestSoFar, Math.Min(shortRound, LongestFirstRound));
        if (budget.IsTimed && _speed == 0)
        {
            return CoolingOf(length, 0, sharingThreads);
        }

        (double total, double left) = budget.Outlook(done, _speed);
        double longest = Math.Min(LongestPerSiteSquared * _sites * _sites, total);
        double lastGrowing = Math.Min(longest, LastGrowingShare * total);
        double available = left;
        if (fleetsCompete)
        {
            length = Math.Max(length, Math.Min(shortRound, ShortestShareAmongFleets * total));
            longest = Math.Min(longest, LongestShareAmongFleets * total);
            lastGrowing = longest / 2;
            available -= budget.IsOpenEnded ? 0 : FinalRoundShare * total;
        }

        // Rounds of equal length use up what is available.
        if (length > lastGrowing || length > available / 2)
        {
            length = available / Math.Max(1, Math.Round(available / longest));
        }

        return CoolingOf(Math.Max(1, length), left, sharingThreads);
    }

    /// <summary>Whether it is time to stop trying other fleets.</summary>
    public bool IsFinalRound(long done)
    {
        (double total, double left) = budget.Outlook(done, _speed);
        return !budget.IsOpenEnded && left < FinalRoundSlack * FinalRoundShare * total;
    }

    /// <summary>Whether a fleet's best state deserves a cool round before its next hot one. The escorts take long to settle.</summary>
    public bool IsWorthResuming(FleetTrial trial) =>
        trial is { IsImproving: true, Fleet.PrepaidChargers: > 0 } && trial.LongestRound > ResumedAfterPerSite * _sites;

    /// <summary>A round of at most the given length that warms a state up too little to lose its shape.</summary>
    public Cooling Resumed(double length, long done)
    {
        double left = budget.Outlook(done, _speed).Left;
        Cooling cooling = CoolingOf(Math.Max(1, budget.IsOpenEnded ? length : Math.Min(length, left)), left, 1);
        return cooling with { ProgressFrom = Math.Max(cooling.ProgressFrom, ResumedProgress) };
    }

    /// <summary>A task that takes a share of what is left.</summary>
    public Cooling Share(double share, long done)
    {
        double left = budget.Outlook(done, _speed).Left;
        return CoolingOf(Math.Max(1, share * left), left, 1);
    }

    /// <summary>One round for all that is left.</summary>
    public Cooling Whole(long done)
    {
        double left = budget.IsTimed ? EndlessRound : budget.Outlook(done, 0).Left;
        return CoolingOf(Math.Max(1, left), left, 1) with { ProgressFrom = 0 };
    }

    private Cooling CoolingOf(double length, double left, int sharingThreads)
    {
        double now = budget.TimeSpent(budget.Elapsed);
        double share = length < left ? length / left : 1;

        // Rounds that end by the clock keep the threads in step and the last round on time.
        bool byClock = budget.IsTimed && left > 0 && (share == 1 || length > ShortestTimedSeconds * _speed);
        double fullHeatLength = _sites * Math.Min(FullHeatPerSite, FullHeatPerSiteSquared * _sites);
        return new Cooling
        {
            Length = length,
            Iterations = byClock ? long.MaxValue : (long)Math.Ceiling(length),
            TimeFrom = now,
            TimeTo = byClock ? double.Lerp(now, 1, share) : 1,
            ProgressFrom = Math.Clamp(ProgressPerDecade * Math.Log10(fullHeatLength / (length * sharingThreads)), 0, LatestStart),
            ProgressTo = 1,
            CostScale = CostScale,
        };
    }
}
