using WmcEvrp.Compact;

namespace WmcEvrp.Search;

/// <summary>
/// Sets the length and heat of each round. Short rounds give a good plan early, and a few long ones use the rest of the budget.
/// </summary>
internal sealed class RoundPlanner(Problem problem, Budget budget, double costScale)
{
    private const double Growth = 4;
    private const double FirstRound = 3000;
    private const double LongestPerSiteSquared = 200;
    private const double LongestShareAmongRivals = 0.2;
    private const double FinalRoundShare = 0.1;
    private const double FinalRoundProgress = 0.35;

    private double _speed;

    /// <summary>Notes how fast a thread went in the last round.</summary>
    public void Measure(long iterations, TimeSpan time) =>
        _speed = time > TimeSpan.Zero && iterations > 0 ? iterations / time.TotalSeconds : _speed;

    /// <summary>A round for a fleet whose longest so far is given, on threads that share its routes if there are several.</summary>
    public Cooling Next(double longestRound, bool hasAlternatives, long done, int sharingThreads)
    {
        double sites = problem.Size, length = Math.Max(Growth * longestRound, Math.Min(20 * sites, FirstRound));
        if (budget.IsTimed && _speed == 0)
        {
            return CoolingOf(length, 0, sharingThreads);
        }

        // On a small instance several rounds find more than one very long one.
        (double total, double left) = budget.Outlook(done, _speed);
        left -= hasAlternatives && !budget.IsOpenEnded ? FinalRoundShare * total : 0;
        double longest = Math.Min(LongestPerSiteSquared * sites * sites, hasAlternatives ? LongestShareAmongRivals * total : total);
        length = Math.Max(length, hasAlternatives ? Math.Min(20 * sites, total / 100) : 0);
        if (length > (hasAlternatives ? longest / 2 : Math.Min(longest, total / 40)) || length > left / 2)
        {
            length = left / Math.Max(1, Math.Round(left / longest));
        }

        return CoolingOf(Math.Max(1, length), budget.Outlook(done, _speed).Left, sharingThreads);
    }

    /// <summary>Whether it is time to stop trying other fleets.</summary>
    public bool IsFinalRound(long done) =>
        !budget.IsOpenEnded && budget.Outlook(done, _speed) is var (total, left) && left < 1.3 * FinalRoundShare * total;

    /// <summary>A last round that warms the best plan up too little to lose its shape.</summary>
    public Cooling FinalRound(long done)
    {
        double left = budget.Outlook(done, _speed).Left;
        Cooling cooling = CoolingOf(Math.Max(1, left), left, 1);
        return cooling with { ProgressFrom = Math.Max(cooling.ProgressFrom, FinalRoundProgress) };
    }

    /// <summary>One round for all that is left.</summary>
    public Cooling Whole(long done)
    {
        double left = budget.IsTimed ? 1e9 : budget.Outlook(done, 0).Left;
        return CoolingOf(Math.Max(1, left), left, 1) with { ProgressFrom = 0 };
    }

    private Cooling CoolingOf(double length, double left, int sharingThreads)
    {
        double now = budget.TimeSpent(budget.Elapsed), share = length < left ? length / left : 1;

        // Rounds that end by the clock keep the threads in step and the last round on time.
        bool byClock = budget.IsTimed && left > 0 && (share == 1 || length > _speed / 100);

        // Heat that a round has no time to work off would only undo what is there.
        double forFullHeat = problem.Size * Math.Min(200, problem.Size / 10.0);
        return new Cooling
        {
            Length = length,
            Iterations = byClock ? long.MaxValue : (long)Math.Ceiling(length),
            TimeFrom = now,
            TimeTo = byClock ? double.Lerp(now, 1, share) : 1,
            ProgressFrom = Math.Clamp(Math.Log10(forFullHeat / (length * sharingThreads)) / 4, 0, 0.8),
            ProgressTo = 1,
            CostScale = costScale,
        };
    }
}
