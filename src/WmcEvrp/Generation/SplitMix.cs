namespace WmcEvrp.Generation;

/// <summary>Draws from SplitMix64. <see cref="Random"/> does not promise the same sequence in every version of .NET.</summary>
internal sealed class SplitMix(int seed)
{
    private ulong _state = (uint)seed;

    /// <summary>A whole number from 0 to one less than the bound.</summary>
    public int Below(int bound)
    {
        ulong bits = _state += 0x9E3779B97F4A7C15;
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return (int)Math.BigMul(bits ^ (bits >> 31), (ulong)bound, out _);
    }

    /// <summary>A whole number between two others, or either of them.</summary>
    public int Between(int least, int most) => least + Below(most - least + 1);

    public bool Chance(int percent) => Below(100) < percent;
}
