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
}
