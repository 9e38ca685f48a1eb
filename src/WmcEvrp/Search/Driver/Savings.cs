using System.Runtime.CompilerServices;
using WmcEvrp.Compact;

namespace WmcEvrp.Search;

/// <summary>
/// First routes by the savings method (Clarke and Wright 1964), over near pairs only. It is for symmetric distances and no windows.
/// </summary>
internal sealed class Savings
{
    private const int Partners = 24;

    private readonly Problem _problem;

    // A site's two neighbours on its route, where 0 is the depot. The rest is kept up to date only at a route's two ends.
    private readonly (int One, int Other)[] _links;
    private readonly (int FarEnd, double Load, double Length)[] _ends;

    private Savings(Problem problem)
    {
        (_problem, _links, _ends) = (problem, new (int, int)[problem.Size], new (int, double, double)[problem.Size]);
        for (int site = 1; site < problem.Size; site++)
        {
            _ends[site] = (site, problem.Demand[site], problem.RoundTrip[site]);
        }
    }

    public static int[][] Build(Problem problem, Budget budget)
    {
        var savings = new Savings(problem);
        int[] order = problem.Neighbours.InSpatialOrder();
        savings.JoinNearPairs(order, budget);

        // Out of time, or where clusters are larger than the lists of partners, this joins what is left.
        int last = 0;
        foreach (int site in order)
        {
            if (savings._links[site].Other == 0)
            {
                last = last > 0 && savings.TryJoin(last, site) is > 0 and int end ? end : site;
            }
        }

        return savings.Routes();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void JoinNearPairs(int[] order, Budget budget)
    {
        // Each key holds a saving, negated so that the largest sorts first, above the pair's index.
        long[] keys = new long[order.Length * Partners];
        int[][] partners = new int[order.Length][];
        int count = 0;
        for (int index = 0; index < order.Length; index++)
        {
            // Sorting the pairs and making the plan take about as long again.
            if (index % 256 == 255 && (budget.Poll() || budget.TimeSpent(budget.Elapsed) > 0.5))
            {
                break;
            }

            int[] near = partners[index] = _problem.Neighbours.Nearest(order[index], Partners);
            for (int rank = 0; rank < near.Length; rank++)
            {
                int saving = BitConverter.SingleToInt32Bits((float)Problem.Above(Saving(order[index], near[rank])));
                keys[count++] = ((long)-saving << 32) | (uint)((index * Partners) + rank);
            }
        }

        Array.Sort(keys, 0, count);
        foreach (long key in keys.AsSpan(0, count))
        {
            (int index, int rank) = Math.DivRem((int)key, Partners);
            TryJoin(order[index], partners[index][rank]);
        }
    }

    private double Saving(int one, int other) =>
        ((_problem.RoundTrip[one] + _problem.RoundTrip[other]) / 2) - _problem.Roads.Distance(one, other);

    /// <summary>Joins two routes at these ends. It returns the second one's far end, or 0 where they cannot be joined.</summary>
    private int TryJoin(int one, int other)
    {
        if (_links[one].Other != 0 || _links[other].Other != 0 || _ends[one].FarEnd == other || one == other)
        {
            return 0;
        }

        (int first, int last) = (_ends[one].FarEnd, _ends[other].FarEnd);
        double load = _ends[one].Load + _ends[other].Load, length = _ends[one].Length + _ends[other].Length - Saving(one, other);
        if (load > _problem.Capacity || IsTooLong(length))
        {
            return 0;
        }

        (_links[one], _links[other]) = ((other, _links[one].One), (one, _links[other].One));
        (_ends[first], _ends[last]) = ((last, load, length), (first, load, length));
        return last;
    }

    // A route that one charger could not keep going is a poor start.
    private bool IsTooLong(double length) => _problem.Deficit(length) > (_problem.MaxChargers == 0 ? 0 : _problem.ChargerBattery);

    private int[][] Routes()
    {
        var routes = new List<int[]>();
        var stops = new List<int>();
        for (int first = 1; first < _problem.Size; first++)
        {
            if (_links[first].Other == 0 && first <= _ends[first].FarEnd)
            {
                stops.Clear();
                for (int before = 0, site = first; site != 0;)
                {
                    stops.Add(site);
                    (before, site) = (site, _links[site].One == before ? _links[site].Other : _links[site].One);
                }

                routes.Add([.. stops]);
            }
        }

        return [.. routes];
    }
}
