using WmcEvrp.Compact;

namespace WmcEvrp.Search;

/// <summary>
/// Sets the length and heat of each round. Short rounds give a good plan early, and a few long ones use the rest of the budget.
/// </summary>
internal sealed class Pacer(Problem problem, Budget budget, double costScale)
{
    private const double Growth = 4;
    private const double FirstRound = 3000;
    private const double LongestPerSiteSquared = 200;
    private const double LongestShareAmongRivals = 0.2;
    private const double FinaleShare = 0.1;
    private const double FinaleProgress = 0.35;

    private double _speed;

    /// <summary>Notes how fast a thread went in the last round.</summary>
    public void Measure(long iterations, TimeSpan time) =>
        _speed = time > TimeSpan.Zero && iterations > 0 ? iterations / time.TotalSeconds : _speed;

    /// <summary>A round for a fleet whose longest so far is given, on threads that share its routes if there are several.</summary>
    public Pace Next(double longestRound, bool hasRivals, long done, int sharingThreads)
    {
        double sites = problem.Size, length = Math.Max(Growth * longestRound, Math.Min(20 * sites, FirstRound));
        if (budget.IsTimed && _speed == 0)
        {
            return PaceOf(length, 0, sharingThreads);
        }

        // On a small instance several rounds find more than one very long one.
        (double total, double left) = budget.Outlook(done, _speed);
        left -= hasRivals && !budget.IsOpenEnded ? FinaleShare * total : 0;
        double longest = Math.Min(LongestPerSiteSquared * sites * sites, hasRivals ? LongestShareAmongRivals * total : total);
        length = Math.Max(length, hasRivals ? Math.Min(20 * sites, total / 100) : 0);
        if (length > (hasRivals ? longest / 2 : Math.Min(longest, total / 40)) || length > left / 2)
        {
            length = left / Math.Max(1, Math.Round(left / longest));
        }

        return PaceOf(Math.Max(1, length), budget.Outlook(done, _speed).Left, sharingThreads);
    }

    /// <summary>Whether it is time to stop trying other fleets.</summary>
    public bool IsFinale(long done) =>
        !budget.IsOpenEnded && budget.Outlook(done, _speed) is var (total, left) && left < 1.3 * FinaleShare * total;

    /// <summary>A last round that warms the best plan up too little to lose its shape.</summary>
    public Pace Finale(long done)
    {
        double left = budget.Outlook(done, _speed).Left;
        Pace pace = PaceOf(Math.Max(1, left), left, 1);
        return pace with { ProgressFrom = Math.Max(pace.ProgressFrom, FinaleProgress) };
    }

    /// <summary>One round for all that is left.</summary>
    public Pace Whole(long done)
    {
        double left = budget.IsTimed ? 1e9 : budget.Outlook(done, 0).Left;
        return PaceOf(Math.Max(1, left), left, 1) with { ProgressFrom = 0 };
    }

    private Pace PaceOf(double length, double left, int sharingThreads)
    {
        double now = budget.TimeSpent(budget.Elapsed), share = length < left ? length / left : 1;

        // Rounds that end by the clock keep the threads in step and the last round on time.
        bool byClock = budget.IsTimed && left > 0 && (share == 1 || length > _speed / 100);

        // Heat that a round has no time to work off would only undo what is there.
        double forFullHeat = problem.Size * Math.Min(200, problem.Size / 10.0);
        return new Pace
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
