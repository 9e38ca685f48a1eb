namespace WmcEvrp.Formats.Roads.Checks;

/// <summary>Finds legs that no road allows: shorter than the great circle, or faster than any vehicle. It looks at every cell.</summary>
internal static class ShortLegCheck
{
    /// <summary>A leg may fall short of the great circle by a share and a length, for rounding and for sites beside the road.</summary>
    private const double LeastShare = 0.9;
    private const double SlackKm = 0.5;

    /// <summary>180 km/h along the great circle, and a minute for rounding.</summary>
    private const double MostKmPerMinute = 3;
    private const double SlackMinutes = 1;

    public static Misfit? Find(TravelMatrix matrix, Measure measure, Positions positions) =>
        Misfit.Find(matrix.Size, isLeftOut => Worst(matrix, measure == Measure.Distances, positions, isLeftOut));

    private static (int, Leg)? Worst(TravelMatrix matrix, bool isDistance, Positions positions, bool[] isLeftOut)
    {
        double slack = isDistance ? SlackKm : SlackMinutes;
        double mostKmPerUnit = isDistance ? 1 / LeastShare : MostKmPerMinute;
        int[] counts = new int[matrix.Size];
        var examples = new (int From, int To)[matrix.Size];
        for (int from = 0; from < matrix.Size; from++)
        {
            for (int to = 0; to < matrix.Size && !isLeftOut[from]; to++)
            {
                double reach = (matrix[from, to] + slack) * mostKmPerUnit;
                if (positions.SquaredChord(from, positions, to) > reach * reach && !isLeftOut[to])
                {
                    counts[from]++;
                    counts[to]++;
                    examples[from] = examples[to] = (from, to);
                }
            }
        }

        int worst = Array.LastIndexOf(counts, counts.Max());
        (int start, int end) = examples[worst];
        return counts[worst] == 0 ? null : (worst, new Leg(start, end, matrix[start, end], positions.Line(start, end)));
    }
}
