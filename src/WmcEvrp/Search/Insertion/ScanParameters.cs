namespace WmcEvrp.Search;

/// <summary>The tuned numbers of finding a place for a site.</summary>
internal static class ScanParameters
{
    /// <summary>The most routes that one scan covers.</summary>
    public const int MostRoutes = 256;

    /// <summary>Up to this many routes, all are tried for every site.</summary>
    public const int FewRoutes = 12;

    /// <summary>Among more routes, those of this many nearest sites are tried, unless a rule asks for more.</summary>
    public const int NeighboursToTry = 6;

    /// <summary>Where sites are removed in runs, one in this many has its neighbours looked at, since the next has much the same.</summary>
    public const int RunStep = 2;

    /// <summary>Up to this many removed sites share one list of routes. More are too far apart for that.</summary>
    public const int MostSitesPerList = 48;

    /// <summary>A route is passed over where entering it would take this share of what the move may still add.</summary>
    public const double AllowanceShare = 0.4;

    /// <summary>The most places that are overlooked for one site.</summary>
    public const int MostBlinks = 16;

    /// <summary>Where a rule only estimates, up to this many of the scan's cheapest places are priced exactly.</summary>
    public const int MostEstimatesChecked = 4;

    /// <summary>The legs that are tried for a shipment's pickup: those with the least estimates.</summary>
    public const int PickupCandidates = 6;

    /// <summary>The most pairs of legs that are priced exactly for one shipment.</summary>
    public const int MostPairPricings = 12;

    /// <summary>The scan is for distances and times below this, whose squares and prices fit single precision.</summary>
    public const double LargestValue = 1e15;

    /// <summary>The scan is for typical distances above this, whose squares do not vanish in single precision.</summary>
    public const double SmallestDistance = 1e-15;

    /// <summary>Arcs are estimated from chords for sites within this share of the earth's radius from the depot.</summary>
    public const double WidestGlobeShare = 0.4;
}
