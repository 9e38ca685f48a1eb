namespace WmcEvrp.Search;

/// <summary>The tuned numbers of listing a very small instance's routes.</summary>
internal static class EnumerationParameters
{
    /// <summary>The most sites, beside the depot, for which routes are listed.</summary>
    public const int MostSites = 13;

    /// <summary>Up to this many, every set of routes can be tried, so none is dropped on a guess.</summary>
    public const int MostSitesListedWidely = 8;

    /// <summary>Listing begins after this many iterations. Most small instances are solved by then, and never pay for the bounds.</summary>
    public const int FirstTurn = 1500;

    /// <summary>The iterations that listing may take before the rounds have earned it any.</summary>
    public const int HeadStart = 25_000;

    /// <summary>In its first pass, listing may take this many iterations for each that the rounds take.</summary>
    public const int FirstPassShare = 2;

    /// <summary>One band may take this many iterations for each that the rounds have taken.</summary>
    public const int BandShare = 8;

    /// <summary>Each later pass only gives the planner more luck, so its share shrinks by this factor.</summary>
    public const double LaterPassShrinkage = 4;

    /// <summary>A band counts as at least this many iterations.</summary>
    public const int LeastBandIterations = 100;

    /// <summary>Each band reaches this many times as far above the lower bound as the last.</summary>
    public const double Widening = 1.3;

    /// <summary>How often a planner that proves nothing is asked to cover one set of routes.</summary>
    public const int PlannerTries = 24;

    /// <summary>The steps of the search that rules out routes which no chargers can cover.</summary>
    public const int CoverWork = 2000;

    /// <summary>The steps of the search for the cheapest chargers of one set of routes.</summary>
    public const int ExactWork = 20_000;

    /// <summary>Adding this many stops to routes takes about as long as an iteration of the search.</summary>
    public const int StepsPerIteration = 128;

    /// <summary>Testing whether chargers might cover a route takes about as long as adding this many stops.</summary>
    public const int StepsPerCoverTest = 32;
}
