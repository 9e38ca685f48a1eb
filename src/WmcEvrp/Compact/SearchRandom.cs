using System.Runtime.CompilerServices;

namespace WmcEvrp;

/// <summary>The search's seeded random source. Parts that draw only from it keep a solve repeatable. It is not for cryptography.</summary>
public sealed class SearchRandom
{
    private ulong _state;

    /// <summary>A source with the given seed, for testing a part outside a solve.</summary>
    public SearchRandom(int seed)
        : this(seed, 0)
    {
    }

    internal SearchRandom(int seed, int stream)
    {
        _state = ((ulong)(uint)seed << 32) | (uint)stream;
        _state = NextBits();
    }

    /// <summary>A whole number from 0 up to, but not including, <paramref name="count"/>; 0 where that is 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Next(int count)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(count);
        return (int)(((NextBits() >> 32) * (ulong)count) >> 32);
    }

    /// <summary>A number from 0 up to, but not including, 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double NextDouble() => (long)(NextBits() >> 11) * (1.0 / (1L << 53));

    /// <summary>Puts the items in a random order.</summary>
    public void Shuffle<T>(Span<T> items)
    {
        for (int last = items.Length - 1; last > 0; last--)
        {
            int other = Next(last + 1);
            (items[last], items[other]) = (items[other], items[last]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal ulong NextBits() => SplitMix64.Next(ref _state);
}
