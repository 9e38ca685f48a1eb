using static WmcEvrp.Diagnosis.Wording;

namespace WmcEvrp.Diagnosis;

/// <summary>Proofs that a site cannot be reached and left, or not in time. A site that a direct trip serves needs no closer look.</summary>
internal static class TravelObstacles
{
    public static void Add(Instance instance, ShortestTrips trips, List<Reason> reasons)
    {
        Site depot = instance.Sites[0];
        List<(int, double)> cutOff = [], late = [], lateHome = [];
        for (int index = 1; index < instance.Sites.Count; index++)
        {
            Site site = instance.Sites[index];
            double there = instance.Duration(0, index), back = instance.Duration(index, 0);
            if (double.IsFinite(there + back) && !IsLate(there, site.Latest) && !IsLate(Home(there, site, back), depot.Latest))
            {
                continue;
            }

            (there, back) = (trips.Durations.Out[index], trips.Durations.Back[index]);
            if (double.IsInfinity(trips.Distances.Out[index]) || double.IsInfinity(trips.Distances.Back[index]))
            {
                cutOff.Add((index, 0));
            }
            else if (IsLate(there, site.Latest))
            {
                late.Add((index, depot.Earliest + there - site.Latest!.Value));
            }
            else if (IsLate(Home(there, site, back), depot.Latest))
            {
                lateHome.Add((index, depot.Earliest + Home(there, site, back)));
            }
        }

        AddWorstFirst(instance, cutOff, Rule.Road, NoRoad, reasons);
        AddWorstFirst(instance, late, Rule.TimeWindow, TooLate, reasons);
        AddWorstFirst(instance, lateHome, Rule.TimeWindow, TooLateHome, reasons);

        // Times count from the depot's opening, as the tolerance does.
        double Home(double there, Site site, double back) => Math.Max(there, site.Earliest - depot.Earliest) + site.Service + back;

        bool IsLate(double time, double? limit) => Tolerance.Exceeds(time * (1 - ShortestTrips.RoundingError), limit - depot.Earliest);

        FormattableString NoRoad(int site, double _) => double.IsInfinity(trips.Distances.Out[site])
            ? (FormattableString)$"{instance.Label(site)} has no road from the depot, not even by way of other sites."
            : $"{instance.Label(site)} has no road back to the depot, not even by way of other sites.";

        FormattableString TooLate(int site, double _)
        {
            string arrival = Needed(depot.Earliest + trips.Durations.Out[site]);
            return $"{instance.Label(site)} cannot be reached before {arrival}, and its latest time is {instance.Sites[site].Latest}.";
        }

        FormattableString TooLateHome(int site, double home) =>
            $"A vehicle that serves {instance.Label(site)} cannot be back before {Needed(home)}, and the day ends at {depot.Latest}.";
    }
}
