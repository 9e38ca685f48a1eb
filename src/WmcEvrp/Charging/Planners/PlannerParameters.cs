namespace WmcEvrp.Charging;

/// <summary>The tuned numbers of the built-in charging planners.</summary>
internal static class PlannerParameters
{
    /// <summary>From this many stops on, a route is covered in one pass.</summary>
    public const int LongRouteStops = 256;

    /// <summary>About this many chargers in use are considered for one route, so that the work does not grow with the fleet.</summary>
    public const int MaxCandidates = 16;

    /// <summary>Up to this many of them are the chargers whose tours the move changed last.</summary>
    public const int MaxRecentCandidates = 8;

    /// <summary>The others serve the routes of nearby sites, of which one in this many is looked at.</summary>
    public const int NeighbourStride = 4;

    /// <summary>The weight of an escort's own distance in its price. Driving alone delivers no energy, and has a weight of 1.</summary>
    public const double EscortWeight = 0.3;

    /// <summary>Added to every price, in typical legs, so that none is 0.</summary>
    public const double MinPrice = 1e-3;

    /// <summary>Each price is raised by a random share of up to this, so that repeated calls try other tours.</summary>
    public const double PriceNoise = 0.2;

    /// <summary>The occasional larger noise. The cheapest legs for one route can leave no charger for another.</summary>
    public const double HighPriceNoise = 3;

    /// <summary>One cover in this many uses the larger noise.</summary>
    public const int HighNoiseOneIn = 16;

    /// <summary>The kernel chooses among this many legs, those with the most benefit for their price.</summary>
    public const int ShortlistLegs = 6;

    /// <summary>The room for the minimal masks over those legs.</summary>
    public const int MaxShortlistMasks = 256;

    /// <summary>The most escorts that are taken from a charger to make room for one.</summary>
    public const int MaxEjected = 3;

    /// <summary>Where no route changed, up to this many escorted routes are planned afresh.</summary>
    public const int MaxReplannedRoutes = 3;

    /// <summary>Where no route changed, one call in this many gives a tour to another type of charger.</summary>
    public const int TypeChangeOneIn = 3;

    /// <summary>The other departures that are tried for a route that stays short or takes one more charger.</summary>
    public const int DepartureTries = 2;

    /// <summary>One cover in this many starts from another departure, so that departures keep moving.</summary>
    public const int FreshDepartureOneIn = 8;

    /// <summary>Where time has a cost, one departure in this many may be so early that the vehicle waits.</summary>
    public const int PaidWaitingOneIn = 4;

    /// <summary>The random runs of legs that are tried for one route.</summary>
    public const int RideAlongTries = 3;

    /// <summary>One covered route in this many is tried for a ride that shortens a charger's tour.</summary>
    public const int ShortcutOneIn = 4;

    /// <summary>The legs that the incremental planner covers between two checks for a stop.</summary>
    public const int LegsPerStopCheck = 4096;

    /// <summary>The exact search takes fewer legs than this in all, since each is a level of recursion.</summary>
    public const int MaxExactLegs = 1500;

    /// <summary>The exact search prunes by minimal masks on routes of up to this many legs.</summary>
    public const int MaxExactOpenLegs = 20;

    /// <summary>It does so only where a route has at most this many of them.</summary>
    public const int MaxExactMasks = 4096;

    /// <summary>The default number of steps for one exact search.</summary>
    public const long DefaultWorkLimit = 10_000_000;

    /// <summary>The steps of the exact search between two checks for a stop. It is a power of two.</summary>
    public const long StepsPerStopCheck = 1 << 16;
}
