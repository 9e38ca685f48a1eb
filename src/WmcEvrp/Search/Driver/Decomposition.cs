using WmcEvrp.Compact;

namespace WmcEvrp.Search;

/// <summary>
/// Splits the routes among the threads, so that together they cool one large solution. Chargers tie routes together and rule it out, and
/// so do types that the routes share and stops that none serves.
/// </summary>
internal static class Decomposition
{
    /// <summary>How many threads can usefully share the solution.</summary>
    public static int Count(Problem problem, Solution solution, Fleet fleet, int threads)
    {
        int parts = Math.Min(problem.Size / Parameters.LeastSites, solution.Routes.Length / Parameters.LeastRoutes);
        return fleet.Chargers > 0 || !problem.IsHomogeneous ? 1 : Math.Clamp(parts, 1, threads);
    }

    /// <summary>How often the routes are split anew in one round.</summary>
    public static int Slices(Problem problem, in Cooling round) => (int)Math.Clamp(
        round.Length / (Parameters.SliceIterationsPerSite * problem.Size),
        Math.Min(round.Length, Parameters.FewestSlices),
        Parameters.MostSlices);

    /// <summary>Groups of routes that lie together and have about equally many sites. The borders differ each time.</summary>
    public static SearchTask[] Split(Problem problem, SearchTask whole, int count, SearchRandom random, PluggedRules? plugged = null)
    {
        var groups = new List<int[][]>();
        Halve([.. whole.Start.Routes.Select(route => route.Stops)], count);
        double[] costs = [.. groups.Select(routes => problem.Costs.Of(routes.Sum(problem.Roads.LengthOf), routes.Length, 0)
            + routes.Sum(stops => plugged?.CostOf(problem.Vehicles[0], stops) ?? 0))];
        int spare = whole.Fleet.Vehicles - whole.Start.Routes.Length;
        int sparePrepaid = whole.Fleet.PrepaidVehicles - whole.Start.Routes.Length;
        return [.. groups.Select((routes, index) => whole with
        {
            Start = Solution.Of(routes),
            Fleet = whole.Fleet with
            {
                Vehicles = routes.Length + ((spare + index) / groups.Count),
                PrepaidVehicles = sparePrepaid < 0 ? 0 : routes.Length + ((sparePrepaid + index) / groups.Count),
            },
            CostElsewhere = costs.Sum() - costs[index],
        })];

        void Halve(int[][] routes, int parts)
        {
            if (parts == 1 || routes.Length < 2)
            {
                groups.Add(routes);
                return;
            }

            int one = AnyStop(routes);
            int other = AnyStop(routes);
            int[][] ordered = [.. routes.OrderBy(stops => Nearness(stops, one, other))];
            long wanted = (long)ordered.Sum(stops => stops.Length) * (parts / 2) / parts;
            int cut = 1;
            for (long taken = ordered[0].Length; cut < ordered.Length - 1 && wanted - taken >= ordered[cut].Length / 2; cut++)
            {
                taken += ordered[cut].Length;
            }

            Halve(ordered[..cut], parts / 2);
            Halve(ordered[cut..], parts - (parts / 2));
        }

        int AnyStop(int[][] routes)
        {
            int[] stops = routes[random.Next(routes.Length)];
            return stops[random.Next(stops.Length)];
        }

        double Nearness(int[] stops, int one, int other) =>
            stops.Average(stop => problem.Roads.Distance(one, stop) - problem.Roads.Distance(other, stop));
    }

    public static TaskResult Join(TaskResult[] parts)
    {
        Solution? best = Array.TrueForAll(parts, part => part.Best is not null)
            ? new Solution([.. parts.SelectMany(part => part.Best!.Routes)], []) { Cost = parts.Sum(part => part.Best!.Cost) }
            : null;
        return new TaskResult(
            new Solution([.. parts.SelectMany(part => part.End.Routes)], []),
            best,
            parts.Sum(part => part.Estimate),
            parts.Sum(part => part.Violation));
    }

    private static class Parameters
    {
        /// <summary>Each thread gets at least this many sites.</summary>
        public const int LeastSites = 80;

        /// <summary>Each thread gets at least this many routes.</summary>
        public const int LeastRoutes = 5;

        /// <summary>The borders are drawn anew after this many iterations for each site.</summary>
        public const int SliceIterationsPerSite = 15;

        /// <summary>They are drawn at least this often in a round.</summary>
        public const int FewestSlices = 4;

        /// <summary>They are drawn at most this often in a round.</summary>
        public const int MostSlices = 2000;
    }
}
