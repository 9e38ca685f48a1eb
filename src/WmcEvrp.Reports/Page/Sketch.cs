using System.Numerics;

namespace WmcEvrp.Reports.Page;

/// <summary>Places sites that have no positions, so that straight lines come close to the road distances.</summary>
internal static class Sketch
{
    private const int Sweeps = 40, MostLandmarks = 150;

    /// <summary>Projects the sites on two axes between far-apart sites, and then lowers the stress against a sample of landmarks.</summary>
    public static Complex[] Of(Instance instance)
    {
        int count = instance.Sites.Count, stride = 1 + ((count - 1) / MostLandmarks);
        double[] east = Axis(count, Apart);
        double[] north = Axis(count, (a, b) => Math.Sqrt(Math.Max(0, Math.Pow(Apart(a, b), 2) - Math.Pow(east[a] - east[b], 2))));

        // The nudge parts sites that the axes put on one spot or one line.
        double nudge = 1e-3 * (east.Max() - east.Min());
        Complex[] points = [.. east.Select((x, site) => new Complex(x, north[site]) + Complex.FromPolarCoordinates(nudge, site))];
        for (int step = 0; step < Sweeps * count; step++)
        {
            Settle(step % count);
        }

        return points;

        void Settle(int site)
        {
            Complex sum = 0;
            double weights = 0;
            for (int landmark = 0; landmark < count; landmark += stride)
            {
                Complex away = points[site] - points[landmark];
                if (Finite(Road(site, landmark)) is > 0 and double road && away.Magnitude is > 0 and double length)
                {
                    sum += (points[landmark] + (away * (road / length))) / road;
                    weights += 1 / road;
                }
            }

            points[site] = weights > 0 ? sum / weights : points[site];
        }

        double Road(int a, int b)
        {
            double there = instance.Distance(a, b), back = instance.Distance(b, a);
            return double.IsFinite(there + back) ? (there + back) / 2 : Math.Min(there, back);
        }

        // With no road, the way through the depot is a fair first guess.
        double Apart(int a, int b) => Finite(Road(a, b)) ?? ((Finite(Road(0, a)) ?? 0) + (Finite(Road(0, b)) ?? 0));
    }

    private static double? Finite(double value) => double.IsFinite(value) ? value : null;

    private static double[] Axis(int count, Func<int, int, double> apart)
    {
        IEnumerable<int> sites = Enumerable.Range(0, count);
        int first = sites.MaxBy(site => apart(0, site)), last = sites.MaxBy(site => apart(first, site));
        double length = apart(first, last);
        return length == 0
            ? new double[count]
            : [.. sites.Select(site => (Math.Pow(apart(first, site), 2) - Math.Pow(apart(last, site), 2)) / (2 * length))];
    }
}
