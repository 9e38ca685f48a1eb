namespace WmcEvrp.Compact;

/// <summary>
/// How a search allows for a day that varies. Each leg and meeting gets the slack for a few standard deviations, so that planners propose
/// sound escorts, and the whole plan's chance of stranding must fit a budget.
/// </summary>
/// <param name="Spread">The standard deviation of the logarithm of each drive's factor.</param>
/// <param name="Deviations">The standard deviations that each leg and meeting allows for.</param>
/// <param name="Budget">The highest estimated chance that a plan strands.</param>
internal sealed record RiskPolicy(double Spread, double Deviations, double Budget)
{
    /// <summary>The slack, as a share of the root of the sum of squares of the drives that matter.</summary>
    public double Slack { get; } = Spread * Deviations;

    /// <summary>The share of a charger's rate that a route counts on.</summary>
    public double GainShare { get; } = Math.Exp(-RiskParameters.GainWeight * Spread * Deviations);

    /// <summary>
    /// The part of a usable battery that is held back. A run of legs needs slack in proportion to the root of the sum of their squares.
    /// That root lies below its tangent, whose constant term is this and whose slope is in <see cref="PaddedUse"/>. With stations, legs are
    /// not padded, so this is all the slack.
    /// </summary>
    public double HeldBack(double battery, bool hasStations)
    {
        double root = hasStations ? RiskParameters.RootShareWithStations : RiskParameters.TypicalRootShare / 2;
        return battery * Math.Min(RiskParameters.MostHeldBack, Slack * root);
    }

    /// <summary>A leg's use with its slack, which grows with its square.</summary>
    public double PaddedUse(double use, double battery) =>
        use * (1 + (Slack * Math.Min(1, use / ((2 * RiskParameters.TypicalRootShare * battery) + double.Epsilon))));
}

/// <summary>The tuned numbers of planning for a day that varies.</summary>
internal static class RiskParameters
{
    /// <summary>On a run of legs that empties a battery, the root of the sum of their squares is about this share of it.</summary>
    public const double TypicalRootShare = 0.45;

    /// <summary>The same on a route with stations. A vehicle takes its planned amount at each, so the legs before it still count.</summary>
    public const double RootShareWithStations = 0.8;

    /// <summary>An escort's gain gets this share of the slack that it would need alone, since other legs share that.</summary>
    public const double GainWeight = 0.2;

    /// <summary>No more than this share of a battery is held back.</summary>
    public const double MostHeldBack = 0.8;

    /// <summary>A wait for a window of this many standard deviations makes a vehicle punctual again.</summary>
    public const double ForgivingWait = 3;
}
