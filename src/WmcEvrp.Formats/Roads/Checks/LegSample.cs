namespace WmcEvrp.Formats.Roads.Checks;

/// <summary>A leg's value in a matrix, and the length that it is compared with.</summary>
internal readonly record struct Leg(int From, int To, double Value, double Line);

/// <summary>Picks a few legs from each site, so that comparing them takes time in proportion to the sites.</summary>
internal static class LegSample
{
    private const int LegsPerSite = 32;

    /// <summary>A largest value that is this many times the next one is typed for "no road", as 99999 is.</summary>
    private const double NoRoadJump = 10;

    /// <summary>For each site, legs to sites spread evenly over the list, without those that have no road.</summary>
    public static Leg[][] Of(TravelMatrix matrix, Func<int, int, double> line)
    {
        int others = matrix.Size - 1;
        int count = Math.Min(others, LegsPerSite);
        var legs = new Leg[matrix.Size][];
        for (int from = 0; from < legs.Length; from++)
        {
            legs[from] = new Leg[count];
            for (int index = 0; index < count; index++)
            {
                int to = (from + 1 + (index * others / count)) % matrix.Size;
                legs[from][index] = new Leg(from, to, matrix[from, to], line(from, to));
            }
        }

        double largest = LargestBelow(legs, double.PositiveInfinity);
        double next = LargestBelow(legs, largest);
        double ceiling = next > 0 && largest > NoRoadJump * next ? next : largest;
        return Array.ConvertAll(legs, row => Array.FindAll(row, leg => leg.Value <= ceiling && double.IsFinite(leg.Line)));
    }

    private static double LargestBelow(Leg[][] legs, double limit)
    {
        double largest = 0;
        foreach (Leg[] row in legs)
        {
            foreach (Leg leg in row)
            {
                largest = leg.Value < limit && leg.Value > largest ? leg.Value : largest;
            }
        }

        return largest;
    }
}
