using System.Runtime.CompilerServices;

namespace WmcEvrp.Compact;

/// <summary>
/// All sites but the depot, in an order that makes a fair tour and is quick to find: along a Hilbert curve where distances come from
/// positions, and from each site to the nearest one left where they come from a matrix.
/// </summary>
internal static class SpatialOrder
{
    private const int BitsPerAxis = 24;

    public static int[] Of(Instance instance) =>
        instance.Sites.Count == 1 ? []
        : instance.Travel.Distances is { } matrix ? ByNearestNeighbour(matrix)
        : AlongHilbertCurve(instance.Sites);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int[] AlongHilbertCurve(IReadOnlyList<Site> sites)
    {
        int[] order = [.. Enumerable.Range(1, sites.Count - 1)];
        double[] east = new double[order.Length];
        double[] north = new double[order.Length];
        double longitudeScale = Math.Cos(double.DegreesToRadians(sites[0].Latitude ?? 0));
        for (int index = 0; index < order.Length; index++)
        {
            Site site = sites[order[index]];
            east[index] = site.X ?? (longitudeScale * Math.IEEERemainder(site.Longitude!.Value - sites[0].Longitude!.Value, 360));
            north[index] = site.Y ?? site.Latitude!.Value;
        }

        double west = east.Min();
        double south = north.Min();
        double side = Math.Max(east.Max() - west, north.Max() - south);
        double scale = side > 0 ? ((1 << BitsPerAxis) - 1) / side : 0;
        long[] keys = new long[order.Length];
        for (int index = 0; index < order.Length; index++)
        {
            keys[index] = HilbertIndex((int)((east[index] - west) * scale), (int)((north[index] - south) * scale));
        }

        Array.Sort(keys, order);
        return order;
    }

    // Each step finds the point's quadrant, and turns the point so that the curve runs through that quadrant as through the whole.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long HilbertIndex(int x, int y)
    {
        long index = 0;
        for (int bit = BitsPerAxis - 1; bit >= 0; bit--)
        {
            int right = (x >> bit) & 1;
            int up = (y >> bit) & 1;
            index = (index << 2) | (uint)((3 * right) ^ up);
            int lowerHalf = up - 1;
            int turn = ((x ^ y) ^ -right) & lowerHalf;
            x ^= turn;
            y ^= turn;
        }

        return index;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int[] ByNearestNeighbour(TravelMatrix distances)
    {
        List<int> left = [.. Enumerable.Range(1, distances.Size - 1)];
        int[] order = new int[left.Count];
        int from = 0;
        for (int index = 0; index < order.Length; index++)
        {
            int nearest = 0;
            double least = double.PositiveInfinity;
            for (int other = 0; other < left.Count; other++)
            {
                double distance = distances[from, left[other]];
                if (distance < least)
                {
                    least = distance;
                    nearest = other;
                }
            }

            from = left[nearest];
            order[index] = from;
            left.RemoveAt(nearest);
        }

        return order;
    }
}
