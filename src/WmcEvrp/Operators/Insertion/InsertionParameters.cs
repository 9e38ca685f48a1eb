namespace WmcEvrp.Operators;

/// <summary>The tuned numbers of <see cref="BlinkInsertion"/>.</summary>
internal static class InsertionParameters
{
    /// <summary>The chance that a place is skipped.</summary>
    public const double BlinkRate = 0.01;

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
