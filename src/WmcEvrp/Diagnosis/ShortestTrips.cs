namespace WmcEvrp.Diagnosis;

/// <summary>For each site, a lower bound on some sum over the legs from a start depot to it, and over those on to an end.</summary>
internal sealed record Trips(double[] Out, double[] Back);

/// <summary>
/// Lower bounds on any trip to a site. The way round by other sites can be shorter than the direct leg, so they come from shortest paths,
/// and are worked out only when asked for. A trip may leave any of the start depots and reach any of the ends.
/// With no end, it stops anywhere.
/// </summary>
internal sealed class ShortestTrips(Instance instance, (int Start, int? End)[] depots)
{
    /// <summary>The share by which a bound is relaxed, since the checker adds the same numbers in another order.</summary>
    public const double RoundingError = 1e-10;

    /// <summary>
    /// The work allowed for all searches of one kind, in pairs of sites. Beyond it they are shared or left out, which only weakens a proof.
    /// </summary>
    public const double MostPairs = 2e7;

    /// <summary>Up to this many sites, it is cheap to look at every pair. With a matrix it always is, as reading it took longer.</summary>
    private const int MostSitesForAllPairs = 500;

    private bool HasMatrix => instance.Travel.Distances is not null || instance.Travel.Durations is not null;

    public bool CanSearchAllPairs => HasMatrix || instance.Sites.Count <= MostSitesForAllPairs;

    public double PairsPerSearch => (double)instance.Sites.Count * (CanSearchAllPairs ? instance.Sites.Count : 1);

    /// <summary>Whether <see cref="Distances"/> looks at every pair of sites.</summary>
    public bool NeedsSearch => HasMatrix || (CanSearchAllPairs && instance.Travel.CanRoundDown);

    public Trips Distances => field ??= NeedsSearch ? Search(Unreached(), instance.Distance) : StraightLines();

    public Trips Durations => field ??= instance.Travel.Durations is null
        ? Scale(Distances, 1 / instance.Travel.Speed)
        : Search(Unreached(), instance.Duration);

    /// <summary>A lower bound, lowered by the <see cref="RoundingError"/>.</summary>
    public static double Relaxed(double bound) => bound * (1 - RoundingError);

    /// <summary>
    /// Shortest paths under a weight that can be negative. Such a leg may undo all that went before it, as a charge does, so a path out
    /// can start afresh at its end, and a path back can stop at its start. A path out begins with <paramref name="initial"/>.
    /// </summary>
    public Trips SearchWithGains(double initial, Func<int, int, double> weight)
    {
        Trips trips = Unreached(initial);
        for (int from = 0; from < trips.Out.Length; from++)
        {
            for (int to = 0; to < trips.Out.Length; to++)
            {
                if (weight(from, to) < 0)
                {
                    trips.Out[to] = trips.Back[from] = 0;
                }
            }
        }

        return Search(trips, weight);
    }

    private static Trips Scale(Trips trips, double factor) =>
        new([.. trips.Out.Select(sum => sum * factor)], [.. trips.Back.Select(sum => sum * factor)]);

    private static Trips Search(Trips trips, Func<int, int, double> weight)
    {
        Dijkstra(trips.Out, weight);
        Dijkstra(trips.Back, (from, to) => weight(to, from));
        return trips;
    }

    private static void Dijkstra(double[] least, Func<int, int, double> weight)
    {
        bool[] isFinal = new bool[least.Length];
        for (int from = Array.IndexOf(least, least.Min()); from >= 0;)
        {
            int next = -1;
            isFinal[from] = true;
            for (int to = 0; to < least.Length; to++)
            {
                if (!isFinal[to])
                {
                    least[to] = least[to] > least[from] ? Math.Min(least[to], least[from] + weight(from, to)) : least[to];
                    next = least[to] < (next < 0 ? double.PositiveInfinity : least[next]) ? to : next;
                }
            }

            from = next;
        }
    }

    private Trips Unreached(double initial = 0)
    {
        var trips = new Trips(new double[instance.Sites.Count], new double[instance.Sites.Count]);
        Array.Fill(trips.Out, double.PositiveInfinity);
        Array.Fill(trips.Back, depots.Any(pair => pair.End is null) ? 0 : double.PositiveInfinity);
        foreach ((int start, int? end) in depots)
        {
            trips.Out[start] = initial;
            trips.Back[end ?? start] = 0;
        }

        return trips;
    }

    private Trips StraightLines()
    {
        int[] starts = [.. depots.Select(pair => pair.Start).Distinct()];
        int[] ends = [.. depots.Select(pair => pair.End).OfType<int>().Distinct()];
        double[] fromStarts = StraightLines(starts);
        double[] toEnds = depots.Any(pair => pair.End is null) ? new double[fromStarts.Length]
            : ends.SequenceEqual(starts) ? fromStarts
            : StraightLines(ends);
        return new Trips(fromStarts, toEnds);
    }

    /// <summary>No path beats the share of the straight line that rounding leaves. A sum of whole legs is whole.</summary>
    private double[] StraightLines(int[] sources)
    {
        Travel travel = instance.Travel;
        double kept = LeastShareKept(travel);
        bool areLegsWhole = travel.Rounding is Rounding.Nearest or Rounding.Up;
        double[] least = new double[instance.Sites.Count];
        for (int site = 0; site < least.Length; site++)
        {
            double line = sources.Min(source => instance.Sites[source].StraightLineTo(instance.Sites[site])) * travel.Detour * kept;
            least[site] = areLegsWhole ? Math.Ceiling(Relaxed(line)) : line;
        }

        return least;
    }

    /// <summary>
    /// Rounding may leave nothing of a short leg, but on a grid no leg is shorter than the detour factor. Rounding to the nearest keeps two
    /// thirds of a leg of half a unit or more, and cutting to one decimal takes less than a tenth of a unit.
    /// </summary>
    private double LeastShareKept(Travel travel) => travel.Rounding switch
    {
        Rounding.Nearest => travel.Detour >= 0.5 && instance.Sites.All(IsOnGrid) ? 2.0 / 3 : 0,
        Rounding.Dimacs => instance.Sites.All(IsOnGrid) ? Math.Max(0, 1 - (0.1 / travel.Detour)) : 0,
        _ => 1,
    };

    private static bool IsOnGrid(Site site) => site is { X: { } x, Y: { } y } && double.IsInteger(x) && double.IsInteger(y);
}
