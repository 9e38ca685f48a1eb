using System.Numerics;

namespace WmcEvrp.Exact.Enumeration;

/// <summary>Sets of sites as bits: bit s stands for site s, and the depot's is never set.</summary>
internal static class SiteSets
{
    public const int MostSites = 63;

    public static ulong All(int sites) => (ulong.MaxValue >> (MostSites - sites)) & ~1UL;

    public static ulong Of(int site) => 1UL << site;

    public static int First(ulong set) => BitOperations.TrailingZeroCount(set);

    public static int Count(ulong set) => BitOperations.PopCount(set);

    /// <summary>How many of the set's sites come before this one.</summary>
    public static int Rank(ulong set, int site) => Count(set & (Of(site) - 1));

    public static double Sum(ulong set, double[] bySite)
    {
        double sum = 0;
        for (; set != 0; set &= set - 1)
        {
            sum += bySite[First(set)];
        }

        return sum;
    }
}
