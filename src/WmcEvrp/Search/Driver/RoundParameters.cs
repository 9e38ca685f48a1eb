namespace WmcEvrp.Search;

/// <summary>The tuned numbers of the rounds' lengths and temperatures. Lengths are in iterations.</summary>
internal static class RoundParameters
{
    /// <summary>Each round with a fleet is this many times as long as its longest so far.</summary>
    public const double Growth = 4;

    /// <summary>The length of a short round, for each site.</summary>
    public const double ShortRoundPerSite = 20;

    /// <summary>The first round is a short one, but no longer than this, so that a good plan comes early.</summary>
    public const double LongestFirstRound = 3000;

    /// <summary>No round is longer than this times the square of the sites: on a small instance, several find more than one.</summary>
    public const double LongestPerSiteSquared = 200;

    /// <summary>With one fleet, rounds grow up to this share of the budget, and long ones then use the rest.</summary>
    public const double LastGrowingShare = 1.0 / 40;

    /// <summary>While fleets compete, no round takes more than this share of the budget.</summary>
    public const double LongestShareAmongFleets = 0.2;

    /// <summary>While fleets compete, each round is a short one or takes at least this share of the budget.</summary>
    public const double ShortestShareAmongFleets = 0.01;

    /// <summary>While fleets compete, this share of the budget is kept for a final round with the best.</summary>
    public const double FinalRoundShare = 0.1;

    /// <summary>The final round begins once less than this many times its share is left.</summary>
    public const double FinalRoundSlack = 1.3;

    /// <summary>A round that resumes a good state, as the final one does, starts this far into the cooling to keep its shape.</summary>
    public const double ResumedProgress = 0.4;

    /// <summary>Such a round has this share of the length of its fleet's longest.</summary>
    public const double ResumedShare = 0.4;

    /// <summary>A state is worth resuming after a round of this many iterations for each site.</summary>
    public const double ResumedAfterPerSite = 150;

    /// <summary>States are kept to be resumed on up to this many sites. On more, the copies take too long.</summary>
    public const int MostResumedSites = 2000;

    /// <summary>A round that is expected to take more than this many seconds ends by the clock, and a shorter one by its count.</summary>
    public const double ShortestTimedSeconds = 0.01;

    /// <summary>The length assumed of a single round that ends by the clock.</summary>
    public const double EndlessRound = 1e9;

    /// <summary>A round starts at the full temperature if it has this many iterations for each site.</summary>
    public const double FullHeatPerSite = 200;

    /// <summary>On fewer sites, the square of their number times this is enough.</summary>
    public const double FullHeatPerSiteSquared = 0.1;

    /// <summary>A round that is shorter skips this much of the cooling for each factor of ten, having no time to work it off.</summary>
    public const double ProgressPerDecade = 0.25;

    /// <summary>No round starts further into the cooling than this.</summary>
    public const double LatestStart = 0.8;

    /// <summary>A round raises its temperature by a random factor of up to this number over the number of sites.</summary>
    public const double RandomHeatSites = 100;

    /// <summary>From this share of a round on, its states count towards what its fleet might cost.</summary>
    public const double EstimateFrom = 0.5;

    /// <summary>From this share of a round on, a search with no plan yet wants one at any price.</summary>
    public const double UrgentFrom = 0.8;

    /// <summary>A draft that is no plan gets up to this many rounds of mending.</summary>
    public const int MendingRounds = 8;

    /// <summary>The length of such a round, for each site.</summary>
    public const long MendingPerSite = 10;

    /// <summary>It starts this far into the cooling, where broken rules are dear.</summary>
    public const double MendingProgress = 0.85;

    /// <summary>The clock is read once in this many iterations.</summary>
    public const int IterationsPerPoll = 8;

    /// <summary>Checking and returning the plan takes about this many seconds for each site.</summary>
    public const double FinishSecondsPerSite = 4e-6;

    /// <summary>Saying why stops are left out takes about this many more for each that may be.</summary>
    public const double FinishSecondsPerOptionalStop = 1.5e-5;

    /// <summary>At most this share of a time limit is set aside for that.</summary>
    public const double MostFinishShare = 0.25;
}
