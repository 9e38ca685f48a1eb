namespace WmcEvrp.Formats.Vroom;

/// <summary>
/// Gives the jobs skip costs that rank plans as VROOM does: by the priorities served, then by the number of jobs, and only then by cost.
/// A shipment counts as two jobs, each with its priority.
/// </summary>
internal static class VroomPriorities
{
    /// <param name="instance">The finished instance, whose stops are the jobs in their order.</param>
    /// <param name="jobs">The jobs.</param>
    /// <param name="remarks">Takes a line about the price.</param>
    public static Instance Apply(Instance instance, List<VroomJob> jobs, Remarks remarks)
    {
        double job = AboveAnyPlan(instance, jobs.Count);
        bool differ = jobs.Exists(other => other.Priority != jobs[0].Priority);
        double point = differ ? job * (jobs.Count + 1) : 0;
        remarks.Understood.Add(FormattableString.Invariant($"Jobs: any may be left out, as in VROOM, at a skip cost of {job}")
            + (differ ? FormattableString.Invariant($" and {point} for each point of priority") : ""));

        Site[] sites = [.. instance.Sites];
        int first = Array.FindIndex(sites, 1, site => site.Kind == SiteKind.Stop);
        for (int index = 0; index < jobs.Count - (2 * instance.Shipments.Count); index++)
        {
            sites[first + index] = sites[first + index] with { SkipCost = PriceOf(first + index) };
        }

        return instance with
        {
            Sites = sites,
            Shipments = [.. instance.Shipments.Select(shipment => shipment with { SkipCost = 2 * PriceOf(shipment.Pickup) })],
        };

        double PriceOf(int site) => job + (point * jobs[site - first].Priority);
    }

    /// <summary>A round figure above the cost of any plan, in which each job has one leg and each route one more.</summary>
    private static double AboveAnyPlan(Instance instance, int jobs)
    {
        (double distance, double duration) = LongestLeg(instance);
        double routes = Math.Min(jobs, instance.Vehicles.Sum(type => (double?)type.Available ?? jobs));
        double legs = jobs + routes;
        double leg = instance.Vehicles.Max(type => (type.DistanceCost * distance) + (type.TimeCost * duration));
        double lastOpening = instance.Sites.Max(site => site.Windows.Count > 0 ? site.Windows[^1].Opens : site.Earliest);
        double standing =
            instance.Vehicles.Max(type => type.TimeCost) * (instance.Sites.Sum(site => site.Service) + (routes * lastOpening));
        double escort = instance.Chargers.Select(type => type.FixedCost + (3 * type.DistanceCost * distance)).DefaultIfEmpty().Max();
        double bound = Math.Max(1, (legs * (leg + escort)) + standing + (routes * instance.Vehicles.Max(type => type.FixedCost)));
        double digit = Math.Pow(10, Math.Floor(Math.Log10(bound)));
        return (Math.Floor(bound / digit) + 1) * digit;
    }

    private static (double Distance, double Duration) LongestLeg(Instance instance)
    {
        // With no matrix, no leg is longer than the way round by site 0, even once it is rounded up.
        IEnumerable<double> fromDepot = Enumerable.Range(0, instance.Sites.Count).Select(site => instance.Distance(0, site));
        double distance = Largest(instance.Travel.Distances) ?? (2 * (1 + fromDepot.Where(double.IsFinite).Max()));
        return (distance, Largest(instance.Travel.Durations) ?? (distance / instance.Travel.Speed));
    }

    private static double? Largest(TravelMatrix? matrix) => matrix is null
        ? null
        : Enumerable.Range(0, matrix.Size)
            .Max(from => Enumerable.Range(0, matrix.Size).Max(to => double.IsFinite(matrix[from, to]) ? matrix[from, to] : 0));
}
