using System.Numerics;
using System.Runtime.CompilerServices;
using WmcEvrp.Compact;

namespace WmcEvrp.Search;

/// <summary>The drives between one site and each node of <see cref="InsertionPlaces"/>, as distances or as durations.</summary>
internal sealed class NodeDrives
{
    // The drives to the site come first. Those from it follow, unless they are the same.
    private float[] _values = [];
    private int _outward;

    /// <summary>Makes room for so many blocks.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Begin(int blocks, bool isSymmetric)
    {
        int length = (blocks + 1) * Lanes.Count;
        if (_values.Length < 2 * length)
        {
            _values = new float[4 * length];
        }

        _outward = isSymmetric ? 0 : length;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void SetInward(int block, Vector<float> drives) => Lanes.Store(drives, _values, block * Lanes.Count);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void SetOutward(int block, Vector<float> drives) => Lanes.Store(drives, _values, _outward + (block * Lanes.Count));

    /// <summary>Makes the drive from the site to one node, counted from a block's first, take nothing.</summary>
    public void ClearOutward(int block, int node) => _values[_outward + (block * Lanes.Count) + node] = 0;

    /// <summary>For each leg of a block, the drive from its start to the site.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<float> There(int block) => Lanes.Load(_values, block * Lanes.Count);

    /// <summary>For each leg of a block, the drive from the site to its end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<float> Onward(int block) => Lanes.Load(_values, _outward + (block * Lanes.Count) + 1);
}
