namespace WmcEvrp.Operators;

/// <summary>The tuned numbers of <see cref="BlinkInsertion"/>.</summary>
internal static class InsertionParameters
{
    /// <summary>The chance that a place is skipped.</summary>
    public const double BlinkRate = 0.01;

    /// <summary>While charging has a cost, the share of moves that draw a higher blink rate.</summary>
    public const double HighBlinkChance = 0.2;

    /// <summary>The upper end of the range from which that higher rate is drawn.</summary>
    public const double MaxBlinkRate = 0.5;

    /// <summary>How often the sites are inserted in a random order, relative to the other orders.</summary>
    public const int RandomOrderWeight = 4;

    /// <summary>How often the sites with the largest demand go first.</summary>
    public const int LargestFirstWeight = 4;

    /// <summary>How often the sites farthest from the depot go first.</summary>
    public const int FarthestFirstWeight = 2;

    /// <summary>How often the sites nearest to the depot go first.</summary>
    public const int NearestFirstWeight = 1;

    /// <summary>The low bits of a sort key that are random, so that nearly equal sites come in any order.</summary>
    public const int TieBreakBits = 10;
}
