namespace WmcEvrp;

/// <summary>The tuned numbers of the default preset.</summary>
internal static class DefaultPresetParameters
{
    /// <summary>How often a route is reversed, relative to string removal.</summary>
    public const double TurnRoundWeight = 0.05;

    /// <summary>How often two tails are swapped, relative to string removal.</summary>
    public const double TailSwapWeight = 0.1;

    /// <summary>How often one stop is moved at random, relative to string removal.</summary>
    public const double RandomSwapWeight = 0.1;

    /// <summary>
    /// On n sites, a solve with no limit ends after this times n² iterations with no new best plan, within the bounds below.
    /// </summary>
    public const long StallPerSquaredSite = 150;

    /// <summary>The least that this stall can be.</summary>
    public const long MinStall = 2000;

    /// <summary>The stall is capped at this many iterations for each site.</summary>
    public const long StallCapPerSite = 5000;

    /// <summary>The least that this cap can be.</summary>
    public const long MinStallCap = 100_000;

    /// <summary>The most that this cap can be.</summary>
    public const long MaxStallCap = 2_000_000;
}
