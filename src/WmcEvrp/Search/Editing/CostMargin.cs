namespace WmcEvrp.Search;

/// <summary>Keeps a rounding error from counting as a saving.</summary>
internal static class CostMargin
{
    /// <summary>What a cost must be below to count as cheaper than the given one.</summary>
    public static double Below(double cost) => cost * (1 - 1e-10);
}
