namespace WmcEvrp.Benchmarks.Reliability;

/// <summary>Looks for the cheapest safe plan that one reserve on every battery and one margin on every meeting give.</summary>
internal sealed class EvenPadding(Instance instance, int seed, TimeSpan screenTime)
{
    /// <summary>A plan is safe where at most this share of days strand: 1%, and room for sampling error.</summary>
    public const double SafeShare = 0.013;

    /// <summary>A reserve's margins are tried upwards until this many are safe, since larger ones only cost more.</summary>
    private const int SafeMarginsTried = 2;

    /// <summary>In percent of the battery.</summary>
    private static readonly int[] Reserves = [0, 4, 8, 12, 16, 20, 25, 30, 36];

    /// <summary>In percent of the punctual plan's mean route duration.</summary>
    private static readonly int[] Margins = [0, 2, 4, 7, 10, 14, 20, 28];

    private double _routeDuration;

    /// <summary>The share of 10,000 days that strand. No solve with this seed has seen those days.</summary>
    public static double StrandedShare(Instance instance, Plan plan, int seed) =>
        StressTest.Run(instance, plan, new StressOptions { Seed = ~seed }).StrandedShare;

    /// <summary>Screens the grid, solves its best cells again, and gives the cheapest safe plan of all those solves.</summary>
    public PaddedPlan? Best(int finalists, TimeSpan timeLimit)
    {
        Plan punctual = Solve(instance, screenTime);
        _routeDuration = punctual.Schedule?.Routes.Average(route => (double?)route.Duration) ?? 0;
        PaddedPlan[] screened = [.. Reserves.SelectMany(Screen).OrderBy(plan => plan.Cost)];
        IEnumerable<PaddedPlan?> finals = screened.Take(finalists).Select(plan => SafePlan(plan.Reserve, plan.Margin, timeLimit));
        return screened.Concat(finals).MinBy(plan => plan?.Cost);
    }

    private IEnumerable<PaddedPlan> Screen(int reserve)
    {
        int[] margins = instance.Chargers.Count > 0 ? Margins : [0];
        if (SafePlan(reserve, margins[^1], screenTime) is not { } widest)
        {
            return [];
        }

        IEnumerable<PaddedPlan?> narrower = margins[..^1].Select(margin => SafePlan(reserve, margin, screenTime));
        return [.. narrower.OfType<PaddedPlan>().Take(SafeMarginsTried), widest];
    }

    private PaddedPlan? SafePlan(int reserve, int margin, TimeSpan limit)
    {
        Instance padded = instance with
        {
            Vehicles = [.. instance.Vehicles.Select(type => type with { Reserve = ReserveOf(type) })],
            Chargers = [.. instance.Chargers.Select(type => type with { Margin = Math.Max(type.Margin, _routeDuration * margin / 100) })],
        };
        Plan plan = Solve(padded, limit);
        return plan.IsFeasible && StrandedShare(padded, plan, seed) is <= SafeShare and var share
            ? new PaddedPlan(reserve, margin, plan.Cost!.Value, share)
            : null;

        // A reserve above the charge at the start is not valid.
        double ReserveOf(VehicleType type) =>
            Math.Clamp((type.Battery ?? 0) * reserve / 100, type.Reserve, Math.Max(type.Reserve, type.InitialCharge ?? type.Battery ?? 0));
    }

    private Plan Solve(Instance solved, TimeSpan limit) => LnsSolver.Default.Solve(solved, new() { TimeLimit = limit, Seed = seed }).Plan;
}

/// <summary>A safe plan of one cell of the grid, whose reserve and margin are in percent.</summary>
internal sealed record PaddedPlan(int Reserve, int Margin, double Cost, double StrandedShare);
