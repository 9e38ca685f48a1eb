namespace WmcEvrp.Formats;

/// <summary>
/// What the readers refuse before allocating, beside <see cref="Instance.MaxSites"/> and <see cref="TravelMatrix.MaxSize"/>.
/// </summary>
internal static class Limits
{
    /// <summary>Room for the largest matrix with ten characters a cell.</summary>
    public const long FileBytes = 1L << 30;

    /// <summary>All parts of a workbook together. Room for the most sites with twenty columns each.</summary>
    public const long UnzippedBytes = 256L << 20;

    /// <summary>One row of a table, or one GeoJSON feature.</summary>
    public const int RowLength = 1 << 20;

    /// <summary>The columns of a site list, or the distinct properties of GeoJSON features.</summary>
    public const int Columns = 1000;

    /// <summary>The vehicles, or the chargers, that a fleet's file lists.</summary>
    public const int Types = 10_000;

    /// <summary>Nesting, in JSON and in a workbook's XML.</summary>
    public const int Depth = 64;

    /// <summary>How many filled rows are searched for the header.</summary>
    public const int RowsToHeader = 50;
}
