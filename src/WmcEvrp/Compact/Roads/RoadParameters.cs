namespace WmcEvrp.Compact;

/// <summary>The tuned numbers of distances and neighbours.</summary>
internal static class RoadParameters
{
    /// <summary>Up to this many sites, a table of distances is quicker than working them out from positions.</summary>
    public const int LargestPositionTable = 200;

    /// <summary>Up to this many sites, a matrix is copied with its missing roads filled in. A larger one is read in place.</summary>
    public const int LargestCopiedMatrix = 2500;

    /// <summary>Up to this many sites, every triangle of roads is checked.</summary>
    public const int LargestTriangleCheck = 150;

    /// <summary>The length of a site's list of nearest sites.</summary>
    public const int Neighbours = 64;

    /// <summary>The number of sites whose roads stand for all in an estimate.</summary>
    public const int SampledSites = 16;

    /// <summary>A distance this long may have been typed for "no road", as 2147483647 often is.</summary>
    public const double NoRoadDistance = 1e9;

    /// <summary>Such a distance is taken as no road if it is also this many times the usual distance between neighbours.</summary>
    public const double NoRoadFactor = 1e5;

    /// <summary>A duration this long is taken as no road.</summary>
    public const double NoRoadDuration = 1e15;

    /// <summary>A missing road counts as this many times the longest real one, with the cost of a vehicle and a charger.</summary>
    public const double MissingRoadLengths = 100;

    /// <summary>A missing road takes this many times as long as the slowest real one.</summary>
    public const double MissingRoadDurations = 10;

    /// <summary>A way round that is shorter by less than this share differs only by rounding.</summary>
    public const double RoundingShare = 1e-12;

    /// <summary>The number of near sites among which short cuts are looked for.</summary>
    public const int ShortCutNeighbours = 8;

    /// <summary>A way round counts as a short cut where it saves this share of the direct road.</summary>
    public const double ShortCutSaving = 0.2;

    /// <summary>Short cuts are rare where at most this share of the ways round is one.</summary>
    public const double RareShortCutShare = 0.02;
}
