namespace WmcEvrp.Generation;

/// <summary>The seeded draws from which instances are generated.</summary>
internal sealed class SplitMix(int seed)
{
    private ulong _state = (uint)seed;

    /// <summary>A whole number from 0 to one less than the bound.</summary>
    public int Below(int bound) => (int)Math.BigMul(SplitMix64.Next(ref _state), (ulong)bound, out _);

    /// <summary>A whole number between two others, or either of them.</summary>
    public int Between(int least, int most) => least + Below(most - least + 1);

    public bool Chance(int percent) => Below(100) < percent;
}
