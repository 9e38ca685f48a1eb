namespace WmcEvrp.Search;

/// <summary>The tuned numbers of building first routes.</summary>
internal static class ConstructionParameters
{
    /// <summary>The savings method pairs each site with this many nearest ones.</summary>
    public const int SavingsPartners = 24;

    /// <summary>
    /// The distance between a pair counts this many times in its saving (Yellow 1970). At 1, routes run in arcs around the depot, which
    /// are short but slow to improve.
    /// </summary>
    public const double RouteShape = 2;

    /// <summary>Up to this many sites it counts once, since any routes are quick to improve.</summary>
    public const int MostPlainSavingsSites = 50;

    /// <summary>The ends of routes that take less than this share of a vehicle are then paired with each other.</summary>
    public const double FullShare = 0.95;

    /// <summary>That takes quadratic time, and is done for up to this many ends.</summary>
    public const int MostEnds = 2000;

    /// <summary>The search for near pairs ends at this share of the time, since sorting them and planning take as long again.</summary>
    public const double SavingsTimeShare = 0.4;

    /// <summary>The clock is read once for this many sites.</summary>
    public const int SitesPerPoll = 256;

    /// <summary>Insertion is tried too where splitting the savings routes makes them dearer by more than this factor.</summary>
    public const double ToleratedSplitCost = 1.1;

    /// <summary>Up to this many sites, insertion takes the farthest first and tries every route.</summary>
    public const int MostSitesFarthestFirst = 2000;

    /// <summary>With more, it follows their spatial order, and tries this many of the routes that it used last.</summary>
    public const int RecentRoutes = 48;

    /// <summary>Insertion stops trying a route once it has this many stops, so that its time grows linearly.</summary>
    public const int MostStops = 1000;
}
