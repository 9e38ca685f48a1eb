namespace WmcEvrp.Formats;

/// <summary>What the readers refuse before allocating, beside <see cref="Instance.MaxSites"/> and <see cref="TravelMatrix.MaxSize"/>.</summary>
internal static class Limits
{
    /// <summary>Room for the largest matrix with ten characters a cell.</summary>
    public const long FileBytes = 1L << 30;
}
