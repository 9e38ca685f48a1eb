namespace WmcEvrp.Compact;

/// <summary>Whether a way round by another site can be shorter than the direct road.</summary>
internal static class TriangleInequality
{
    /// <summary>Whether no way round is shorter or quicker. Where that takes too long to check, it is false.</summary>
    public static bool Holds(Problem problem)
    {
        Roads roads = problem.Roads;
        if (!roads.HasMatrix && !problem.Instance.Travel.CanRoundDown)
        {
            return true;
        }

        return roads.Size <= RoadParameters.LargestTriangleCheck && Holds(roads.Size, roads.Distance) && Holds(roads.Size, roads.Duration);
    }

    /// <summary>Whether short cuts are so rare that a route can be expected to grow with each stop that it gains.</summary>
    public static bool MostlyHolds(Problem problem)
    {
        Roads roads = problem.Roads;
        if (!roads.HasMatrix)
        {
            return true;
        }

        int waysRound = 0;
        int shortCuts = 0;
        foreach (int by in roads.Sample())
        {
            int[] near = [0, .. problem.Neighbours.Nearest(by, RoadParameters.ShortCutNeighbours)];
            foreach (int from in near)
            {
                foreach (int to in near)
                {
                    double wayRound = roads.Distance(from, by) + roads.Distance(by, to);
                    waysRound++;
                    shortCuts += wayRound < (1 - RoadParameters.ShortCutSaving) * roads.Distance(from, to) ? 1 : 0;
                }
            }
        }

        // Among a few sites, the one short cut may be what the best plan needs.
        return shortCuts <= (roads.Size > RoadParameters.SampledSites ? RoadParameters.RareShortCutShare * waysRound : 0);
    }

    private static bool Holds(int size, Func<int, int, double> measure)
    {
        double[] table = new double[size * size];
        for (int pair = 0; pair < table.Length; pair++)
        {
            table[pair] = measure(pair / size, pair % size);
        }

        for (int pair = 0; pair < table.Length; pair++)
        {
            (int from, int to) = Math.DivRem(pair, size);
            for (int by = 0; by < size; by++)
            {
                if (table[pair] > (table[(from * size) + by] + table[(by * size) + to]) * (1 + RoadParameters.RoundingShare))
                {
                    return false;
                }
            }
        }

        return true;
    }
}
