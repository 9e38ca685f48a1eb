using WmcEvrp.Compact;

namespace WmcEvrp.Search;

/// <summary>
/// Deals the routes out to the threads, so that together they cool one large solution. Chargers tie routes together and rule it out.
/// </summary>
internal static class Decomposition
{
    private const int LeastSites = 80;
    private const int LeastRoutes = 5;

    /// <summary>How many threads can usefully share the solution.</summary>
    public static int Count(Problem problem, Solution solution, Fleet fleet, int threads) =>
        fleet.Chargers > 0 ? 1 : Math.Clamp(Math.Min(problem.Size / LeastSites, solution.Routes.Length / LeastRoutes), 1, threads);

    /// <summary>Groups of routes that lie together and have about equally many sites. The borders differ each time.</summary>
    public static SearchTask[] Deal(Problem problem, SearchTask whole, int count, SearchRandom random)
    {
        var groups = new List<int[][]>();
        Halve(whole.Start.Routes, count);
        double[] costs = [.. groups.Select(routes => problem.Cost(routes.Sum(problem.Roads.LengthOf), routes.Length, 0, 0))];
        int spare = whole.Fleet.Vehicles - whole.Start.Routes.Length;
        int sparePrepaid = whole.Fleet.PrepaidVehicles - whole.Start.Routes.Length;
        return [.. groups.Select((routes, index) => whole with
        {
            Start = new Solution(routes, []),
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

            (int one, int other) = (AnyStop(routes), AnyStop(routes));
            int[][] ordered = [.. routes.OrderBy(stops => Leaning(stops, one, other))];
            int cut = 1;
            for (long wanted = (long)ordered.Sum(stops => stops.Length) * (parts / 2) / parts; cut < ordered.Length - 1; cut++)
            {
                if ((wanted -= ordered[cut - 1].Length) < ordered[cut].Length / 2)
                {
                    break;
                }
            }

            Halve(ordered[..cut], parts / 2);
            Halve(ordered[cut..], parts - (parts / 2));
        }

        int AnyStop(int[][] routes)
        {
            int[] stops = routes[random.Next(routes.Length)];
            return stops[random.Next(stops.Length)];
        }

        double Leaning(int[] stops, int one, int other) =>
            stops.Average(stop => problem.Roads.Distance(one, stop) - problem.Roads.Distance(other, stop));
    }

    public static TaskResult Join(TaskResult[] shares)
    {
        Solution? best = Array.TrueForAll(shares, share => share.Best is not null)
            ? new Solution([.. shares.SelectMany(share => share.Best!.Routes)], []) { Cost = shares.Sum(share => share.Best!.Cost) }
            : null;
        return new TaskResult(
            new Solution([.. shares.SelectMany(share => share.End.Routes)], []),
            best,
            shares.Sum(share => share.Estimate),
            shares.Sum(share => share.Violation));
    }
}
