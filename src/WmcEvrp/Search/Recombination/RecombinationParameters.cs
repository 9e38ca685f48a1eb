namespace WmcEvrp.Search;

/// <summary>The tuned numbers of the population, its route pool, the crossover and the repair of offspring.</summary>
internal static class RecombinationParameters
{
    /// <summary>Instances with fewer sites are left to annealing alone.</summary>
    public const int MinSites = 30;

    /// <summary>A round uses a population only if it has this many iterations for each site.</summary>
    public const double MinIterationsPerSite = 6000;

    /// <summary>Among types of different cost, each cooling settles on another mix of them, so this many are enough.</summary>
    public const double MinIterationsPerSiteAmongTypes = 1000;

    /// <summary>With windows, coolings end further apart, so this many iterations for each pair of sites are enough too.</summary>
    public const double MinIterationsPerPairWithWindows = 3.5;

    /// <summary>The most plans in the initial population.</summary>
    public const int MaxSize = 64;

    /// <summary>The initial population has the square root of the iterations for each site, divided by this, as its size.</summary>
    public const double SizeDivisor = 14;

    /// <summary>The share of the round that anneals the initial population.</summary>
    public const double InitialShare = 0.55;

    /// <summary>The size to which the population shrinks by the end of the round.</summary>
    public const double FinalSize = 3;

    /// <summary>The iterations that each thread makes between two selections of survivors.</summary>
    public const double GenerationIterations = 40_000;

    /// <summary>The ejection chains that one crossover follows.</summary>
    public const int Chains = 10;

    /// <summary>The most routes that one chain replaces.</summary>
    public const int MaxChainLength = 8;

    /// <summary>The estimated cost, in typical legs, of repairing one site that is on no route or on two.</summary>
    public const double RepairCost = 0.5;

    /// <summary>The reward, in typical legs, for each link. The search is less likely to find a long chain's change by itself.</summary>
    public const double LinkBonus = 0.2;

    /// <summary>The range of the noise on the score of a chain's first replacement, in repair costs.</summary>
    public const double FirstLinkNoise = 10;

    /// <summary>The range of the noise on the score of each later replacement, in repair costs.</summary>
    public const double LaterLinkNoise = 2;

    /// <summary>The repair works on each conflicting site and this many of its nearest neighbours.</summary>
    public const int RepairNeighbours = 5;

    /// <summary>The iterations that every repair gets.</summary>
    public const int RepairIterations = 100;

    /// <summary>The further iterations for each site that the repair works on.</summary>
    public const int RepairIterationsPerSite = 25;

    /// <summary>The point of the cooling schedule at which a repair starts.</summary>
    public const double RepairProgress = 0.7;

    /// <summary>A child that costs up to this many typical legs more than its parent still gives its routes to the pool.</summary>
    public const double PoolMargin = 3;

    /// <summary>
    /// The first estimate of the length that a site adds to a route, in typical legs, beside its share of the trip from the depot.
    /// </summary>
    public const double InitialSiteLength = 0.7;

    /// <summary>The share of a route's excess length that one fitting step moves into the estimates of its sites.</summary>
    public const double FitRate = 0.1;
}
