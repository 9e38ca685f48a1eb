namespace WmcEvrp;

/// <summary>Wilson's score interval for a share. Unlike the usual one, it has a width where nothing or everything failed.</summary>
internal static class Wilson
{
    /// <summary>The normal deviate that leaves 2.5% on each side.</summary>
    private const double NinetyFive = 1.959963984540054;

    public static (double Low, double High) Interval(int hits, int trials, double deviate = NinetyFive)
    {
        double square = deviate * deviate;
        double middle = (hits + (square / 2)) / (trials + square);
        double half = deviate * Math.Sqrt(((double)hits * (trials - hits) / trials) + (square / 4)) / (trials + square);
        return (hits == 0 ? 0 : middle - half, hits == trials ? 1 : middle + half);
    }
}
