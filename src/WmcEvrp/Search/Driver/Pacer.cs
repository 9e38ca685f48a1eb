using WmcEvrp.Compact;

namespace WmcEvrp.Search;

/// <summary>Sets the length and heat of each round. Short rounds give a good plan early, and a few long ones use the rest of the budget.</summary>
internal sealed class Pacer(Problem problem, Budget budget, double costScale)
{
    private const double Growth = 4;
    private const double FirstRound = 3000;

    private double _speed;
    private int _round;

    /// <summary>Notes how fast a thread went in the last round.</summary>
    public void Measure(long iterations, TimeSpan time) => _speed = time > TimeSpan.Zero && iterations > 0 ? iterations / time.TotalSeconds : _speed;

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
        double longest = Math.Min(Tune.MaxRound * sites * sites, hasRivals ? Tune.Share * total : total);
        length = Math.Max(length, hasRivals ? Math.Min(20 * sites, total / 100) : 0);
        if (length > (hasRivals ? longest / 2 : Math.Min(longest, total / 40)) || length > left / 2)
        {
            length = left / Math.Max(1, Math.Round(left / longest));
        }

        return PaceOf(Math.Max(1, length), left, sharingThreads);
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
        double ease = Math.Log10(Tune.Cool * Math.Min(1, problem.Size / 2000.0) * problem.Size / (length * sharingThreads));
        return new Pace
        {
            Round = _round++,
            Length = length,
            Iterations = byClock ? long.MaxValue : (long)Math.Ceiling(length),
            TimeFrom = now,
            TimeTo = byClock ? double.Lerp(now, 1, share) : 1,
            ProgressFrom = Math.Clamp(Tune.Get("EASE", 0.25) * ease, 0, 0.8),
            ProgressTo = 1,
            CostScale = costScale,
        };
    }
}
