namespace WmcEvrp.Operators;

/// <summary>The numbers that the article leaves open, as the article preset and its operators set them.</summary>
internal static class ArticleParameters
{
    /// <summary>A removal takes from one site up to this percentage of all sites, within the next two bounds.</summary>
    public const int RemovedPercent = 40;

    /// <summary>The upper end of that range is at least this, where there are so many sites.</summary>
    public const int MinRemovalLimit = 12;

    /// <summary>The upper end of that range is at most this.</summary>
    public const int MaxRemovalLimit = 30;

    /// <summary>A removal by score skips the best remaining site once in this many times.</summary>
    public const int SkipOneIn = 4;

    /// <summary>In Shaw removal, the weight of a difference in demand, where distance has a weight of 1.</summary>
    public const double ShawDemandWeight = 0.5;

    /// <summary>The most routes that one charge removal brings within their battery.</summary>
    public const int ChargeRemovalRoutes = 8;

    /// <summary>Local search pairs each site with this many nearest neighbours.</summary>
    public const int LocalSearchNeighbours = 16;

    /// <summary>The steps that the depth-first charger assignment may take for each move.</summary>
    public const int PlannerWorkLimit = 2000;

    /// <summary>The first annealing temperature, in typical leg costs.</summary>
    public const double StartTemperature = 0.5;

    /// <summary>The last annealing temperature, in typical leg costs.</summary>
    public const double EndTemperature = 0.1;

    /// <summary>A solve with no limit makes at least this many iterations after its last new best plan.</summary>
    public const double MinStall = 20_000;

    /// <summary>On n sites that stall is at most this times n⁴, since a handful of sites has few plans to try.</summary>
    public const double StallFactor = 50;

    /// <summary>
    /// On n sites it is also at most this divided by n. Iterations are cheap on small instances, and more of them find isolated optima.
    /// </summary>
    public const double StallWork = 5e6;
}
