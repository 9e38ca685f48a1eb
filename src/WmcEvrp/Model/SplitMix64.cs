using System.Runtime.CompilerServices;

namespace WmcEvrp;

/// <summary>
/// The generator behind every seeded draw (Steele, Lea and Flood 2014). <see cref="Random"/> does not promise the same sequence in every
/// version of .NET.
/// </summary>
internal static class SplitMix64
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Next(ref ulong state)
    {
        ulong bits = state += 0x9E3779B97F4A7C15;
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return bits ^ (bits >> 31);
    }
}
