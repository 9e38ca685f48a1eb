namespace WmcEvrp.Formats.Roads.Checks;

/// <summary>
/// Finds sites that a matrix puts elsewhere than their positions do, in any unit. Of two legs from one site, the one with a far longer
/// straight line is nearly always the longer by road; with a site in the wrong row, it is so about half the time.
/// </summary>
internal static class RankCheck
{
    /// <summary>Two legs are compared where one's straight line is this many times the other's.</summary>
    private const double FarLonger = 2;

    /// <summary>They are inverted where the matrix makes the other longer by this factor, which is more than rounding does.</summary>
    private const double ClearlyLonger = 1.1;

    /// <summary>A site is out of place where this share of its comparisons are inverted, and at least so many.</summary>
    private const double InvertedShare = 0.3;
    private const int FewestInversions = 5;

    public static Misfit? Find(Leg[][] legs) => Misfit.Find(legs.Length, isLeftOut => Worst(legs, isLeftOut));

    private static (int, Leg)? Worst(Leg[][] legs, bool[] isLeftOut)
    {
        int[] compared = new int[legs.Length];
        int[] inverted = new int[legs.Length];
        var examples = new Leg[legs.Length];
        foreach (Leg[] all in legs)
        {
            Leg[] row = Array.FindAll(all, leg => !isLeftOut[leg.From] && !isLeftOut[leg.To]);
            foreach (Leg far in row)
            {
                foreach (Leg near in row)
                {
                    if (far.Line > FarLonger * near.Line)
                    {
                        bool isInverted = near.Value > ClearlyLonger * far.Value;
                        Count(far.From, near, isInverted);
                        Count(far.To, far, isInverted);
                        Count(near.To, near, isInverted);
                    }
                }
            }
        }

        int[] suspects = [.. Enumerable.Range(0, legs.Length)
            .Where(site => inverted[site] >= FewestInversions && inverted[site] >= InvertedShare * compared[site])];
        if (suspects.Length == 0)
        {
            return null;
        }

        int worst = suspects.MaxBy(site => inverted[site]);
        return (worst, examples[worst]);

        void Count(int site, Leg leg, bool isInverted)
        {
            compared[site]++;
            if (isInverted)
            {
                inverted[site]++;
                examples[site] = leg;
            }
        }
    }
}
