using System.Runtime.CompilerServices;

namespace WmcEvrp.Compact;

/// <summary>Keeps the nearest of the sites offered, in order. Each key holds a distance above a site's index.</summary>
internal ref struct NearestSites(Span<long> keys)
{
    private readonly Span<long> _keys = keys;
    private int _count;

    /// <summary>The distance that a site must beat to be kept.</summary>
    public float Reach { get; private set; } = keys.IsEmpty ? -1 : float.PositiveInfinity;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Offer(int site, float distance)
    {
        if (distance >= Reach)
        {
            return;
        }

        Span<long> keys = _keys;
        long key = ((long)BitConverter.SingleToInt32Bits(distance) << 32) | (uint)site;
        int place = _count < keys.Length ? _count++ : _count - 1;
        for (; place > 0 && keys[place - 1] > key; place--)
        {
            keys[place] = keys[place - 1];
        }

        keys[place] = key;
        if (_count == keys.Length)
        {
            Reach = BitConverter.Int32BitsToSingle((int)(keys[^1] >> 32));
        }
    }

    public readonly int[] ToArray()
    {
        int[] sites = new int[_count];
        for (int index = 0; index < sites.Length; index++)
        {
            sites[index] = (int)_keys[index];
        }

        return sites;
    }
}
