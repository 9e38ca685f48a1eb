using System.Runtime.CompilerServices;

namespace WmcEvrp.Compact;

// What is typical and what is extreme among the roads, which sets the scale of prices and of missing roads.
internal sealed partial class Roads
{
    /// <summary>The mean speed on some roads from the depot. It is above 0.</summary>
    public double TypicalSpeed()
    {
        int[] reached = [.. Sample().Where(site => Distance(0, site) < Far)];
        double distance = reached.Sum(site => Distance(0, site));
        double duration = reached.Sum(site => Duration(0, site));
        return distance > 0 && duration > 0 ? distance / duration : 1;
    }

    /// <summary>A few sites from all over the list, for estimates.</summary>
    public IEnumerable<int> Sample()
    {
        for (int site = 0; site < Size; site += 1 + (Size / RoadParameters.SampledSites))
        {
            yield return site;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (double Longest, double Slowest, bool HasMissingRoads) Extremes()
    {
        TravelMatrix? distances = _instance.Travel.Distances;
        TravelMatrix? durations = _instance.Travel.Durations;
        double longest = TypicalDistance;
        double slowest = 1;
        bool hasMissingRoads = false;
        for (int from = 0; from < Size; from++)
        {
            for (int to = 0; to < Size; to++)
            {
                double distance = distances is null ? GivenDistance(from, to) : distances[from, to];
                double duration = durations is null ? 0 : durations[from, to];
                if (distance < _noRoad && duration < RoadParameters.NoRoadDuration)
                {
                    longest = distance > longest ? distance : longest;
                    slowest = duration > slowest ? duration : slowest;
                }
                else
                {
                    hasMissingRoads = true;
                }
            }
        }

        return (longest, slowest, hasMissingRoads);
    }

    private double MedianNearestDistance()
    {
        var nearest = new List<double>();
        foreach (int from in Sample())
        {
            double least = double.PositiveInfinity;
            for (int to = 0; to < Size; to++)
            {
                double distance = HasMatrix ? _instance.Distance(from, to) : GivenDistance(from, to);
                least = distance > 0 && distance < least ? distance : least;
            }

            if (double.IsFinite(least))
            {
                nearest.Add(least);
            }
        }

        nearest.Sort();
        return nearest.Count == 0 ? 1 : nearest[(nearest.Count - 1) / 2];
    }
}
