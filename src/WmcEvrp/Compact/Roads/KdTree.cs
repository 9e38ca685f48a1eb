using System.Numerics;
using System.Runtime.CompilerServices;

namespace WmcEvrp.Compact;

/// <summary>Finds near sites with no distance matrix. Points on the globe lie in three dimensions, where chords rank like arcs.</summary>
internal sealed class KdTree
{
    private const int LeafSize = 12;

    private readonly Vector3[] _points;
    private readonly int[] _order;
    private readonly byte[] _axes;

    public KdTree(Roads roads)
    {
        _points = new Vector3[roads.Size];
        for (int site = 0; site < _points.Length; site++)
        {
            _points[site] = roads.Globe is { } globe
                ? new Vector3(globe.X[site], globe.Y[site], globe.Z[site])
                : new Vector3(roads.Plane!.X[site], roads.Plane.Y[site], 0);
        }

        _order = [.. roads.Stops];
        _axes = new byte[_order.Length];
        Split(0, _order.Length, new float[_order.Length]);
    }

    public void Collect(int site, ref NearestSites nearest) => Collect(site, 0, _order.Length, ref nearest);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Split(int start, int end, float[] keys)
    {
        if (end - start <= LeafSize)
        {
            return;
        }

        Vector3 least = _points[_order[start]];
        Vector3 most = least;
        for (int index = start; index < end; index++)
        {
            least = Vector3.Min(least, _points[_order[index]]);
            most = Vector3.Max(most, _points[_order[index]]);
        }

        Vector3 extent = most - least;
        int axis = extent.X >= Math.Max(extent.Y, extent.Z) ? 0 : extent.Y >= extent.Z ? 1 : 2;
        for (int index = start; index < end; index++)
        {
            keys[index] = _points[_order[index]][axis];
        }

        Array.Sort(keys, _order, start, end - start);
        int middle = (start + end) / 2;
        _axes[middle] = (byte)axis;
        Split(start, middle, keys);
        Split(middle + 1, end, keys);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Collect(int site, int start, int end, ref NearestSites nearest)
    {
        if (end - start <= LeafSize)
        {
            for (int index = start; index < end; index++)
            {
                Offer(site, _order[index], ref nearest);
            }

            return;
        }

        int middle = (start + end) / 2;
        float beyond = _points[site][_axes[middle]] - _points[_order[middle]][_axes[middle]];
        Collect(site, beyond < 0 ? start : middle + 1, beyond < 0 ? middle : end, ref nearest);
        if (beyond * beyond < nearest.Reach)
        {
            Offer(site, _order[middle], ref nearest);
            Collect(site, beyond < 0 ? middle + 1 : start, beyond < 0 ? end : middle, ref nearest);
        }
    }

    // Summed by hand, since a vector dot product may round differently on other hardware.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Offer(int site, int other, ref NearestSites nearest)
    {
        if (other != site)
        {
            Vector3 apart = _points[site] - _points[other];
            nearest.Offer(other, (apart.X * apart.X) + (apart.Y * apart.Y) + (apart.Z * apart.Z));
        }
    }
}
