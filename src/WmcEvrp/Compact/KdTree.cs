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

    public KdTree(IReadOnlyList<Site> sites)
    {
        _points = new Vector3[sites.Count];
        (double X, double Y, double Z) origin = Position(sites[0]);
        for (int site = 0; site < _points.Length; site++)
        {
            (double x, double y, double z) = Position(sites[site]);
            _points[site] = new Vector3((float)(x - origin.X), (float)(y - origin.Y), (float)(z - origin.Z));
        }

        _order = [.. Enumerable.Range(1, sites.Count - 1)];
        _axes = new byte[_order.Length];
        Split(0, _order.Length, new float[_order.Length]);
    }

    public int[] Order() => [.. _order];

    public void Collect(int site, ref NearestSites nearest) => Collect(site, 0, _order.Length, ref nearest);

    private static (double X, double Y, double Z) Position(Site site)
    {
        if (site.X is { } x)
        {
            return (x, site.Y!.Value, 0);
        }

        (double up, double across) = Math.SinCos(double.DegreesToRadians(site.Latitude!.Value));
        (double east, double ahead) = Math.SinCos(double.DegreesToRadians(site.Longitude!.Value));
        return (across * ahead, across * east, up);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Split(int start, int end, float[] keys)
    {
        if (end - start <= LeafSize)
        {
            return;
        }

        Vector3 least = _points[_order[start]], most = least;
        for (int index = start; index < end; index++)
        {
            (least, most) = (Vector3.Min(least, _points[_order[index]]), Vector3.Max(most, _points[_order[index]]));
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
