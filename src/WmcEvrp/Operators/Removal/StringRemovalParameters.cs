namespace WmcEvrp.Operators;

/// <summary>The tuned numbers of <see cref="AdjacentStringRemoval"/>.</summary>
internal static class StringRemovalParameters
{
    /// <summary>The mean number of sites that one move removes.</summary>
    public const double MeanRemoved = 10;

    /// <summary>The most stops that an ordinary string removes.</summary>
    public const double MaxLength = 9;

    /// <summary>The chance that a string keeps some stops in its middle.</summary>
    public const double SplitChance = 0.5;

    /// <summary>The chance, after each stop that a split string keeps, that it keeps no more.</summary>
    public const double GapEndChance = 0.1;

    /// <summary>
    /// Divided by one more than the number of routes, the chance of a long string. A long string lets a route change its general course,
    /// which pays only among few routes.
    /// </summary>
    public const double LongStringOdds = 0.7;

    /// <summary>The most stops that a long string removes.</summary>
    public const double MaxLongLength = 22;

    /// <summary>The chance that the seed site is drawn from a route that breaks a rule, where there is one.</summary>
    public const double BrokenRouteChance = 0.35;

    /// <summary>From this many sites on, and without tight windows, the seed is the worse placed of two random sites.</summary>
    public const int LeastSitesForTournament = 700;

    /// <summary>Where demands vary by more than their mean, the chance that strings are measured in load.</summary>
    public const double LargeDemandChance = 0.15;

    /// <summary>Their seed has the largest demand among this many random sites.</summary>
    public const int LargeDemandDraws = 9;

    /// <summary>Under tight windows, the chance that tails are exchanged at the seed site first.</summary>
    public const double TailExchangeChance = 0.3;

    /// <summary>The same chance where routes' durations count, which makes each exchange slower to price.</summary>
    public const double TailExchangeChanceWithDurations = 0.15;

    /// <summary>The number of the seed's nearest sites whose tails are priced.</summary>
    public const int TailNeighbours = 16;

    /// <summary>A window is tight where it is shorter than this share of the day.</summary>
    public const double TightWindowShare = 0.5;

    /// <summary>Tails are exchanged where more than this share of the sites have tight windows.</summary>
    public const double TightSiteShare = 0.1;
}
