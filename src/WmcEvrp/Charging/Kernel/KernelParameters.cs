namespace WmcEvrp.Charging;

/// <summary>The tuned numbers of the BDP kernel. They fix the order of the masks, so none may depend on the vector width.</summary>
internal static class KernelParameters
{
    /// <summary>Up to this many escortable legs, one table for the whole route is cheapest, and its rows fit the bits of a word.</summary>
    public const int MaxUncutLegs = 6;

    /// <summary>Up to this many back rows, scanning them all is cheaper than sorting them. They too must fit the bits of a word.</summary>
    public const int MaxUnsortedRows = 64;

    /// <summary>Sorted rows are grouped into 2 to this power bands of battery level.</summary>
    public const int LevelBandBits = 7;
}
