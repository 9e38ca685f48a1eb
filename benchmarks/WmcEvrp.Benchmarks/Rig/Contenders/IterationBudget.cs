namespace WmcEvrp.Benchmarks.Rig.Contenders;

/// <summary>Fits a count of iterations to a time limit, for one problem. Each run corrects the count for the next.</summary>
internal sealed class IterationBudget(double seconds)
{
    /// <summary>A run further than this share from the limit is made again.</summary>
    private const double Slack = 0.1;
    private const int MostTries = 3;

    /// <summary>Trial runs grow until one iterates for this share of the time.</summary>
    private const double TrialShare = 0.05;

    private readonly Lock _fitting = new();
    private double _setUpSeconds;
    private int? _iterations;

    /// <summary>Returns the attempt whose time came closest to the limit. Its cost has no say in that.</summary>
    public Attempt Spend(Func<int, Attempt> solve)
    {
        var attempts = new List<Attempt>();
        while (true)
        {
            int iterations;
            lock (_fitting)
            {
                iterations = _iterations ??= FitByTrials(solve);
            }

            Attempt attempt = solve(iterations);
            if (attempt.Plan is null)
            {
                return attempt;
            }

            attempts.Add(attempt);
            lock (_fitting)
            {
                _iterations = Scale(iterations, attempt.Seconds);
            }

            if (Miss(attempt) <= Slack || attempts.Count == MostTries || _setUpSeconds >= seconds)
            {
                return attempts.MinBy(Miss)!;
            }
        }
    }

    private int FitByTrials(Func<int, Attempt> solve)
    {
        _setUpSeconds = solve(1).Seconds;
        for (int iterations = 500; _setUpSeconds < seconds; iterations *= 3)
        {
            Attempt trial = solve(iterations);
            if (trial.Plan is null || trial.Seconds - _setUpSeconds >= TrialShare * seconds || iterations > int.MaxValue / 3)
            {
                return Scale(iterations, trial.Seconds);
            }
        }

        return 1;
    }

    /// <summary>The count that fills the time left after set-up, at the pace of a run that was made.</summary>
    private int Scale(int iterations, double took) =>
        (int)Math.Clamp(iterations * (seconds - _setUpSeconds) / Math.Max(took - _setUpSeconds, TrialShare * seconds), 1, int.MaxValue);

    private double Miss(Attempt attempt) => Math.Abs(attempt.Seconds - seconds) / seconds;
}
