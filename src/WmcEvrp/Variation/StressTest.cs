namespace WmcEvrp;

/// <summary>Plays a plan on days on which each drive's duration, and each leg's energy, has a random factor of its own.</summary>
public static class StressTest
{
    /// <summary>Counts the days that strand a vehicle, and finds what fails most. The same seed gives the same result.</summary>
    /// <exception cref="InputException">The instance or an option is not valid, or the plan breaks a rule.</exception>
    /// <exception cref="OperationCanceledException">It was cancelled.</exception>
    public static StressResult Run(
        Instance instance, Plan plan, StressOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(instance);
        ArgumentNullException.ThrowIfNull(plan);
        options ??= new StressOptions();
        options.Validate();
        plan = DrivablePlan.Of(instance, plan);
        VariedDays days = new VariedDays(instance, plan, options.Spread, options.Seed).Play(options.Days, int.MaxValue, cancellationToken);
        return new WeakPointList(instance, plan, days).ToResult(options);
    }
}
